package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.reading.Reading;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The cells that a model draws on, by which a sheet of its data is told from another problem. */
final class ModelDataCells {
  /** Fewer numbers could be on any sheet by chance. */
  private static final int FEWEST_COPIED = 6;

  private final Book book;
  private final Linearizer formulas;
  private final LinearProgram program;

  ModelDataCells(Book book, Linearizer formulas, LinearProgram program) {
    this.book = book;
    this.formulas = formulas;
    this.program = program;
  }

  /**
   * Whether what a search found on another sheet is no more than this data. A problem that can be
   * read is so only if the model reads every part of it.
   */
  boolean explains(Reading found) {
    Set<Range> read = formulas.reached();
    if (found.chain() == null) {
      return read.stream().anyMatch(range -> range.sheet().equals(found.sheet()))
          || hasCopyOfCosts(book.sheet(found.sheet()).orElseThrow());
    }

    Collection<Range> parts = found.choices().ranges().values();
    return !parts.isEmpty()
        && parts.stream().allMatch(part -> read.stream().anyMatch(part::overlaps));
  }

  /**
   * Whether it has numbers, and each is an input of the model or follows from its changing cells.
   */
  boolean usesAllOf(Sheet sheet) {
    CellRanges read = new CellRanges();
    formulas.reached().stream()
        .filter(range -> range.sheet().equals(sheet.name()))
        .forEach(read::add);
    Set<Boolean> isUsed = new HashSet<>();
    sheet.forEachCell(
        (row, column) -> {
          Cell cell = new Cell(sheet, row, column);
          if (cell.kind() == Kind.NUMBER || cell.formula() != null) {
            isUsed.add(read.contains(cell) || formulas.varies(cell));
          }
        });
    return isUsed.equals(Set.of(true));
  }

  /** Costs are often worked out on one sheet and pasted into the model as values. */
  private boolean hasCopyOfCosts(Sheet sheet) {
    Set<BigDecimal> missing =
        program.objective().terms().values().stream()
            .flatMap(weight -> weight.cells().stream())
            .filter(cell -> cell.kind() == Kind.NUMBER)
            .map(Cell::number)
            .collect(Collectors.toCollection(HashSet::new));
    if (missing.size() < FEWEST_COPIED) {
      return false;
    }
    sheet.forEachCell(
        Area.cell(0, 0).with(Area.cell(sheet.rowCount() - 1, sheet.columnCount() - 1)),
        (row, column) -> {
          if (sheet.kind(row, column) == Kind.NUMBER) {
            missing.remove(new Cell(sheet, row, column).number());
          }
        });
    return missing.isEmpty();
  }
}
