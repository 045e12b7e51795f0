package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan that keeps every limit.
 *
 * @param bound the best that any plan could do, if the solve stopped early; else null
 * @param rounded whether totals that differ only in their last digits were taken as equal
 */
public record ShippingPlan(
    SupplyChain chain,
    Totals totals,
    @Nullable BigDecimal bound,
    List<PlannedShipment> shipments,
    List<PlaceFigures> places,
    boolean rounded,
    PlanAnalyses analyses)
    implements FeasiblePlan {
  /** The planner's objective and its parts. All but shipping are costs under either sense. */
  public record Totals(
      BigDecimal objective,
      BigDecimal shipping,
      BigDecimal handling,
      BigDecimal storage,
      BigDecimal penalties) {}

  /**
   * What the plan does at one place.
   *
   * @param moved how much of its amount it sends or gets
   * @param throughput the larger of what arrives and what leaves
   */
  public record PlaceFigures(
      Rule rule, BigDecimal moved, BigDecimal throughput, BigDecimal potential) {}

  @Override
  public BigDecimal objective() {
    return totals.objective;
  }

  @Override
  public Map<ChainPlan.CostPart, BigDecimal> parts() {
    Map<ChainPlan.CostPart, BigDecimal> parts = new EnumMap<>(ChainPlan.CostPart.class);

    parts.put(ChainPlan.CostPart.FREIGHT, totals.shipping);
    parts.put(ChainPlan.CostPart.HANDLING, totals.handling);
    parts.put(ChainPlan.CostPart.HOLDING, totals.storage);
    parts.put(ChainPlan.CostPart.PENALTIES, totals.penalties);
    return parts;
  }

  @Override
  public List<PlannedShipment> routes() {
    return shipments;
  }

  @Override
  public List<Integer> open() {
    return List.of();
  }

  /** Returns how much of a place's amount is left unmoved. */
  public BigDecimal gap(int place) {
    return chain.hasNoLimit(place)
        ? BigDecimal.ZERO
        : chain.amount(place).subtract(places.get(place).moved);
  }

  @Override
  public Map<Integer, BigDecimal> shortByPlace() {
    Map<Integer, BigDecimal> lacking = new TreeMap<>();
    IntStream.range(0, chain.placeCount())
        .filter(place -> !chain.produces(place) && gap(place).signum() > 0)
        .forEach(place -> lacking.put(place, gap(place)));
    return lacking;
  }
}
