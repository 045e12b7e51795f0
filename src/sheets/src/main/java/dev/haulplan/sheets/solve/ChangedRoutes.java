package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Lanes;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Way;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the ways of a changed chain that a row means. Naming a route brings its lane about. */
final class ChangedRoutes {
  private final ChangedChain changed;
  private final SupplyChain base;

  /** The ways that were named but had no cost, with the cell that first named each. */
  private final Map<Way, Range> unopened = new LinkedHashMap<>();

  ChangedRoutes(ChangedChain changed) {
    this.changed = changed;
    base = changed.base;
  }

  /** Adds a lane, as yet without a cost, if a target names a route that has none. */
  void provideFor(ScenarioTarget target, Range cell) {
    if (!target.isOneRoute() || !of(target).isEmpty()) {
      return;
    }
    for (int from : target.from()) {
      for (int to : target.to()) {
        if (from != to && maySend(from) && mayReceive(to)) {
          for (String carrier : target.carriers().isEmpty() ? Set.of("") : target.carriers()) {
            unopened.put(lane(from, to, carrier), cell);
          }
        }
      }
    }
  }

  Map<Way, Range> unopened() {
    return Collections.unmodifiableMap(unopened);
  }

  List<Way> of(ScenarioTarget target) {
    Lanes lanes = base.lanes();
    IntStream candidates =
        target.isOneRoute()
            ? target.from().stream()
                .flatMapToInt(
                    from ->
                        target.to().stream()
                            .flatMapToInt(
                                to ->
                                    IntStream.concat(
                                        lanes.between(from, to), lanes.between(to, from))))
                .distinct()
                .sorted()
            : IntStream.range(0, lanes.count());
    Stream<Way> open =
        candidates
            .boxed()
            .flatMap(lane -> Stream.of(lanes.way(lane, false), lanes.way(lane, true)))
            .filter(base::isOpen);
    return Stream.concat(open, unopened.keySet().stream())
        .filter(way -> target.covers(way, changed.additions.carrier(way)))
        .toList();
  }

  /** A table has a place for each route already, whose limits then hold. */
  private Way lane(int from, int to, String carrier) {
    Way way = base.wayBetween(from, to);
    return !base.isNetwork() && way.link() != Lanes.NONE && carrier.isEmpty()
        ? way
        : changed.additions.addLane(from, to, carrier);
  }

  private boolean maySend(int place) {
    return base.passesThrough() || changed.additions.isNew(place) || base.supply().has(place);
  }

  private boolean mayReceive(int place) {
    return base.passesThrough() || changed.additions.isNew(place) || base.demand().has(place);
  }
}
