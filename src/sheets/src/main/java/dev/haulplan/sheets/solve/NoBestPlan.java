package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;

/** Every plan can be bettered, without end. The reason says where. */
public record NoBestPlan(SupplyChain chain, Message reason, boolean byFlows) implements Solution {
  NoBestPlan(SupplyChain chain, Message reason) {
    this(chain, reason, true);
  }
}
