package dev.haulplan.files.parsing;

import java.util.function.Function;

/** Finds an optimum by trying every plan. A burden is null for a plan that breaks a limit. */
final class EveryPlan {
  private EveryPlan() {}

  /** Returns the least burden with 0 to {@code largest} on each route, or null if none has one. */
  static Integer best(int routes, int largest, Function<int[], Integer> burden) {
    return best(new int[routes], 0, largest, burden);
  }

  private static Integer best(int[] plan, int route, int largest, Function<int[], Integer> burden) {
    if (route == plan.length) {
      return burden.apply(plan);
    }
    Integer best = null;
    for (int quantity = 0; quantity <= largest; quantity++) {
      plan[route] = quantity;
      Integer found = best(plan, route + 1, largest, burden);
      if (found != null && (best == null || found < best)) {
        best = found;
      }
    }
    return best;
  }
}
