package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings what is for a week, a month or a year to the span of the plan's periods. */
final class Spans {

  private static final String CONVERT = "convert";
  private static final List<String> SPANS = List.of("week", "month", "year");
  private static final Set<Input> AT_ONE_TIME =
      EnumSet.of(Input.OPENING_STOCK, Input.STORAGE_LIMIT, Input.TRUCK_SIZE);
  private static final Map<String, Integer> IN_A_YEAR =
      Map.of("year", 1, "quarter", 4, "month", 12, "week", 52, "days", 364);

  private final Ledger ledger;
  private final Doubts doubts;
  private final Slices slices;
  private final Conversions conversions;
  private final Optional<Unit> span;

  Spans(Ledger ledger, Doubts doubts, Slices slices, Conversions conversions) {
    this.ledger = ledger;
    this.doubts = doubts;
    this.slices = slices;
    this.conversions = conversions;
    span =
        slices
            .calendar
            .span()
            .or(
                () ->
                    Stream.of(Input.DEMAND, Input.SUPPLY)
                        .flatMap(input -> ledger.of(input).stream())
                        .flatMap(binding -> spanOf(binding.field()).stream())
                        .findFirst());
  }

  void convert() {
    for (Binding binding : List.copyOf(ledger.bindings)) {
      Input input = binding.input();
      Units units = binding.field().heading().units();
      Optional<Unit> own = spanOf(binding.field());
      if (input == Input.SITE_COST && own.isEmpty()) {
        own = askForSpan(binding);
      }
      if (input == Input.TRANSIT) {
        convertTransit(
            binding, units.plain(Unit.Family.PERIOD).or(() -> units.plain(Unit.Family.DURATION)));
      } else if (own.isPresent()
          && (input == Input.SITE_COST
              || input == Input.FIXED_COST
              || input == Input.HOLDING_COST)) {
        convertMoney(binding, own.get());
      } else if (own.isPresent()
          && span.isPresent()
          && !own.equals(span)
          && units.period().isPresent()
          && !AT_ONE_TIME.contains(input)
          && (input.measure() == Measure.QUANTITY || input == Input.BALANCE)) {
        convertAmount(binding, own.get(), span.get());
      }
    }
  }

  /** Many languages join the span to the word: "Jahresmiete". */
  static Optional<Unit> spanOf(Field field) {
    return field
        .heading()
        .units()
        .period()
        .or(
            () ->
                Hint.YEARLY.isIn(field)
                    ? Unit.of("year")
                    : Hint.MONTHLY.isIn(field)
                        ? Unit.of("month")
                        : Hint.WEEKLY.isIn(field) ? Unit.of("week") : Optional.empty());
  }

  /**
   * A rent that names no span is for the whole plan. Over several periods, or under words that we
   * do not know, that is a guess.
   */
  private Optional<Unit> askForSpan(Binding rent) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(rent.column()).about("for");
    boolean doubtful =
        slices.periods.size() > 1 || (span.isPresent() && rent.field().caption().otherWords() > 0);
    if (doubtful && doubts.answers.to(subject).isEmpty()) {
      Doubts.Draft question =
          doubts
              .about(
                  subject,
                  rent.column().range(),
                  Message.of("ask.rentSpan", Doubts.name(rent.column())))
              .option("plan", Message.of("option.yes"));
      SPANS.forEach(name -> question.option(name, Message.of("option.costFor", name)));
      question.confirm();
    }
    return doubts.answers.to(subject).filter(SPANS::contains).flatMap(Unit::of);
  }

  /** A site is paid for over all the periods, and a route or a stock in each. */
  private void convertMoney(Binding binding, Unit own) {
    Column column = binding.column();
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("span");
    Optional<Unit> base = span.or(() -> doubts.answers.to(subject).flatMap(Unit::of));
    if (base.isEmpty() && doubts.answers.to(subject).isEmpty()) {
      Doubts.Draft question =
          doubts
              .about(
                  subject,
                  column.range(),
                  Message.of("ask.span", Doubts.name(column), own.singular()))
              .option(own.name(), Message.of("option.yes"));
      SPANS.stream()
          .filter(name -> !name.equals(own.name()))
          .forEach(name -> question.option(name, Message.of("option.amountsFor", name)));
      question.confirm();
    }
    int periods = binding.input() == Input.SITE_COST ? Math.max(1, slices.periods.size()) : 1;
    Ratio ratio =
        between(own, base.orElse(own))
            .orElse(Ratio.ONE)
            .times(Ratio.of(BigDecimal.valueOf(periods)));
    if (!ratio.isOne()) {
      conversions.scale(binding, entry -> ratio);
      doubts.warnings.add(
          Message.of(
              "warning.spanConverted",
              Doubts.name(column),
              own.singular(),
              periods,
              base.orElse(own).singular(),
              ratio.toString()));
    }
  }

  private void convertAmount(Binding binding, Unit own, Unit base) {
    AnswerBook.Subject subject =
        doubts.answers.subjectOf(binding.column()).about(own + " in " + base);
    Optional<String> answer = doubts.answers.to(subject);
    Optional<Ratio> byCalendar = between(own, base).filter(unused -> own.family() == base.family());
    if (answer.isPresent()) {
      Ratio ratio =
          byCalendar
              .filter(unused -> answer.get().equals(CONVERT))
              .orElseGet(() -> Ratio.of(Conversions.figure(answer.get(), subject)));
      conversions.scale(binding, entry -> ratio);
      return;
    }
    Doubts.Draft question =
        doubts.about(
            subject,
            binding.column().range(),
            Message.of("ask.period", Doubts.name(binding.column()), own, base));
    byCalendar.ifPresent(unused -> question.option(CONVERT, Message.of("option.convert")));
    question.option("1", Message.of("option.asItIs")).orTyped().block();
  }

  /** Days count in whole periods. What is on the way for less than one arrives in the same. */
  private void convertTransit(Binding binding, Optional<Unit> own) {
    Column column = binding.column();
    Optional<Ratio> ratio =
        own.flatMap(unit -> span.flatMap(base -> between(unit, base))).map(Ratio::inverse);
    if (own.isEmpty()
        || ratio.filter(Ratio::isOne).isPresent()
        || (span.isEmpty() && own.get().family() == Unit.Family.PERIOD)
        || (binding.evidence() == Binding.Evidence.PLANNER && ratio.isEmpty())) {
      return;
    }
    Ratio factor = ratio.orElse(Ratio.of(BigDecimal.ZERO));
    IntFunction<BigDecimal> periods =
        entry -> factor.applyTo(NumberText.ofCell(column.value(entry)));
    conversions.scale(
        binding,
        entry ->
            column.value(entry) == 0
                ? Ratio.ONE
                : new Ratio(
                    periods.apply(entry).setScale(0, RoundingMode.DOWN),
                    NumberText.ofCell(column.value(entry))));
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("whole periods");
    if ((ratio.isEmpty()
            || IntStream.range(0, column.size())
                .anyMatch(entry -> periods.apply(entry).scale() > 0))
        && doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(subject, column.range(), Message.of("ask.transit", Doubts.nameWithValues(column)))
          .option(AnswerBook.YES, Message.of("option.yes"))
          .confirm();
    }
  }

  /** Returns what a figure for one span is multiplied by to be for another. */
  private static Optional<Ratio> between(Unit own, Unit base) {
    Integer over = IN_A_YEAR.get(own.name());
    Integer under = IN_A_YEAR.get(base.name());
    return over == null || under == null
        ? Optional.of(own)
            .filter(unit -> unit.convertsTo(base))
            .map(unit -> new Ratio(base.size(), unit.size()))
        : Optional.of(new Ratio(BigDecimal.valueOf(over), BigDecimal.valueOf(under)));
  }
}
