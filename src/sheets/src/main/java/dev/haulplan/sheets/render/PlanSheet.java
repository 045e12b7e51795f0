package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.edits.SheetContent;
import dev.haulplan.sheets.edits.Style;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The Plan sheet: totals, status and warnings on top, then the plan, then notes. */
final class PlanSheet {
  /** The part below the headline. Its formulas feed the totals. */
  interface Body {
    /** Draws what shows, from row {@code top} on, and returns the first row below it. */
    int draw(int top);

    /** Draws what the formulas need in hidden rows, and returns the first row below it. */
    int drawHidden(int top);

    String shippingFormula();

    /** Returns the cells of what each place has left or lacks. */
    Area gaps(ShownPlan.Side side);
  }

  private record Line(String key, String formula, BigDecimal value) {}

  private final ShownPlan shown;
  private final Words words;
  private final Page page;
  private final Body body;
  private int hiddenRow;

  private PlanSheet(ShownPlan shown, String name, String shipmentsSheet) {
    this.shown = shown;
    words = shown.words;
    page = new Page(name);
    body =
        PlanTable.fits(shown)
            ? new PlanTable(shown, page)
            : new PlaceLists(shown, page, shipmentsSheet);
  }

  static SheetContent of(Book book, ShownPlan shown, String name, String shipmentsSheet) {
    return new PlanSheet(shown, name, shipmentsSheet).draw(book);
  }

  private SheetContent draw(Book book) {
    int parts =
        1
            + (shown.sources.hasGapCosts() ? 1 : 0)
            + (shown.destinations.hasGapCosts() ? 1 : 0)
            + Math.abs(constant().signum());
    int statusRow = parts == 1 ? 2 : 2 + parts;
    page.paragraph(0, words.say("plan.title"), Theme.TITLE);
    int row = drawWarnings(page, statusRow + 1, shown.report, words);
    row = body.draw(row + 1);
    page.paragraph(
        row++,
        words.say(shown.isProfit() ? "plan.potentialsProfit" : "plan.potentials"),
        Theme.NOTE);
    Model.Origin origin = shown.report.model().origin();
    if (origin != null) {
      page.paragraph(row++, words.say(origin.summary()), Theme.NOTE);
    }
    page.hideFrom(row + 1);
    page.text(row + 1, 0, words.say("plan.hidden"), Theme.NOTE);
    hiddenRow = body.drawHidden(row + 2);
    drawTotals();
    String inputsChanged =
        origin == null ? "FALSE" : InputWatch.draw(book, origin.inputs(), page, hiddenRow);
    drawStatus(statusRow, inputsChanged);
    return page.finish();
  }

  /** Returns the first row below them. */
  static int drawWarnings(Page page, int top, Report report, Words words) {
    int row = top;
    for (Message warning : report.warnings()) {
      page.paragraph(row++, words.say("plan.warning", warning), Theme.WARNING);
    }
    return row;
  }

  private void drawTotals() {
    List<Line> lines = new ArrayList<>();
    lines.add(
        new Line(
            shown.isProfit() ? "plan.routeProfit" : "plan.shipping",
            body.shippingFormula(),
            shown.plan.shippingTotal()));
    addGapCosts(lines, shown.sources, "plan.storage", shown.plan.storageTotal());
    addGapCosts(lines, shown.destinations, "plan.penalties", shown.plan.penaltyTotal());
    if (constant().signum() != 0) {
      lines.add(new Line("plan.constant", constant().toString(), constant()));
    }
    String total = lines.get(0).formula;
    if (lines.size() > 1) {
      total = "SUM(" + Area.sized(2, 1, lines.size(), 1) + ")";
      for (int k = 0; k < lines.size(); k++) {
        page.text(2 + k, 0, words.say(lines.get(k).key), Style.PLAIN);
        page.formula(2 + k, 1, lines.get(k).formula, lines.get(k).value, money(Style.PLAIN));
      }
    }
    page.text(
        1, 0, words.say(shown.isProfit() ? "plan.totalProfit" : "plan.totalCost"), Theme.TOTAL);
    page.formula(1, 1, total, shown.report.objective().orElseThrow(), money(Theme.TOTAL));
  }

  private void addGapCosts(List<Line> lines, ShownPlan.Side side, String key, BigDecimal total) {
    if (!side.hasGapCosts()) {
      return;
    }
    Area gaps = body.gaps(side);
    Area rates = Area.sized(hiddenRow, 1, gaps.rows(), gaps.columns());
    for (int k = 0; k < side.places().size(); k++) {
      page.number(
          hiddenRow + k % gaps.rows(),
          1 + k / gaps.rows(),
          side.places().get(k).gapCost(),
          Style.PLAIN);
    }
    hiddenRow = rates.bottom() + 1;
    String formula = "SUMPRODUCT(" + gaps + "," + rates + ")";
    lines.add(
        shown.isProfit()
            ? new Line(key, "-" + formula, total.negate())
            : new Line(key, formula, total));
  }

  private void drawStatus(int row, String inputsChanged) {
    BigDecimal objective = shown.report.objective().orElseThrow();
    // A spreadsheet adds in floating point, and large costs of both signs may cancel.
    BigDecimal slack =
        shown.loads.stream()
            .map(load -> load.cost().abs())
            .reduce(objective.abs().add(BigDecimal.ONE), BigDecimal::add)
            .movePointLeft(10);
    String edited =
        "ABS(B2-("
            + objective.doubleValue()
            + "))>"
            + slack.round(new MathContext(2)).doubleValue();
    String proven = words.say(shown.isProfit() ? "plan.provenProfit" : "plan.proven");
    String formula =
        "IF(%s,%s,IF(IFERROR(%s,TRUE),%s,%s))"
            .formatted(
                inputsChanged,
                A1.string(words.say("plan.outOfDate")),
                edited,
                A1.string(words.say("plan.edited")),
                A1.string(proven));
    page.paragraph(row, proven, formula, Theme.GOOD);
    Area status = Area.cell(row, 0);
    page.alert(status, status.absolute() + "<>" + A1.string(proven));
  }

  private BigDecimal constant() {
    return shown.report.model().constant();
  }

  private Style money(Style style) {
    return style.aligned(Style.Align.RIGHT).formatted(shown.totals.code());
  }
}
