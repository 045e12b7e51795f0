package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.words.Words;

/** The line under a total, which changes when the plan no longer fits its workbook. */
final class StatusLine {
  private StatusLine() {}

  /** {@code inputsChanged} and {@code edited} are formulas that turn true. */
  static void draw(
      Page page,
      int row,
      String status,
      boolean proven,
      String inputsChanged,
      String edited,
      Words words) {
    String formula =
        "IF(%s,%s,IF(IFERROR(%s,TRUE),%s,%s))"
            .formatted(
                inputsChanged,
                A1.string(words.say("plan.outOfDate")),
                edited,
                A1.string(words.say(proven ? "plan.edited" : "plan.editedUnproven")),
                A1.string(status));
    page.paragraph(row, status, formula, proven ? Theme.GOOD : Theme.WARNING.inBold());
    Area cell = Area.cell(row, 0);
    page.alert(cell, cell.absolute() + "<>" + A1.string(status));
  }
}
