package dev.haulplan.sheets.formulas;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Blank;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The value of each cell while the changing cells are unknown. Formulas are worked out from a stack
 * of their own, each after those that it reads, so no chain of cells is too long.
 */
final class CellEvaluator {
  /** Ends an evaluation that has come upon formulas which must be worked out first. */
  private static final class Waiting extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Cell> cells;

    Waiting(List<Cell> cells) {
      super(null, null, false, false);
      this.cells = cells;
    }
  }

  private static final Scalar CIRCULAR = new Opaque(FormulaObstacle.Cause.CIRCULAR, "", true, null);

  private static final int MOST_PARSED_KEPT = 2000;

  private final Book book;
  private final FormulaParser parser;
  private final ChangingCells changing;
  private final FunctionCalls functions;
  private final Area inUse;
  private final Map<String, Optional<Formula>> parsed = new HashMap<>();

  /** The changing cells, the formulas that depend on them, and those under way. */
  private final Map<Cell, Scalar> varying = new HashMap<>();

  /** Has each formula that was started. */
  private final Map<Cell, Boolean> isFinished = new HashMap<>();

  private final Map<Cell, FormulaValue> arrays = new HashMap<>();
  private final Map<Range, Boolean> rangeVaries = new HashMap<>();
  private final Set<Range> inputs = new LinkedHashSet<>();
  private final Set<Range> borrowed = new HashSet<>();

  CellEvaluator(Book book, FormulaParser parser, ChangingCells changing, FunctionCalls functions) {
    this.book = book;
    this.parser = parser;
    this.changing = changing;
    this.functions = functions;
    Area used = Area.cell(0, 0);
    for (Sheet sheet : book.sheets()) {
      used = used.with(Area.cell(sheet.rowCount(), sheet.columnCount()));
    }
    for (int k = 0; k < changing.cells().size(); k++) {
      Cell cell = changing.cells().get(k);
      varying.put(cell, LinearTree.variable(k));
      used = used.with(Area.cell(cell.row(), cell.column()));
      if (cell.formula() != null) {
        isFinished.put(cell, true);
      }
    }
    inUse = used;
  }

  Book book() {
    return book;
  }

  FunctionCalls functions() {
    return functions;
  }

  /** Returns the constant ranges that the model's formulas read. */
  Set<Range> inputs() {
    return inputs;
  }

  /** Returns the ranges that constant formulas read from other sheets than their own. */
  Set<Range> borrowed() {
    return borrowed;
  }

  Optional<Formula> parse(String text) {
    // Cells that share a text lie together, and a long list may have another text in each row.
    if (parsed.size() > MOST_PARSED_KEPT) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(text, parser::parse);
  }

  /** Whole columns and rows end where the workbook's longest sheet does, so all stay alike. */
  ValueRectangle.Cells cells(Sheet sheet, Area area) {
    int bottom =
        area.bottom() == Area.MAX_ROWS - 1 ? Math.max(area.top(), inUse.bottom()) : area.bottom();
    int right =
        area.right() == Area.MAX_COLUMNS - 1 ? Math.max(area.left(), inUse.right()) : area.right();
    return new ValueRectangle.Cells(
        this,
        sheet,
        new Area(
            area.top(),
            area.left(),
            Math.min(bottom, area.bottom()),
            Math.min(right, area.right())));
  }

  /** Works out a formula that stands in no cell, as seen from A1, and all that it reads. */
  FormulaValue evaluate(Formula formula, Sheet sheet) {
    return evaluate(formula, new Cell(sheet, 0, 0), 0, 0);
  }

  /** The same for a formula that is copied so far down and across into a cell. */
  FormulaValue evaluate(Formula formula, Cell cell, int down, int across) {
    while (true) {
      try {
        FormulaEvaluation evaluation = new FormulaEvaluation(this, cell);
        List<ValueRectangle.Cells> ranges = evaluation.reads(formula, down, across).ranges;
        require(ranges);
        noteInputs(ranges);
        return evaluation.of(formula, down, across, true);
      } catch (Waiting waiting) {
        workOut(waiting.cells);
      }
    }
  }

  /** Returns the cells that a reference stands for, and works out no more than that takes. */
  FormulaValue locate(Formula formula, Sheet sheet) {
    FormulaEvaluation evaluation = new FormulaEvaluation(this, new Cell(sheet, 0, 0));
    return evaluation.reads(formula, 0, 0).roams
        ? evaluate(formula, sheet)
        : evaluation.of(formula, 0, 0, true);
  }

  /** Returns the range once its formulas are worked out. The evaluation starts again if need be. */
  ValueRectangle.Cells ready(ValueRectangle.Cells range) {
    require(List.of(range));
    return range;
  }

  /** Returns the value of a cell in a range that is ready. */
  Scalar of(Cell cell) {
    Scalar value = varying.get(cell);
    if (value != null) {
      return value;
    }
    List<Cell> itself = List.of(cell);
    return switch (cell.kind()) {
      case NUMBER, DATE -> new Amount(new TracedNumber(cell.number(), itself));
      case TEXT -> new Label(cell.text(), itself);
      case BOOLEAN -> new Truth(cell.number().signum() != 0);
      case EMPTY -> new Blank(itself);
      case ERROR, UNCALCULATED -> new Failure(cell.text(), itself, null);
    };
  }

  boolean varies(ValueRectangle.Cells range) {
    if (range.size() == 1) {
      return varying.containsKey(new Cell(range.sheet(), range.area().top(), range.area().left()));
    }
    return rangeVaries.computeIfAbsent(
        range.range(),
        unused -> {
          boolean[] any = {false};
          forEachInUse(range, cell -> any[0] = any[0] || varying.containsKey(cell));
          return any[0];
        });
  }

  /** Visits the cells that hold something, and the changing cells that are still empty. */
  void forEachInUse(ValueRectangle.Cells range, Consumer<Cell> visitor) {
    Sheet sheet = range.sheet();
    sheet.forEachCell(range.area(), (row, column) -> visitor.accept(new Cell(sheet, row, column)));
    changing.forEachEmpty(sheet, range.area(), visitor);
  }

  private void require(List<ValueRectangle.Cells> ranges) {
    List<Cell> missing = new ArrayList<>();
    for (ValueRectangle.Cells range : ranges) {
      if (range.size() == 1 || !rangeVaries.containsKey(range.range())) {
        Sheet sheet = range.sheet();
        sheet.forEachCell(
            range.area(),
            (row, column) -> {
              if (sheet.formula(row, column) != null
                  && !isFinished.containsKey(new Cell(sheet, row, column))) {
                missing.add(new Cell(sheet, row, column));
              }
            });
      }
    }
    if (!missing.isEmpty()) {
      throw new Waiting(missing);
    }
    // This also marks them as ready.
    ranges.forEach(this::varies);
  }

  private void workOut(List<Cell> wanted) {
    Deque<Cell> stack = new ArrayDeque<>(wanted);
    while (!stack.isEmpty()) {
      Cell cell = stack.element();
      try {
        if (!isFinished.getOrDefault(cell, false)) {
          isFinished.put(cell, false);
          varying.put(cell, CIRCULAR);
          finish(cell, result(cell));
        }
        stack.pop();
      } catch (Waiting waiting) {
        for (int k = waiting.cells.size() - 1; k >= 0; k--) {
          stack.push(waiting.cells.get(k));
        }
      }
    }
  }

  /** Returns null where the cell does not depend on the changing cells. */
  private @Nullable Scalar result(Cell cell) {
    CellFormula written = requireNonNull(cell.formula());
    Formula formula = parse(written.text()).orElse(null);
    if (formula == null) {
      return written.text().contains("#REF!") ? Failure.NO_CELLS : Opaque.unknown("", true);
    }
    Area array = written.array();
    Cell home = array == null ? cell : new Cell(cell.sheet(), array.top(), array.left());
    int down = array == null ? cell.row() - written.row() : 0;
    int across = array == null ? cell.column() - written.column() : 0;
    FormulaEvaluation evaluation = new FormulaEvaluation(this, home);
    FormulaEvaluation.Reads reads = evaluation.reads(formula, down, across);
    require(reads.ranges);
    if (!reads.roams && reads.ranges.stream().noneMatch(this::varies)) {
      reads.ranges.stream()
          .filter(range -> !range.sheet().equals(cell.sheet()))
          .forEach(range -> borrowed.add(range.range()));
      return null;
    }
    FormulaValue value =
        arrays.containsKey(home)
            ? arrays.get(home)
            : evaluation.of(formula, down, across, array != null);
    noteInputs(reads.ranges);
    if (array == null) {
      return new CallArguments(List.of(value), cell, false).single(0);
    }
    arrays.put(home, value);
    return ValueRectangle.of(value)
        .stretched(cell.row() - array.top(), cell.column() - array.left());
  }

  private void finish(Cell cell, @Nullable Scalar value) {
    isFinished.put(cell, true);
    if (value instanceof Failure failure) {
      varying.put(
          cell,
          failure.where() == null ? new Failure(failure.name(), failure.cells(), cell) : failure);
    } else if (value instanceof Opaque opaque && opaque.varies() && opaque.where() == null) {
      varying.put(cell, new Opaque(opaque.cause(), opaque.what(), true, cell));
    } else if (value != null && value.varies()) {
      varying.put(cell, value);
    } else {
      varying.remove(cell);
    }
  }

  private void noteInputs(List<ValueRectangle.Cells> ranges) {
    ranges.stream().filter(range -> !varies(range)).forEach(range -> inputs.add(range.range()));
  }
}
