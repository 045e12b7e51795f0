package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.LocalRange;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Position;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the lanes of a draft the numbers of the bound columns. */
final class LaneNumbers {

  private final Assembly.Plan plan;
  private final LaneIndex lanes;
  private final BoundCells cells;
  private final EntryValues values;
  private final LaneCosts costs;
  private final ChainDraft draft;
  private final GroupLimits groups;
  private final BitSet shut;
  private final Map<Input, SlicedNumbers> sums = new EnumMap<>(Input.class);
  private final Tally empty = new Tally("warning.emptyCosts");
  private final Tally marked = new Tally("warning.markedCapacities");

  LaneNumbers(
      Assembly.Plan plan,
      LaneIndex lanes,
      BoundCells cells,
      EntryValues values,
      LaneCosts costs,
      ChainDraft draft,
      GroupLimits groups,
      BitSet shut) {
    this.plan = plan;
    this.lanes = lanes;
    this.cells = cells;
    this.values = values;
    this.costs = costs;
    this.draft = draft;
    this.groups = groups;
    this.shut = shut;
  }

  /** {@code positions} has one for each place if the costs follow from them, and else none. */
  void fill(List<Position> positions, Doubts doubts) {
    List<Binding> bindings =
        plan.bindings().stream()
            .filter(
                binding ->
                    binding.input().per() == Input.Per.ROUTE
                        && binding.input().measure() != Measure.DATE
                        && binding.input() != Input.PLAN
                        && binding.input() != Input.CURRENT)
            .toList();
    boolean inParts =
        !shut.isEmpty()
            || !positions.isEmpty()
            || plan.bindings().stream()
                .anyMatch(binding -> binding.input().per() == Input.Per.BREAK)
            || bindings.stream().anyMatch(binding -> LaneCosts.isAPart(binding.input()));
    bindings.forEach(
        binding ->
            read(
                binding,
                LaneCosts.isAPart(binding.input()) || (inParts && binding.input() == Input.COST)));
    Stream.of(empty, marked).forEach(tally -> tally.warning().ifPresent(doubts.warnings::add));
    if (inParts) {
      costs.fill(draft, shut, positions);
    }
  }

  private void read(Binding binding, boolean isAPart) {
    Input input = binding.input();
    Column column = binding.column();
    View sheet = column.cells();
    boolean onSeveralRows = plan.isSliced() || plan.breaks().isOnRows();
    boolean asItStands =
        !isAPart
            && !cells.isScaled(binding)
            && !onSeveralRows
            && !input.isBeyondPlainFlow()
            && (input.isMoney() || shut.isEmpty());
    boolean twoWay = plan.has(Input.REVERSE_COST);
    IntFunction<@Nullable Slice> sliceOf = plan.slices().of(binding);
    SlicedNumbers seen = new SlicedNumbers();
    lanes.forEach(
        binding,
        (entry, lane) -> {
          int row = column.row(entry);
          int at = column.column(entry);
          if (asItStands && sheet.kind(row, at) == Kind.NUMBER) {
            draft.set(input, lane, sheet.number(row, at));
            return;
          }
          Slice slice = sliceOf.apply(entry);
          BigDecimal value =
              slice == null ? null : cells.read(binding, entry, cell -> lanes.describe(lane, cell));
          if (slice != null && value != null) {
            Slice own = input.isRouteLimit() ? slice : Slices.narrowed(slice, input);
            BigDecimal earlier = onSeveralRows ? seen.own(lane, own) : null;
            if (earlier == null) {
              if (onSeveralRows) {
                seen.put(lane, own, value);
              }
              values.hand(
                  binding,
                  own,
                  value,
                  (part, number) -> put(binding, entry, lane, part, number, isAPart));
            } else if (earlier.compareTo(value) != 0
                && !(input == Input.COST && plan.breaks().isOnRows())) {
              cells.faults.add(
                  Message.of(
                      "fault.differsByRow",
                      lanes.describe(lane, column.cell(entry)),
                      earlier,
                      input.title()));
            }
          } else if (slice != null
              && input == Input.COST
              && !twoWay
              && !column.table().isRanking()
              && BoundCells.isBlank(column, entry)) {
            empty.add(() -> new LocalRange(column.cell(entry)));
          } else if (input == Input.CAPACITY
              && lanes.hasCost(lane)
              && BoundCells.markerAt(column, entry).equals(Optional.of(Marker.NOTHING))) {
            marked.add(() -> new LocalRange(column.cell(entry)));
          }
        });
  }

  private void put(
      Binding binding, int entry, int lane, Slice slice, BigDecimal value, boolean isAPart) {
    Input input = binding.input();
    if (isAPart) {
      costs.add(binding, lane, slice, value);
    } else if (input == Input.MINIMUM && (shut.get(lanes.from(lane)) || shut.get(lanes.to(lane)))) {
      return;
    } else if (input.isRouteLimit()
        && (slice.product() != Slice.ANY || !plan.sizes().countsAsLoad(input))) {
      // The two-sided bounds of a lane are on its whole load.
      String carrier = lanes.carrier(lane);
      for (int period :
          slice.period() == Slice.ANY ? plan.slices().all(Axis.PERIOD) : List.of(slice.period())) {
        groups.add(
            new ShipmentGroup(
                lanes.from(lane),
                lanes.to(lane),
                carrier.isEmpty() ? null : carrier,
                new Slice(slice.product(), period)),
            input == Input.CAPACITY ? Input.GROUP_CAPACITY : Input.GROUP_MINIMUM,
            value,
            binding.column().cell(entry));
      }
    } else if (input == Input.FIXED_COST) {
      SlicedNumbers fees = sums.computeIfAbsent(input, unused -> new SlicedNumbers());
      fees.add(lane, slice, value);
      draft.set(input, lane, slice, requireNonNull(fees.own(lane, slice)));
    } else {
      draft.set(input, lane, Slices.narrowed(slice, input), value);
    }
  }
}
