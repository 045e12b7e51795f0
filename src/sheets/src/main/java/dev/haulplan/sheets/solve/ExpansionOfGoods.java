package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;

import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RateSteps;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ExpandedVariable.Role;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds the arcs on which goods are produced, sent, held and missed, and the needs of the nodes. */
final class ExpansionOfGoods {
  private final ExpandedChain model;
  private final SupplyChain chain;
  private final RowRules rules;
  private final boolean whole;
  private final Slice[][] slices;

  private ExpansionOfGoods(ExpandedChain model) {
    this.model = model;
    chain = model.chain;
    rules = new RowRules(chain);
    whole = chain.isWhole();
    slices = new Slice[model.periods][model.products];
    for (int period = 0; period < model.periods; period++) {
      for (int product = 0; product < model.products; product++) {
        slices[period][product] = new Slice(product, period);
      }
    }
  }

  static void addTo(ExpandedChain model) {
    ExpansionOfGoods goods = new ExpansionOfGoods(model);
    SupplyChain chain = model.chain;
    IntStream.range(0, chain.supply().count()).forEach(goods::addSupply);
    IntStream.range(0, chain.demand().count()).forEach(goods::addDemand);
    IntStream.range(0, chain.placeCount()).forEach(goods::addStock);
    Map<Integer, RateSteps> breaks = model.countsCosts() ? RateSteps.byLane(chain) : Map.of();
    for (int lane = 0; lane < chain.lanes().count(); lane++) {
      goods.addWay(chain.lanes().way(lane, false), breaks.get(lane));
      if (chain.column(Input.REVERSE_COST).get(lane) != null) {
        goods.addWay(chain.lanes().way(lane, true), breaks.get(lane));
      }
    }
  }

  private void addSupply(int row) {
    AmountRows rows = chain.supply();
    if (chain.column(Input.SUPPLY).get(row) == null) {
      return;
    }
    int node = model.node(rows.place(row), rows.product(row), rows.period(row));
    BigDecimal most = rules.mostProduced(row);
    BigDecimal storage =
        most == null ? BigDecimal.ZERO : chain.column(Input.STORAGE_COST).getOrZero(row);
    BigDecimal cost =
        chain
            .column(Input.SOURCE_COST)
            .getOrZero(row)
            .add(chain.numberOrZero(Input.HANDLING_COST, rows.place(row), model.sliceOf(node)))
            .subtract(storage);
    ExpandedVariable produced = arc(Role.PRODUCED, row, OUTSIDE, node, cost);
    if (most != null && model.countsCosts()) {
      produced.offset = storage.multiply(most);
    }
    model.atMost(new ChainLimit(Input.SUPPLY, row, Slice.ALL), ExpandedSum.of(produced), most);
    BigDecimal least = rules.leastProduced(row);
    if (least.signum() > 0) {
      boolean isOwn = least.compareTo(chain.column(Input.SUPPLY_MINIMUM).getOrZero(row)) == 0;
      model.atLeast(
          new ChainLimit(isOwn ? Input.SUPPLY_MINIMUM : Input.SUPPLY, row, Slice.ALL),
          ExpandedSum.of(produced),
          least);
    }
  }

  private void addDemand(int row) {
    AmountRows rows = chain.demand();
    BigDecimal amount = chain.column(Input.DEMAND).get(row);
    if (amount == null) {
      return;
    }
    int node = model.node(rows.place(row), rows.product(row), rows.period(row));
    model.addNeed(node, amount);
    if (rules.takesMore(row)) {
      arc(Role.SURPLUS, row, node, OUTSIDE, BigDecimal.ZERO).whole = false;
    }
    BigDecimal mostShort = rules.mostShort(row);
    if (mostShort.signum() > 0 || model.forgives(Input.DEMAND, true)) {
      BigDecimal penalty = chain.column(Input.SHORTAGE_PENALTY).getOrZero(row);
      ExpandedVariable missed = arc(Role.SHORT, row, OUTSIDE, node, penalty);
      missed.upper = amount;
      missed.priority = model.countsCosts() ? rules.priority(row) : null;
      if (mostShort.compareTo(amount) < 0) {
        Input limit = mostShort.signum() > 0 ? Input.DEMAND_MINIMUM : Input.DEMAND;
        model.atMost(new ChainLimit(limit, row, Slice.ALL), ExpandedSum.of(missed), mostShort);
      }
    }
  }

  private void addStock(int place) {
    for (int product = 0; product < model.products; product++) {
      Slice goods = chain.slice(product, Slice.ANY);
      int first = model.node(place, product, 0);
      BigDecimal opening = chain.numberOrZero(Input.OPENING_STOCK, place, goods);
      model.addNeed(first, opening.negate());
      if (opening.signum() > 0 && model.forgives(Input.OPENING_STOCK, true)) {
        ExpandedVariable stuck = arc(Role.SURPLUS, place, first, OUTSIDE, BigDecimal.ZERO);
        stuck.upper = opening;
        model.atMost(
            new ChainLimit(Input.OPENING_STOCK, place, goods),
            ExpandedSum.of(stuck),
            BigDecimal.ZERO);
      }
      for (int period = 0; period < model.periods; period++) {
        BigDecimal cost = chain.number(Input.HOLDING_COST, place, slices[period][product]);
        if (cost != null) {
          int next = period + 1 < model.periods ? model.node(place, product, period + 1) : OUTSIDE;
          arc(Role.HELD, place, model.node(place, product, period), next, cost);
        }
      }
    }
  }

  private void addWay(Way way, @Nullable RateSteps breaks) {
    int transit = chain.transit(way);
    BigDecimal yield = BigDecimal.ONE.subtract(chain.column(Input.LOSS).getOrZero(way.link()));
    int bandCount = breaks == null ? 1 : 1 + breaks.rates().size();
    for (int period = 0; period < model.periods - transit; period++) {
      List<List<ExpandedVariable>> bands = new ArrayList<>(bandCount);
      for (int band = 0; band < bandCount; band++) {
        List<ExpandedVariable> arcs = new ArrayList<>(model.products);
        for (int product = 0; product < model.products; product++) {
          BigDecimal own = chain.cost(way, slices[period][product]);
          if (own != null) {
            BigDecimal rate = breaks == null || band == 0 ? own : breaks.rates().get(band - 1);
            arcs.add(shipped(way, product, period, transit, rate, yield));
          }
        }
        bands.add(arcs);
      }
      if (breaks != null && splitsUnits(breaks, bands.get(0))) {
        bands.forEach(band -> band.forEach(arc -> arc.whole = false));
      }
      if (!bands.get(0).isEmpty()) {
        model.sendings.add(new ExpandedChain.Sending(way, period, bands));
      }
    }
  }

  /** Whether a unit may lie partly below a break, and partly beyond it. */
  private boolean splitsUnits(RateSteps breaks, List<ExpandedVariable> arcs) {
    return !breaks.onAllUnits()
        && (arcs.stream().anyMatch(arc -> model.sizeOf(arc).compareTo(BigDecimal.ONE) != 0)
            || breaks.loads().stream().anyMatch(load -> load.stripTrailingZeros().scale() > 0));
  }

  private ExpandedVariable shipped(
      Way way, int product, int period, int transit, BigDecimal rate, BigDecimal yield) {
    BigDecimal cost = chain.isProfit() ? rate.negate() : rate;
    BigDecimal leaving = chain.number(Input.OUTBOUND_COST, way.from(), slices[period][product]);
    BigDecimal arriving = chain.number(Input.HANDLING_COST, way.to(), slices[period][product]);
    cost = leaving == null ? cost : cost.add(leaving);
    cost = arriving == null ? cost : cost.add(arriving.multiply(yield));
    ExpandedVariable arc =
        arc(
            Role.SHIPPED,
            2 * way.link() + (way.reversed() ? 1 : 0),
            model.node(way.from(), product, period),
            model.node(way.to(), product, period + transit),
            cost);
    arc.yield = yield;
    return arc;
  }

  private ExpandedVariable arc(Role role, int index, int tail, int head, BigDecimal cost) {
    ExpandedVariable arc = model.add(role, index, cost);
    arc.tail = tail;
    arc.head = head;
    arc.whole = whole;
    return arc;
  }
}
