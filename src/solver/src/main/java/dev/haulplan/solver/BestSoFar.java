package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cheapest plan and the highest bound that a solve has met, for costs to be minimised. */
record BestSoFar(Plan plan, BigDecimal objective, DualBound bound) implements ExactMethod.Finding {
  /** Makes a plan within the limits basic, which can only improve it, and prices the potentials. */
  static BestSoFar of(TransportProblem problem, List<Limit> limits, ExactMethod.Found found) {
    List<Arc> arcs = Arc.of(problem, limits, found.plan());
    Basis.make(limits.size() + 1, arcs);
    BigDecimal objective = BigDecimal.ZERO;
    for (Limit limit : limits) {
      objective = objective.add(limit.gapCost().multiply(limit.amount()));
    }
    for (Arc arc : arcs) {
      objective = objective.add(arc.cost.multiply(arc.flow));
    }
    Plan basic = new Plan(Finish.shipments(problem, arcs));
    return new BestSoFar(basic, objective, DualBound.of(problem, limits, found.potentials()));
  }

  /** Returns the better plan of the two, with the better bound. */
  BestSoFar with(@Nullable BestSoFar other) {
    if (other == null) {
      return this;
    }
    BestSoFar cheaper = objective.compareTo(other.objective) <= 0 ? this : other;
    boolean higher = bound.value().compareTo(other.bound.value()) >= 0;
    return new BestSoFar(cheaper.plan, cheaper.objective, higher ? bound : other.bound);
  }

  /** Returns whether the bound meets the total, so that its potentials prove the plan best. */
  boolean proven() {
    return objective.compareTo(bound.value()) == 0;
  }
}
