package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * Today's plan beside ours. Today's is any list of loads: those on the same way add up. Their unit
 * costs are ignored, except on a way that the problem does not have.
 */
public final class Comparison {
  private final BigDecimal objective;
  private final BigDecimal saving;
  private final List<Breach> breaches;

  private Comparison(FlowForm form, BigDecimal ours, List<Load> current) {
    CurrentPlan today = new CurrentPlan(form, current);
    objective = today.objective();
    saving = form.signed(objective.subtract(ours));
    breaches = today.breaches();
  }

  /** Compares today's loads on a table with a plan for it, best or stopped. */
  public static Comparison of(TransportProblem problem, Feasible plan, List<Load> current) {
    return new Comparison(FlowForm.of(problem), plan.objective(), current);
  }

  /** Compares today's loads on a network with a plan for it, proven or not. */
  public static Comparison of(NetworkProblem problem, NetworkPlan plan, List<Load> current) {
    return new Comparison(FlowForm.of(problem), plan.objective(), current);
  }

  /**
   * Returns the best plan whose quantities differ least from today's in total. If that one is not
   * basic, returns a basic one near it, never farther off than {@code plan}.
   *
   * @throws IllegalArgumentException if {@code plan} is not a best plan of this problem
   */
  public static Optimal closest(TransportProblem problem, Optimal plan, List<Load> current) {
    FlowForm form = FlowForm.of(problem);
    int sources = problem.sources().size();
    List<BigDecimal> potentials = PlanFlows.load(form, sources, plan);
    return ClosestPlan.approach(form, potentials, current)
        ? Checker.confirm(problem, PlanFlows.read(form, sources, potentials, plan.rounded()))
        : plan;
  }

  /** The same for a network, whose plan must be proven. */
  public static NetworkPlan closest(NetworkProblem problem, NetworkPlan plan, List<Load> current) {
    FlowForm form = FlowForm.of(problem);
    List<BigDecimal> potentials = PlanFlows.load(form, plan);
    return ClosestPlan.approach(form, potentials, current)
        ? NetworkChecker.confirm(
            problem, PlanFlows.read(problem, form, potentials, null, plan.rounded()))
        : plan;
  }

  /** Returns the objective of today's plan, with handling, storage and penalties. */
  public BigDecimal objective() {
    return objective;
  }

  /** Returns whether today's plan breaks no limit. */
  public boolean feasible() {
    return breaches.isEmpty();
  }

  /** Returns the limits broken, by kind. A miss in the last digits of long fractions is none. */
  public List<Breach> breaches() {
    return breaches;
  }

  /** Returns how much better ours is. It can be negative if today's plan breaks a limit. */
  public BigDecimal saving() {
    return saving;
  }
}
