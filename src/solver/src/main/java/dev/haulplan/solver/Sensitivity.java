package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each amount, cost and capacity is worth to a best plan. The figures are exact, also on a
 * degenerate plan, where the potentials alone mislead. An interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Sensitivity {
  private final List<PlaceValue> places;
  private final List<ThroughputValue> throughputs;
  private final List<WayValue> ways;

  private Sensitivity(FlowForm form, List<BigDecimal> potentials) {
    PlanFlows.requireBest(form, potentials);
    Detours detours = new Detours(form.arcs, potentials);
    PlaceValues values = new PlaceValues(form, detours);
    places = IntStream.range(0, form.places).mapToObj(values::of).toList();
    throughputs = values.throughputs();
    ways = WayValues.of(form, detours);
  }

  /**
   * Analyses a table's plan.
   *
   * @throws IllegalArgumentException if it is not a best plan of this problem
   */
  public static Sensitivity of(TransportProblem problem, Optimal plan) {
    FlowForm form = FlowForm.of(problem);
    return new Sensitivity(form, PlanFlows.load(form, problem.sources().size(), plan));
  }

  /**
   * Analyses a network's plan.
   *
   * @throws IllegalArgumentException if it is not a proven best plan of this problem
   */
  public static Sensitivity of(NetworkProblem problem, NetworkPlan plan) {
    FlowForm form = FlowForm.of(problem);
    return new Sensitivity(form, PlanFlows.load(form, plan));
  }

  /** Returns a value for each place, indexed as in {@link Way}. */
  public List<PlaceValue> places() {
    return places;
  }

  /** Returns a value for each node that has a throughput limit, in the order of the nodes. */
  public List<ThroughputValue> throughputs() {
    return throughputs;
  }

  /** Returns a value for each way that has a cost: in row order, or by link with forwards first. */
  public List<WayValue> ways() {
    return ways;
  }

  /** Returns whether a plan with other quantities has the same objective. */
  public boolean anotherPlanIsAsGood() {
    return ways.stream().anyMatch(way -> atEnd(way, way.costLow()) || atEnd(way, way.costHigh()));
  }

  private static boolean atEnd(WayValue way, @Nullable BigDecimal end) {
    return end != null && end.compareTo(way.unitCost()) == 0;
  }
}
