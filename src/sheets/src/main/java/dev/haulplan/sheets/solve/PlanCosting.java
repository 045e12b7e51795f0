package dev.haulplan.sheets.solve;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RateSteps;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan.AtPlace;
import dev.haulplan.sheets.solve.ChainPlan.CostPart;
import dev.haulplan.sheets.solve.PlanQuantities.Departure;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The second half of the checker: works out what checked quantities cost, from the chain itself. No
 * figure of an engine reaches the total.
 */
final class PlanCosting {
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  private final SupplyChain chain;
  private final PlanTolerance tolerance;
  private final Map<Integer, RateSteps> breaks;
  private final Map<CostPart, BigDecimal> parts = new EnumMap<>(CostPart.class);
  private final List<ChainPlan.Dispatch> shipments = new ArrayList<>();
  private final List<ChainPlan.LaneUse> laneUses = new ArrayList<>();

  private PlanCosting(SupplyChain chain, PlanTolerance tolerance) {
    this.chain = chain;
    this.tolerance = tolerance;
    breaks = RateSteps.byLane(chain);
  }

  /** Checks the quantities, and returns them as a plan. The last three arguments pass through. */
  static ChainPlan checked(
      SupplyChain chain,
      PlanQuantities plan,
      @Nullable BigDecimal bound,
      boolean byFlows,
      List<AtPlace> prices) {
    List<Integer> open = PlanCheck.run(chain, plan);
    PlanCosting costing = new PlanCosting(chain, new PlanTolerance(plan.exact()));
    plan.sent().forEach(costing::departure);
    costing.rows(plan);
    open.forEach(place -> costing.add(CostPart.SITES, chain.atOrZero(Input.SITE_COST, place)));
    return new ChainPlan(
        chain,
        costing.objective(),
        Collections.unmodifiableMap(costing.parts),
        bound,
        byFlows,
        List.copyOf(costing.shipments),
        List.copyOf(costing.laneUses),
        Collections.unmodifiableMap(plan.production()),
        Collections.unmodifiableMap(plan.shortages()),
        List.copyOf(plan.stocks()),
        open,
        prices);
  }

  /** Where lanes hold profits, the freight is what they earn, and all else is taken off. */
  private BigDecimal objective() {
    BigDecimal total = chain.constant();
    for (Map.Entry<CostPart, BigDecimal> part : parts.entrySet()) {
      boolean takenOff = chain.isProfit() && part.getKey() != CostPart.FREIGHT;
      total = takenOff ? total.subtract(part.getValue()) : total.add(part.getValue());
    }
    return total;
  }

  private void rows(PlanQuantities plan) {
    RowRules rules = new RowRules(chain);
    for (int row = 0; row < chain.supply().count(); row++) {
      BigDecimal made = plan.production().getOrDefault(row, ZERO);
      BigDecimal most = rules.mostProduced(row);
      Slice slice = new Slice(Math.max(0, chain.supply().product(row)), Slice.ANY);
      charge(CostPart.PRODUCTION, Input.SOURCE_COST, row, Slice.ALL, made);
      charge(CostPart.HANDLING, Input.HANDLING_COST, chain.supply().place(row), slice, made);
      if (most != null) {
        charge(CostPart.HOLDING, Input.STORAGE_COST, row, Slice.ALL, most.subtract(made));
      }
    }
    plan.shortages()
        .forEach(
            (row, missed) ->
                charge(CostPart.PENALTIES, Input.SHORTAGE_PENALTY, row, Slice.ALL, missed));
    for (AtPlace stock : plan.stocks()) {
      charge(CostPart.HOLDING, Input.HOLDING_COST, stock.place(), stock.slice(), stock.value());
    }
  }

  private void departure(Departure departure, Map<Integer, BigDecimal> byProduct) {
    Way way = departure.way();
    int lane = way.link();
    BigDecimal load = ZERO;
    for (Map.Entry<Integer, BigDecimal> sent : byProduct.entrySet()) {
      load = load.add(sent.getValue().multiply(chain.size(sent.getKey())));
    }
    Map<Integer, BigDecimal> freights = freights(departure, byProduct, load);
    BigDecimal byRates = sum(freights);
    BigDecimal minimum = chain.column(Input.MINIMUM_CHARGE).getOrZero(lane);
    BigDecimal freight = minimum.signum() > 0 ? byRates.max(minimum) : byRates;
    BigDecimal topUpOnEach = freight.subtract(byRates).divide(sum(byProduct), DIGITS);
    BigDecimal kept = ONE.subtract(chain.column(Input.LOSS).getOrZero(lane));
    byProduct.forEach(
        (product, sent) -> {
          Slice slice = chain.slice(product, departure.period());
          BigDecimal rate =
              breaks.containsKey(lane)
                  ? requireNonNull(freights.get(product)).divide(sent, DIGITS)
                  : requireNonNull(chain.cost(way, slice));
          shipments.add(new ChainPlan.Dispatch(way, slice, sent, rate.add(topUpOnEach)));
          charge(CostPart.HANDLING, Input.OUTBOUND_COST, way.from(), slice, sent);
          charge(CostPart.HANDLING, Input.HANDLING_COST, way.to(), slice, sent.multiply(kept));
        });
    Slice period = chain.slice(Slice.ANY, departure.period());
    BigDecimal size = chain.column(Input.TRUCK_SIZE).get(lane);
    BigDecimal trucks =
        size == null
            ? ZERO
            : load.subtract(tolerance.noise(load)).divide(size, 0, RoundingMode.CEILING);
    add(CostPart.FREIGHT, freight);
    BigDecimal fees =
        charge(CostPart.TRUCKS, Input.TRUCK_COST, lane, period, trucks)
            .add(charge(CostPart.ROUTE_FEES, Input.FIXED_COST, lane, period, ONE));
    laneUses.add(
        new ChainPlan.LaneUse(
            way,
            period.period(),
            load,
            trucks.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue(),
            chain.isProfit() ? freight.subtract(fees) : freight.add(fees)));
  }

  /** Returns what each product pays by the lane's rates. */
  private Map<Integer, BigDecimal> freights(
      Departure departure, Map<Integer, BigDecimal> byProduct, BigDecimal load) {
    IntFunction<BigDecimal> ownRate =
        product ->
            requireNonNull(chain.cost(departure.way(), new Slice(product, departure.period())));
    RateSteps steps = breaks.get(departure.way().link());
    if (steps != null && !steps.onAllUnits()) {
      return byBands(steps, ownRate, byProduct, load);
    }
    IntFunction<BigDecimal> rate = ownRate;
    for (int step = 0; steps != null && step < steps.loads().size(); step++) {
      if (!tolerance.exceeds(steps.loads().get(step), load, load)) {
        BigDecimal reached = steps.rates().get(step);
        rate = product -> reached;
      }
    }
    Map<Integer, BigDecimal> freights = new HashMap<>();
    for (Map.Entry<Integer, BigDecimal> sent : byProduct.entrySet()) {
      freights.put(sent.getKey(), sent.getValue().multiply(rate.apply(sent.getKey())));
    }
    return freights;
  }

  /**
   * Fills the bands in the cheapest way. The products of such a lane differ in their rate or in
   * their size, and not in both. So the cheapest go below the first break, or the smallest go where
   * the rate is lowest.
   */
  private Map<Integer, BigDecimal> byBands(
      RateSteps steps,
      IntFunction<BigDecimal> ownRate,
      Map<Integer, BigDecimal> byProduct,
      BigDecimal load) {
    List<Integer> products = new ArrayList<>(byProduct.keySet());
    products.sort(Comparator.comparing(chain::size).thenComparing(ownRate::apply));
    BiFunction<Integer, Integer, BigDecimal> rate =
        (product, band) -> band == 0 ? ownRate.apply(product) : steps.rates().get(band - 1);
    List<Integer> bands = new ArrayList<>();
    List<BigDecimal> room = new ArrayList<>();
    BigDecimal below = ZERO;
    for (int band = 0; band <= steps.loads().size(); band++) {
      BigDecimal top = band < steps.loads().size() ? steps.loads().get(band).min(load) : load;
      bands.add(band);
      room.add(top.subtract(below));
      below = top;
    }
    int smallest = products.get(0);
    if (chain.size(smallest).compareTo(chain.size(products.get(products.size() - 1))) != 0) {
      bands.sort(Comparator.comparing(band -> rate.apply(smallest, band)));
    }
    Map<Integer, BigDecimal> freights = new HashMap<>();
    for (int product : products) {
      BigDecimal left = requireNonNull(byProduct.get(product)).multiply(chain.size(product));
      BigDecimal paid = ZERO;
      for (int band : bands) {
        BigDecimal taken = left.min(room.get(band));
        room.set(band, room.get(band).subtract(taken));
        left = left.subtract(taken);
        paid = paid.add(taken.multiply(rate.apply(product, band)));
      }
      freights.put(product, paid.divide(chain.size(product), MathContext.DECIMAL128));
    }
    return freights;
  }

  private BigDecimal charge(CostPart part, Input price, int index, Slice slice, BigDecimal units) {
    BigDecimal amount = chain.numberOrZero(price, index, slice).multiply(units);
    add(part, amount);
    return amount;
  }

  private void add(CostPart part, BigDecimal amount) {
    if (amount.signum() != 0) {
      parts.merge(part, amount, BigDecimal::add);
    }
  }

  private static BigDecimal sum(Map<Integer, BigDecimal> figures) {
    return figures.values().stream().reduce(ZERO, BigDecimal::add);
  }
}
