package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan for a network that keeps every bound. If it is {@link #proven}, it is a best plan, and
 * basic: the ways strictly between their bounds form no cycle, except through a node at its limit.
 */
public final class NetworkPlan implements NetworkResult {
  /**
   * A node's figures. Its two potentials differ by its handling cost and the worth of its limit.
   */
  record Stop(BigDecimal net, BigDecimal throughput, BigDecimal onArrival, BigDecimal onLeaving) {}

  /** The objective and its parts. */
  record Totals(BigDecimal objective, BigDecimal links, BigDecimal handling, BigDecimal gaps) {}

  private final NetworkProblem problem;
  private final List<Flow> flows;
  private final List<Stop> stops;
  private final Totals totals;
  private final @Nullable BigDecimal openBound;
  private final boolean rounded;

  /** Takes a bound only for a plan that is not proven. */
  NetworkPlan(
      NetworkProblem problem,
      List<Flow> flows,
      List<Stop> stops,
      Totals totals,
      @Nullable BigDecimal openBound,
      boolean rounded) {
    this.problem = problem;
    this.flows = List.copyOf(flows);
    this.stops = List.copyOf(stops);
    this.totals = totals;
    this.openBound = openBound;
    this.rounded = rounded;
  }

  /** Returns the links' cost plus handling, storage and penalties, or their profit less those. */
  public BigDecimal objective() {
    return totals.objective();
  }

  /** Returns the cost, or profit, of the flows alone. */
  public BigDecimal linkTotal() {
    return totals.links();
  }

  /** Returns the handling costs of all nodes. */
  public BigDecimal handlingTotal() {
    return totals.handling();
  }

  /** Returns the storage costs and shortage penalties of all nodes. */
  public BigDecimal gapTotal() {
    return totals.gaps();
  }

  /** Returns the positive flows by link, the forward way first. */
  public List<Flow> flows() {
    return flows;
  }

  /**
   * Returns what a unit is worth at the node: {@code potential(to) - potential(from) <= cost} on a
   * way below capacity, and {@code >= cost} on one above its minimum. Where a node has a handling
   * cost or a limit, a producer's is the worth before handling and a consumer's after it.
   */
  public BigDecimal potential(int node) {
    Stop stop = stops.get(node);
    return problem.nodes().get(node).produces() ? stop.onArrival() : stop.onLeaving();
  }

  /** Returns all that arrives at the node by link, plus what it produces and sends. */
  public BigDecimal throughput(int node) {
    return stops.get(node).throughput();
  }

  /** Returns what the node sends less what it receives. */
  public BigDecimal net(int node) {
    return stops.get(node).net();
  }

  /** Splits the flows into paths from producer to consumer, and then cycles. Each call does so. */
  public List<Journey> journeys() {
    return NetworkFinish.journeys(problem, this);
  }

  /** Returns whether the plan is a best one. If not, the solve stopped early. */
  public boolean proven() {
    return openBound == null;
  }

  /** Returns an objective that no plan betters: the plan's own, if it is proven. */
  public BigDecimal bound() {
    return openBound == null ? objective() : openBound;
  }

  /** Returns whether last digits were forgiven: see {@link Optimal#rounded}. */
  public boolean rounded() {
    return rounded;
  }

  Stop stop(int node) {
    return stops.get(node);
  }
}
