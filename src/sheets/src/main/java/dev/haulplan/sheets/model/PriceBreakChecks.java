package dev.haulplan.sheets.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the price breaks that do not make one clear tariff for their lane. */
final class PriceBreakChecks {
  private final ChainParts parts;
  private final ChainDraft draft;

  /** By lane, its latest sound break. */
  private final Map<Integer, Integer> latest = new HashMap<>();

  PriceBreakChecks(ChainParts parts, ChainDraft draft) {
    this.parts = parts;
    this.draft = draft;
  }

  void run() {
    for (int step = 0; step < parts.breakLanes.size(); step++) {
      if (isComplete(step)) {
        Integer before = latest.put(parts.breakLanes.get(step), step);
        if (before == null) {
          checkFirst(step);
        } else {
          checkAfter(before, step);
        }
      }
    }
  }

  private boolean isComplete(int step) {
    List<Input> given =
        Stream.of(Input.BREAK_QUANTITY, Input.ALL_UNITS_COST, Input.INCREMENTAL_COST)
            .filter(input -> parts.column(input).get(step) != null)
            .toList();
    boolean complete = given.size() == 2 && given.get(0) == Input.BREAK_QUANTITY;
    if (!complete) {
      draft.fault(given.isEmpty() ? Input.BREAK_QUANTITY : given.get(0), step, "fault.breakParts");
    }
    return complete;
  }

  private void checkFirst(int step) {
    int lane = parts.breakLanes.get(step);
    if (rateOf(step) == Input.INCREMENTAL_COST) {
      if (IntStream.range(0, Math.max(1, parts.periods.names().size()))
          .anyMatch(period -> differInSizeAndRate(lane, period))) {
        draft.fault(Input.INCREMENTAL_COST, step, "fault.breakOnMixedLoad");
      }
    } else if (parts.column(Input.BREAK_QUANTITY).getOrZero(step).signum() > 0) {
      Stream.concat(parts.columnsOf(Input.COST), parts.columnsOf(Input.REVERSE_COST))
          .map(costs -> costs.get(lane))
          .filter(ChainDraft::isRoute)
          .min(Comparator.naturalOrder())
          .ifPresent(lowest -> requireNoRise(lowest, step));
    }
  }

  private void checkAfter(int before, int step) {
    BigDecimal earlier = parts.column(Input.BREAK_QUANTITY).getOrZero(before);
    BigDecimal load = parts.column(Input.BREAK_QUANTITY).getOrZero(step);
    if (rateOf(before) != rateOf(step)) {
      draft.fault(rateOf(step), step, "fault.breakKinds");
    } else if (load.compareTo(earlier) <= 0) {
      draft.fault(Input.BREAK_QUANTITY, step, "fault.breakOrder", load, earlier);
    } else if (rateOf(step) == Input.ALL_UNITS_COST) {
      requireNoRise(parts.column(Input.ALL_UNITS_COST).getOrZero(before), step);
    }
  }

  /** The best load would lie just below such a break, and there is no "just below". */
  private void requireNoRise(BigDecimal before, int step) {
    BigDecimal rate = parts.column(Input.ALL_UNITS_COST).getOrZero(step);
    if (rate.compareTo(before) > 0) {
      draft.fault(Input.ALL_UNITS_COST, step, "fault.breakRises", rate, before);
    }
  }

  private boolean differInSizeAndRate(int lane, int period) {
    Set<BigDecimal> sizes = new TreeSet<>();
    Set<BigDecimal> rates = new TreeSet<>();
    for (int product = 0; product < parts.products.names().size(); product++) {
      BigDecimal rate = parts.number(Input.COST, lane, new Slice(product, period));
      if (rate != null && ChainDraft.isRoute(rate)) {
        rates.add(rate);
        sizes.add(
            Objects.requireNonNullElse(parts.column(Input.SIZE).get(product), BigDecimal.ONE));
      }
    }
    return sizes.size() > 1 && rates.size() > 1;
  }

  private Input rateOf(int step) {
    return parts.column(Input.ALL_UNITS_COST).get(step) != null
        ? Input.ALL_UNITS_COST
        : Input.INCREMENTAL_COST;
  }
}
