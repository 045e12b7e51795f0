package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps in the rate of each lane, from the bound thresholds and the rates that go with them in
 * order.
 */
final class PriceSteps {

  /** A rate, or a share off the lane's own, from a load on. */
  record Step(BigDecimal from, BigDecimal rate, boolean isDiscount, Input input, Range cell) {}

  private record Raw(@Nullable BigDecimal quantity, @Nullable BigDecimal upTo, Step step) {}

  /** The most that a lane's steps cover, where the last one ends. */
  final Map<Integer, BigDecimal> ends = new HashMap<>();

  private final Map<Integer, List<Step>> steps = new HashMap<>();

  PriceSteps(Assembly.Plan plan, LaneIndex lanes, BoundCells cells) {
    List<Binding> thresholds = plan.of(Input.BREAK_QUANTITY);
    List<Binding> rates =
        Stream.concat(
                plan.of(Input.ALL_UNITS_COST).stream(), plan.of(Input.INCREMENTAL_COST).stream())
            .toList();
    if (thresholds.size() != rates.size()) {
      cells.faults.add(
          Message.of(
              "fault.unpairedBreaks",
              Doubts.name((thresholds.isEmpty() ? rates : thresholds).get(0).column())));
      return;
    }
    Field upTo = plan.breaks().upTo;
    Map<Integer, List<Raw>> raw = new TreeMap<>();
    for (int k = 0; k < rates.size(); k++) {
      Binding threshold = thresholds.get(k);
      Binding rate = rates.get(k);
      Map<Integer, Integer> entries = new HashMap<>();
      lanes.forEach(threshold, (entry, lane) -> entries.put(lane, entry));
      lanes.forEach(
          rate,
          (entry, lane) -> {
            Function<Range, Message> where = cell -> lanes.describe(lane, cell);
            Integer at =
                threshold.field().table() == rate.field().table()
                    ? Integer.valueOf(entry)
                    : entries.get(lane);
            BigDecimal quantity = at == null ? null : cells.read(threshold, at, where);
            BigDecimal value = cells.read(rate, entry, where);
            boolean discount = rate.field().measure() == Measure.SHARE;
            if (value != null && (quantity != null || plan.breaks().isOnRows())) {
              raw.computeIfAbsent(lane, unused -> new ArrayList<>())
                  .add(
                      new Raw(
                          quantity,
                          upTo == null || upTo.column().content(entry) != Content.NUMBER
                              ? null
                              : cells.scaled(
                                  threshold, entry, NumberText.ofCell(upTo.column().value(entry))),
                          new Step(
                              BigDecimal.ZERO,
                              value,
                              discount,
                              rate.input(),
                              rate.column().cell(entry))));
            } else if (value != null && !rate.field().isFigure() && value.signum() != 0) {
              cells.faults.add(
                  Message.of("fault.noThreshold", where.apply(rate.column().cell(entry))));
            }
          });
    }
    raw.forEach((lane, own) -> steps.put(lane, inOrder(lane, own, plan.breaks().threshold)));
  }

  List<Step> of(int lane) {
    return steps.getOrDefault(lane, List.of());
  }

  private List<Step> inOrder(int lane, List<Raw> raw, BreakRoles.Threshold kind) {
    Comparator<BigDecimal> blanks =
        kind == BreakRoles.Threshold.FROM
            ? Comparator.nullsFirst(Comparator.naturalOrder())
            : Comparator.nullsLast(Comparator.naturalOrder());
    List<Step> ordered = new ArrayList<>();
    BigDecimal end = BigDecimal.ZERO;
    for (Raw one :
        kind == BreakRoles.Threshold.WIDTH
            ? raw
            : raw.stream().sorted(Comparator.comparing(Raw::quantity, blanks)).toList()) {
      BigDecimal start = Objects.requireNonNullElse(one.quantity, BigDecimal.ZERO);
      // "1 to 100" and "101 to 200": the further units start after the hundredth.
      boolean followsOn =
          kind != BreakRoles.Threshold.FROM
              || (one.step.input == Input.INCREMENTAL_COST && end != null && end.signum() > 0);
      start =
          followsOn
              ? Objects.requireNonNullElse(end, start)
              : start.compareTo(BigDecimal.ONE) <= 0 ? BigDecimal.ZERO : start;
      ordered.add(
          new Step(start, one.step.rate, one.step.isDiscount, one.step.input, one.step.cell));
      end =
          kind == BreakRoles.Threshold.FROM
              ? one.upTo
              : one.quantity == null || kind == BreakRoles.Threshold.UP_TO
                  ? one.quantity
                  : start.add(one.quantity);
    }
    if (end != null && end.signum() > 0) {
      ends.put(lane, end);
    }
    return ordered;
  }
}
