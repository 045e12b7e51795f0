package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** Solves networks exactly. Safe for any number of threads. */
public final class NetworkSolver {
  private NetworkSolver() {}

  /**
   * Returns a best plan, or the proof that there is none. The same problem always gives the same
   * result, and a checker that shares no code with the method has confirmed it.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   * @throws IllegalStateException if the checker refuses the answer, which is a fault in Haulplan
   */
  public static NetworkResult solve(NetworkProblem problem) {
    return solve(problem, SolveOptions.defaults());
  }

  /**
   * The same, by any method. A gap, a time limit or a monitor may end it with a plan that is not
   * proven.
   *
   * @throws IllegalArgumentException if the options ask for steps or a start rule, which need a
   *     table
   */
  public static NetworkResult solve(NetworkProblem problem, SolveOptions options) {
    long started = System.nanoTime();
    if (options.start().isPresent() || options.steps().isPresent()) {
      throw new IllegalArgumentException(
          "A network has no start rule and no worked steps. Leave them out.");
    }
    options.requireFit(problem.links().size());
    FlowForm form = FlowForm.of(problem);
    EndlessGain endless = EndlessGain.find(form.nodes(), form.hub, form.arcs);
    for (int widenings = 0; ; widenings++) {
      Circulation.Finding finding =
          endless.exists()
              ? anyFlow(form)
              : Circulation.solve(
                  form.arcs,
                  endless.potentials(),
                  new NetworkWatch(form, options, started),
                  options);
      if (!(finding instanceof Circulation.Blocked blocked)) {
        boolean rounded = widenings > 0 && widenings <= Levelling.MOST_WIDENINGS;
        return finish(problem, form, finding, endless, rounded);
      }
      FlowCut cut = FlowCut.clearest(form, blocked.cut());
      FlowForm given = FlowForm.of(problem);
      if (widenings > Levelling.MOST_WIDENINGS || !cut.excused(given)) {
        return NetworkProofChecker.confirm(problem, cut.named(given));
      } else if (widenings < Levelling.MOST_WIDENINGS) {
        cut.widen(form);
      } else {
        form = given; // The last digits cannot make the room, so the numbers stand as given.
      }
    }
  }

  private static Circulation.Finding anyFlow(FlowForm form) {
    List<Arc> free = form.arcs.stream().map(arc -> arc.costing(BigDecimal.ZERO)).toList();
    Circulation.Finding finding =
        Circulation.solve(
            free, Collections.nCopies(form.nodes(), BigDecimal.ZERO), Circulation.UNWATCHED);
    Circulation.carry(form.arcs, free.stream().map(arc -> arc.flow).toList());
    return finding;
  }

  private static NetworkResult finish(
      NetworkProblem problem,
      FlowForm form,
      Circulation.Finding finding,
      EndlessGain endless,
      boolean rounded) {
    if (finding instanceof Circulation.Early early) {
      return NetworkChecker.confirm(
          problem, PlanFlows.read(problem, form, early.potentials(), early.bound(), rounded));
    }
    List<BigDecimal> potentials = ((Circulation.Best) finding).potentials();
    if (endless.exists()) {
      BigDecimal gain = Finish.plain(NetworkFinish.travelCost(form, endless.cycle()).negate());
      NetworkChecker.confirmFeasible(
          problem, PlanFlows.read(problem, form, potentials, null, rounded));
      return NetworkProofChecker.confirm(
          problem, new NegativeCycle(form.placesAlong(endless.cycle()), gain));
    }
    List<BigDecimal> least = NetworkFinish.settle(form, potentials);
    return NetworkChecker.confirm(problem, PlanFlows.read(problem, form, least, null, rounded));
  }
}
