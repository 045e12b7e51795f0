package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.FeasiblePlan;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Names the parts of a total. */
public final class CostWording {
  private CostWording() {}

  /** Returns the parts that any of these plans pays, in their usual order. */
  public static List<ChainPlan.CostPart> partsOf(List<? extends FeasiblePlan> plans) {
    List<Map<ChainPlan.CostPart, BigDecimal>> all =
        plans.stream().map(FeasiblePlan::parts).toList();
    return Arrays.stream(ChainPlan.CostPart.values())
        .filter(
            part ->
                all.stream()
                    .anyMatch(parts -> parts.getOrDefault(part, BigDecimal.ZERO).signum() != 0))
        .toList();
  }

  /** Returns what a part adds to the total. */
  public static BigDecimal share(FeasiblePlan plan, ChainPlan.CostPart part) {
    BigDecimal amount = plan.parts().getOrDefault(part, BigDecimal.ZERO);
    return plan.chain().isProfit() && part != ChainPlan.CostPart.FREIGHT ? amount.negate() : amount;
  }

  public static String keyOf(ChainPlan.CostPart part, SupplyChain chain) {
    return switch (part) {
      case FREIGHT -> chain.isProfit() ? "plan.routeProfit" : "plan.shipping";
      case TRUCKS -> "plan.trucks";
      case ROUTE_FEES -> "plan.routeFees";
      case PRODUCTION -> "plan.production";
      case HANDLING ->
          chain.passesThrough() && !chain.foldedSourceCosts().isEmpty()
              ? "plan.productionAndHandling"
              : "plan.handling";
      case HOLDING -> "plan.storage";
      case SITES -> "plan.sites";
      case PENALTIES -> "plan.penalties";
    };
  }
}
