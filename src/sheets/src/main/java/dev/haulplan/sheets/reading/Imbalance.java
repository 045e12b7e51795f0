package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;

/** Asks what matters only because the supply and the demand are far apart. */
final class Imbalance {
  /** Totals that differ by such a factor are more likely in two units. */
  private static final int FAR_TOO_LITTLE = 20;

  private static final int FAR_TOO_MUCH = 500;

  private Imbalance() {}

  static void check(Ledger ledger, Doubts doubts) {
    if (ledger.of(Input.SUPPLY).size() != 1 || ledger.of(Input.DEMAND).size() != 1) {
      return;
    }
    Field supply = ledger.of(Input.SUPPLY).get(0).field();
    Field demand = ledger.of(Input.DEMAND).get(0).field();
    if (supply.repeatsOnRoutes()
        || demand.repeatsOnRoutes()
        || doubts.questions().stream()
            .anyMatch(question -> question.text().key().equals("ask.factor"))
        || doubts.warnings.stream()
            .anyMatch(warning -> warning.key().equals("warning.converted"))) {
      return;
    }
    double cover = supply.column().values().sum() / demand.column().values().sum();
    boolean oneUnit = hasUnit(supply) != hasUnit(demand);
    if (cover > 0
        && ((cover * FAR_TOO_LITTLE < 1 && !(hasUnit(supply) && hasUnit(demand)))
            || (cover > FAR_TOO_MUCH && oneUnit))) {
      askAboutUnit(hasUnit(demand) ? supply : demand, hasUnit(demand) ? demand : supply, doubts);
    }
    if (cover < 1 && !ledger.has(Input.PRIORITY)) {
      askAboutTiers(demand, ledger, doubts);
    }
  }

  private static boolean hasUnit(Field amounts) {
    return amounts.heading().units().listedGoods().isPresent();
  }

  private static void askAboutUnit(Field bare, Field other, Doubts doubts) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(bare.column()).about("unit");
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              bare.column().range(),
              Message.of(
                  "ask.bareUnit",
                  Doubts.nameWithValues(bare.column()),
                  Doubts.nameWithValues(other.column())))
          .option(AnswerBook.YES, Message.of("option.yes"))
          .confirm();
    }
  }

  /** Words such as "High" and "Low" may be priorities, whatever their heading. */
  private static void askAboutTiers(Field demand, Ledger ledger, Doubts doubts) {
    Column key = demand.place();
    for (Column column : demand.table().columns()) {
      if (key != null
          && column != key
          && column.isWords()
          && !Caption.of(column.heading()).says(Input.PRIORITY)
          && Tiers.lookLike(column)
          && column.dependsOn(key)) {
        AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("priorities");
        if (doubts.answers.says(subject, AnswerBook.YES)) {
          ledger.bind(
              Input.PRIORITY,
              Field.ofPlaces(column, key, demand.sides()),
              Binding.Evidence.PLANNER);
          return;
        }
        if (doubts.answers.to(subject).isEmpty()) {
          doubts
              .about(
                  subject,
                  column.range(),
                  Message.of("ask.mayBeTiers", Doubts.nameWithValues(column)))
              .option(AnswerBook.YES, Message.of("option.yes"))
              .orLeaveOut()
              .confirm();
        }
      }
    }
  }
}
