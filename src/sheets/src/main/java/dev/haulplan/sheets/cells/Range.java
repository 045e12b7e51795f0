package dev.haulplan.sheets.cells;

/** An area on a named sheet. */
public record Range(String sheet, Area area) {
  public static Range cell(String sheet, int row, int column) {
    return new Range(sheet, Area.cell(row, column));
  }

  public boolean overlaps(Range other) {
    return sheet.equals(other.sheet) && area.overlaps(other.area);
  }

  /** Returns the form that formulas and defined names use: {@code 'Unit costs'!$C$4:$F$6}. */
  public String absolute() {
    return A1.quoted(sheet) + "!" + area.absolute();
  }

  /** Returns the form that messages use: {@code Costs!C4:F6}. */
  @Override
  public String toString() {
    return A1.quotedForReading(sheet) + "!" + area;
  }
}
