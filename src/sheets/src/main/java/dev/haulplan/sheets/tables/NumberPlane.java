package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The numbers in the top left of a sheet, whatever their headings, for a search by shape. */
public final class NumberPlane {
  private static final int MOST_ROWS = 400;
  private static final int MOST_COLUMNS = 150;

  /** A box drawn by hand takes up to so many rows or columns. */
  private static final int WIDEST_STEP = 3;

  private static final int MOST_PATCHES = 120;

  private final View view;
  private final NumberPlane turned;

  /** NaN where there is no number, and infinite for a dash or the like. */
  private final double[][] values;

  public NumberPlane(Sheet sheet) {
    view = new View(sheet, false);
    Area window =
        Area.sized(
            0,
            0,
            Math.min(MOST_ROWS, sheet.rowCount() + 1),
            Math.min(MOST_COLUMNS, sheet.columnCount() + 1));
    values = new double[window.rows()][window.columns()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
    sheet.forEachCell(
        window,
        (row, column) ->
            values[row][column] =
                switch (Content.at(view, row, column)) {
                  case NUMBER -> NumberText.roughly(view, row, column);
                  case MARK -> Double.POSITIVE_INFINITY;
                  default -> Double.NaN;
                });
    turned = new NumberPlane(view.turned(), values, this);
  }

  private NumberPlane(View view, double[][] values, NumberPlane turned) {
    this.view = view;
    this.values = values;
    this.turned = turned;
  }

  public View view() {
    return view;
  }

  NumberPlane turned() {
    return turned;
  }

  /** Returns NaN where there is no number, and infinity for a mark that stands for one. */
  public double at(int row, int column) {
    int down = view.transposed() ? column : row;
    int across = view.transposed() ? row : column;
    return down < 0 || across < 0 || down >= values.length || across >= values[0].length
        ? Double.NaN
        : values[down][across];
  }

  /**
   * Returns the first patches of numbers that cannot grow: solid ones, and ones that skip lines.
   */
  public List<Patch> patches() {
    List<Patch> all = new ArrayList<>();
    for (int down = 1; down <= WIDEST_STEP; down++) {
      for (int across = 1; across <= WIDEST_STEP; across++) {
        all.addAll(patches(down, across));
      }
    }
    return all;
  }

  /**
   * Returns each unbroken run of numbers down a column or along a row, as one column of its plane.
   */
  public List<Patch> runs() {
    List<Patch> runs = new ArrayList<>();
    for (NumberPlane plane : List.of(this, turned)) {
      int rows = plane == this ? values.length : values[0].length;
      int columns = plane == this ? values[0].length : values.length;
      for (int column = 0; column < columns; column++) {
        int start = 0;
        for (int row = 0; row < rows; row++) {
          if (!Double.isFinite(plane.at(row, column))) {
            if (row - start > 1) {
              runs.add(new Patch(plane, start, column, row - start, 1, 1, 1));
            }
            start = row + 1;
          }
        }
      }
    }
    return runs;
  }

  private List<Patch> patches(int down, int across) {
    int[][] widths = new int[values.length + down][values[0].length + across];
    for (int row = 0; row < values.length; row++) {
      for (int column = values[0].length - 1; column >= 0; column--) {
        widths[row][column] =
            Double.isNaN(values[row][column]) ? 0 : 1 + widths[row][column + across];
      }
    }
    List<Patch> found = new ArrayList<>();
    for (int top = 0; top < values.length && found.size() < MOST_PATCHES; top++) {
      for (int left = 0; left < values[0].length; left++) {
        int above = top < down ? 0 : widths[top - down][left];
        int width = widths[top][left];
        boolean growsLeft = left >= across;
        for (int row = top; width > Math.max(1, above); row += down) {
          growsLeft = growsLeft && widths[row][left - across] > 0;
          int next = Math.min(width, widths[row + down][left]);
          if (next < width && !growsLeft && row > top) {
            found.add(new Patch(this, top, left, (row - top) / down + 1, width, down, across));
          }
          width = next;
        }
      }
    }
    found.removeIf(this::isCutOff);
    return found;
  }

  private boolean isCutOff(Patch patch) {
    return (view.rowCount() > MOST_ROWS && patch.row(patch.rows()) >= MOST_ROWS)
        || (view.columnCount() > MOST_COLUMNS && patch.column(patch.columns()) >= MOST_COLUMNS);
  }
}
