package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place under its rule: the range of its total, and the cost of each unit below the top of it.
 *
 * @param high null if there is no top
 */
record Limit(BigDecimal low, @Nullable BigDecimal high, BigDecimal gapCost) {
  /** Returns the limits of the sources and then the destinations, the order of nodes throughout. */
  static List<Limit> of(TransportProblem problem) {
    List<Limit> limits = new ArrayList<>();
    problem.sources().forEach(place -> limits.add(of(place, problem.supplyRule())));
    problem.destinations().forEach(place -> limits.add(of(place, problem.demandRule())));
    return limits;
  }

  static Limit of(Place place, Rule rule) {
    return switch (rule) {
      case EXACTLY -> new Limit(place.amount(), place.amount(), BigDecimal.ZERO);
      case AT_MOST -> new Limit(place.minimum(), place.amount(), place.gapCost());
      case AT_LEAST -> new Limit(place.amount(), null, BigDecimal.ZERO);
    };
  }

  /** Returns the supply or demand. */
  BigDecimal amount() {
    return high == null ? low : high;
  }
}
