package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** Meets several aims in order: each solve keeps only the flows that are best for its own aim. */
final class Stages {
  private Stages() {}

  /**
   * Replaces the arcs, which must allow a flow, by ones that hold a cheapest flow at these costs
   * and allow no dearer one. Those that are not tight are fixed where they stand.
   */
  static void minimise(int nodes, List<Arc> arcs, IntFunction<BigDecimal> cost) {
    for (int k = 0; k < arcs.size(); k++) {
      arcs.set(k, arcs.get(k).costing(cost.apply(k)));
    }
    List<BigDecimal> potentials = Circulation.best(nodes, arcs);
    arcs.replaceAll(
        arc -> arc.reducedCost(potentials).signum() == 0 ? arc : arc.within(arc.flow, arc.flow));
  }

  /**
   * Makes a flow basic, and takes out goods that only go round. Every arc must be tight or fixed.
   */
  static void tidy(int nodes, int hub, List<Arc> arcs) {
    List<Arc> inner = arcs.stream().filter(arc -> arc.tail != hub && arc.canFall()).toList();
    for (Cycles.Cycle cycle : Cycles.peel(nodes, 0, inner, arc -> arc.flow.subtract(arc.low))) {
      cycle.arcs().forEach(arc -> arc.flow = arc.flow.subtract(cycle.amount()));
    }
    Basis.make(nodes, arcs);
  }
}
