package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sources with a supply, destinations with a demand, and routes with a unit cost, a minimum and a
 * capacity. Immutable, and valid once built.
 */
public final class TransportProblem {
  /** A cost or profit of this size or more means that there is no route. */
  static final BigDecimal NO_ROUTE = new BigDecimal("1e20");

  private final List<Place> sources;
  private final List<Place> destinations;
  private final RouteTable costs;
  private final @Nullable RouteTable capacities;
  private final @Nullable RouteTable minimums;
  private final Sense sense;
  private final BigDecimal totalSupply;
  private final BigDecimal totalDemand;
  private final boolean balanced;
  private final Rule supplyRule;
  private final Rule demandRule;

  private TransportProblem(Builder builder) {
    sources = builder.sources;
    destinations = builder.destinations;
    costs = builder.costs;
    capacities = builder.capacities;
    minimums = builder.minimums;
    sense = builder.sense;
    totalSupply = amounts(sources).reduce(BigDecimal.ZERO, BigDecimal::add);
    totalDemand = amounts(destinations).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal surplus = totalSupply.subtract(totalDemand);
    balanced = LastDigits.explain(surplus, Stream.concat(amounts(sources), amounts(destinations)));
    boolean covered = balanced || surplus.signum() > 0;
    supplyRule =
        Objects.requireNonNullElse(builder.supplyRule, covered ? Rule.AT_MOST : Rule.EXACTLY);
    demandRule =
        Objects.requireNonNullElse(builder.demandRule, covered ? Rule.EXACTLY : Rule.AT_MOST);
  }

  /**
   * Starts a problem.
   *
   * @param costs a row per source and a column per destination; an empty cell is no route
   */
  public static Builder builder(List<Place> sources, List<Place> destinations, RouteTable costs) {
    return new Builder(sources, destinations, costs);
  }

  /** Returns the sources, in the order of the table's rows. */
  public List<Place> sources() {
    return sources;
  }

  /** Returns the destinations, in the order of the table's columns. */
  public List<Place> destinations() {
    return destinations;
  }

  /** Returns whether the table holds costs or profits. */
  public Sense sense() {
    return sense;
  }

  /**
   * Returns the rule given, or else {@code AT_MOST} if supply covers demand and {@code EXACTLY} if
   * not.
   */
  public Rule supplyRule() {
    return supplyRule;
  }

  /**
   * Returns the rule given, or else {@code EXACTLY} if supply covers demand and {@code AT_MOST} if
   * not.
   */
  public Rule demandRule() {
    return demandRule;
  }

  /** Returns the sum of the sources' amounts. */
  public BigDecimal totalSupply() {
    return totalSupply;
  }

  /** Returns the sum of the destinations' amounts. */
  public BigDecimal totalDemand() {
    return totalDemand;
  }

  /** Returns whether the totals are equal, or differ only in the last digits of long fractions. */
  public boolean balanced() {
    return balanced;
  }

  /** Returns the unit cost or profit, or null for no route: an empty cell, or a size of 1e20 up. */
  public @Nullable BigDecimal cost(int source, int destination) {
    return hasRoute(source, destination) ? costs.get(source, destination) : null;
  }

  /** Returns whether the route has a cost. A capacity of 0 may still close it. */
  public boolean hasRoute(int source, int destination) {
    long cell = costs.packedRow(source)[destination];
    if (cell == PackedDecimal.NONE) {
      return false;
    }
    if (ordinaryCost(cell)) {
      return true;
    }
    return Objects.requireNonNull(costs.get(source, destination)).abs().compareTo(NO_ROUTE) < 0;
  }

  /** Returns the most that the route may carry, or null if it is unlimited. */
  public @Nullable BigDecimal capacity(int source, int destination) {
    return capacities == null ? null : capacities.get(source, destination);
  }

  /**
   * Returns the least that the route must carry, which is 0 unless given, and where there is no
   * route.
   */
  public BigDecimal minimum(int source, int destination) {
    BigDecimal minimum = minimums == null ? null : minimums.get(source, destination);
    return minimum == null || !hasRoute(source, destination) ? BigDecimal.ZERO : minimum;
  }

  /** Returns whether a packed cell is a cost that can be read, and be a route, as it stands. */
  static boolean ordinaryCost(long cell) {
    return PackedDecimal.scale(cell) >= 0 && cell != PackedDecimal.TOO_WIDE;
  }

  /** Returns the cost, or the negated profit, of a route that exists. */
  BigDecimal costToMinimize(int source, int destination) {
    BigDecimal cost = Objects.requireNonNull(costs.get(source, destination));
    return sense == Sense.MINIMIZE ? cost : cost.negate();
  }

  RouteTable costs() {
    return costs;
  }

  @Nullable RouteTable capacities() {
    return capacities;
  }

  @Nullable RouteTable minimums() {
    return minimums;
  }

  private static Stream<BigDecimal> amounts(List<Place> places) {
    return places.stream().map(Place::amount);
  }

  /** Collects the optional parts of a problem. Each method changes and returns this builder. */
  public static final class Builder {
    private final List<Place> sources;
    private final List<Place> destinations;
    private final RouteTable costs;
    private @Nullable RouteTable capacities;
    private @Nullable RouteTable minimums;
    private @Nullable Rule supplyRule;
    private @Nullable Rule demandRule;
    private Sense sense = Sense.MINIMIZE;

    private Builder(List<Place> sources, List<Place> destinations, RouteTable costs) {
      this.sources = List.copyOf(sources);
      this.destinations = List.copyOf(destinations);
      this.costs = Objects.requireNonNull(costs);
    }

    /** Sets the most that each route may carry. An empty cell is unlimited; 0 closes the route. */
    public Builder capacities(RouteTable capacities) {
      this.capacities = Objects.requireNonNull(capacities);
      return this;
    }

    /** Sets the least that each route must carry. An empty cell is 0. */
    public Builder minimums(RouteTable minimums) {
      this.minimums = Objects.requireNonNull(minimums);
      return this;
    }

    /** Sets the rule for the sources. The destinations keep their own default. */
    public Builder supplyRule(Rule rule) {
      supplyRule = Objects.requireNonNull(rule);
      return this;
    }

    /** Sets the rule for the destinations. The sources keep their own default. */
    public Builder demandRule(Rule rule) {
      demandRule = Objects.requireNonNull(rule);
      return this;
    }

    /** Sets whether the table holds costs, as it does by default, or profits. */
    public Builder sense(Sense sense) {
      this.sense = Objects.requireNonNull(sense);
      return this;
    }

    /**
     * Returns the problem.
     *
     * @throws IllegalArgumentException if a side is empty, a table has the wrong size, a bound is
     *     negative, a minimum is above its capacity or amount, or a number has digits more than 400
     *     places from the decimal point
     */
    public TransportProblem build() {
      Validation.places("source", sources);
      Validation.places("destination", destinations);
      TransportProblem problem = new TransportProblem(this);
      Validation.problem(problem);
      return problem;
    }
  }
}
