package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * The proof that a network has plans but no best one: a round trip that gains and has no limit.
 *
 * @param nodes the nodes in the order visited, ending with the first again. If the ends differ, it
 *     is a path from a producer to a consumer that are both under {@link Rule#AT_LEAST}
 * @param gain what each unit saves or earns, which is positive
 */
public record NegativeCycle(List<Integer> nodes, BigDecimal gain) implements NetworkResult {
  /** Copies the nodes. */
  public NegativeCycle {
    nodes = List.copyOf(nodes);
  }
}
