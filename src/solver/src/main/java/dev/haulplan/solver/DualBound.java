package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A total that no plan can beat, for costs to be minimised. Under any potentials, a plan's total is
 * the sum of its quantities times their reduced costs. So the least that each term can be within
 * its own bounds, over every route of the table and every place, adds up to a bound.
 *
 * @param potentials by node, with the hub's at 0
 */
record DualBound(BigDecimal value, List<BigDecimal> potentials) {
  /** Far above the error of a reduced cost in doubles. */
  private static final double DOUBT = 1e-14;

  private interface RouteAction {
    void accept(int source, int destination);
  }

  /** Moves the potentials only as far as it takes for nothing unlimited to pay. */
  static DualBound of(TransportProblem problem, List<Limit> limits, List<BigDecimal> given) {
    BigDecimal[] potential = given.toArray(BigDecimal[]::new);
    int sources = problem.sources().size();
    for (int place = 0; place < limits.size(); place++) {
      if (limits.get(place).high() == null
          && potential[place].signum() == (place < sources ? 1 : -1)) {
        potential[place] = BigDecimal.ZERO;
      }
    }
    // Mending one route only raises the reduced costs of the others.
    List<Route> mayPay = new ArrayList<>();
    forRoutesThatMayPay(
        problem,
        potential,
        (i, j) -> {
          if (problem.capacity(i, j) == null) {
            mend(problem, potential, i, j);
          } else {
            mayPay.add(new Route(i, j));
          }
        });
    BigDecimal value =
        ofPlaces(limits, sources, potential).add(ofRoutes(problem, potential, mayPay));
    return new DualBound(value, List.of(potential));
  }

  private static void forRoutesThatMayPay(
      TransportProblem problem, BigDecimal[] potential, RouteAction action) {
    int sources = problem.sources().size();
    double sign = problem.sense() == Sense.MINIMIZE ? 1 : -1;
    double[] rough = Arrays.stream(potential).mapToDouble(BigDecimal::doubleValue).toArray();
    for (int i = 0; i < sources; i++) {
      Interrupts.check();
      for (int j = 0; j < problem.destinations().size(); j++) {
        if (problem.hasRoute(i, j)) {
          double cost = sign * problem.costs().approximate(i, j);
          double u = rough[i];
          double v = rough[sources + j];
          double doubt = DOUBT * (Math.abs(cost) + Math.abs(u) + Math.abs(v)) + Double.MIN_NORMAL;
          if (!(cost + u - v > doubt)) {
            action.accept(i, j);
          }
        }
      }
    }
  }

  /** A destination with no top must stay at 0 or more, and its source then takes the rest. */
  private static void mend(TransportProblem problem, BigDecimal[] potential, int i, int j) {
    int destination = problem.sources().size() + j;
    BigDecimal cost = problem.costToMinimize(i, j);
    BigDecimal delivered = potential[i].add(cost);
    if (delivered.signum() < 0 && problem.demandRule() == Rule.AT_LEAST) {
      potential[i] = cost.negate();
      delivered = BigDecimal.ZERO;
    }
    potential[destination] = potential[destination].min(delivered);
  }

  private static BigDecimal ofPlaces(List<Limit> limits, int sources, BigDecimal[] potential) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int place = 0; place < limits.size(); place++) {
      Limit limit = limits.get(place);
      BigDecimal price = place < sources ? potential[place].negate() : potential[place];
      BigDecimal total = price.compareTo(limit.gapCost()) < 0 ? limit.amount() : limit.low();
      sum =
          sum.add(price.multiply(total))
              .add(limit.gapCost().multiply(limit.amount().subtract(total)));
    }
    return sum;
  }

  private static BigDecimal ofRoutes(
      TransportProblem problem, BigDecimal[] potential, List<Route> mayPay) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Shipment least : Plan.ofMinimums(problem).shipments()) {
      BigDecimal cost = reducedCost(problem, potential, least.source(), least.destination());
      sum = sum.add(cost.multiply(least.quantity()));
    }
    for (Route route : mayPay) {
      int i = route.source();
      int j = route.destination();
      BigDecimal room =
          Objects.requireNonNull(problem.capacity(i, j)).subtract(problem.minimum(i, j));
      sum = sum.add(reducedCost(problem, potential, i, j).min(BigDecimal.ZERO).multiply(room));
    }
    return sum;
  }

  private static BigDecimal reducedCost(
      TransportProblem problem, BigDecimal[] potential, int i, int j) {
    return problem
        .costToMinimize(i, j)
        .add(potential[i])
        .subtract(potential[problem.sources().size() + j]);
  }
}
