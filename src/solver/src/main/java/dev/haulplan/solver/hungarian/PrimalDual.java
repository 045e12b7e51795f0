package dev.haulplan.solver.hungarian;

/** The Hungarian method on a sparse network: label, shift the potentials, move goods, repeat. */
final class PrimalDual {
  static long phases;

  private PrimalDual() {}

  /**
   * Moves goods from surpluses to deficits until none can reach the other. The network must keep
   * complementary slackness on entry, and keeps it throughout.
   *
   * @return whether no excess is left
   */
  static boolean run(Network network, boolean ascend) {
    Residual residual = new Residual(network);
    PathForest forest = new PathForest(residual);
    NodeAscent ascent = new NodeAscent(residual);
    // A forest with few roots soon drains them. Seen from the other end, it has many.
    for (Direction way = Direction.FORWARD; forest.grow(way); way = way.opposite()) {
      Interrupts.check();
      forest.shiftPotentials();
      forest.augment();
      phases++;
      if (ascend) {
        ascent.sweep();
      }
    }
    residual.saveFlows();
    for (long excess : network.excess) {
      if (excess != 0) {
        return false;
      }
    }
    return true;
  }
}
