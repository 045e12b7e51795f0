package dev.haulplan.solver.simplex;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.flow.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The two cheapest arcs at each node that are still open. An arc that closes never opens again, so
 * each node keeps a heap and drops closed arcs as they come to the top.
 */
final class Offers {
  private static final int UNSORTED = -1;

  private final long[] cost;
  private final IntPredicate open;
  private final int[] first;
  private final int[] heaps;
  private final int[] size;
  private final int[] cheapest;

  /** Reorders each node's entries in the incidence. */
  Offers(Graph graph, Incidence incidence, IntPredicate open) {
    this.open = open;
    cost = graph.cost;
    first = incidence.first;
    heaps = incidence.arc;
    size = new int[graph.nodes];
    cheapest = new int[graph.nodes];
    Arrays.fill(size, UNSORTED);
    Arrays.fill(cheapest, NONE);
  }

  /** Returns the node's cheapest open arc, the first on a tie, or {@code NONE}. */
  int cheapest(int node) {
    if (cheapest[node] == NONE || !open.test(cheapest[node])) {
      cheapest[node] = next(node);
      if (cheapest[node] != NONE) {
        drop(node);
      }
    }
    return cheapest[node];
  }

  /** Returns the open arc after the one that {@link #cheapest} last gave, or {@code NONE}. */
  int next(int node) {
    if (size[node] == UNSORTED) {
      size[node] = first[node + 1] - first[node];
      for (int at = size[node] / 2 - 1; at >= 0; at--) {
        sink(node, at);
      }
    }
    while (size[node] > 0 && !open.test(heaps[first[node]])) {
      drop(node);
    }
    return size[node] == 0 ? NONE : heaps[first[node]];
  }

  boolean before(int arc, int other) {
    return cost[arc] < cost[other] || (cost[arc] == cost[other] && arc < other);
  }

  private void drop(int node) {
    swap(first[node], first[node] + --size[node]);
    sink(node, 0);
  }

  private void sink(int node, int from) {
    int base = first[node];
    for (int at = from, child; (child = 2 * at + 1) < size[node]; at = child) {
      if (child + 1 < size[node] && before(heaps[base + child + 1], heaps[base + child])) {
        child++;
      }
      if (before(heaps[base + at], heaps[base + child])) {
        return;
      }
      swap(base + at, base + child);
    }
  }

  private void swap(int a, int b) {
    int kept = heaps[a];
    heaps[a] = heaps[b];
    heaps[b] = kept;
  }
}
