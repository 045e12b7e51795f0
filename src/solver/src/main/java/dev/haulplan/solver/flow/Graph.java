package dev.haulplan.solver.flow;

/**
 * Find flows {@code 0 <= x <= capacity} of least cost such that each node sends out its balance.
 * Arcs may be parallel and may form cycles. No method changes a graph.
 *
 * <p>Nothing overflows while a cost times {@code longestPath} stays under 2^58, and the sizes of
 * all balances sum to under 2^61. For the dual simplex method, so must the real capacities.
 */
public final class Graph {
  /** In place of an arc or a node: none. */
  public static final int NONE = -1;

  public final int nodes;
  public final long[] balance;

  /** The node that takes what is left over and stands in for what is lacking. */
  public final int hub;

  /** A capacity that no best flow reaches. No cycle of such arcs may have a negative cost. */
  public final long unlimited;

  /** No path without a repeated node has more arcs. */
  public final int longestPath;

  public final int[] tail;
  public final int[] head;
  public final long[] cost;
  public final long[] capacity;
  private int arcs;

  /** Starts a graph whose last node is the hub, with room for this many arcs. */
  public Graph(long[] balance, int mostArcs, long unlimited, int longestPath) {
    this.nodes = balance.length;
    this.balance = balance;
    this.hub = nodes - 1;
    this.unlimited = unlimited;
    this.longestPath = longestPath;
    tail = new int[mostArcs];
    head = new int[mostArcs];
    cost = new long[mostArcs];
    capacity = new long[mostArcs];
  }

  /** Adds an arc between two different nodes, with a capacity above 0. */
  public void add(int from, int to, long unitCost, long most) {
    tail[arcs] = from;
    head[arcs] = to;
    cost[arcs] = unitCost;
    capacity[arcs++] = most;
  }

  public int arcs() {
    return arcs;
  }

  public boolean atHub(int arc) {
    return tail[arc] == hub || head[arc] == hub;
  }
}
