package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * A flow within all bounds with its cost, and potentials with the cost that no flow can beat.
 *
 * @param flows by arc
 * @param potentials by node
 */
record Estimate(
    List<BigDecimal> flows, BigDecimal cost, List<BigDecimal> potentials, BigDecimal bound) {

  /** Potentials cancel round a circulation, so each arc at its cheaper bound is a lower limit. */
  static Estimate of(List<Arc> arcs, List<BigDecimal> flows, List<BigDecimal> potentials) {
    // Twice, to cover the bounds as given even if their last digits were moved.
    BigDecimal most = ArcAmounts.mostCarried(arcs).multiply(BigDecimal.valueOf(2));
    BigDecimal cost = BigDecimal.ZERO;
    BigDecimal bound = BigDecimal.ZERO;
    for (int k = 0; k < arcs.size(); k++) {
      Arc arc = arcs.get(k);
      BigDecimal reduced = arc.reducedCost(potentials);
      BigDecimal cheaper =
          reduced.signum() < 0 ? Objects.requireNonNullElse(arc.high, most) : arc.low;
      cost = cost.add(arc.cost.multiply(flows.get(k)));
      bound = bound.add(reduced.multiply(cheaper));
    }
    return new Estimate(flows, cost, potentials, bound);
  }

  /** Returns the cheaper flow with the higher bound. */
  Estimate bestOf(Estimate other) {
    Estimate cheaper = other.cost.compareTo(cost) < 0 ? other : this;
    Estimate higher = other.bound.compareTo(bound) > 0 ? other : this;
    return new Estimate(cheaper.flows, cheaper.cost, higher.potentials, higher.bound);
  }
}
