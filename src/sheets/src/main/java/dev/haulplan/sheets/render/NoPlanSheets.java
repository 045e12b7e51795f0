package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.AnalysisWording;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.solve.LimitChange;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.sheets.solve.SmallestRepair;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the result sheets say when they have nothing to show, so that no earlier result looks
 * current.
 */
final class NoPlanSheets {
  private static final int MOST_CHANGES = 30;

  private NoPlanSheets() {}

  static SheetContent plan(Report.Answered report, String name, TypedFigures typed, Words words) {
    Page page = new Page(name);
    page.paragraph(0, words.say("noPlan.title"), Theme.TITLE.colored(Style.ALERT_COLOR));
    page.paragraph(1, words.say(report.message()), Theme.BAD);
    int row = QuestionLines.draw(page, 2, report.questions(), words);
    row = PlanHeadline.drawWarnings(page, row, report, words) + 1;
    SmallestRepair repair = report.extras().repair();
    if (repair != null) {
      List<Message> changes =
          repair.changes().stream().map(one -> AnalysisWording.of(report.model(), one)).toList();
      row =
          drawChanges(
              page,
              row,
              Message.of("repair.title", Digits.forReading(repair.total())),
              changes,
              words);
      row = drawPartial(page, row + 1, report.model(), repair, words) + 1;
    }
    if (report.solution() instanceof NoPlan none) {
      row = drawGeneral(page, row, none, words);
    }
    Origin origin = report.model().origin();
    if (origin != null) {
      page.paragraph(row, words.say(origin.summary()), Theme.NOTE);
    }
    typed.draw(page, row + 2, words);
    return page.finish();
  }

  static SheetContent note(String name, Message text, Words words) {
    Page page = new Page(name);
    page.paragraph(0, words.say(text), Theme.BAD);
    return page.finish();
  }

  /** Lists in full what the message has room to name only in part. */
  private static int drawGeneral(Page page, int top, NoPlan none, Words words) {
    int row =
        none.changes().isEmpty()
            ? top
            : drawChanges(page, top, Message.of("repair.whatToChange"), none.wordedChanges(), words)
                + 1;
    Map<Integer, BigDecimal> unmet = new HashMap<>();
    none.undone().stream()
        .filter(LimitChange::isOfDemand)
        .forEach(change -> unmet.merge(change.limit().index(), change.amount(), BigDecimal::add));
    return ChainTables.shortages(none.chain(), unmet, "repair.otherwiseShort", words)
        .map(section -> section.draw(page, row, words))
        .orElse(row);
  }

  private static int drawChanges(
      Page page, int top, Message title, List<Message> changes, Words words) {
    int row = top;
    page.paragraph(row++, words.say(title), Theme.SECTION);
    for (Object change : Message.some(changes, MOST_CHANGES)) {
      page.paragraph(row++, words.say("repair.item", change), Style.PLAIN);
    }
    return row;
  }

  private static int drawPartial(
      Page page, int top, SupplyChain model, SmallestRepair repair, Words words) {
    page.paragraph(top, words.say("partial.title"), Theme.SECTION);
    page.paragraph(
        top + 1,
        words.say(
            model.isProfit() ? "partial.noteProfit" : "partial.note",
            Digits.forReading(repair.delivered()),
            Digits.forReading(repair.partialCost())),
        Theme.WARNING);
    ListTable loads =
        RouteColumns.table(model, words)
            .quantities("heading.quantity")
            .money(model.isProfit() ? "heading.unitProfit" : "heading.unitCost");
    repair
        .partial()
        .forEach(
            load ->
                loads.row(RouteColumns.row(model, load.way(), load.quantity(), load.unitCost())));
    ListTable missing =
        new ListTable(words, model.look())
            .texts("heading.place")
            .quantities("heading.leftOver", "heading.short");
    List<Integer> lacking =
        IntStream.range(0, model.placeCount())
            .filter(place -> repair.missing().get(place).signum() > 0)
            .boxed()
            .toList();
    for (int place : lacking) {
      BigDecimal gap = repair.missing().get(place);
      boolean source = model.produces(place);
      missing.row(model.name(place), source ? gap : null, source ? null : gap);
    }
    int row = lacking.isEmpty() ? top + 2 : missing.draw(page, top + 3);
    return repair.partial().isEmpty() ? row : loads.draw(page, row + 1);
  }
}
