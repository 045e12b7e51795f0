package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.model.Input;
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
  private TruckSheet() {}

  static SheetContent of(String name, ChainPlan plan, Words words) {
    SupplyChain chain = plan.chain();
    boolean periods = !chain.periods().isEmpty();
    ListTable table = RouteColumns.table(chain, words);
    if (periods) {
      table.texts("heading.period");
    }
    table
        .quantities("heading.load")
        .plainNumbers("heading.trucks")
        .quantities("heading.truckSize")
        .shares("heading.full")
        .quantities("heading.roomLeft")
        .totals("heading.truckCost");
    for (ChainPlan.LaneUse use :
        plan.truckUses().stream()
            .sorted(
                Comparator.comparingInt(ChainPlan.LaneUse::period)
                    .thenComparingInt(one -> one.way().link()))
            .toList()) {
      int lane = use.way().link();
      BigDecimal trucks = BigDecimal.valueOf(use.trucks());
      BigDecimal size = chain.column(Input.TRUCK_SIZE).getOrZero(lane);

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
          plan.truckCost(use));
      table.row(RouteColumns.row(chain, use.way(), cells.toArray()));
    }
    Page page = new Page(name);
    table.draw(page, 0);
    page.freeze(1, 0);
    return page.finish();
  }
}
