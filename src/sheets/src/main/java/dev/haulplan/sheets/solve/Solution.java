package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.SupplyChain;
import java.util.Optional;

/** The checked result for a chain, in its own places and lanes. Only a plan has quantities. */
public sealed interface Solution permits FeasiblePlan, NoPlan, NoBestPlan {
  SupplyChain chain();

  /** Whether flows alone made the plan, or the proof that there is none. Otherwise HiGHS did. */
  default boolean byFlows() {
    return true;
  }

  default Optional<FeasiblePlan> anyPlan() {
    return this instanceof FeasiblePlan plan ? Optional.of(plan) : Optional.empty();
  }

  /** Returns the plan of a plain flow. */
  default Optional<ShippingPlan> plan() {
    return this instanceof ShippingPlan plan ? Optional.of(plan) : Optional.empty();
  }
}
