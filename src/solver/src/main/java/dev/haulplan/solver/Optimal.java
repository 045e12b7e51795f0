package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * A best plan, with the potentials that prove it. The plan is basic: the routes strictly between
 * their bounds form no cycle.
 *
 * <p>With {@code u} a source's potential and {@code v} a destination's, {@code v - u <= cost} on
 * every route below its capacity and {@code v - u >= cost} on every route above its minimum. Stock
 * left over and demand left unmet count as routes to and from a place whose potential is 0. When
 * maximising, these hold with profits and potentials negated.
 */
public final class Optimal implements Result {
  /** What the places of one side move, their potentials, and what their gaps cost in all. */
  record Side(List<BigDecimal> moved, List<BigDecimal> potentials, BigDecimal gapTotal) {}

  private final List<Shipment> shipments;
  private final Side sources;
  private final Side destinations;
  private final BigDecimal shippingTotal;
  private final BigDecimal objective;
  private final boolean rounded;

  Optimal(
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

  /** Returns shipping cost plus storage and penalties, or profit less storage and penalties. */
  public BigDecimal objective() {
    return objective;
  }

  /** Returns the cost, or profit, of the shipments alone. */
  public BigDecimal shippingTotal() {
    return shippingTotal;
  }

  /** Returns the cost of storing the supply that is left over. */
  public BigDecimal storageTotal() {
    return sources.gapTotal();
  }

  /** Returns the penalties for the demand that is left unmet. */
  public BigDecimal penaltyTotal() {
    return destinations.gapTotal();
  }

  /** Returns the positive shipments, by source and then by destination. */
  public List<Shipment> shipments() {
    return shipments;
  }

  /** Returns the total that a source ships. */
  public BigDecimal shipped(int source) {
    return sources.moved().get(source);
  }

  /** Returns the total that a destination receives. */
  public BigDecimal received(int destination) {
    return destinations.moved().get(destination);
  }

  /** Returns {@code u}: in the usual case, what one more unit of supply here saves. */
  public BigDecimal sourcePotential(int source) {
    return sources.potentials().get(source);
  }

  /** Returns {@code v}: in the usual case, what one more unit of demand here costs. */
  public BigDecimal destinationPotential(int destination) {
    return destinations.potentials().get(destination);
  }

  /**
   * Returns whether totals that differ only in their last digits were taken as equal. A place's
   * total may then miss its amount, by less than 1e-9 of it. Nothing else is ever rounded.
   */
  public boolean rounded() {
    return rounded;
  }
}
