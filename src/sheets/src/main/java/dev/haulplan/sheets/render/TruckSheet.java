package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row for each route and period with trucks: how many, how full, and what they cost. */
final class TruckSheet {
  private final String name;
  private final ListTable table;

  TruckSheet(String name, ChainPlan plan, Words words) {
    this.name = name;
    SupplyChain chain = plan.chain();
    boolean periods = !chain.periods().isEmpty();
    table = RouteColumns.table(chain, words);
    if (periods) {
      table.texts("heading.period");
    }
    table
        .quantities("heading.load")
        .plainNumbers("heading.trucks")
        .quantities("heading.truckSize")
        .shares("heading.full")
        .quantities("heading.roomLeft")
        .money("heading.truckCost");
    for (ChainPlan.LaneUse use :
        plan.truckUses().stream()
            .sorted(
                Comparator.comparingInt(ChainPlan.LaneUse::period)
                    .thenComparingInt(one -> one.way().link()))
            .toList()) {
      int lane = use.way().link();
      BigDecimal trucks = BigDecimal.valueOf(use.trucks());
      BigDecimal size = chain.column(Input.TRUCK_SIZE).getOrZero(lane);
      BigDecimal price = chain.number(Input.TRUCK_COST, lane, new Slice(Slice.ANY, use.period()));
      List<@Nullable Object> cells = new ArrayList<>();
      if (periods) {
        cells.add(chain.periods().get(Math.max(0, use.period())));
      }
      Collections.addAll(
          cells,
          use.load(),
          trucks,
          size,
          plan.fill(List.of(use)),
          size.multiply(trucks).subtract(use.load()),
          price == null ? null : price.multiply(trucks));
      table.row(RouteColumns.row(chain, use.way(), cells.toArray()));
    }
  }

  /** Returns the formula for the cost of all trucks. */
  String costFormula() {
    return "SUM(" + new Range(name, table.column(0, table.body(0).right())).absolute() + ")";
  }

  SheetContent sheet() {
    Page page = new Page(name);
    table.draw(page, 0);
    page.freeze(1, 0);
    return page.finish();
  }
}
