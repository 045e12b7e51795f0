package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves the last digits of amounts, so that totals which count as equal are equal. */
final class Levelling {
  /** No one change is over 1e-10 of its amount. */
  static final int UNTOUCHED_DIGITS = 10;

  /** With the change for the totals, this many stay within 1e-9 of each amount. */
  static final int MOST_WIDENINGS = 8;

  private Levelling() {}

  /**
   * Returns the problem's limits, the largest long fractions taking up a gap in the last digits.
   */
  static List<Limit> limits(TransportProblem problem) {
    List<Limit> limits = Limit.of(problem);
    BigDecimal surplus = problem.totalSupply().subtract(problem.totalDemand());
    if (!problem.balanced() || surplus.signum() == 0) {
      return limits;
    }
    int sources = problem.sources().size();
    List<Place> places =
        Stream.concat(problem.sources().stream(), problem.destinations().stream()).toList();
    List<Integer> largestFirst =
        IntStream.range(0, places.size())
            .filter(node -> LastDigits.cutOff(places.get(node).amount()))
            .boxed()
            .sorted(Comparator.comparing((Integer node) -> places.get(node).amount()).reversed())
            .toList();
    for (int node : largestFirst) {
      Place place = places.get(node);
      BigDecimal most = place.amount().movePointLeft(UNTOUCHED_DIGITS);
      BigDecimal share = surplus.min(most).max(most.negate());
      surplus = surplus.subtract(share);
      BigDecimal amount =
          node < sources ? place.amount().subtract(share) : place.amount().add(share);
      Place level =
          Place.of(place.name(), amount)
              .withMinimum(place.minimum().min(amount))
              .withGapCost(place.gapCost());
      limits.set(
          node, Limit.of(level, node < sources ? problem.supplyRule() : problem.demandRule()));
    }
    return limits;
  }

  /** Returns whether a bottleneck's shortfall is no more than the last digits of its numbers. */
  static boolean excuses(TransportProblem problem, Bottleneck cut) {
    Stream<BigDecimal> amounts =
        Stream.concat(
                cut.sources().stream().map(problem.sources()::get),
                cut.destinations().stream().map(problem.destinations()::get))
            .flatMap(place -> Stream.of(place.amount(), place.minimum()));
    Stream<BigDecimal> bounds =
        Stream.concat(
            cut.fullRoutes().stream()
                .map(route -> problem.capacity(route.source(), route.destination())),
            cut.minimumRoutes().stream()
                .map(route -> problem.minimum(route.source(), route.destination())));
    return cut.shortfall().signum() <= 0
        || LastDigits.explain(cut.shortfall(), Stream.concat(amounts, bounds));
  }

  /**
   * Returns the limits with room for a bottleneck's shortfall, at the places in need if they can.
   */
  static List<Limit> widen(TransportProblem problem, List<Limit> limits, Bottleneck cut) {
    List<Integer> destinations =
        cut.destinations().stream().map(j -> problem.sources().size() + j).toList();
    boolean demand = cut.side() == Bottleneck.Side.DEMAND;
    List<Limit> wider = new ArrayList<>(limits);
    BigDecimal gained = BigDecimal.ZERO;
    for (int node : demand ? destinations : cut.sources()) {
      Limit limit = limits.get(node);
      BigDecimal room = cut.shortfall().min(limit.low().movePointLeft(UNTOUCHED_DIGITS));
      wider.set(node, new Limit(limit.low().subtract(room), limit.high(), limit.gapCost()));
      gained = gained.add(room);
    }
    if (gained.compareTo(cut.shortfall()) < 0) {
      for (int node : demand ? cut.sources() : destinations) {
        Limit limit = limits.get(node);
        BigDecimal room = cut.shortfall().min(limit.amount().movePointLeft(UNTOUCHED_DIGITS));
        wider.set(node, new Limit(limit.low(), limit.amount().add(room), limit.gapCost()));
      }
    }
    return wider;
  }
}
