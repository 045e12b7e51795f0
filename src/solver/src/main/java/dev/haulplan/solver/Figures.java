package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/** The numbers of a plan, proven best or not. {@link Feasible} says what each means. */
class Figures {
  /** What the places of one side move, their potentials, and what their gaps cost in all. */
  record Side(List<BigDecimal> moved, List<BigDecimal> potentials, BigDecimal gapTotal) {}

  private final List<Shipment> shipments;
  private final Side sources;
  private final Side destinations;
  private final BigDecimal shippingTotal;
  private final BigDecimal objective;
  private final boolean rounded;

  Figures(
      List<Shipment> shipments,
      Side sources,
      Side destinations,
      BigDecimal shippingTotal,
      BigDecimal objective,
      boolean rounded) {
    this.shipments = List.copyOf(shipments);
    this.sources = sources;
    this.destinations = destinations;
    this.shippingTotal = shippingTotal;
    this.objective = objective;
    this.rounded = rounded;
  }

  Figures(Figures same) {
    this(
        same.shipments,
        same.sources,
        same.destinations,
        same.shippingTotal,
        same.objective,
        same.rounded);
  }

  public BigDecimal objective() {
    return objective;
  }

  public BigDecimal shippingTotal() {
    return shippingTotal;
  }

  public BigDecimal storageTotal() {
    return sources.gapTotal();
  }

  public BigDecimal penaltyTotal() {
    return destinations.gapTotal();
  }

  public List<Shipment> shipments() {
    return shipments;
  }

  public BigDecimal shipped(int source) {
    return sources.moved().get(source);
  }

  public BigDecimal received(int destination) {
    return destinations.moved().get(destination);
  }

  public BigDecimal sourcePotential(int source) {
    return sources.potentials().get(source);
  }

  public BigDecimal destinationPotential(int destination) {
    return destinations.potentials().get(destination);
  }

  public boolean rounded() {
    return rounded;
  }
}
