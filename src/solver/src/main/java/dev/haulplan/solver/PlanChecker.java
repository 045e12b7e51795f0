package dev.haulplan.solver;

import static dev.haulplan.solver.Checker.require;
import static dev.haulplan.solver.Checker.requireEqual;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of the {@link Checker} that reads a plan. Each instance checks one plan once. */
final class PlanChecker {
  /**
   * A reduced cost in doubles is off by under 1e-15 of its terms, so beyond this its sign holds.
   */
  private static final double SURE = 1e-13;

  private final TransportProblem problem;
  private final List<Shipment> shipments;
  private final BigDecimal tolerance;
  private final BigDecimal sign;
  private final BigDecimal[] shipped;
  private final BigDecimal[] received;
  private BigDecimal shipping = BigDecimal.ZERO;

  PlanChecker(TransportProblem problem, List<Shipment> shipments, boolean rounded) {
    this.problem = problem;
    this.shipments = shipments;
    tolerance = rounded ? Checker.ROUNDING : BigDecimal.ZERO;
    sign = Checker.sign(problem.sense());
    shipped = new BigDecimal[problem.sources().size()];
    received = new BigDecimal[problem.destinations().size()];
    Arrays.fill(shipped, BigDecimal.ZERO);
    Arrays.fill(received, BigDecimal.ZERO);
  }

  void confirmFeasible() {
    addUpShipments();
    confirmMinimums();
    confirmSide(problem.sources(), problem.supplyRule(), shipped, i -> null);
    confirmSide(problem.destinations(), problem.demandRule(), received, j -> null);
  }

  void confirmOptimal(Optimal answer) {
    addUpShipments();
    confirmMinimums();
    confirmSide(
        problem.sources(),
        problem.supplyRule(),
        shipped,
        i -> answer.sourcePotential(i).multiply(sign).negate());
    confirmSide(
        problem.destinations(),
        problem.demandRule(),
        received,
        j -> answer.destinationPotential(j).multiply(sign));
    confirmRoutePotentials(answer);
    confirmFigures(answer);
  }

  /** Confirms, once the plan is known to be feasible, that it is basic and adds up. */
  void confirmFigures(Feasible answer) {
    confirmBasic();
    confirmTotals(
        problem.sources(), problem.supplyRule(), shipped, answer::shipped, answer.storageTotal());
    confirmTotals(
        problem.destinations(),
        problem.demandRule(),
        received,
        answer::received,
        answer.penaltyTotal());
    requireEqual("the shipping total", answer.shippingTotal(), shipping);
    BigDecimal gaps = answer.storageTotal().add(answer.penaltyTotal());
    requireEqual("the objective", answer.objective(), shipping.add(gaps.multiply(sign)));
  }

  private void addUpShipments() {
    long previous = -1;
    for (Shipment shipment : shipments) {
      int i = shipment.source();
      int j = shipment.destination();
      long position = (long) i * received.length + j;
      require(
          position > previous && shipment.quantity().signum() > 0,
          () -> shipment + " is out of order or not positive");
      previous = position;
      BigDecimal cost = problem.cost(i, j);
      if (cost == null) {
        throw Checker.refusal(shipment + " uses no route");
      }
      Checker.confirmSlack(
          shipment::toString,
          shipment.quantity(),
          problem.minimum(i, j),
          problem.capacity(i, j),
          null,
          BigDecimal.ZERO);
      shipped[i] = shipped[i].add(shipment.quantity());
      received[j] = received[j].add(shipment.quantity());
      shipping = shipping.add(cost.multiply(shipment.quantity()));
    }
  }

  private void confirmMinimums() {
    int next = 0;
    for (int i = 0; problem.minimums() != null && i < shipped.length; i++) {
      Checker.stopIfInterrupted();
      for (int j = 0; j < received.length; j++) {
        if (isShipment(next, i, j)) {
          next++;
        } else if (problem.minimum(i, j).signum() > 0) {
          throw Checker.refusal(new Route(i, j) + " misses its minimum");
        }
      }
    }
  }

  /** {@code marginal} is what one more unit through a place costs, before its gap cost is saved. */
  private void confirmSide(
      List<Place> places,
      Rule rule,
      BigDecimal[] totals,
      IntFunction<@Nullable BigDecimal> marginal) {
    for (int k = 0; k < totals.length; k++) {
      Place place = places.get(k);
      BigDecimal reducedCost = marginal.apply(k);
      if (reducedCost != null && rule == Rule.AT_MOST) {
        reducedCost = reducedCost.subtract(place.gapCost());
      }
      BigDecimal low = rule == Rule.AT_MOST ? place.minimum() : place.amount();
      BigDecimal high = rule == Rule.AT_LEAST ? null : place.amount();
      Checker.confirmSlack(place::name, totals[k], low, high, reducedCost, tolerance);
    }
  }

  private void confirmRoutePotentials(Optimal answer) {
    double[] v = new double[received.length];
    Arrays.setAll(v, j -> answer.destinationPotential(j).doubleValue());
    boolean whole =
        IntStream.range(0, shipped.length).allMatch(i -> smallWhole(answer.sourcePotential(i)))
            && IntStream.range(0, v.length)
                .allMatch(j -> smallWhole(answer.destinationPotential(j)));
    long[] wholeV = whole ? Arrays.stream(v).mapToLong(value -> (long) value).toArray() : null;
    int next = 0;
    for (int i = 0; i < shipped.length; i++) {
      Checker.stopIfInterrupted();
      double u = answer.sourcePotential(i).doubleValue();
      int from = 0;
      for (; next < shipments.size() && shipments.get(next).source() == i; next++) {
        Shipment shipment = shipments.get(next);
        confirmUnused(answer, i, from, shipment.destination(), u, v, wholeV);
        confirmRoute(answer, i, shipment.destination(), shipment.quantity());
        from = shipment.destination() + 1;
      }
      confirmUnused(answer, i, from, v.length, u, v, wholeV);
    }
  }

  /** Confirms a run of a row's routes that carry nothing. */
  private void confirmUnused(
      Optimal answer, int i, int from, int to, double u, double[] v, long @Nullable [] wholeV) {
    double way = sign.doubleValue();
    long[] cells = problem.costs().packedRow(i);
    if (wholeV != null && allWholeAndNoneGains(cells, from, to, (long) u, wholeV, (long) way)) {
      return;
    }
    for (int j = from; j < to; j++) {
      if (cells[j] != PackedDecimal.NONE
          && !surelyDear(way, PackedDecimal.quickDouble(cells[j]), u, v[j])
          && !(wholeV != null && tight(cells[j], u, v[j]))
          && problem.hasRoute(i, j)
          && !surelyDear(way, problem.costs().approximate(i, j), u, v[j])) {
        confirmRoute(answer, i, j, BigDecimal.ZERO);
      }
    }
  }

  /** Exact, and without a branch: the sign bit gathers every cell that is not so. */
  private static boolean allWholeAndNoneGains(
      long[] cells, int from, int to, long u, long[] v, long way) {
    long doubts = 0;
    for (int j = from; j < to; j++) {
      long cell = cells[j];
      long scale = PackedDecimal.scale(cell);
      long reducedCost = way * (PackedDecimal.digits(cell) + u - v[j]);
      doubts |= (cell | -cell) & (reducedCost | scale | -scale);
    }
    return doubts >= 0;
  }

  /** Doubles hold such numbers, and the difference of two, exactly. */
  private static boolean smallWhole(BigDecimal number) {
    return number.scale() == 0 && number.precision() <= 15;
  }

  /** Returns whether a whole cost is exactly the difference of two small whole potentials. */
  private static boolean tight(long cell, double u, double v) {
    return PackedDecimal.scale(cell) == 0 && PackedDecimal.digits(cell) == (long) (v - u);
  }

  /** Returns whether doubles are enough to tell that a reduced cost is above 0. */
  static boolean surelyDear(double sign, double cost, double u, double v) {
    double sure = SURE * (Math.abs(cost) + Math.abs(u) + Math.abs(v)) + Double.MIN_NORMAL;
    return sign * (cost + u - v) > sure;
  }

  private void confirmRoute(Optimal answer, int i, int j, BigDecimal quantity) {
    BigDecimal reducedCost = Checker.reducedCost(problem, answer, i, j).multiply(sign);
    Checker.confirmSlack(
        () -> new Route(i, j).toString(),
        quantity,
        problem.minimum(i, j),
        problem.capacity(i, j),
        reducedCost,
        BigDecimal.ZERO);
  }

  private boolean isShipment(int index, int i, int j) {
    return index < shipments.size()
        && shipments.get(index).destination() == j
        && shipments.get(index).source() == i;
  }

  private void confirmBasic() {
    int[] group = new int[shipped.length + received.length];
    Arrays.setAll(group, node -> node);
    for (Shipment shipment : shipments) {
      BigDecimal capacity = problem.capacity(shipment.source(), shipment.destination());
      if (shipment.quantity().compareTo(problem.minimum(shipment.source(), shipment.destination()))
              > 0
          && (capacity == null || shipment.quantity().compareTo(capacity) < 0)) {
        int from = Checker.leader(group, shipment.source());
        int to = Checker.leader(group, shipped.length + shipment.destination());
        require(from != to, () -> shipment + " closes a cycle, so the plan is not basic");
        group[from] = to;
      }
    }
  }

  private void confirmTotals(
      List<Place> places,
      Rule rule,
      BigDecimal[] totals,
      IntFunction<BigDecimal> claimed,
      BigDecimal claimedGaps) {
    BigDecimal gaps = BigDecimal.ZERO;
    BigDecimal leeway = BigDecimal.ZERO;
    for (int k = 0; k < totals.length; k++) {
      Place place = places.get(k);
      requireEqual(place.name(), claimed.apply(k), totals[k]);
      if (rule == Rule.AT_MOST) {
        gaps = gaps.add(place.gapCost().multiply(place.amount().subtract(totals[k])));
        leeway = leeway.add(place.gapCost().abs().multiply(place.amount()).multiply(tolerance));
      }
    }
    if (gaps.subtract(claimedGaps).abs().compareTo(leeway) > 0) {
      throw Checker.refusal("storage or penalties come to " + gaps + ", not " + claimedGaps);
    }
  }
}
