package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.util.List;
import java.util.Optional;

/** Solves transportation problems exactly. Safe for any number of threads. */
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
    return solve(problem, SolveOptions.defaults());
  }

  /**
   * As {@link #solve(TransportProblem)}, by any method. A gap, a time limit or a monitor may make
   * the result {@link Stopped}; the last two also make it depend on the clock.
   *
   * @throws TooLargeException if the problem has more routes than the method takes
   * @throws IllegalArgumentException if a start rule is given to a method that takes none
   */
  public static Result solve(TransportProblem problem, SolveOptions options) {
    ExactMethod method = new ExactMethod(problem, options);
    options.requireFit(routes(problem, options.method().mostRoutes()));
    Optional<Route> endless = endlessGain(problem);
    List<Limit> given = Limit.of(problem);
    List<Limit> limits = Levelling.limits(problem);
    for (int widenings = 0; ; widenings++) {
      ExactMethod.Finding finding = endless.isPresent() ? method.any(limits) : method.best(limits);
      boolean rounded = !limits.equals(given);
      if (endless.isPresent() && finding instanceof ExactMethod.Found found) {
        return Checker.confirm(problem, new Unbounded(endless.get()), found.plan().shipments());
      }
      if (!(finding instanceof ExactMethod.Blocked blocked)) {
        Feasible plan = finish(problem, limits, finding, rounded);
        if (plan instanceof Optimal best) {
          method.endWith(best);
        }
        return plan;
      }
      Bottleneck cut = blocked.bottleneck();
      Bottleneck asGiven = rounded ? Cut.under(problem, given, cut) : cut;
      if (widenings > Levelling.MOST_WIDENINGS || !Levelling.excuses(problem, asGiven)) {
        return Checker.confirm(problem, new Infeasible(asGiven));
      }
      // If the last digits cannot make the room, the numbers stand exactly as given.
      limits = widenings < Levelling.MOST_WIDENINGS ? Levelling.widen(problem, limits, cut) : given;
    }
  }

  private static Feasible finish(
      TransportProblem problem, List<Limit> limits, ExactMethod.Finding finding, boolean rounded) {
    if (finding instanceof BestSoFar best && !best.proven()) {
      return Checker.confirm(problem, Finish.stopped(problem, limits, best, rounded));
    }
    ExactMethod.Found found =
        finding instanceof BestSoFar best
            ? new ExactMethod.Found(best.plan(), best.bound().potentials())
            : (ExactMethod.Found) finding;
    return Checker.confirm(problem, Finish.optimal(problem, limits, found, rounded));
  }

  /** Counts only where the size of the table could matter. */
  private static long routes(TransportProblem problem, long limit) {
    long count = (long) problem.sources().size() * problem.destinations().size();
    if (count > limit) {
      for (int i = 0; i < problem.sources().size(); i++) {
        for (int j = 0; j < problem.destinations().size(); j++) {
          count -= problem.hasRoute(i, j) ? 0 : 1;
        }
      }
    }
    return count;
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
