package dev.haulplan.solver.hungarian;

/** The Hungarian method on a sparse network: label, shift the potentials, move goods, repeat. */
final class PrimalDual {

  private PrimalDual() {}

  /** Why a run ended. */
  enum End {
    /** No excess is left, so the flow is optimal. */
    BALANCED,
    /** No surplus can reach a deficit. */
    STUCK,
    /** The phases allowed are used up. */
    PAUSED
  }

  /**
   * Moves goods from surpluses to deficits. The network must keep complementary slackness on entry,
   * and keeps it throughout.
   *
   * @param narrow whether capacities are small beside the balances, so that {@link NodeAscent} pays
   */
  static End run(Network network, boolean narrow, long mostPhases) {
    Residual residual = new Residual(network);
    PathForest forest = new PathForest(residual);
    NodeAscent ascent = new NodeAscent(residual);
    long phase = 0;
    for (; phase < mostPhases && forest.grow(direction(phase)); phase++) {
      Interrupts.check();
      forest.shiftPotentials();
      forest.augment();
      forest.advance();
      if (narrow) {
        ascent.sweep();
      }
    }
    residual.saveFlows();
    if (network.balanced()) {
      return End.BALANCED;
    }
    return phase < mostPhases ? End.STUCK : End.PAUSED;
  }

  /** Advancing gathers the excess at a few roots. Seen from the other end, a forest has many. */
  private static Direction direction(long phase) {
    return phase / 2 % 2 == 0 ? Direction.FORWARD : Direction.BACKWARD;
  }
}
