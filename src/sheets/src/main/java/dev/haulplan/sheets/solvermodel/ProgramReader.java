package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.FormulaObstacle;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.formulas.LinearExpression;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.formulas.TracedNumber;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the names of a saved model into a linear programme. */
final class ProgramReader {
  private static final int MOST_CHANGING_CELLS = 4_200_000;

  /** A running total has a term for every cell before it, so terms can outgrow any memory. */
  private static final long MOST_TERMS = 3_000_000;

  private static final int MOST_TERMS_A_CELL = 8;
  private static final int MAXIMIZE = 1;
  private static final int MINIMIZE = 2;
  private static final int REACH_A_VALUE = 3;
  private static final List<Rule> RELATIONS = List.of(Rule.AT_MOST, Rule.EXACTLY, Rule.AT_LEAST);
  private static final int INTEGER = 4;
  private static final int BINARY = 5;
  private static final int ALL_DIFFERENT = 6;

  final Linearizer formulas;

  /** What keeps the model from being a linear programme. The programme lacks these parts. */
  final ObstacleWording obstacles = new ObstacleWording();

  /** What was guessed, and which of Solver's options were not followed. */
  final List<Message> notes = new ArrayList<>();

  private final ClearedTotals cleared;
  private final Book book;
  private final FormulaParser parser;
  private final Sheet sheet;
  private final SolverNames names;

  private final List<LinearProgram.Constraint> constraints = new ArrayList<>();
  private final Set<Integer> whole = new TreeSet<>();
  private final Set<Integer> binary = new TreeSet<>();
  private final List<List<Integer>> allDifferent = new ArrayList<>();
  private int unread;
  private long terms;

  /** One that {@code mends} fills a total that was cleared from those beside it. */
  ProgramReader(Book book, FormulaParser parser, Sheet sheet, SolverNames names, boolean mends)
      throws BrokenModel {

    this.book = book;
    this.parser = parser;
    this.sheet = sheet;
    this.names = names;
    List<Range> changing = new ArrayList<>(changingRanges("adj"));
    // Frontline's own editions keep further blocks of changing cells under numbered names.
    for (int k = 1; names.text("adj" + k).isPresent(); k++) {
      changing.addAll(changingRanges("adj" + k));
    }
    if (changing.stream().mapToLong(range -> range.area().size()).sum() > MOST_CHANGING_CELLS) {
      throw new Refusal("solver.tooManyCells", MOST_CHANGING_CELLS);
    }
    formulas = new Linearizer(book, parser, changing);
    cleared = new ClearedTotals(formulas, mends, notes);
  }

  LinearProgram read() throws BrokenModel {
    Linearizer.Item goal = goal();
    Cell cell = goal == null ? null : goal.cell();
    Optional<LinearExpression> objective = goal == null ? Optional.empty() : expression(goal);
    if (cell != null && objective.filter(found -> found.terms().isEmpty()).isPresent()) {
      throw new BrokenModel(
          Message.of(
              cell.isBlank() ? "solver.emptyObjective" : "solver.idleObjective", cell.range()));
    }
    int type = names.number("typ", names.isOfOpenSolver() ? MINIMIZE : MAXIMIZE);
    // Deleted constraints stay behind past the count.
    int count = names.number("num", -1);
    for (int entry = 1;
        count < 0 ? names.text("lhs" + entry).isPresent() : entry <= count;
        entry++) {
      readEntry(entry);
    }
    // LibreOffice's "Assume variables as integer".
    if (names.number("int", 0) == 1) {
      IntStream.range(0, formulas.variables().size()).forEach(whole::add);
    }
    return new LinearProgram(
        formulas.variables(),
        type == MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE,
        cell,
        objective.orElse(LinearExpression.of(TracedNumber.ZERO)),
        cell != null && type == REACH_A_VALUE ? target() : null,
        constraints,
        whole,
        binary,
        allDifferent,
        names.number("neg", 2) == 1 || assumesNonNegative());
  }

  /** Excel always saves the option. Until it is set, OpenSolver has it on and LibreOffice off. */
  boolean assumesNonNegative() {
    return names.text("neg").isEmpty() && names.text("lo_eng").isEmpty();
  }

  /** Whether "Ignore integer constraints" is ticked. */
  boolean relaxesIntegers() {
    return names.number("rlx", 2) == 1;
  }

  /** Solver keeps no name for an objective that was never set. */
  private Linearizer.@Nullable Item goal() throws BrokenModel {
    if (names.text("opt").isEmpty()) {
      return null;
    }
    List<Linearizer.Item> goal = items("opt");
    if (goal.size() != 1 || goal.get(0).cell() == null) {
      throw new BrokenModel(Message.of("solver.lostObjective"));
    }
    return goal.get(0);
  }

  private BigDecimal target() throws BrokenModel {
    if (names.text("val").isEmpty()) {
      return BigDecimal.ZERO;
    }
    List<Linearizer.Item> value = items("val");
    return (value.size() == 1 ? expression(value.get(0)) : Optional.<LinearExpression>empty())
        .filter(LinearExpression::isConstant)
        .orElseThrow(() -> new BrokenModel(Message.of("solver.lostTarget")))
        .at(List.of());
  }

  private List<Linearizer.Item> items(String name) {
    return names
        .formula(name, parser)
        .map(formula -> formulas.items(formula, sheet))
        .orElse(List.of());
  }

  /** Whether the constraints that could not be read might have shown a shipping problem. */
  boolean mightHidePlaces() {
    return unread > 1 && obstacles.leaveTheKindOpen();
  }

  private List<Range> changingRanges(String name) throws BrokenModel {
    List<Range> ranges =
        names
            .formula(name, parser)
            .map(formula -> Linearizer.ranges(book, parser, sheet, formula))
            .orElse(List.of());
    if (ranges.isEmpty()) {
      throw new BrokenModel(Message.of("solver.lostChangingCells"));
    }
    return ranges;
  }

  private void readEntry(int entry) throws BrokenModel {
    int relation = names.number("rel" + entry, 0);
    List<Linearizer.Item> left = side("lhs", entry);
    if (relation < 1
        || relation > ALL_DIFFERENT
        || left.stream().anyMatch(item -> item.cell() == null)) {
      throw lost(entry);
    }
    if (relation < INTEGER) {
      compare(left, RELATIONS.get(relation - 1), side("rhs", entry), entry);
      return;
    }
    List<Integer> variables = new ArrayList<>();
    for (Linearizer.Item item : left) {
      int variable =
          Collections.binarySearch(
              formulas.variables(), requireNonNull(item.cell()), Cell.BOOK_ORDER);
      if (variable < 0) {
        throw new BrokenModel(
            Message.of("solver.wholeButNotChanging", requireNonNull(item.cell()).range()));
      }
      variables.add(variable);
    }
    whole.addAll(variables);
    if (relation == BINARY) {
      binary.addAll(variables);
    } else if (relation == ALL_DIFFERENT) {
      allDifferent.add(variables.stream().distinct().toList());
    }
  }

  private void compare(
      List<Linearizer.Item> left, Rule rule, List<Linearizer.Item> right, int entry)
      throws BrokenModel {
    if (right.size() != 1 && right.size() != left.size()) {
      throw new BrokenModel(Message.of("solver.unevenSides", entry, left.size(), right.size()));
    }
    Optional<LinearExpression> shared =
        right.size() == 1 ? expression(right.get(0)) : Optional.empty();
    for (int k = 0; k < left.size(); k++) {
      Linearizer.Item other = right.get(right.size() == 1 ? 0 : k);
      Optional<LinearExpression> first = expression(left.get(k));
      Optional<LinearExpression> second = right.size() == 1 ? shared : expression(other);
      if (first.isPresent() && second.isPresent()) {
        boolean amiss = ClearedTotals.neverHolds(first.get(), rule, second.get());
        if (amiss && ClearedTotals.isEmpty(left.get(k))) {
          first = Optional.of(cleared.refilled(left, k));
        } else if (amiss && ClearedTotals.isEmpty(other)) {
          second = Optional.of(cleared.refilled(right, right.size() == 1 ? 0 : k));
        }
        boolean swapped =
            first.get().terms().isEmpty()
                && !second.get().terms().isEmpty()
                && other.cell() != null;
        Cell total = requireNonNull((swapped ? other : left.get(k)).cell());
        LinearProgram.OtherSide limit =
            new LinearProgram.OtherSide(
                (swapped ? first : second).get(), (swapped ? left.get(k) : other).cell(), swapped);
        add(
            new LinearProgram.Constraint(
                first.get().minus(second.get()), rule, total, entry, limit));
      } else {
        unread++;
      }
    }
  }

  private void add(LinearProgram.Constraint constraint) {
    terms += constraint.difference().terms().size();
    long most = Math.max(MOST_TERMS, (long) MOST_TERMS_A_CELL * formulas.variables().size());
    if (terms > most) {
      throw new Refusal("solver.tooManyTerms", most, constraint.total().range());
    }
    constraints.add(constraint);
  }

  private List<Linearizer.Item> side(String name, int entry) throws BrokenModel {
    return formulas.items(
        names.formula(name + entry, parser).orElseThrow(() -> lost(entry)), sheet);
  }

  private Optional<LinearExpression> expression(Linearizer.Item item) throws BrokenModel {
    try {
      return Optional.of(item.expression());
    } catch (FormulaObstacle obstacle) {
      obstacles.add(obstacle);
      return Optional.empty();
    }
  }

  private static BrokenModel lost(int entry) {
    return new BrokenModel(Message.of("solver.lostConstraint", entry));
  }
}
