package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How large and how fine the quantities of a problem can be. */
final class Extent {
  private Extent() {}

  /**
   * Returns a total that, with the routes' minimums, covers a best plan and all that is required.
   */
  static BigDecimal mostShipped(TransportProblem problem, List<Limit> limits) {
    int sources = problem.sources().size();
    List<Limit> supply = limits.subList(0, sources);
    List<Limit> demand = limits.subList(sources, limits.size());
    boolean supplyCapped = problem.supplyRule() != Rule.AT_LEAST;
    boolean demandCapped = problem.demandRule() != Rule.AT_LEAST;
    if (!supplyCapped && !demandCapped) {
      return lows(supply).add(lows(demand)).add(gainfulCapacity(problem));
    }
    BigDecimal most =
        amounts(supplyCapped ? supply : demand).min(amounts(demandCapped ? demand : supply));
    return most.max(lows(supply)).max(lows(demand));
  }

  /** Returns the decimals that the finest amount or bound needs. */
  static int decimals(TransportProblem problem, List<Limit> limits) {
    int decimals = Math.max(decimals(problem.capacities()), decimals(problem.minimums()));
    for (Limit limit : limits) {
      decimals =
          Math.max(decimals, Math.max(Grid.decimals(limit.low()), Grid.decimals(limit.amount())));
    }
    return decimals;
  }

  private static int decimals(@Nullable RouteTable table) {
    int decimals = 0;
    for (int i = 0; table != null && i < table.rows(); i++) {
      long[] cells = table.packedRow(i);
      for (int j = 0; j < cells.length; j++) {
        int scale =
            cells[j] == PackedDecimal.TOO_WIDE
                ? Objects.requireNonNull(table.get(i, j)).scale()
                : PackedDecimal.scale(cells[j]);
        decimals = Math.max(decimals, scale);
      }
    }
    return decimals;
  }

  /**
   * Returns the capacities of the routes that pay to fill whether or not anyone needs the goods.
   */
  private static BigDecimal gainfulCapacity(TransportProblem problem) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < problem.sources().size(); i++) {
      Interrupts.check();
      for (int j = 0; j < problem.destinations().size(); j++) {
        BigDecimal capacity = problem.capacity(i, j);
        if (capacity != null
            && problem.hasRoute(i, j)
            && problem.costToMinimize(i, j).signum() < 0) {
          sum = sum.add(capacity);
        }
      }
    }
    return sum;
  }

  private static BigDecimal lows(List<Limit> limits) {
    return limits.stream().map(Limit::low).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal amounts(List<Limit> limits) {
    return limits.stream().map(Limit::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
