package dev.haulplan.sheets.render;

import dev.haulplan.sheets.edits.SheetContent;
import dev.haulplan.sheets.edits.Style;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;

/** What the result sheets say when there is no plan, so that no earlier one looks current. */
final class NoPlanSheets {
  private NoPlanSheets() {}

  static SheetContent plan(Report.Answered report, String name, Words words) {
    Page page = new Page(name);
    page.paragraph(0, words.say("noPlan.title"), Theme.TITLE.colored(Style.ALERT_COLOR));
    page.paragraph(1, words.say(report.message()), Theme.BAD);
    int row = PlanSheet.drawWarnings(page, 3, report, words);
    Model.Origin origin = report.model().origin();
    if (origin != null) {
      page.paragraph(
          report.warnings().isEmpty() ? row : row + 1, words.say(origin.summary()), Theme.NOTE);
    }
    return page.finish();
  }

  static SheetContent shipments(String name, String planSheet, Words words) {
    Page page = new Page(name);
    page.paragraph(0, words.say("noPlan.shipments", planSheet), Theme.BAD);
    return page.finish();
  }
}
