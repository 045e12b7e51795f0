package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.Patch;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Binds the ranges that the planner picked. Each goes with the costs by its names, or else by its
 * shape.
 */
final class PickedRanges {
  private static final Set<Side> ALL = EnumSet.allOf(Side.class);

  private final Book book;
  private final Map<Input, Range> ranges = new EnumMap<>(Input.class);
  private final NamesBeside names;
  private final List<Message> warnings;
  private final Map<Column, TableSide> sides = new HashMap<>();
  private final Map<Input, Routes> stages = new EnumMap<>(Input.class);
  private final Map<Input.Per, Field> amounts = new EnumMap<>(Input.Per.class);
  private final Map<Input, LineRun> someCells = new EnumMap<>(Input.class);
  private boolean isNetwork;

  PickedRanges(Book book, Choices chosen, List<Message> warnings) {
    this.book = book;
    this.warnings = warnings;
    chosen.ranges().forEach((input, range) -> ranges.put(input, withinUse(range)));
    ranges.remove(Input.CURRENT);
    RangeChecks.check(book, ranges);
    names = new NamesBeside(ranges.values());
  }

  boolean isNetwork() {
    return isNetwork;
  }

  /** Returns the tables of routes that the picked costs make. */
  List<Routes> legs(@Nullable Orientation sourcesIn) {
    PickedCosts costs = new PickedCosts(book, ranges, warnings);
    Range range = requireNonNull(ranges.get(Input.COST));
    isNetwork = costs.isNetwork(range);
    if (!isNetwork) {
      stages.put(Input.COST, costs.table(range, sourcesIn, sides));
      return List.copyOf(stages.values());
    }
    Routes first = costs.stage(Input.COST, costs.withAmounts(Input.SUPPLY), sourcesIn);
    stages.put(Input.COST, first);
    for (Input input : List.of(Input.ONWARD_COST, Input.DIRECT_COST)) {
      if (ranges.containsKey(input) && ranges.containsKey(Input.ONWARD_COST)) {
        Column start = input == Input.ONWARD_COST ? first.to() : first.from();
        Routes stage =
            costs.stage(
                input, start.labels().stream().map(Text::key).collect(Collectors.toSet()), null);
        stage.from().labels().stream()
            .filter(
                name ->
                    stage.table().isMatrix()
                        && !name.isEmpty()
                        && !start.keys().contains(Column.keyOf(name)))
            .findFirst()
            .ifPresent(
                name -> {
                  throw new Refusal(
                      "routes.unknownHub", name, requireNonNull(ranges.get(input)), range);
                });
        stages.put(input, stage);
      }
    }
    return List.copyOf(stages.values());
  }

  /**
   * Returns the table of routes of a tableau, whose ranges may hold other cells between its own.
   */
  Routes legOf(Tableau tableau) {
    tableau.parts().forEach((input, patch) -> someCells.put(input, Tableau.rowsOf(patch)));
    Routes leg = PickedCosts.matrix(edge(tableau.costs()), edge(tableau.costs().turned()));
    stages.put(Input.COST, leg);
    return leg;
  }

  /** In a box of several rows, the name may stand on any of them. */
  private Column edge(Patch costs) {
    List<String> labels =
        IntStream.range(0, 2 * costs.down() - 1)
            .map(k -> k < costs.down() ? -k : k - costs.down() + 1)
            .filter(lower -> costs.top() + lower >= 0)
            .mapToObj(
                lower ->
                    names.of(
                        Tableau.rowsOf(
                            new Patch(
                                costs.plane(),
                                costs.top() + lower,
                                costs.left(),
                                costs.rows(),
                                costs.columns(),
                                costs.down(),
                                costs.across()))))
            .filter(
                found ->
                    !found.contains("")
                        && found.stream().map(Column::keyOf).distinct().count() == costs.rows())
            .findFirst()
            .orElse(List.of());
    return PickedCosts.namedEdge(Tableau.rowsOf(costs), labels);
  }

  /** Binds every range. One that is just a column of {@code found} is bound as that. */
  void bind(TableGroup group, List<Field> found, Ledger ledger) {
    if (stages.containsKey(Input.ONWARD_COST)) {
      stages.forEach(
          (input, stage) -> {
            group.tiers.put(
                stage.from(),
                input == Input.ONWARD_COST ? PlaceIndex.Tier.MIDDLE : PlaceIndex.Tier.START);
            group.tiers.put(
                stage.to(), input == Input.COST ? PlaceIndex.Tier.MIDDLE : PlaceIndex.Tier.END);
          });
    }
    ranges.forEach(
        (picked, range) -> {
          Routes stage = stages.get(picked);
          Input input =
              picked == Input.ONWARD_CAPACITY
                  ? Input.CAPACITY
                  : picked == Input.ONWARD_COST || picked == Input.DIRECT_COST
                      ? Input.COST
                      : picked;
          Optional<Field> same =
              found.stream()
                  .filter(field -> field.column().range().equals(range) && field.reaches(input))
                  .findFirst();
          if ((same.isEmpty()
                  && stage == null
                  && input != picked
                  && !stages.containsKey(Input.ONWARD_COST))
              || (input == Input.PLAN && ranges.containsKey(Input.REVERSE_COST))) {
            throw new Refusal("network.noSuchPart", picked.title());
          }
          Field field =
              stage != null
                  ? Field.ofRoutes(
                      stage.table().columns().get(stage.table().columns().size() - 1), stage)
                  : same.orElseGet(
                      () ->
                          fit(
                              group,
                              input,
                              range,
                              picked == Input.ONWARD_CAPACITY
                                  ? stages.get(Input.ONWARD_COST)
                                  : group.legs.isEmpty() ? null : group.legs.get(0)));
          ledger.bind(input, field, ALL, Binding.Evidence.PLANNER);
        });
  }

  private Field fit(TableGroup group, Input input, Range range, @Nullable Routes leg) {
    LineRun line = someCells.getOrDefault(input, LineRun.ofList(book, range));
    if (input.per() == Input.Per.PRODUCT || input.per() == Input.Per.GROUP) {
      throw new Refusal("range.notFound", input.title(), range);
    }
    boolean onRoutes = input.per() == Input.Per.ROUTE || input.per() == Input.Per.BREAK;
    if (input.per() == Input.Per.WHOLE
        || (range.area().size() == 1
            && onRoutes
            && (input.isWorkedIn() || input.isBeyondPlainFlow()))
        || (range.area().size() == 1
            && input.isBeyondPlainFlow()
            && !group.places.has(String.join("", names.of(line))))) {
      return Field.untied(column(line), null);
    }
    if (!onRoutes) {
      Field field = ofPlaces(group, input, line, leg);
      amounts.putIfAbsent(input.per(), field);
      return field;
    }
    if (leg == null) {
      throw new Refusal(
          "distance.notBeside", input.title(), range, group.lists.get(0).key().range());
    }
    Optional<Routes> named =
        NamedCells.of(book, range, names)
            .map(cells -> PickedCosts.byNames(book, cells))
            .map(
                routes ->
                    routes.table().isMatrix()
                            && shared(routes.reversed(), leg) > shared(routes, leg)
                        ? routes.reversed()
                        : routes)
            .filter(
                routes ->
                    Joins.join(routes.from(), leg.from())
                        && Joins.join(routes.to(), leg.to())
                        && input != Input.PLAN);
    Optional<Field> byNames =
        named.map(
            routes -> {
              group.tiers.computeIfAbsent(routes.from(), unused -> group.tiers.get(leg.from()));
              group.tiers.computeIfAbsent(routes.to(), unused -> group.tiers.get(leg.to()));
              return Field.ofRoutes(
                  routes.table().columns().get(routes.table().columns().size() - 1), routes);
            });
    if (!leg.table().isMatrix()) {
      boolean beside =
          range.sheet().equals(leg.table().sheet()) && line.rows().get(0) == leg.table().line(0);
      return byNames.filter(unused -> !beside).orElseGet(() -> besideList(input, range, leg));
    }
    return byNames
        .filter(unused -> isNetwork)
        .or(() -> likeMatrix(group, input, range, leg))
        .or(() -> byNames)
        .orElseThrow(
            () -> {
              Area costs = leg.table().columns().get(0).range().area();
              return new Refusal(
                  "range.tableMisfit",
                  input.title(),
                  range,
                  range.area().rows(),
                  range.area().columns(),
                  costs.rows(),
                  costs.columns());
            });
  }

  private static int shared(Routes routes, Routes leg) {
    return routes.from().shared(leg.from().keys()) + routes.to().shared(leg.to().keys());
  }

  /** A column beside a list of routes goes with it row by row. */
  private Field besideList(Input input, Range range, Routes leg) {
    DataTable list = leg.table();
    View view = new View(book.sheetOf(range), list.view().transposed());
    Area area = view.flip(range.area());
    if (area.columns() > 1 || area.rows() != list.line(list.size() - 1) - list.line(0) + 1) {
      throw new Refusal(
          "routes.notBeside",
          input.title(),
          range,
          list.columns().get(list.columns().size() - 1).range());
    }
    List<Integer> rows =
        IntStream.range(0, list.size())
            .mapToObj(k -> area.top() + list.line(k) - list.line(0))
            .toList();
    return Field.ofRoutes(column(new LineRun(view, area, rows)), leg);
  }

  /** A second matrix lies as the costs do, unless its shape or its names say not. */
  private Optional<Field> likeMatrix(TableGroup group, Input input, Range range, Routes leg) {
    boolean inColumns = leg.from().table().view().transposed();
    TableSide sources = sideOf(leg, leg.from());
    TableSide destinations = sideOf(leg, leg.to());
    LineRun from = LineRun.of(book, range, inColumns);
    LineRun to = LineRun.of(book, range, !inColumns);
    IntBinaryOperator both = (first, second) -> Math.min(first, second) < 0 ? -1 : first + second;
    boolean turned =
        both.applyAsInt(sources.agreement(to), destinations.agreement(from))
            > both.applyAsInt(sources.agreement(from), destinations.agreement(to));
    if (both.applyAsInt(
            sources.agreement(turned ? to : from), destinations.agreement(turned ? from : to))
        < 0) {
      return Optional.empty();
    }
    Routes routes =
        PickedCosts.matrix(
            aligned(group, sources.fit(input, turned ? to : from).orElseThrow(), leg.from()),
            aligned(group, destinations.fit(input, turned ? from : to).orElseThrow(), leg.to()));
    return Optional.of(Field.ofRoutes(routes.table().columns().get(0), routes));
  }

  private Field ofPlaces(TableGroup group, Input input, LineRun line, @Nullable Routes leg) {
    boolean sources = input.per() == Input.Per.SOURCE;
    Set<Side> own =
        input.per() == Input.Per.NODE ? ALL : EnumSet.of(sources ? Side.SOURCE : Side.DESTINATION);
    Column end = leg == null ? null : sources ? leg.from() : leg.to();
    if (leg != null
        && end != null
        && !isNetwork
        && input.per() != Input.Per.NODE
        && leg.table().isMatrix()) {
      TableSide side = sideOf(leg, end);
      Optional<LineRun> fitted =
          side.fit(input, line).or(() -> side.fit(input, Subtotals.without(line, names, warnings)));
      if (fitted.isPresent()) {
        return Field.ofPlaces(column(fitted.get()), aligned(group, fitted.get(), end), own);
      }
      if (!stages.isEmpty() || names.of(line).isEmpty()) {
        throw new Refusal(
            "range.listMisfit", input.title(), line.range(), line.size(), side.lines().size());
      }
    }
    if (leg != null
        && end != null
        && !leg.table().isMatrix()
        && input.per() != Input.Per.NODE
        && line.view().equals(leg.table().view())
        && line.size() == leg.table().size()
        && line.row(0) == leg.table().line(0)
        && !end.isUnique()) {
      Column column = column(line);
      return new Field(
          column,
          Heading.of(column),
          null,
          end,
          new TableGroup.SideList(leg.table(), end, end),
          own);
    }
    List<String> labels = names.of(line);
    Field alike = amounts.get(input.per());
    if (labels.isEmpty() && alike != null && alike.column().size() == line.size()) {
      return Field.ofPlaces(column(line), requireNonNull(alike.place()), own);
    }
    if (labels.isEmpty()) {
      throw new Refusal("network.noNames", input.title(), line.range());
    }
    List<Integer> kept =
        Subtotals.others(
            line,
            labels.stream().map(label -> group.places.has(label) ? "" : label).toList(),
            warnings);
    LineRun used = line.pick(kept);
    return Field.ofPlaces(
        column(used), PickedCosts.namedEdge(used, kept.stream().map(labels::get).toList()), own);
  }

  private TableSide sideOf(Routes leg, Column end) {
    return sides.computeIfAbsent(
        end,
        unused -> {
          View view = end.table().view();
          LineRun whole = LineRun.of(book, leg.table().columns().get(0).range(), view.transposed());
          List<Integer> lines = IntStream.range(0, end.size()).mapToObj(end.table()::line).toList();
          return new TableSide(
              whole,
              new LineRun(view, whole.area(), lines),
              end.keys().isEmpty() ? List.of() : end.labels(),
              names,
              warnings);
        });
  }

  private static Column aligned(TableGroup group, LineRun lines, Column edge) {
    Column key = PickedCosts.namedEdge(lines, edge.labels());
    group.alignedWith.put(key, edge);
    group.tiers.computeIfAbsent(key, unused -> group.tiers.get(edge));
    return key;
  }

  private static Column column(LineRun lines) {
    return DataTable.list(lines.view(), lines.rows(), List.of(), false)
        .add(lines.area().left(), "", "", null);
  }

  /** Ends a whole column or row where its sheet does. */
  private Range withinUse(Range range) {
    Sheet home = book.sheetOf(range);
    Area area = range.area();
    int bottom =
        area.bottom() == Area.MAX_ROWS - 1
            ? Math.max(area.top(), home.rowCount() - 1)
            : area.bottom();
    int right =
        area.right() == Area.MAX_COLUMNS - 1
            ? Math.max(area.left(), home.columnCount() - 1)
            : area.right();
    return new Range(range.sheet(), new Area(area.top(), area.left(), bottom, right));
  }
}
