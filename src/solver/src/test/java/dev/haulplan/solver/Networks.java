package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes small networks as text, and changes one part of a network. */
final class Networks {
  private Networks() {}

  /**
   * Takes balances, and links as "from to cost [capacity or dash] [minimum]" between semicolons.
   */
  static NetworkProblem network(String balances, String links) {
    List<Node> nodes = new ArrayList<>();
    for (String balance : balances.split(" ", -1)) {
      nodes.add(Node.of("N" + nodes.size(), new BigDecimal(balance)));
    }
    List<Link> parsed =
        links.isEmpty()
            ? List.of()
            : Arrays.stream(links.split("; ", -1)).map(Networks::link).toList();
    return NetworkProblem.of(nodes, parsed, Sense.MINIMIZE);
  }

  private static Link link(String text) {
    String[] parts = text.split(" ", -1);
    Link link = Link.of(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), number(parts[2]));
    if (parts.length > 3 && !parts[3].equals("-")) {
      link = link.withCapacity(number(parts[3]));
    }
    return parts.length > 4 ? link.withMinimum(number(parts[4])) : link;
  }

  static NetworkProblem withNode(NetworkProblem problem, int n, UnaryOperator<Node> change) {
    List<Node> nodes = new ArrayList<>(problem.nodes());
    nodes.set(n, change.apply(nodes.get(n)));
    return NetworkProblem.of(nodes, problem.links(), problem.sense());
  }

  static NetworkProblem withLink(NetworkProblem problem, int k, UnaryOperator<Link> change) {
    List<Link> links = new ArrayList<>(problem.links());
    links.set(k, change.apply(links.get(k)));
    return NetworkProblem.of(problem.nodes(), links, problem.sense());
  }

  /** Returns the table as a network, with a link for each route in row order. */
  static NetworkProblem of(TransportProblem table) {
    List<Node> nodes = new ArrayList<>();
    table.sources().forEach(place -> nodes.add(node(place, true, table.supplyRule())));
    table.destinations().forEach(place -> nodes.add(node(place, false, table.demandRule())));
    List<Link> links = new ArrayList<>();
    int sources = table.sources().size();
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < table.destinations().size(); j++) {
        BigDecimal cost = table.cost(i, j);
        BigDecimal capacity = table.capacity(i, j);
        if (cost != null) {
          Link link = Link.of(i, sources + j, cost).withMinimum(table.minimum(i, j));
          links.add(capacity == null ? link : link.withCapacity(capacity));
        }
      }
    }
    return NetworkProblem.of(nodes, links, table.sense());
  }

  static Node node(Place place, boolean produces, Rule rule) {
    return Node.of(place.name(), produces ? place.amount() : place.amount().negate())
        .withMinimum(place.minimum())
        .withGapCost(place.gapCost())
        .withRule(rule);
  }

  static NetworkPlan plan(NetworkProblem problem) {
    return (NetworkPlan) NetworkSolver.solve(problem);
  }

  static BigDecimal number(String text) {
    return new BigDecimal(text);
  }
}
