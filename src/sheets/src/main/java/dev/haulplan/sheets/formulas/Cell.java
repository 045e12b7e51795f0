package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** One cell of a workbook. */
public record Cell(Sheet sheet, int row, int column) {
  /** By row and then by column. */
  public static final Comparator<Cell> READING_ORDER =
      Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column);

  /** By the name of the sheet, and then in reading order. */
  public static final Comparator<Cell> BOOK_ORDER =
      Comparator.comparing((Cell cell) -> cell.sheet.name()).thenComparing(READING_ORDER);

  public Range range() {
    return Range.cell(sheet.name(), row, column);
  }

  public Kind kind() {
    return sheet.kind(row, column);
  }

  public String text() {
    return sheet.text(row, column);
  }

  /** Returns its stored value to 15 digits. */
  public BigDecimal number() {
    return ExactArithmetic.ofCell(sheet.number(row, column));
  }

  public @Nullable CellFormula formula() {
    return sheet.formula(row, column);
  }

  /** Whether it shows nothing. */
  public boolean isBlank() {
    return kind() == Kind.EMPTY || (kind() == Kind.TEXT && Text.tidy(text()).isEmpty());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && row == cell.row
        && column == cell.column
        && sheet.equals(cell.sheet);
  }

  /** A record's usual hash gives the cells of a wide table few distinct values. */
  @Override
  public int hashCode() {
    return row + column * 1_048_583 + sheet.name().hashCode();
  }
}
