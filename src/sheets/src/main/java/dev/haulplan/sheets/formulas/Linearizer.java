package dev.haulplan.sheets.formulas;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Union;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads formulas as linear expressions in some changing cells. A cell that does not depend on those
 * counts as its stored value, whatever its formula.
 */
public final class Linearizer {
  /** One of the values that a formula stands for. */
  public final class Item {
    private final Scalar value;
    private final @Nullable Cell cell;
    private final Sheet sheet;

    private Item(Scalar value, @Nullable Cell cell, Sheet sheet) {
      this.value = value;
      this.cell = cell;
      this.sheet = sheet;
    }

    /** Returns the cell that holds it, unless the formula made it up. */
    public @Nullable Cell cell() {
      return cell;
    }

    public LinearExpression expression() throws FormulaObstacle {
      Scalar number = arithmetic.numeric(value);
      Cell own = cell != null ? cell : new Cell(sheet, 0, 0);
      if (number instanceof Failure failure) {
        throw new FormulaObstacle(
            FormulaObstacle.Cause.ERROR,
            failure.name(),
            Objects.requireNonNullElse(failure.where(), own),
            failure.cells());
      }
      if (number instanceof Opaque opaque) {
        throw new FormulaObstacle(
            opaque.cause(),
            opaque.what(),
            Objects.requireNonNullElse(opaque.where(), own),
            List.of());
      }
      return number instanceof LinearTree linear
          ? linear.expanded()
          : LinearExpression.of(((Amount) number).weight());
    }
  }

  private final ChangingCells changing;
  private final TextNumbers typed;
  private final LinearArithmetic arithmetic;
  private final SumFunctions sums;
  private final CellEvaluator values;

  /** The ranges lie in the book. */
  public Linearizer(Book book, FormulaParser parser, List<Range> changingCells) {
    changing = new ChangingCells(book, changingCells);
    typed = new TextNumbers(book);
    arithmetic = new LinearArithmetic(typed);
    LookupIndex keys = new LookupIndex();
    sums = new SumFunctions(arithmetic, keys);
    values =
        new CellEvaluator(
            book, parser, changing, new FunctionCalls(arithmetic, sums, new LookupFunctions(keys)));
  }

  /** Returns the ranges that a formula stands for, and none if it is anything else. */
  public static List<Range> ranges(Book book, FormulaParser parser, Sheet sheet, Formula formula) {
    List<Range> ranges = new ArrayList<>();
    FormulaValue value = new Linearizer(book, parser, List.of()).values.locate(formula, sheet);
    for (FormulaValue part : parts(value)) {
      if (!(part instanceof ValueRectangle.Cells cells)) {
        return List.of();
      }
      ranges.add(cells.range());
    }
    return ranges;
  }

  /** Returns the changing cells in the order of their numbers: by sheet, row and column. */
  public List<Cell> variables() {
    return changing.cells();
  }

  /** Returns the values of a formula as seen from a sheet, row by row. */
  public List<Item> items(Formula formula, Sheet sheet) {
    List<Item> items = new ArrayList<>();
    for (FormulaValue part : parts(values.evaluate(formula, sheet))) {
      ValueRectangle whole = ValueRectangle.of(part);
      ValueRectangle block =
          whole.size() > ValueRectangle.MOST_VALUES
              ? ValueRectangle.of(ValueRectangle.tooLarge())
              : whole;
      for (int k = 0; k < block.size(); k++) {
        Cell cell =
            block instanceof ValueRectangle.Cells range
                ? new Cell(
                    range.sheet(),
                    range.area().top() + k / block.columns(),
                    range.area().left() + k % block.columns())
                : null;
        items.add(new Item(block.item(k), cell, sheet));
      }
    }
    return items;
  }

  /**
   * Returns what a cell's formula would come to if it were copied into another, if it is linear.
   */
  public Optional<LinearExpression> filledFrom(Cell model, Cell other) {
    CellFormula written = requireNonNull(model.formula());
    Formula formula = written.array() == null ? values.parse(written.text()).orElse(null) : null;
    if (formula == null) {
      return Optional.empty();
    }
    FormulaValue value =
        values.evaluate(
            formula, other, other.row() - written.row(), other.column() - written.column());
    try {
      return Optional.of(
          new Item(ValueRectangle.of(value).item(0), other, other.sheet()).expression());
    } catch (FormulaObstacle obstacle) {
      return Optional.empty();
    }
  }

  /** Whether a cell is a changing cell, or was found to depend on one. */
  public boolean varies(Cell cell) {
    return values.of(cell).varies();
  }

  /** Returns the constant ranges that were read so far. */
  public Set<Range> inputs() {
    return values.inputs();
  }

  /** Returns the inputs, and the ranges on other sheets that those were worked out from. */
  public Set<Range> reached() {
    Set<Range> all = new HashSet<>(values.inputs());
    all.addAll(values.borrowed());
    return all;
  }

  /** Returns the numbers stored as text that a sum has passed over, as the spreadsheet's does. */
  public Set<Cell> skippedNumbers() {
    return sums.skippedNumbers();
  }

  public TextNumbers textNumbers() {
    return typed;
  }

  private static List<FormulaValue> parts(FormulaValue value) {
    return value instanceof Union union
        ? union.parts().stream().flatMap(part -> parts(part).stream()).toList()
        : List.of(value);
  }
}
