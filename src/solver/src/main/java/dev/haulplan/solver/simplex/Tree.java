package dev.haulplan.solver.simplex;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.flow.Graph;
import dev.haulplan.solver.flow.State;
import java.util.Arrays;

/**
 * A basis. Each node keeps the arc to its parent, with that arc's flow. The root is no node of the
 * graph: the <em>artificial</em> arcs at it carry the excesses, and once out never come back.
 */
final class Tree implements State {
  // What an arc is, as the sign of the only change open to it.
  static final byte EMPTY = 1;
  static final byte BASIC = 0;
  static final byte FULL = -1;

  final Graph graph;
  final int root;
  final byte[] status;
  final int[] parent;
  final int[] depth;

  /** By node: the arc to its parent, or {@code NONE} for an artificial one. */
  final int[] arc;

  /** By node: whether that arc points to the parent. */
  final boolean[] up;

  final long[] flow;
  final long[] potential;

  /** The nodes found by the last {@link #walk}, each after its parent. */
  final int[] walked;

  private final long excessCost;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;

  /** Starts with every arc empty and every node on an artificial arc, at potential 0. */
  Tree(Graph graph, long excessCost) {
    this.graph = graph;
    this.excessCost = excessCost;
    root = graph.nodes;
    status = new byte[graph.arcs()];
    parent = new int[root + 1];
    depth = new int[root + 1];
    arc = new int[root + 1];
    up = new boolean[root + 1];
    flow = new long[root + 1];
    potential = new long[root + 1];
    walked = new int[root + 1];
    firstChild = new int[root + 1];
    nextSibling = new int[root + 1];
    previousSibling = new int[root + 1];
    Arrays.fill(status, EMPTY);
    Arrays.fill(arc, NONE);
    Arrays.fill(firstChild, NONE);
    for (int node = 0; node < root; node++) {
      link(node, root);
      depth[node] = 1;
    }
  }

  long reducedCost(int index) {
    return graph.cost[index] + potential[graph.tail[index]] - potential[graph.head[index]];
  }

  /** Returns the cost of a unit that goes from a node to its parent. */
  long costUp(int node) {
    long cost = arc[node] == NONE ? excessCost : graph.cost[arc[node]];
    return up[node] ? cost : -cost;
  }

  /** Lists a node and all below it in {@link #walked}, and returns their number. */
  int walk(int top) {
    walked[0] = top;
    int count = 1;
    for (int k = 0; k < count; k++) {
      for (int child = firstChild[walked[k]]; child != NONE; child = nextSibling[child]) {
        walked[count++] = child;
      }
    }
    return count;
  }

  /**
   * Swaps the arc above {@code top}, which is at a bound, for one that joins the nodes below it to
   * the rest. Returns the number of those nodes.
   *
   * @param inside the entering arc's end at or below {@code top}
   */
  int exchange(int top, int entering, int inside, long enteringFlow) {
    if (arc[top] != NONE) {
      status[arc[top]] = flow[top] == 0 ? EMPTY : FULL;
    }
    status[entering] = BASIC;
    boolean outwards = graph.tail[entering] == inside;
    long shift = outwards ? -reducedCost(entering) : reducedCost(entering);
    int outside = outwards ? graph.head[entering] : graph.tail[entering];

    // The path from the entering arc up to the leaving one turns over.
    int below = NONE;
    for (int node = inside, above; below != top; below = node, node = above) {
      above = parent[node];
      unlink(node);
      link(node, below == NONE ? outside : below);
    }
    for (int node = top; node != inside; node = parent[node]) {
      carry(node, arc[parent[node]], !up[parent[node]], flow[parent[node]]);
    }
    carry(inside, entering, outwards, enteringFlow);

    int moved = walk(inside);
    for (int k = 0; k < moved; k++) {
      int node = walked[k];
      potential[node] += shift;
      depth[node] = depth[parent[node]] + 1;
    }
    return moved;
  }

  @Override
  public long flow(int index) {
    if (status[index] != BASIC) {
      return status[index] == FULL ? graph.capacity[index] : 0;
    }
    return flow[arc[graph.tail[index]] == index ? graph.tail[index] : graph.head[index]];
  }

  @Override
  public boolean free(int index) {
    return status[index] == BASIC;
  }

  @Override
  public long potential(int node) {
    return potential[node];
  }

  @Override
  public long excess(int node) {
    if (arc[node] != NONE) {
      return 0;
    }
    return up[node] ? flow[node] : -flow[node];
  }

  @Override
  public boolean isPlan() {
    for (int node = 0; node < root; node++) {
      if (flow[node] < 0 || flow[node] > (arc[node] == NONE ? 0 : graph.capacity[arc[node]])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long excessCost() {
    return excessCost == 0 || isPlan() ? 0 : excessCost;
  }

  private void carry(int node, int itsArc, boolean pointsUp, long itsFlow) {
    arc[node] = itsArc;
    up[node] = pointsUp;
    flow[node] = itsFlow;
  }

  private void link(int node, int above) {
    parent[node] = above;
    previousSibling[node] = NONE;
    nextSibling[node] = firstChild[above];
    if (firstChild[above] != NONE) {
      previousSibling[firstChild[above]] = node;
    }
    firstChild[above] = node;
  }

  private void unlink(int node) {
    int before = previousSibling[node];
    int after = nextSibling[node];
    if (before == NONE) {
      firstChild[parent[node]] = after;
    } else {
      nextSibling[before] = after;
    }
    if (after != NONE) {
      previousSibling[after] = before;
    }
  }
}
