package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One arc of a plan seen as a circulation: from the hub to a source, along a route, and from a
 * destination back to the hub. The hub is the node after the last place.
 */
final class Arc {
  final int tail;
  final int head;
  final BigDecimal cost;
  final BigDecimal low;
  final @Nullable BigDecimal high;
  BigDecimal flow;

  Arc(
      int tail,
      int head,
      BigDecimal cost,
      BigDecimal low,
      @Nullable BigDecimal high,
      BigDecimal flow) {
    this.tail = tail;
    this.head = head;
    this.cost = cost;
    this.low = low;
    this.high = high;
    this.flow = flow;
  }

  /** Returns an arc for each place, in node order, and then one for each shipment, in row order. */
  static List<Arc> of(TransportProblem problem, List<Limit> limits, Plan plan) {
    int sources = problem.sources().size();
    int hub = limits.size();
    BigDecimal[] totals = plan.placeTotals(problem);
    List<Arc> arcs = new ArrayList<>();
    for (int place = 0; place < hub; place++) {
      Limit limit = limits.get(place);
      int tail = place < sources ? hub : place;
      int head = place < sources ? place : hub;
      arcs.add(
          new Arc(tail, head, limit.gapCost().negate(), limit.low(), limit.high(), totals[place]));
    }
    for (Shipment shipment : plan.shipments()) {
      int i = shipment.source();
      int j = shipment.destination();
      arcs.add(
          new Arc(
              i,
              sources + j,
              problem.costToMinimize(i, j),
              problem.minimum(i, j),
              problem.capacity(i, j),
              shipment.quantity()));
    }
    return arcs;
  }

  /** Returns an arc with no minimum and no flow. */
  static Arc empty(int tail, int head, BigDecimal cost, @Nullable BigDecimal high) {
    return new Arc(tail, head, cost, BigDecimal.ZERO, high, BigDecimal.ZERO);
  }

  /** Returns a copy with other bounds. */
  Arc within(BigDecimal least, @Nullable BigDecimal most) {
    return new Arc(tail, head, cost, least, most, flow);
  }

  /** Returns a copy with another cost. */
  Arc costing(BigDecimal unitCost) {
    return new Arc(tail, head, unitCost, low, high, flow);
  }

  Arc copy() {
    return costing(cost);
  }

  /** Returns how far the flow can rise or fall, or null for no end. */
  @Nullable BigDecimal room(boolean rise) {
    return rise ? Amounts.sum(high, flow.negate()) : flow.subtract(low);
  }

  BigDecimal reducedCost(List<BigDecimal> potentials) {
    return cost.add(potentials.get(tail)).subtract(potentials.get(head));
  }

  boolean canRise() {
    return high == null || flow.compareTo(high) < 0;
  }

  boolean canFall() {
    return flow.compareTo(low) > 0;
  }

  boolean free() {
    return canRise() && canFall();
  }
}
