package dev.haulplan.solver;

import dev.haulplan.solver.hungarian.Interrupts;
import java.util.List;
import java.util.Optional;

/**
 * Solves transportation problems exactly, by the Hungarian method. Safe for any number of threads.
 */
public final class Solver {
  private Solver() {}

  /**
   * Returns a best plan, or the proof that there is none. The same problem always gives the same
   * result, and a checker that shares no code with the method has confirmed it.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   * @throws IllegalStateException if the checker refuses the answer, which is a fault in Haulplan
   */
  public static Result solve(TransportProblem problem) {
    Optional<Route> endless = endlessGain(problem);
    List<Limit> given = Limit.of(problem);
    List<Limit> limits = Levelling.limits(problem);
    for (int widenings = 0; ; widenings++) {
      ExactMethod.Finding finding = ExactMethod.solve(problem, limits, endless.isPresent());
      boolean rounded = !limits.equals(given);
      if (finding instanceof ExactMethod.Found found) {
        return endless.isPresent()
            ? Checker.confirm(problem, new Unbounded(endless.get()), found.plan().shipments())
            : Checker.confirm(problem, Finish.optimal(problem, limits, found, rounded));
      }
      Bottleneck cut = ((ExactMethod.Blocked) finding).bottleneck();
      Bottleneck asGiven = rounded ? Cut.under(problem, given, cut) : cut;
      if (widenings > Levelling.MOST_WIDENINGS || !Levelling.excuses(problem, asGiven)) {
        return Checker.confirm(problem, new Infeasible(asGiven));
      }
      // If the last digits cannot make the room, the numbers stand exactly as given.
      limits = widenings < Levelling.MOST_WIDENINGS ? Levelling.widen(problem, limits, cut) : given;
    }
  }

  /** As {@link #solve(TransportProblem)}. Only the default options are supported so far. */
  public static Result solve(TransportProblem problem, SolveOptions options) {
    options.requireFit((long) problem.sources().size() * problem.destinations().size());
    if (options.method() != Method.HUNGARIAN
        || options.gap().signum() > 0
        || options.timeLimit().isPresent()
        || options.steps().isPresent()) {
      throw new UnsupportedOperationException("Only the default options are supported so far.");
    }
    return solve(problem);
  }

  /** Finds a route on which shipping ever more is allowed and always pays. */
  private static Optional<Route> endlessGain(TransportProblem problem) {
    if (problem.supplyRule() == Rule.AT_LEAST && problem.demandRule() == Rule.AT_LEAST) {
      for (int i = 0; i < problem.sources().size(); i++) {
        Interrupts.check();
        for (int j = 0; j < problem.destinations().size(); j++) {
          if (problem.hasRoute(i, j)
              && problem.capacity(i, j) == null
              && problem.costToMinimize(i, j).signum() < 0) {
            return Optional.of(new Route(i, j));
          }
        }
      }
    }
    return Optional.empty();
  }
}
