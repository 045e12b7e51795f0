package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The costs of any arcs as whole numbers, round by round. {@link CostRound} has the argument. */
final class ArcCosts {
  private final List<Arc> arcs;
  private final int longestCycle;
  private final long[] whole;
  private final int decimals;

  /** Exact, by node. The round's costs are reduced by these. */
  private List<BigDecimal> potentials;

  private Grid grid;

  ArcCosts(List<Arc> arcs, List<BigDecimal> start) {
    this.arcs = arcs;
    potentials = start;
    longestCycle = start.size();
    whole = new long[arcs.size()];
    int finest = 0;
    BigDecimal largest = BigDecimal.ZERO;
    for (Arc arc : arcs) {
      BigDecimal cost = arc.reducedCost(start);
      finest = cost.scale() > finest ? Math.max(finest, Grid.decimals(cost)) : finest;
      largest = largest.max(cost.abs());
    }
    decimals = finest;
    grid = Grid.fitting(largest, CostRound.BUDGET / longestCycle, decimals);
    convert();
  }

  long[] whole() {
    return whole;
  }

  /** Takes in a round's potentials. Returns false if they are exact, or else sets up the next. */
  boolean refine(long[] found) {
    potentials = plus(found);
    if (grid.scale() == decimals) {
      return false;
    }
    grid = Grid.fitting(grid.value(longestCycle + 1L), CostRound.BUDGET / longestCycle, decimals);
    convert();
    return true;
  }

  List<BigDecimal> potentials() {
    return potentials;
  }

  /** Returns the exact potentials that this round's whole ones stand for. */
  List<BigDecimal> plus(long[] found) {
    return IntStream.range(0, found.length)
        .mapToObj(node -> potentials.get(node).add(grid.value(found[node] - found[0])))
        .toList();
  }

  private void convert() {
    Interrupts.check();
    Arrays.setAll(whole, k -> grid.ceiling(arcs.get(k).reducedCost(potentials)));
  }
}
