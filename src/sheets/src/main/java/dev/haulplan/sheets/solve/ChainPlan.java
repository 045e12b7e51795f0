package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A checked plan for a {@link SupplyChain#isGeneral() general} chain. Rows of 0 are left out, and a
 * product or a period is {@link Slice#ANY} where the chain has none.
 *
 * @param parts what the objective is made of
 * @param bound the best that any plan could do, if the solve stopped early; else null
 * @param byFlows whether flows alone made the plan, so that it is exact
 * @param production by row of supply
 * @param shortages by row of demand
 * @param open the places with a fixed cost that are paid for, rising
 * @param prices empty unless flows or a linear programme gave them
 */
public record ChainPlan(
    SupplyChain chain,
    BigDecimal objective,
    Map<CostPart, BigDecimal> parts,
    @Nullable BigDecimal bound,
    boolean byFlows,
    List<Dispatch> shipments,
    List<LaneUse> laneUses,
    Map<Integer, BigDecimal> production,
    Map<Integer, BigDecimal> shortages,
    List<AtPlace> stocks,
    List<Integer> open,
    List<AtPlace> prices)
    implements FeasiblePlan {

  /** A part of the total. Freight includes price breaks and minimum charges. */
  public enum CostPart {
    FREIGHT,
    TRUCKS,
    ROUTE_FEES,
    PRODUCTION,
    HANDLING,
    HOLDING,
    SITES,
    PENALTIES
  }

  /** What is sent of one product on one way in one period, and the rate that it pays on average. */
  public record Dispatch(Way way, Slice slice, BigDecimal quantity, BigDecimal unitCost) {}

  /**
   * All that a way carries in one period.
   *
   * @param trucks 0 unless its load goes in trucks
   * @param cost its freight, trucks and fees
   */
  public record LaneUse(Way way, int period, BigDecimal load, long trucks, BigDecimal cost) {}

  /** A stock at the end of a period, or a potential: what one more unit needed there would cost. */
  public record AtPlace(int place, Slice slice, BigDecimal value) {}

  /** A way is at capacity here if it is so in any period. Its rate is the mean. */
  @Override
  public List<PlannedShipment> routes() {
    Set<Way> full =
        laneUses.stream().filter(this::isFull).map(LaneUse::way).collect(Collectors.toSet());
    Map<Way, BigDecimal> quantities = new LinkedHashMap<>();
    Map<Way, BigDecimal> costs = new HashMap<>();
    for (Dispatch sent : shipments) {
      quantities.merge(sent.way, sent.quantity, BigDecimal::add);
      costs.merge(sent.way, sent.quantity.multiply(sent.unitCost), BigDecimal::add);
    }
    return quantities.entrySet().stream()
        .map(
            sent ->
                new PlannedShipment(
                    sent.getKey(),
                    sent.getValue(),
                    requireNonNull(costs.get(sent.getKey()))
                        .divide(sent.getValue(), MathContext.DECIMAL64),
                    full.contains(sent.getKey()),
                    false))
        .toList();
  }

  @Override
  public Map<Integer, BigDecimal> shortByPlace() {
    Map<Integer, BigDecimal> lacking = new TreeMap<>();
    shortages.forEach((row, gap) -> lacking.merge(chain.demand().place(row), gap, BigDecimal::add));
    return lacking;
  }

  public boolean isFull(LaneUse use) {
    BigDecimal capacity =
        chain.number(Input.CAPACITY, use.way.link(), new Slice(Slice.ANY, use.period));
    return capacity != null && capacity.compareTo(use.load) <= 0;
  }

  public BigDecimal truckCost(LaneUse use) {
    return chain
        .numberOrZero(Input.TRUCK_COST, use.way.link(), new Slice(Slice.ANY, use.period))
        .multiply(BigDecimal.valueOf(use.trucks));
  }

  public List<LaneUse> truckUses() {
    return laneUses.stream().filter(use -> use.trucks > 0).toList();
  }

  /** Returns the share of these trucks' room that their loads take. */
  public BigDecimal fill(List<LaneUse> uses) {
    BigDecimal load = BigDecimal.ZERO;
    BigDecimal room = BigDecimal.ZERO;
    for (LaneUse use : uses) {
      load = load.add(use.load);
      room =
          room.add(
              chain
                  .column(Input.TRUCK_SIZE)
                  .getOrZero(use.way.link())
                  .multiply(BigDecimal.valueOf(use.trucks)));
    }
    return room.signum() == 0 ? room : load.divide(room, MathContext.DECIMAL64);
  }
}
