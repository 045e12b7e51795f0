package dev.haulplan.solver.simplex;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.Step;
import dev.haulplan.solver.flow.Move;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The cycle that an arc closes in a tree. Goods cross the arc in the one way open to it, climb the
 * tree to the <em>apex</em>, and come down again to where they began.
 */
final class Cycle {
  private final Tree tree;
  private final int entering;
  private final int sign;
  private final int from;
  private final int to;
  private final int apex;

  // The pivot chosen: the leaving arc is the one above the node top, or else the entering arc.
  private long amount;
  private int top = NONE;
  private int inside = NONE;

  Cycle(Tree tree, int entering) {
    this.tree = tree;
    this.entering = entering;
    sign = tree.status[entering];
    from = sign > 0 ? tree.graph.tail[entering] : tree.graph.head[entering];
    to = sign > 0 ? tree.graph.head[entering] : tree.graph.tail[entering];
    int a = from;
    int b = to;
    while (a != b) {
      if (tree.depth[a] > tree.depth[b]) {
        a = tree.parent[a];
      } else {
        b = tree.parent[b];
      }
    }
    apex = a;
  }

  /**
   * Chooses to move as much as the bounds allow. Of the arcs that limit it, the last from the apex
   * leaves. That keeps the tree <em>strongly feasible</em>, with room from every node to the root,
   * and so no basis comes back however many pivots move nothing.
   */
  Cycle asFarAsAllowed() {
    amount = tree.graph.capacity[entering];
    for (int node = from; node != apex; node = tree.parent[node]) {
      long room = room(node, !tree.up[node]);
      if (room < amount) {
        choose(node, from, room);
      }
    }
    for (int node = to; node != apex; node = tree.parent[node]) {
      long room = room(node, tree.up[node]);
      if (room <= amount) {
        choose(node, to, room);
      }
    }
    return this;
  }

  /** Chooses the arc above a node to leave, given whether goods enter or leave the nodes below. */
  Cycle relieving(int node, boolean outwards, long quantity) {
    choose(node, outwards ? from : to, quantity);
    return this;
  }

  /** Makes the pivot chosen, and returns the number of nodes that got a new potential. */
  int pivot() {
    if (amount != 0) {
      for (int node = from; node != apex; node = tree.parent[node]) {
        tree.flow[node] += tree.up[node] ? -amount : amount;
      }
      for (int node = to; node != apex; node = tree.parent[node]) {
        tree.flow[node] += tree.up[node] ? amount : -amount;
      }
    }
    if (top == NONE) {
      tree.status[entering] = (byte) -sign;
      return 0;
    }
    return tree.exchange(top, entering, inside, tree.flow(entering) + sign * amount);
  }

  /** Describes the pivot chosen, going round from the entering arc. */
  Move describe(Step.Kind kind, BitSet labelled) {
    List<Move.Change> arcs = new ArrayList<>(List.of(new Move.Change(entering, sign)));
    List<Move.Change> excesses = new ArrayList<>();
    for (int node = to; node != apex; node = tree.parent[node]) {
      note(node, 1, arcs, arcs.size(), excesses);
    }
    int pastApex = arcs.size();
    for (int node = from; node != apex; node = tree.parent[node]) {
      note(node, -1, arcs, pastApex, excesses);
    }
    int leaving = top == NONE ? entering : tree.arc[top];
    return new Move(kind, arcs, excesses, entering, leaving, amount, labelled);
  }

  private void note(int node, int way, List<Move.Change> arcs, int at, List<Move.Change> excesses) {
    if (tree.arc[node] == NONE) {
      excesses.add(new Move.Change(node, way));
    } else {
      arcs.add(at, new Move.Change(tree.arc[node], tree.up[node] ? way : -way));
    }
  }

  private void choose(int leavingBelow, int end, long quantity) {
    top = leavingBelow;
    inside = end;
    amount = quantity;
  }

  private long room(int node, boolean rising) {
    if (!rising) {
      return tree.flow[node];
    }
    int arc = tree.arc[node];
    return arc == NONE ? Long.MAX_VALUE : tree.graph.capacity[arc] - tree.flow[node];
  }
}
