package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shuts what a row names: places, routes, a carrier, a product or a period. */
final class Closure {
  private static final BigDecimal NO_ROUTE = new BigDecimal("1e20");

  private final ChangedChain changed;
  private final ChangedRoutes routes;

  Closure(ChangedChain changed, ChangedRoutes routes) {
    this.changed = changed;
    this.routes = routes;
  }

  /** Returns whether there was anything to close. */
  boolean close(ScenarioTarget target) {
    if (target.places().isEmpty() || target.isOfRoutes()) {
      boolean delisted = !target.isOfRoutes() && !target.products().isEmpty();
      IntStream.range(0, delisted ? changed.additions.placeCount() : 0)
          .forEach(place -> emptyRows(target, place, true));
      return closeRoutes(target);
    }
    Map<Boolean, List<Integer>> bySite =
        target.places().stream()
            .collect(Collectors.partitioningBy(place -> changed.has(Input.SITE_COST, place)));
    List<Integer> sites = bySite.getOrDefault(true, List.of());
    List<Integer> others = bySite.getOrDefault(false, List.of());
    if (!others.isEmpty()) {
      closeRoutes(target.at(others));
      others.forEach(place -> emptyRows(target, place, true));
    }
    // The customers in the town of a site that closes still want their goods.
    for (int site : sites) {
      closeRoutes(
          new ScenarioTarget(
              Set.of(),
              Set.of(site),
              Set.of(),
              Set.of(),
              target.products(),
              target.periods(),
              true));
      emptyRows(target, site, false);
      if (!target.isSliced()) {
        changed.set(Input.MUST_OPEN, site, Slice.ALL, BigDecimal.ZERO);
      }
    }
    return true;
  }

  private boolean closeRoutes(ScenarioTarget target) {
    NumberChange toZero = new NumberChange(changed, routes, target, Adjustment.TO_ZERO);
    List<Way> ways = routes.of(target);
    if (target.products().isEmpty()) {
      toZero.apply(Input.CAPACITY);
      toZero.apply(Input.MINIMUM);
    } else {
      List<Slice> slices = changed.slices(Input.COST, target);
      ways.forEach(
          way -> slices.forEach(slice -> changed.set(Input.COST, way.link(), slice, NO_ROUTE)));
    }
    toZero.apply(Input.GROUP_MINIMUM);
    toZero.apply(Input.CARRIER_LEAST_SHARE);
    return !ways.isEmpty();
  }

  private void emptyRows(ScenarioTarget target, int place, boolean demandToo) {
    for (Input input :
        List.of(Input.SUPPLY, Input.SUPPLY_MINIMUM, Input.DEMAND, Input.DEMAND_MINIMUM)) {
      changed.additions.rowsOf(input.per(), place).stream()
          .filter(
              row -> target.covers(row.slice()) && (demandToo || input.per() == Input.Per.SOURCE))
          .filter(
              row ->
                  changed.base.column(input).get(row.index()) != null
                      || changed.has(input, row.index()))
          .forEach(row -> changed.set(input, row.index(), Slice.ALL, BigDecimal.ZERO));
    }
  }
}
