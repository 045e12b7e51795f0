package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Formats;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Position;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the supply chain from the bound columns, whether they were found or picked. */
final class Assembly {
  /**
   * Everything that reading has settled.
   *
   * @param onceEach whether no route carries more than one, as on a roster
   * @param mayAsk false if the planner's ranges are the whole model
   */
  record Plan(
      TableGroup group,
      List<Binding> bindings,
      boolean passesThrough,
      Settings settings,
      RowFilter filter,
      Map<DataTable, Column> carriers,
      boolean onceEach,
      boolean inMiles,
      boolean mayAsk,
      Slices slices,
      ProductSizes sizes,
      Trucks trucks,
      BreakRoles breaks) {

    List<Binding> of(Input input) {
      return bindings.stream().filter(binding -> binding.input() == input).toList();
    }

    boolean isSliced() {
      return slices.has(Axis.PRODUCT) || slices.has(Axis.PERIOD);
    }

    boolean isGeneral() {
      return isSliced()
          || bindings.stream().anyMatch(binding -> binding.input().isBeyondPlainFlow());
    }

    boolean has(Input input) {
      return bindings.stream().anyMatch(binding -> binding.input() == input);
    }

    Binding first(Input input) {
      return of(input).get(0);
    }

    PlaceIndex.Tier tierOf(Routes routes, boolean start) {
      Column end = start ? routes.from() : routes.to();
      return group.tiers.getOrDefault(
          end,
          passesThrough
              ? PlaceIndex.Tier.MIDDLE
              : start ? PlaceIndex.Tier.START : PlaceIndex.Tier.END);
    }
  }

  final Provenance provenance;

  private final Book book;
  private final Plan plan;
  private final Doubts doubts;
  private final BoundCells cells;
  private final PlaceIndex places;
  private final LaneIndex lanes;
  private final PlaceNumbers numbers;
  private final List<Binding> costs;
  private final BitSet sends = new BitSet();
  private final BitSet receives = new BitSet();
  private final BitSet routed = new BitSet();

  private final EntryValues values;
  private final LaneCosts laneCosts;
  private final ChainDraft draft;
  private final GroupLimits groups;
  private final PlaceRows rows;

  Assembly(Book book, Plan plan, BoundCells cells, Doubts doubts) {
    this.book = book;
    this.plan = plan;
    this.doubts = doubts;
    this.cells = cells;
    values = new EntryValues(plan, cells);
    places = new PlaceIndex(plan.group);
    lanes = new LaneIndex(plan, places, cells.faults);
    provenance = new Provenance(book, plan, places, lanes, cells);
    numbers = new PlaceNumbers(plan, places, cells, values, doubts);
    laneCosts = new LaneCosts(plan, lanes, cells, numbers, doubts);
    draft = new ChainDraft(plan.settings, cells.faults, this::addressOf);
    groups = new GroupLimits(draft);
    rows = new PlaceRows(plan, places, numbers, draft, groups);
    costs =
        plan.bindings.stream()
            .filter(
                binding ->
                    binding.input() == Input.COST
                        || (binding.input() == Input.DISTANCE && !plan.has(Input.COST)))
            .toList();
  }

  /** Refuses with every fault at once. */
  SupplyChain build(Map<Input, Range> ranges) {
    layOut();
    readPlaces();
    BitSet shut = new BitSet();
    IntStream.range(0, plan.filter.shutPlaces.isEmpty() ? 0 : places.size())
        .filter(
            place -> plan.filter.shutPlaces.contains(plan.group.places.of(places.names.get(place))))
        .forEach(shut::set);
    shut.stream().forEach(numbers::shut);

    rows.fill();
    if (lanes.isFull() && !plan.isSliced()) {
      draft.allLanes();
    } else {
      IntStream.range(0, lanes.count())
          .forEach(lane -> draft.lane(lanes.from(lane), lanes.to(lane), lanes.carrier(lane)));
    }
    List<Position> positions = costs.isEmpty() ? Coordinates.of(plan, places, cells) : List.of();
    new LaneNumbers(plan, lanes, cells, values, laneCosts, draft, groups, shut)
        .fill(positions, doubts);
    if (plan.isGeneral()) {
      fillGeneral();
    }
    IntStream.range(0, plan.onceEach ? lanes.count() : 0)
        .forEach(lane -> draft.set(Input.CAPACITY, lane, 1.0));
    return draft.finish(
        doubts.warnings.stream().distinct().toList(),
        look(ranges, positions),
        provenance.origin(ranges));
  }

  /** Sets what only a general chain has: sizes, the carriers' limits, and its single figures. */
  private void fillGeneral() {
    plan.sizes
        .ofLoads()
        .map(values::of)
        .ifPresent(
            sizes ->
                IntStream.range(0, sizes.size())
                    .forEach(
                        product ->
                            draft.set(
                                Input.SIZE, product, sizes.get(product).applyTo(BigDecimal.ONE))));
    Set<String> carriers =
        IntStream.range(0, lanes.count()).mapToObj(lanes::carrier).collect(Collectors.toSet());
    boolean converted =
        plan.bindings.stream()
            .anyMatch(binding -> PlaceNumbers.isAmount(binding.input()) && cells.isScaled(binding));
    draft.set(Input.WHOLE, 0, !plan.has(Input.LOSS) && numbers.areWhole() && !converted ? 1 : 0);
    for (Binding binding : plan.bindings) {
      if (binding.input().per() == Input.Per.GROUP) {
        groups.addCarriers(binding, plan.slices, cells, carriers, doubts);
      } else if (binding.input().per() == Input.Per.WHOLE && binding.input().isBeyondPlainFlow()) {
        Optional.ofNullable(cells.read(binding, 0, cell -> Message.of("name.cells", cell)))
            .ifPresent(value -> draft.set(binding.input(), 0, value));
      }
    }
  }

  /**
   * Places keep the order of the matrix, else that of the lists of amounts, else that of the links.
   */
  private void layOut() {
    boolean full =
        costs.isEmpty()
            || (!plan.passesThrough
                && costs.size() == 1
                && !plan.isSliced()
                && costs.get(0).field().table().isMatrix()
                && routesOf(costs.get(0)).ends().stream().allMatch(this::hasAPlaceOnEachLine));
    if (full && !costs.isEmpty()) {
      places.addEach(routesOf(costs.get(0)).from(), PlaceIndex.Tier.START);
      places.addEach(routesOf(costs.get(0)).to(), PlaceIndex.Tier.END);
      routed.set(0, places.size());
    }
    if (!plan.passesThrough) {
      addListedPlaces();
    }
    if (full) {
      lanes.joinAll();
      IntStream.range(0, places.size())
          .forEach(
              place ->
                  (places.tiers.get(place) == PlaceIndex.Tier.START ? sends : receives).set(place));
      return;
    }
    costs.forEach(lanes::addFrom);
    for (int lane = 0; lane < lanes.count(); lane++) {
      sends.set(lanes.from(lane));
      receives.set(lanes.to(lane));
    }
    routed.or(sends);
    routed.or(receives);
    plan.of(Input.REVERSE_COST)
        .forEach(
            binding ->
                lanes.forEach(
                    binding,
                    (entry, lane) -> {
                      if (binding.column().content(entry) == Content.NUMBER) {
                        sends.set(lanes.to(lane));
                        receives.set(lanes.from(lane));
                      }
                    }));
    if (plan.passesThrough) {
      addListedPlaces();
    } else if (!plan.has(Input.CAPACITY) || !plan.mayAsk) {
      lanes.refuseRepeats();
    }
  }

  private boolean hasAPlaceOnEachLine(Column edge) {
    return edge.isUnique()
        || plan.bindings.stream().noneMatch(binding -> PlaceNumbers.isAmount(binding.input()))
        || plan.bindings.stream()
            .map(binding -> binding.field().place())
            .filter(Objects::nonNull)
            .anyMatch(key -> plan.group.alignedWith.getOrDefault(key, key) == edge);
  }

  /** A list for both sides names a place for this one only where it gives it an amount. */
  private void addListedPlaces() {
    for (Binding binding : plan.bindings) {
      Column key = binding.field().place();
      Input input = binding.input();
      if (key == null || !PlaceNumbers.isAmount(input)) {
        continue;
      }
      Column column = binding.column();
      int[] known = places.find(key, PlaceNumbers.tiersOf(input));
      List<String> names = PlaceIndex.labelsOf(key);
      Set<String> opposite = new HashSet<>();
      Set<String> own = new HashSet<>();
      for (Routes leg : plan.passesThrough ? List.<Routes>of() : plan.group.legs) {
        opposite.addAll(plan.group.places.of(input == Input.SUPPLY ? leg.to() : leg.from()));
        own.addAll(plan.group.places.of(input == Input.SUPPLY ? leg.from() : leg.to()));
      }
      PlaceIndex.Tier tier =
          plan.passesThrough ? PlaceIndex.Tier.MIDDLE : PlaceNumbers.tiersOf(input).get(0);
      IntPredicate counts = plan.filter.keeps(column);
      for (int entry = 0; entry < column.size(); entry++) {
        String name = names.get(entry);
        String place = known[entry] == PlaceIndex.NONE ? plan.group.places.of(name) : "";
        boolean given =
            column.value(entry) != 0
                || (column.content(entry) == Content.WORD && costs.isEmpty())
                || BoundCells.markerAt(column, entry).equals(Optional.of(Marker.ENDLESS));
        if (known[entry] == PlaceIndex.NONE && given && name.isEmpty() && counts.test(entry)) {
          cells.faults.add(Message.of("routes.noName", column.cell(entry)));
        } else if (!place.isEmpty()
            && (own.contains(place)
                || (given && counts.test(entry) && !opposite.contains(place)))) {
          places.add(name, tier);
        }
      }
    }
  }

  private void readPlaces() {
    IntFunction<Side> sideOf =
        place ->
            plan.passesThrough
                ? sends.get(place) == receives.get(place)
                    ? Side.HUB
                    : sends.get(place) ? Side.SOURCE : Side.DESTINATION
                : places.tiers.get(place) == PlaceIndex.Tier.START ? Side.SOURCE : Side.DESTINATION;
    LooseEnds looseEnds = new LooseEnds(plan, places, numbers, doubts, cells.faults);
    for (Binding binding : plan.bindings) {
      Input input = binding.input();
      if (PlaceNumbers.takes(input)) {
        // An amount for a place on no route counts on the side that its column is for.
        Side own = input.per() == Input.Per.SOURCE ? Side.SOURCE : Side.DESTINATION;
        numbers.read(
            binding,
            place ->
                plan.passesThrough && !routed.get(place) && input.per() != Input.Per.NODE
                    ? own
                    : sideOf.apply(place),
            this::needsAnAmount);
        if (input.per() == Input.Per.NODE && input != Input.BALANCE && !input.isBeyondPlainFlow()) {
          looseEnds.checkHubs(binding, sends, receives);
        }
      }
    }
    if (plan.has(Input.BALANCE)) {
      Balances.split(plan.first(Input.BALANCE), numbers, places, sends, receives, doubts);
    }
    numbers.settle();
    completeSites(sideOf);
    List<Input> lacking =
        plan.has(Input.BALANCE)
                || plan.has(Input.GREATEST_SHARE)
                || (plan.isGeneral() && plan.has(Input.DEMAND) && !plan.has(Input.SUPPLY))
            ? List.of()
            : Stream.of(Input.SUPPLY, Input.DEMAND).filter(input -> !plan.has(input)).toList();
    for (int place = 0; place < places.size(); place++) {
      Input amount = sideOf.apply(place) == Side.SOURCE ? Input.SUPPLY : Input.DEMAND;
      if (lacking.contains(amount)) {
        numbers.put(amount, place, BigDecimal.ONE);
      }
    }
    if (lacking.size() == 2) {
      doubts.warnings.add(Message.of("warning.assignment"));
    } else if (lacking.isEmpty() && !costs.isEmpty()) {
      looseEnds.check(routed, sends, receives, costs.get(0));
    }
  }

  /**
   * Where only so many may be open, each candidate is a site, if a free one. Sites with no supply
   * at all have no limit.
   */
  private void completeSites(IntFunction<Side> sideOf) {
    boolean hubs =
        IntStream.range(0, places.size()).anyMatch(place -> sideOf.apply(place) == Side.HUB);
    boolean endless =
        plan.isGeneral()
            && plan.has(Input.DEMAND)
            && Stream.of(Input.SUPPLY, Input.BALANCE, Input.GREATEST_SHARE, Input.OPENING_STOCK)
                .noneMatch(plan::has);
    for (int place = 0; place < places.size(); place++) {
      boolean candidate =
          (plan.has(Input.MOST_OPEN) && sideOf.apply(place) == (hubs ? Side.HUB : Side.SOURCE))
              || numbers.getOrZero(Input.MUST_OPEN, place).signum() > 0;
      if (candidate
          && numbers.get(Input.SITE_COST, place) == null
          && (!plan.has(Input.SITE_COST)
              || plan.of(Input.SITE_COST).stream()
                  .anyMatch(cost -> cost.sides().contains(hubs ? Side.HUB : Side.SOURCE)))) {
        numbers.put(Input.SITE_COST, place, BigDecimal.ZERO);
      }
      if (endless && sideOf.apply(place) == Side.SOURCE) {
        numbers.unlimited.set(place);
        numbers.listed.set(place);
      }
    }
    if (endless) {
      doubts.warnings.add(Message.of("warning.endlessSites"));
    }
  }

  /** In a matrix, a line with neither costs nor an amount is only a subheading. */
  private boolean needsAnAmount(int place) {
    if (plan.passesThrough || !routed.get(place) || !lanes.isFull()) {
      return !plan.passesThrough && routed.get(place);
    }
    Column body = costs.get(0).column();
    Column edge = sends.get(place) ? routesOf(costs.get(0)).from() : routesOf(costs.get(0)).to();
    int line = sends.get(place) ? place : place - routesOf(costs.get(0)).from().size();
    int width = body.table().edges().get(1).size();
    return (edge.table().view().transposed()
            ? IntStream.iterate(line, entry -> entry < body.size(), entry -> entry + width)
            : IntStream.range(line * width, (line + 1) * width))
        .anyMatch(entry -> body.content(entry) != Content.BLANK);
  }

  private Object addressOf(Input input, int index) {
    Range cell =
        switch (input.per()) {
          case ROUTE ->
              provenance
                  .cellsByLane(input)
                  .getOrDefault(index, plan.bindings.get(0).column().range());
          case SOURCE, DESTINATION, NODE -> rows.addressOf(input, index);
          case BREAK -> laneCosts.breakCells.get(index);
          case GROUP -> groups.addressOf(input, index);
          case PRODUCT, WHOLE -> plan.has(input) ? plan.first(input).column().range() : null;
        };
    return Objects.requireNonNullElse(cell, input.title());
  }

  private Look look(Map<Input, Range> ranges, List<Position> positions) {
    Function<Stream<Input>, String> format =
        inputs ->
            inputs
                .filter(ranges::containsKey)
                .findFirst()
                .map(input -> Formats.commonest(book, requireNonNull(ranges.get(input))))
                .orElse(Sheet.GENERAL);
    boolean inColumns =
        !costs.isEmpty()
            && costs.get(0).field().table().isMatrix()
            && routesOf(costs.get(0)).from().table().view().transposed();
    boolean converted =
        plan.bindings.stream()
            .anyMatch(binding -> Choices.CORE.contains(binding.input()) && cells.isScaled(binding));
    return new Look(
        inColumns ? Orientation.COLUMNS : Orientation.ROWS,
        converted ? Sheet.GENERAL : format.apply(Stream.of(Input.COST)),
        converted ? Sheet.GENERAL : format.apply(Stream.of(Input.BALANCE, Input.SUPPLY)),
        positions);
  }

  private static Routes routesOf(Binding binding) {
    return requireNonNull(binding.field().routes());
  }
}
