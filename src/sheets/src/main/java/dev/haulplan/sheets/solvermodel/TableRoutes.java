package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.PlaceNames;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Route;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changing cells as routes between named sources and destinations. */
final class TableRoutes extends NamedRoutes {

  final PlacesOfOneSide sources;
  final PlacesOfOneSide destinations;
  final List<String> sourceNames;
  final List<String> destinationNames;

  /**
   * In the order of the changing cells, and one for each pair once {@link #dropParallel} has run.
   */
  final Map<Route, RouteVariable> links = new LinkedHashMap<>();

  /** The routes of a dummy place whose costs were all left blank. They are open, and free. */
  final Set<Integer> freeOfCharge = new TreeSet<>();

  private final List<RouteVariable> parallel = new ArrayList<>();

  TableRoutes(ReducedProgram model, List<PlacesOfOneSide> sides, @Nullable Orientation chosen) {
    super(
        model,
        new CostCells(
            model.program.objective(),
            sides.stream().flatMap(side -> side.places.stream()).map(PlainSum::variables)));
    PlaceLabelFinder naming = PlaceLabelFinder.inTable(model.cells, sides, costs);
    List<List<String>> names = sides.stream().map(naming::of).toList();
    boolean table = sides.get(0).lie != PlainSum.Lie.SCATTERED;
    if (chosen == Orientation.COLUMNS && !table) {
      throw new Refusal("solver.noTableToTurn");
    }
    boolean turned =
        (chosen != null && table) ? chosen == Orientation.COLUMNS : secondIsSources(sides, names);
    sources = sides.get(turned ? 1 : 0);
    destinations = sides.get(turned ? 0 : 1);

    sourceNames = PlaceNames.ofSources(names.get(turned ? 1 : 0), sources.size());
    destinationNames = PlaceNames.ofDestinations(names.get(turned ? 0 : 1), destinations.size());
    addBlankDummies(sources, sourceNames);
    addBlankDummies(destinations, destinationNames);
    for (int variable = 0; variable < model.cells.size(); variable++) {
      if (sources.placeOf(variable) != PlacesOfOneSide.NONE) {
        SumLimits limits = model.bounds[variable];
        BigDecimal cost =
            costs.closing(variable).isPresent() && !freeOfCharge.contains(variable)
                ? null
                : model.cost(variable);
        RouteVariable link =
            new RouteVariable(
                variable,
                sources.placeOf(variable),
                destinations.placeOf(variable),
                cost,
                limits.floor(),
                limits.ceiling());
        if (links.putIfAbsent(new Route(link.source(), link.destination()), link) != null) {
          parallel.add(link);
        }
      }
    }
  }

  @Override
  Stream<RouteVariable> all() {
    return Stream.concat(links.values().stream(), parallel.stream());
  }

  PlacesOfOneSide side(boolean ofSources) {
    return ofSources ? sources : destinations;
  }

  @Override
  String name(RouteVariable link, boolean atSource) {
    return (atSource ? sourceNames : destinationNames).get(link.end(atSource));
  }

  /** Returns the names of the places that no constraint mentions. */
  List<String> unlimited(boolean ofSources) {
    List<String> names = ofSources ? sourceNames : destinationNames;
    return IntStream.range(0, names.size())
        .filter(place -> side(ofSources).limits(place).equals(SumLimits.NONE))
        .mapToObj(names::get)
        .toList();
  }

  @Override
  Stream<Integer> variables() {
    return all().map(RouteVariable::variable);
  }

  @Override
  Stream<Cell> cellsOf(Input amounts) {
    return amounts == Input.THROUGHPUT
        ? Stream.empty()
        : side(amounts == Input.SUPPLY).places.stream()
            .flatMap(
                place ->
                    place
                        .limits()
                        .both()
                        .map(SumLimits.Limit::cell)
                        .filter(cell -> !cell.equals(place.cell())));
  }

  @Override
  Message summary(List<Message> parts) {
    return Message.of(
        "solver.summary",
        Message.of("read.sources", sources.size()),
        Message.of("read.destinations", destinations.size()),
        model.program.objectiveRange(),
        parts);
  }

  @Override
  Orientation sourcesIn() {
    return sources.lie == PlainSum.Lie.IN_A_COLUMN ? Orientation.COLUMNS : Orientation.ROWS;
  }

  /** Of several ways between two places, such as road and rail, only the best is ever needed. */
  void dropParallel(Sense sense) {
    int sign = sense == Sense.MAXIMIZE ? -1 : 1;
    Comparator<RouteVariable> bestFirst =
        Comparator.comparing((RouteVariable link) -> !link.isOpen())
            .thenComparing(
                link ->
                    Objects.requireNonNullElse(link.cost(), BigDecimal.ZERO)
                        .multiply(BigDecimal.valueOf(sign)));
    for (RouteVariable link : parallel) {
      Route route = new Route(link.source(), link.destination());
      RouteVariable known = requireNonNull(links.get(route));
      RouteVariable best = bestFirst.compare(link, known) < 0 ? link : known;
      RouteVariable other = best.equals(link) ? known : link;
      if (other.minimum().signum() > 0
          || (other.isOpen() && best.capacity() != null && !cannotFill(best))) {
        throw new NotAFlow();
      }
      links.put(route, best);
      model.fix(other.variable(), BigDecimal.ZERO);
    }
  }

  private void addBlankDummies(PlacesOfOneSide side, List<String> names) {
    for (int place = 0; place < side.size(); place++) {
      List<Integer> variables = side.places.get(place).variables();
      if (costs.isBlankDummy(names.get(place), variables.stream())) {
        freeOfCharge.addAll(variables);
      }
    }
  }

  private boolean cannotFill(RouteVariable link) {
    return Stream.of(
            sources.limits(link.source()).ceiling(),
            destinations.limits(link.destination()).ceiling())
        .anyMatch(top -> top != null && top.compareTo(link.capacity()) <= 0);
  }

  private boolean secondIsSources(List<PlacesOfOneSide> sides, List<List<String>> names) {
    int forSecond =
        GoodsDirection.ofSources(sides.get(1), names.get(1), model.cells)
            - GoodsDirection.ofSources(sides.get(0), names.get(0), model.cells);
    if (forSecond != 0 || sides.get(0).lie != PlainSum.Lie.SCATTERED) {
      return forSecond > 0;
    }
    // Lists name the start first, and are mostly sorted by it.
    List<Integer> order =
        sides.stream()
            .map(
                side ->
                    RouteNameColumn.find(side, model.cells)
                        .map(RouteNameColumn::column)
                        .orElse(side.placeOf(0) == side.placeOf(1) ? 0 : Area.MAX_ROWS))
            .toList();
    return order.get(1) < order.get(0);
  }
}
