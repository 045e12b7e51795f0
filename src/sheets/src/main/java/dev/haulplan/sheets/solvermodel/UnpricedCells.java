package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.LinearExpression;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.TracedNumber;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The changing cells whose weight in the objective is no number. Solver takes them as free. In a
 * shipping model a sign such as "-" means "no route", and an empty cost may mean either.
 */
public final class UnpricedCells {
  private static final String SUBJECT = "empty costs";
  private static final String CLOSED = "closed";
  private static final String FREE = "free";

  private final String sheet;

  private final BitSet closed = new BitSet();
  private final Set<Cell> closing = new LinkedHashSet<>();
  private final Map<Integer, Cell> doubtful = new TreeMap<>();
  private final Map<Integer, Cell> zeros = new TreeMap<>();

  UnpricedCells(String sheet, LinearProgram program, boolean isShipping, List<Answer> answers) {
    this.sheet = sheet;
    Optional<String> said =
        answers.stream()
            .filter(answer -> isAbout(answer) && answer.sheet().equalsIgnoreCase(sheet))
            .map(Answer::value)
            .reduce((earlier, later) -> later);
    List<Integer> odd =
        program.objective().terms().entrySet().stream()
            .filter(term -> !isPlain(term.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    IntFunction<Optional<Cell>> noRoute =
        isShipping && !odd.isEmpty() ? closingCells(program) : unused -> Optional.empty();
    for (int variable : odd) {
      TracedNumber weight = requireNonNull(program.objective().terms().get(variable));
      Cell lacking = noRoute.apply(variable).orElse(null);
      Cell endless =
          weight.cells().stream().filter(cell -> isEndless(cell, weight)).findFirst().orElse(null);
      if (endless != null) {
        close(variable, endless);
      } else if (lacking == null) {
        weight.cells().stream()
            .filter(CostCells::isNoCost)
            .findFirst()
            .ifPresent(cell -> zeros.put(variable, cell));
      } else if (!lacking.isBlank() || said.filter(CLOSED::equalsIgnoreCase).isPresent()) {
        close(variable, lacking);
      } else if (said.isEmpty()) {
        doubtful.put(variable, lacking);
      }
    }
  }

  private static boolean isPlain(TracedNumber weight) {
    return weight.isOfNumbers() && ChainDraft.isRoute(weight.value());
  }

  /** Finds what would close a route of a flow. A cell that opens a site is no route. */
  private static IntFunction<Optional<Cell>> closingCells(LinearProgram program) {
    BitSet switches = new BitSet();
    List<List<Integer>> places = new ArrayList<>();
    for (LinearProgram.Constraint constraint : program.constraints()) {
      LinearExpression sum = constraint.difference();
      Map<Integer, List<Integer>> bySign =
          sum.terms().keySet().stream()
              .collect(Collectors.groupingBy(variable -> sum.weight(variable).signum()));
      bySign.remove(0);
      places.addAll(bySign.values());
      bySign.values().stream()
          .filter(side -> bySign.size() > 1 && side.size() == 1)
          .map(side -> side.get(0))
          .filter(
              variable ->
                  program.binary().contains(variable)
                      && sum.weight(variable).abs().compareTo(BigDecimal.ONE) > 0)
          .forEach(switches::set);
    }
    CostCells costs = new CostCells(program.objective(), places.stream());
    return variable -> switches.get(variable) ? Optional.empty() : costs.closing(variable);
  }

  private void close(int variable, Cell reason) {
    closed.set(variable);
    closing.add(reason);
  }

  public static boolean isAbout(Answer answer) {
    return answer.subject().equalsIgnoreCase(SUBJECT)
        && Stream.of(CLOSED, FREE).anyMatch(answer.value()::equalsIgnoreCase);
  }

  /** Returns the variables that stay at 0. */
  BitSet closed() {
    return closed;
  }

  public boolean isClosed(int variable) {
    return closed.get(variable);
  }

  Optional<Message> warningOfClosed() {
    return closing.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("solver.closedCells", CellRanges.listed(closing.stream())));
  }

  /** Asks what the empty costs mean, if a shipping plan rests on any. */
  public Optional<Question> question(List<BigDecimal> plan) {
    List<Cell> used = used(doubtful, plan);
    if (used.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Question(
            CellRanges.around(used.stream()).orElse(used.get(0).range()),
            Message.of("solver.askEmptyCosts", CellRanges.listed(used.stream())),
            List.of(
                new Question.Option(
                    Message.of("solver.emptyIsClosed"), new Answer(sheet, SUBJECT, CLOSED)),
                new Question.Option(
                    Message.of("solver.emptyIsFree"), new Answer(sheet, SUBJECT, FREE))),
            null));
  }

  /** Anywhere else an empty weight is seldom more than a 0 that was not typed. */
  public Optional<Message> warning(List<BigDecimal> plan) {
    List<Cell> used = used(zeros, plan);
    return used.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("solver.emptyWeights", CellRanges.listed(used.stream())));
  }

  private static List<Cell> used(Map<Integer, Cell> cells, List<BigDecimal> plan) {
    return cells.entrySet().stream()
        .filter(entry -> plan.get(entry.getKey()).signum() != 0)
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean isEndless(Cell cell, TracedNumber weight) {
    return InputCellCheck.marks(cell, Marker.ENDLESS) || !ChainDraft.isRoute(weight.value());
  }
}
