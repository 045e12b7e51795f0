package dev.haulplan.sheets.render;

import dev.haulplan.engine.ProgrammeSensitivity;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.report.ProgrammeWording;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.solve.ProgrammeOutcome;
import dev.haulplan.sheets.solve.ProgrammeOutcome.CellDecision;
import dev.haulplan.sheets.solve.ProgrammeOutcome.ConstraintStanding;
import dev.haulplan.sheets.solve.ProgrammeOutcome.UnitWorth;
import dev.haulplan.sheets.solvermodel.ModelLimit;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one result sheet of a saved model that is no flow. */
final class ProgrammeSheet {
  private static final int MOST_LISTED = 100_000;

  private final Report.Programmed report;
  private final SavedProgramme model;
  private final Words words;
  private final Page page;

  private ProgrammeSheet(Report.Programmed report, String name, Words words) {
    this.report = report;
    this.words = words;
    model = report.solved().model();
    page = new Page(name);
  }

  static SheetContent of(
      Book book, Report.Programmed report, String name, TypedFigures typed, Words words) {
    ProgrammeSheet sheet = new ProgrammeSheet(report, name, words);
    report
        .solved()
        .plan()
        .ifPresentOrElse(plan -> sheet.drawPlan(book, plan), () -> sheet.drawNoPlan(typed));
    return sheet.page.finish();
  }

  private void drawPlan(Book book, ProgrammeOutcome.Values plan) {
    page.paragraph(0, words.say("programme.title"), Theme.TITLE);
    Cell objective = model.program().objectiveCell();
    int statusRow = objective == null ? 1 : 2;
    if (objective != null) {
      String caption = model.labels().caption(objective);
      String theirs = objective.sheet().format(objective.row(), objective.column());
      page.text(1, 0, caption.isEmpty() ? words.say("programme.objective") : caption, Theme.TOTAL);
      page.number(
          1,
          1,
          plan.objective(),
          Theme.TOTAL
              .aligned(Style.Align.RIGHT)
              .formatted(NumberStyle.of(theirs, Stream.of(plan.objective()), 2).code()));
    }
    int row = QuestionLines.draw(page, statusRow + 1, report.questions(), words);
    row = PlanHeadline.drawWarnings(page, row, report, words) + 1;
    row =
        drawList(
            row,
            decisions(plan),
            plan.decisions().size(),
            plan.hasPrices() ? "programme.allDecisions" : "programme.decisions");
    if (plan.hasPrices()) {
      page.paragraph(row++, words.say("programme.decisionsNote"), Theme.NOTE);
    }
    row =
        drawList(
            row + 1,
            constraints(plan),
            plan.constraints().size(),
            plan.hasPrices() ? "programme.allConstraints" : "programme.constraints");
    if (plan.hasPrices()) {
      page.paragraph(row++, words.say("programme.constraintsNote"), Theme.NOTE);
    }
    page.paragraph(++row, words.say(model.summary()), Theme.NOTE);
    page.hideFrom(row + 2);
    page.text(row + 2, 0, words.say("plan.hidden"), Theme.NOTE);
    drawStatus(statusRow, plan, InputWatch.draw(book, model.watched(), page, row + 3));
  }

  private int drawList(int top, ListTable table, int count, String titleKey) {
    if (count == 0) {
      page.paragraph(top, words.say(titleKey), Theme.SECTION);
      page.paragraph(top + 1, words.say("programme.none"), Style.PLAIN);
      return top + 2;
    }
    int row = table.drawSection(page, top, titleKey);
    if (count > MOST_LISTED) {
      page.paragraph(row++, words.say("programme.cut", MOST_LISTED, count), Theme.NOTE);
    }
    return row;
  }

  private ListTable decisions(ProgrammeOutcome.Values plan) {
    ListTable table = table("programme.decision").plainNumbers("programme.value");
    if (plan.hasPrices()) {
      table.plainNumbers(
          "programme.weight", "programme.reducedCost", "heading.holdsFrom", "heading.holdsTo");
    }
    for (CellDecision decision : first(plan.decisions())) {
      List<@Nullable Object> cells = start(decision.cell(), decision.value());
      if (plan.hasPrices()) {
        cells.add(decision.weight());
        addWorth(cells, decision.worth());
      }
      table.row(cells.toArray());
    }
    return table;
  }

  private ListTable constraints(ProgrammeOutcome.Values plan) {
    ListTable table = constraintTable().plainNumbers("programme.value", "heading.limit");
    if (plan.hasPrices()) {
      table.plainNumbers("programme.shadowPrice", "programme.priceFrom", "programme.priceTo");
    }
    for (ConstraintStanding standing : first(plan.constraints())) {
      String rule = rule(standing.constraint());
      List<@Nullable Object> cells =
          start(
              standing.constraint().cell(),
              plan.hasPrices() && standing.binds() ? words.say("programme.binds", rule) : rule,
              standing.value(),
              standing.limit());
      if (plan.hasPrices()) {
        addWorth(cells, standing.worth());
      }
      table.row(cells.toArray());
    }
    return table;
  }

  private ListTable table(String headingKey) {
    return new ListTable(words, Look.PLAIN).texts(headingKey, "programme.cell");
  }

  private ListTable constraintTable() {
    return table("programme.constraintHeading").texts("programme.rule");
  }

  private List<@Nullable Object> start(Cell cell, @Nullable Object... more) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(model.labels().of(cell));
    cells.add(address(cell));
    cells.addAll(Arrays.asList(more));
    return cells;
  }

  private void addWorth(List<@Nullable Object> cells, @Nullable UnitWorth worth) {
    ProgrammeSensitivity.Interval holds = worth == null ? null : worth.holds();
    cells.add(worth == null ? null : worth.price());
    cells.add(holds == null ? null : end(holds.lowest()));
    cells.add(holds == null ? null : end(holds.highest()));
  }

  private Object end(@Nullable BigDecimal number) {
    return number != null ? number : words.say("worth.noEnd");
  }

  private String rule(ModelLimit limit) {
    String rule = words.say("programme." + Spelling.of(limit.rule()));
    return limit.limitCell() == null ? rule : rule + " " + address(limit.limitCell());
  }

  private String address(Cell cell) {
    return cell.sheet().name().equals(model.sheet())
        ? cell.range().area().toString()
        : cell.range().toString();
  }

  private static <T> List<T> first(List<T> items) {
    return items.subList(0, Math.min(items.size(), MOST_LISTED));
  }

  /** The status turns once an input changes, or their own objective no longer shows ours. */
  private void drawStatus(int row, ProgrammeOutcome.Values plan, String inputsChanged) {
    LinearProgram program = model.program();
    String edited = "FALSE";
    if (program.objectiveCell() != null && model.isWritable() && model.formulasAgree()) {
      BigDecimal slack =
          program.objective().sizeAt(plan.values()).add(BigDecimal.ONE).movePointLeft(8);
      edited =
          "ABS(%s-B2)>%s"
              .formatted(
                  program.objectiveRange().absolute(),
                  slack.round(new MathContext(2)).doubleValue());
    }
    StatusLine.draw(
        page,
        row,
        words.say(ProgrammeWording.standing(report.solved(), plan)),
        plan.isProven() && report.questions().isEmpty(),
        inputsChanged,
        edited,
        words);
  }

  private void drawNoPlan(TypedFigures typed) {
    page.paragraph(0, words.say("programme.noPlanTitle"), Theme.TITLE.colored(Style.ALERT_COLOR));
    page.paragraph(1, words.say(report.message()), Theme.BAD);
    int row = PlanHeadline.drawWarnings(page, 2, report, words) + 1;
    if (report.solved().outcome() instanceof ProgrammeOutcome.Conflicting none
        && !none.conflict().limits().isEmpty()) {
      List<ModelLimit> limits = none.conflict().limits();
      ListTable table = constraintTable().plainNumbers("heading.limit");
      for (ModelLimit limit : first(limits)) {
        table.row(start(limit.cell(), rule(limit), limit.fixedLimit().orElse(null)).toArray());
      }
      row = drawList(row, table, limits.size(), "programme.conflicting") + 1;
    }
    page.paragraph(row, words.say(model.summary()), Theme.NOTE);
    typed.draw(page, row + 2, words);
  }
}
