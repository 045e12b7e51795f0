package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * A plan that keeps every bound. It is basic: the routes strictly between their bounds form no
 * cycle. Its potentials prove an {@link Optimal} plan best, and a {@link Stopped} plan's bound.
 */
public sealed interface Feasible extends Result permits Optimal, Stopped {
  /** Returns shipping cost plus storage and penalties, or profit less storage and penalties. */
  BigDecimal objective();

  /** Returns the cost, or profit, of the shipments alone. */
  BigDecimal shippingTotal();

  /** Returns the cost of storing the supply that is left over. */
  BigDecimal storageTotal();

  /** Returns the penalties for the demand that is left unmet. */
  BigDecimal penaltyTotal();

  /** Returns the positive shipments, by source and then by destination. */
  List<Shipment> shipments();

  /** Returns the total that a source ships. */
  BigDecimal shipped(int source);

  /** Returns the total that a destination receives. */
  BigDecimal received(int destination);

  /** Returns {@code u}: in the usual case, what one more unit of supply here saves. */
  BigDecimal sourcePotential(int source);

  /** Returns {@code v}: in the usual case, what one more unit of demand here costs. */
  BigDecimal destinationPotential(int destination);

  /**
   * Returns whether totals that differ only in their last digits were taken as equal. A place's
   * total may then miss its amount, by less than 1e-9 of it. Nothing else is ever rounded.
   */
  boolean rounded();
}
