package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.report.AnalysisWording;
import dev.haulplan.sheets.report.OutcomeWording;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The top of a Plan sheet: the total and its parts, the status, the questions and the warnings. */
final class PlanHeadline {
  /** A part of the total. One without a formula is a plain number. */
  record Line(String key, @Nullable String formula, BigDecimal value) {}

  /** As wide as the narrowest Plan sheet. */
  private static final int PICTURE_WIDTH = 560;

  private final Page page;
  private final Report.Answered report;
  private final Words words;
  private final FeasiblePlan plan;
  private final NumberStyle totals;
  private final int statusRow;
  private final List<String> editedTests = new ArrayList<>();

  /** {@code parts} is how many lines the total will have, besides a constant. */
  PlanHeadline(
      Page page,
      Report.Answered report,
      FeasiblePlan plan,
      Words words,
      NumberStyle totals,
      int parts) {
    this.page = page;
    this.report = report;
    this.plan = plan;
    this.words = words;
    this.totals = totals;
    page.widen(1, Page.widthFor(plan.objective(), money(Theme.TOTAL)));
    int lines = parts + Math.abs(report.model().constant().signum());
    statusRow = lines == 1 ? 2 : 2 + lines;
  }

  /** Returns the first row below them. */
  static int drawWarnings(Page page, int top, Report report, Words words) {
    int row = top;
    for (Message warning : report.warnings()) {
      page.paragraph(row++, words.say("plan.warning", warning), Theme.WARNING);
    }
    return row;
  }

  /** Draws what needs no formula, and returns the row where the plan may start. */
  int start(Message title, List<Message> remarks) {
    page.paragraph(0, words.say(title), Theme.TITLE);
    int row = QuestionLines.draw(page, statusRow + 1, report.questions(), words);
    for (List<Message> lines : List.of(AnalysisWording.savings(report), remarks)) {
      for (Message line : lines) {
        page.paragraph(row++, words.say(line), Style.PLAIN);
      }
    }
    return drawWarnings(page, row, report, words) + 1;
  }

  /** Draws the notes below the plan, and returns the first of the hidden rows that are free. */
  int notes(int top, Message first) {
    int row = top;
    page.paragraph(row++, words.say(first), Theme.NOTE);
    Origin origin = report.model().origin();
    if (origin != null) {
      page.paragraph(row++, words.say(origin.summary()), Theme.NOTE);
    }
    if (report.extras().picture()) {
      row = drawPicture(row + 1);
    }
    page.hideFrom(row + 1);
    page.text(row + 1, 0, words.say("plan.hidden"), Theme.NOTE);
    return row + 2;
  }

  /**
   * Adds a formula that is true once the plan has been typed over, where the total would not tell.
   */
  void editedIf(String formula) {
    editedTests.add(formula);
  }

  /** Draws the totals and the status, with what the status needs from {@code hiddenRow} on. */
  void finish(Book book, List<Line> parts, int hiddenRow) {
    List<Line> lines = new ArrayList<>(parts);
    BigDecimal constant = report.model().constant();
    if (constant.signum() != 0) {
      lines.add(new Line("plan.constant", constant.toString(), constant));
    }
    String total = lines.get(0).formula;
    if (lines.size() > 1) {
      total = "SUM(" + Area.sized(2, 1, lines.size(), 1) + ")";
      for (int k = 0; k < lines.size(); k++) {
        page.text(2 + k, 0, words.say(lines.get(k).key), Style.PLAIN);
        drawMoney(2 + k, lines.get(k).formula, lines.get(k).value, Style.PLAIN);
      }
    }
    page.text(
        1,
        0,
        words.say(report.model().isProfit() ? "plan.totalProfit" : "plan.totalCost"),
        Theme.TOTAL);
    drawMoney(1, total, plan.objective(), Theme.TOTAL);
    Origin origin = report.model().origin();
    drawStatus(origin == null ? "FALSE" : InputWatch.draw(book, origin.inputs(), page, hiddenRow));
  }

  private void drawMoney(int row, @Nullable String formula, BigDecimal value, Style style) {
    if (formula == null) {
      page.number(row, 1, value, money(style));
    } else {
      page.formula(row, 1, formula, value, money(style));
    }
  }

  private int drawPicture(int top) {
    Optional<Picture> picture = Picture.of(plan, words, PICTURE_WIDTH);
    Optional<byte[]> png = picture.flatMap(Picture::png);
    if (picture.isPresent() && png.isEmpty()) {
      page.paragraph(top, words.say("picture.noFonts"), Theme.WARNING);
    }
    // The picture covers this line wherever it can be shown.
    png.ifPresent(unused -> page.paragraph(top, words.say("picture.notHere"), Theme.NOTE));
    return png.map(bytes -> page.picture(top, picture.orElseThrow(), bytes)).orElse(top + 1);
  }

  private void drawStatus(String inputsChanged) {
    BigDecimal objective = plan.objective();

    // A spreadsheet adds in floating point, and large costs of both signs may cancel.
    BigDecimal slack =
        plan.routes().stream()
            .map(sent -> sent.cost().abs())
            .reduce(objective.abs().add(BigDecimal.ONE), BigDecimal::add)
            .movePointLeft(10);
    String edited =
        "ABS(B2-("
            + objective.doubleValue()
            + "))>"
            + slack.round(new MathContext(2)).doubleValue();
    if (!editedTests.isEmpty()) {
      edited = "OR(" + edited + "," + String.join(",", editedTests) + ")";
    }
    StatusLine.draw(
        page,
        statusRow,
        words.say(OutcomeWording.status(plan, report.questions().size())),
        plan.isProven() && report.questions().isEmpty(),
        inputsChanged,
        edited,
        words);
  }

  private Style money(Style style) {
    return style.aligned(Style.Align.RIGHT).formatted(totals.code());
  }
}
