package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Slice;
import dev.haulplan.solver.Way;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a row of a scenario is about. An empty part leaves that open.
 *
 * @param places whose own numbers it means, or those of all routes that touch them
 * @param from the starts of the routes that it means
 * @param isGroup whether it stands for several places that were not named one by one
 */
record ScenarioTarget(
    Set<Integer> places,
    Set<Integer> from,
    Set<Integer> to,
    Set<String> carriers,
    Set<Integer> products,
    Set<Integer> periods,
    boolean isGroup) {
  static final ScenarioTarget EVERYTHING =
      new ScenarioTarget(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), false);

  static ScenarioTarget ofPlaces(Collection<Integer> places, boolean isGroup) {
    return new ScenarioTarget(
        new TreeSet<>(places), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), isGroup);
  }

  static ScenarioTarget ofRoutes(ScenarioTarget start, ScenarioTarget end) {
    return new ScenarioTarget(
        Set.of(),
        start.places,
        end.places,
        Set.of(),
        Set.of(),
        Set.of(),
        start.isGroup || end.isGroup);
  }

  static ScenarioTarget ofCarrier(String carrier) {
    return new ScenarioTarget(
        Set.of(), Set.of(), Set.of(), Set.of(carrier), Set.of(), Set.of(), false);
  }

  static ScenarioTarget ofSlices(Set<Integer> products, Set<Integer> periods) {
    return new ScenarioTarget(Set.of(), Set.of(), Set.of(), Set.of(), products, periods, false);
  }

  /** Two of a kind add up, and two kinds narrow each other. A route goes with no other place. */
  Optional<ScenarioTarget> and(ScenarioTarget other) {
    return (isRoute() && !other.isAnywhere()) || (other.isRoute() && !isAnywhere())
        ? Optional.empty()
        : Optional.of(
            new ScenarioTarget(
                union(places, other.places),
                union(from, other.from),
                union(to, other.to),
                union(carriers, other.carriers),
                union(products, other.products),
                union(periods, other.periods),
                isGroup || other.isGroup || (!places.isEmpty() && !other.places.isEmpty())));
  }

  ScenarioTarget at(Collection<Integer> some) {
    return new ScenarioTarget(new TreeSet<>(some), from, to, carriers, products, periods, isGroup);
  }

  boolean isRoute() {
    return !from.isEmpty() || !to.isEmpty();
  }

  /** Whether it names both ends of one route, which then need not exist yet. */
  boolean isOneRoute() {
    return !from.isEmpty() && !to.isEmpty() && !isGroup;
  }

  boolean isOfRoutes() {
    return isRoute() || !carriers.isEmpty();
  }

  boolean isAnywhere() {
    return places.isEmpty() && !isRoute();
  }

  boolean isSliced() {
    return !products.isEmpty() || !periods.isEmpty();
  }

  boolean covers(Way way, @Nullable String carrier) {
    return (allows(places, way.from()) || allows(places, way.to()))
        && allows(from, way.from())
        && allows(to, way.to())
        && (carriers.isEmpty() || (carrier != null && carriers.contains(carrier)));
  }

  boolean covers(Slice slice) {
    return allows(products, Math.max(0, slice.product()))
        && allows(periods, Math.max(0, slice.period()));
  }

  private static boolean allows(Set<Integer> named, int one) {
    return named.isEmpty() || named.contains(one);
  }

  private static <T> Set<T> union(Set<T> some, Set<T> more) {
    Set<T> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }
}
