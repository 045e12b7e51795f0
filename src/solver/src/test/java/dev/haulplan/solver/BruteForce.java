package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Tries every whole-number plan of a tiny problem whose amounts and bounds are at most 3. */
final class BruteForce {
  private static final int MOST = 3;

  private final TransportProblem problem;
  private final int sign;
  private final int[] shipped;
  private final int[] received;
  private int best = Integer.MAX_VALUE;

  private BruteForce(TransportProblem problem) {
    this.problem = problem;
    sign = problem.sense() == Sense.MINIMIZE ? 1 : -1;
    shipped = new int[problem.sources().size()];
    received = new int[problem.destinations().size()];
  }

  /** Returns the best objective with at most 3 on each route, or nothing if there is no plan. */
  static Optional<BigDecimal> best(TransportProblem problem) {
    BruteForce search = new BruteForce(problem);
    search.fill(0, 0);
    return search.best == Integer.MAX_VALUE
        ? Optional.empty()
        : Optional.of(BigDecimal.valueOf((long) search.sign * search.best));
  }

  private void fill(int cell, int total) {
    if (cell == shipped.length * received.length) {
      if (allowed(problem.sources(), problem.supplyRule(), shipped)
          && allowed(problem.destinations(), problem.demandRule(), received)) {
        int gaps =
            gaps(problem.sources(), problem.supplyRule(), shipped)
                + gaps(problem.destinations(), problem.demandRule(), received);
        best = Math.min(best, total + gaps);
      }
      return;
    }
    int i = cell / received.length;
    int j = cell % received.length;
    if (!problem.hasRoute(i, j)) {
      fill(cell + 1, total);
      return;
    }
    int most = problem.capacity(i, j) == null ? MOST : problem.capacity(i, j).intValueExact();
    for (int quantity = problem.minimum(i, j).intValueExact(); quantity <= most; quantity++) {
      shipped[i] += quantity;
      received[j] += quantity;
      fill(cell + 1, total + sign * quantity * problem.cost(i, j).intValueExact());
      shipped[i] -= quantity;
      received[j] -= quantity;
    }
  }

  private static boolean allowed(List<Place> places, Rule rule, int[] totals) {
    for (int k = 0; k < totals.length; k++) {
      int amount = places.get(k).amount().intValueExact();
      int least = rule == Rule.AT_MOST ? places.get(k).minimum().intValueExact() : amount;
      if (totals[k] < least || (rule != Rule.AT_LEAST && totals[k] > amount)) {
        return false;
      }
    }
    return true;
  }

  private static int gaps(List<Place> places, Rule rule, int[] totals) {
    int sum = 0;
    for (int k = 0; rule == Rule.AT_MOST && k < totals.length; k++) {
      sum +=
          places.get(k).gapCost().intValueExact()
              * (places.get(k).amount().intValueExact() - totals[k]);
    }
    return sum;
  }
}
