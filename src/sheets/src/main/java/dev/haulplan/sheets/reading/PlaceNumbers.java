package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.LocalRange;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers that bound columns give the places. Order lines add up; other repeats must agree. */
final class PlaceNumbers {

  /** A place, for a product and a period. */
  private record Spot(int place, Slice slice) {}

  private static final SlicedNumbers NO_NUMBERS = new SlicedNumbers();

  /** The places that some list gives an amount, or leaves empty on purpose. */
  final BitSet listed = new BitSet();

  final BitSet unlimited = new BitSet();

  private final Assembly.Plan plan;
  private final PlaceIndex places;
  private final BoundCells cells;
  private final EntryValues entries;
  private final Doubts doubts;
  private final AmountQuestions questions;
  private final Map<Input, SlicedNumbers> values = new EnumMap<>(Input.class);
  private final Map<Input, Map<Spot, Range>> addresses = new EnumMap<>(Input.class);
  private final Set<Spot> endless = new HashSet<>();
  private final Map<List<Object>, Runnable> emptyCells = new LinkedHashMap<>();
  private final Tally marked = new Tally("warning.markedAmounts");
  private final Tally hidden = new Tally("warning.hiddenPlaces");

  PlaceNumbers(
      Assembly.Plan plan, PlaceIndex places, BoundCells cells, EntryValues entries, Doubts doubts) {
    this.plan = plan;
    this.places = places;
    this.cells = cells;
    this.entries = entries;
    this.doubts = doubts;
    questions = new AmountQuestions(doubts, cells.faults);
  }

  static boolean isAmount(Input input) {
    return input == Input.SUPPLY || input == Input.DEMAND || input == Input.BALANCE;
  }

  static boolean takes(Input input) {
    return EnumSet.of(Input.Per.SOURCE, Input.Per.DESTINATION, Input.Per.NODE).contains(input.per())
        && input.measure() != Measure.DEGREES;
  }

  static List<PlaceIndex.Tier> tiersOf(Input input) {
    return switch (input.per()) {
      case SOURCE -> List.of(PlaceIndex.Tier.START, PlaceIndex.Tier.MIDDLE);
      case DESTINATION -> List.of(PlaceIndex.Tier.END, PlaceIndex.Tier.MIDDLE);
      default ->
          input == Input.MOST_SOURCES
              ? List.of(PlaceIndex.Tier.MIDDLE, PlaceIndex.Tier.END)
              : List.of(PlaceIndex.Tier.MIDDLE, PlaceIndex.Tier.START, PlaceIndex.Tier.END);
    };
  }

  @Nullable BigDecimal get(Input input, int place) {
    return get(input, place, Slice.ALL);
  }

  @Nullable BigDecimal get(Input input, int place, Slice slice) {
    return values.getOrDefault(input, NO_NUMBERS).get(place, slice);
  }

  BigDecimal getOrZero(Input input, int place) {
    return Objects.requireNonNullElse(get(input, place), BigDecimal.ZERO);
  }

  List<Slice> slicesAt(Input input, int place) {
    return values.getOrDefault(input, NO_NUMBERS).slicesAt(place);
  }

  void put(Input input, int place, BigDecimal value) {
    numbersOf(input).put(place, Slice.ALL, value);
  }

  Set<Input> inputs() {
    return values.keySet();
  }

  /** Whether every supply, demand and stock is a whole number. */
  boolean areWhole() {
    return Stream.of(Input.SUPPLY, Input.DEMAND, Input.OPENING_STOCK)
        .flatMap(input -> values.getOrDefault(input, NO_NUMBERS).all())
        .allMatch(value -> value.stripTrailingZeros().scale() <= 0);
  }

  /** Returns the cell of a place's number for a slice, or else that of any of its numbers. */
  @Nullable Range addressOf(Input input, int place, Slice slice) {
    Map<Spot, Range> own = addresses.getOrDefault(input, Map.of());
    return Stream.concat(Stream.of(slice, Slice.ALL), slicesAt(input, place).stream())
        .map(some -> own.get(new Spot(place, some)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** {@code sideOf} tells where a place stands, and {@code mustHave} whether it needs an amount. */
  void read(Binding binding, IntFunction<Side> sideOf, IntPredicate mustHave) {
    Input input = binding.input();
    Column column = binding.column();
    Column key = binding.field().place();
    if (key == null) {
      readForAll(binding, sideOf);
      return;
    }
    int[] named = places.find(key, tiersOf(input));
    IntFunction<@Nullable Slice> sliceOf = plan.slices().of(binding);
    IntFunction<@Nullable Spot> spotOf =
        entry -> {
          Slice slice = named[entry] == PlaceIndex.NONE ? null : sliceOf.apply(entry);
          return slice == null ? null : new Spot(named[entry], Slices.narrowed(slice, input));
        };
    IntPredicate counts = plan.filter().keeps(column);
    boolean adds =
        input.measure() == Measure.QUANTITY
            && (input.per() != Input.Per.NODE || input == Input.OPENING_STOCK)
            && !binding.field().repeatsOnRoutes()
            && (input != Input.OPENING_STOCK || !plan.slices().isKeyed(column, Axis.PERIOD))
            && !countsOnce(binding, spotOf);
    Map<Spot, Integer> firstEntries = new HashMap<>();
    Map<Spot, Integer> blanks = new LinkedHashMap<>();
    for (int entry = 0; entry < column.size(); entry++) {
      int place = named[entry];
      if (place == PlaceIndex.NONE || !binding.sides().contains(sideOf.apply(place))) {
        continue;
      }
      listed.set(
          place,
          listed.get(place)
              || isAmount(input)
              || input == Input.OPENING_STOCK
              || (input.per() == Input.Per.NODE && !input.isBeyondPlainFlow()));
      Spot spot = counts.test(entry) ? spotOf.apply(entry) : null;
      if (spot == null) {
        continue;
      }
      BigDecimal value = cells.read(binding, entry, cell -> describe(cell, input, place));
      Integer first = value == null ? null : firstEntries.putIfAbsent(spot, entry);
      if (value == null) {
        noteGap(binding, entry, spot, blanks);
      } else if (first == null || adds) {
        merge(binding, spot, value, entry);
      } else if (column.value(first) != column.value(entry)
          && questions.laterHolds(binding, first, entry, places.names.get(place))) {
        numbersOf(input).put(place, spot.slice, value);
      }
      if (isAmount(input)
          && first == null
          && value != null
          && (column.cells().sheet().rowHidden(column.row(entry))
              || column.cells().sheet().columnHidden(column.column(entry)))) {
        hidden.add(() -> places.names.get(place));
      }
    }
    // Among amounts for products or periods, an empty one is none.
    blanks.forEach(
        (spot, entry) -> {
          if (spot.slice.equals(Slice.ALL)
              && mustHave.test(spot.place)
              && !firstEntries.containsKey(spot)
              && !plan.slices().isKeyed(column, Axis.PRODUCT)
              && !plan.slices().isKeyed(column, Axis.PERIOD)) {
            cells.faults.add(
                Message.of("fault.emptyAmount", describe(column.cell(entry), input, spot.place)));
          } else if (!spot.slice.equals(Slice.ALL) && mustHave.test(spot.place)) {
            emptyCells.putIfAbsent(
                List.of(input, spot.place), () -> askIfNeverFilled(binding, entry, spot.place));
          }
          if (adds
              && input == Input.DEMAND
              && firstEntries.containsKey(spot)
              && !key.labels().get(entry).isEmpty()) {
            questions.askAboutEmptyLine(column, entry, places.names.get(spot.place));
          }
        });
  }

  /**
   * A figure, or a list of products or periods, holds for each place of the side that it is meant
   * for.
   */
  private void readForAll(Binding binding, IntFunction<Side> sideOf) {
    Input input = binding.input();
    boolean hubs =
        IntStream.range(0, places.size()).anyMatch(place -> sideOf.apply(place) == Side.HUB);
    Set<Side> sides =
        input == Input.HOLDING_COST
            ? binding.sides()
            : EnumSet.of(
                input.per() == Input.Per.DESTINATION || input == Input.MOST_SOURCES
                    ? Side.DESTINATION
                    : input.per() == Input.Per.NODE && hubs ? Side.HUB : Side.SOURCE);
    IntFunction<@Nullable Slice> sliceOf = plan.slices().of(binding);
    for (int entry = 0; entry < binding.column().size(); entry++) {
      Slice slice = sliceOf.apply(entry);
      BigDecimal value =
          slice == null ? null : cells.read(binding, entry, cell -> Message.of("name.cells", cell));
      boolean noStock = input == Input.OPENING_STOCK && value != null && value.signum() == 0;
      for (int place = 0;
          slice != null && value != null && !noStock && place < places.size();
          place++) {
        if (sides.contains(sideOf.apply(place))) {
          merge(binding, new Spot(place, Slices.narrowed(slice, input)), value, entry);
        }
      }
    }
  }

  /** Takes what is kept back or delivered off the amounts, and turns shares into amounts. */
  void settle() {
    emptyCells.values().forEach(Runnable::run);
    for (Input input : List.copyOf(values.keySet())) {
      input.adjusts().ifPresent(target -> takeOff(input, target));
    }
    BigDecimal demand =
        values
            .getOrDefault(Input.DEMAND, NO_NUMBERS)
            .all()
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    for (int place = 0; place < places.size(); place++) {
      BigDecimal greatest = get(Input.GREATEST_SHARE, place);
      BigDecimal least = get(Input.LEAST_SHARE, place);
      if (greatest != null) {
        put(
            Input.SUPPLY,
            place,
            Objects.requireNonNullElse(get(Input.SUPPLY, place), demand)
                .min(greatest.multiply(demand)));
        listed.set(place);
      }
      if (least != null) {
        put(
            Input.SUPPLY_MINIMUM,
            place,
            getOrZero(Input.SUPPLY_MINIMUM, place).max(least.multiply(demand)));
      }
    }
    Stream.of(Input.GREATEST_SHARE, Input.LEAST_SHARE)
        .filter(share -> plan.has(share) && plan.isSliced())
        .forEach(this::refuseAsNotSliced);
    Stream.of(marked, hidden).forEach(tally -> tally.warning().ifPresent(doubts.warnings::add));
  }

  /** A place that is shut has no amounts. */
  void shut(int place) {
    unlimited.clear(place);
    values.forEach(
        (input, numbers) -> {
          if (input.measure() == Measure.QUANTITY || input == Input.BALANCE) {
            numbers.slicesAt(place).forEach(slice -> numbers.put(place, slice, BigDecimal.ZERO));
          }
        });
  }

  private void askIfNeverFilled(Binding binding, int entry, int place) {
    if (slicesAt(binding.input(), place).isEmpty()) {
      questions.askAboutEmptyLine(binding.column(), entry, places.names.get(place));
    }
  }

  private void takeOff(Input input, Input amount) {
    Input target =
        amount == Input.SUPPLY && !values.containsKey(amount) ? Input.OPENING_STOCK : amount;
    SlicedNumbers amounts = values.getOrDefault(target, NO_NUMBERS);
    boolean misfits = false;
    for (int place = 0; place < places.size(); place++) {
      for (Slice slice : slicesAt(input, place)) {
        BigDecimal before = amounts.own(place, slice);
        if (before != null) {
          amounts.put(
              place,
              slice,
              before.subtract(requireNonNull(get(input, place, slice))).max(BigDecimal.ZERO));
        }
        misfits |=
            before == null
                && amounts.slicesAt(place).stream()
                    .anyMatch(
                        own ->
                            (own.product() == Slice.ANY) != (slice.product() == Slice.ANY)
                                || (own.period() == Slice.ANY) != (slice.period() == Slice.ANY));
      }
    }
    if (misfits) {
      refuseAsNotSliced(input);
    }
  }

  private void refuseAsNotSliced(Input input) {
    cells.faults.add(
        Message.of("fault.notSliced", Doubts.name(plan.first(input).column()), input.title()));
  }

  private void noteGap(Binding binding, int entry, Spot spot, Map<Spot, Integer> blanks) {
    Column column = binding.column();
    Optional<Marker> marker = BoundCells.markerAt(column, entry);
    if (!isAmount(binding.input())) {
      return;
    }
    if (marker.equals(Optional.of(Marker.ENDLESS)) && binding.input() == Input.SUPPLY) {
      if (spot.slice.equals(Slice.ALL)) {
        unlimited.set(spot.place);
      } else {
        endless.add(spot);
      }
      addresses
          .computeIfAbsent(Input.SUPPLY, unused -> new HashMap<>())
          .put(spot, column.cell(entry));
    } else if (marker.isPresent()) {
      boolean mayBeUnknown = plan.mayAsk() && Marker.mayMeanUnknown(column.labels().get(entry));
      if (mayBeUnknown
          ? !questions.askAboutUnknown(binding, entry, places.names.get(spot.place))
          : !plan.passesThrough()) {
        marked.add(() -> new LocalRange(column.cell(entry)));
      }
    } else if (column.content(entry) == Content.BLANK) {
      blanks.putIfAbsent(spot, entry);
    }
  }

  /** Whether a place's supply has no limit, for a product and a period. */
  boolean isEndless(int place, Slice slice) {
    return unlimited.get(place)
        || (!endless.isEmpty()
            && Stream.of(
                    slice,
                    new Slice(slice.product(), Slice.ANY),
                    new Slice(Slice.ANY, slice.period()))
                .anyMatch(wider -> endless.contains(new Spot(place, wider))));
  }

  private void merge(Binding binding, Spot spot, BigDecimal value, int entry) {
    Input input = binding.input();
    Range cell = binding.column().cell(entry);
    boolean unnamed =
        (spot.slice.product() == Slice.ANY && plan.slices().isKeyed(binding.column(), Axis.PRODUCT))
            || (spot.slice.period() == Slice.ANY
                && plan.slices().isKeyed(binding.column(), Axis.PERIOD));
    if (unnamed && isAmount(input)) {
      cells.faults.add(Message.of("fault.noSlice", describe(cell, input, spot.place)));
    }
    boolean adds =
        input.adjusts().isPresent()
            || input == Input.SITE_COST
            || (binding.field().place() != null && input.measure() == Measure.QUANTITY);
    entries.hand(
        binding,
        spot.slice,
        value,
        (slice, number) -> {
          if (adds) {
            numbersOf(input).add(spot.place, slice, number);
          } else {
            numbersOf(input).put(spot.place, slice, number);
          }
          addresses
              .computeIfAbsent(input, unused -> new HashMap<>())
              .putIfAbsent(new Spot(spot.place, slice), cell);
        });
  }

  private SlicedNumbers numbersOf(Input input) {
    return values.computeIfAbsent(input, unused -> new SlicedNumbers());
  }

  private Message describe(Range cell, Input input, int place) {
    return Message.of(
        "place.named",
        cell,
        places.names.get(place).isEmpty() ? input.title() : places.names.get(place));
  }

  /** Two equal orders look like one order typed twice, unless a further column tells them apart. */
  private boolean countsOnce(Binding binding, IntFunction<@Nullable Spot> spotOf) {
    Column column = binding.column();
    Map<Spot, Integer> firsts = new HashMap<>();
    int repeat = -1;
    for (int entry = 0; entry < column.size(); entry++) {
      Spot spot = column.value(entry) == 0 ? null : spotOf.apply(entry);
      Integer first = spot == null ? null : firsts.putIfAbsent(spot, entry);
      if (first != null) {
        int line = entry;
        boolean toldApart =
            binding.input() == Input.DEMAND
                && (plan.isSliced()
                    || column.table().columns().stream()
                        .anyMatch(
                            other ->
                                !other
                                    .labels()
                                    .get(line)
                                    .equalsIgnoreCase(other.labels().get(first))));
        if (toldApart || column.value(first) != column.value(entry)) {
          return false;
        }
        repeat = entry;
      }
    }
    return repeat >= 0
        && !questions.addsRepeats(
            column,
            repeat,
            places.names.get(requireNonNull(spotOf.apply(repeat)).place),
            plan.mayAsk());
  }
}
