package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives a draft its places, their rows of supply and demand for each product and period, and their
 * numbers.
 */
final class PlaceRows {

  private record Row(int place, Slice slice) {}

  private final Assembly.Plan plan;
  private final PlaceIndex places;
  private final PlaceNumbers numbers;
  private final Slices slices;
  private final ChainDraft draft;
  private final GroupLimits groups;
  private final Map<Input.Per, List<Row>> rows = new EnumMap<>(Input.Per.class);

  PlaceRows(
      Assembly.Plan plan,
      PlaceIndex places,
      PlaceNumbers numbers,
      ChainDraft draft,
      GroupLimits groups) {
    this.plan = plan;
    this.places = places;
    this.numbers = numbers;
    this.slices = plan.slices();
    this.draft = draft;
    this.groups = groups;
  }

  void fill() {
    if (plan.passesThrough()) {
      draft.passThrough();
    }
    places.names.forEach(draft::place);
    slices.products.forEach(draft::product);
    slices.periods.forEach(draft::period);
    Map<Input.Per, List<Input>> given =
        numbers.inputs().stream()
            .filter(input -> !input.isWorkedIn() && input != Input.BALANCE)
            .collect(Collectors.groupingBy(Input::per));
    for (int place = 0; place < places.size(); place++) {
      addRows(place, Input.SUPPLY, given.getOrDefault(Input.Per.SOURCE, List.of()));
      addRows(place, Input.DEMAND, given.getOrDefault(Input.Per.DESTINATION, List.of()));
      for (Input input : given.getOrDefault(Input.Per.NODE, List.of())) {
        for (Slice slice : numbers.slicesAt(input, place)) {
          BigDecimal value = requireNonNull(numbers.get(input, place, slice));
          if (value.signum() != 0
              || !(input == Input.MOST_SOURCES
                  || input == Input.OPENING_STOCK
                  || input == Input.MUST_OPEN)) {
            draft.set(input, place, slice, value);
          }
        }
      }
      completeStock(place);
    }
  }

  /** Returns the cell of a number of a place or of one of its rows. */
  @Nullable Range addressOf(Input input, int index) {
    Row row =
        input.per() == Input.Per.NODE
            ? new Row(index, Slice.ALL)
            : rows.getOrDefault(input.per(), List.of()).get(index);
    return numbers.addressOf(input, row.place, row.slice);
  }

  private void addRows(int place, Input amount, List<Input> inputs) {
    boolean ofSupply = amount == Input.SUPPLY;

    if (!plan.passesThrough() && (places.tiers.get(place) == PlaceIndex.Tier.START) != ofSupply) {
      return;
    }
    boolean sliced = slices.has(Axis.PRODUCT) || slices.has(Axis.PERIOD);
    boolean shared =
        slices.has(Axis.PRODUCT)
            && numbers.slicesAt(amount, place).stream()
                .anyMatch(slice -> slice.product() == Slice.ANY);
    List<Input> overAll = inputs.stream().filter(input -> isOverAllProducts(input, place)).toList();
    boolean makesAll = !ofSupply || numbers.slicesAt(Input.SOURCE_COST, place).isEmpty();
    int before = rows.getOrDefault(amount.per(), List.of()).size();
    for (int product : slices.all(Axis.PRODUCT)) {
      for (int period : slices.all(Axis.PERIOD)) {
        Slice slice = new Slice(product, period);
        boolean endless = ofSupply && numbers.isEndless(place, slice);
        List<Input> own =
            inputs.stream()
                .filter(
                    input -> numbers.get(input, place, slice) != null && !overAll.contains(input))
                .toList();
        // Where a plant has a cost for each product that it makes, it makes no other.
        boolean wanted =
            sliced
                ? ((endless || shared) && (makesAll || own.contains(Input.SOURCE_COST)))
                    || (!shared && numbers.get(amount, place, slice) != null)
                : !plan.passesThrough()
                    || endless
                    || own.stream()
                        .anyMatch(input -> numbers.getOrZero(input, place).signum() != 0);
        if (wanted) {
          int row = add(amount, place, slice);
          own.forEach(
              input -> draft.set(input, row, requireNonNull(numbers.get(input, place, slice))));
          if (endless || (shared && ofSupply)) {
            draft.unlimited(row);
          }
        }
      }
    }
    if (!plan.passesThrough() && rows.getOrDefault(amount.per(), List.of()).size() == before) {
      add(amount, place, Slice.ALL);
    }
    overAll.forEach(input -> share(input, place));
  }

  private int add(Input amount, int place, Slice slice) {
    rows.computeIfAbsent(amount.per(), unused -> new ArrayList<>()).add(new Row(place, slice));
    return amount == Input.SUPPLY
        ? draft.supply(place, slice.product(), slice.period())
        : draft.demand(place, slice.product(), slice.period());
  }

  private boolean isOverAllProducts(Input input, int place) {
    return slices.has(Axis.PRODUCT)
        && input.measure() == Measure.QUANTITY
        && numbers.slicesAt(input, place).stream().anyMatch(slice -> slice.product() == Slice.ANY);
  }

  /** A quantity that names no product bounds them all together. */
  private void share(Input input, int place) {
    for (int period : slices.all(Axis.PERIOD)) {
      Slice slice = new Slice(Slice.ANY, period);
      BigDecimal value = numbers.get(input, place, slice);
      boolean sends = input.per() == Input.Per.SOURCE;
      if (input == Input.SUPPLY && plan.sizes().countsAsLoad(Input.SUPPLY)) {
        draft.set(
            Input.THROUGHPUT, place, slice, Objects.requireNonNullElse(value, BigDecimal.ZERO));
      } else if (value != null || input == Input.SUPPLY) {
        groups.add(
            new ShipmentGroup(sends ? place : Slice.ANY, sends ? Slice.ANY : place, null, slice),
            input == Input.SUPPLY ? Input.GROUP_CAPACITY : Input.GROUP_MINIMUM,
            Objects.requireNonNullElse(value, BigDecimal.ZERO),
            numbers.addressOf(input, place, slice));
      }
    }
  }

  /**
   * A place that has stock, or room for it, keeps it for nothing unless told. What it holds at the
   * start bears its cost when it leaves.
   */
  private void completeStock(int place) {
    Predicate<Input> given = input -> !numbers.slicesAt(input, place).isEmpty();
    boolean stocked =
        numbers.slicesAt(Input.OPENING_STOCK, place).stream()
            .anyMatch(
                slice ->
                    requireNonNull(numbers.get(Input.OPENING_STOCK, place, slice)).signum() > 0);
    if ((stocked || given.test(Input.STORAGE_LIMIT)) && !given.test(Input.HOLDING_COST)) {
      draft.set(Input.HOLDING_COST, place, BigDecimal.ZERO);
    }
    if (given.test(Input.OPENING_STOCK)
        && !given.test(Input.SUPPLY)
        && !numbers.unlimited.get(place)
        && !given.test(Input.OUTBOUND_COST)) {
      numbers
          .slicesAt(Input.SOURCE_COST, place)
          .forEach(
              slice ->
                  draft.set(
                      Input.OUTBOUND_COST,
                      place,
                      Slices.narrowed(slice, Input.OUTBOUND_COST),
                      requireNonNull(numbers.get(Input.SOURCE_COST, place, slice))));
    }
  }
}
