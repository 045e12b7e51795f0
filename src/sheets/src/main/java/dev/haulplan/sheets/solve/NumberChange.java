package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Lanes;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Way;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Changes the numbers of one input for one target. Each method returns how many it changed. */
final class NumberChange {
  private final ChangedChain changed;
  private final ChangedRoutes routes;
  private final SupplyChain chain;
  private final ScenarioTarget target;
  private final Adjustment adjustment;

  NumberChange(
      ChangedChain changed, ChangedRoutes routes, ScenarioTarget target, Adjustment adjustment) {
    this.changed = changed;
    this.routes = routes;
    this.target = target;
    this.adjustment = adjustment;
    chain = changed.base;
  }

  /** Whether an input has numbers as narrow as the target. */
  boolean suits(Input input) {
    boolean ofRows = input.per() == Input.Per.SOURCE || input.per() == Input.Per.DESTINATION;
    return ofRows
        || ((target.products().isEmpty() || input.variesByProduct())
            && (target.periods().isEmpty() || input.variesByPeriod()));
  }

  long apply(Input input) {
    return switch (input.per()) {
      case ROUTE -> ofLanes(input);
      case BREAK -> ofBreaks(input);
      case GROUP -> ofGroups(input);
      case NODE -> target.isOfRoutes() ? 0 : ofPlaces(input);
      case SOURCE, DESTINATION -> target.isOfRoutes() ? 0 : ofRows(input);
      case PRODUCT, WHOLE -> 0;
    };
  }

  /** A lane has a cost each way, a minimum for its way forward only, and the rest for both. */
  private long ofLanes(Input input) {
    List<Slice> slices = changed.slices(input, target);
    Set<Integer> lanes = new HashSet<>();
    long count = 0;
    for (Way way : routes.of(target)) {
      if (input == Input.COST && way.reversed()) {
        count +=
            !target.isSliced()
                    && changed.change(Input.REVERSE_COST, way.link(), Slice.ALL, adjustment)
                ? 1
                : 0;
      } else if ((input != Input.MINIMUM || !way.reversed()) && lanes.add(way.link())) {
        count += change(input, way.link(), input == Input.COST ? allowedOn(way, slices) : slices);
      }
    }
    return count;
  }

  /** A new rate lets no further product on a route, unless the row names both. */
  private List<Slice> allowedOn(Way way, List<Slice> slices) {
    return target.isOneRoute() && (!target.products().isEmpty() || !chain.isOpen(way))
        ? slices
        : slices.stream()
            .filter(slice -> ChainDraft.isRoute(changed.number(Input.COST, way.link(), slice)))
            .toList();
  }

  private long ofBreaks(Input input) {
    Set<Integer> lanes = routes.of(target).stream().map(Way::link).collect(Collectors.toSet());
    return chain
        .column(input)
        .indices()
        .filter(step -> lanes.contains(chain.breakLanes().get(step)))
        .mapToLong(step -> change(input, step, List.of(Slice.ALL)))
        .sum();
  }

  /** A limit on a group of shipments is meant only if the target takes in all of the group. */
  private long ofGroups(Input input) {
    return chain
        .column(input)
        .indices()
        .filter(index -> takesIn(chain.groups().get(index)))
        .mapToLong(index -> change(input, index, List.of(Slice.ALL)))
        .sum();
  }

  private boolean takesIn(ShipmentGroup group) {
    Slice slice = group.slice();
    return target.covers(new Way(group.from(), group.to(), Lanes.NONE, false), group.carrier())
        && (target.products().isEmpty() || target.products().contains(slice.product()))
        && (target.periods().isEmpty() || target.periods().contains(slice.period()));
  }

  /** A place does not become a site or a store by being one of many. */
  private long ofPlaces(Input input) {
    List<Slice> slices = changed.slices(input, target);
    boolean onlyGiven =
        !namesEachPlace() && input.isBeyondPlainFlow() && chain.inputs().contains(input);
    return places().stream()
        .filter(place -> !onlyGiven || changed.has(input, place))
        .mapToLong(place -> change(input, place, slices))
        .sum();
  }

  private long ofRows(Input input) {
    Input amount = input.per() == Input.Per.SOURCE ? Input.SUPPLY : Input.DEMAND;
    long count = 0;
    for (int place : places()) {
      if (mayGetRows(amount, place) && (input == amount || !chain.isGeneral())) {
        addRows(input.per(), place);
      }
      for (ChainAdditions.AmountRow row : changed.additions.rowsOf(input.per(), place)) {
        if (target.covers(row.slice()) && isMeant(input, amount, row)) {
          count += change(input, row.index(), List.of(Slice.ALL));
        }
      }
    }
    return count;
  }

  /** A hub, or a place without a limit, gets an amount only where it is named. */
  private boolean isMeant(Input input, Input amount, ChainAdditions.AmountRow row) {
    boolean endless =
        amount == Input.SUPPLY
            ? chain.isUnlimited(row.index())
            : changed.takesAnyAmount(row.place());
    if (endless && input != Input.SOURCE_COST) {
      return namesEachPlace() && (input != amount || adjustment.kind() == Adjustment.Kind.TO);
    }
    return !chain.passesThrough()
        || changed.additions.isNew(row.place())
        || chain.column(amount).getOrZero(row.index()).signum() > 0
        || mayGetRows(amount, row.place());
  }

  private boolean mayGetRows(Input amount, int place) {
    boolean ofSupply = amount == Input.SUPPLY;
    return namesEachPlace()
        && (!chain.isGeneral() || adjustment.kind() != Adjustment.Kind.BY_SHARE)
        && (chain.products().size() < 2
            || !target.products().isEmpty()
            || changed.additions.isNew(place))
        && (ChangeWords.isHub(place, changed)
            || (changed.additions.isNew(place)
                ? ChangeWords.isSource(place, changed) == ofSupply
                : chain.isGeneral() && (ofSupply ? chain.supply() : chain.demand()).has(place)));
  }

  private void addRows(Input.Per side, int place) {
    Set<Slice> there = new HashSet<>();
    changed
        .additions
        .rowsOf(side, place)
        .forEach(
            row ->
                there.add(
                    chain.slice(
                        Math.max(0, row.slice().product()), Math.max(0, row.slice().period()))));
    for (int product = 0; product < Math.max(1, chain.products().size()); product++) {
      for (int period = 0; period < Math.max(1, chain.periods().size()); period++) {
        Slice slice = chain.slice(product, period);
        if (target.covers(slice) && !there.contains(slice)) {
          changed.additions.addRow(side, place, slice);
        }
      }
    }
  }

  private long change(Input input, int index, List<Slice> slices) {
    long count = 0;
    for (Slice slice : slices) {
      count += changed.change(input, index, slice, adjustment) ? 1 : 0;
    }
    return count;
  }

  private boolean namesEachPlace() {
    return !target.places().isEmpty() && !target.isGroup();
  }

  private Collection<Integer> places() {
    return target.places().isEmpty()
        ? IntStream.range(0, changed.additions.placeCount()).boxed().toList()
        : target.places();
  }
}
