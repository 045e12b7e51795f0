package dev.haulplan.solver.simplex;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.Step;
import dev.haulplan.solver.flow.Graph;
import dev.haulplan.solver.flow.Interrupts;
import dev.haulplan.solver.flow.Move;
import dev.haulplan.solver.flow.Observer;
import dev.haulplan.solver.flow.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The dual simplex method. No empty arc has a negative reduced cost and no full arc a positive one,
 * but the tree's flows, a <em>quasi-plan</em>, may break their bounds. Each pivot takes out an arc
 * that does, and brings in the arc that can relieve it at the least reduced cost.
 *
 * <p>Ties are settled as if each cost had a tiny scrambled part, so nearly every pivot gains. After
 * one that does not, Bland's rule picks the next, so no basis comes back.
 */
public final class DualSimplex {
  /** Source, hub and destination: enough for a table to start with no arc full. */
  private static final int LOWERINGS = 3;

  private static final int CLASSROOM_NODES = 2 * Step.MOST_PLACES + 1;

  private final Graph graph;
  private final Tree tree;
  private final Incidence incidence;
  private final Observer observer;
  private final long[] tinyPotential;

  /** By node: how many are at or below it. */
  private final int[] sizes;

  /** By node: whether it is below the leaving arc. */
  private final boolean[] below;

  // The best entering arc so far, with its reduced cost and the tiny part of that.
  private int entering;
  private long least;
  private long leastTiny;

  private long work;
  private boolean stalled;

  private DualSimplex(Graph graph, Observer observer) {
    this.graph = graph;
    this.observer = observer;
    tree = new Tree(graph, 0);
    incidence = new Incidence(graph);
    tinyPotential = new long[graph.nodes];
    sizes = new int[graph.nodes + 1];
    below = new boolean[graph.nodes];
  }

  /** Returns a best flow, or a state that is no plan if there is none. */
  public static State solve(Graph graph, Observer observer) {
    DualSimplex method = new DualSimplex(graph, observer);
    method.lowerPotentials();
    method.fillArcsThatPay();
    if (method.growTree()) {
      method.mend();
    }
    return method.tree;
  }

  /** Lowers potentials until few arcs pay, and no unlimited one does. */
  private void lowerPotentials() {
    long[] potential = tree.potential;
    for (int pass = 0; pass < LOWERINGS; pass++) {
      long[] before = potential.clone();
      for (int arc = 0; arc < graph.arcs(); arc++) {
        int head = graph.head[arc];
        potential[head] = Math.min(potential[head], before[graph.tail[arc]] + graph.cost[arc]);
      }
    }
    boolean lowered = true;
    for (int pass = 0; lowered && pass < graph.nodes; pass++) {
      Interrupts.check();
      lowered = false;
      for (int arc = 0; arc < graph.arcs(); arc++) {
        if (graph.capacity[arc] >= graph.unlimited && tree.reducedCost(arc) < 0) {
          potential[graph.head[arc]] += tree.reducedCost(arc);
          lowered = true;
        }
      }
    }
  }

  private void fillArcsThatPay() {
    Arrays.fill(tree.up, true);
    System.arraycopy(graph.balance, 0, tree.flow, 0, graph.nodes);
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (tree.reducedCost(arc) < 0) {
        tree.status[arc] = Tree.FULL;
        tree.flow[graph.tail[arc]] -= graph.capacity[arc];
        tree.flow[graph.head[arc]] += graph.capacity[arc];
      }
    }
  }

  /**
   * Pivots the artificial arcs out, but for one in each connected part. False if there is no plan.
   */
  private boolean growTree() {
    for (int top = 0; top < graph.nodes; top++) {
      long excess = tree.excess(top);
      if (tree.arc[top] != NONE || relieve(top, excess >= 0, Math.abs(excess))) {
        continue;
      }
      if (excess != 0) {
        giveUp(top);
        return false;
      }
      relieve(top, false, 0);
    }
    return true;
  }

  private void mend() {
    if (observer.recording()) {
      observer.record(tree, Move.of(Step.Kind.QUASI_PLAN));
    }
    for (int top = leaving(); top != NONE; top = leaving()) {
      if (!relieve(top, tree.up[top] == (tree.flow[top] > 0), breach(top))) {
        giveUp(top);
        return;
      }
    }
    if (observer.recording()) {
      observer.record(tree, Move.of(Step.Kind.OPTIMAL));
    }
  }

  /** Returns the node below the most urgent arc that is out of bounds, or {@code NONE}. */
  private int leaving() {
    int chosen = NONE;
    double most = -1;
    Arrays.fill(sizes, 1);
    for (int k = tree.walk(tree.root) - 1; k > 0; k--) {
      int node = tree.walked[k];
      sizes[tree.parent[node]] += sizes[node];
      if (breach(node) > 0 && urgency(node) > most) {
        most = urgency(node);
        chosen = node;
      }
    }
    work += graph.nodes;
    return chosen;
  }

  /**
   * A classroom table takes the largest breach. A larger one weighs it by the potentials that would
   * shift, the steepest edge rule, which needs far fewer pivots.
   */
  private double urgency(int node) {
    int arc = tree.arc[node];
    if (stalled) {
      return graph.arcs() - arc;
    }
    if (tree.flow[node] > 0 && graph.capacity[arc] >= graph.unlimited) {
      return 0; // This bound is not real, and mending the others will see to it.
    }
    double breach = (double) breach(node);
    return graph.nodes <= CLASSROOM_NODES
        ? breach
        : breach * breach / Math.min(sizes[node], graph.nodes - sizes[node]);
  }

  private long breach(int node) {
    int arc = tree.arc[node];
    return arc == NONE ? 0 : Math.max(-tree.flow[node], tree.flow[node] - graph.capacity[arc]);
  }

  /** Moves goods out of, or into, the nodes below an arc by another arc. False if none can. */
  private boolean relieve(int top, boolean outwards, long amount) {
    observer.worked(work, tree);
    int size = tree.walk(top);
    work = size;
    mark(size, true);
    chooseEntering(size, outwards);
    if (entering == NONE) {
      mark(size, false);
      return false;
    }
    long tiny = tinyReducedCost(entering);
    long shift = below[graph.head[entering]] ? tiny : -tiny;
    for (int k = 0; k < size; k++) {
      tinyPotential[tree.walked[k]] += shift;
    }
    mark(size, false);
    stalled = least == 0 && leastTiny == 0;
    Cycle cycle = new Cycle(tree, entering).relieving(top, outwards, amount);
    if (observer.recording()) {
      boolean joins = tree.arc[top] == NONE;
      BitSet part = new BitSet();
      Arrays.stream(tree.walked, 0, joins ? size : 0).forEach(part::set);
      observer.record(tree, cycle.describe(joins ? Step.Kind.JOIN : Step.Kind.MEND, part));
    }
    cycle.pivot();
    return true;
  }

  /** The ratio test. Every arc across the cut has an end on the side with fewer nodes. */
  private void chooseEntering(int size, boolean outwards) {
    entering = NONE;
    least = Long.MAX_VALUE;
    boolean side = size <= graph.nodes / 2;
    for (int k = 0; k < (side ? size : graph.nodes); k++) {
      int node = side ? tree.walked[k] : k;
      if (below[node] == side) {
        for (int entry = incidence.first[node]; entry < incidence.first[node + 1]; entry++) {
          consider(incidence.arc[entry], outwards);
        }
        work += incidence.first[node + 1] - incidence.first[node];
      }
    }
  }

  private void consider(int arc, boolean outwards) {
    boolean leads = below[graph.tail[arc]];
    int sign = tree.status[arc];
    if (leads == below[graph.head[arc]] || sign != (leads == outwards ? Tree.EMPTY : Tree.FULL)) {
      return;
    }
    long cost = sign * tree.reducedCost(arc);
    if (cost <= least) {
      long tiny = sign * tinyReducedCost(arc);
      if (cost < least || tiny < leastTiny || (tiny == leastTiny && arc < entering)) {
        entering = arc;
        least = cost;
        leastTiny = tiny;
      }
    }
  }

  private long tinyReducedCost(int arc) {
    long mixed = (arc + 1) * 0x9E3779B97F4A7C15L;
    long tinyCost = 1 + (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 34);
    return tinyCost + tinyPotential[graph.tail[arc]] - tinyPotential[graph.head[arc]];
  }

  private void mark(int size, boolean value) {
    for (int k = 0; k < size; k++) {
      below[tree.walked[k]] = value;
    }
  }

  private void giveUp(int top) {
    if (observer.recording()) {
      observer.record(
          tree,
          new Move(Step.Kind.NO_PLAN, List.of(), List.of(), NONE, tree.arc[top], 0, new BitSet()));
    }
  }
}
