package dev.haulplan.sheets.formulas;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Blank;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import dev.haulplan.sheets.formulas.FormulaValue.Union;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Works out one formula as it applies to one cell. */
final class FormulaEvaluation {
  /** What a formula reads. It {@code roams} if that may be more than its text shows. */
  static final class Reads {
    final List<ValueRectangle.Cells> ranges = new ArrayList<>();
    boolean roams;
  }

  /** Excel nests 64 functions. Names within names, and long products, add to that. */
  private static final int DEEPEST = 300;

  private final CellEvaluator values;
  private final Book book;
  private final Cell cell;
  private final Map<DefinedName, FormulaValue> names = new HashMap<>();
  private final Set<DefinedName> listed = new HashSet<>();
  private Map<String, FormulaValue> bound = Map.of();
  private int depth;

  FormulaEvaluation(CellEvaluator values, Cell cell) {
    this.values = values;
    this.cell = cell;
    book = values.book();
  }

  /** The formula was copied {@code down} and {@code across} from where it was written. */
  Reads reads(Formula formula, int down, int across) {
    Reads reads = new Reads();
    list(formula, down, across, reads);
    return reads;
  }

  private void list(Formula formula, int down, int across, Reads reads) {
    if (++depth > DEEPEST) {
      reads.roams = true;
    } else if (formula instanceof Formula.Call call) {
      reads.roams |= AddressFunctions.ROAMING.contains(call.function()) || isLambda(call);
      reads.roams |=
          call.function().equals("SUMIF") && addsAnotherShape(call.arguments(), down, across);
      if (!AddressFunctions.MEASURING.contains(call.function())) {
        call.arguments().forEach(argument -> list(argument, down, across, reads));
      }
    } else if (formula instanceof Formula.Name name && definition(name).isPresent()) {
      DefinedName defined = definition(name).orElseThrow();
      if (listed.add(defined)) {
        values
            .parse(defined.formula())
            .ifPresentOrElse(
                body -> list(body, cell.row(), cell.column(), reads), () -> reads.roams = true);
      }
    } else {
      FormulaValue value = leaf(formula, down, across);
      reads.roams |= value instanceof Opaque && value.varies();
      for (FormulaValue part : value instanceof Union union ? union.parts() : List.of(value)) {
        if (part instanceof ValueRectangle.Cells range) {
          reads.ranges.add(range);
        }
      }
    }
    depth--;
  }

  private boolean addsAnotherShape(List<Formula> arguments, int down, int across) {
    return arguments.size() == 3
        && arguments.get(0) instanceof Formula.Reference tested
        && arguments.get(2) instanceof Formula.Reference added
        && (tested.moved(down, across).rows() != added.moved(down, across).rows()
            || tested.moved(down, across).columns() != added.moved(down, across).columns());
  }

  FormulaValue of(Formula formula, int down, int across, boolean arrays) {
    if (depth >= DEEPEST) {
      return Opaque.unknown("", true);
    }
    depth++;
    FormulaValue value;
    if (formula instanceof Formula.Call call) {
      value = call(call, down, across, arrays);
    } else if (formula instanceof Formula.Name name && bound.containsKey(variableOf(name))) {
      value = requireNonNull(bound.get(variableOf(name)));
    } else if (formula instanceof Formula.Name name && definition(name).isPresent()) {
      value = named(definition(name).orElseThrow());
    } else {
      value = leaf(formula, down, across);
    }
    depth--;
    return value;
  }

  private FormulaValue call(Formula.Call call, int down, int across, boolean arrays) {
    String name = call.function();
    if (name.equals("LET")) {
      return let(call.arguments(), down, across);
    }
    boolean inner = arrays || FunctionCalls.ARRAY_TAKERS.contains(name);
    List<FormulaValue> arguments = new ArrayList<>(call.arguments().size());
    for (Formula argument : call.arguments()) {
      arguments.add(of(argument, down, across, inner));
    }
    if (name.equals("SUMIF")
        && arguments.size() == 3
        && arguments.get(0) instanceof ValueRectangle.Cells tested
        && arguments.get(2) instanceof ValueRectangle.Cells added) {
      // Only the first cell of the range to add counts: it takes the shape of the tested one.
      arguments.set(2, values.ready(added.part(Area.sized(0, 0, tested.rows(), tested.columns()))));
    }
    CallArguments given = new CallArguments(arguments, cell, arrays);
    if (AddressFunctions.MEASURING.contains(name)) {
      return AddressFunctions.measure(name, given);
    }
    if (AddressFunctions.ROAMING.contains(name)) {
      FormulaValue found = AddressFunctions.roam(name, given, this::byAddress);
      return found instanceof ValueRectangle.Cells range ? values.ready(range) : found;
    }
    return isLambda(call) ? Opaque.unknown(name, true) : values.functions().apply(name, given);
  }

  /** Pairs of a name and its value, and then what to work out with them. */
  private FormulaValue let(List<Formula> arguments, int down, int across) {
    Map<String, FormulaValue> outer = bound;
    bound = new HashMap<>(outer);
    for (int k = 0; k + 2 < arguments.size(); k += 2) {
      if (arguments.get(k) instanceof Formula.Name variable) {
        bound.put(variableOf(variable), of(arguments.get(k + 1), down, across, true));
      }
    }
    FormulaValue value =
        arguments.isEmpty()
            ? Failure.WRONG_KIND
            : of(arguments.get(arguments.size() - 1), down, across, true);
    bound = outer;
    return value;
  }

  /** A file stores the variables of LET with a prefix, and Excel hands them over without. */
  private static String variableOf(Formula.Name name) {
    return name.name().toLowerCase(Locale.ROOT).replace("_xlpm.", "");
  }

  private FormulaValue byAddress(String text) {
    return values
        .parse(text)
        .filter(formula -> formula instanceof Formula.Reference || formula instanceof Formula.Name)
        .map(formula -> of(formula, 0, 0, true))
        .orElse(Failure.NO_CELLS);
  }

  /** A name's relative references are stored as seen from A1. */
  private FormulaValue named(DefinedName name) {
    FormulaValue known =
        names.putIfAbsent(
            name, new Opaque(FormulaObstacle.Cause.CIRCULAR, name.name(), true, null));
    if (known != null) {
      return known;
    }
    FormulaValue value =
        values
            .parse(name.formula())
            .map(body -> of(body, cell.row(), cell.column(), true))
            .orElse(Opaque.unknown(name.name(), true));
    names.put(name, value);
    return value;
  }

  private Optional<DefinedName> definition(Formula.Name name) {
    return book.nameSeenFrom(
        Objects.requireNonNullElse(name.sheet(), cell.sheet().name()), name.name());
  }

  private boolean isLambda(Formula.Call call) {
    return Character.isLetter(call.function().charAt(0))
        && definition(new Formula.Name(null, call.function()))
            .filter(name -> name.formula().contains("LAMBDA("))
            .isPresent();
  }

  private FormulaValue leaf(Formula formula, int down, int across) {
    if (formula instanceof Formula.Reference reference) {
      return cells(reference, reference.moved(down, across));
    }
    if (formula instanceof Formula.Matrix matrix) {
      return new ValueRectangle.Array(
          matrix.columns(), matrix.items().stream().map(FormulaEvaluation::literal).toList());
    }
    if (formula instanceof Formula.TablePart part) {
      return inTable(part.table(), part.brackets())
          .orElse(Opaque.unknown(part.table() + part.brackets(), true));
    }
    if (formula instanceof Formula.Name name) {
      // The variables of LET stand for its other arguments, which are looked at anyway.
      return name.name().startsWith("_xlpm.")
          ? Opaque.unknown("LET", false)
          : inTable(name.name(), "[]")
              .orElse(
                  cell.kind() == Kind.ERROR
                      ? Failure.of("#NAME?")
                      : Opaque.unknown(name.name(), true));
    }
    return literal(formula);
  }

  private Optional<FormulaValue> inTable(String table, String brackets) {
    return book.tables()
        .part(table, brackets, cell.range())
        .map(range -> values.cells(book.sheetOf(range), range.area()));
  }

  private static Scalar literal(Formula formula) {
    if (formula instanceof Formula.Numeral numeral) {
      return Double.isFinite(numeral.value())
          ? new Amount(TracedNumber.of(ExactArithmetic.ofCell(numeral.value())))
          : Failure.of("#NUM!");
    }
    if (formula instanceof Formula.Quoted quoted) {
      return new Label(quoted.text(), List.of());
    }
    if (formula instanceof Formula.Logical logical) {
      return new Truth(logical.value());
    }
    if (formula instanceof Formula.ErrorCode error) {
      return Failure.of(error.name());
    }
    return formula instanceof Formula.External ? Opaque.unknown("", false) : Blank.OMITTED;
  }

  private FormulaValue cells(Formula.Reference reference, Area area) {
    Optional<Sheet> first =
        reference.sheet() == null ? Optional.of(cell.sheet()) : book.sheet(reference.sheet());
    if (reference.lastSheet() == null) {
      return first
          .<FormulaValue>map(sheet -> values.cells(sheet, area))
          .orElse(Opaque.unknown(reference.sheet() + "!" + area, false));
    }
    int from = first.map(book.sheets()::indexOf).orElse(-1);
    int to = book.sheet(reference.lastSheet()).map(book.sheets()::indexOf).orElse(-1);
    return from < 0 || to < from
        ? Failure.NO_CELLS
        : new Union(
            book.sheets().subList(from, to + 1).stream()
                .<FormulaValue>map(sheet -> values.cells(sheet, area))
                .toList());
  }
}
