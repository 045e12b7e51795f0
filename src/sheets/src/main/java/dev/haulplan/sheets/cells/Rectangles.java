package dev.haulplan.sheets.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Covers a set of cells, and no others, with few rectangles. Cells come row by row, from the left.
 */
public final class Rectangles {
  private final List<Area> areas = new ArrayList<>();

  /** The index of the last rectangle that spans each pair of columns. */
  private final Map<Area, Integer> lastBySpan = new HashMap<>();

  private @Nullable Area run;

  public void add(int row, int column) {
    add(row, column, column);
  }

  public void add(int row, int left, int right) {
    if (run != null && run.top() == row && run.right() + 1 == left) {
      run = new Area(row, run.left(), row, right);
    } else {
      endRun();
      run = new Area(row, left, row, right);
    }
  }

  public List<Area> finish() {
    endRun();
    return List.copyOf(areas);
  }

  private void endRun() {
    if (run != null) {
      Area span = new Area(0, run.left(), 0, run.right());
      Integer above = lastBySpan.get(span);
      if (above != null && areas.get(above).bottom() + 1 == run.top()) {
        areas.set(above, areas.get(above).with(run));
      } else {
        lastBySpan.put(span, areas.size());
        areas.add(run);
      }
      run = null;
    }
  }
}
