package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Picks one set of potentials from the many that prove a degenerate plan, so that they depend on
 * the problem and not on the method's path: the least in which neither a source nor the hub is
 * below 0, then all shifted to put the hub at 0.
 *
 * <p>Each tree of the basis drops as one. It can drop no further than a tree that it could send
 * goods to, plus the reduced cost of doing so, and Dijkstra's search over the trees finds how far.
 */
final class LeastPotentials {
  /** Far above the error of the few double operations that decide what to work out exactly. */
  private static final double DOUBT = 1e-14;

  /** A change open to the plan that leads into some tree. */
  private record Way(int from, BigDecimal reducedCost) {}

  private final TransportProblem problem;
  private final int sources;
  private final int hub;
  private final int[] tree;
  private final BigDecimal[] potential;
  private final double[] roughPotential;
  private final DecimalHeap drops;
  private final double[] roughDrop;
  private final boolean[] settled;
  private final List<List<Way>> waysInto = new ArrayList<>();
  private final List<List<Integer>> destinationsOf = new ArrayList<>();
  private final BitSet[] full;
  private final double sign;

  /** By destination, the sources whose routes to it are worth a look, or null if none are. */
  private final BitSet[] suppliers;

  private LeastPotentials(TransportProblem problem, int[] tree, BigDecimal[] potential) {
    this.problem = problem;
    this.tree = tree;
    this.potential = potential;
    sources = problem.sources().size();
    hub = tree.length - 1;
    roughPotential = Arrays.stream(potential).mapToDouble(BigDecimal::doubleValue).toArray();
    drops = new DecimalHeap(tree.length);
    roughDrop = new double[tree.length];
    Arrays.fill(roughDrop, Double.POSITIVE_INFINITY);
    settled = new boolean[tree.length];
    sign = problem.sense() == Sense.MINIMIZE ? 1 : -1;
    suppliers = new BitSet[hub - sources];
    full = new BitSet[sources];
    Arrays.setAll(full, i -> new BitSet());
    for (int node = 0; node <= hub; node++) {
      waysInto.add(new ArrayList<>());
      destinationsOf.add(new ArrayList<>());
    }
    for (int node = sources; node < hub; node++) {
      destinationsOf.get(tree[node]).add(node - sources);
    }
  }

  /** Returns the potentials by node, given any that prove the plan, with the hub's at 0. */
  static BigDecimal[] of(
      TransportProblem problem, List<Arc> arcs, int[] trees, BigDecimal[] valid) {
    LeastPotentials least = new LeastPotentials(problem, trees, valid);
    arcs.forEach(least::note);
    least.search();
    return least.shifted(arcs);
  }

  private void note(Arc arc) {
    if (tree[arc.tail] == tree[arc.head]) {
      return;
    }
    BigDecimal reducedCost = arc.cost.add(potential[arc.tail]).subtract(potential[arc.head]);
    if (arc.canFall()) {
      waysInto.get(tree[arc.tail]).add(new Way(arc.head, reducedCost.negate()));
    }
    if (arc.canRise()) {
      waysInto.get(tree[arc.head]).add(new Way(arc.tail, reducedCost));
    } else if (arc.tail < sources) {
      full[arc.tail].set(arc.head - sources);
    }
  }

  private void search() {
    limitDrop(hub, BigDecimal.ZERO);
    for (int i = 0; i < sources; i++) {
      limitDrop(i, potential[i]);
    }
    for (boolean first = true; !drops.isEmpty(); first = false) {
      Interrupts.check();
      int next = drops.take();
      settled[next] = true;
      for (int i = 0; first && i < sources; i++) {
        // No route has a negative reduced cost, so none can limit a drop that is the least already.
        if (drops.key(tree[i]).compareTo(drops.key(next)) > 0) {
          sift(i, roughDrop[next]);
        }
      }
      for (Way way : waysInto.get(next)) {
        limitDrop(way.from, drops.key(next).add(way.reducedCost));
      }
      for (int j : destinationsOf.get(next)) {
        followRoutes(j, next);
      }
    }
  }

  /** Notes which routes of a source could limit its drop, given the least drop of any tree. */
  private void sift(int i, double leastDrop) {
    long[] cells = problem.costs().packedRow(i);
    for (int j = 0; j < cells.length; j++) {
      if (tree[sources + j] != tree[i]
          && cells[j] != PackedDecimal.NONE
          && mayLimit(i, j, cells[j], leastDrop)) {
        if (suppliers[j] == null) {
          suppliers[j] = new BitSet(sources);
        }
        suppliers[j].set(i);
      }
    }
  }

  private void followRoutes(int j, int into) {
    BitSet from = suppliers[j];
    for (int i = from == null ? -1 : from.nextSetBit(0); i >= 0; i = from.nextSetBit(i + 1)) {
      if (!settled[tree[i]]
          && mayLimit(i, j, problem.costs().packedRow(i)[j], roughDrop[into])
          && problem.hasRoute(i, j)
          && belowCapacity(i, j)) {
        limitDrop(
            i,
            drops
                .key(into)
                .add(problem.costToMinimize(i, j))
                .add(potential[i])
                .subtract(potential[sources + j]));
      }
    }
  }

  /** False only if doubles show that the route adds no limit, when its far end drops so much. */
  private boolean mayLimit(int i, int j, long cell, double drop) {
    double cost = sign * PackedDecimal.quickDouble(cell);
    double u = roughPotential[i];
    double v = roughPotential[sources + j];
    double doubt =
        DOUBT * (Math.abs(cost) + Math.abs(u) + Math.abs(v) + Math.abs(drop)) + Double.MIN_NORMAL;
    return !(drop + cost + u - v - doubt > roughDrop[tree[i]]);
  }

  private boolean belowCapacity(int i, int j) {
    BigDecimal capacity = problem.capacity(i, j);
    return capacity == null || (capacity.signum() > 0 && !full[i].get(j));
  }

  private void limitDrop(int node, BigDecimal most) {
    if (!settled[tree[node]] && drops.offer(tree[node], most)) {
      roughDrop[tree[node]] = most.doubleValue();
    }
  }

  private BigDecimal[] shifted(List<Arc> arcs) {
    BigDecimal hubDrop = drops.key(tree[hub]);
    BigDecimal[] least = new BigDecimal[hub];
    for (int node = 0; node < hub; node++) {
      least[node] =
          drops.hasKey(tree[node])
              ? potential[node].subtract(drops.key(tree[node])).add(hubDrop)
              : cheapestDelivery(arcs.get(node), least);
    }
    return least;
  }

  /** A destination that can give nothing up has no least potential, so it takes its greatest. */
  private BigDecimal cheapestDelivery(Arc place, BigDecimal[] ofSources) {
    int j = place.tail - sources;
    BigDecimal cheapest = place.canFall() ? place.cost.negate() : null;
    for (int i = 0; i < sources; i++) {
      if (problem.hasRoute(i, j) && belowCapacity(i, j)) {
        BigDecimal price = ofSources[i].add(problem.costToMinimize(i, j));
        cheapest = cheapest == null ? price : cheapest.min(price);
      }
    }
    return cheapest == null ? BigDecimal.ZERO : cheapest;
  }
}
