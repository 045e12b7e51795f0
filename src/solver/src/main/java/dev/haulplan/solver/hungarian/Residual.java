package dev.haulplan.solver.hungarian;

/**
 * The changes open to a network's flow, laid out for searching. Each arc is two edges: one at its
 * tail that adds flow, and its mate at the head that takes flow back, at the opposite cost.
 */
final class Residual {
  final Network network;

  /** The edges at node {@code v} are {@code first[v]} up to {@code first[v + 1]}. */
  final int[] first;

  final int[] neighbour;
  final int[] mate;
  final long[] cost;

  private final long[] roomOut;
  private final long[] roomIn;
  private final int[] edgeOfArc;

  Residual(Network network) {
    this.network = network;
    int edges = 2 * network.arcs;
    first = new int[network.nodes + 1];
    neighbour = new int[edges];
    mate = new int[edges];
    cost = new long[edges];
    roomOut = new long[edges];
    roomIn = new long[edges];
    edgeOfArc = new int[network.arcs];
    for (int arc = 0; arc < network.arcs; arc++) {
      first[network.tail[arc] + 1]++;
      first[network.head[arc] + 1]++;
    }
    for (int node = 0; node < network.nodes; node++) {
      first[node + 1] += first[node];
    }
    int[] next = first.clone();
    for (int arc = 0; arc < network.arcs; arc++) {
      int adding = next[network.tail[arc]]++;
      int returning = next[network.head[arc]]++;
      long spare = network.capacity[arc] - network.flow[arc];
      edgeOfArc[arc] = adding;
      put(adding, returning, network.head[arc], network.cost[arc], spare);
      put(returning, adding, network.tail[arc], -network.cost[arc], network.flow[arc]);
    }
  }

  /** Returns, by edge, how much can go to the neighbour (forward) or come from it (backward). */
  long[] room(Direction direction) {
    return direction == Direction.FORWARD ? roomOut : roomIn;
  }

  /** Moves goods to the edge's neighbour (forward) or from it (backward). */
  void move(int edge, long amount, Direction direction) {
    long out = direction.sign * amount;
    int back = mate[edge];
    roomOut[edge] -= out;
    roomIn[back] -= out;
    roomIn[edge] += out;
    roomOut[back] += out;
    network.excess[neighbour[back]] -= out;
    network.excess[neighbour[edge]] += out;
  }

  /** Writes the flows back to the network, whose potentials and excesses are always current. */
  void saveFlows() {
    for (int arc = 0; arc < network.arcs; arc++) {
      network.flow[arc] = roomIn[edgeOfArc[arc]];
    }
  }

  private void put(int edge, int itsMate, int to, long unitCost, long room) {
    mate[edge] = itsMate;
    neighbour[edge] = to;
    cost[edge] = unitCost;
    roomOut[edge] = room;
    roomIn[itsMate] = room;
  }
}
