package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Rectangles;
import dev.haulplan.sheets.model.Follower;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.ShippingPlan;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Writes the quantities into the planner's own cells, or empties them if there is no plan. */
final class OwnPlanCells {
  private final boolean solved;
  private final Map<Slice, Map<Integer, BigDecimal>> sent = new HashMap<>();

  private OwnPlanCells(Solution solution) {
    solved = solution instanceof FeasiblePlan;
    if (solution instanceof ChainPlan plan) {
      plan.shipments().forEach(one -> add(one.way(), one.slice(), one.quantity()));
    } else if (solution instanceof ShippingPlan plan) {
      plan.shipments().forEach(one -> add(one.way(), Slice.ALL, one.quantity()));
    }
  }

  private void add(Way way, Slice slice, BigDecimal quantity) {
    for (Slice wider : way.reversed() ? Set.<Slice>of() : Set.copyOf(slice.andWider())) {
      sent.computeIfAbsent(wider, unused -> new HashMap<>())
          .merge(way.link(), quantity, BigDecimal::add);
    }
  }

  private Map<Integer, BigDecimal> byLane(Slice slice) {
    return sent.getOrDefault(slice, Map.of());
  }

  static List<CellEdit> edits(Solution solution) {
    Origin origin = solution.chain().origin();
    if (origin == null || (origin.planCells().isEmpty() && origin.followers().isEmpty())) {
      return List.of();
    }
    OwnPlanCells cells = new OwnPlanCells(solution);
    List<CellEdit> edits = cells.ofLanes(solution.chain().lanes().count(), origin.planCells());
    origin.followers().forEach(follower -> edits.add(cells.of(follower)));
    return edits;
  }

  private CellEdit of(Follower follower) {
    BigDecimal value =
        solved
            ? follower.value().apply(lane -> byLane(Slice.ALL).getOrDefault(lane, BigDecimal.ZERO))
            : null;
    return new CellEdit(follower.cell(), Collections.singletonList(value));
  }

  /** Lanes that share a cell add up in it. */
  private List<CellEdit> ofLanes(int lanes, Map<Slice, IntFunction<@Nullable Range>> planCells) {
    Map<String, LongStream.Builder> positions = new LinkedHashMap<>();
    Map<String, Map<Long, BigDecimal>> quantities = new HashMap<>();
    planCells.forEach(
        (slice, planCell) -> {
          for (int lane = 0; lane < lanes; lane++) {
            Range cell = planCell.apply(lane);
            if (cell != null) {
              long position = position(cell.area().top(), cell.area().left());
              positions.computeIfAbsent(cell.sheet(), unused -> LongStream.builder()).add(position);
              BigDecimal quantity = byLane(slice).get(lane);
              if (quantity != null) {
                quantities
                    .computeIfAbsent(cell.sheet(), unused -> new HashMap<>())
                    .merge(position, quantity, BigDecimal::add);
              }
            }
          }
        });
    List<CellEdit> edits = new ArrayList<>();
    positions.forEach(
        (sheet, cells) -> {
          for (Area area : cover(cells.build().sorted().toArray())) {
            edits.add(
                new CellEdit(
                    new Range(sheet, area),
                    values(area, quantities.getOrDefault(sheet, Map.of()))));
          }
        });
    return edits;
  }

  private static List<Area> cover(long[] sorted) {
    Rectangles rectangles = new Rectangles();
    for (int k = 0; k < sorted.length; k++) {
      if (k == 0 || sorted[k] != sorted[k - 1]) {
        rectangles.add((int) (sorted[k] >> Integer.SIZE), (int) sorted[k]);
      }
    }
    return rectangles.finish();
  }

  private List<@Nullable BigDecimal> values(Area area, Map<Long, BigDecimal> byCell) {
    List<@Nullable BigDecimal> values = new ArrayList<>();
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        values.add(solved ? byCell.getOrDefault(position(row, column), BigDecimal.ZERO) : null);
      }
    }
    return values;
  }

  private static long position(int row, int column) {
    return ((long) row << Integer.SIZE) + column;
  }
}
