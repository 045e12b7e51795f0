package dev.haulplan.benchmarks;

import dev.haulplan.solver.Optimal;
import dev.haulplan.solver.Result;
import dev.haulplan.solver.Solver;
import dev.haulplan.solver.TransportProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times {@link Solver#solve}, with its preparation and its check, on each family. */
public final class SolveTimes {
  private static final int SEEDS = 3;
  private static final int RUNS = 3;

  private SolveTimes() {}

  /** Takes the beginnings of the names of the families to run, or nothing for all. */
  public static void main(String[] arguments) {
    List<Family> chosen =
        Family.ALL.stream()
            .filter(
                family ->
                    arguments.length == 0
                        || Arrays.stream(arguments).anyMatch(family.name()::startsWith))
            .toList();
    if (chosen.isEmpty()) {
      System.err.println(
          "No such family. Choose from " + Family.ALL.stream().map(Family::name).toList());
      System.exit(2);
    }
    System.out.printf(
        Locale.ROOT, "Milliseconds over %d seeds, each the best of %d runs%n", SEEDS, RUNS);
    System.out.printf(Locale.ROOT, "%-18s %8s %8s %8s%n", "family", "least", "median", "most");
    for (Family family : chosen) {
      double[] times = new double[SEEDS];
      Arrays.setAll(times, seed -> bestMilliseconds(family.make(seed + 1)));
      Arrays.sort(times);
      System.out.printf(
          Locale.ROOT,
          "%-18s %8.0f %8.0f %8.0f%n",
          family.name(),
          times[0],
          times[SEEDS / 2],
          times[SEEDS - 1]);
    }
  }

  private static double bestMilliseconds(TransportProblem problem) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Result result = Solver.solve(problem);
      best = Math.min(best, System.nanoTime() - start);
      if (!(result instanceof Optimal)) {
        throw new IllegalStateException("A benchmark problem has no best plan.");
      }
    }
    return best / 1e6;
  }
}
