package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in a network. A positive balance produces, a negative one consumes, and any node may pass
 * goods on. A zero balance counts as a producer of 0. Immutable.
 */
public final class Node {
  private final Place place;
  private final boolean produces;
  private final @Nullable Rule rule;
  private final @Nullable BigDecimal throughputLimit;
  private final BigDecimal handlingCost;

  private Node(
      Place place,
      boolean produces,
      @Nullable Rule rule,
      @Nullable BigDecimal throughputLimit,
      BigDecimal handlingCost) {
    this.place = place;
    this.produces = produces;
    this.rule = rule;
    this.throughputLimit = throughputLimit;
    this.handlingCost = Objects.requireNonNull(handlingCost);
  }

  /** Returns a node with no throughput limit and no handling cost, under the default rule. */
  public static Node of(String name, BigDecimal balance) {
    return new Node(
        Place.of(name, balance.abs()), balance.signum() >= 0, null, null, BigDecimal.ZERO);
  }

  /** Returns a node with a whole-number balance. */
  public static Node of(String name, long balance) {
    return of(name, BigDecimal.valueOf(balance));
  }

  /** Returns this node with a limit on all that arrives by link plus what it produces and sends. */
  public Node withThroughputLimit(BigDecimal limit) {
    return new Node(place, produces, rule, Objects.requireNonNull(limit), handlingCost);
  }

  /** Returns this node with a cost for each unit of throughput. It is a cost under either sense. */
  public Node withHandlingCost(BigDecimal cost) {
    return new Node(place, produces, rule, throughputLimit, cost);
  }

  /** Returns this node with its own rule for the net amount that it sends or receives. */
  public Node withRule(Rule own) {
    return new Node(place, produces, Objects.requireNonNull(own), throughputLimit, handlingCost);
  }

  /** Returns this node with the least it must send or receive under {@link Rule#AT_MOST}. */
  public Node withMinimum(BigDecimal minimum) {
    return new Node(place.withMinimum(minimum), produces, rule, throughputLimit, handlingCost);
  }

  /** Returns this node with a storage cost or shortage penalty: see {@link Place#withGapCost}. */
  public Node withGapCost(BigDecimal gapCost) {
    return new Node(place.withGapCost(gapCost), produces, rule, throughputLimit, handlingCost);
  }

  /** Returns the name, which need not be unique. */
  public String name() {
    return place.name();
  }

  /** Returns the supply, or the negated demand. */
  public BigDecimal balance() {
    return produces ? place.amount() : place.amount().negate();
  }

  /** Returns the value given to {@link #withThroughputLimit}, or null. */
  public @Nullable BigDecimal throughputLimit() {
    return throughputLimit;
  }

  /** Returns the value given to {@link #withHandlingCost}, or 0. */
  public BigDecimal handlingCost() {
    return handlingCost;
  }

  /** Returns the value given to {@link #withMinimum}, or 0. */
  public BigDecimal minimum() {
    return place.minimum();
  }

  /** Returns the value given to {@link #withGapCost}, or 0. */
  public BigDecimal gapCost() {
    return place.gapCost();
  }

  /** Returns the node as a source or destination, with the size of its balance as the amount. */
  Place place() {
    return place;
  }

  boolean produces() {
    return produces;
  }

  @Nullable Rule ownRule() {
    return rule;
  }
}
