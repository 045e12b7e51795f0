package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of what the model of a table may say by oversight. */
final class TableOversights {
  private static final int MOST_NAMED = 8;

  private final TableRoutes routes;
  private final List<Message> notes = new ArrayList<>();

  private TableOversights(TableRoutes routes) {
    this.routes = routes;
  }

  static List<Message> on(TableRoutes routes) {
    TableOversights notes = new TableOversights(routes);
    notes.places();
    notes.costs();
    return notes.notes;
  }

  private void places() {
    Stream.concat(shortSums(routes.sources), shortSums(routes.destinations))
        .limit(MOST_NAMED)
        .forEach(notes::add);
    Oversights.ofPlaces(
            "solver.unlimited",
            Stream.concat(routes.unlimited(true).stream(), routes.unlimited(false).stream()))
        .ifPresent(notes::add);
  }

  /** The cells that a total misses have become a place of their own, in the same line. */
  private Stream<Message> shortSums(PlacesOfOneSide side) {
    if (side.lie == PlainSum.Lie.SCATTERED) {
      return Stream.empty();
    }
    List<Cell> cells = routes.model.cells;
    Function<PlainSum, Integer> line =
        place ->
            side.lie == PlainSum.Lie.IN_A_ROW
                ? cells.get(place.first()).row()
                : cells.get(place.first()).column();
    Map<Integer, Cell> totals = new HashMap<>();
    side.places.forEach(
        place ->
            Optional.ofNullable(place.cell())
                .ifPresent(cell -> totals.put(line.apply(place), cell)));
    return side.places.stream()
        .filter(place -> place.cell() == null)
        .flatMap(
            free ->
                Stream.ofNullable(totals.get(line.apply(free)))
                    .map(
                        total ->
                            Message.of(
                                "solver.shortSum",
                                total.range(),
                                CellRanges.listed(free.variables().stream().map(cells::get)))));
  }

  private void costs() {
    CostCells costs = routes.costs;
    Set<Cell> amounts =
        Stream.concat(routes.sources.places.stream(), routes.destinations.places.stream())
            .flatMap(place -> PlaceLabelFinder.limitCell(place).stream())
            .collect(Collectors.toSet());
    List<Object> both =
        CellRanges.listed(
            routes
                .all()
                .flatMap(link -> costs.cellOf(link.variable()).stream())
                .filter(amounts::contains));
    if (!both.isEmpty()) {
      notes.add(Message.of("solver.limitsAsCosts", routes.model.program.objectiveRange(), both));
    }
    notes.addAll(
        Oversights.ofRoutes(
            routes, routes.all().filter(RouteVariable::isOpen), routes.freeOfCharge));
  }
}
