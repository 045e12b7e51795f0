package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Refuses a network that states no problem, with the values at fault and what to try. */
final class NetworkValidation {
  private NetworkValidation() {}

  static void problem(NetworkProblem problem) {
    for (int n = 0; n < problem.nodes().size(); n++) {
      Node node = problem.nodes().get(n);
      Validation.placeMinimums(List.of(node.place()), problem.rule(n));
      number(node::name, node.handlingCost());
      bound(node::name, node.throughputLimit());
    }
    problem.links().forEach(link -> link(problem.nodes(), link));
  }

  private static void link(List<Node> nodes, Link link) {
    if (Math.min(link.from(), link.to()) < 0 || Math.max(link.from(), link.to()) >= nodes.size()) {
      throw new IllegalArgumentException(
          "A link runs from node %d to node %d. Give positions from 0 to %d."
              .formatted(link.from(), link.to(), nodes.size() - 1));
    }
    Supplier<String> name =
        () ->
            "The link from %s to %s"
                .formatted(nodes.get(link.from()).name(), nodes.get(link.to()).name());
    number(name, link.cost(false));
    number(name, link.cost(true));
    bound(name, link.capacity());
    bound(name, link.minimum());
    BigDecimal capacity = link.capacity();
    if (capacity != null && link.cost(false) != null && link.minimum().compareTo(capacity) > 0) {
      throw new IllegalArgumentException(
          "%s has the minimum %s, above its capacity %s. Lower the minimum or raise the capacity."
              .formatted(name.get(), link.minimum(), capacity));
    }
  }

  private static void bound(Supplier<String> owner, @Nullable BigDecimal bound) {
    if (bound != null && bound.signum() < 0) {
      throw new IllegalArgumentException(
          "%s has the bound %s. Give a limit or minimum of 0 or more, or leave it out."
              .formatted(owner.get(), bound));
    }
    number(owner, bound);
  }

  private static void number(Supplier<String> owner, @Nullable BigDecimal number) {
    if (number != null && Validation.outOfRange(number)) {
      throw Validation.outOfRange(owner.get(), number);
    }
  }
}
