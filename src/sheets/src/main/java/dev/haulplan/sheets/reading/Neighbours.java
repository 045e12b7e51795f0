package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.TableSurvey;
import dev.haulplan.sheets.words.Message;
import java.util.List;
import java.util.stream.Stream;

/** Asks about problems that are solved apart, but may be parts of one, or not meant at all. */
final class Neighbours {
  private static final int MOST_COMPARED = 40;

  /** A problem as it was found. */
  record Found(TableGroup group, Ledger ledger, Reading reading) {}

  private Neighbours() {}

  static List<Question> questions(Found own, List<Found> all, Surveyed workbook) {
    Doubts doubts = new Doubts(workbook.answers());
    for (Found other : all.subList(0, Math.min(all.size(), MOST_COMPARED))) {
      if (!other.equals(own) && !other.group.legs.isEmpty() && !own.group.legs.isEmpty()) {
        compare(own, other, doubts, workbook.axes().subject(Axis.PRODUCT));
      }
    }
    AnswerBook.Subject hidden = hiddenSheet(own.reading.sheet());
    if (workbook.book().sheet(hidden.sheet()).filter(Sheet::hidden).isPresent()
        && workbook.answers().to(hidden).isEmpty()
        && !own.ledger.bindings.isEmpty()) {
      doubts
          .about(hidden, own.ledger.main().range(), Message.of("ask.hidden", hidden.sheet()))
          .orLeaveOut()
          .option(AnswerBook.YES, Message.of("option.solveIt"))
          .confirm();
    }
    for (Range block : workbook.survey().passedOver().stream().limit(1).toList()) {
      AnswerBook.Subject subject = new AnswerBook.Subject(block.sheet(), "further blocks");
      if (workbook.answers().to(subject).isEmpty()) {
        doubts
            .about(subject, block, Message.of("ask.tooManyBlocks", TableSurvey.MOST_BLOCKS, block))
            .orLeaveOut()
            .confirm();
      }
    }
    return doubts.questions();
  }

  static AnswerBook.Subject hiddenSheet(String sheet) {
    return new AnswerBook.Subject(sheet, "hidden sheet");
  }

  private static void compare(Found own, Found other, Doubts doubts, AnswerBook.Subject products) {
    Routes leg = own.group.legs.get(0);
    Routes its = other.group.legs.get(0);
    Range otherCosts = its.main().range();
    if (other.reading.isPartial()) {
      Column unread = its.main();
      if (leg.touches(its)
          && !own.group.tables.contains(its.table())
          && leg.from().isWords()
          && !leg.from().keys().stream().allMatch(NumberText::isNumber)
          && doubts.answers.to(doubts.answers.subjectOf(unread)).isEmpty()) {
        doubts
            .about(unread, Message.of("ask.secondTable", Doubts.name(unread)))
            .orLeaveOut()
            .confirm();
      }
      return;
    }
    boolean twins =
        doubts.answers.to(products).isEmpty()
            && !TwinTables.among(List.of(leg.table(), its.table())).isEmpty();
    for (Binding binding : own.ledger.bindings) {
      AnswerBook.Subject subject = doubts.answers.subjectOf(binding.column()).about("shared");
      if (binding.input().measure() == Measure.QUANTITY
          && binding.input() != Input.CURRENT
          && doubts.answers.to(subject).isEmpty()
          && other.ledger.has(binding.column(), Ledger.Use.BOUND)) {
        Doubts.Draft question =
            doubts
                .about(
                    subject,
                    binding.column().range(),
                    Message.of("ask.shared", Doubts.name(binding.column()), otherCosts))
                .option("apart", Message.of("option.apart"));
        (twins
                ? question.option(products.answer(AnswerBook.YES), Message.of("option.asProducts"))
                : question)
            .confirm();
      }
    }
    AnswerBook.Subject apart = doubts.answers.subjectOf(leg.main()).about("product");
    if (twins
        && doubts.questions().isEmpty()
        && doubts.answers.to(apart).isEmpty()
        && Stream.concat(leg.table().titles().stream(), Stream.of(leg.table().sheet()))
            .anyMatch(text -> Caption.of(text).says(Cue.PRODUCT))) {
      doubts
          .about(
              apart,
              leg.main().range(),
              Message.of("ask.productsApart", leg.main().range(), otherCosts))
          .option(products.answer(AnswerBook.YES), Message.of("option.asProducts"))
          .option("apart", Message.of("option.apart"))
          .confirm();
    }
    AnswerBook.Subject stages = doubts.answers.subjectOf(leg.main()).about("stages");
    boolean chained =
        !leg.runsWith(its)
            && (Joins.join(leg.to(), its.from()) || Joins.join(its.to(), leg.from()))
            && leg.to().isWords()
            && leg.from().isWords();
    if (chained && doubts.answers.to(stages).isEmpty()) {
      doubts
          .about(stages, otherCosts, Message.of("ask.stages", leg.main().range(), otherCosts))
          .option("apart", Message.of("option.apart"))
          .confirm();
    }
  }
}
