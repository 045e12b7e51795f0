package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Lanes;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notices a plan that uses a route whose huge cost was probably meant to forbid it. */
final class DearRoutes {
  /** 999 beside costs of up to 40 is such a cost. */
  private static final double TIMES_THE_REST = 20;

  private static final int SAMPLE = 20_000;

  private static final String KEY = "warning.dearRoutes";

  private DearRoutes() {}

  static Optional<Message> warning(ShippingPlan plan) {
    Tally dear = new Tally(KEY);
    note(
        dear,
        plan.chain(),
        plan.shipments().stream().map(PlannedShipment::way).toList(),
        plan.chain()::cost);
    return dear.warning();
  }

  /** One product may well cost far more than another, so each is compared with itself. */
  static Optional<Message> warning(ChainPlan plan) {
    SupplyChain chain = plan.chain();
    Map<Integer, List<ChainPlan.Dispatch>> byProduct = new TreeMap<>();
    for (ChainPlan.Dispatch sent : plan.shipments()) {
      byProduct.computeIfAbsent(sent.slice().product(), product -> new ArrayList<>()).add(sent);
    }
    Tally dear = new Tally(KEY);
    Set<Way> noted = new HashSet<>();
    for (List<ChainPlan.Dispatch> own : byProduct.values()) {
      List<Way> ways =
          own.stream()
              .map(ChainPlan.Dispatch::way)
              .distinct()
              .filter(way -> !noted.contains(way))
              .toList();
      noted.addAll(note(dear, chain, ways, way -> chain.cost(way, own.get(0).slice())));
    }
    return dear.warning();
  }

  /** Adds the dear ones among the ways in use, and returns them. */
  private static List<Way> note(
      Tally dear, SupplyChain chain, List<Way> used, Function<Way, @Nullable BigDecimal> costs) {
    double threshold = firstFarDearer(sizes(chain.lanes(), used, costs));
    int sign = chain.isProfit() ? -1 : 1;
    List<Way> found = new ArrayList<>();
    for (Way way : used) {
      BigDecimal cost = costs.apply(way);
      if (cost != null && sign * cost.doubleValue() >= threshold) {
        dear.add(() -> Message.of("warning.dearRoute", chain.route(way), cost));
        found.add(way);
      }
    }
    return found;
  }

  /** Returns the distinct sizes of the costs in use and of a sample of all, in rising order. */
  private static double[] sizes(
      Lanes lanes, List<Way> used, Function<Way, @Nullable BigDecimal> costs) {
    LongStream sample =
        lanes.count() <= SAMPLE
            ? LongStream.range(0, lanes.count())
            : new SplittableRandom(0).longs(SAMPLE, 0, lanes.count());
    return Stream.concat(sample.mapToObj(lane -> lanes.way((int) lane, false)), used.stream())
        .map(costs)
        .filter(Objects::nonNull)
        .mapToDouble(cost -> Math.abs(cost.doubleValue()))
        .filter(size -> size > 0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** A gap counts in the upper half only: a few tiny costs do not make the others dear. */
  private static double firstFarDearer(double[] sizes) {
    for (int k = Math.max(1, sizes.length / 2); k < sizes.length; k++) {
      if (sizes[k] >= TIMES_THE_REST * sizes[k - 1]) {
        return sizes[k];
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
