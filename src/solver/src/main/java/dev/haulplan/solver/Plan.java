package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Exact quantities on routes.
 *
 * @param shipments the positive ones, in row order, each route once
 */
record Plan(List<Shipment> shipments) {
  private static final Comparator<Shipment> ROW_ORDER =
      Comparator.comparingLong(
          shipment -> ((long) shipment.source() << 32) + shipment.destination());

  static Plan ofMinimums(TransportProblem problem) {
    List<Shipment> shipments = new ArrayList<>();
    for (int i = 0; problem.minimums() != null && i < problem.sources().size(); i++) {
      Interrupts.check();
      for (int j = 0; j < problem.destinations().size(); j++) {
        BigDecimal minimum = problem.minimum(i, j);
        if (minimum.signum() > 0) {
          shipments.add(new Shipment(i, j, minimum));
        }
      }
    }
    return new Plan(shipments);
  }

  /** Returns this plan with more shipments, given in any order. */
  Plan plus(List<Shipment> more) {
    List<Shipment> all = new ArrayList<>(shipments);
    all.addAll(more);
    all.sort(ROW_ORDER);
    List<Shipment> merged = new ArrayList<>();
    for (Shipment next : all) {
      int last = merged.size() - 1;
      if (last >= 0 && ROW_ORDER.compare(merged.get(last), next) == 0) {
        BigDecimal sum = merged.get(last).quantity().add(next.quantity());
        merged.set(last, new Shipment(next.source(), next.destination(), sum));
      } else {
        merged.add(next);
      }
    }
    return new Plan(merged);
  }

  /** Returns a plan with a new quantity on each of this one's routes. */
  Plan map(Function<Shipment, BigDecimal> quantity) {
    return new Plan(
        shipments.stream()
            .map(old -> new Shipment(old.source(), old.destination(), quantity.apply(old)))
            .filter(shipment -> shipment.quantity().signum() > 0)
            .toList());
  }

  BigDecimal total() {
    return shipments.stream().map(Shipment::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns what each source ships and then what each destination receives. */
  BigDecimal[] placeTotals(TransportProblem problem) {
    int sources = problem.sources().size();
    BigDecimal[] totals = new BigDecimal[sources + problem.destinations().size()];
    Arrays.fill(totals, BigDecimal.ZERO);
    for (Shipment shipment : shipments) {
      totals[shipment.source()] = totals[shipment.source()].add(shipment.quantity());
      int destination = sources + shipment.destination();
      totals[destination] = totals[destination].add(shipment.quantity());
    }
    return totals;
  }
}
