package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds rates that fall with the quantity: a further rate beside its threshold, rates under
 * headings such as "50 t and over", a row for each step of a route, or a list of discounts.
 */
final class BreakRoles {

  /** What the quantity of a step says. */
  enum Threshold {
    FROM,
    UP_TO,
    WIDTH
  }

  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d/])\\d+(?:[ .,]\\d{3})*(?:[.,]\\d+)?(?![\\d³])");
  private static final Pattern BELOW =
      Pattern.compile(
          "(?iu)[<≤]|\\b(?:under|below|less than|unter|moins|menos|meno|poniżej|менее)\\b");

  private static final Pattern RANGE =
      Pattern.compile(
          "[<>≤≥]\\s*=?\\s*\\d|\\d\\s*\\p{L}*\\+|(?<![\\p{L}\\d-])\\d{1,3}\\s*[-–]\\s*\\d");

  Threshold threshold = Threshold.FROM;

  /** The step's largest quantity, where a list gives that besides its least. */
  @Nullable Field upTo;

  private boolean isOnRows;
  private final RoleContext context;
  private final Ledger ledger;
  private final List<Field> thresholds = new ArrayList<>();
  private final List<Field> rates = new ArrayList<>();

  BreakRoles(RoleContext context) {
    this.context = context;
    this.ledger = context.ledger();
  }

  /** Sets the columns of the steps aside, so that the first rate is taken for the costs. */
  void find(List<DataTable> unjoined) {
    List<Field> open = context.openInputs();
    for (Routes leg : context.group().legs) {
      List<Field> own =
          open.stream()
              .filter(
                  field ->
                      field.routes() != null
                          && context.group().legOf(field.routes()).equals(leg)
                          && field.column().isNumeric())
              .toList();
      List<Field> prices =
          own.stream()
              .filter(
                  field ->
                      field.measure() == Measure.PRICE
                          && !field.caption().says(Input.SURCHARGE)
                          && !Trucks.isPriceOfOne(field))
              .sorted(Comparator.comparingInt(field -> field.column().range().area().top()))
              .toList();
      if (rates.isEmpty()
          && !ledger.has(Input.BREAK_QUANTITY)
          && !prices.isEmpty()
          && !inRows(leg, own, prices)
          && !underHeadings(prices)) {
        besideThresholds(
            Stream.concat(
                    own.stream(),
                    open.stream()
                        .filter(
                            field ->
                                field.isFigure()
                                    || (field.beside() != null
                                        && field.place() == null
                                        && !field.isAboutAnAxis())))
                .toList(),
            prices);
      }
    }
    unjoined.stream()
        .filter(list -> rates.isEmpty() && !context.group().foreignSheets.contains(list.sheet()))
        .forEach(this::inAList);
    Stream.of(
            thresholds.stream(),
            rates.stream().filter(rate -> !isOnRows()),
            Stream.ofNullable(upTo))
        .flatMap(fields -> fields)
        .forEach(field -> ledger.note(field.column(), Ledger.Use.BOUND));
  }

  /** Binds the steps, as being on all units or on further ones, and asks if nothing says which. */
  void bind(List<Note> notes, Set<Note> applied) {
    if (rates.isEmpty()) {
      return;
    }
    Column first = thresholds.get(0).column();
    Doubts doubts = context.doubts();
    AnswerBook.Subject subject = subject(rates.get(0));
    List<Note> saying =
        notes.stream()
            .filter(
                note ->
                    kindIn(note.text()).isPresent()
                        && (Hint.BREAK.isIn(note.text()) || Hint.DISCOUNT.isIn(note.text()))
                        && !note.text().matches("(?s).*\\d.*"))
            .toList();
    List<Input> told =
        Stream.concat(
                saying.stream().map(Note::text),
                rates.stream()
                    .map(rate -> rate.heading().text())
                    .filter(text -> !text.matches(".*\\d.*")))
            .flatMap(text -> kindIn(text).stream())
            .distinct()
            .toList();
    Optional<Input> answer =
        doubts
            .answers
            .to(subject)
            .flatMap(Input::ofField)
            .filter(input -> input == Input.ALL_UNITS_COST || input == Input.INCREMENTAL_COST);
    Input likely =
        threshold == Threshold.WIDTH
                || (told.isEmpty()
                    && rates.stream().anyMatch(Hint.FURTHER_UNITS::isIn)
                    && context.ledger().of(Input.COST).stream()
                        .anyMatch(cost -> Hint.UP_TO.isIn(cost.field())))
            ? Input.INCREMENTAL_COST
            : told.stream().findFirst().orElse(Input.ALL_UNITS_COST);
    if (answer.isEmpty() && threshold != Threshold.WIDTH && told.size() != 1) {
      Doubts.Draft question =
          doubts.about(
              subject, first.range(), Message.of("ask.breaks", Doubts.name(rates.get(0).column())));
      Stream.of(likely, Input.ALL_UNITS_COST, Input.INCREMENTAL_COST)
          .distinct()
          .forEach(
              kind ->
                  question.option(
                      kind.field(),
                      Message.of(
                          kind == Input.ALL_UNITS_COST
                              ? "option.allUnits"
                              : "option.furtherUnits")));
      question.option(AnswerBook.NO, Message.of("option.noBreaks")).confirm();
    }
    applied.addAll(saying);
    notes.stream()
        .filter(
            note ->
                context.fields().stream()
                    .anyMatch(
                        field ->
                            field.routes() != null
                                && field.table().isMatrix()
                                && field.heading().text().equals(note.text())))
        .forEach(applied::add);
    thresholds.forEach(field -> ledger.bind(Input.BREAK_QUANTITY, field, Binding.Evidence.CAPTION));
    rates.forEach(field -> ledger.bind(answer.orElse(likely), field, Binding.Evidence.CAPTION));
  }

  /** Whether a heading is the likes of "Under 40 t", "40-79" or "80+". */
  static boolean namesAStep(String heading) {
    return NUMBER.matcher(heading).find()
        && PeriodName.of(heading).isEmpty()
        && (RANGE.matcher(heading).find()
            || BELOW.matcher(heading).find()
            || ((Hint.BREAK.isIn(heading) || Hint.UP_TO.isIn(heading))
                && Factors.quantityIn(heading).isPresent()));
  }

  /** Whether a route has a row for each of its steps. */
  boolean isOnRows() {
    return isOnRows;
  }

  private AnswerBook.Subject subject(Field rate) {
    return context.doubts().answers.subjectOf(rate.column()).about("breaks");
  }

  private boolean take(List<Field> quantities, List<Field> prices) {
    if (context.doubts().answers.says(subject(prices.get(0)), AnswerBook.NO)) {
      return false;
    }
    thresholds.addAll(quantities);
    rates.addAll(prices);
    return true;
  }

  private static Optional<Input> kindIn(String text) {
    boolean further = Hint.FURTHER_UNITS.isIn(text);
    return further == Hint.ALL_UNITS.isIn(text)
        ? Optional.empty()
        : Optional.of(further ? Input.INCREMENTAL_COST : Input.ALL_UNITS_COST);
  }

  private boolean inRows(Routes leg, List<Field> own, List<Field> prices) {
    List<Field> quantities =
        own.stream()
            .filter(
                field ->
                    isQuantity(field)
                        && field.table() == leg.table()
                        && !leg.table().isMatrix()
                        && repeatsRoutes(leg, field.column()))
            .toList();
    if (prices.size() != 1 || quantities.isEmpty()) {
      return false;
    }
    Optional<Column> bands =
        leg.table().columns().stream()
            .filter(
                column ->
                    column.isWords()
                        && column.labels().stream().limit(10).allMatch(Hint.UP_TO::isIn)
                        && column.labels().stream().anyMatch(Hint.FURTHER_UNITS::isIn))
            .findFirst();
    Optional<Field> from =
        quantities.stream()
            .filter(
                field ->
                    (isThreshold(field) || field.caption().says(Input.MINIMUM))
                        && startsAtNothing(leg, field.column()))
            .findFirst();
    Optional<Field> to =
        quantities.stream()
            .filter(
                field ->
                    !from.equals(Optional.of(field))
                        && (Hint.UP_TO.isIn(field)
                            || (from.isPresent()
                                && field.caption().saysAny(Cue.TO, Input.CAPACITY)
                                && !isSame(leg, field.column()))))
            .findFirst();
    if (from.isEmpty() && to.isEmpty() && bands.isEmpty()) {
      return false;
    }
    if (!take(List.of(from.or(() -> to).orElse(quantities.get(0))), prices)) {
      return false;
    }
    isOnRows = true;
    threshold =
        from.isPresent() ? Threshold.FROM : bands.isPresent() ? Threshold.WIDTH : Threshold.UP_TO;
    upTo = from.isPresent() ? to.orElse(null) : null;
    leg.table().columns().stream()
        .filter(
            column ->
                column.isWords()
                    && !leg.ends().contains(column)
                    && (bands.equals(Optional.of(column)) || Hint.BREAK.isIn(column.heading())))
        .forEach(column -> ledger.note(column, Ledger.Use.DERIVED));
    return true;
  }

  /**
   * The first number of a heading starts its step. One with only an end starts where the step
   * before it ends.
   */
  private boolean underHeadings(List<Field> prices) {
    List<List<BigDecimal>> numbers =
        prices.stream()
            .map(
                price ->
                    NUMBER
                        .matcher(
                            price
                                .heading()
                                .text()
                                .replaceAll("(?:/|per |je |par |por )\\s*10+\\b", ""))
                        .results()
                        .flatMap(match -> Factors.number(match.group()).stream())
                        .toList())
            .toList();
    boolean ranged =
        prices.stream().map(price -> price.heading().text()).anyMatch(BreakRoles::namesAStep);
    if (prices.size() < 2
        || !ranged
        || numbers.stream().skip(1).anyMatch(List::isEmpty)
        || numbers.stream()
            .flatMap(List::stream)
            .anyMatch(number -> number.toPlainString().matches("20[2-4]\\d"))) {
      return false;
    }
    List<Field> starts = new ArrayList<>();
    for (int k = 1; k < prices.size(); k++) {
      String text = prices.get(k).heading().text();
      boolean onlyEnd =
          numbers.get(k).size() == 1
              && (BELOW.matcher(text).find() || (Hint.UP_TO.isIn(text) && !Hint.BREAK.isIn(text)))
              && !numbers.get(k - 1).isEmpty();
      BigDecimal start =
          onlyEnd ? Collections.max(numbers.get(k - 1)) : Collections.min(numbers.get(k));
      if (!starts.isEmpty()
          && start.doubleValue() <= ledger.largest(starts.get(starts.size() - 1).column())) {
        return false;
      }
      starts.add(
          ledger.state(
              prices.get(k).column(),
              Factors.quantityIn(text).map(Factors.Quantity::caption).orElse(""),
              start));
    }
    return take(starts, prices.subList(1, prices.size()));
  }

  private void besideThresholds(List<Field> near, List<Field> prices) {
    List<Field> discounts =
        near.stream()
            .filter(field -> field.measure() == Measure.SHARE && Hint.DISCOUNT.isIn(field))
            .toList();
    Field base =
        Collections.max(
            prices,
            Comparator.comparingLong((Field price) -> price.column().filled())
                .thenComparingDouble(price -> price.column().values().sum()));
    List<Field> cheaper =
        !discounts.isEmpty()
            ? discounts
            : prices.stream().filter(price -> !price.equals(base) && isBelow(price, base)).toList();
    List<Field> quantities =
        near.stream()
            .filter(field -> isQuantity(field) && (isThreshold(field) || Hint.DISCOUNT.isIn(field)))
            .toList();
    if (!cheaper.isEmpty() && cheaper.size() == quantities.size()) {
      take(quantities, cheaper);
    }
  }

  private void inAList(DataTable list) {
    List<Field> fields =
        list.columns().stream()
            .filter(Column::isNumeric)
            .map(column -> Field.untied(column, null))
            .toList();
    Optional<Field> from =
        fields.stream()
            .filter(
                field ->
                    isQuantity(field)
                        && (isThreshold(field) || field.caption().says(Input.MINIMUM)))
            .findFirst();
    Optional<Field> discount =
        fields.stream()
            .filter(field -> Hint.DISCOUNT.isIn(field) && field.measure() == Measure.SHARE)
            .findFirst();
    if (from.isPresent()
        && discount.isPresent()
        && list.size() <= 12
        && from.get().column().isUnique()) {
      Function<Field, List<Field>> cells =
          field ->
              IntStream.range(0, list.size())
                  .mapToObj(
                      k ->
                          Field.untied(
                              DataTable.list(list.view(), List.of(list.line(k)), List.of(), false)
                                  .add(
                                      field.column().position(),
                                      field.column().caption(),
                                      "",
                                      null),
                              null))
                  .toList();
      take(cells.apply(from.get()), cells.apply(discount.get()));
    }
  }

  private static boolean isQuantity(Field field) {
    return (field.measure() == null || field.measure() == Measure.QUANTITY)
        && field.column().isNumeric()
        && !field.heading().isIdentifier();
  }

  private static boolean isThreshold(Field field) {
    return Hint.BREAK.isIn(field) && !field.caption().saysAny(Input.SUPPLY, Input.DEMAND);
  }

  /** A step is cheaper than the first rate, but no small part of it as a surcharge is. */
  private static boolean isBelow(Field step, Field base) {
    return step.column().size() != base.column().size()
        || IntStream.range(0, base.column().size())
            .allMatch(
                k ->
                    step.column().value(k) == 0
                        || step.column().value(k) * 3 > base.column().value(k)
                        || base.column().value(k) == 0);
  }

  private static Map<List<String>, List<Double>> byRoute(Routes routes, Column column) {
    List<List<String>> names =
        routes.table().columns().stream()
            .filter(
                other ->
                    routes.ends().contains(other)
                        || (other.isWords() && Caption.of(other.heading()).says(Cue.CARRIER)))
            .map(Column::labelsFilledDown)
            .toList();
    Map<List<String>, List<Double>> values = new HashMap<>();
    IntStream.range(0, column.size())
        .forEach(
            k ->
                values
                    .computeIfAbsent(
                        names.stream().map(own -> own.get(k)).toList(), unused -> new ArrayList<>())
                    .add(column.value(k)));
    return values;
  }

  private static boolean repeatsRoutes(Routes routes, Column column) {
    return !routes.table().isMatrix() && byRoute(routes, column).size() < column.size();
  }

  private static boolean startsAtNothing(Routes routes, Column column) {
    return byRoute(routes, column).values().stream()
        .allMatch(steps -> Collections.min(steps) <= 1 && Set.copyOf(steps).size() == steps.size());
  }

  private static boolean isSame(Routes routes, Column column) {
    return byRoute(routes, column).values().stream()
        .allMatch(steps -> Set.copyOf(steps).size() == 1);
  }
}
