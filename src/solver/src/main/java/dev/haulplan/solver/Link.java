package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A link between two nodes, which may be the same. A way whose cost is 1e20 or more in size does
 * not exist. Immutable.
 */
public final class Link {
  private final int from;
  private final int to;
  private final BigDecimal cost;
  private final @Nullable BigDecimal reverseCost;
  private final @Nullable BigDecimal capacity;
  private final BigDecimal minimum;

  private Link(
      int from,
      int to,
      BigDecimal cost,
      @Nullable BigDecimal reverseCost,
      @Nullable BigDecimal capacity,
      BigDecimal minimum) {
    this.from = from;
    this.to = to;
    this.cost = Objects.requireNonNull(cost);
    this.reverseCost = reverseCost;
    this.capacity = capacity;
    this.minimum = Objects.requireNonNull(minimum);
  }

  /** Returns an unlimited one-way link between nodes, given by their positions from 0. */
  public static Link of(int from, int to, BigDecimal cost) {
    return new Link(from, to, cost, null, null, BigDecimal.ZERO);
  }

  /** Returns a link with a whole-number cost. */
  public static Link of(int from, int to, long cost) {
    return of(from, to, BigDecimal.valueOf(cost));
  }

  /** Returns this link running backwards as well, at the given unit cost. */
  public Link withReverseCost(BigDecimal back) {
    return new Link(from, to, cost, Objects.requireNonNull(back), capacity, minimum);
  }

  /** Returns this link with the most that it may carry each way. */
  public Link withCapacity(BigDecimal most) {
    return new Link(from, to, cost, reverseCost, Objects.requireNonNull(most), minimum);
  }

  /** Returns this link with the least that it must carry forwards. */
  public Link withMinimum(BigDecimal least) {
    return new Link(from, to, cost, reverseCost, capacity, least);
  }

  /** Returns the index of the node where the forward way starts. */
  public int from() {
    return from;
  }

  /** Returns the index of the node where the forward way ends. */
  public int to() {
    return to;
  }

  /** Returns the unit cost or profit of the forward way. */
  public BigDecimal cost() {
    return cost;
  }

  /** Returns the unit cost or profit of the way back, or null for a one-way link. */
  public @Nullable BigDecimal reverseCost() {
    return reverseCost;
  }

  /** Returns the capacity of each way, or null if it is unlimited. */
  public @Nullable BigDecimal capacity() {
    return capacity;
  }

  /** Returns the value given to {@link #withMinimum}, or 0. */
  public BigDecimal minimum() {
    return minimum;
  }

  /** Returns the cost of one way, or null if the link does not run that way. */
  @Nullable BigDecimal cost(boolean reversed) {
    BigDecimal given = reversed ? reverseCost : cost;
    return given == null || given.abs().compareTo(TransportProblem.NO_ROUTE) >= 0 ? null : given;
  }
}
