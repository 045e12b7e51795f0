package dev.haulplan.sheets.search;

import dev.haulplan.sheets.arrange.Axis;
import dev.haulplan.sheets.arrange.Labels;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.View;
import java.util.List;
import java.util.stream.Stream;

/** A part of a block that may hold a number for each route. The rest of the block is its margin. */
final class Table {
  private static final int SAMPLE_SIDE = 30;

  private final Book book;
  private final Block block;
  private final Range core;
  private final Axis rowLines;
  private final Axis columnLines;
  private final Places rows;
  private final Places columns;

  Table(Book book, Block block, Area core) {
    this.book = book;
    this.block = block;
    this.core = new Range(block.sheet().name(), core);
    rowLines = linesInUse(false);
    columnLines = linesInUse(true);
    Labels labels = new Labels(List.of(block.range()));
    rows = Places.of(labels.of(rowLines), rowLines.size(), rowLines);
    columns = Places.of(labels.of(columnLines), columnLines.size(), columnLines);
  }

  private Table(Table upright) {
    book = upright.book;
    block = upright.block;
    core = upright.core;
    rowLines = upright.columnLines;
    columnLines = upright.rowLines;
    rows = upright.columns;
    columns = upright.rows;
  }

  /** Returns it with its columns taken as rows, to compare it with a table that lies that way. */
  Table turned() {
    return new Table(this);
  }

  Block block() {
    return block;
  }

  Range core() {
    return core;
  }

  Places places(boolean inColumns) {
    return inColumns ? columns : rows;
  }

  double value(int row, int column) {
    return Content.value(rowLines.view(), rowLines.row(row), columnLines.row(column));
  }

  /** Adds each number to the sum of its row, and to that of its column. */
  void addUp(double[] alongRows, double[] alongColumns) {
    for (int row = 0; row < alongRows.length; row++) {
      for (int column = 0; column < alongColumns.length; column++) {
        double value = value(row, column);
        if (!Double.isNaN(value)) {
          alongRows[row] += value;
          alongColumns[column] += value;
        }
      }
    }
  }

  /** Whether it holds nothing but zeros and ones, as a plan before its solve or an assignment's. */
  boolean isZerosAndOnes() {
    Area area = core.area();
    View view = block.view(false);
    boolean[] other = {false};
    for (int line = area.top(); line <= area.bottom() && !other[0]; line++) {
      block
          .sheet()
          .forEachCell(
              new Area(line, area.left(), line, area.right()),
              (row, column) -> {
                double value = Content.valueOrZero(view, row, column);
                other[0] |= value != 0 && value != 1;
              });
    }
    return !other[0];
  }

  /** Whether its rows and columns name the same places, as a table of distances between them. */
  boolean isAmongSamePlaces() {
    return rows.keys().size() > 1 && rows.keys().equals(columns.keys());
  }

  /** Whether a formula near its first corner refers to a range outside it. */
  boolean dependsOn(Range other) {
    return !core.overlaps(other) && formulas().anyMatch(mentions -> mentions.touches(other));
  }

  boolean isComputed() {
    return formulas().anyMatch(mentions -> !mentions.ranges().isEmpty());
  }

  boolean hasShapeOf(Table other) {
    return rows.count() == other.rows.count() && columns.count() == other.columns.count();
  }

  /**
   * Whether it is the other table again, or that table after amounts were taken off whole rows and
   * columns, as in a solution by hand.
   */
  boolean restates(Table other) {
    if (!hasShapeOf(other)) {
      return false;
    }
    boolean same = true;
    boolean reduced = rows.count() * columns.count() > 4;
    boolean hasZero = false;
    for (int i = 0; i < rows.count() && (same || reduced); i++) {
      for (int j = 0; j < columns.count(); j++) {
        same &= Content.near(value(i, j), other.value(i, j));
        reduced &=
            Math.abs(
                    change(other, i, j)
                        + change(other, 0, 0)
                        - change(other, i, 0)
                        - change(other, 0, j))
                < 1e-9;
        hasZero |= value(i, j) == 0;
      }
    }
    return same || (reduced && hasZero);
  }

  private double change(Table other, int row, int column) {
    return value(row, column) - other.value(row, column);
  }

  private Stream<Mentions> formulas() {
    return rowLines.rows().stream()
        .limit(SAMPLE_SIDE)
        .flatMap(
            row ->
                columnLines.rows().stream()
                    .limit(SAMPLE_SIDE)
                    .map(column -> Mentions.at(book, rowLines.view(), row, column)));
  }

  /** A line without costs still counts if it has something in the margin. */
  private Axis linesInUse(boolean inColumns) {
    Axis lines = Axis.of(book, core, inColumns);
    Area wide = lines.view().flip(block.area()).with(lines.area());
    Axis withMargins = new Axis(lines.view(), wide, lines.rows()).withoutBlanks();
    Axis own = lines.withoutBlanks();
    return own.size() * 2 <= withMargins.size()
        ? own
        : new Axis(lines.view(), lines.area(), withMargins.rows());
  }
}
