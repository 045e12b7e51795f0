package dev.haulplan.sheets.cells;

/** A rectangle of cells. Rows and columns count from 0, and both ends are included. */
public record Area(int top, int left, int bottom, int right) {
  public static final int MAX_ROWS = 1_048_576;
  public static final int MAX_COLUMNS = 16_384;

  public Area {
    if (top < 0 || left < 0 || bottom < top || right < left) {
      throw new IllegalArgumentException(
          "Not a rectangle: rows %d..%d, columns %d..%d".formatted(top, bottom, left, right));
    }
  }

  public static Area cell(int row, int column) {
    return new Area(row, column, row, column);
  }

  public static Area sized(int top, int left, int rows, int columns) {
    return new Area(top, left, top + rows - 1, left + columns - 1);
  }

  public int rows() {
    return bottom - top + 1;
  }

  public int columns() {
    return right - left + 1;
  }

  public long size() {
    return (long) rows() * columns();
  }

  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  public boolean overlaps(Area other) {
    return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
  }

  public boolean contains(Area other) {
    return contains(other.top, other.left) && contains(other.bottom, other.right);
  }

  /** Returns the least area that holds both. */
  public Area with(Area other) {
    return new Area(
        Math.min(top, other.top),
        Math.min(left, other.left),
        Math.max(bottom, other.bottom),
        Math.max(right, other.right));
  }

  /** Returns it with a border of so many cells, as far as the sheet's first row and column. */
  public Area grown(int border) {
    return new Area(
        Math.max(0, top - border), Math.max(0, left - border), bottom + border, right + border);
  }

  public Area transposed() {
    return new Area(left, top, right, bottom);
  }

  /** Returns the form {@code $C$4:$F$6}. */
  public String absolute() {
    return written("$");
  }

  /** Returns the form {@code C4:F6}. */
  @Override
  public String toString() {
    return written("");
  }

  private String written(String anchor) {
    String first = anchor + A1.columnName(left) + anchor + (top + 1);
    return size() == 1
        ? first
        : first + ":" + anchor + A1.columnName(right) + anchor + (bottom + 1);
  }
}
