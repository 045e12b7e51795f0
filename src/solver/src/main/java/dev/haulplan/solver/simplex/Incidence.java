package dev.haulplan.solver.simplex;

import dev.haulplan.solver.flow.Graph;

/** The arcs at each node, either way and in the graph's order. */
final class Incidence {
  /** The entries of node {@code v} are {@code first[v]} up to {@code first[v + 1]}. */
  final int[] first;

  final int[] arc;

  Incidence(Graph graph) {
    first = new int[graph.nodes + 1];
    arc = new int[2 * graph.arcs()];
    for (int index = 0; index < graph.arcs(); index++) {
      first[graph.tail[index] + 1]++;
      first[graph.head[index] + 1]++;
    }
    for (int node = 0; node < graph.nodes; node++) {
      first[node + 1] += first[node];
    }
    int[] next = first.clone();
    for (int index = 0; index < graph.arcs(); index++) {
      arc[next[graph.tail[index]]++] = index;
      arc[next[graph.head[index]]++] = index;
    }
  }
}
