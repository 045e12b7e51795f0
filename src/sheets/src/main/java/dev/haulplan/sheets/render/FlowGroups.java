package dev.haulplan.sheets.render;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.PlannedShipment;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan's places in columns, from producers to consumers, with the smallest of a column as one
 * group.
 */
final class FlowGroups {
  private static final int MOST_IN_A_COLUMN = 18;
  private static final int MOST_COLUMNS = 5;

  /** A place or a group. {@code lacking} is demand not met, and {@code spare} supply left over. */
  record Stop(
      String name, int column, double through, double lacking, double spare, boolean grouped) {}

  /** What runs between two stops, by their indices. */
  record Band(int from, int to, double quantity, boolean full, boolean grouped) {}

  private final List<Stop> stops = new ArrayList<>();
  private final List<Band> bands;

  FlowGroups(FeasiblePlan plan, List<PlannedShipment> shipments, Words words) {
    SupplyChain model = plan.chain();
    double[] leaving = new double[model.placeCount()];
    double[] received = new double[model.placeCount()];
    for (PlannedShipment sent : shipments) {
      leaving[sent.way().from()] += sent.quantity().doubleValue();
      received[sent.way().to()] += sent.quantity().doubleValue();
    }
    DrawnPlaces drawn = new DrawnPlaces(plan);
    int[] columns = columns(drawn, shipments, leaving);
    IntFunction<Stop> single =
        place ->
            new Stop(
                model.name(place),
                columns[place],
                Math.max(leaving[place], received[place]),
                drawn.lacking(place),
                drawn.spare(place),
                false);
    int[] stopOf = new int[model.placeCount()];
    IntStream.range(0, model.placeCount())
        .boxed()
        .filter(place -> leaving[place] + received[place] > 0 || drawn.amount(place) > 0)
        .collect(Collectors.groupingBy(place -> columns[place], TreeMap::new, Collectors.toList()))
        .values()
        .forEach(places -> addColumn(places, single, stopOf, words));
    Map<List<Object>, Band> joined = new LinkedHashMap<>();
    for (PlannedShipment sent : shipments) {
      int from = stopOf[sent.way().from()];
      int to = stopOf[sent.way().to()];
      if (stops.get(from).column < stops.get(to).column
          || (from != to && !stops.get(from).grouped && !stops.get(to).grouped)) {
        Band band =
            new Band(
                from,
                to,
                sent.quantity().doubleValue(),
                sent.atCapacity(),
                stops.get(from).grouped || stops.get(to).grouped);
        joined.merge(
            List.of(from, to, band.full),
            band,
            (one, other) ->
                new Band(from, to, one.quantity + other.quantity, one.full, one.grouped));
      }
    }
    bands = List.copyOf(joined.values());
  }

  List<Stop> stops() {
    return stops;
  }

  List<Band> bands() {
    return bands;
  }

  /** Places that are short keep their names first, since they are what a planner looks for. */
  private void addColumn(
      List<Integer> places, IntFunction<Stop> single, int[] stopOf, Words words) {
    Map<Integer, Stop> all =
        places.stream().collect(Collectors.toMap(place -> place, single::apply));
    Function<Integer, Stop> stop = place -> requireNonNull(all.get(place));
    Set<Integer> named = new HashSet<>(places.size() <= MOST_IN_A_COLUMN ? places : List.of());
    places.stream()
        .filter(place -> stop.apply(place).lacking > 0)
        .sorted(Comparator.comparingDouble(place -> -stop.apply(place).lacking))
        .limit(MOST_IN_A_COLUMN / 3)
        .forEach(named::add);
    places.stream()
        .sorted(Comparator.comparingDouble(place -> -stop.apply(place).through))
        .takeWhile(place -> named.size() < MOST_IN_A_COLUMN - 1)
        .forEachOrdered(named::add);
    List<Stop> rest = new ArrayList<>();
    for (int place : places) {
      stopOf[place] = named.contains(place) ? stops.size() : -1;
      (named.contains(place) ? stops : rest).add(stop.apply(place));
    }
    if (!rest.isEmpty()) {
      places.stream()
          .filter(place -> stopOf[place] < 0)
          .forEach(place -> stopOf[place] = stops.size());
      Function<ToDoubleFunction<Stop>, Double> sum = part -> rest.stream().mapToDouble(part).sum();
      stops.add(
          new Stop(
              words.say("picture.others", rest.size()),
              rest.get(0).column,
              sum.apply(Stop::through),
              sum.apply(Stop::lacking),
              sum.apply(Stop::spare),
              true));
    }
  }

  /**
   * A place stands one column after the last that supplies it, and those that send nothing stand
   * last.
   */
  private static int[] columns(
      DrawnPlaces drawn, List<PlannedShipment> shipments, double[] leaving) {
    int[] depth = new int[leaving.length];
    for (int round = 0; round < MOST_COLUMNS; round++) {
      shipments.stream()
          .map(PlannedShipment::way)
          .filter(way -> leaving[way.to()] > 0)
          .forEach(
              way ->
                  depth[way.to()] =
                      Math.min(MOST_COLUMNS - 2, Math.max(depth[way.to()], depth[way.from()] + 1)));
    }
    int last = Arrays.stream(depth).max().orElse(0) + 1;
    BitSet reached = new BitSet();
    shipments.forEach(sent -> reached.set(sent.way().to()));
    Arrays.setAll(
        depth,
        place ->
            leaving[place] == 0 && (reached.get(place) || !drawn.isSource(place))
                ? last
                : depth[place]);
    return depth;
  }
}
