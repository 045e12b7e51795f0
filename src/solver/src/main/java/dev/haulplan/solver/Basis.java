package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Makes a plan basic, by growing a forest of the arcs that lie strictly between their bounds. Goods
 * go round any cycle of them, the way that costs nothing or saves, until one meets a bound.
 */
final class Basis {
  private static final int ROOT = -1;

  private final List<Arc> arcs;
  private final int[] parent;
  private final int[] parentArc;

  /** Changes the flows of the arcs. */
  Basis(int nodes, List<Arc> arcs) {
    this.arcs = arcs;
    parent = new int[nodes];
    parentArc = new int[nodes];
    Arrays.fill(parent, ROOT);
    for (int index = 0; index < arcs.size(); index++) {
      if (arcs.get(index).free()) {
        Interrupts.check();
        insert(index);
      }
    }
  }

  /** Changes the flows of the arcs, where the trees are not wanted. */
  static void make(int nodes, List<Arc> arcs) {
    var unused = new Basis(nodes, arcs);
  }

  /**
   * Returns, by node, the root of its tree. Within a tree, the plan fixes all potentials but one.
   */
  int[] trees() {
    int[] trees = new int[parent.length];
    Arrays.setAll(trees, this::root);
    return trees;
  }

  private void insert(int index) {
    Arc arc = arcs.get(index);
    makeRoot(arc.tail);
    if (root(arc.head) == arc.tail) {
      cancelCycle(arc);
    }
    if (arc.free()) {
      parent[arc.tail] = arc.head;
      parentArc[arc.tail] = index;
    }
  }

  /**
   * Sends goods down the tree from the arc's tail to its head, in place of along the arc; or the
   * other way if that is cheaper, which it never is in a best plan.
   */
  private void cancelCycle(Arc closing) {
    BigDecimal detour = closing.cost.negate();
    for (int node = closing.head; node != closing.tail; node = parent[node]) {
      Arc arc = arcs.get(parentArc[node]);
      detour = arc.head == node ? detour.add(arc.cost) : detour.subtract(arc.cost);
    }
    boolean down = detour.signum() <= 0;
    BigDecimal most = closing.room(!down);
    for (int node = closing.head; node != closing.tail; node = parent[node]) {
      Arc arc = arcs.get(parentArc[node]);
      most = Amounts.least(most, arc.room((arc.head == node) == down));
    }
    // Only an endless gain could leave a cycle that saves without a limit.
    BigDecimal amount = down ? Objects.requireNonNull(most) : Objects.requireNonNull(most).negate();
    closing.flow = closing.flow.subtract(amount);
    for (int node = closing.head, above; node != closing.tail; node = above) {
      above = parent[node];
      Arc arc = arcs.get(parentArc[node]);
      arc.flow = arc.head == node ? arc.flow.add(amount) : arc.flow.subtract(amount);
      if (!arc.free()) {
        parent[node] = ROOT;
      }
    }
  }

  private void makeRoot(int newRoot) {
    int below = ROOT;
    int arcBelow = ROOT;
    for (int node = newRoot; node != ROOT; ) {
      int above = parent[node];
      int arcAbove = parentArc[node];
      parent[node] = below;
      parentArc[node] = arcBelow;
      below = node;
      arcBelow = arcAbove;
      node = above;
    }
  }

  private int root(int start) {
    int node = start;
    while (parent[node] != ROOT) {
      node = parent[node];
    }
    return node;
  }
}
