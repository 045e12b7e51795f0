package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Whether a cycle of unlimited arcs has a negative cost. It does exactly if the cheapest
 * circulation of at most one unit on each has, so the method itself finds out.
 *
 * @param cycle the arcs of such a cycle in order, or none
 * @param potentials with no such cycle, these leave no unlimited arc a negative reduced cost
 */
record EndlessGain(List<Arc> cycle, List<BigDecimal> potentials) {
  /** A cycle through the hub starts there. */
  static EndlessGain find(int nodes, int hub, List<Arc> arcs) {
    if (arcs.stream().noneMatch(arc -> arc.high == null && arc.cost.signum() < 0)) {
      return new EndlessGain(List.of(), Collections.nCopies(nodes, BigDecimal.ZERO));
    }
    // Of parallel arcs only the cheapest matters, and the nodes alone then name a cycle.
    Map<List<Integer>, Arc> cheapest = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      if (arc.high == null) {
        cheapest.merge(
            List.of(arc.tail, arc.head), arc, (a, b) -> b.cost.compareTo(a.cost) < 0 ? b : a);
      }
    }
    List<Arc> units =
        cheapest.values().stream()
            .map(arc -> Arc.empty(arc.tail, arc.head, arc.cost, BigDecimal.ONE))
            .toList();
    List<BigDecimal> potentials = Circulation.best(nodes, units);
    List<Arc> cycle =
        Cycles.peel(nodes, hub, units, arc -> arc.flow).stream()
            .filter(found -> found.unitCost().signum() < 0)
            .map(Cycles.Cycle::arcs)
            .min(Comparator.comparingInt(List::size))
            .orElse(List.of());
    return new EndlessGain(cycle, potentials);
  }

  boolean exists() {
    return !cycle.isEmpty();
  }
}
