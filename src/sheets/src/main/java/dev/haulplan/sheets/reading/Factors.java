package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.tables.TableSurvey;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The factors between units that are universal, or that the workbook or the planner gives. */
final class Factors {
  /** "1 pallet = 640 kg", "Full truck = 26 pallets". */
  private static final Pattern EQUATION =
      Pattern.compile(
          "(?:(\\d+)\\s*)?([^=\\d.;,(]{1,30})=\\s*(\\d[\\d ]*(?:[.,]\\d+)?)\\s*([^=\\d.;,()]{1,30}[3³]?)");

  /** "48 cases per pallet". */
  private static final Pattern RATE = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*([^\\d.;,()]{3,40})");

  /** One {@code large} is so many {@code small}: on each row of a column, or throughout. */
  private record Factor(
      Unit large, Unit small, @Nullable Field column, BigDecimal value, @Nullable Note note) {}

  private static final Pattern QUANTITY =
      Pattern.compile("(?<![\\p{L}\\d/])(\\d+(?:[.,]\\d+)?)\\+?[ -]?(\\p{L}+[3³]?)");
  private static final String TIMES = "times ";
  private static final String OVER = "over ";
  private static final int LONGEST_CAPTION = 60;
  private static final int MOST_OFFERED = 3;

  final Set<Note> usedNotes = new HashSet<>();
  private final List<Factor> factors = new ArrayList<>();
  private final Ledger ledger;
  private final List<Field> fields;
  private final ExchangeRates rates;

  Factors(List<Field> fields, List<Note> notes, Ledger ledger, TableSurvey survey) {
    rates = new ExchangeRates(survey, notes);
    this.ledger = ledger;
    this.fields = fields;
    for (Field field : fields) {
      if (Conversions.isFactor(field)
          && !ledger.has(field.column(), Ledger.Use.DISMISSED)
          && (!ledger.has(field.column(), Ledger.Use.BOUND)
              || ledger.of(Input.TRUCK_SIZE).stream()
                  .anyMatch(size -> size.field().equals(field)))) {
        Units units = field.heading().units();
        Unit large =
            units
                .perGoods()
                .orElseGet(
                    () ->
                        units.plain().stream().filter(Unit::countsGoods).findFirst().orElseThrow());
        factors.add(
            new Factor(
                large,
                units.goods().orElseThrow(),
                field,
                NumberText.ofCell(field.column().values().max().orElse(0)),
                null));
      }
    }
    notes.forEach(this::learnFrom);
  }

  /** A figure with its unit of goods, as in "80 t and over". */
  record Quantity(BigDecimal value, Unit unit) {
    /** Returns a heading that names the unit. */
    String caption() {
      return "x (" + unit + ")";
    }
  }

  static Optional<Quantity> quantityIn(String text) {
    return QUANTITY
        .matcher(text)
        .results()
        .flatMap(
            match ->
                Units.of("(" + match.group(2) + ")")
                    .listedGoods()
                    .filter(unit -> unit.family() != Unit.Family.VEHICLE)
                    .flatMap(unit -> number(match.group(1)).map(value -> new Quantity(value, unit)))
                    .stream())
        .findFirst();
  }

  /** Returns a unit that no list knows, if a factor is for it and a heading names it. */
  Optional<Unit> unitAmong(Units heading) {
    return factors.stream()
        .flatMap(factor -> Stream.of(factor.small, factor.large))
        .filter(heading::mentions)
        .findFirst();
  }

  /**
   * Returns the figures that could say how many {@code small} make a {@code large}, in words that
   * do not say so.
   */
  private List<Column> figuresFor(Unit large, Unit small) {
    if (large.family() == Unit.Family.MONEY) {
      return rates.possible(large, small);
    }
    return fields.stream()
        .filter(
            field -> field.isFigure() && !field.heading().isMoney() && field.column().value(0) > 0)
        .filter(field -> field.heading().units().mentions(large))
        .sorted(Comparator.comparing(field -> !field.heading().units().mentions(small)))
        .limit(MOST_OFFERED)
        .map(Field::column)
        .toList();
  }

  /**
   * Offers what the workbook suggests. An answer names the figure, so it follows next week's value.
   */
  void offer(Doubts.Draft question, Unit large, Unit small) {
    for (Column figure : figuresFor(large, small)) {
      String value = figure.labels().get(0);
      question.option(
          answerFor(figure, false),
          Message.of("option.factor", large.singular(), value, small, Doubts.name(figure)));
      if (large.family() == Unit.Family.MONEY) {
        question.option(
            answerFor(figure, true),
            Message.of("option.factor", small, value, large, Doubts.name(figure)));
      }
    }
    if (large.mayMean(small)) {
      question.option("1", Message.of("option.sameUnit"));
    }
  }

  /** Takes an answer: a figure of the workbook that was offered, or one that was typed. */
  void add(Unit large, Unit small, String answer, Supplier<BigDecimal> typed) {
    for (Column figure : figuresFor(large, small)) {
      for (boolean inverse : List.of(false, true)) {
        if (answer.equals(answerFor(figure, inverse))) {
          use(figure.range());
          factors.add(
              0,
              new Factor(
                  inverse ? small : large,
                  inverse ? large : small,
                  null,
                  NumberText.ofCell(figure.value(0)),
                  null));
          return;
        }
      }
    }
    if (!answer.startsWith(TIMES) && !answer.startsWith(OVER)) {
      BigDecimal value = typed.get();
      figuresFor(large, small).stream()
          .filter(figure -> figure.value(0) == value.doubleValue())
          .forEach(figure -> use(figure.range()));
      factors.add(0, new Factor(large, small, null, value, null));
    }
  }

  private static String answerFor(Column figure, boolean inverse) {
    return (inverse ? OVER : TIMES)
        + Text.cut(figure.heading().replace('=', ' '), LONGEST_CAPTION).strip();
  }

  private void use(Range figure) {
    fields.stream()
        .map(Field::column)
        .filter(column -> column.range().equals(figure))
        .forEach(column -> ledger.note(column, Ledger.Use.BOUND));
  }

  /** Returns how many {@code to} one {@code from} is, on each row of a table. */
  Optional<IntFunction<Ratio>> between(Unit from, Unit to, DataTable table) {
    Optional<Ratio> plain = universal(from, to);
    if (plain.isPresent()) {
      return Optional.of(entry -> plain.get());
    }
    for (Factor factor : factors) {
      Field field = factor.column;
      boolean steady =
          field == null
              || field.column().values().filter(value -> value != 0).distinct().count() == 1;
      for (boolean inverse :
          factor.value.signum() > 0 && (steady || (field != null && field.table() == table))
              ? List.of(false, true)
              : List.<Boolean>of()) {
        Optional<Ratio> before = universal(from, inverse ? factor.small : factor.large);
        Optional<Ratio> after = universal(inverse ? factor.large : factor.small, to);
        if (before.isPresent() && after.isPresent()) {
          Optional.ofNullable(field)
              .ifPresent(used -> ledger.note(used.column(), Ledger.Use.BOUND));
          Optional.ofNullable(factor.note).ifPresent(usedNotes::add);
          Ratio around = before.get().times(after.get());
          return Optional.of(
              entry -> {
                Ratio own =
                    Ratio.of(steady || field == null ? factor.value : onRow(field.column(), entry));
                return around.times(inverse ? own.inverse() : own);
              });
        }
      }
    }
    Optional<ExchangeRates.Quote> quote =
        from.family() == Unit.Family.MONEY ? rates.stated(from, to) : Optional.empty();
    quote.map(ExchangeRates.Quote::note).ifPresent(usedNotes::add);
    quote.map(ExchangeRates.Quote::figure).ifPresent(this::use);
    return quote.map(found -> entry -> found.value());
  }

  private static BigDecimal onRow(Column column, int entry) {
    if (column.value(entry) <= 0) {
      throw new Refusal("fault.factor", column.cell(entry));
    }
    return NumberText.ofCell(column.value(entry));
  }

  private static Optional<Ratio> universal(Unit from, Unit to) {
    return from.isSameAs(to)
        ? Optional.of(Ratio.ONE)
        : from.convertsTo(to) ? Optional.of(new Ratio(from.size(), to.size())) : Optional.empty();
  }

  private void learnFrom(Note note) {
    for (Matcher match = EQUATION.matcher(note.text()); match.find(); ) {
      Optional<Unit> large = unitIn(match.group(2), true);
      Optional<Unit> small = unitIn(match.group(4), false);
      Optional<BigDecimal> value = number(match.group(3));
      if (large.isPresent()
          && !Units.of(match.group(4)).isMoney()
          && small.isPresent()
          && value.isPresent()
          && (match.group(1) == null || match.group(1).equals("1"))) {
        factors.add(new Factor(large.get(), small.get(), null, value.get(), note));
      }
    }
    for (Matcher match = RATE.matcher(note.text()); match.find(); ) {
      Units units = Units.of(", " + match.group(2));
      Optional<BigDecimal> value = number(match.group(1));
      if (!units.isMoney()
          && units.goods().isPresent()
          && units.perGoods().isPresent()
          && value.isPresent()) {
        factors.add(
            new Factor(units.perGoods().get(), units.goods().get(), null, value.get(), note));
      }
    }
  }

  /** A figure such as 1,250 could be two, and is then no factor. */
  static Optional<BigDecimal> number(String text) {
    List<BigDecimal> readings =
        Arrays.stream(NumberText.Mark.values())
            .flatMap(mark -> NumberText.read(text.strip(), mark).stream())
            .map(BigDecimal::stripTrailingZeros)
            .distinct()
            .toList();
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }

  private static Optional<Unit> unitIn(String text, boolean atTheEnd) {
    Units units = Units.of("(" + text.strip() + ")");
    List<String> words = units.words();
    return units
        .goods()
        .or(
            () ->
                words.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Unit.unlisted(words.get(atTheEnd ? words.size() - 1 : 0))));
  }
}
