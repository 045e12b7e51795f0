package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Proposes the inputs of a general chain: sites, lots, trucks, losses, stock and shared limits. */
final class ChainRoles {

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
    propose(new GuessByCaption(context)::of);
  }

  /** Binds what can only be told once the costs and the amounts are known. */
  void proposeBesideCore() {
    propose(new GuessByPlace(context)::of);
  }

  private void propose(Function<Field, Optional<RoleGuess>> rule) {
    for (Field field : context.openInputs()) {
      rule.apply(field)
          .filter(guess -> field.reaches(guess.input()) && !isTaken(guess.input(), field))
          .ifPresent(
              guess -> {
                bind(guess.input(), field);
                if (!guess.isSure()) {
                  context
                      .doubts()
                      .confirmRole(
                          field,
                          guess.input(),
                          guess.others().stream().filter(field::reaches).toList());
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
            && ledger.largest(field.column()) <= (field.isFigure() ? 30 : SwitchWords.FEW_SOURCES)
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
    fitting.put(Input.SITE_COST, money && field.isAtSites());
    fitting.put(Input.FIXED_COST, money && lanes);
    fitting.put(Input.MINIMUM_CHARGE, money && lanes && measure != null);
    fitting.put(Input.OPENING_STOCK, quantity && hasPeriods && field.place() != null);
    fitting.put(Input.STORAGE_LIMIT, quantity && hasPeriods && field.place() != null);
    fitting.put(
        Input.OUTBOUND_CAPACITY, quantity && (hasPeriods || hasProducts) && field.isAtSites());
    fitting.put(Input.MINIMUM_IF_USED, measure == Measure.QUANTITY && lanes);
    fitting.put(
        Input.SITE_MINIMUM,
        field.isAtSites() && field.caption().saysAny(Input.MINIMUM, Cue.UNRELATED) && quantity);
    fitting.put(Input.SIZE, field.isAboutAnAxis() && axes.isKeyed(field, Axis.PRODUCT) && quantity);
    return fitting.keySet().stream()
        .filter(input -> fitting.getOrDefault(input, false) && field.reaches(input))
        .toList();
  }
}
