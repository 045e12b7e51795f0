package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
    implements Solution {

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

  public boolean isProven() {
    return bound == null;
  }
}
