package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of the {@link Checker} that reads a stopped plan's bound. No plan can save more on this
 * one than each route and place saves by going to the bound that its reduced cost favours.
 */
final class BoundChecker {
  private final TransportProblem problem;
  private final Stopped answer;
  private final BigDecimal sign;
  private BigDecimal saving = BigDecimal.ZERO;
  private BigDecimal leeway = BigDecimal.ZERO;

  BoundChecker(TransportProblem problem, Stopped answer) {
    this.problem = problem;
    this.answer = answer;
    sign = Checker.sign(problem.sense());
  }

  void confirm() {
    addRoutes();
    for (int i = 0; i < problem.sources().size(); i++) {
      BigDecimal marginal = answer.sourcePotential(i).multiply(sign).negate();
      addPlace(problem.sources().get(i), problem.supplyRule(), answer.shipped(i), marginal);
    }
    for (int j = 0; j < problem.destinations().size(); j++) {
      BigDecimal marginal = answer.destinationPotential(j).multiply(sign);
      addPlace(problem.destinations().get(j), problem.demandRule(), answer.received(j), marginal);
    }
    BigDecimal claimed = answer.objective().subtract(answer.bound()).multiply(sign);
    Checker.require(claimed.signum() > 0, () -> "a stopped plan meets or beats its bound");
    Checker.require(
        claimed.subtract(saving).abs().compareTo(leeway) <= 0,
        () -> "the potentials allow a saving of " + saving + ", not " + claimed);
  }

  private void addRoutes() {
    Map<Route, BigDecimal> shipped = new HashMap<>();
    for (Shipment shipment : answer.shipments()) {
      shipped.put(new Route(shipment.source(), shipment.destination()), shipment.quantity());
      addRoute(shipment.source(), shipment.destination(), shipment.quantity());
    }
    double[] v = new double[problem.destinations().size()];
    Arrays.setAll(v, j -> answer.destinationPotential(j).doubleValue());
    double way = sign.doubleValue();
    for (int i = 0; i < problem.sources().size(); i++) {
      Checker.stopIfInterrupted();
      double u = answer.sourcePotential(i).doubleValue();
      for (int j = 0; j < v.length; j++) {
        if (problem.hasRoute(i, j)
            && !PlanChecker.surelyDear(way, problem.costs().approximate(i, j), u, v[j])
            && !shipped.containsKey(new Route(i, j))) {
          addRoute(i, j, BigDecimal.ZERO);
        }
      }
    }
  }

  private void addRoute(int i, int j, BigDecimal quantity) {
    BigDecimal reducedCost = Checker.reducedCost(problem, answer, i, j).multiply(sign);
    add(new Route(i, j), quantity, problem.minimum(i, j), problem.capacity(i, j), reducedCost);
  }

  private void addPlace(Place place, Rule rule, BigDecimal total, BigDecimal marginal) {
    BigDecimal gapCost = rule == Rule.AT_MOST ? place.gapCost() : BigDecimal.ZERO;
    BigDecimal low = rule == Rule.AT_MOST ? place.minimum() : place.amount();
    BigDecimal high = rule == Rule.AT_LEAST ? null : place.amount();
    add(place.name(), total, low, high, marginal.subtract(gapCost));
    if (answer.rounded()) {
      BigDecimal doubt = place.amount().multiply(Checker.ROUNDING);
      leeway = leeway.add(marginal.abs().add(gapCost.abs()).multiply(doubt));
    }
  }

  private void add(
      Object what, BigDecimal amount, BigDecimal low, @Nullable BigDecimal high, BigDecimal cost) {
    BigDecimal favoured = cost.signum() < 0 ? high : low;
    if (favoured == null) {
      throw Checker.refusal("the potentials say that " + what + " gains without end");
    }
    saving = saving.add(cost.multiply(amount.subtract(favoured)));
  }
}
