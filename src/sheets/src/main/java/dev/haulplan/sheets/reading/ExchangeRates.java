package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.tables.TableSurvey;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rates between currencies that a workbook gives. "EUR/USD" is quoted both ways round in
 * practice, so only a rate that says "per" or is an equation is applied without asking.
 */
final class ExchangeRates {
  /** One {@code from} is {@code value} of {@code to}. */
  record Quote(Unit from, Unit to, Ratio value, @Nullable Range figure, @Nullable Note note) {
    Quote reversed() {
      return new Quote(to, from, value.inverse(), figure, note);
    }
  }

  private static final String CURRENCY = "(\\p{Sc}|\\p{L}{2,8})";
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern EQUATION =
      Pattern.compile(
          "(?<![\\d.,])(?:1\\s*"
              + CURRENCY
              + "|"
              + CURRENCY
              + "\\s*1)\\s*=\\s*(?:"
              + NUMBER
              + "\\s*"
              + CURRENCY
              + "|"
              + CURRENCY
              + "\\s*"
              + NUMBER
              + ")");
  private static final Pattern WORD = Pattern.compile("\\p{Sc}|\\p{L}+");

  private final List<Column> figures;
  private final List<Note> notes;

  ExchangeRates(TableSurvey survey, List<Note> notes) {
    this.notes = notes;
    figures =
        Stream.concat(
                survey.figures().stream(),
                survey.tables().stream()
                    .filter(ExchangeRates::couldHoldRates)
                    .flatMap(list -> TableSurvey.asFigures(list).stream()))
            .map(figure -> figure.columns().get(0))
            .filter(figure -> figure.isNumeric() && figure.value(0) > 0)
            .toList();
  }

  /** Returns the rate if the workbook says which way it runs, and has no other. */
  Optional<Quote> stated(Unit from, Unit to) {
    List<Quote> quotes =
        Stream.concat(
                notes.stream().flatMap(ExchangeRates::equations),
                figures.stream().flatMap(figure -> perQuote(figure).stream()))
            .flatMap(quote -> Stream.of(quote, quote.reversed()))
            .filter(quote -> quote.from.isSameAs(from) && quote.to.isSameAs(to))
            .toList();
    return quotes.size() == 1 ? Optional.of(quotes.get(0)) : Optional.empty();
  }

  /**
   * Returns the figures that could be the rate either way round: those that name both currencies
   * come first.
   */
  List<Column> possible(Unit first, Unit second) {
    ToIntFunction<Column> named =
        figure ->
            (int)
                Stream.of(first, second)
                    .filter(
                        unit -> currenciesIn(figure.heading()).stream().anyMatch(unit::isSameAs))
                    .count();
    return figures.stream()
        .filter(
            figure ->
                figure.value(0) != 1
                    && (named.applyAsInt(figure) == 2
                        || Caption.of(figure.heading()).says(Cue.EXCHANGE_RATE)
                        || (named.applyAsInt(figure) == 1
                            && Caption.of(figure.heading()).isSilent()
                            && Caption.of(figure.heading()).otherWords() == 0)))
        .sorted(Comparator.comparingInt(figure -> -named.applyAsInt(figure)))
        .limit(2)
        .toList();
  }

  private static boolean couldHoldRates(DataTable list) {
    return list.columns().stream().filter(Column::hasNumbers).count() <= 2;
  }

  private static Stream<Quote> equations(Note note) {
    return EQUATION
        .matcher(note.text())
        .results()
        .flatMap(
            match -> {
              Function<Integer, String> either =
                  group ->
                      Objects.requireNonNullElse(
                          match.group(group), match.group(group == 3 ? 6 : group + 1));
              return currency(either.apply(1))
                  .flatMap(
                      from ->
                          currency(either.apply(4))
                              .flatMap(
                                  to ->
                                      Factors.number(either.apply(3))
                                          .filter(value -> value.signum() > 0)
                                          .map(
                                              value ->
                                                  new Quote(
                                                      from, to, Ratio.of(value), null, note))))
                  .stream();
            });
  }

  /** Reads the likes of "EUR per USD". */
  private static Optional<Quote> perQuote(Column figure) {
    List<Unit> units =
        WORD.matcher(figure.heading())
            .results()
            .flatMap(word -> unit(word.group()).stream())
            .filter(unit -> unit.family() == Unit.Family.MONEY || unit.family() == Unit.Family.PER)
            .toList();
    return units.stream()
            .map(Unit::family)
            .toList()
            .equals(List.of(Unit.Family.MONEY, Unit.Family.PER, Unit.Family.MONEY))
        ? Optional.of(
            new Quote(
                units.get(2),
                units.get(0),
                Ratio.of(NumberText.ofCell(figure.value(0))),
                figure.range(),
                null))
        : Optional.empty();
  }

  private static List<Unit> currenciesIn(String text) {
    return WORD.matcher(text).results().flatMap(word -> currency(word.group()).stream()).toList();
  }

  private static Optional<Unit> currency(String word) {
    return unit(word)
        .filter(unit -> unit.family() == Unit.Family.MONEY)
        .or(
            () ->
                Optional.of(word)
                    .filter(code -> code.matches("[A-Z]{3}"))
                    .map(code -> new Unit(code, Unit.Family.MONEY, BigDecimal.ZERO)));
  }

  private static Optional<Unit> unit(String word) {
    return Unit.of(Character.isLetter(word.charAt(0)) ? Phrases.plain(word) : word);
  }
}
