package dev.haulplan.sheets.model;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.View;
import java.util.function.IntBinaryOperator;

/**
 * Where on a sheet the numbers of one part lie. They are addressed by source and destination; a
 * part that has a number for each place ignores the other index.
 */
public final class CellMap {
  /** The row or column of a number that has no cell, and the index that a list ignores. */
  public static final int NONE = -1;

  private final Range extent;
  private final IntBinaryOperator rows;
  private final IntBinaryOperator columns;

  /** The operators take a source and a destination. All cells lie within the extent. */
  public CellMap(Range extent, IntBinaryOperator rows, IntBinaryOperator columns) {
    this.extent = extent;
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns the cells of one column of a view. {@code along} gives the row in that view. */
  public static CellMap inLine(View view, Area line, IntBinaryOperator along) {
    IntBinaryOperator fixed = (source, destination) -> line.left();
    return view.transposed()
        ? new CellMap(view.range(line), fixed, along)
        : new CellMap(view.range(line), along, fixed);
  }

  public Range extent() {
    return extent;
  }

  public int row(int source, int destination) {
    return rows.applyAsInt(source, destination);
  }

  public int column(int source, int destination) {
    return columns.applyAsInt(source, destination);
  }

  public boolean has(int source, int destination) {
    return row(source, destination) != NONE && column(source, destination) != NONE;
  }

  public Range cell(int source, int destination) {
    return Range.cell(extent.sheet(), row(source, destination), column(source, destination));
  }
}
