package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.LocalRange;
import dev.haulplan.sheets.cells.PlanCell;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Follower;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.model.PlaceGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Load;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells where the numbers of a chain came from, and which cells its plan goes back to. */
final class Provenance {

  private final Map<Input, Map<Integer, Range>> laneCells = new EnumMap<>(Input.class);
  private final Book book;
  private final Assembly.Plan plan;
  private final PlaceIndex places;
  private final LaneIndex lanes;
  private final BoundCells cells;

  Provenance(Book book, Assembly.Plan plan, PlaceIndex places, LaneIndex lanes, BoundCells cells) {
    this.book = book;
    this.plan = plan;
    this.places = places;
    this.lanes = lanes;
    this.cells = cells;
  }

  Map<Integer, Range> cellsByLane(Input input) {
    return laneCells.computeIfAbsent(
        input,
        unused -> {
          Map<Integer, Range> found = new HashMap<>();
          plan.of(input)
              .forEach(
                  binding ->
                      lanes.forEach(
                          binding, (entry, lane) -> found.put(lane, binding.column().cell(entry))));
          return found;
        });
  }

  Origin origin(Map<Input, Range> ranges) {
    List<Binding> shown =
        plan.bindings().stream()
            .filter(binding -> binding.input() != Input.CURRENT)
            .sorted(Comparator.comparing(Binding::input))
            .toList();
    List<Message> parts = new ArrayList<>();
    // The columns of one input for several products or periods count as one range on each sheet.
    Map<List<Object>, Range> spans = new LinkedHashMap<>();
    shown.forEach(
        binding ->
            spans.merge(
                List.of(binding.input(), binding.standIn().column(), binding.field().table()),
                binding.column().range(),
                (first, next) -> new Range(first.sheet(), first.area().with(next.area()))));
    Set<String> sheets = new HashSet<>();
    spans.forEach(
        (key, range) -> {
          boolean home = !sheets.add(range.sheet()) && sheets.size() == 1;
          parts.add(
              Message.of(
                  "read.part", ((Input) key.get(0)).title(), home ? new LocalRange(range) : range));
        });
    long sources = places.tiers.stream().filter(PlaceIndex.Tier.START::equals).count();
    Message summary =
        plan.passesThrough()
            ? Message.of(
                "read.network",
                places.size(),
                IntStream.range(0, lanes.count()).filter(lanes::hasCost).count(),
                parts)
            : Message.of(
                "read.summary",
                Message.of("read.sources", sources),
                Message.of("read.destinations", places.size() - sources),
                parts);
    List<Range> watched =
        Stream.concat(
                shown.stream()
                    .filter(binding -> binding.input() != Input.PLAN)
                    .map(binding -> binding.column().range()),
                Stream.concat(
                    plan.filter().watched().stream(),
                    shown.stream()
                        .flatMap(binding -> plan.slices().keysOf(binding.column()).stream())
                        .map(Column::range)))
            .distinct()
            .toList();
    Supplier<List<PlaceGroup>> groups = () -> WordGroups.of(plan.group(), places);
    if (!plan.has(Input.PLAN)) {
      return new Origin(summary, watched, Map.of(), List.of(), groups);
    }
    Map<Slice, IntFunction<@Nullable Range>> bySlice = new LinkedHashMap<>();
    Set<Range> inUse = new HashSet<>();
    planCells()
        .forEach(
            (slice, byLane) -> {
              bySlice.put(slice, byLane::get);
              inUse.addAll(byLane.values());
            });
    return new Origin(
        summary,
        watched,
        bySlice,
        leftovers(requireNonNull(ranges.get(Input.PLAN)), inUse),
        groups);
  }

  /** Notes a fault for each cell that cannot take the quantity of an open lane. */
  private Map<Slice, Map<Integer, Range>> planCells() {
    Map<Slice, Map<Integer, Range>> found = new LinkedHashMap<>();
    for (Binding binding :
        plan.bindings().stream().filter(one -> one.input() == Input.PLAN).toList()) {
      IntFunction<@Nullable Slice> sliceOf = plan.slices().of(binding);
      lanes.forEach(
          binding,
          (entry, lane) -> {
            Range cell = binding.column().cell(entry);
            Slice slice = sliceOf.apply(entry);
            Optional<String> fault =
                PlanCell.fault(book.sheetOf(cell), cell.area().top(), cell.area().left());
            if (fault.isPresent() && lanes.hasCost(lane)) {
              cells.faults.add(Message.of(fault.get(), lanes.describe(lane, cell)));
            } else if (fault.isEmpty() && slice != null) {
              found.computeIfAbsent(slice, unused -> new HashMap<>()).put(lane, cell);
            }
          });
    }
    return found;
  }

  /** Returns a 0 for each quantity that an earlier plan left where there is no lane now. */
  private List<Follower> leftovers(Range range, Set<Range> inUse) {
    Column column = plan.first(Input.PLAN).column();
    Sheet sheet = book.sheetOf(range);
    return IntStream.range(0, column.size())
        .filter(
            entry ->
                sheet.kind(column.row(entry), column.column(entry)) == Kind.NUMBER
                    && !inUse.contains(column.cell(entry))
                    && PlanCell.fault(sheet, column.row(entry), column.column(entry)).isEmpty())
        .mapToObj(entry -> new Follower(column.cell(entry), unused -> BigDecimal.ZERO))
        .toList();
  }

  /** Returns today's plan, or null if no column holds one. */
  @Nullable List<Load> today(SupplyChain chain) {
    List<Binding> current = plan.of(Input.CURRENT);
    TodaysPlan today =
        new TodaysPlan(
            book, current.stream().map(binding -> binding.column().range()).toList(), chain);
    for (Binding binding : current) {
      Routes routes = requireNonNull(binding.field().routes());
      Column column = binding.column();
      Column carriers = plan.carriers().get(column.table());
      List<IntFunction<String>> ends = new ArrayList<>();
      for (Column end : routes.ends()) {
        int[] named = places.find(end, List.of(plan.tierOf(routes, end == routes.from())));
        IntUnaryOperator line = column.table().linesOf(end);
        ends.add(
            entry ->
                named[line.applyAsInt(entry)] == PlaceIndex.NONE
                    ? end.labels().get(line.applyAsInt(entry))
                    : chain.name(named[line.applyAsInt(entry)]));
      }
      IntStream.range(0, column.size())
          .filter(plan.filter().keeps(column))
          .forEach(
              entry ->
                  today.add(
                      column.cell(entry),
                      ends.get(0).apply(entry),
                      ends.get(1).apply(entry),
                      carriers == null ? "" : carriers.labels().get(entry)));
    }
    return current.isEmpty() ? null : today.finish();
  }
}
