package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.PlanCell;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearExpression;
import dev.haulplan.sheets.model.Follower;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Maps a plan onto the changing cells, unless it would overwrite something there. */
final class ChangingCellOrigin {
  private static final int MOST_WATCHED = 1000;

  private final ReducedProgram model;
  private final List<RouteVariable> links;

  /** The links are the first lanes of the chain, in their order. */
  ChangingCellOrigin(ReducedProgram model, List<RouteVariable> links) {
    this.model = model;
    this.links = links;
  }

  Origin origin(Message summary, Set<Range> inputs, List<Message> warnings) {
    Optional<Message> occupied =
        occupied(
            Stream.concat(
                links.stream().map(this::cell),
                model.followers.keySet().stream().map(model.cells::get)));
    if (occupied.isPresent()) {
      warnings.add(occupied.get());
      return new Origin(summary, watched(inputs), null, List.of());
    }
    return new Origin(
        summary,
        watched(inputs),
        lane -> lane < links.size() ? cell(links.get(lane)).range() : null,
        followers());
  }

  /** Returns a warning if a plan would overwrite something in these cells. */
  static Optional<Message> occupied(Stream<Cell> cells) {
    List<Object> taken =
        CellRanges.listed(
            cells.filter(
                cell -> PlanCell.fault(cell.sheet(), cell.row(), cell.column()).isPresent()));
    return taken.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("solver.planOccupied", taken));
  }

  private List<Follower> followers() {
    Map<Integer, Integer> laneOf = new HashMap<>();
    links.forEach(link -> laneOf.put(link.variable(), laneOf.size()));
    List<Follower> followers = new ArrayList<>();
    model.followers.forEach(
        (variable, value) -> {
          Function<IntFunction<BigDecimal>, BigDecimal> fromPlan =
              plan ->
                  ExactArithmetic.settled(
                      value.terms().entrySet().stream()
                          .map(
                              term ->
                                  ExactArithmetic.times(
                                      term.getValue().value(),
                                      laneOf.containsKey(term.getKey())
                                          ? plan.apply(laneOf.get(term.getKey()))
                                          : fixedValue(term.getKey())))
                          .reduce(value.constant().value(), ExactArithmetic::plus));
          followers.add(new Follower(model.cells.get(variable).range(), fromPlan));
        });
    return followers;
  }

  private BigDecimal fixedValue(int variable) {
    LinearExpression value = model.followers.get(variable);
    return value == null ? BigDecimal.ZERO : value.constant().value();
  }

  static List<Range> watched(Set<Range> inputs) {
    CellRanges all = new CellRanges();
    inputs.forEach(all::add);
    return all.ranges().stream()
        .sorted(Comparator.comparingLong(range -> -range.area().size()))
        .limit(MOST_WATCHED)
        .toList();
  }

  private Cell cell(RouteVariable link) {
    return model.cells.get(link.variable());
  }
}
