package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Confirms an answer from the problem alone. It and its two parts share no code with the method, so
 * that one fault cannot both make a wrong answer and pass it.
 */
final class Checker {
  /** How far a rounded plan may miss a place's amount, as a share of it. */
  static final BigDecimal ROUNDING = new BigDecimal("1e-9");

  private Checker() {}

  /**
   * Confirms that the plan keeps every bound, is basic, adds up, and is proven by its potentials.
   */
  static Optimal confirm(TransportProblem problem, Optimal answer) {
    new PlanChecker(problem, answer.shipments(), answer.rounded()).confirmOptimal(answer);
    return answer;
  }

  /**
   * Confirms that the plan keeps every bound and adds up, and that its potentials give its bound.
   */
  static Stopped confirm(TransportProblem problem, Stopped answer) {
    PlanChecker plan = new PlanChecker(problem, answer.shipments(), answer.rounded());
    plan.confirmFeasible();
    plan.confirmFigures(answer);
    new BoundChecker(problem, answer).confirm();
    return answer;
  }

  /** Confirms that there is a plan, and that the route can improve on it without end. */
  static Unbounded confirm(TransportProblem problem, Unbounded answer, List<Shipment> somePlan) {
    new PlanChecker(problem, somePlan, true).confirmFeasible();
    int i = answer.route().source();
    int j = answer.route().destination();
    BigDecimal cost = problem.cost(i, j);
    int gain = problem.sense() == Sense.MAXIMIZE ? 1 : -1;
    require(cost != null && cost.signum() == gain, () -> answer + " gains nothing");
    require(
        problem.capacity(i, j) == null
            && problem.supplyRule() == Rule.AT_LEAST
            && problem.demandRule() == Rule.AT_LEAST,
        () -> answer + " is limited");
    return answer;
  }

  /** Confirms that every figure of the bottleneck is true, and that they leave a shortfall. */
  static Infeasible confirm(TransportProblem problem, Infeasible answer) {
    Bottleneck cut = answer.bottleneck();
    boolean demand = cut.side() == Bottleneck.Side.DEMAND;
    BigDecimal required =
        demand
            ? least(problem.destinations(), cut.destinations(), problem.demandRule())
            : least(problem.sources(), cut.sources(), problem.supplyRule());
    BigDecimal available =
        demand
            ? most(problem.sources(), cut.sources(), problem.supplyRule())
            : most(problem.destinations(), cut.destinations(), problem.demandRule());
    requireEqual("the amount required", cut.required(), required);
    requireEqual("the amount available", cut.available(), available);
    confirmCrossingRoutes(problem, cut);
    require(cut.shortfall().signum() > 0, () -> "the bottleneck has no shortfall");
    return answer;
  }

  private static void confirmCrossingRoutes(TransportProblem problem, Bottleneck cut) {
    boolean[] sources = members(cut.sources(), problem.sources().size());
    boolean[] destinations = members(cut.destinations(), problem.destinations().size());
    List<Route> full = new ArrayList<>();
    List<Route> forced = new ArrayList<>();
    BigDecimal capacities = BigDecimal.ZERO;
    BigDecimal minimums = BigDecimal.ZERO;
    for (int i = 0; i < sources.length; i++) {
      stopIfInterrupted();
      for (int j = 0; j < destinations.length; j++) {
        if (sources[i] == destinations[j] || !problem.hasRoute(i, j)) {
          continue;
        }
        if (cut.side() == Bottleneck.Side.DEMAND ? destinations[j] : sources[i]) {
          BigDecimal capacity = problem.capacity(i, j);
          if (capacity == null) {
            throw refusal("the unlimited " + new Route(i, j) + " relieves the bottleneck");
          }
          capacities = capacities.add(capacity);
          if (capacity.signum() > 0) {
            full.add(new Route(i, j));
          }
        } else if (problem.minimum(i, j).signum() > 0) {
          minimums = minimums.add(problem.minimum(i, j));
          forced.add(new Route(i, j));
        }
      }
    }
    require(
        full.equals(cut.fullRoutes()) && forced.equals(cut.minimumRoutes()),
        () -> "the bottleneck lists the wrong routes");
    requireEqual("the routes' capacity", cut.routeCapacity(), capacities);
    requireEqual("the routes' minimum", cut.routeMinimum(), minimums);
  }

  private static boolean[] members(List<Integer> chosen, int places) {
    require(Set.copyOf(chosen).size() == chosen.size(), () -> "the bottleneck lists a place twice");
    boolean[] members = new boolean[places];
    chosen.forEach(place -> members[place] = true);
    return members;
  }

  private static BigDecimal least(List<Place> places, List<Integer> chosen, Rule rule) {
    return chosen.stream()
        .map(places::get)
        .map(place -> rule == Rule.AT_MOST ? place.minimum() : place.amount())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal most(List<Place> places, List<Integer> chosen, Rule rule) {
    require(
        chosen.isEmpty() || rule != Rule.AT_LEAST,
        () -> "an unlimited place relieves the bottleneck");
    return chosen.stream()
        .map(k -> places.get(k).amount())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns what turns a cost or a profit into a cost. */
  static BigDecimal sign(Sense sense) {
    return sense == Sense.MAXIMIZE ? BigDecimal.ONE.negate() : BigDecimal.ONE;
  }

  /** Returns it in the problem's own sense, for a route that exists. */
  static BigDecimal reducedCost(TransportProblem problem, Feasible plan, int i, int j) {
    return plan.sourcePotential(i).subtract(plan.destinationPotential(j)).add(problem.cost(i, j));
  }

  /** Confirms an amount within its bounds, which its reduced cost gives no reason to move. */
  static void confirmSlack(
      Supplier<String> what,
      BigDecimal amount,
      BigDecimal low,
      @Nullable BigDecimal high,
      @Nullable BigDecimal reducedCost,
      BigDecimal tolerance) {
    int fromLow = compare(amount, low, tolerance);
    int fromHigh = high == null ? -1 : compare(amount, high, tolerance);
    if (fromLow < 0 || fromHigh > 0) {
      throw refusal(what.get() + " has " + amount + ", outside " + low + " to " + high);
    }
    int pull = reducedCost == null ? 0 : reducedCost.signum();
    if ((pull < 0 && fromHigh != 0) || (pull > 0 && fromLow != 0)) {
      throw refusal("the potentials say that " + what.get() + " should move");
    }
  }

  private static int compare(BigDecimal amount, BigDecimal bound, BigDecimal tolerance) {
    boolean near =
        tolerance.signum() > 0
            && amount.subtract(bound).abs().compareTo(bound.multiply(tolerance)) <= 0;
    return near ? 0 : amount.compareTo(bound);
  }

  static int leader(int[] group, int member) {
    int node = member;
    while (group[node] != node) {
      group[node] = group[group[node]];
      node = group[node];
    }
    return node;
  }

  static void requireEqual(String what, BigDecimal claimed, BigDecimal actual) {
    require(claimed.compareTo(actual) == 0, () -> what + " is " + actual + ", not " + claimed);
  }

  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw refusal(otherwise.get());
    }
  }

  static IllegalStateException refusal(String reason) {
    return new IllegalStateException(
        "The checker refused the answer: "
            + reason
            + ". This is a fault in Haulplan; please report it.");
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The check was interrupted.");
    }
  }
}
