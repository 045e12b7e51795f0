package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * The proof that a network has no plan: a set of nodes that cannot get enough, or cannot get rid of
 * enough. The lists hold indices, in ascending order.
 *
 * @param needsGoods true if the nodes cannot get enough, false if they cannot get rid of enough
 * @param shortfall the amount that cannot be moved
 * @param nodes the nodes at the bottleneck
 * @param fullLinks the links whose capacity limits the relief; closed ones are left out
 * @param minimumLinks the links whose minimum adds to the trouble
 * @param fullNodes those of the nodes whose throughput limit holds the relief back
 */
public record NetworkCut(
    boolean needsGoods,
    BigDecimal shortfall,
    List<Integer> nodes,
    List<Integer> fullLinks,
    List<Integer> minimumLinks,
    List<Integer> fullNodes)
    implements NetworkResult {
  /** Copies the lists. */
  public NetworkCut {
    nodes = List.copyOf(nodes);
    fullLinks = List.copyOf(fullLinks);
    minimumLinks = List.copyOf(minimumLinks);
    fullNodes = List.copyOf(fullNodes);
  }
}
