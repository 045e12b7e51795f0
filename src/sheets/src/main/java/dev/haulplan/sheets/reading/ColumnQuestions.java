package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Asks what a column is, offering the inputs that it could be. */
final class ColumnQuestions {
  private static final int MOST_OPTIONS = 7;

  /** What a column that nothing explains most often turns out to be. */
  private static final List<Input> USUAL =
      List.of(
          Input.RESERVED,
          Input.DELIVERED,
          Input.SURCHARGE,
          Input.CAPACITY,
          Input.DISTANCE_RATE,
          Input.SOURCE_COST,
          Input.THROUGHPUT,
          Input.HANDLING_COST,
          Input.MINIMUM,
          Input.SUPPLY_MINIMUM,
          Input.SHORTAGE_PENALTY,
          Input.CURRENT);

  private final Ledger ledger;
  private final Doubts doubts;

  private final ChainRoles roles;

  ColumnQuestions(Ledger ledger, Doubts doubts, ChainRoles roles) {
    this.roles = roles;
    this.ledger = ledger;
    this.doubts = doubts;
  }

  void ask(Field field, boolean mayBlock) {
    Column column = field.column();
    Caption caption = field.caption();
    ledger.note(column, Ledger.Use.ASKED);
    boolean fixed = caption.says(Cue.LUMP_SUM) || field.measure() == Measure.LUMP_SUM;
    boolean stray = field.table().isMatrix() && field.routes() == null;
    if (fixed || caption.saysAny(Cue.COMPLICATION, Input.PRIORITY) || stray) {
      String key =
          stray
              ? "ask.stray"
              : fixed
                  ? "ask.fixedCosts"
                  : caption.says(Input.PRIORITY) ? "ask.priority" : "ask.beyond";
      boolean harmless = caption.says(Input.PRIORITY) && total(Input.SUPPLY) >= total(Input.DEMAND);
      boolean sure =
          stray
              ? field.measure() == Measure.QUANTITY
              : !field.isFigure() && (!fixed || caption.saysAny(Cue.LUMP_SUM, Input.COST));
      Doubts.Draft question = doubts.about(column, Message.of(key, Doubts.nameWithValues(column)));
      Stream.concat(
              roles.optionsFor(field).stream().limit(3),
              Stream.of(Input.SUPPLY)
                  .filter(input -> Hint.OPENING.isIn(field) && FurtherRoles.fits(input, field)))
          .forEach(
              input ->
                  question.option(
                      (input == Input.SUPPLY ? AnswerBook.ALSO : "") + input.field(),
                      Message.of(
                          input == Input.SUPPLY ? "option.addTo" : "option.useAs", input.title())));
      question
          .option(AnswerBook.LEAVE_OUT, Message.of("option.planWithout"))
          .ask(mayBlock && sure && !harmless);
      return;
    }
    Doubts.Draft question =
        doubts.about(column, Message.of("ask.unused", Doubts.nameWithValues(column)));
    List<Input> inputs = optionsFor(field);
    boolean likelyInput =
        !inputs.isEmpty()
            && field.measure() != null
            && !caption.says(Cue.FORMER)
            && inputs.get(0).measure() == field.measure()
            && !Choices.CORE.contains(inputs.get(0));
    for (Input input : inputs) {
      if (input == inputs.get(0) && !likelyInput) {
        question.orLeaveOut();
      }
      question.option(input.field(), optionText(input));
      if (Choices.CORE.contains(input)
          && ledger.of(input).stream()
              .anyMatch(
                  binding -> binding.field().table() != field.table() || input != Input.COST)) {
        question.option(
            AnswerBook.ALSO + input.field(),
            Message.of(input == Input.COST ? "option.moreRoutes" : "option.addTo", input.title()));
      }
      if (input == inputs.get(0) && likelyInput) {
        question.orLeaveOut();
      }
    }
    (inputs.isEmpty() ? question.orLeaveOut() : question).confirm();
  }

  private double total(Input amount) {
    return ledger.of(amount).stream().flatMapToDouble(binding -> binding.column().values()).sum();
  }

  private List<Input> optionsFor(Field field) {
    boolean distances =
        ledger.of(Input.COST).stream()
            .anyMatch(
                cost ->
                    cost.field().measure() == Measure.DISTANCE || cost.field().measure() == null);
    Stream<Input> usual =
        USUAL.stream()
            .filter(input -> input.per() != Input.Per.NODE || field.sides().contains(Side.HUB))
            .filter(input -> input != Input.DISTANCE_RATE || (distances && field.routes() == null))
            .filter(input -> input != Input.SURCHARGE || field.place() == null);
    Stream<Input> byMeasure =
        Arrays.stream(Input.values())
            .filter(
                input ->
                    input.measure() == field.measure()
                        && input.isWorkedIn()
                        && field.measure() != Measure.PRICE
                        && field.measure() != Measure.QUANTITY);
    List<Input> core =
        Choices.CORE.stream().filter(input -> FurtherRoles.fits(input, field)).toList();
    List<Input> further =
        Stream.of(
                FurtherRoles.suggested(field).stream().filter(input -> input != Input.PLAN),
                usual,
                byMeasure)
            .flatMap(inputs -> inputs)
            .filter(
                input ->
                    FurtherRoles.fits(input, field)
                        || (input == Input.DISTANCE_RATE
                            && field.measure() == Measure.PRICE
                            && field.reaches(input)))
            .distinct()
            .limit(MOST_OPTIONS - 2 - core.size())
            .toList();
    boolean rival =
        core.stream().anyMatch(field.caption()::says)
            && further.stream().noneMatch(field.caption()::says)
            && field.caption().otherWords() == 0;
    List<Input> general = roles.optionsFor(field).stream().limit(3).toList();
    return Stream.of(
            rival ? core : further.stream().limit(1).toList(),
            roles.isGeneral() ? general : List.<Input>of(),
            core,
            further,
            general)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static Message optionText(Input input) {
    return input
        .adjusts()
        .map(
            target ->
                Message.of(
                    input.per() == Input.Per.ROUTE
                        ? "option.addTo"
                        : input.per() == Input.Per.SOURCE ? "option.keepBack" : "option.takeOff",
                    target.title()))
        .orElse(Message.of("option.useAs", input.title()));
  }
}
