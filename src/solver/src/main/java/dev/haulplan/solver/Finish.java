package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns any best plan into the one that is reported: basic, with settled potentials and totals. */
final class Finish {
  private Finish() {}

  static Optimal optimal(
      TransportProblem problem, List<Limit> limits, ExactMethod.Found found, boolean rounded) {
    int sources = problem.sources().size();
    int places = limits.size();
    List<Arc> arcs = Arc.of(problem, limits, found.plan());
    int[] trees = new Basis(places + 1, arcs).trees();
    BigDecimal[] least =
        LeastPotentials.of(problem, arcs, trees, found.potentials().toArray(BigDecimal[]::new));
    boolean profits = problem.sense() == Sense.MAXIMIZE;
    List<BigDecimal> potentials = plain(Arrays.stream(least).map(p -> profits ? p.negate() : p));

    List<Shipment> shipments =
        arcs.subList(places, arcs.size()).stream()
            .filter(arc -> arc.flow.signum() > 0)
            .map(arc -> new Shipment(arc.tail, arc.head - sources, plain(arc.flow)))
            .toList();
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
    return new Optimal(shipments, supply, demand, plain(shipping), plain(objective), rounded);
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
