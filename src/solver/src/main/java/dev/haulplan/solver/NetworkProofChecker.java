package dev.haulplan.solver;

import static dev.haulplan.solver.Checker.require;
import static dev.haulplan.solver.Checker.requireEqual;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Confirms from the problem alone that a network has no plan, or no best one. */
final class NetworkProofChecker {
  private NetworkProofChecker() {}

  /** Confirms that the cut lists the right links, and that its shortfall is true and positive. */
  static NetworkCut confirm(NetworkProblem problem, NetworkCut cut) {
    Set<Integer> nodes = new HashSet<>(cut.nodes());
    // Relief reaches a node in full only if its throughput limit is not in the way.
    Set<Integer> open = new HashSet<>(nodes);
    cut.fullNodes().forEach(open::remove);
    require(
        nodes.size() == cut.nodes().size() && open.size() + cut.fullNodes().size() == nodes.size(),
        () -> "the cut lists the wrong nodes");
    BigDecimal shortfall = BigDecimal.ZERO;
    for (int n : cut.nodes()) {
      shortfall = shortfall.add(need(problem, n, cut.needsGoods(), open.contains(n)));
    }
    Set<Integer> full = new TreeSet<>();
    Set<Integer> forced = new TreeSet<>();
    for (int way = 0; way < 2 * problem.links().size(); way++) {
      Link link = problem.links().get(way / 2);
      boolean reversed = way % 2 == 1;
      boolean forwards = reversed != cut.needsGoods();
      boolean relieves = open.contains(forwards ? link.to() : link.from());
      boolean burdens = nodes.contains(forwards ? link.from() : link.to());
      if (relieves != burdens && link.cost(reversed) != null) {
        BigDecimal bound =
            relieves ? limited(link.capacity()) : reversed ? BigDecimal.ZERO : link.minimum();
        shortfall = relieves ? shortfall.subtract(bound) : shortfall.add(bound);
        if (bound.signum() > 0) {
          (relieves ? full : forced).add(way / 2);
        }
      }
    }
    require(
        List.copyOf(full).equals(cut.fullLinks()) && List.copyOf(forced).equals(cut.minimumLinks()),
        () -> "the cut lists the wrong links");
    requireEqual("the shortfall", cut.shortfall(), shortfall);
    require(shortfall.signum() > 0, () -> "the cut has no shortfall");
    return cut;
  }

  /** Confirms that unlimited ways and nodes join up as listed, and gain as much as is claimed. */
  static NegativeCycle confirm(NetworkProblem problem, NegativeCycle cycle) {
    List<Integer> nodes = cycle.nodes();
    int first = nodes.get(0);
    int last = nodes.get(nodes.size() - 1);
    require(
        first == last
            || (problem.rule(first) == Rule.AT_LEAST
                && problem.rule(last) == Rule.AT_LEAST
                && problem.nodes().get(first).balance().signum() >= 0
                && problem.nodes().get(last).balance().signum() < 0),
        () -> cycle + " has a limited end");
    Map<List<Integer>, BigDecimal> cheapest = cheapestUnlimitedWays(problem);
    BigDecimal cost = BigDecimal.ZERO;
    for (int k = first == last ? 1 : 0; k < nodes.size(); k++) {
      Node node = problem.nodes().get(nodes.get(k));
      BigDecimal step = k == 0 ? BigDecimal.ZERO : cheapest.get(nodes.subList(k - 1, k + 1));
      if (step == null || node.throughputLimit() != null) {
        throw Checker.refusal(cycle + " is limited at " + node.name());
      }
      cost = cost.add(step).add(node.handlingCost());
    }
    requireEqual("the gain", cycle.gain(), cost.negate());
    require(cost.signum() < 0, () -> cycle + " gains nothing");
    return cycle;
  }

  /** Returns what a node adds to the shortfall. */
  private static BigDecimal need(NetworkProblem problem, int n, boolean needsGoods, boolean open) {
    Node node = problem.nodes().get(n);
    Rule rule = problem.rule(n);
    BigDecimal amount = node.balance().abs();
    BigDecimal relief = open ? BigDecimal.ZERO : limited(node.throughputLimit());
    if (node.balance().signum() < 0 == needsGoods) {
      return (rule == Rule.AT_MOST ? node.minimum() : amount).subtract(relief);
    }
    return (open ? limited(rule == Rule.AT_LEAST ? null : amount) : relief).negate();
  }

  private static BigDecimal limited(@Nullable BigDecimal bound) {
    if (bound == null) {
      throw Checker.refusal("something unlimited relieves the cut");
    }
    return bound;
  }

  private static Map<List<Integer>, BigDecimal> cheapestUnlimitedWays(NetworkProblem problem) {
    Map<List<Integer>, BigDecimal> cheapest = new HashMap<>();
    for (Link link : problem.links()) {
      for (boolean reversed : List.of(false, true)) {
        BigDecimal cost = link.cost(reversed);
        if (cost != null && link.capacity() == null) {
          cheapest.merge(
              reversed ? List.of(link.to(), link.from()) : List.of(link.from(), link.to()),
              problem.sense() == Sense.MAXIMIZE ? cost.negate() : cost,
              BigDecimal::min);
        }
      }
    }
    return cheapest;
  }
}
