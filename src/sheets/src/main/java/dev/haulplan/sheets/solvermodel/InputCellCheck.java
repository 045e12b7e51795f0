package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.TypedNumbers;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.formulas.TracedNumber;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks at the inputs that hold no plain number. None of them counts as 0 in silence. */
final class InputCellCheck {
  private static final String TYPED = "solver.typedNumbers";

  private final Linearizer formulas;
  private final boolean takesDates;
  private final Faults faults = new Faults();
  private final Set<Cell> seen = new HashSet<>();
  private final Tally typed = new Tally(TYPED);
  private final Tally emptyLimits = new Tally("solver.emptyLimits");

  private InputCellCheck(Linearizer formulas, boolean takesDates) {
    this.takesDates = takesDates;
    this.formulas = formulas;
  }

  /** Returns the warnings, or refuses with every fault. */
  static List<Message> of(NamedRoutes links, Linearizer formulas) {
    CostCells costs = links.costs;
    InputCellCheck check = new InputCellCheck(formulas, false);
    for (RouteVariable link : links.all().toList()) {
      List<Cell> inputs = costs.inputsOf(link.variable());
      inputs.forEach(cell -> check.cost(cell, () -> links.place(cell, link), inputs.size() == 1));
    }
    for (int variable : links.model.followers.keySet()) {
      costs.inputsOf(variable).forEach(cell -> check.cost(cell, cell::range, false));
    }
    return check.finish(links.model.program);
  }

  /** The same for a model that is no flow. Its numbers may be dates, as in a schedule. */
  static List<Message> of(LinearProgram program, Linearizer formulas) {
    InputCellCheck check = new InputCellCheck(formulas, true);
    program.objective().terms().values().stream()
        .filter(weight -> !weight.isOfNumbers())
        .flatMap(weight -> weight.cells().stream())
        .filter(cell -> cell.kind() == Kind.TEXT && Marker.of(cell.text()).isEmpty())
        .forEach(cell -> check.check(cell, cell::range, "fault.text", false));
    return check.finish(program);
  }

  static boolean isAboutTypedNumbers(Message warning) {
    return warning.key().equals(TYPED);
  }

  static boolean marks(Cell cell, Marker marker) {
    return cell.kind() == Kind.TEXT && Marker.of(cell.text()).equals(Optional.of(marker));
  }

  /** Whether a constraint is no more than "at most ∞". */
  static boolean isEndless(LinearProgram.Constraint constraint) {
    List<Cell> limit = constraint.difference().constant().cells();
    int sign = constraint.rule() == Rule.AT_MOST ? 1 : -1;
    return limit.size() == 1
        && marks(limit.get(0), Marker.ENDLESS)
        && constraint.rule() != Rule.EXACTLY
        && constraint.difference().terms().values().stream()
            .allMatch(weight -> sign * weight.value().signum() >= 0);
  }

  private void cost(Cell cell, Supplier<Object> place, boolean alone) {
    if (cell.kind() != Kind.NUMBER
        && !marks(cell, Marker.NOTHING)
        && !marks(cell, Marker.ENDLESS)) {
      check(cell, place, "fault.textInCost", alone);
    }
  }

  private void constraint(LinearProgram.Constraint constraint) {
    List<Cell> limit =
        isEndless(constraint) ? List.of() : constraint.difference().constant().cells();
    for (Cell cell : limit) {
      check(cell, cell::range, "fault.text", limit.size() == 1);
      if (cell.isBlank()
          && limit.size() == 1
          && constraint.rule() != Rule.AT_LEAST
          && seen.add(cell)) {
        emptyLimits.add(cell::range);
      }
    }
    constraint.difference().terms().values().forEach(this::other);
  }

  private void other(TracedNumber weight) {
    if (weight.isOfNumbers()) {
      return;
    }
    weight.cells().stream()
        .filter(cell -> !marks(cell, Marker.NOTHING))
        .forEach(cell -> check(cell, cell::range, "fault.text", false));
  }

  /** Checks what is left once the routes' costs are. */
  private List<Message> finish(LinearProgram program) {
    other(program.objective().constant());
    program.constraints().forEach(this::constraint);
    faults.refuseIfAny();
    Tally skipped = new Tally("solver.skippedNumbers");
    formulas.skippedNumbers().forEach(cell -> skipped.add(cell::range));
    return Stream.of(typed, skipped, emptyLimits)
        .flatMap(tally -> tally.warning().stream())
        .toList();
  }

  private void check(Cell cell, Supplier<Object> place, String notANumber, boolean alone) {
    if (cell.kind() == Kind.DATE && !takesDates && alone && seen.add(cell)) {
      faults.add(Message.of("fault.date", place.get()));
    }
    if (cell.kind() != Kind.TEXT || cell.isBlank() || !seen.add(cell)) {
      return;
    }
    List<BigDecimal> readings = formulas.textNumbers().readings(cell);

    if (readings.size() == 1) {
      typed.add(cell::range);
    } else if (readings.isEmpty()) {
      faults.add(Message.of(notANumber, place.get(), Text.excerpt(cell.text())));
    } else {
      faults.add(TypedNumbers.ambiguity(place.get(), cell.text(), readings));
    }
  }
}
