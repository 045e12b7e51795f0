package dev.haulplan.solver.hungarian;

import dev.haulplan.solver.flow.Interrupts;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/** The nodes that the surpluses can still send to, or the deficits still draw from. */
final class Reach {
  private final boolean[] reached;
  private final int[] queue;
  private int queued;

  private Reach(int nodes) {
    reached = new boolean[nodes];
    queue = new int[nodes];
  }

  /** Follows every route of the table, listed or not. */
  static boolean[] inTable(Table table, Shortlist shortlist, Direction direction) {
    return search(
        shortlist.network,
        direction,
        (reach, node) -> reach.followUnlisted(table, shortlist, node, direction));
  }

  /** Follows a network's arcs alone, such as the listed routes. */
  static boolean[] inNetwork(Network network, Direction direction) {
    return search(network, direction, (reach, node) -> {});
  }

  static BitSet asSet(boolean[] reached) {
    BitSet nodes = new BitSet();
    for (int node = 0; node < reached.length; node++) {
      nodes.set(node, reached[node]);
    }
    return nodes;
  }

  private static boolean[] search(
      Network network, Direction direction, ObjIntConsumer<Reach> beyondArcs) {
    Residual residual = new Residual(network);
    long[] room = residual.room(direction);
    Reach reach = new Reach(network.nodes);
    for (int node = 0; node < network.nodes; node++) {
      if (direction.sign * network.excess[node] > 0) {
        reach.add(node);
      }
    }
    for (int k = 0; k < reach.queued; k++) {
      Interrupts.check();
      int node = reach.queue[k];
      for (int edge = residual.first[node]; edge < residual.first[node + 1]; edge++) {
        if (room[edge] > 0) {
          reach.add(residual.neighbour[edge]);
        }
      }
      beyondArcs.accept(reach, node);
    }
    return reach.reached;
  }

  private void followUnlisted(Table table, Shortlist shortlist, int node, Direction direction) {
    if (direction == Direction.FORWARD && node < table.rows) {
      for (int column = 0; column < table.columns; column++) {
        if (!reached[table.rows + column]
            && table.open(node, column)
            && !shortlist.contains(node, column)) {
          add(table.rows + column);
        }
      }
    } else if (direction == Direction.BACKWARD && node >= table.rows && node < table.hub()) {
      int column = node - table.rows;
      for (int row = 0; row < table.rows; row++) {
        if (!reached[row] && table.open(row, column) && !shortlist.contains(row, column)) {
          add(row);
        }
      }
    }
  }

  private void add(int node) {
    if (!reached[node]) {
      reached[node] = true;
      queue[queued++] = node;
    }
  }
}
