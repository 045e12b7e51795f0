package dev.haulplan.sheets.model;

import static java.util.Objects.requireNonNull;

import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Works out what a draft leaves unsaid, and folds the inputs that only restate others into them.
 */
final class ChainCompletion {
  private final ChainParts parts;

  ChainCompletion(ChainParts parts) {
    this.parts = parts;
  }

  /** Decides between a table and a network. In a table, every place then has one side. */
  void settleKind() {
    parts.general |=
        parts.products.names().size() > 1
            || parts.periods.names().size() > 1
            || !parts.slices.isEmpty()
            || Arrays.stream(Input.values())
                .anyMatch(input -> input.isBeyondPlainFlow() && has(input));
    parts.passThrough |= has(Input.BALANCE) || has(Input.REVERSE_COST) || !parts.ownRules.isEmpty();
    if (!parts.passThrough) {
      settleSides();
    }
    parts.network =
        parts.network
            || parts.passThrough
            || has(Input.THROUGHPUT)
            || has(Input.HANDLING_COST)
            || (parts.lanes instanceof ListedLanes listed && listed.areParallel(parts::isOpen));
  }

  void fillIn(BitSet unlimited) {
    parts.columns.computeIfAbsent(Input.COST, input -> parts.edit(input).build());
    splitBalances();
    if (!unlimited.isEmpty()) {
      sizeUnlimited(unlimited);
    }
    // A place with stock or with several rows has no one cost to add.
    if (has(Input.SOURCE_COST) && !parts.general && !parts.supply.repeatsAPlace()) {
      NumberColumn costs = requireNonNull(parts.columns.remove(Input.SOURCE_COST));
      parts.foldedSourceCosts = costs;
      if (parts.passThrough) {
        add(Input.HANDLING_COST, costs.indices(), parts.supply::place, costs::getOrZero);
      } else {
        addToLanes(costs);
      }
    }
  }

  private void settleSides() {
    Lanes lanes = parts.lanes;
    if (lanes instanceof ListedLanes) {
      for (int lane = 0; lane < lanes.count(); lane++) {
        parts.supply.rowOrNew(lanes.from(lane));
        parts.demand.rowOrNew(lanes.to(lane));
      }
    } else if (lanes.count() != (long) parts.supply.count() * parts.demand.count()) {
      throw new IllegalStateException("Rows were added after allLanes(). Add them before it.");
    }
    for (int place = 0; place < parts.labels.size(); place++) {
      if (parts.supply.has(place) == parts.demand.has(place)) {
        throw new IllegalStateException(
            "\"%s\" is on both sides of a table, or on neither. Give each side its own place, or call passThrough()."
                .formatted(parts.labels.get(place)));
      }
    }
  }

  private void splitBalances() {
    NumberColumn balances = parts.columns.remove(Input.BALANCE);
    if (balances != null) {
      for (Input side : List.of(Input.SUPPLY, Input.DEMAND)) {
        int sign = side == Input.SUPPLY ? 1 : -1;
        add(
            side,
            balances.indices().filter(place -> balances.getOrZero(place).signum() == sign),
            (sign > 0 ? parts.supply : parts.demand)::rowOrNew,
            place -> balances.getOrZero(place).abs());
      }
    }
  }

  private void sizeUnlimited(BitSet rows) {
    NumberColumn demand = parts.column(Input.DEMAND);
    BigDecimal all =
        demand.indices().mapToObj(demand::getOrZero).reduce(BigDecimal.ZERO, BigDecimal::add);
    NumberColumn.Builder supply = parts.edit(Input.SUPPLY);
    rows.stream()
        .forEach(
            row -> supply.set(row, all.max(parts.column(Input.SUPPLY_MINIMUM).getOrZero(row))));
    parts.columns.put(Input.SUPPLY, supply.build());
    parts.openSupply.or(rows);
  }

  private void addToLanes(NumberColumn sourceCosts) {
    NumberColumn costs = requireNonNull(parts.columns.remove(Input.COST));
    NumberColumn.Builder sums = parts.edit(Input.COST);
    boolean profit = parts.settings.sense() == Sense.MAXIMIZE;
    costs
        .indices()
        .forEach(
            lane -> {
              BigDecimal cost = costs.getOrZero(lane);
              BigDecimal extra = sourceCosts.getOrZero(parts.supply.rowOf(parts.lanes.from(lane)));
              if (ChainDraft.isRoute(cost)) {
                sums.set(lane, profit ? cost.subtract(extra) : cost.add(extra));
              }
            });
    parts.columns.put(Input.COST, sums.build());
  }

  /** Adds the value of each key to an input, at an index that no other key has. */
  private void add(
      Input input, IntStream keys, IntUnaryOperator indexOf, IntFunction<BigDecimal> value) {
    NumberColumn before = parts.column(input);
    NumberColumn.Builder sums = parts.edit(input);
    keys.forEach(
        key -> {
          int index = indexOf.applyAsInt(key);
          sums.set(index, before.getOrZero(index).add(value.apply(key)));
        });
    parts.columns.put(input, sums.build());
  }

  private boolean has(Input input) {
    return parts.has(input);
  }
}
