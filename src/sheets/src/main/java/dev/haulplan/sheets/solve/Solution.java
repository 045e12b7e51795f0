package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.SupplyChain;
import java.util.Optional;

/** The checked result for a chain, in its own places and lanes. Only a plan has quantities. */
public sealed interface Solution permits ShippingPlan, ChainPlan, NoPlan, NoBestPlan {
  SupplyChain chain();

  default Optional<ShippingPlan> plan() {
    return this instanceof ShippingPlan plan ? Optional.of(plan) : Optional.empty();
  }
}
