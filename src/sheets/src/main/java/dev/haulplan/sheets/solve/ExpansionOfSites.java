package dev.haulplan.sheets.solve;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NumberColumn;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ExpandedChain.Sending;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Adds the decisions about places: which are open, when they work, and who supplies them. */
final class ExpansionOfSites {
  private final ExpandedChain model;
  private final ExpansionGates gates;
  private final SupplyChain chain;

  private ExpansionOfSites(ExpandedChain model, ExpansionGates gates) {
    this.model = model;
    this.gates = gates;
    chain = model.chain;
  }

  static void addTo(ExpandedChain model, ExpansionGates gates) {
    ExpansionOfSites sites = new ExpansionOfSites(model, gates);
    sites.addOpenings();
    sites.addMinimums();
    sites.addSources();
  }

  private void addOpenings() {
    NumberColumn costs = chain.column(Input.SITE_COST);
    Map<Integer, Map<Integer, List<ExpandedVariable>>> leaving =
        shipments(costs, sending -> sending.way().from(), Sending::period);
    BigDecimal most = chain.column(Input.MOST_OPEN).get(0);
    boolean counted =
        most != null && most.compareTo(BigDecimal.valueOf(costs.indices().count())) < 0;
    BigDecimal least = chain.column(Input.LEAST_OPEN).getOrZero(0);
    ExpandedSum opened = new ExpandedSum();
    int kept = 0;
    for (int place : costs.indices().toArray()) {
      BigDecimal cost = model.countsCosts() ? costs.getOrZero(place) : ZERO;
      if (chain.atOrZero(Input.MUST_OPEN, place).signum() > 0) {
        model.constant = model.constant.add(cost);
        kept++;
      } else if (least.signum() > 0
          || (leaving.containsKey(place) && (counted || cost.signum() > 0))) {
        ExpandedVariable open = model.decision(place, cost, ONE);

        opened.plus(open, ONE);
        leaving
            .getOrDefault(place, Map.of())
            .forEach((period, arcs) -> tieToSite(place, period, arcs, open));
      }
    }
    if (least.compareTo(BigDecimal.valueOf(kept)) > 0) {
      model.require(opened, least.subtract(BigDecimal.valueOf(kept)), null);
    }
    if (most != null && counted) {
      model.atMost(
          new ChainLimit(Input.MOST_OPEN, 0, Slice.ALL),
          opened,
          most.subtract(BigDecimal.valueOf(kept)));
    }
  }

  private void tieToSite(
      int place, int period, List<ExpandedVariable> arcs, ExpandedVariable open) {
    gates.tie(arcs, open);
    BigDecimal capacity =
        chain.number(Input.OUTBOUND_CAPACITY, place, new Slice(Slice.ANY, period));
    gates.tieLoad(arcs, open, Input.OUTBOUND_CAPACITY, capacity);
    // What is at hand limits all lanes together, as a capacity does.
    arcs.stream()
        .collect(Collectors.groupingBy(arc -> arc.tail, TreeMap::new, Collectors.toList()))
        .forEach(
            (node, ofProduct) -> {
              BigDecimal atHand = gates.atHand(node);
              BigDecimal load =
                  atHand == null ? null : atHand.multiply(model.sizeOf(ofProduct.get(0)));
              if (load != null && (capacity == null || load.compareTo(capacity) < 0)) {
                gates.tieLoad(ofProduct, open, Input.SITE_COST, load);
              }
            });
  }

  private void addMinimums() {
    NumberColumn minimums = chain.column(Input.SITE_MINIMUM);
    shipments(minimums, sending -> sending.way().from(), Sending::period)
        .forEach(
            (place, byPeriod) ->
                byPeriod.forEach(
                    (period, arcs) -> addMinimum(place, period, arcs, minimums.getOrZero(place))));
  }

  private void addMinimum(int place, int period, List<ExpandedVariable> arcs, BigDecimal least) {
    if (least.signum() > 0) {
      ExpandedVariable works = model.decision(place, ZERO, ONE);
      tieToSite(place, period, arcs, works);
      model.atLeast(
          new ChainLimit(Input.SITE_MINIMUM, place, new Slice(Slice.ANY, period)),
          model.loadOf(arcs).plus(works, least.negate()),
          ZERO);
    }
  }

  private void addSources() {
    NumberColumn limits = chain.column(Input.MOST_SOURCES);
    shipments(limits, sending -> sending.way().to(), sending -> sending.way().from())
        .forEach(
            (place, bySource) -> {
              BigDecimal most = limits.getOrZero(place);
              if (most.compareTo(BigDecimal.valueOf(bySource.size())) < 0) {
                ExpandedSum chosen = new ExpandedSum();
                bySource.forEach(
                    (source, arcs) -> {
                      ExpandedVariable supplies = model.decision(source, ZERO, ONE);
                      chosen.plus(supplies, ONE);
                      gates.tie(arcs, supplies);
                    });
                model.atMost(new ChainLimit(Input.MOST_SOURCES, place, Slice.ALL), chosen, most);
              }
            });
  }

  /** Returns the shipments of each place that has a number, sorted by a second key. */
  private Map<Integer, Map<Integer, List<ExpandedVariable>>> shipments(
      NumberColumn numbers, ToIntFunction<Sending> place, ToIntFunction<Sending> key) {
    Map<Integer, Map<Integer, List<ExpandedVariable>>> sorted = new TreeMap<>();
    for (Sending sending : model.sendings) {
      if (numbers.get(place.applyAsInt(sending)) != null) {
        sorted
            .computeIfAbsent(place.applyAsInt(sending), unused -> new TreeMap<>())
            .computeIfAbsent(key.applyAsInt(sending), unused -> new ArrayList<>())
            .addAll(sending.arcs());
      }
    }
    return sorted;
  }
}
