package dev.haulplan.solver.simplex;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.StartRule;
import dev.haulplan.solver.Step;
import dev.haulplan.solver.flow.Graph;
import dev.haulplan.solver.flow.Move;
import dev.haulplan.solver.flow.Observer;
import dev.haulplan.solver.flow.State;
import java.util.BitSet;

/**
 * The method of potentials and the distribution method: start from a plan, and send goods round a
 * cycle that pays until none does. They differ only in how they find what a cycle costs.
 *
 * <p>An excess costs more a unit than any path, so one is left at the end only if there is no plan.
 */
public final class PrimalSimplex {
  /** A classroom table is one block, so there the best arc of all enters. */
  private static final int SMALLEST_BLOCK = 256;

  private final Graph graph;
  private final Tree tree;
  private final boolean walksCycles;
  private final int block;
  private int nextPriced;
  private long work;

  private PrimalSimplex(Graph graph, boolean walksCycles) {
    this.graph = graph;
    this.walksCycles = walksCycles;
    block = Math.max(SMALLEST_BLOCK, (int) Math.sqrt(graph.arcs()));
    tree = new Tree(graph, dearerThanAnyPath(graph));
    for (int node = 0; node < graph.nodes; node++) {
      tree.up[node] = graph.balance[node] >= 0;
      tree.flow[node] = Math.abs(graph.balance[node]);
      tree.potential[node] = -tree.costUp(node);
    }
  }

  /** Returns a best flow, or a state that is no plan if there is none. */
  public static State byPotentials(Graph graph, StartRule rule, Observer observer) {
    return new PrimalSimplex(graph, false).solve(rule, observer);
  }

  /** As {@link #byPotentials}, with the same pivots, but never reading a potential to find them. */
  public static State bySteppingStones(Graph graph, StartRule rule, Observer observer) {
    return new PrimalSimplex(graph, true).solve(rule, observer);
  }

  private State solve(StartRule rule, Observer observer) {
    FirstPlan.make(tree, rule, observer);
    for (int entering = price(); entering != NONE; entering = price()) {
      observer.worked(work, tree);
      Cycle cycle = new Cycle(tree, entering).asFarAsAllowed();
      if (observer.recording()) {
        observer.record(tree, cycle.describe(Step.Kind.IMPROVE, new BitSet()));
      }
      work = cycle.pivot();
    }
    if (observer.recording()) {
      observer.record(tree, Move.of(tree.isPlan() ? Step.Kind.OPTIMAL : Step.Kind.NO_PLAN));
    }
    return tree;
  }

  /** Returns the arc that saves most a unit in the next block that has one, or {@code NONE}. */
  private int price() {
    int arcs = graph.arcs();
    int best = NONE;
    long least = 0;
    for (int priced = 0; best == NONE && priced < arcs; ) {
      int end = Math.min(arcs, nextPriced + block);
      for (int arc = nextPriced; arc < end; arc++) {
        long change = tree.status[arc] * (walksCycles ? walkCycle(arc) : tree.reducedCost(arc));
        if (change < least) {
          least = change;
          best = arc;
        }
      }
      priced += end - nextPriced;
      work += end - nextPriced;
      nextPriced = end == arcs ? 0 : end;
    }
    return best;
  }

  /** Adds up the costs met by a unit that crosses the arc and returns over the stepping stones. */
  private long walkCycle(int arc) {
    long sum = graph.cost[arc];
    int ahead = graph.head[arc];
    int behind = graph.tail[arc];
    while (ahead != behind) {
      if (tree.depth[ahead] > tree.depth[behind]) {
        sum += tree.costUp(ahead);
        ahead = tree.parent[ahead];
      } else {
        sum -= tree.costUp(behind);
        behind = tree.parent[behind];
      }
    }
    return sum;
  }

  /** Returns a power of ten, which stands out in worked steps. */
  private static long dearerThanAnyPath(Graph graph) {
    long dearest = 0;
    for (int arc = 0; arc < graph.arcs(); arc++) {
      dearest = Math.max(dearest, Math.abs(graph.cost[arc]));
    }
    long cost = 1;
    while (cost <= dearest * graph.longestPath) {
      cost *= 10;
    }
    return cost;
  }
}
