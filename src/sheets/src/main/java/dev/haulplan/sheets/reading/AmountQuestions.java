package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;

/**
 * Asks about single cells of a list of places: an amount that is unknown, missing, repeated or
 * contradicted.
 */
final class AmountQuestions {

  private static final String LATER = "later";
  private static final int MOST_DISAGREEMENTS = 3;

  private final Doubts doubts;
  private final Faults faults;
  private int disagreements;

  AmountQuestions(Doubts doubts, Faults faults) {
    this.doubts = doubts;
    this.faults = faults;
  }

  /** Returns whether the planner has yet to say what a sign such as "n/a" means. */
  boolean askAboutUnknown(Binding binding, int entry, String place) {
    Column column = binding.column();
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about(column.labels().get(entry));
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              column.cell(entry),
              Message.of(
                  "ask.unknownAmount",
                  Message.of("place.named", column.cell(entry), place),
                  column.labels().get(entry),
                  binding.input().title()))
          .option("0", Message.of("option.countAsZero"))
          .confirm();
    }
    return doubts.answers.to(subject).isEmpty();
  }

  /** The planner may say which of a place's different amounts holds, while both are there. */
  boolean laterHolds(Binding binding, int first, int entry, String place) {
    Column column = binding.column();
    AnswerBook.Subject subject =
        doubts
            .answers
            .subjectOf(column)
            .about(place + " " + column.labels().get(first) + " or " + column.labels().get(entry));
    if (doubts.answers.to(subject).isEmpty()) {
      faults.add(Message.of("routes.twoAmounts", column.cell(first), column.cell(entry), place));
      if (binding.field().repeatsOnRoutes() && disagreements++ < MOST_DISAGREEMENTS) {
        doubts
            .about(
                subject,
                column.cell(entry),
                Message.of("ask.whichAmount", binding.input().title(), place))
            .option(
                "first", Message.of("place.named", column.labels().get(first), column.cell(first)))
            .option(
                LATER, Message.of("place.named", column.labels().get(entry), column.cell(entry)))
            .block();
      }
    }
    return doubts.answers.says(subject, LATER);
  }

  void askAboutEmptyLine(Column column, int entry, String place) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("empty");
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              column.cell(entry),
              Message.of("ask.emptyLine", Message.of("place.named", column.cell(entry), place)))
          .option(AnswerBook.LEAVE_OUT, Message.of("option.skipEmpty"))
          .confirm();
    }
  }

  /** Returns whether a line that repeats an earlier one is a further amount. */
  boolean addsRepeats(Column column, int entry, String name, boolean mayAsk) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("repeats");
    Message place = Message.of("place.named", column.cell(entry), name);
    if (doubts.answers.to(subject).isEmpty() && mayAsk) {
      doubts
          .about(subject, column.cell(entry), Message.of("ask.repeats", place))
          .option("once", Message.of("option.once"))
          .option("add", Message.of("option.addUp"))
          .confirm();
    } else if (doubts.answers.to(subject).isEmpty()) {
      doubts.warnings.add(Message.of("warning.repeatedPlace", place));
    }
    return doubts.answers.says(subject, "add");
  }
}
