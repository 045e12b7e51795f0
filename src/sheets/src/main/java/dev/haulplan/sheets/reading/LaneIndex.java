package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers the lanes of a problem, and finds those that each entry of a column is about. */
final class LaneIndex {
  /** Receives an entry of a column, and a lane that it is for. */
  @FunctionalInterface
  interface Visitor {
    void visit(int entry, int lane);
  }

  private record Lane(int from, int to, String carrier, Binding origin, int entry) {}

  private final Assembly.Plan plan;
  private final PlaceIndex places;
  private final Faults faults;
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<Binding, int[]> byEntry = new LinkedHashMap<>();
  private final Map<List<Object>, List<Integer>> merged = new HashMap<>();
  private final Set<List<Object>> priced = new HashSet<>();
  private @Nullable Map<Long, List<Integer>> byEnds;

  /** With all lanes: each place's index on its side, and the places of each side. */
  private int[] onSide = new int[0];

  private int[] sources = new int[0];
  private int[] destinations = new int[0];
  private boolean isFull;

  LaneIndex(Assembly.Plan plan, PlaceIndex places, Faults faults) {
    this.plan = plan;
    this.places = places;
    this.faults = faults;
  }

  /** Joins every source with every destination, and keeps no list. */
  void joinAll() {
    isFull = true;
    sources =
        IntStream.range(0, places.size())
            .filter(place -> places.tiers.get(place) == PlaceIndex.Tier.START)
            .toArray();
    destinations =
        IntStream.range(0, places.size())
            .filter(place -> places.tiers.get(place) == PlaceIndex.Tier.END)
            .toArray();
    onSide = new int[places.size()];
    Stream.of(sources, destinations)
        .forEach(side -> IntStream.range(0, side.length).forEach(k -> onSide[side[k]] = k));
  }

  /**
   * Adds a lane for each row of a list that counts, or for each cell of a matrix that is in use.
   */
  void addFrom(Binding costs) {
    Routes routes = requireNonNull(costs.field().routes());
    Column column = costs.column();
    boolean matrix = column.table().isMatrix();
    List<List<String>> names =
        routes.ends().stream()
            .map(end -> matrix ? PlaceIndex.labelsOf(end) : end.labelsFilledDown())
            .toList();
    List<IntUnaryOperator> lines = routes.ends().stream().map(column.table()::linesOf).toList();
    for (int end = 0; matrix && end < 2; end++) {
      PlaceIndex.Tier tier = plan.tierOf(routes, end == 0);
      names.get(end).stream()
          .filter(name -> !name.isEmpty())
          .forEach(name -> places.add(name, tier));
    }
    Column carriers = plan.carriers().get(column.table());
    Optional<String> mode =
        CarrierColumns.listedName(column, plan.group())
            .or(() -> new Modes(plan.bindings(), costs.standIn().table()).nameOf(costs.standIn()));
    IntFunction<@Nullable Slice> sliceOf = plan.slices().of(costs);
    IntPredicate counts = plan.filter().keeps(column);
    int[] laneOf = new int[column.size()];
    Arrays.fill(laneOf, PlaceIndex.NONE);
    for (int entry = 0; entry < column.size(); entry++) {
      String from = names.get(0).get(lines.get(0).applyAsInt(entry));
      String to = names.get(1).get(lines.get(1).applyAsInt(entry));
      boolean blank = BoundCells.isBlank(column, entry);
      if (blank
          && (matrix || mode.isPresent() || routes.ends().stream().anyMatch(isUnnamed(entry)))) {
        continue;
      }
      if (from.isEmpty() || to.isEmpty()) {
        faults.add(Message.of("routes.noEnds", column.cell(entry)));
        continue;
      }
      Lane lane =
          new Lane(
              places.add(from, plan.tierOf(routes, true)),
              places.add(to, plan.tierOf(routes, false)),
              mode.orElse(carriers == null ? "" : carriers.labels().get(entry)),
              costs,
              entry);
      // The diagonal of a matrix is the cost of staying put.
      if (counts.test(entry) && !(lane.from == lane.to && column.value(entry) >= 0)) {
        laneOf[entry] = add(lane, sliceOf.apply(entry));
      }
    }
    byEntry.put(costs, laneOf);
  }

  /** The rows of a route for several products, periods or steps are one lane. */
  private int add(Lane lane, @Nullable Slice slice) {
    boolean stepped = plan.breaks().isOnRows();
    if (slice == null) {
      return PlaceIndex.NONE;
    }
    if (stepped || plan.isSliced()) {
      List<Integer> same =
          merged.computeIfAbsent(
              List.of(lane.from, lane.to, lane.carrier, lane.origin.standIn().column()),
              unused -> new ArrayList<>(1));
      for (int known : same) {
        if (priced.add(List.of(known, slice)) || stepped) {
          lanes.set(known, hasCost(known) ? lanes.get(known) : lane);
          return known;
        }
      }
      same.add(lanes.size());
      priced.add(List.of(lanes.size(), slice));
    }
    lanes.add(lane);
    return lanes.size() - 1;
  }

  private static Predicate<Column> isUnnamed(int entry) {
    return end -> end.labels().get(entry).isEmpty();
  }

  boolean isFull() {
    return isFull;
  }

  int count() {
    return isFull ? Math.multiplyExact(sources.length, destinations.length) : lanes.size();
  }

  int from(int lane) {
    return isFull ? sources[lane / destinations.length] : lanes.get(lane).from;
  }

  int to(int lane) {
    return isFull ? destinations[lane % destinations.length] : lanes.get(lane).to;
  }

  String carrier(int lane) {
    return isFull ? "" : lanes.get(lane).carrier;
  }

  /** Returns the cell that made a listed lane. */
  Range cellOf(int lane) {
    return lanes.get(lane).origin.column().cell(lanes.get(lane).entry);
  }

  boolean hasCost(int lane) {
    return isFull
        || lanes.get(lane).origin.column().content(lanes.get(lane).entry) == Content.NUMBER;
  }

  Message describe(int lane, Range cell) {
    return Message.of(
        "place.route", cell, places.names.get(from(lane)), places.names.get(to(lane)));
  }

  /** Refuses a route that one list has twice, with nothing to tell the two apart. */
  void refuseRepeats() {
    for (List<Integer> same : byEnds().values()) {
      Map<List<Object>, Integer> seen = new HashMap<>();
      for (int lane : same.size() < 2 ? List.<Integer>of() : same) {
        Integer earlier =
            hasCost(lane)
                ? seen.putIfAbsent(
                    List.of(lanes.get(lane).carrier, lanes.get(lane).origin.standIn().column()),
                    lane)
                : null;
        if (earlier != null && lanes.get(lane).carrier.isEmpty()) {
          faults.add(
              Message.of(
                  "routes.twice",
                  cellOf(earlier),
                  cellOf(lane),
                  places.names.get(from(lane)),
                  places.names.get(to(lane))));
        }
      }
    }
  }

  /** A column with fewer keys than a lane has holds for every lane that has them. */
  void forEach(Binding binding, Visitor visitor) {
    Field field = binding.field();
    Routes routes = field.routes();
    Modes modes = new Modes(plan.bindings(), binding.standIn().table());
    List<int[]> own =
        byEntry.entrySet().stream()
            .filter(
                costs ->
                    routes != null
                        && requireNonNull(costs.getKey().field().routes()).from() == routes.from())
            .filter(
                costs ->
                    byEntry.containsKey(binding)
                        ? costs.getKey().equals(binding)
                        : modes.appliesTo(binding.standIn(), costs.getKey().standIn()))
            .map(Map.Entry::getValue)
            .toList();
    if (!own.isEmpty()) {
      for (int[] laneOf : own) {
        IntStream.range(0, laneOf.length)
            .filter(entry -> laneOf[entry] != PlaceIndex.NONE)
            .forEach(entry -> visitor.visit(entry, laneOf[entry]));
      }
    } else if (routes != null) {
      forEachNamed(binding, routes, visitor);
    } else if (field.isAboutAnAxis()) {
      IntStream.range(0, field.column().size())
          .forEach(
              entry -> IntStream.range(0, count()).forEach(lane -> visitor.visit(entry, lane)));
    } else if (field.place() != null) {
      forEachAtPlaces(field, field.place(), visitor);
    } else {
      IntUnaryOperator entryOf = entriesOf(field);
      for (int lane = 0; lane < count(); lane++) {
        int entry = entryOf.applyAsInt(lane);
        if (entry != PlaceIndex.NONE) {
          visitor.visit(entry, lane);
        }
      }
    }
  }

  /** Of a place's rows, only the first counts, unless they are for several products or periods. */
  private void forEachAtPlaces(Field field, Column key, Visitor visitor) {
    boolean atStart = !field.sides().equals(Set.of(Side.DESTINATION));
    int[] named =
        places.find(
            key,
            List.of(atStart ? PlaceIndex.Tier.START : PlaceIndex.Tier.END, PlaceIndex.Tier.MIDDLE));
    Map<Integer, List<Integer>> entries =
        IntStream.range(0, named.length)
            .boxed()
            .collect(Collectors.groupingBy(entry -> named[entry]));
    for (int lane = 0; lane < count(); lane++) {
      List<Integer> own = entries.getOrDefault(atStart ? from(lane) : to(lane), List.of());
      for (int entry : plan.isSliced() || own.isEmpty() ? own : own.subList(0, 1)) {
        visitor.visit(entry, lane);
      }
    }
  }

  private IntUnaryOperator entriesOf(Field field) {
    TableGroup.SideList beside = field.beside();
    if (beside == null) {
      return lane -> 0;
    }
    Map<String, Integer> entries = new HashMap<>();
    IntStream.range(0, beside.key().size())
        .forEach(
            entry -> entries.putIfAbsent(Column.keyOf(beside.key().labels().get(entry)), entry));
    return lane ->
        isFull || lanes.get(lane).origin.standIn().table() != beside.named().table()
            ? PlaceIndex.NONE
            : entries.getOrDefault(
                Column.keyOf(
                    beside.named().isWords()
                        ? beside.named().labels().get(lanes.get(lane).entry)
                        : carrier(lane)),
                PlaceIndex.NONE);
  }

  private void forEachNamed(Binding binding, Routes routes, Visitor visitor) {
    Column column = binding.column();
    int[] starts = places.find(routes.from(), List.of(plan.tierOf(routes, true)));
    int[] ends = places.find(routes.to(), List.of(plan.tierOf(routes, false)));
    IntUnaryOperator startLine = column.table().linesOf(routes.from());
    IntUnaryOperator endLine = column.table().linesOf(routes.to());
    IntPredicate counts = plan.filter().keeps(column);
    Column carriers = plan.carriers().get(column.table());
    boolean limit = binding.input().isRouteLimit();
    for (int entry = 0; entry < column.size(); entry++) {
      int from = starts[startLine.applyAsInt(entry)];
      int to = ends[endLine.applyAsInt(entry)];
      boolean known = from != PlaceIndex.NONE && to != PlaceIndex.NONE;
      if (isFull && known && counts.test(entry)) {
        visitor.visit(entry, onSide[from] * destinations.length + onSide[to]);
      } else if (counts.test(entry)) {
        String carrier = carriers == null ? "" : carriers.labels().get(entry);
        List<Integer> found =
            !known
                ? List.of()
                : byEnds().getOrDefault(pair(from, to), List.of()).stream()
                    .filter(
                        lane ->
                            carrier.isEmpty()
                                || carrier(lane).isEmpty()
                                || carrier.equalsIgnoreCase(carrier(lane)))
                    .toList();
        boolean lost =
            found.isEmpty()
                && (!known || (binding.input() == Input.MINIMUM && column.value(entry) > 0));
        if (limit && column.content(entry) == Content.NUMBER && (lost || found.size() > 1)) {
          Message place =
              Message.of(
                  "place.route",
                  column.cell(entry),
                  routes.from().labelsFilledDown().get(startLine.applyAsInt(entry)),
                  routes.to().labelsFilledDown().get(endLine.applyAsInt(entry)));
          faults.add(Message.of(lost ? "fault.unknownRoute" : "routes.parallel", place));
        }
        for (int lane : found) {
          visitor.visit(entry, lane);
        }
      }
    }
  }

  private Map<Long, List<Integer>> byEnds() {
    if (byEnds == null) {
      byEnds = new LinkedHashMap<>();
      for (int lane = 0; lane < lanes.size(); lane++) {
        byEnds.computeIfAbsent(pair(from(lane), to(lane)), unused -> new ArrayList<>(1)).add(lane);
      }
    }
    return byEnds;
  }

  private static long pair(int from, int to) {
    return from * 0x1_0000_9E37L + to;
  }
}
