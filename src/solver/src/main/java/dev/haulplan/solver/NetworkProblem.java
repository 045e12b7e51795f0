package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Nodes with a balance, and the links between them. Immutable, and valid once built. */
public final class NetworkProblem {
  private final List<Node> nodes;
  private final List<Link> links;
  private final Sense sense;
  private final BigDecimal totalSupply;
  private final BigDecimal totalDemand;
  private final boolean covered;

  private NetworkProblem(List<Node> nodes, List<Link> links, Sense sense) {
    this.nodes = nodes;
    this.links = links;
    this.sense = Objects.requireNonNull(sense);
    totalSupply = amounts(true).reduce(BigDecimal.ZERO, BigDecimal::add);
    totalDemand = amounts(false).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal surplus = totalSupply.subtract(totalDemand);
    covered =
        surplus.signum() > 0
            || LastDigits.explain(surplus, Stream.concat(amounts(true), amounts(false)));
  }

  /**
   * Returns the problem.
   *
   * @throws IllegalArgumentException if there is no node, a link names a node that is not there, a
   *     bound is negative, a minimum is above its capacity or amount, or a number has digits more
   *     than 400 places from the decimal point
   */
  public static NetworkProblem of(List<Node> nodes, List<Link> links, Sense sense) {
    List<Node> ownNodes = List.copyOf(nodes);
    Validation.places("node", ownNodes.stream().map(Node::place).toList());
    NetworkProblem problem = new NetworkProblem(ownNodes, List.copyOf(links), sense);
    NetworkValidation.problem(problem);
    return problem;
  }

  /** Returns the nodes, in the order given. */
  public List<Node> nodes() {
    return nodes;
  }

  /** Returns the links, in the order given. */
  public List<Link> links() {
    return links;
  }

  /** Returns whether the links hold costs or profits. */
  public Sense sense() {
    return sense;
  }

  /**
   * Returns the node's own rule, or else {@code AT_MOST} on the side with the larger total and
   * {@code EXACTLY} on the other. On a tie, producers are {@code AT_MOST}.
   */
  public Rule rule(int node) {
    Node given = nodes.get(node);
    return Objects.requireNonNullElse(
        given.ownRule(), given.produces() == covered ? Rule.AT_MOST : Rule.EXACTLY);
  }

  /** Returns the sum of the positive balances. */
  public BigDecimal totalSupply() {
    return totalSupply;
  }

  /** Returns the size of the sum of the negative balances. */
  public BigDecimal totalDemand() {
    return totalDemand;
  }

  private Stream<BigDecimal> amounts(boolean ofProducers) {
    return nodes.stream()
        .filter(node -> node.produces() == ofProducers)
        .map(node -> node.place().amount());
  }
}
