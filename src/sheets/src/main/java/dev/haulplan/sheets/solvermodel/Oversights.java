package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.LocalRange;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of what any model may say by oversight. It is solved as it stands all the same. */
final class Oversights {
  private static final int MOST_NAMED = 8;

  private Oversights() {}

  /** Returns a warning that names the places, if there are any. */
  static Optional<Message> ofPlaces(String key, Stream<String> places) {
    List<String> names = places.toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of(key, Message.some(names, MOST_NAMED)));
  }

  /** Warns of the closed routes whose cost was only left blank. */
  static Optional<Message> emptyCosts(CostCells costs, Stream<Integer> closed) {
    Tally empty = new Tally("warning.emptyCosts");
    closed
        .flatMap(variable -> costs.closing(variable).stream())
        .filter(Cell::isBlank)
        .distinct()
        .forEach(cell -> empty.add(() -> new LocalRange(cell.range())));
    return empty
        .warning()
        .map(closure -> Message.sentences(List.of(closure, Message.of("solver.emptyInSolver"))));
  }

  /** Warns of the open routes whose costs are missing in whole or in part, or that lack a floor. */
  static List<Message> ofRoutes(
      NamedRoutes routes, Stream<RouteVariable> openRoutes, Set<Integer> freeOfCharge) {
    ReducedProgram model = routes.model;
    CostCells costs = routes.costs;
    List<Integer> open = openRoutes.map(RouteVariable::variable).toList();
    List<Message> notes = new ArrayList<>();
    List<Object> free =
        CellRanges.listed(
            open.stream()
                .filter(variable -> !model.costs.containsKey(variable))
                .map(model.cells::get));
    if (!free.isEmpty()) {
      notes.add(Message.of("solver.notInObjective", free));
    }
    List<Object> zeros =
        CellRanges.listed(
            open.stream()
                .filter(variable -> !freeOfCharge.contains(variable))
                .flatMap(variable -> costs.inputsOf(variable).stream())
                .filter(CostCells::isNoCost));
    if (!zeros.isEmpty()) {
      notes.add(Message.of("solver.blankPart", zeros));
    }
    if (!freeOfCharge.isEmpty()) {
      notes.add(
          Message.of(
              "solver.blankDummy",
              CellRanges.listed(
                  freeOfCharge.stream().flatMap(variable -> costs.closing(variable).stream()))));
    }
    if (routes.lacksAFloor()) {
      notes.add(Message.of("solver.assumedNonNegative"));
    }
    return notes;
  }
}
