package dev.haulplan.sheets.solve;

import dev.haulplan.solver.Load;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every plan that keeps its limits can say, whether it is one flow or a general chain's. */
public sealed interface FeasiblePlan extends Solution permits ShippingPlan, ChainPlan {
  BigDecimal objective();

  /** Returns the best that any plan could do, if the solve stopped early. */
  @Nullable BigDecimal bound();

  default boolean isProven() {
    return bound() == null;
  }

  /**
   * Returns what the objective is made of, without the chain's constant. Under profits, all but the
   * freight are taken off.
   */
  Map<ChainPlan.CostPart, BigDecimal> parts();

  /** Returns what each way in use carries, over all products and periods. */
  List<PlannedShipment> routes();

  default List<Load> loads() {
    return routes().stream().map(PlannedShipment::load).toList();
  }

  /** Returns the sites that are paid for. */
  List<Integer> open();

  /** Returns the demand that is left unmet, for each place that has any. */
  Map<Integer, BigDecimal> shortByPlace();

  /** Returns all demand that is left unmet. */
  default BigDecimal shortage() {
    return shortByPlace().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
