package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.AnalysisWording;
import dev.haulplan.sheets.report.RouteChange;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.SavingOnToday;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.util.List;

/**
 * Today's plan beside the best one: the saving, the limits that it breaks, and the routes that
 * change.
 */
final class SavingsSheet {
  private static final int MOST_BREACHES = 50;

  private SavingsSheet() {}

  static SheetContent of(String name, FeasiblePlan plan, SavingOnToday saving, Words words) {
    SupplyChain model = plan.chain();

    Page page = new Page(name);
    page.paragraph(0, words.say("saving.title"), Theme.TITLE);
    page.paragraph(
        1,
        words.say(AnalysisWording.of(model, saving)),
        saving.feasible() ? Theme.GOOD : Theme.WARNING);
    ListTable totals =
        new ListTable(words, model.look())
            .money(
                "heading.today",
                "heading.best",
                model.isProfit() ? "heading.gain" : "heading.saving");
    totals.row(saving.objective(), plan.objective(), saving.saving());
    int row = totals.draw(page, 3) + 1;
    if (!saving.feasible()) {
      page.paragraph(row++, words.say("saving.breaches"), Theme.SECTION);
      for (Object breach : Message.some(saving.breaches(), MOST_BREACHES)) {
        page.paragraph(row++, words.say("repair.item", breach), Theme.BAD);
      }
      row++;
    }
    List<RouteChange> changes = RouteChange.between(saving.current(), plan.routes());
    if (!changes.isEmpty()) {
      ListTable routes =
          RouteColumns.table(model, words)
              .quantities("heading.today", "heading.best", "heading.change");
      changes.forEach(
          change ->
              routes.row(
                  RouteColumns.row(
                      model, change.way(), change.before(), change.after(), change.difference())));
      row = routes.drawSection(page, row, "saving.changes");
    }
    page.paragraph(
        row,
        words.say(
            changes.isEmpty()
                ? "saving.noChanges"
                : plan instanceof ChainPlan ? "saving.inAll" : "saving.least"),
        Theme.NOTE);
    return page.finish();
  }
}
