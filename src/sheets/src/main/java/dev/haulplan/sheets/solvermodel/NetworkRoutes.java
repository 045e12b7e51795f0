package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The open changing cells as links between named places. */
final class NetworkRoutes extends NamedRoutes {
  final List<Junction> places;
  final List<JunctionRole> roles = new ArrayList<>();

  /** In the order of the changing cells. */
  final List<RouteVariable> links;

  NetworkRoutes(
      ReducedProgram model, CostCells costs, List<Junction> places, BitSet open, Settings chosen) {
    super(model, costs);
    this.places = places;
    int[] from = new int[model.cells.size()];
    int[] to = new int[model.cells.size()];
    for (int k = 0; k < places.size(); k++) {
      Junction place = places.get(k);
      for (int variable : place.leaving) {
        from[variable] = k;
      }
      for (int variable : place.arriving) {
        to[variable] = k;
      }
      roles.add(
          JunctionRole.of(
                  place.net,
                  place.leaving.stream().anyMatch(open::get),
                  place.arriving.stream().anyMatch(open::get))
              .under(chosen));
    }
    links =
        open.stream()
            .mapToObj(
                variable ->
                    new RouteVariable(
                        variable,
                        from[variable],
                        to[variable],
                        model.cost(variable),
                        model.bounds[variable].floor(),
                        model.bounds[variable].ceiling()))
            .toList();
  }

  @Override
  Stream<RouteVariable> all() {
    return links.stream();
  }

  @Override
  String name(RouteVariable link, boolean atSource) {
    return places.get(link.end(atSource)).name;
  }

  @Override
  Stream<Integer> variables() {
    return IntStream.range(0, model.cells.size()).boxed();
  }

  @Override
  Stream<Cell> cellsOf(Input amounts) {
    if (amounts == Input.THROUGHPUT) {
      return places.stream()
          .flatMap(place -> Stream.concat(place.sent.both(), place.received.both()))
          .map(SumLimits.Limit::cell);
    }
    return IntStream.range(0, places.size())
        .filter(place -> roles.get(place).balance().signum() == (amounts == Input.SUPPLY ? 1 : -1))
        .mapToObj(places::get)
        .flatMap(place -> PlaceLabelFinder.limitCell(place.asTotal()).stream());
  }

  @Override
  Orientation sourcesIn() {
    return Orientation.ROWS;
  }

  @Override
  Message summary(List<Message> parts) {
    return Message.of(
        "solver.networkSummary",
        places.size(),
        links.size(),
        model.program.objectiveRange(),
        parts);
  }

  Stream<SumLimits> limits() {
    return Stream.concat(
        places.stream().flatMap(Junction::limits),
        links.stream().map(link -> model.bounds[link.variable()]));
  }
}
