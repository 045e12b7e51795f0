package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Rectangles;
import dev.haulplan.sheets.edits.CellEdit;
import dev.haulplan.sheets.model.CellMap;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.solver.Route;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Writes the quantities into the planner's own cells, or empties them if there is no plan. */
final class PlanCells {
  private PlanCells() {}

  static List<CellEdit> edits(CellMap cells, TransportProblem problem, @Nullable ShownPlan shown) {
    Map<Long, BigDecimal> quantities = new HashMap<>();
    if (shown != null) {
      shown.loads.forEach(
          load ->
              quantities.put(position(cells, load.source(), load.destination()), load.quantity()));
    }
    LongStream.Builder all = LongStream.builder();
    for (int i = 0; i < problem.sources().size(); i++) {
      for (int j = 0; j < problem.destinations().size(); j++) {
        if (cells.has(i, j)) {
          all.add(position(cells, i, j));
        }
      }
    }
    List<CellEdit> edits = new ArrayList<>();
    Rectangles rectangles = new Rectangles();
    all.build()
        .sorted()
        .forEach(position -> rectangles.add((int) (position >> Integer.SIZE), (int) position));
    for (Area area : rectangles.finish()) {
      List<@Nullable BigDecimal> values = new ArrayList<>();
      for (int row = area.top(); row <= area.bottom(); row++) {
        for (int column = area.left(); column <= area.right(); column++) {
          values.add(
              shown == null
                  ? null
                  : quantities.getOrDefault(position(row, column), BigDecimal.ZERO));
        }
      }
      edits.add(new CellEdit(new Range(cells.extent().sheet(), area), values));
    }
    return edits;
  }

  static List<CellEdit> edits(List<Model.Follower> followers, @Nullable ShownPlan shown) {
    Map<Route, BigDecimal> quantities = new HashMap<>();
    if (shown != null) {
      shown.loads.forEach(
          load -> quantities.put(new Route(load.source(), load.destination()), load.quantity()));
    }
    List<CellEdit> edits = new ArrayList<>();
    for (Model.Follower follower : followers) {
      List<@Nullable BigDecimal> value = new ArrayList<>();
      value.add(shown == null ? null : follower.value().apply(quantities));
      edits.add(new CellEdit(follower.cell(), value));
    }
    return edits;
  }

  private static long position(CellMap cells, int source, int destination) {
    return position(cells.row(source, destination), cells.column(source, destination));
  }

  private static long position(int row, int column) {
    return ((long) row << Integer.SIZE) + column;
  }
}
