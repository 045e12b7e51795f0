package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tells an input of a general chain by where it stands and how large it is, beside the costs and
 * amounts.
 */
final class GuessByPlace {
  /** A sum this many times the dearest rate is hardly a price for one unit. */
  private static final int FAR_ABOVE_RATES = 25;

  private final RoleContext context;
  private final Ledger ledger;
  private final Axes axes;
  private final boolean hasPeriods;
  private final boolean hasProducts;

  GuessByPlace(RoleContext context) {
    this.context = context;
    ledger = context.ledger();
    axes = context.axes();
    hasPeriods = context.has(Axis.PERIOD);
    hasProducts = context.has(Axis.PRODUCT);
  }

  Optional<RoleGuess> of(Field field) {
    Caption caption = field.caption();
    if (field.routes() != null) {
      return onRoutes(field);
    }
    if (couldBeHolding(field)) {
      return RoleGuess.of(
          Input.HOLDING_COST,
          false,
          Input.SOURCE_COST,
          Input.HANDLING_COST,
          Input.SHORTAGE_PENALTY);
    }
    if (field.heading().isMoney()
        && (field.isAtSites() || field.isAboutAnAxis())
        && FurtherRoles.suggested(field).stream().noneMatch(caption::says)
        && !caption.saysAny(Cue.PROFIT, Cue.COMPLICATION, Cue.TOTAL)) {
      boolean byUnit = field.heading().units().perGoods().isPresent() || caption.says(Cue.PER_UNIT);
      if (!byUnit && field.isAtSites() && caption.says(Input.COST) && isFarAboveRates(field)) {
        return RoleGuess.of(Input.SITE_COST, false, Input.SOURCE_COST);
      }
      return field.measure() == Measure.PRICE
              && (hasPeriods || hasProducts || ledger.has(Input.SITE_COST))
              && (field.isAtSites() || Hint.MAKING.isIn(field))
          ? RoleGuess.of(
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
          ? RoleGuess.of(Input.STORAGE_LIMIT, false, Input.THROUGHPUT)
          : caption.says(Input.SUPPLY)
              ? RoleGuess.of(Input.OPENING_STOCK, false, Input.STORAGE_LIMIT)
              : isBeside(field, Input.HOLDING_COST)
                  ? RoleGuess.of(Input.STORAGE_LIMIT, false, Input.OPENING_STOCK)
                  : Optional.empty();
    }
    if ((hasProducts || hasPeriods)
        && field.isAtSites()
        && (caption.saysAny(Input.CAPACITY, Input.THROUGHPUT) || Hint.TOGETHER.isIn(field))) {
      boolean sure =
          Hint.TOGETHER.isIn(field)
              || Hint.OUTBOUND.isIn(field)
              || caption.saysAny(Cue.PRODUCT, Input.THROUGHPUT)
              || caption.otherWords() == 0;
      return RoleGuess.of(
          Hint.OUTBOUND.isIn(field) ? Input.OUTBOUND_CAPACITY : Input.THROUGHPUT, sure);
    }
    return Optional.empty();
  }

  private Optional<RoleGuess> onRoutes(Field field) {
    Caption caption = field.caption();
    Units units = field.heading().units();
    List<Field> costs = ledger.of(Input.COST).stream().map(Binding::field).toList();
    if (Trucks.isPriceOfOne(field)
        && field.measure() == Measure.PRICE
        && !caption.says(Input.SURCHARGE)
        && !costs.isEmpty()
        && costs.stream()
            .noneMatch(
                cost ->
                    Trucks.isPriceOfOne(cost)
                        || Relations.areProportional(cost, field, context.group().places, false))) {
      return RoleGuess.of(Input.TRUCK_COST, Hint.LUMP.isIn(field));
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
      return RoleGuess.of(Input.MINIMUM_IF_USED, false, Input.MINIMUM);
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
        ? RoleGuess.of(Input.TRANSIT, caption.says(Cue.DURATION))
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
}
