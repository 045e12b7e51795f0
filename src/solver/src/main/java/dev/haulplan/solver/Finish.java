package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns a plan into the one that is reported: basic, with its potentials and totals. */
final class Finish {
  private Finish() {}

  static Optimal optimal(
      TransportProblem problem, List<Limit> limits, ExactMethod.Found found, boolean rounded) {
    List<Arc> arcs = Arc.of(problem, limits, found.plan());
    int[] trees = new Basis(limits.size() + 1, arcs).trees();
    BigDecimal[] least =
        LeastPotentials.of(problem, arcs, trees, found.potentials().toArray(BigDecimal[]::new));
    return new Optimal(figures(problem, arcs, List.of(least), rounded));
  }

  static Stopped stopped(
      TransportProblem problem, List<Limit> limits, BestSoFar best, boolean rounded) {
    List<Arc> arcs = Arc.of(problem, limits, best.plan());
    return new Stopped(
        figures(problem, arcs, best.bound().potentials(), rounded),
        signed(problem, best.bound().value()));
  }

  /** Returns the positive flows on routes, from arcs in the order of {@link Arc#of}. */
  static List<Shipment> shipments(TransportProblem problem, List<Arc> arcs) {
    int sources = problem.sources().size();
    return arcs.subList(sources + problem.destinations().size(), arcs.size()).stream()
        .filter(arc -> arc.flow.signum() > 0)
        .map(arc -> new Shipment(arc.tail, arc.head - sources, plain(arc.flow)))
        .toList();
  }

  /** Turns a cost to be minimised into the problem's own terms. */
  static BigDecimal signed(TransportProblem problem, BigDecimal cost) {
    return plain(problem.sense() == Sense.MAXIMIZE ? cost.negate() : cost);
  }

  private static Figures figures(
      TransportProblem problem, List<Arc> arcs, List<BigDecimal> forCosts, boolean rounded) {
    int sources = problem.sources().size();
    int places = sources + problem.destinations().size();
    boolean profits = problem.sense() == Sense.MAXIMIZE;
    List<BigDecimal> potentials = forCosts.stream().map(p -> signed(problem, p)).toList();
    List<Shipment> shipments = shipments(problem, arcs);
    BigDecimal shipping = BigDecimal.ZERO;
    for (Shipment shipment : shipments) {
      BigDecimal cost =
          Objects.requireNonNull(problem.cost(shipment.source(), shipment.destination()));
      shipping = shipping.add(cost.multiply(shipment.quantity()));
    }
    Figures.Side supply = side(arcs.subList(0, sources), potentials.subList(0, sources));
    Figures.Side demand = side(arcs.subList(sources, places), potentials.subList(sources, places));
    BigDecimal gaps = supply.gapTotal().add(demand.gapTotal());
    BigDecimal objective = profits ? shipping.subtract(gaps) : shipping.add(gaps);
    return new Figures(shipments, supply, demand, plain(shipping), plain(objective), rounded);
  }

  private static Figures.Side side(List<Arc> places, List<BigDecimal> potentials) {
    BigDecimal gapTotal = BigDecimal.ZERO;
    for (Arc place : places) {
      if (place.high != null) {
        gapTotal = gapTotal.add(place.cost.multiply(place.flow.subtract(place.high)));
      }
    }
    return new Figures.Side(
        plain(places.stream().map(place -> place.flow)), potentials, plain(gapTotal));
  }

  private static List<BigDecimal> plain(Stream<BigDecimal> values) {
    return values.map(Finish::plain).toList();
  }

  /** Writes a number as a person would: 1200 and 0.5, not 1.2E+3 or 0.50. */
  static BigDecimal plain(BigDecimal value) {
    return value.setScale(Grid.decimals(value));
  }
}
