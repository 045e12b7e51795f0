package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.solve.ChainPlan.AtPlace;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The bare quantities of a plan, in the chain's own terms and not yet checked. None is 0.
 *
 * @param sent by way and period, and then by product
 * @param exact whether every limit should hold exactly, and not only to the last digits
 */
record PlanQuantities(
    Map<Departure, Map<Integer, BigDecimal>> sent,
    Map<Integer, BigDecimal> production,
    Map<Integer, BigDecimal> shortages,
    List<AtPlace> stocks,
    boolean exact) {

  /** One way in one period. Where a chain has no periods or products, the only one is 0. */
  record Departure(Way way, int period) {}

  static PlanQuantities of(ExpandedChain model, PartResult.Found found) {
    PlanQuantities plan =
        new PlanQuantities(
            new LinkedHashMap<>(),
            new TreeMap<>(),
            new TreeMap<>(),
            new ArrayList<>(),
            found.exact());
    found.values().entrySet().stream()
        .sorted(Comparator.comparingInt(value -> value.getKey().id))
        .forEach(value -> plan.add(model, value.getKey(), value.getValue()));
    if (model.chain.isWhole() && !found.exact()) {
      // The bands of a rate may each hold a part of a unit.
      plan.sent
          .values()
          .forEach(
              load -> load.replaceAll((product, sum) -> sum.setScale(0, RoundingMode.HALF_UP)));
    }
    return plan;
  }

  private void add(ExpandedChain model, ExpandedVariable arc, BigDecimal value) {
    switch (arc.role) {
      case SHIPPED -> {
        Way way = model.chain.lanes().way(arc.index / 2, arc.index % 2 == 1);
        sent.computeIfAbsent(
                new Departure(way, model.periodOf(arc.tail)), unused -> new TreeMap<>())
            .merge(model.productOf(arc.tail), value, BigDecimal::add);
      }
      case PRODUCED -> production.put(arc.index, value);
      case SHORT -> shortages.put(arc.index, value);
      case HELD -> stocks.add(new AtPlace(arc.index, model.sliceOf(arc.tail), value));
      default -> {}
    }
  }
}
