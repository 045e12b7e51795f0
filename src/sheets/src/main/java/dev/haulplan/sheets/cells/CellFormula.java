package dev.haulplan.sheets.cells;

import org.jspecify.annotations.Nullable;

/**
 * A cell's formula, in Excel's English A1 notation and without the {@code =}.
 *
 * @param text the formula as written for the cell at ({@code row}, {@code column}). Cells that
 *     share a formula share this record, and their relative references shift with their distance
 *     from that cell
 * @param array for an array formula, the cells that it fills; its references do not shift
 */
public record CellFormula(String text, int row, int column, @Nullable Area array) {
  public CellFormula(String text, int row, int column) {
    this(text, row, column, null);
  }
}
