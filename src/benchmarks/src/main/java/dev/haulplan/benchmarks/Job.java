package dev.haulplan.benchmarks;

import dev.haulplan.solver.Infeasible;
import dev.haulplan.solver.NetworkPlan;
import dev.haulplan.solver.NetworkProblem;
import dev.haulplan.solver.NetworkSolver;
import dev.haulplan.solver.Optimal;
import dev.haulplan.solver.Repair;
import dev.haulplan.solver.Sensitivity;
import dev.haulplan.solver.Solver;
import dev.haulplan.solver.TransportProblem;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * Something to time.
 *
 * @param prepare makes a problem from a seed, and returns the work on it that counts
 */
record Job(String name, LongFunction<Runnable> prepare) {
  static final List<Job> ALL =
      Stream.concat(
              Family.ALL.stream()
                  .map(family -> new Job(family.name(), seed -> solve(family.make(seed)))),
              Stream.of(
                  new Job(
                      "network-random", seed -> solve(Networks.random(20_000, new Random(seed)))),
                  new Job("network-roads", seed -> solve(Networks.roads(20_000, new Random(seed)))),
                  new Job(
                      "sensitivity-200",
                      seed -> analyse(Family.clustered(200, 200, new Random(seed)).build())),
                  new Job("sensitivity-ties", seed -> analyse(ties(new Random(seed)))),
                  new Job(
                      "sensitivity-roads", seed -> analyse(Networks.roads(2000, new Random(seed)))),
                  new Job("repair-200", seed -> repair(tooNarrow(200, new Random(seed))))))
          .toList();

  private static Runnable solve(TransportProblem problem) {
    return () -> expect(Optimal.class, Solver.solve(problem));
  }

  private static Runnable solve(NetworkProblem problem) {
    return () -> expect(NetworkPlan.class, NetworkSolver.solve(problem));
  }

  private static Runnable analyse(TransportProblem problem) {
    Optimal plan = (Optimal) Solver.solve(problem);
    return () -> Sensitivity.of(problem, plan);
  }

  private static Runnable analyse(NetworkProblem problem) {
    NetworkPlan plan = (NetworkPlan) NetworkSolver.solve(problem);
    return () -> Sensitivity.of(problem, plan);
  }

  private static Runnable repair(TransportProblem problem) {
    expect(Infeasible.class, Solver.solve(problem));
    return () -> Repair.of(problem);
  }

  /** A third of the routes are tight, so each place has very many shortest detours. */
  private static TransportProblem ties(Random random) {
    return Family.balanced(Family.table(200, 200, (i, j) -> 1 + random.nextInt(3)), random).build();
  }

  /** The capacities of a row or column add up to about 800, and amounts go up to 1,000. */
  private static TransportProblem tooNarrow(int size, Random random) {
    return Family.clustered(size, size, random)
        .capacities(Family.table(size, size, (i, j) -> 1 + random.nextInt(1600 / size)))
        .build();
  }

  private static void expect(Class<?> kind, Object result) {
    if (!kind.isInstance(result)) {
      throw new IllegalStateException("A benchmark problem is not " + kind.getSimpleName() + ".");
    }
  }
}
