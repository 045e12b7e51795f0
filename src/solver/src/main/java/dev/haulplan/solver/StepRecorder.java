package dev.haulplan.solver;

import dev.haulplan.solver.flow.Graph;
import dev.haulplan.solver.flow.Move;
import dev.haulplan.solver.flow.State;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns the moves of one round into {@link Step}s, in the problem's own numbers and places. */
final class StepRecorder {
  private final TransportProblem problem;
  private final Method method;
  private final int round;
  private final Grid money;
  private final AmountRound amounts;
  private final Consumer<Step> steps;
  private final int sources;
  private final Map<Route, BigDecimal> committed;

  StepRecorder(
      TransportProblem problem,
      Method method,
      int round,
      Grid money,
      AmountRound amounts,
      Consumer<Step> steps) {
    this.problem = problem;
    this.method = method;
    this.round = round;
    this.money = money;
    this.amounts = amounts;
    this.steps = steps;
    sources = problem.sources().size();
    committed = amounts.outsideTable();
  }

  void record(Graph graph, State state, Move move) {
    List<Step.Margin> margins =
        IntStream.range(0, graph.nodes).mapToObj(node -> margin(graph, state, move, node)).toList();
    List<Step.Cell> cells =
        withFixedRoutes(
            IntStream.range(0, graph.arcs())
                .mapToObj(arc -> cell(graph, state, move, arc))
                .toList(),
            margins);
    steps.accept(
        new Step(
            move.kind(),
            round,
            cells,
            margins.subList(0, sources),
            margins.subList(sources, graph.hub),
            margins.get(graph.hub),
            move.arcs().stream().map(change -> route(graph, change.index())).toList(),
            move.entering() == Graph.NONE ? null : route(graph, move.entering()),
            move.leaving() == Graph.NONE ? null : route(graph, move.leaving()),
            move.kind() == Step.Kind.SHIFT ? price(move.amount()) : quantity(move.amount()),
            total(cells),
            state.excessCost() == 0 ? null : Finish.plain(money.value(state.excessCost()))));
  }

  private Step.Cell cell(Graph graph, State state, Move move, int arc) {
    Route route = route(graph, arc);
    long rise = state.potential(graph.head[arc]) - state.potential(graph.tail[arc]);
    return new Step.Cell(
        route,
        price(graph.cost[arc]),
        Finish.plain(quantity(state.flow(arc)).add(committed.getOrDefault(route, BigDecimal.ZERO))),
        price(graph.cost[arc] - rise),
        state.free(arc),
        sign(move.arcs(), arc));
  }

  /** A route whose quantity cannot change is no arc of the method's, but is part of the plan. */
  private List<Step.Cell> withFixedRoutes(List<Step.Cell> cells, List<Step.Margin> margins) {
    List<Step.Cell> all = new ArrayList<>(cells);
    int hub = margins.size() - 1;
    committed.forEach(
        (route, quantity) -> {
          if (cells.stream().noneMatch(cell -> cell.route().equals(route))) {
            int i = route.source();
            int j = route.destination();
            BigDecimal cost = Finish.signed(problem, trueCost(route));
            BigDecimal u = margins.get(i == Step.SPARE ? hub : i).potential();
            BigDecimal v = margins.get(j == Step.SPARE ? hub : sources + j).potential();
            all.add(
                new Step.Cell(
                    route, cost, Finish.plain(quantity), cost.add(u).subtract(v), false, 0));
          }
        });
    return List.copyOf(all);
  }

  /** A plan's basis fixes the potentials but for a constant; textbooks make the first 0. */
  private Step.Margin margin(Graph graph, State state, Move move, int node) {
    long origin = method.takesStartRule() ? state.potential(0) : 0;
    int way = node < sources || node == graph.hub ? 1 : -1;
    return new Step.Margin(
        price(state.potential(node) - origin),
        quantity(way * state.excess(node)),
        move.labelled().get(node),
        way * sign(move.excesses(), node));
  }

  private BigDecimal total(List<Step.Cell> cells) {
    BigDecimal total = BigDecimal.ZERO;
    for (Step.Cell cell : cells) {
      total = total.add(trueCost(cell.route()).multiply(cell.quantity()));
    }
    return Finish.signed(problem, total);
  }

  private BigDecimal trueCost(Route route) {
    if (route.destination() == Step.SPARE) {
      return Limit.of(problem.sources().get(route.source()), problem.supplyRule()).gapCost();
    }
    return route.source() == Step.SPARE
        ? Limit.of(problem.destinations().get(route.destination()), problem.demandRule()).gapCost()
        : problem.costToMinimize(route.source(), route.destination());
  }

  private Route route(Graph graph, int arc) {
    int first = Math.min(graph.tail[arc], graph.head[arc]);
    if (!graph.atHub(arc)) {
      return new Route(first, graph.head[arc] - sources);
    }
    return first < sources ? new Route(first, Step.SPARE) : new Route(Step.SPARE, first - sources);
  }

  private static int sign(List<Move.Change> changes, int index) {
    return changes.stream()
        .filter(change -> change.index() == index)
        .mapToInt(Move.Change::sign)
        .sum();
  }

  private BigDecimal price(long units) {
    return Finish.signed(problem, money.value(units));
  }

  private BigDecimal quantity(long units) {
    return Finish.plain(amounts.grid().value(units));
  }
}
