package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ExpandedChain.Sending;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds the limits that arcs share: those of lanes, of places and of groups of shipments. */
final class ExpansionOfLimits {
  private final ExpandedChain model;
  private final SupplyChain chain;
  private final Map<ChainLimit, ExpandedSum> atPlaces = new LinkedHashMap<>();

  private ExpansionOfLimits(ExpandedChain model) {
    this.model = model;
    chain = model.chain;
  }

  static void addTo(ExpandedChain model) {
    ExpansionOfLimits limits = new ExpansionOfLimits(model);
    model.sendings.forEach(limits::addForLane);
    limits.addForPlaces();
    limits.addForGroups();
  }

  private void addForLane(Sending sending) {
    int lane = sending.way().link();
    Slice slice = sending.slice();
    BigDecimal most = chain.number(Input.CAPACITY, lane, slice);
    if (most != null) {
      model.atMost(new ChainLimit(Input.CAPACITY, lane, slice), model.loadOf(sending.arcs()), most);
    }
    BigDecimal least = chain.numberOrZero(Input.MINIMUM, lane, slice);
    if (least.signum() > 0 && !sending.way().reversed()) {
      model.atLeast(
          new ChainLimit(Input.MINIMUM, lane, slice), model.loadOf(sending.arcs()), least);
    }
  }

  private void addForPlaces() {
    if (Collections.disjoint(
        chain.inputs(), Set.of(Input.OUTBOUND_CAPACITY, Input.THROUGHPUT, Input.STORAGE_LIMIT))) {
      return;
    }
    for (ExpandedVariable arc : model.variables) {
      switch (arc.role) {
        case SHIPPED -> {
          count(Input.OUTBOUND_CAPACITY, arc.tail, arc, BigDecimal.ONE);
          count(Input.THROUGHPUT, arc.head, arc, arc.yield);
        }
        case PRODUCED -> count(Input.THROUGHPUT, arc.head, arc, BigDecimal.ONE);
        case HELD -> count(Input.STORAGE_LIMIT, arc.tail, arc, BigDecimal.ONE);
        default -> {}
      }
    }
    atPlaces.forEach(
        (limit, load) ->
            model.atMost(limit, load, chain.number(limit.input(), limit.index(), limit.slice())));
  }

  private void count(Input limit, int node, ExpandedVariable arc, BigDecimal share) {
    Slice period = new Slice(Slice.ANY, model.periodOf(node));
    if (chain.number(limit, model.placeOf(node), period) != null) {
      atPlaces
          .computeIfAbsent(
              new ChainLimit(limit, model.placeOf(node), period), unused -> new ExpandedSum())
          .plus(arc, model.sizeOf(arc).multiply(share));
    }
  }

  private void addForGroups() {
    if (chain.groups().isEmpty()) {
      return;
    }
    Map<Integer, List<Sending>> leaving =
        model.sendings.stream().collect(Collectors.groupingBy(sending -> sending.way().from()));
    Map<Integer, List<Sending>> arriving =
        model.sendings.stream().collect(Collectors.groupingBy(sending -> sending.way().to()));
    for (int index = 0; index < chain.groups().size(); index++) {
      ShipmentGroup group = chain.groups().get(index);
      List<Sending> candidates =
          group.to() != Slice.ANY
              ? arriving.getOrDefault(group.to(), List.of())
              : group.from() != Slice.ANY
                  ? leaving.getOrDefault(group.from(), List.of())
                  : model.sendings;
      addForGroup(
          index,
          candidates.stream()
              .filter(sending -> matches(group.from(), sending.way().from()))
              .filter(sending -> matches(group.slice().period(), sending.period()))
              .toList());
    }
  }

  /** The sendings match the group in all but its carrier and product. */
  private void addForGroup(int index, List<Sending> sendings) {
    ShipmentGroup group = chain.groups().get(index);
    for (Input input :
        List.of(
            Input.GROUP_MINIMUM,
            Input.GROUP_CAPACITY,
            Input.CARRIER_LEAST_SHARE,
            Input.CARRIER_GREATEST_SHARE)) {
      BigDecimal figure = chain.column(input).get(index);
      if (figure == null) {
        continue;
      }
      boolean isShare = input.measure() == Measure.SHARE;
      ExpandedSum sum = beyondShare(group, sendings, isShare ? figure : BigDecimal.ZERO);
      ChainLimit limit = new ChainLimit(input, index, Slice.ALL);
      BigDecimal bound = isShare ? BigDecimal.ZERO : figure;
      if (input == Input.GROUP_CAPACITY || input == Input.CARRIER_GREATEST_SHARE) {
        model.atMost(limit, sum, bound);
      } else {
        model.atLeast(limit, sum, bound);
      }
    }
  }

  /** Returns the group's quantity, less a share of that of all carriers. */
  private ExpandedSum beyondShare(ShipmentGroup group, List<Sending> sendings, BigDecimal share) {
    ExpandedSum sum = new ExpandedSum();
    for (Sending sending : sendings) {
      boolean isOwn =
          group.carrier() == null || group.carrier().equals(chain.carrier(sending.way()));
      BigDecimal factor = (isOwn ? BigDecimal.ONE : BigDecimal.ZERO).subtract(share);
      sending.arcs().stream()
          .filter(arc -> matches(group.slice().product(), model.productOf(arc.tail)))
          .forEach(arc -> sum.plus(arc, factor));
    }
    return sum;
  }

  private static boolean matches(int named, int actual) {
    return named == Slice.ANY || named == actual;
  }
}
