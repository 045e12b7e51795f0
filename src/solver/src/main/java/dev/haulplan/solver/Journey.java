package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * Goods that travel together from a producer to a consumer, or round a cycle.
 *
 * @param nodes the nodes in the order visited; a cycle ends with its first node again
 * @param quantity how much travels
 * @param unitCost the links' costs plus the nodes' handling costs, or their profits less those
 */
public record Journey(List<Integer> nodes, BigDecimal quantity, BigDecimal unitCost) {
  /** Copies the nodes. */
  public Journey {
    nodes = List.copyOf(nodes);
  }
}
