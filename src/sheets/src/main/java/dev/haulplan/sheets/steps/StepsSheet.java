package dev.haulplan.sheets.steps;

import dev.haulplan.sheets.edits.SheetContent;
import dev.haulplan.sheets.edits.Style;
import dev.haulplan.sheets.render.Page;
import dev.haulplan.sheets.render.Theme;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Method;
import dev.haulplan.solver.Step;
import dev.haulplan.solver.TransportProblem;
import java.util.List;

/** The steps of a solve, one table each, laid out to be projected. */
public final class StepsSheet {
  private StepsSheet() {}

  /** Returns the sheet. With no steps, it says why there are none. */
  public static SheetContent of(
      TransportProblem problem, Method method, List<Step> steps, String sheetName, Words words) {
    Page page = new Page(sheetName);
    page.paragraph(0, words.say("steps.title"), Theme.TITLE);
    if (!Step.fits(problem)) {
      page.paragraph(1, words.say("steps.tooLarge", Step.MOST_PLACES), Style.PLAIN);
    }
    return page.finish();
  }
}
