package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The places, lanes and rows that a scenario adds to a chain. Their indices follow the chain's. */
final class ChainAdditions {
  /** A row of supply or of demand. */
  record AmountRow(int index, int place, Slice slice) {}

  private final SupplyChain base;
  private final List<String> places = new ArrayList<>();
  private final Map<Way, String> lanes = new LinkedHashMap<>();
  private final Map<Input.Per, List<AmountRow>> rows = new EnumMap<>(Input.Per.class);
  private final Map<Input.Per, Map<Integer, List<AmountRow>>> byPlace =
      new EnumMap<>(Input.Per.class);

  ChainAdditions(SupplyChain base) {
    this.base = base;
  }

  int addPlace(String name) {
    places.add(name);
    return placeCount() - 1;
  }

  /** An empty carrier is none. */
  Way addLane(int from, int to, String carrier) {
    Way way = new Way(from, to, base.lanes().count() + lanes.size(), false);
    lanes.put(way, carrier);
    return way;
  }

  AmountRow addRow(Input.Per side, int place, Slice slice) {
    List<AmountRow> added = rows.computeIfAbsent(side, unused -> new ArrayList<>());
    AmountRow row = new AmountRow(rowsOfBase(side).count() + added.size(), place, slice);
    added.add(row);
    index(side).computeIfAbsent(place, unused -> new ArrayList<>()).add(row);
    return row;
  }

  int placeCount() {
    return base.placeCount() + places.size();
  }

  boolean isNew(int place) {
    return place >= base.placeCount();
  }

  Optional<Integer> placeNamed(String name) {
    return IntStream.range(base.placeCount(), placeCount())
        .filter(place -> Text.key(name(place)).equals(Text.key(name)))
        .boxed()
        .findFirst();
  }

  String name(int place) {
    return isNew(place) ? places.get(place - base.placeCount()) : base.name(place);
  }

  Set<Way> lanes() {
    return Collections.unmodifiableSet(lanes.keySet());
  }

  @Nullable String carrier(Way way) {
    String own = lanes.get(way);
    return own == null ? base.carrier(way) : own.isEmpty() ? null : own;
  }

  Message route(Way way) {
    Message ends = Message.of("route", name(way.from()), name(way.to()));
    String carrier = carrier(way);
    return carrier == null ? ends : Message.of("route.byCarrier", ends, carrier);
  }

  /** Returns a place's rows on one side, the chain's own and the added ones. */
  List<AmountRow> rowsOf(Input.Per side, int place) {
    return List.copyOf(index(side).getOrDefault(place, List.of()));
  }

  boolean isReached(int place) {
    return lanes.keySet().stream().anyMatch(way -> way.to() == place);
  }

  boolean isLeft(int place) {
    return lanes.keySet().stream().anyMatch(way -> way.from() == place);
  }

  void addTo(ChainDraft draft) {
    if (!places.isEmpty() || !lanes.isEmpty() || !rows.isEmpty()) {
      draft.listLanes();
    }
    for (String name : places) {
      int place = draft.place(name);
      if ((isReached(place) || !rowsOf(Input.Per.DESTINATION, place).isEmpty())
          && (isLeft(place) || !rowsOf(Input.Per.SOURCE, place).isEmpty())) {
        draft.passThrough();
      }
    }
    lanes.forEach((way, carrier) -> draft.lane(way.from(), way.to(), carrier));
    rows.getOrDefault(Input.Per.SOURCE, List.of())
        .forEach(row -> draft.supply(row.place, row.slice.product(), row.slice.period()));
    rows.getOrDefault(Input.Per.DESTINATION, List.of())
        .forEach(row -> draft.demand(row.place, row.slice.product(), row.slice.period()));
  }

  private Map<Integer, List<AmountRow>> index(Input.Per side) {
    AmountRows own = rowsOfBase(side);
    return byPlace.computeIfAbsent(
        side,
        unused ->
            IntStream.range(0, own.count())
                .mapToObj(
                    row ->
                        new AmountRow(
                            row, own.place(row), new Slice(own.product(row), own.period(row))))
                .collect(
                    Collectors.groupingBy(
                        AmountRow::place, HashMap::new, Collectors.toCollection(ArrayList::new))));
  }

  private AmountRows rowsOfBase(Input.Per side) {
    return side == Input.Per.SOURCE ? base.supply() : base.demand();
  }
}
