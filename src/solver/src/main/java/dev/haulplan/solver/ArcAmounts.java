package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import dev.haulplan.solver.hungarian.SparseMethod;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The bounds of any arcs as whole numbers, counted from a base flow that every node passes on. As
 * in {@link AmountRound}, bounds that do not fit are rounded outwards, and some true best flow then
 * differs from the round's on no arc by more than the sum of its oversteps. The next round takes
 * that flow as its base, and has its digits free for the difference.
 */
final class ArcAmounts {
  /** For all arcs together, since any of them may be filled to the grid's limit. */
  private static final long BUDGET = 1L << 59;

  private final List<Arc> arcs;
  private final List<BigDecimal> base;
  private final int decimals;
  private final Grid grid;

  /** Some best flow is within {@code reach} of the base on every arc. */
  private ArcAmounts(List<Arc> arcs, List<BigDecimal> base, BigDecimal reach, int decimals) {
    this.arcs = arcs;
    this.base = base;
    this.decimals = decimals;
    grid = Grid.fitting(reach, BUDGET / (arcs.size() + 1), decimals);
  }

  static ArcAmounts first(List<Arc> arcs) {
    int decimals = 0;
    for (Arc arc : arcs) {
      decimals = Math.max(decimals, Grid.decimals(arc.low));
      decimals = Math.max(decimals, arc.high == null ? 0 : Grid.decimals(arc.high));
    }
    List<BigDecimal> nothing = Collections.nCopies(arcs.size(), BigDecimal.ZERO);
    return new ArcAmounts(arcs, nothing, mostCarried(arcs), decimals);
  }

  /** Returns the sum of the arcs' outermost bounds, which no arc of a basic flow exceeds. */
  static BigDecimal mostCarried(List<Arc> arcs) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Arc arc : arcs) {
      sum = sum.add(arc.high == null ? arc.low : arc.high);
    }
    return sum;
  }

  boolean hasEveryDigit() {
    return grid.scale() == decimals;
  }

  SparseMethod.Arcs whole(long[] costs) {
    Interrupts.check();
    int count = arcs.size();
    SparseMethod.Arcs whole =
        new SparseMethod.Arcs(
            new int[count],
            new int[count],
            costs,
            new long[count],
            new long[count],
            new long[count]);
    for (int k = 0; k < count; k++) {
      Arc arc = arcs.get(k);
      long low = grid.floor(arc.low.subtract(base.get(k)));
      long high = arc.high == null ? grid.limit() : grid.ceiling(arc.high.subtract(base.get(k)));
      whole.tail()[k] = arc.tail;
      whole.head()[k] = arc.head;
      whole.low()[k] = low;
      whole.high()[k] = high;
      whole.start()[k] = Math.max(low, Math.min(high, grid.floor(arc.flow.subtract(base.get(k)))));
    }
    return whole;
  }

  /** Returns the base plus the round's flows. */
  List<BigDecimal> exact(long[] flows) {
    return IntStream.range(0, flows.length)
        .mapToObj(k -> flows[k] == 0 ? base.get(k) : base.get(k).add(grid.value(flows[k])))
        .toList();
  }

  /** Returns the round that mends this one's flows, or nothing if they keep every true bound. */
  Optional<ArcAmounts> next(List<BigDecimal> flows) {
    BigDecimal overstep = BigDecimal.ZERO;
    for (int k = 0; k < arcs.size() && !hasEveryDigit(); k++) {
      Arc arc = arcs.get(k);
      BigDecimal flow = flows.get(k);
      BigDecimal allowed = (arc.high == null ? flow : flow.min(arc.high)).max(arc.low);
      overstep = overstep.add(flow.subtract(allowed).abs());
    }
    if (overstep.signum() == 0) {
      return Optional.empty();
    }
    ArcAmounts next = new ArcAmounts(arcs, flows, overstep, decimals);
    if (next.grid.scale() <= grid.scale()) {
      throw new IllegalStateException(
          "Too many bounds have too many digits to be met exactly. Round the capacities.");
    }
    return Optional.of(next);
  }
}
