package dev.haulplan.sheets.recognise;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.linear.Cell;
import dev.haulplan.sheets.linear.Decimals;
import dev.haulplan.sheets.linear.Expression;
import dev.haulplan.sheets.model.CellMap;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.model.Part;
import dev.haulplan.sheets.read.Formats;
import dev.haulplan.sheets.read.PlanCell;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Route;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ties a recognised problem back to its cells: where it was read, and where its plan goes. */
final class Origins {
  private static final int MOST_WATCHED = 1000;

  private final Routes routes;
  private final Reduction model;

  Origins(Routes routes) {
    this.routes = routes;
    model = routes.model;
  }

  Model.Origin origin(Set<Range> inputs, Tops tops, List<Message> warnings) {
    Optional<Range> extent = Rectangles.around(routes.links.values().stream().map(routes::cell));
    List<Cell> occupied =
        Stream.concat(
                routes.links.values().stream().map(routes::cell),
                model.followers.keySet().stream().map(model.cells::get))
            .filter(cell -> PlanCell.fault(cell.sheet(), cell.row(), cell.column()).isPresent())
            .toList();
    if (extent.isEmpty()) {
      warnings.add(Message.of("solver.planOnSeveralSheets"));
    } else if (!occupied.isEmpty()) {
      warnings.add(Message.of("solver.planOccupied", Rectangles.listed(occupied.stream())));
    }
    CellMap plan =
        extent
            .filter(unused -> occupied.isEmpty())
            .map(range -> new CellMap(range, position(Cell::row), position(Cell::column)))
            .orElse(null);
    return new Model.Origin(
        summary(),
        watched(inputs),
        plan,
        plan == null ? List.of() : followers(),
        tops.openSources,
        tops.openDestinations);
  }

  Model.Look look(Book book) {
    Stream<Cell> amounts =
        routes.sources.places.stream().flatMap(place -> Naming.limitCell(place).stream());
    return new Model.Look(routes.sourcesIn(), format(book, costCells()), format(book, amounts));
  }

  private static String format(Book book, Stream<Cell> cells) {
    return Rectangles.around(cells)
        .map(range -> Formats.commonest(book, range))
        .orElse(Sheet.GENERAL);
  }

  private Stream<Cell> costCells() {
    return routes.all().flatMap(link -> routes.costs.cellOf(link.variable()).stream());
  }

  private IntBinaryOperator position(ToIntFunction<Cell> coordinate) {
    return (source, destination) -> {
      Link link = routes.links.get(new Route(source, destination));
      return link == null ? CellMap.NONE : coordinate.applyAsInt(routes.cell(link));
    };
  }

  private List<Model.Follower> followers() {
    Map<Integer, Route> routeOf = new HashMap<>();
    routes.links.forEach((route, link) -> routeOf.put(link.variable(), route));
    List<Model.Follower> followers = new ArrayList<>();
    model.followers.forEach(
        (variable, value) -> {
          Function<Map<Route, BigDecimal>, BigDecimal> fromPlan =
              plan ->
                  Decimals.settled(
                      value.terms().entrySet().stream()
                          .map(
                              term ->
                                  Decimals.times(
                                      term.getValue().value(),
                                      routeOf.containsKey(term.getKey())
                                          ? plan.getOrDefault(
                                              routeOf.get(term.getKey()), BigDecimal.ZERO)
                                          : fixedValue(term.getKey())))
                          .reduce(value.constant().value(), Decimals::plus));
          followers.add(new Model.Follower(model.cells.get(variable).range(), fromPlan));
        });
    return followers;
  }

  private BigDecimal fixedValue(int variable) {
    Expression value = model.followers.get(variable);
    return value == null ? BigDecimal.ZERO : value.constant().value();
  }

  private static List<Range> watched(Set<Range> inputs) {
    Rectangles all = new Rectangles();
    inputs.forEach(all::add);
    return all.ranges().stream()
        .sorted(Comparator.comparingLong(range -> -range.area().size()))
        .limit(MOST_WATCHED)
        .toList();
  }

  private Message summary() {
    List<Message> parts = new ArrayList<>();
    addPart(
        parts,
        Part.COST,
        routes.all().flatMap(link -> routes.costs.inputsOf(link.variable()).stream()));
    addPart(parts, Part.SUPPLY, limitCells(routes.sources));
    addPart(parts, Part.DEMAND, limitCells(routes.destinations));
    addPart(parts, Part.CAPACITY, boundCells(Limits::most));
    addPart(parts, Part.MINIMUM, boundCells(Limits::least));
    addPart(parts, Part.PLAN, routes.all().map(routes::cell));
    return Message.of(
        "solver.summary",
        Message.of("read.sources", routes.sources.size()),
        Message.of("read.destinations", routes.destinations.size()),
        model.program.objectiveCell().range(),
        parts);
  }

  private static Stream<Cell> limitCells(Side side) {
    return side.places.stream()
        .flatMap(
            place ->
                place
                    .limits()
                    .both()
                    .map(Limits.Limit::cell)
                    .filter(cell -> !cell.equals(place.cell())));
  }

  private Stream<Cell> boundCells(Function<Limits, Limits.@Nullable Limit> end) {
    return routes
        .all()
        .flatMap(
            link ->
                Stream.ofNullable(end.apply(model.bounds[link.variable()]))
                    .map(Limits.Limit::cell)
                    .filter(cell -> !cell.equals(routes.cell(link))));
  }

  private static void addPart(List<Message> parts, Part part, Stream<Cell> cells) {
    List<Object> ranges = Rectangles.listed(cells);
    if (!ranges.isEmpty()) {
      parts.add(Message.of("read.part", part.title(), ranges));
    }
  }
}
