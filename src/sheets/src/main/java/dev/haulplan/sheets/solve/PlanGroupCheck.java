package dev.haulplan.sheets.solve;

import static java.math.BigDecimal.ZERO;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The part of {@link PlanCheck} that is about groups of shipments: their limits and shares. */
final class PlanGroupCheck {
  /** A group may name a start, an end, a carrier, a product and a period. */
  private static final int KINDS_OF_GROUP = 1 << 5;

  private final SupplyChain chain;
  private final Map<ShipmentGroup, BigDecimal> totals = new HashMap<>();

  PlanGroupCheck(SupplyChain chain) {
    this.chain = chain;
  }

  /** Counts a shipment in every group that could match it. */
  void add(Way way, Slice slice, BigDecimal sent) {
    if (chain.groups().isEmpty()) {
      return;
    }
    Set<ShipmentGroup> matching = new HashSet<>();
    for (int named = 0; named < KINDS_OF_GROUP; named++) {
      matching.add(
          new ShipmentGroup(
              (named & 1) != 0 ? way.from() : Slice.ANY,
              (named & 2) != 0 ? way.to() : Slice.ANY,
              (named & 4) != 0 ? chain.carrier(way) : null,
              new Slice(
                  (named & 8) != 0 ? slice.product() : Slice.ANY,
                  (named & 16) != 0 ? slice.period() : Slice.ANY)));
    }
    matching.forEach(group -> totals.merge(group, sent, BigDecimal::add));
  }

  void run(PlanTolerance tolerance) {
    for (int index = 0; index < chain.groups().size(); index++) {
      ShipmentGroup group = chain.groups().get(index);
      BigDecimal own = totals.getOrDefault(group, ZERO);
      tolerance.require(
          group,
          own,
          chain.column(Input.GROUP_MINIMUM).get(index),
          chain.column(Input.GROUP_CAPACITY).get(index));
      BigDecimal all =
          totals.getOrDefault(
              new ShipmentGroup(group.from(), group.to(), null, group.slice()), ZERO);
      BigDecimal greatest = chain.column(Input.CARRIER_GREATEST_SHARE).get(index);
      tolerance.require(
          group,
          own,
          all.multiply(chain.column(Input.CARRIER_LEAST_SHARE).getOrZero(index)),
          greatest == null ? null : all.multiply(greatest));
    }
  }
}
