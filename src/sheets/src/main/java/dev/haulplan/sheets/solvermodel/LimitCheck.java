package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearProgram;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that a flow can express the limits of places and routes: none is negative or contradicts
 * another, and a plan will be whole if it must.
 */
final class LimitCheck {
  private LimitCheck() {}

  static void check(TableRoutes routes) {
    List<SumLimits> all = new ArrayList<>();
    for (PlacesOfOneSide side : List.of(routes.sources, routes.destinations)) {
      IntStream.range(0, side.size()).mapToObj(side::limits).forEach(all::add);
    }
    require(all.stream().allMatch(LimitCheck::canHold));
    routes.all().forEach(link -> all.add(ofRoute(routes, link)));
    checkWhole(
        routes.model.program,
        all.stream().flatMap(SumLimits::both).filter(limit -> limit.value().signum() > 0));
  }

  static void check(NetworkRoutes network) {
    for (Junction place : network.places) {
      require(canHold(place.sent) && canHold(place.received) && canBalance(place.net));
    }
    network.links.forEach(link -> ofRoute(network, link));
    checkWhole(network.model.program, network.limits().flatMap(SumLimits::both));
  }

  private static SumLimits ofRoute(NamedRoutes links, RouteVariable link) {
    SumLimits limits = links.model.bounds[link.variable()];
    require(canHold(limits) && (limits.least() == null || limits.least().value().signum() >= 0));
    return limits;
  }

  /** A balance may be negative. */
  private static boolean canBalance(SumLimits net) {
    SumLimits.Limit least = net.least();
    BigDecimal ceiling = net.ceiling();
    return least == null
        || ceiling == null
        || ExactArithmetic.settled(least.value()).compareTo(ceiling) <= 0;
  }

  private static boolean canHold(SumLimits limits) {
    BigDecimal ceiling = limits.ceiling();
    return ceiling == null || (ceiling.signum() >= 0 && limits.floor().compareTo(ceiling) <= 0);
  }

  private static void checkWhole(LinearProgram program, Stream<SumLimits.Limit> limits) {
    require(
        program.whole().isEmpty()
            || limits.allMatch(
                limit -> ExactArithmetic.isWhole(ExactArithmetic.settled(limit.value()))));
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new NotAFlow();
    }
  }
}
