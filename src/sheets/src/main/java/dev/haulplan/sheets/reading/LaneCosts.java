package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Position;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works each lane's cost out from its parts: distance, rate, surcharges, trucks and steps. */
final class LaneCosts {

  private static final double KILOMETRES_IN_A_MILE = 1.609344;
  private static final int DISTANCE_DECIMALS = 3;
  private static final MathContext DIGITS = new MathContext(30);

  /** The cell of each price break. */
  final List<Range> breakCells = new ArrayList<>();

  private final Assembly.Plan plan;
  private final LaneIndex lanes;
  private final BoundCells cells;
  private final PlaceNumbers places;
  private final Doubts doubts;
  private final Map<Input, SlicedNumbers> parts = new EnumMap<>(Input.class);
  private final BitSet byTruck = new BitSet();

  LaneCosts(
      Assembly.Plan plan, LaneIndex lanes, BoundCells cells, PlaceNumbers places, Doubts doubts) {
    this.plan = plan;
    this.lanes = lanes;
    this.cells = cells;
    this.places = places;
    this.doubts = doubts;
  }

  /** Whether an input only goes into the costs, or makes sense only beside them. */
  static boolean isAPart(Input input) {
    return input.isWorkedIn() || input == Input.TRUCK_COST || input == Input.TRUCK_SIZE;
  }

  void add(Binding binding, int lane, Slice slice, BigDecimal value) {
    boolean ofATruck = plan.trucks().arePricedBy(binding);
    Input input =
        ofATruck && binding.input() == Input.SURCHARGE ? Input.TRUCK_COST : binding.input();
    SlicedNumbers numbers = parts.computeIfAbsent(input, unused -> new SlicedNumbers());
    byTruck.set(lane, byTruck.get(lane) || (ofATruck && input != Input.TRUCK_COST));
    if (input.adjusts().isPresent() || input == Input.TRUCK_COST) {
      numbers.add(lane, slice, value);
    } else {
      numbers.put(lane, slice, value);
    }
  }

  /** {@code positions} has one for each place if the costs follow from them, and else none. */
  void fill(ChainDraft draft, BitSet shut, List<Position> positions) {
    BigDecimal detour = detour();
    PriceSteps steps = new PriceSteps(plan, lanes, cells);
    List<Slice> slices = slices();
    boolean rated = plan.has(Input.DISTANCE_RATE);
    boolean priced = plan.has(Input.COST) && !rated;
    int slow = 0;
    for (int lane = 0; lane < lanes.count(); lane++) {
      BigDecimal distance =
          positions.isEmpty()
              ? part(Input.DISTANCE, lane, Slice.ALL)
              : between(positions.get(lanes.from(lane)), positions.get(lanes.to(lane)), detour);
      distance = positions.isEmpty() && distance != null ? distance.multiply(detour) : distance;
      // With a rate, what stands in for the costs is the distance.
      distance = distance == null && rated ? part(Input.COST, lane, Slice.ALL) : distance;
      boolean tooSlow =
          exceeds(
              part(Input.TRANSIT_TIME, lane, Slice.ALL),
              places.get(Input.LONGEST_WAIT, lanes.to(lane)));
      boolean open =
          !tooSlow
              && !exceeds(distance, part(Input.LONGEST_DISTANCE, lane, Slice.ALL))
              && !shut.get(lanes.from(lane))
              && !shut.get(lanes.to(lane));
      boolean hasCost = false;
      for (Slice slice : slices) {
        BigDecimal rate = rated ? part(Input.DISTANCE_RATE, lane, slice) : BigDecimal.ONE;
        BigDecimal base =
            priced
                ? part(Input.COST, lane, slice)
                : distance == null || rate == null ? null : distance.multiply(rate);
        hasCost |= base != null;
        if (open && ChainDraft.isRoute(base)) {
          set(draft, lane, slice, requireNonNull(base), steps);
        }
      }
      if (rated && !hasCost && distance != null) {
        cells.faults.add(
            Message.of(
                "fault.noRate",
                lanes.describe(lane, plan.first(Input.DISTANCE_RATE).column().range())));
      }
      slow += tooSlow && hasCost ? 1 : 0;
    }
    if (slow > 0) {
      doubts.warnings.add(
          Message.of(
              "warning.tooSlow", slow, Doubts.name(plan.first(Input.LONGEST_WAIT).column())));
    }
    if (!positions.isEmpty() && lanes.count() > 0) {
      explainDistances(detour);
    }
  }

  private void set(ChainDraft draft, int lane, Slice slice, BigDecimal base, PriceSteps steps) {
    BigDecimal perTruck = part(Input.TRUCK_COST, lane, slice);
    if (byTruck.get(lane)) {
      perTruck =
          withShare(base, lane, slice).add(Objects.requireNonNullElse(perTruck, BigDecimal.ZERO));
    }
    if (perTruck != null) {
      if (slice.product() != Slice.ANY
          && parts
                  .getOrDefault(
                      byTruck.get(lane) ? Input.COST : Input.TRUCK_COST, new SlicedNumbers())
                  .own(lane, slice)
              != null) {
        cells.faults.add(
            Message.of("fault.truckByProduct", lanes.describe(lane, lanes.cellOf(lane))));
      }
      draft.set(Input.TRUCK_COST, lane, Slices.narrowed(slice, Input.TRUCK_COST), perTruck);
      Optional.ofNullable(part(Input.TRUCK_SIZE, lane, Slice.ALL))
          .ifPresent(size -> draft.set(Input.TRUCK_SIZE, lane, size));
    }
    BigDecimal cost = byTruck.get(lane) ? BigDecimal.ZERO : base;
    for (PriceSteps.Step step : steps.of(lane)) {
      BigDecimal rate = step.isDiscount() ? base.subtract(base.multiply(step.rate())) : step.rate();
      if (step.from().signum() == 0) {
        cost = rate;
      } else if (slice.equals(Slice.ALL)) {
        int index = draft.priceBreak(lane);
        breakCells.add(step.cell());
        draft.set(Input.BREAK_QUANTITY, index, step.from());
        draft.set(step.input(), index, allIn(rate, lane, slice));
      } else {
        cells.faults.add(Message.of("fault.breakByProduct", lanes.describe(lane, step.cell())));
      }
    }
    Optional.ofNullable(steps.ends.get(lane))
        .filter(unused -> !plan.has(Input.CAPACITY))
        .ifPresent(end -> draft.set(Input.CAPACITY, lane, end));
    draft.set(Input.COST, lane, slice, allIn(cost, lane, slice));
  }

  private BigDecimal withShare(BigDecimal rate, int lane, Slice slice) {
    return rate.add(rate.multiply(partOrZero(Input.SURCHARGE_SHARE, lane, slice)));
  }

  private BigDecimal allIn(BigDecimal rate, int lane, Slice slice) {
    BigDecimal extra =
        withShare(rate, lane, slice).subtract(rate).add(partOrZero(Input.SURCHARGE, lane, slice));
    return (plan.settings().sense() == Sense.MAXIMIZE ? rate.subtract(extra) : rate.add(extra))
        .round(DIGITS);
  }

  /** Returns each pair of a product and a period that some part tells apart. */
  private List<Slice> slices() {
    List<Slice> own =
        Stream.concat(
                Stream.of(Slice.ALL),
                parts.values().stream().flatMap(numbers -> numbers.slices().stream()))
            .toList();
    return own.stream()
        .map(Slice::product)
        .distinct()
        .flatMap(
            product ->
                own.stream()
                    .map(Slice::period)
                    .distinct()
                    .map(period -> new Slice(product, period)))
        .toList();
  }

  private void explainDistances(BigDecimal detour) {
    Message unit = Message.of(plan.inMiles() ? "distance.miles" : "distance.kilometres");
    List<Message> said =
        new ArrayList<>(
            List.of(
                Message.of(
                    "distance.assumed",
                    unit,
                    detour,
                    Objects.requireNonNullElse(
                        part(Input.DISTANCE_RATE, 0, Slice.ALL), BigDecimal.ONE))));
    Optional.ofNullable(part(Input.LONGEST_DISTANCE, 0, Slice.ALL))
        .ifPresent(longest -> said.add(Message.of("distance.longest", longest, unit)));
    doubts.warnings.add(0, Message.sentences(said));
  }

  private BigDecimal detour() {
    if (!plan.has(Input.DETOUR)) {
      return BigDecimal.ONE;
    }
    Binding binding = plan.first(Input.DETOUR);
    BigDecimal factor =
        Objects.requireNonNullElse(
            cells.read(binding, 0, cell -> Message.of("name.cells", cell)), BigDecimal.ONE);
    if (factor.compareTo(BigDecimal.ONE) < 0 || factor.compareTo(BigDecimal.TEN) > 0) {
      cells.faults.add(Message.of("fault.detour", binding.column().cell(0), factor));
      return BigDecimal.ONE;
    }
    return factor;
  }

  private BigDecimal between(Position from, Position to, BigDecimal detour) {
    double direct = from.kilometresTo(to) / (plan.inMiles() ? KILOMETRES_IN_A_MILE : 1);
    return BigDecimal.valueOf(
        Math.round(direct * detour.doubleValue() * Math.pow(10, DISTANCE_DECIMALS)),
        DISTANCE_DECIMALS);
  }

  private static boolean exceeds(@Nullable BigDecimal value, @Nullable BigDecimal limit) {
    return value != null && limit != null && value.compareTo(limit) > 0;
  }

  private @Nullable BigDecimal part(Input input, int lane, Slice slice) {
    SlicedNumbers numbers = parts.get(input);
    return numbers == null ? null : numbers.get(lane, slice);
  }

  private BigDecimal partOrZero(Input input, int lane, Slice slice) {
    return Objects.requireNonNullElse(part(input, lane, slice), BigDecimal.ZERO);
  }
}
