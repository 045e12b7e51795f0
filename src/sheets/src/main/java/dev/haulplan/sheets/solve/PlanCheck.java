package dev.haulplan.sheets.solve;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan.AtPlace;
import dev.haulplan.sheets.solve.PlanQuantities.Departure;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks that quantities keep every limit of a general chain. It works from the chain itself, in
 * exact decimals, and shares no code with the expansion or with either engine.
 */
final class PlanCheck {
  private record Spot(int place, int product, int period) {}

  private final SupplyChain chain;
  private final PlanQuantities plan;
  private final PlanTolerance tolerance;
  private final RowRules rules;
  private final int periods;
  private final Map<Spot, BigDecimal> gained = new HashMap<>();
  private final Map<Spot, BigDecimal> spent = new HashMap<>();
  private final Set<Spot> takingMore = new HashSet<>();
  private final Map<ChainLimit, BigDecimal> loads = new HashMap<>();
  private final Map<Integer, Set<Integer>> sources = new HashMap<>();
  private final PlanGroupCheck groups;

  private PlanCheck(SupplyChain chain, PlanQuantities plan) {
    this.chain = chain;
    this.plan = plan;
    tolerance = new PlanTolerance(plan.exact());
    rules = new RowRules(chain);
    groups = new PlanGroupCheck(chain);
    periods = Math.max(1, chain.periods().size());
  }

  /**
   * Returns the sites that are open.
   *
   * @throws IllegalStateException if a limit is broken, which is a fault in Haulplan
   */
  static List<Integer> run(SupplyChain chain, PlanQuantities plan) {
    PlanCheck check = new PlanCheck(chain, plan);
    check.rows();
    check.stocks();
    plan.sent().forEach(check::departure);
    check.laneMinimums();
    check.balances();
    check.places();
    check.groups.run(check.tolerance);
    return check.openSites();
  }

  private void rows() {
    AmountRows supply = chain.supply();
    for (int row = 0; row < supply.count(); row++) {
      BigDecimal made = quantity(plan.production().getOrDefault(row, ZERO));
      tolerance.require("production", made, rules.leastProduced(row), rules.mostProduced(row));
      Spot spot = spot(supply.place(row), supply.product(row), supply.period(row));
      gained.merge(spot, made, BigDecimal::add);
      addLoad(Input.THROUGHPUT, spot, made);
    }
    AmountRows demand = chain.demand();
    for (int row = 0; row < demand.count(); row++) {
      BigDecimal missed = quantity(plan.shortages().getOrDefault(row, ZERO));
      tolerance.require("a shortage", missed, null, rules.mostShort(row));
      BigDecimal amount = chain.column(Input.DEMAND).get(row);
      Spot spot = spot(demand.place(row), demand.product(row), demand.period(row));
      gained.merge(spot, missed, BigDecimal::add);
      spent.merge(spot, amount == null ? ZERO : amount, BigDecimal::add);
      if (amount != null && rules.takesMore(row)) {
        takingMore.add(spot);
      }
    }
  }

  private void stocks() {
    for (int product = 0; product < Math.max(1, chain.products().size()); product++) {
      for (int place = 0; place < chain.placeCount(); place++) {
        BigDecimal opening = chain.number(Input.OPENING_STOCK, place, new Slice(product, 0));
        if (opening != null) {
          gained.merge(new Spot(place, product, 0), opening, BigDecimal::add);
        }
      }
    }
    for (AtPlace stock : plan.stocks()) {
      if (chain.number(Input.HOLDING_COST, stock.place(), stock.slice()) == null) {
        throw PlanTolerance.failure(chain.name(stock.place()) + " keeps no stock");
      }
      Spot spot = spot(stock.place(), stock.slice().product(), stock.slice().period());
      spent.merge(spot, quantity(stock.value()), BigDecimal::add);
      addLoad(Input.STORAGE_LIMIT, spot, stock.value());
      if (spot.period + 1 < periods) {
        gained.merge(
            new Spot(spot.place, spot.product, spot.period + 1), stock.value(), BigDecimal::add);
      }
    }
  }

  private void departure(Departure departure, Map<Integer, BigDecimal> byProduct) {
    Way way = departure.way();
    int arrival = departure.period() + chain.transit(way);
    BigDecimal kept = ONE.subtract(chain.column(Input.LOSS).getOrZero(way.link()));
    byProduct.forEach(
        (product, sent) -> {
          Slice slice = new Slice(product, departure.period());
          if (arrival >= periods || chain.cost(way, slice) == null) {
            throw PlanTolerance.failure(chain.route(way) + " cannot carry " + slice);
          }
          Spot start = new Spot(way.from(), product, departure.period());
          Spot end = new Spot(way.to(), product, arrival);
          spent.merge(start, quantity(sent), BigDecimal::add);
          gained.merge(end, sent.multiply(kept), BigDecimal::add);
          addLoad(Input.OUTBOUND_CAPACITY, start, sent);
          addLoad(Input.THROUGHPUT, end, sent.multiply(kept));
          groups.add(way, slice, sent);
        });
    sources.computeIfAbsent(way.to(), place -> new HashSet<>()).add(way.from());
    tolerance.require(
        departure,
        load(byProduct),
        chain.column(Input.MINIMUM_IF_USED).get(way.link()),
        chain.number(Input.CAPACITY, way.link(), new Slice(Slice.ANY, departure.period())));
  }

  /** A minimum holds in each period in which the lane can send. */
  private void laneMinimums() {
    if (!chain.inputs().contains(Input.MINIMUM)) {
      return;
    }
    for (int lane = 0; lane < chain.lanes().count(); lane++) {
      Way way = chain.lanes().way(lane, false);
      for (int period = 0; period < periods - chain.transit(way); period++) {
        Departure departure = new Departure(way, period);
        BigDecimal least = chain.number(Input.MINIMUM, lane, new Slice(Slice.ANY, period));
        if (least != null
            && IntStream.range(0, Math.max(1, chain.products().size()))
                .anyMatch(
                    product -> chain.cost(way, new Slice(product, departure.period())) != null)) {
          tolerance.require(
              departure, load(plan.sent().getOrDefault(departure, Map.of())), least, null);
        }
      }
    }
  }

  private void balances() {
    spent.keySet().forEach(spot -> gained.putIfAbsent(spot, ZERO));
    gained.forEach(
        (spot, in) -> {
          BigDecimal out = spent.getOrDefault(spot, ZERO);
          tolerance.require(spot, in, out, takingMore.contains(spot) ? null : out);
        });
  }

  private void places() {
    loads.forEach(
        (limit, load) ->
            tolerance.require(
                limit,
                load,
                limit.input() == Input.OUTBOUND_CAPACITY
                    ? chain.at(Input.SITE_MINIMUM, limit.index())
                    : null,
                chain.number(limit.input(), limit.index(), limit.slice())));
    sources.forEach(
        (place, senders) ->
            tolerance.require(
                "a count of sources",
                BigDecimal.valueOf(senders.size()),
                null,
                chain.at(Input.MOST_SOURCES, place)));
  }

  private List<Integer> openSites() {
    Set<Integer> senders = new HashSet<>();
    sources.values().forEach(senders::addAll);
    List<Integer> open =
        chain
            .column(Input.SITE_COST)
            .indices()
            .filter(
                place ->
                    senders.contains(place) || chain.atOrZero(Input.MUST_OPEN, place).signum() > 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    // Where more must be open than are of use, the cheapest of the others make up the number.
    chain.sites().stream()
        .filter(Predicate.not(Set.copyOf(open)::contains))
        .sorted(Comparator.comparing(chain.column(Input.SITE_COST)::getOrZero))
        .limit(Math.max(0, chain.column(Input.LEAST_OPEN).getOrZero(0).longValue() - open.size()))
        .forEachOrdered(open::add);
    Collections.sort(open);
    tolerance.require(
        "the count of open sites",
        BigDecimal.valueOf(open.size()),
        null,
        chain.column(Input.MOST_OPEN).get(0));
    return open;
  }

  private void addLoad(Input limit, Spot spot, BigDecimal quantity) {
    loads.merge(
        new ChainLimit(limit, spot.place, new Slice(Slice.ANY, spot.period)),
        quantity.multiply(chain.size(spot.product)),
        BigDecimal::add);
  }

  private BigDecimal load(Map<Integer, BigDecimal> byProduct) {
    return byProduct.entrySet().stream()
        .map(sent -> sent.getValue().multiply(chain.size(sent.getKey())))
        .reduce(ZERO, BigDecimal::add);
  }

  private BigDecimal quantity(BigDecimal value) {
    if (value.signum() < 0 || (chain.isWhole() && value.stripTrailingZeros().scale() > 0)) {
      throw PlanTolerance.failure(value + " is no quantity");
    }
    return value;
  }

  private static Spot spot(int place, int product, int period) {
    return new Spot(place, Math.max(0, product), Math.max(0, period));
  }
}
