package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells an input of a general chain by its caption and its unit, before costs and amounts are
 * known.
 */
final class GuessByCaption {

  private final RoleContext context;
  private final Ledger ledger;
  private final Axes axes;
  private final boolean hasPeriods;

  GuessByCaption(RoleContext context) {
    this.context = context;
    ledger = context.ledger();
    axes = context.axes();
    hasPeriods = context.has(Axis.PERIOD);
  }

  Optional<RoleGuess> of(Field field) {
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
      return RoleGuess.of(titled.get(), true);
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
      return RoleGuess.of(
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
          ? RoleGuess.of(Input.LOSS, field.place() == null && !Hint.STORING.isIn(field))
          : Optional.empty();
    }
    return field.measure() == Measure.DATE || field.heading().isOfSomethingElse()
        ? Optional.empty()
        : ofQuantity(field).or(() -> ofCount(field));
  }

  private static boolean isOverTime(Input input) {
    return EnumSet.of(Input.OPENING_STOCK, Input.HOLDING_COST, Input.STORAGE_LIMIT, Input.TRANSIT)
        .contains(input);
  }

  private Optional<RoleGuess> ofWords(Field field) {
    if (field.place() == null || !SwitchWords.holdsASwitch(field.column())) {
      return Optional.empty();
    }
    boolean staysOpen =
        Hint.STAYS_OPEN.isIn(field)
            || field.column().labels().stream().anyMatch(Hint.STAYS_OPEN::isIn);
    return RoleGuess.of(staysOpen ? Input.MUST_OPEN : Input.MOST_SOURCES, true);
  }

  private Optional<RoleGuess> ofMoney(Field field) {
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
      return RoleGuess.of(
          Input.MINIMUM_CHARGE, field.place() == null && caption.says(Input.MINIMUM));
    }
    if (hasPeriods
        && field.routes() == null
        && (Hint.STORING.isIn(field)
            || caption.says(Input.STORAGE_COST)
            || (byUnit && field.heading().units().per(Unit.Family.PERIOD).isPresent()))
        && (byUnit || !Hint.LUMP.isIn(field))) {
      return RoleGuess.of(Input.HOLDING_COST, true);
    }
    boolean fixed = caption.says(Cue.LUMP_SUM) || Hint.LUMP.isIn(field);
    if (byUnit
        || caption.says(Cue.PER_UNIT)
        || caption.saysAny(Cue.PROFIT, Input.SHORTAGE_PENALTY)
        || field.isAboutAnAxis()) {
      return Optional.empty();
    }
    if (field.routes() != null) {
      return fixed || field.measure() == Measure.LUMP_SUM
          ? RoleGuess.of(Input.FIXED_COST, fixed)
          : Optional.empty();
    }
    if (field.isFigure()) {
      return fixed && !caption.says(Cue.TOTAL)
          ? RoleGuess.of(
              caption.says(Cue.FROM) ? Input.SITE_COST : Input.FIXED_COST,
              false,
              Input.SITE_COST,
              Input.FIXED_COST)
          : Optional.empty();
    }
    return field.isAtSites()
            && (fixed
                || Hint.OPEN.isIn(field)
                || (field.measure() == Measure.LUMP_SUM && caption.says(Input.COST)))
        ? RoleGuess.of(Input.SITE_COST, fixed)
        : Optional.empty();
  }

  private Optional<RoleGuess> ofQuantity(Field field) {
    Caption caption = field.caption();
    if (caption.says(Input.MINIMUM) || Hint.AT_LEAST.isIn(field) || caption.says(Cue.UNRELATED)) {
      boolean conditional =
          Hint.IF_USED.isIn(field) && (!caption.says(Cue.UNRELATED) || Hint.LOT.isIn(field));
      if (field.isAtSites()) {
        return conditional ? RoleGuess.of(Input.SITE_MINIMUM, true) : Optional.empty();
      }
      if (conditional
          || (Hint.LOT.isIn(field)
              && (field.routes() != null || field.isFigure())
              && !Hint.STORING.isIn(field))) {
        return RoleGuess.of(
            Input.MINIMUM_IF_USED, conditional && field.place() == null, Input.MINIMUM);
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
      return RoleGuess.of(
          Input.OPENING_STOCK, !field.isFigure() || ledger.largest(field.column()) == 0);
    }
    boolean besideOutput =
        context.fields().stream()
            .anyMatch(
                other ->
                    other.sides().contains(Side.SOURCE)
                        && axes.varies(other, Axis.PERIOD)
                        && !other.heading().isMoney());
    if (besideOutput
        && caption.says(Input.SUPPLY)
        && caption.says(Input.CAPACITY)
        && !Hint.MAKING.isIn(field)
        && !axes.isKeyed(field, Axis.PERIOD)
        && Spans.spanOf(field).isEmpty()) {
      return RoleGuess.of(
          Input.STORAGE_LIMIT, Hint.STORING.isIn(field) || caption.otherWords() == 0);
    }
    boolean room =
        Hint.STORING.isIn(field)
            && !Hint.MAKING.isIn(field)
            && (caption.saysAny(Input.CAPACITY, Cue.UNRELATED)
                || Hint.AT_MOST.isIn(field)
                || (field.measure() == Measure.QUANTITY && !caption.says(Cue.COMPLICATION)));
    return room
        ? RoleGuess.of(
            Input.STORAGE_LIMIT,
            !field.isFigure()
                && (caption.saysAny(Input.CAPACITY, Cue.UNRELATED) || Hint.SIZE.isIn(field)))
        : Optional.empty();
  }

  private Optional<RoleGuess> ofCount(Field field) {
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
          ? RoleGuess.of(Input.MOST_SOURCES, false, Input.MOST_OPEN)
          : RoleGuess.of(
              Input.MOST_OPEN, Hint.OPEN.isIn(field) && !caption.says(Cue.TO), Input.MOST_SOURCES);
    }
    return field.sides().equals(Set.of(Side.DESTINATION))
            && namesSites
            && most <= SwitchWords.FEW_SOURCES
        ? RoleGuess.of(Input.MOST_SOURCES, false)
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
        .flatMap(
            key ->
                Stream.of(
                    Phrases.plain(
                            key.heading()
                                + (key.table().isEdge() || !key.isUnique()
                                    ? ""
                                    : " " + key.table().sheet()))
                        .split(" ", -1)))
        .anyMatch(
            own ->
                own.length() > 2
                    && words.stream()
                        .anyMatch(word -> word.length() > 2 && Unit.shareAStem(own, word)));
  }

  /** Whether a word that no list of units has is what the goods are counted in. */
  private boolean isCounted(Unit unit) {
    return context.fields().stream()
        .anyMatch(
            field ->
                field.place() != null
                    && !field.heading().isMoney()
                    && field.heading().units().mentions(unit)
                    && field.heading().units().per().stream().noneMatch(unit::isSameAs));
  }
}
