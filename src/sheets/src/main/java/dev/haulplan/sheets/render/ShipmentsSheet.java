package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.edits.SheetContent;
import dev.haulplan.sheets.edits.Style;
import dev.haulplan.sheets.words.Words;
import java.util.List;

/** One row for each used route and nothing else, so that it feeds a pivot table as it is. */
final class ShipmentsSheet {
  private static final int COST_COLUMN = 4;

  /** Keeps a centred heading clear of its filter button. */
  private static final int BUTTON_ROOM = 7;

  private ShipmentsSheet() {}

  static Area costs(ShownPlan shown) {
    return Area.sized(1, COST_COLUMN, Math.max(1, shown.loads.size()), 1);
  }

  static SheetContent of(ShownPlan shown, String name) {
    Words words = shown.words;
    Page page = new Page(name);
    List<String> headings =
        List.of(
            "heading.from",
            "heading.to",
            "heading.quantity",
            shown.isProfit() ? "heading.unitProfit" : "heading.unitCost",
            shown.isProfit() ? "heading.profit" : "heading.cost",
            "heading.atCapacity");
    for (int column = 0; column < headings.size(); column++) {
      String heading = words.say(headings.get(column));
      page.text(
          0,
          column,
          heading,
          column < 2 ? Theme.HEADING : Theme.HEADING.aligned(Style.Align.CENTER));
      page.widen(column, heading.length() + BUTTON_ROOM);
    }
    Style quantity = Theme.NUMBER.formatted(shown.quantities.code());
    Style price = Theme.NUMBER.formatted(shown.prices.code());
    Style total = Theme.NUMBER.formatted(shown.totals.code());
    Style mark = Theme.TEXT.aligned(Style.Align.CENTER);
    String yes = words.say("shipments.yes");
    String no = words.say("shipments.no");
    int row = 0;
    for (ShownPlan.Load load : shown.loads) {
      row++;
      page.text(row, 0, shown.problem.sources().get(load.source()).name(), Theme.TEXT);
      page.text(row, 1, shown.problem.destinations().get(load.destination()).name(), Theme.TEXT);
      page.number(row, 2, load.quantity(), quantity);
      page.number(row, 3, load.unitCost(), price);
      page.formula(
          row, COST_COLUMN, Area.cell(row, 2) + "*" + Area.cell(row, 3), load.cost(), total);
      page.text(row, 5, load.atCapacity() ? yes : no, mark);
    }
    page.freeze(1, 0);
    page.filter(Area.sized(0, 0, row + 1, headings.size()));
    return page.finish();
  }
}
