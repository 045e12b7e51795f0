package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes the inputs of a general chain: sites, lots, trucks, losses, stock and shared limits. */
final class ChainRoles {

  /** A role, and the others to offer with it. One that is not sure is asked about. */
  record Guess(Input input, boolean isSure, List<Input> others) {
    static Optional<Guess> of(Input input, boolean isSure, Input... others) {
      return Optional.of(new Guess(input, isSure, List.of(others)));
    }
  }

  private static final int FEW_SOURCES = 4;

  /** A sum this many times the dearest rate is hardly a price for one unit. */
  private static final int FAR_ABOVE_RATES = 25;

  private final RoleContext context;
  private final Ledger ledger;
  private final Axes axes;
  private final boolean hasPeriods;
  private final boolean hasProducts;

  ChainRoles(RoleContext context) {
    this.context = context;
    ledger = context.ledger();
    axes = context.axes();
    hasPeriods = context.has(Axis.PERIOD);
    hasProducts = context.has(Axis.PRODUCT);
  }

  /** Binds what its caption and unit give away, before it can be taken for a cost or an amount. */
  void proposeCaptioned() {
    propose(this::byCaption);
  }

  /** Binds what can only be told once the costs and the amounts are known. */
  void proposeBesideCore() {
    propose(this::besideCore);
  }

  private void propose(Function<Field, Optional<Guess>> rule) {
    for (Field field : context.openInputs()) {
      rule.apply(field)
          .filter(guess -> field.reaches(guess.input) && !isTaken(guess.input, field))
          .ifPresent(
              guess -> {
                bind(guess.input, field);
                if (!guess.isSure) {
                  context
                      .doubts()
                      .confirmRole(
                          field,
                          guess.input,
                          guess.others.stream().filter(field::reaches).toList());
                }
              });
    }
  }

  void bind(Input input, Field field) {
    Set<Side> sides = EnumSet.allOf(Side.class);
    if (input == Input.SITE_COST && !field.sides().isEmpty()) {
      sides.retainAll(field.sides());
    }
    ledger.bind(input, field, sides, Binding.Evidence.CAPTION);
  }

  /** The parts of a fixed cost add up. Any other input has one column for a place or a route. */
  private boolean isTaken(Input input, Field field) {
    return (input.measure() != Measure.LUMP_SUM
            || input == Input.MINIMUM_CHARGE
            || field.caption().says(Cue.TOTAL))
        && ledger.of(input).stream()
            .map(Binding::field)
            .anyMatch(
                other ->
                    (field.place() != null && other.place() != null)
                        ? Joins.join(field.place(), other.place())
                        : (field.routes() == null
                            || other.routes() == null
                            || context
                                .group()
                                .legOf(field.routes())
                                .equals(context.group().legOf(other.routes()))));
  }

  Optional<Guess> byCaption(Field field) {
    Optional<Input> titled =
        field.caption().inputs().stream()
            .filter(
                input ->
                    input.isBeyondPlainFlow()
                        && input.per() != Input.Per.BREAK
                        && input.per() != Input.Per.GROUP
                        && input != Input.SIZE
                        && field.reaches(input))
            .findFirst();
    if (titled.isPresent() && (hasPeriods || !isOverTime(titled.get()))) {
      return Guess.of(titled.get(), true);
    }
    if (field.column().isWords() && ledger.stated(field.column()).isEmpty()) {
      return ofWords(field);
    }
    if (!field.heading().units().isMoney()
        && !field.caption().says(Cue.PRICE)
        && Trucks.couldBeASize(field)
        && (!field.heading().isMoney() || field.heading().units().perGoods().isEmpty())
        && context.fields().stream()
            .anyMatch(other -> !other.equals(field) && Trucks.isPriceOfOne(other))) {
      return Guess.of(
          Input.TRUCK_SIZE,
          field.heading().units().perGoods().isPresent()
              || Hint.PAYLOAD.isIn(field)
              || field.routes() == null,
          Input.CAPACITY);
    }
    if (field.heading().isMoney()
        || (field.measure() == null
            && field.place() != null
            && Hint.LUMP.isIn(field)
            && !field.caption().isAboutNumbers()
            && Spans.spanOf(field).isPresent())) {
      return ofMoney(field);
    }
    if (field.measure() == Measure.SHARE
        || (field.measure() == null
            && Hint.LOSS.isIn(field)
            && ledger.largest(field.column()) < 1)) {
      return Hint.LOSS.isIn(field) && !field.isAboutAnAxis()
          ? Guess.of(Input.LOSS, field.place() == null && !Hint.STORING.isIn(field))
          : Optional.empty();
    }
    return field.measure() == Measure.DATE || field.heading().isOfSomethingElse()
        ? Optional.empty()
        : ofQuantity(field).or(() -> ofCount(field));
  }

  /** Whether a column of words says which places have one source, or must stay open. */
  static boolean holdsASwitch(Column column) {
    return saysOneSource(column.caption(), word -> false)
        || Hint.STAYS_OPEN.isIn(column.caption())
        || (column.keys().size() <= FEW_SOURCES
            && column.labels().stream()
                .distinct()
                .anyMatch(label -> Hint.STAYS_OPEN.isIn(label) || Hint.SINGLE_SOURCE.isIn(label)));
  }

  /**
   * Returns whether a word in such a column says yes or no. Where one word names the rule, all
   * others deny it.
   */
  static Optional<Boolean> switchIn(Column column, String word) {
    Predicate<String> names =
        label -> Hint.STAYS_OPEN.isIn(label) || Hint.SINGLE_SOURCE.isIn(label);
    Caption said = Caption.of(word);
    if (said.saysAny(Cue.YES, Cue.OFF)) {
      return Optional.of(said.says(Cue.YES));
    }
    return column.labels().stream().distinct().anyMatch(names)
        ? Optional.of(names.test(word))
        : Optional.empty();
  }

  /**
   * Whether a text speaks of one source, in our words for that or in those that {@code names}
   * knows.
   */
  static boolean saysOneSource(String text, Predicate<String> names) {
    List<String> words = List.of(Phrases.plain(text).split(" ", -1));
    Predicate<String> isSource =
        word -> (Caption.of(word).says(Cue.FROM) && word.length() > 4) || names.test(word);
    return Hint.SINGLE_SOURCE.isIn(text)
        || (!Hint.SEVERAL.isIn(text)
            && !Hint.AT_LEAST.isIn(text)
            && IntStream.range(0, words.size())
                .anyMatch(
                    k ->
                        Hint.ONE.isIn(words.get(k))
                            && words.subList(k + 1, Math.min(words.size(), k + 3)).stream()
                                .anyMatch(isSource)));
  }

  private static boolean isOverTime(Input input) {
    return EnumSet.of(Input.OPENING_STOCK, Input.HOLDING_COST, Input.STORAGE_LIMIT, Input.TRANSIT)
        .contains(input);
  }

  private Optional<Guess> ofWords(Field field) {
    if (field.place() == null || !holdsASwitch(field.column())) {
      return Optional.empty();
    }
    boolean staysOpen =
        Hint.STAYS_OPEN.isIn(field)
            || field.column().labels().stream().anyMatch(Hint.STAYS_OPEN::isIn);
    return Guess.of(staysOpen ? Input.MUST_OPEN : Input.MOST_SOURCES, true);
  }

  private Optional<Guess> ofMoney(Field field) {
    Caption caption = field.caption();
    Optional<Unit> per = field.heading().units().perGoods();
    boolean byUnit =
        per.filter(
                    unit ->
                        unit.family() != Unit.Family.UNLISTED
                            || isCounted(unit)
                            || Trucks.isPriceOfOne(field))
                .isPresent()
            || field.measure() == Measure.PRICE_BY_DISTANCE;
    boolean besideRates =
        context.fields().stream()
            .anyMatch(
                other ->
                    !other.equals(field)
                        && other.routes() != null
                        && ledger.isOpenOrBound(other.column())
                        && (other.measure() == null
                            || other.measure() == Measure.DISTANCE
                            || (other.measure() == Measure.PRICE
                                && !other.caption().says(Input.MINIMUM))));
    if (!besideRates && field.routes() != null) {
      return Optional.empty();
    }
    if (!byUnit
        && (caption.says(Input.MINIMUM) || Hint.AT_LEAST.isIn(field))
        && !field.isAboutAnAxis()
        && !caption.says(Cue.TOTAL)
        && !context.formulas().isWorkedOut(field.column())) {
      return Guess.of(Input.MINIMUM_CHARGE, field.place() == null && caption.says(Input.MINIMUM));
    }
    if (hasPeriods
        && field.routes() == null
        && (Hint.STORING.isIn(field)
            || caption.says(Input.STORAGE_COST)
            || (byUnit && field.heading().units().per(Unit.Family.PERIOD).isPresent()))
        && (byUnit || !Hint.LUMP.isIn(field))) {
      return Guess.of(Input.HOLDING_COST, true);
    }
    boolean fixed = caption.says(Cue.FIXED_COST) || Hint.LUMP.isIn(field);
    if (byUnit
        || caption.says(Cue.PER_UNIT)
        || caption.saysAny(Cue.PROFIT, Input.SHORTAGE_PENALTY)
        || field.isAboutAnAxis()) {
      return Optional.empty();
    }
    if (field.routes() != null) {
      return fixed || field.measure() == Measure.LUMP_SUM
          ? Guess.of(Input.FIXED_COST, fixed)
          : Optional.empty();
    }
    if (field.isFigure()) {
      return fixed && !caption.says(Cue.TOTAL)
          ? Guess.of(
              caption.says(Cue.FROM) ? Input.SITE_COST : Input.FIXED_COST,
              false,
              Input.SITE_COST,
              Input.FIXED_COST)
          : Optional.empty();
    }
    return isAtSites(field)
            && (fixed
                || Hint.OPEN.isIn(field)
                || (field.measure() == Measure.LUMP_SUM && caption.says(Input.COST)))
        ? Guess.of(Input.SITE_COST, fixed)
        : Optional.empty();
  }

  private Optional<Guess> ofQuantity(Field field) {
    Caption caption = field.caption();
    if (caption.says(Input.MINIMUM) || Hint.AT_LEAST.isIn(field) || caption.says(Cue.UNRELATED)) {
      boolean conditional =
          Hint.IF_USED.isIn(field) && (!caption.says(Cue.UNRELATED) || Hint.LOT.isIn(field));
      if (isAtSites(field)) {
        return conditional ? Guess.of(Input.SITE_MINIMUM, true) : Optional.empty();
      }
      if (conditional
          || (Hint.LOT.isIn(field)
              && (field.routes() != null || field.isFigure())
              && !Hint.STORING.isIn(field))) {
        return Guess.of(Input.MINIMUM_IF_USED, conditional && field.place() == null, Input.MINIMUM);
      }
    }
    if (!hasPeriods
        || field.routes() != null
        || (field.place() == null && !field.isFigure())
        || caption.saysAny(Input.DEMAND, Input.MINIMUM, Input.RESERVED)) {
      return Optional.empty();
    }
    if (Hint.OPENING.isIn(field)
        && !axes.varies(field, Axis.PERIOD)
        && !caption.says(Input.CAPACITY)
        && (field.measure() == Measure.QUANTITY || caption.says(Cue.COMPLICATION))) {
      return Guess.of(
          Input.OPENING_STOCK, !field.isFigure() || ledger.largest(field.column()) == 0);
    }
    boolean room =
        Hint.STORING.isIn(field)
            && !Hint.MAKING.isIn(field)
            && (caption.saysAny(Input.CAPACITY, Cue.UNRELATED)
                || Hint.AT_MOST.isIn(field)
                || (field.measure() == Measure.QUANTITY && !caption.says(Cue.COMPLICATION)));
    return room
        ? Guess.of(
            Input.STORAGE_LIMIT,
            !field.isFigure()
                && (caption.saysAny(Input.CAPACITY, Cue.UNRELATED) || Hint.SIZE.isIn(field)))
        : Optional.empty();
  }

  private Optional<Guess> ofCount(Field field) {
    Caption caption = field.caption();
    double most = ledger.largest(field.column());
    if (!(caption.says(Input.CAPACITY)
            || Hint.AT_MOST.isIn(field)
            || (caption.says(Cue.COUNT) && Hint.OPEN.isIn(field)))
        || most < 1
        || most != Math.rint(most)
        || !field.heading().units().isEmpty()) {
      return Optional.empty();
    }
    boolean namesSites = caption.says(Cue.FROM) || namesTheSenders(field.heading().text());
    if (field.isFigure()
        && most <= context.group().legs.stream().mapToInt(leg -> leg.from().keys().size()).sum()
        && (Hint.OPEN.isIn(field) || namesSites)) {
      return caption.says(Cue.TO) && !Hint.OPEN.isIn(field)
          ? Guess.of(Input.MOST_SOURCES, false, Input.MOST_OPEN)
          : Guess.of(
              Input.MOST_OPEN, Hint.OPEN.isIn(field) && !caption.says(Cue.TO), Input.MOST_SOURCES);
    }
    return field.sides().equals(Set.of(Side.DESTINATION)) && namesSites && most <= FEW_SOURCES
        ? Guess.of(Input.MOST_SOURCES, false)
        : Optional.empty();
  }

  /** Whether a text has the planner's own word for the places that send. */
  boolean namesTheSenders(String text) {
    List<String> words = List.of(Phrases.plain(text).split(" ", -1));
    return Stream.concat(
            context.group().legs.stream().map(Routes::from),
            context.group().lists.stream()
                .map(TableGroup.PlaceList::key)
                .filter(key -> context.group().countAt(key, Routes::from) > 0))
        .flatMap(key -> Stream.of(Phrases.plain(key.heading()).split(" ", -1)))
        .anyMatch(
            own ->
                own.length() > 2
                    && words.stream()
                        .anyMatch(word -> word.length() > 2 && Unit.shareAStem(own, word)));
  }

  private Optional<Guess> besideCore(Field field) {
    Caption caption = field.caption();
    if (field.routes() != null) {
      return onRoutes(field);
    }
    if (couldBeHolding(field)) {
      return Guess.of(
          Input.HOLDING_COST,
          false,
          Input.SOURCE_COST,
          Input.HANDLING_COST,
          Input.SHORTAGE_PENALTY);
    }
    if (field.heading().isMoney()
        && (isAtSites(field) || field.isAboutAnAxis())
        && FurtherRoles.suggested(field).stream().noneMatch(caption::says)
        && !caption.saysAny(Cue.PROFIT, Cue.COMPLICATION, Cue.TOTAL)) {
      boolean byUnit = field.heading().units().perGoods().isPresent() || caption.says(Cue.PER_UNIT);
      if (!byUnit && isAtSites(field) && caption.says(Input.COST) && isFarAboveRates(field)) {
        return Guess.of(Input.SITE_COST, false, Input.SOURCE_COST);
      }
      return field.measure() == Measure.PRICE
              && (hasPeriods || hasProducts || ledger.has(Input.SITE_COST))
              && (isAtSites(field) || Hint.MAKING.isIn(field))
          ? Guess.of(
              field.sides().equals(Set.of(Side.HUB)) || Hint.OUTBOUND.isIn(field)
                  ? Input.OUTBOUND_COST
                  : Input.SOURCE_COST,
              byUnit && (Hint.MAKING.isIn(field) || Hint.OUTBOUND.isIn(field)),
              hasPeriods ? Input.HOLDING_COST : Input.SITE_COST)
          : Optional.empty();
    }
    if (field.place() == null
        || field.measure() != Measure.QUANTITY
        || caption.saysAny(Input.MINIMUM, Input.RESERVED, Input.DEMAND, Cue.UNRELATED, Cue.ASIDE)
        || (caption.saysAny(Input.DELIVERED, Input.PLAN, Cue.TOTAL)
            && !caption.says(Input.CAPACITY))
        || context.formulas().isWorkedOut(field.column())
        || (axes.varies(field, Axis.PRODUCT) && caption.says(Input.CAPACITY))) {
      return Optional.empty();
    }
    boolean flows =
        field.heading().units().period().isPresent()
            || axes.varies(field, Axis.PERIOD)
            || Hint.MAKING.isIn(field)
            || Hint.OUTBOUND.isIn(field)
            || caption.saysAny(Input.THROUGHPUT, Input.DELIVERED);
    if (hasPeriods && !flows) {
      return caption.says(Input.CAPACITY)
          ? Guess.of(Input.STORAGE_LIMIT, false, Input.THROUGHPUT)
          : caption.says(Input.SUPPLY)
              ? Guess.of(Input.OPENING_STOCK, false, Input.STORAGE_LIMIT)
              : isBeside(field, Input.HOLDING_COST)
                  ? Guess.of(Input.STORAGE_LIMIT, false, Input.OPENING_STOCK)
                  : Optional.empty();
    }
    if ((hasProducts || hasPeriods)
        && isAtSites(field)
        && (caption.saysAny(Input.CAPACITY, Input.THROUGHPUT) || Hint.TOGETHER.isIn(field))) {
      boolean sure =
          Hint.TOGETHER.isIn(field)
              || Hint.OUTBOUND.isIn(field)
              || caption.saysAny(Cue.PRODUCT, Input.THROUGHPUT)
              || caption.otherWords() == 0;
      return Guess.of(Hint.OUTBOUND.isIn(field) ? Input.OUTBOUND_CAPACITY : Input.THROUGHPUT, sure);
    }
    return Optional.empty();
  }

  private Optional<Guess> onRoutes(Field field) {
    Caption caption = field.caption();
    Units units = field.heading().units();
    List<Field> costs = ledger.of(Input.COST).stream().map(Binding::field).toList();
    if (Trucks.isPriceOfOne(field)
        && field.measure() == Measure.PRICE
        && !caption.says(Input.SURCHARGE) && !costs.isEmpty() && costs.stream()
            .noneMatch(
                cost ->
                    Trucks.isPriceOfOne(cost)
                        || Relations.areProportional(cost, field, context.group().places, false))) {
      return Guess.of(Input.TRUCK_COST, Hint.LUMP.isIn(field));
    }
    if (caption.says(Input.MINIMUM)
        && field.measure() == Measure.QUANTITY
        && caption.otherWords() > 0
        && ledger.has(Input.DEMAND)
        && field.column().values().sum()
            > ledger.of(Input.DEMAND).stream()
                .flatMap(demand -> axes.columnsOf(demand.column()).stream())
                .flatMapToDouble(Column::values)
                .sum()) {
      return Guess.of(Input.MINIMUM_IF_USED, false, Input.MINIMUM);
    }
    boolean timed =
        field.measure() == Measure.DURATION
            || (!field.heading().isMoney()
                && units.plain(Unit.Family.PERIOD).isPresent()
                && field.measure() == null);
    boolean waited =
        context.fields().stream()
            .anyMatch(
                other ->
                    other.sides().contains(Side.DESTINATION)
                        && other.measure() == Measure.DURATION);
    return hasPeriods
            && timed
            && !waited
            && field.column().isWholeNumbers()
            && units
                .plain(Unit.Family.DURATION)
                .filter(unit -> !unit.name().equals("days"))
                .isEmpty()
        ? Guess.of(Input.TRANSIT, caption.says(Cue.DURATION))
        : Optional.empty();
  }

  /**
   * Over periods, a place's price that is small beside the rates, or stands beside its stock, is as
   * a rule for keeping it.
   */
  private boolean couldBeHolding(Field field) {
    double rate =
        ledger.of(Input.COST).stream()
            .flatMapToDouble(cost -> cost.column().values())
            .average()
            .orElse(0);
    return hasPeriods
        && field.place() != null
        && field.measure() == Measure.PRICE
        && !axes.varies(field, Axis.PERIOD)
        && !Hint.MAKING.isIn(field)
        && !Hint.OUTBOUND.isIn(field)
        && field.caption().inputs().stream()
            .allMatch(input -> input == Input.COST || input == Input.SUPPLY)
        && !field.caption().says(Cue.PROFIT)
        && ledger.largest(field.column())
            < rate
                * (isBeside(field, Input.OPENING_STOCK) || isBeside(field, Input.STORAGE_LIMIT)
                    ? 1
                    : 0.5);
  }

  private boolean isBeside(Field field, Input input) {
    return ledger.of(input).stream().anyMatch(binding -> binding.field().table() == field.table());
  }

  private boolean isFarAboveRates(Field field) {
    double dearest =
        ledger.of(Input.COST).stream()
            .flatMapToDouble(cost -> cost.column().values())
            .max()
            .orElse(Double.MAX_VALUE);
    return field
        .column()
        .values()
        .filter(value -> value > 0)
        .allMatch(value -> value / FAR_ABOVE_RATES > dearest);
  }

  /** Whether a word that no list of units has is what the goods are counted in. */
  private boolean isCounted(Unit unit) {
    return context.fields().stream()
        .anyMatch(
            field ->
                field.place() != null
                    && !field.heading().isMoney()
                    && field.heading().units().mentions(unit));
  }

  private static boolean isAtSites(Field field) {
    return field.sides().contains(Side.SOURCE) || field.sides().contains(Side.HUB);
  }

  boolean isGeneral() {
    return hasPeriods || hasProducts;
  }

  /** Returns the inputs of a general chain that a column could be, the likeliest first. */
  List<Input> optionsFor(Field field) {
    Measure measure = field.measure();
    boolean money =
        measure == null
            || (measure.isMoney()
                && field
                    .heading()
                    .units()
                    .perGoods()
                    .filter(unit -> unit.family() != Unit.Family.UNLISTED)
                    .isEmpty());
    boolean quantity = measure == null || measure == Measure.QUANTITY;
    boolean lanes =
        field.routes() != null
            || field.isFigure()
            || (field.beside() != null && field.place() == null && !field.isAboutAnAxis());
    boolean few =
        field.column().isWholeNumbers()
            && ledger.largest(field.column()) <= (field.isFigure() ? 30 : FEW_SOURCES)
            && field.heading().units().listedGoods().isEmpty()
            && !field.heading().isMoney();
    Map<Input, Boolean> fitting = new LinkedHashMap<>();
    fitting.put(Input.MOST_OPEN, few && field.isFigure());
    fitting.put(Input.TRANSIT, few && hasPeriods && field.routes() != null);
    fitting.put(
        Input.LOSS,
        lanes
            && (measure == Measure.SHARE
                || (measure == null && ledger.largest(field.column()) < 1)));
    fitting.put(
        Input.HOLDING_COST,
        hasPeriods && field.routes() == null && (measure == null || measure == Measure.PRICE));
    fitting.put(Input.SITE_COST, money && isAtSites(field));
    fitting.put(Input.FIXED_COST, money && lanes);
    fitting.put(Input.MINIMUM_CHARGE, money && lanes && measure != null);
    fitting.put(Input.OPENING_STOCK, quantity && hasPeriods && field.place() != null);
    fitting.put(Input.STORAGE_LIMIT, quantity && hasPeriods && field.place() != null);
    fitting.put(
        Input.OUTBOUND_CAPACITY, quantity && (hasPeriods || hasProducts) && isAtSites(field));
    fitting.put(Input.MINIMUM_IF_USED, measure == Measure.QUANTITY && lanes);
    fitting.put(
        Input.SITE_MINIMUM,
        isAtSites(field) && field.caption().saysAny(Input.MINIMUM, Cue.UNRELATED) && quantity);
    fitting.put(Input.SIZE, field.isAboutAnAxis() && axes.isKeyed(field, Axis.PRODUCT) && quantity);
    return fitting.keySet().stream()
        .filter(input -> fitting.getOrDefault(input, false) && field.reaches(input))
        .toList();
  }
}
