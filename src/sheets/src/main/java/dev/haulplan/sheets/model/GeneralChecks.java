package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the numbers of a general chain that cannot be meant, and those that have no effect. */
final class GeneralChecks {
  private final ChainParts parts;
  private final ChainDraft draft;
  private final List<Message> warnings = new ArrayList<>();
  private final int products;
  private final int periods;

  GeneralChecks(ChainParts parts, ChainDraft draft) {
    this.parts = parts;
    this.draft = draft;
    products = parts.products.names().size();
    periods = parts.periods.names().size();
  }

  /** Notes the faults with the draft, and returns the warnings. */
  List<Message> run(BitSet unlimited) {
    checkFigures();
    checkRows(Input.SUPPLY, parts.supply, unlimited);
    checkRows(Input.DEMAND, parts.demand, new BitSet());
    if (products > 1) {
      given(Input.OPENING_STOCK, amount -> amount.signum() > 0)
          .forEach(place -> draft.fault(Input.OPENING_STOCK, place, "fault.whichProduct"));
    }
    checkLanes();
    checkSites();
    IntStream.range(0, parts.groups.size()).forEach(this::checkGroup);
    new PriceBreakChecks(parts, draft).run();
    settleWhole();
    return warnings;
  }

  private void checkFigures() {
    for (Input input : List.of(Input.SIZE, Input.TRUCK_SIZE)) {
      refuse(input, figure -> figure.signum() == 0, "fault.notAboveZero");
    }
    for (Input input :
        List.of(Input.TRANSIT, Input.MOST_OPEN, Input.LEAST_OPEN, Input.MOST_SOURCES)) {
      refuse(input, GeneralChecks::isFraction, "fault.notACount");
    }
    refuse(Input.LOSS, share -> share.compareTo(BigDecimal.ONE) >= 0, "fault.loss");
    for (Input input : List.of(Input.CARRIER_LEAST_SHARE, Input.CARRIER_GREATEST_SHARE)) {
      refuse(input, share -> share.compareTo(BigDecimal.ONE) > 0, "fault.carrierShare");
    }
    for (Input input : Input.values()) {
      if (input.measure() == Measure.LUMP_SUM) {
        refuse(input, sum -> sum.signum() < 0, "fault.negativeLumpSum");
      }
    }
    if (parts.settings.sense() == Sense.MAXIMIZE) {
      for (Input input :
          List.of(Input.MINIMUM_CHARGE, Input.ALL_UNITS_COST, Input.INCREMENTAL_COST)) {
        refuse(input, figure -> true, "fault.notWithProfits");
      }
    }
  }

  private void checkRows(Input amounts, AmountRows rows, BitSet unlimited) {
    for (int row = 0; row < rows.count(); row++) {
      if (unlimited.get(row) || parts.column(amounts).getOrZero(row).signum() > 0) {
        if (products > 1 && rows.product(row) == AmountRows.NONE) {
          draft.fault(amounts, row, "fault.whichProduct");
        } else if (periods > 1 && rows.period(row) == AmountRows.NONE) {
          draft.fault(amounts, row, "fault.whichPeriod");
        }
      }
    }
  }

  private void checkLanes() {
    anywhere(Input.TRUCK_COST, cost -> cost.signum() > 0)
        .filter(lane -> parts.column(Input.TRUCK_SIZE).get(lane) == null)
        .forEach(lane -> draft.fault(Input.TRUCK_COST, lane, "fault.truckWithoutSize"));
    if (!parts.slicesOf(Input.MINIMUM).isEmpty() || !parts.slicesOf(Input.CAPACITY).isEmpty()) {
      anywhere(Input.MINIMUM, least -> least.signum() > 0)
          .filter(parts::isOpen)
          .forEach(this::checkBoundsByPeriod);
    }
    BigDecimal horizon = BigDecimal.valueOf(Math.max(1, periods));
    warn(
        "warning.neverArrives",
        Input.TRANSIT,
        given(Input.TRANSIT, transit -> transit.compareTo(horizon) >= 0).filter(parts::isOpen));
  }

  /** The numbers for all periods are compared with those of a plain flow. */
  private void checkBoundsByPeriod(int lane) {
    for (int period = 0; period < periods; period++) {
      Slice slice = new Slice(Slice.ANY, period);
      BigDecimal least = parts.number(Input.MINIMUM, lane, slice);
      BigDecimal most = parts.number(Input.CAPACITY, lane, slice);
      if (least != null && most != null && least.compareTo(most) > 0) {
        String name = parts.periods.names().get(period);
        draft.fault(Input.MINIMUM, lane, "fault.minimumAboveInPeriod", least, most, name);
        return;
      }
    }
  }

  private void checkSites() {
    NumberColumn sites = parts.column(Input.SITE_COST);
    BigDecimal most = parts.column(Input.MOST_OPEN).get(0);
    Supplier<IntStream> kept = () -> given(Input.MUST_OPEN, yes -> yes.signum() > 0);
    long keptSites = kept.get().filter(place -> sites.get(place) != null).count();
    if (most != null && most.compareTo(BigDecimal.valueOf(keptSites)) < 0) {
      draft.fault(Input.MOST_OPEN, 0, "fault.tooManyKept", most, keptSites);
    }
    BigDecimal least = parts.column(Input.LEAST_OPEN).getOrZero(0);
    BigDecimal possible = BigDecimal.valueOf(sites.indices().count());
    possible = most == null ? possible : possible.min(most);
    if (least.compareTo(possible) > 0) {
      draft.fault(Input.LEAST_OPEN, 0, "fault.tooFewSites", least, possible);
    }
    if (most != null && sites.isEmpty()) {
      warnings.add(Message.of("warning.noSites", draft.placeOf(Input.MOST_OPEN, 0)));
    }
    warn("warning.notASite", Input.MUST_OPEN, kept.get().filter(place -> sites.get(place) == null));
    Set<Integer> stocking =
        anywhere(Input.HOLDING_COST, cost -> true).boxed().collect(Collectors.toSet());
    warn(
        "warning.keepsNoStock",
        Input.STORAGE_LIMIT,
        anywhere(Input.STORAGE_LIMIT, room -> room.signum() > 0)
            .filter(place -> !stocking.contains(place)));
  }

  private void checkGroup(int group) {
    requireOrder(Input.GROUP_MINIMUM, Input.GROUP_CAPACITY, group);
    requireOrder(Input.CARRIER_LEAST_SHARE, Input.CARRIER_GREATEST_SHARE, group);
    for (Input share : List.of(Input.CARRIER_LEAST_SHARE, Input.CARRIER_GREATEST_SHARE)) {
      if (parts.column(share).get(group) != null && parts.groups.get(group).carrier() == null) {
        draft.fault(share, group, "fault.shareWithoutCarrier");
      }
    }
  }

  private void requireOrder(Input low, Input high, int index) {
    BigDecimal least = parts.column(low).getOrZero(index);
    BigDecimal most = parts.column(high).get(index);
    if (most != null && least.compareTo(most) > 0) {
      draft.fault(low, index, "fault.leastAboveMost", least, most, draft.placeOf(high, index));
    }
  }

  /** No whole quantities add up to an amount that has a fraction, as a scenario may make one. */
  private void settleWhole() {
    if (parts.column(Input.WHOLE).getOrZero(0).signum() == 0) {
      return;
    }
    for (Input amounts : List.of(Input.DEMAND, Input.OPENING_STOCK)) {
      OptionalInt first = anywhere(amounts, GeneralChecks::isFraction).findFirst();
      if (first.isPresent()) {
        warnings.add(Message.of("warning.notWhole", draft.placeOf(amounts, first.getAsInt())));
        parts.columns.remove(Input.WHOLE);
        return;
      }
    }
  }

  /** The fault's message takes the figure. */
  private void refuse(Input input, Predicate<BigDecimal> wrong, String key) {
    parts
        .columnsOf(input)
        .forEach(
            column ->
                column
                    .indices()
                    .filter(index -> wrong.test(column.getOrZero(index)))
                    .forEach(index -> draft.fault(input, index, key, column.getOrZero(index))));
  }

  private void warn(String key, Input input, IntStream indices) {
    Tally tally = new Tally(key);
    indices.forEach(index -> tally.add(() -> draft.placeOf(input, index)));
    tally.warning().ifPresent(warnings::add);
  }

  /** Returns the indices whose number for all products and periods passes a test. */
  private IntStream given(Input input, Predicate<BigDecimal> test) {
    return passing(parts.column(input), test);
  }

  private IntStream anywhere(Input input, Predicate<BigDecimal> test) {
    return parts.columnsOf(input).flatMapToInt(column -> passing(column, test)).distinct().sorted();
  }

  private static IntStream passing(NumberColumn column, Predicate<BigDecimal> test) {
    return column.indices().filter(index -> test.test(column.getOrZero(index)));
  }

  private static boolean isFraction(BigDecimal figure) {
    return figure.stripTrailingZeros().scale() > 0;
  }
}
