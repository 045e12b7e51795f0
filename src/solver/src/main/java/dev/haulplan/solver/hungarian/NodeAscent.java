package dev.haulplan.solver.hungarian;

/**
 * The dual step for one node alone. A node whose excess is more than its cheapest edge can carry
 * fills that edge and shifts its own potential to the next. With tight capacities a phase fills
 * only one route at each node, and this fills the others for the price of a scan.
 *
 * <p>Slackness holds throughout, and the sum of the surpluses never grows.
 */
final class NodeAscent {
  private final Residual residual;
  private final long[] potential;
  private final long[] excess;

  NodeAscent(Residual residual) {
    this.residual = residual;
    potential = residual.network.potential;
    excess = residual.network.excess;
  }

  /** Gives each node with an excess one turn. */
  void sweep() {
    for (int node = 0; node < excess.length; node++) {
      if (excess[node] != 0) {
        ascend(node, excess[node] > 0 ? Direction.FORWARD : Direction.BACKWARD);
      }
    }
  }

  private void ascend(int node, Direction direction) {
    long[] room = residual.room(direction);
    long sign = direction.sign;
    for (int step = 0; step < MOST_STEPS && excess[node] != 0; step++) {
      int cheapest = -1;
      long least = Long.MAX_VALUE;
      for (int edge = residual.first[node]; edge < residual.first[node + 1]; edge++) {
        if (room[edge] > 0) {
          long reducedCost =
              sign * (residual.cost[edge] + potential[node] - potential[residual.neighbour[edge]]);
          if (reducedCost < least) {
            least = reducedCost;
            cheapest = edge;
          }
        }
      }
      if (cheapest < 0) {
        return;
      }
      potential[node] -= sign * least;
      if (room[cheapest] > sign * excess[node]) {
        if (PART) residual.move(cheapest, sign * excess[node], direction);
        return;
      }
      residual.move(cheapest, room[cheapest], direction);
    }
  }

  static final int MOST_STEPS = Integer.getInteger("steps", 16);
  static final boolean PART = Boolean.getBoolean("part");
}
