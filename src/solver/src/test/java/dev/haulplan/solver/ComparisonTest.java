package dev.haulplan.solver;

import static dev.haulplan.solver.Networks.number;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.shipment;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF)
class ComparisonTest {
  @Test
  void theSavingIsPositiveForCostsAndForProfits() {
    List<Load> today = List.of(load(0, 2, "2"), load(1, 2, "3"));
    assertThat(compare(problem("5 5", "5", "1; 3"), today).saving()).isEqualTo("6");
    assertThat(compare(problem("5 5", "5", "1; 3").sense(Sense.MAXIMIZE), today).saving())
        .isEqualTo("4");
  }

  @Test
  void everyBrokenLimitIsListed() {
    Comparison comparison =
        compare(
            problem("5 9", "4 4", "1 -; 1 1")
                .capacities(table("4 -; - -"))
                .minimums(table("- -; - 2")),
            List.of(load(0, 2, "3"), load(0, 3, "1"), load(0, 2, "2")));
    assertThat(comparison.objective()).isEqualTo("5");
    assertThat(comparison.breaches())
        .containsExactly(
            new Breach(
                Breach.Kind.NO_ROUTE, -1, new Way(0, 3, -1, false), number("1"), number("0")),
            new Breach(
                Breach.Kind.OVER_CAPACITY, -1, new Way(0, 2, -1, false), number("5"), number("4")),
            new Breach(
                Breach.Kind.UNDER_MINIMUM, -1, new Way(1, 3, -1, false), number("0"), number("2")),
            new Breach(Breach.Kind.PLACE_OVER, 0, null, number("6"), number("5")),
            new Breach(Breach.Kind.PLACE_OVER, 2, null, number("5"), number("4")),
            new Breach(Breach.Kind.PLACE_UNDER, 3, null, number("1"), number("4")));
  }

  @Test
  void aHubPastItsLimitIsABreach() {
    NetworkProblem problem =
        Networks.withNode(
            Networks.network("8 0 -8", "0 1 1; 1 2 1; 0 2 5"),
            1,
            hub -> hub.withThroughputLimit(number("6")));
    List<Load> today =
        List.of(
            new Load(new Way(0, 1, 0, false), number("8"), BigDecimal.ZERO),
            new Load(new Way(1, 2, 1, false), number("8"), BigDecimal.ZERO));
    Comparison comparison = Comparison.of(problem, Networks.plan(problem), today);
    assertThat(comparison.saving()).isEqualTo("-6");
    assertThat(comparison.breaches())
        .containsExactly(
            new Breach(Breach.Kind.OVER_THROUGHPUT, 1, null, number("8"), number("6")));
  }

  @Test
  void aMissInTheLastDigitsIsNoBreachButACentIs() {
    assertThat(
            compare(problem("200", "100", "1"), List.of(load(0, 1, "99.9999999999999"))).feasible())
        .isTrue();
    assertThat(compare(problem("200", "100", "1"), List.of(load(0, 1, "99.99"))).feasible())
        .isFalse();
  }

  @Test
  void aLoadFromNowhereIsRefused() {
    assertThatThrownBy(() -> compare(problem("1", "1", "1"), List.of(load(0, 2, "1"))))
        .hasMessageContaining("Give positions from 0 to 1");
  }

  @Test
  void aBestPlanThatIsNotBasicGivesWayToTheNearerBasicOne() {
    TransportProblem problem = problem("10 10", "10 10", "1 1; 1 1").build();
    Optimal plan = (Optimal) Solver.solve(problem);
    List<Load> straight =
        List.of(load(0, 2, "9"), load(0, 3, "1"), load(1, 2, "1"), load(1, 3, "9"));
    List<Load> crossed =
        List.of(load(0, 2, "1"), load(0, 3, "9"), load(1, 2, "9"), load(1, 3, "1"));
    assertThat(Comparison.closest(problem, plan, straight).shipments())
        .containsExactly(shipment(0, 0, "10"), shipment(1, 1, "10"));
    assertThat(Comparison.closest(problem, plan, crossed).shipments())
        .containsExactly(shipment(0, 1, "10"), shipment(1, 0, "10"));
  }

  @Property(seed = "1")
  void aPlanIsFeasibleAndCostsWhatTheProblemHeldAtItDoes(@ForAll long seed) {
    Model model = Model.random(seed);
    Model other = nudged(model, seed, BigDecimal.ONE);
    BigDecimal best = model.best();
    if (best != null && other.best() != null) {
      List<Load> today = model.loads(other.solve());
      Comparison comparison = compare(model, today);
      assertThat(comparison.feasible()).isTrue();
      assertThat(comparison.objective()).isEqualTo(model.heldAt(today).best());
      assertThat(comparison.saving()).isEqualTo(comparison.objective().subtract(best).abs());
    }
  }

  @Property(seed = "2")
  void anyQuantitiesAreFeasibleExactlyIfTheyKeepEveryBound(@ForAll long seed) {
    Model model = Model.of(new RandomProblems(seed).tiny());
    if (model.best() != null) {
      List<Load> today = anyLoads(model, seed);
      Score score = Score.of(model, model.quantities(today));
      Comparison comparison = compare(model, today);
      assertThat(comparison.objective().longValueExact())
          .isEqualTo(model.sense() == Sense.MINIMIZE ? score.cost : -score.cost);
      assertThat(
              comparison.breaches().stream()
                  .mapToLong(b -> b.actual().subtract(b.limit()).abs().longValueExact())
                  .sum())
          .isEqualTo(score.over + score.under);
    }
  }

  @Property(seed = "3")
  void anEquallyGoodBasicPlanIsKeptAsItIs(@ForAll long seed) {
    Model model = Model.random(seed);
    Model other = nudged(model, seed, number("1e-6"));
    if (model.best() != null && other.best() != null) {
      List<Load> today = model.loads(other.solve());
      assertThat(model.loads(closest(model, today))).isEqualTo(today);
    }
  }

  /** With quantities of 0 or 1, every plan is basic, and the distance is a cost like any other. */
  @Property(seed = "4")
  void noEquallyGoodPlanIsCloser(@ForAll long seed) {
    Model model = Model.random(seed);
    for (int k = 0; k < model.roads().size(); k++) {
      model = model.withRoad(k, road -> road.within(BigDecimal.ZERO, BigDecimal.ONE));
    }
    if (model.best() != null) {
      List<Load> today = anyLoads(model, seed);
      long[] wanted = model.quantities(today);
      Model drawn = model;
      for (int k = 0; k < wanted.length; k++) {
        BigDecimal pull =
            number((wanted[k] > 0) == (model.sense() == Sense.MINIMIZE) ? "-1e-6" : "1e-6");
        drawn = drawn.withRoad(k, road -> road.costing(road.cost().add(pull)));
      }
      List<Load> closest = model.loads(closest(model, today));
      assertThat(model.heldAt(closest).best()).isEqualTo(model.best());
      assertThat(distance(model, closest, wanted))
          .isEqualTo(distance(model, model.loads(drawn.solve()), wanted));
    }
  }

  @Property(seed = "5")
  void everyAnalysisCopesWithDigitsPast64Bits(@ForAll long seed) {
    Model model =
        seed % 2 == 0
            ? Model.of(new RandomProblems(seed).wide(5))
            : Model.of(new RandomNetworks(seed).wide(7));
    Object plan = model.solve();
    assertThatCode(
            () -> {
              if (plan instanceof Optimal optimal) {
                Sensitivity.of(model.table(), (Optimal) closest(model, anyLoads(model, seed)));
                Comparison.of(model.table(), optimal, model.loads(plan));
              } else if (plan instanceof NetworkPlan) {
                Sensitivity.of(
                    model.network(), (NetworkPlan) closest(model, anyLoads(model, seed)));
              } else if (model.isTable()) {
                Repair.of(model.table());
              } else {
                Repair.of(model.network());
              }
            })
        .doesNotThrowAnyException();
  }

  private static long distance(Model model, List<Load> loads, long[] wanted) {
    long[] quantities = model.quantities(loads);
    return IntStream.range(0, wanted.length)
        .mapToLong(k -> Math.abs(quantities[k] - wanted[k]))
        .sum();
  }

  private static List<Load> anyLoads(Model model, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, model.roads().size())
        .mapToObj(
            k -> new Load(model.way(k), BigDecimal.valueOf(random.nextInt(3)), BigDecimal.ZERO))
        .toList();
  }

  private static Model nudged(Model model, long seed, BigDecimal unit) {
    Random random = new Random(seed);
    Model nudged = model;
    for (int k = 0; k < model.roads().size(); k++) {
      BigDecimal nudge = unit.multiply(BigDecimal.valueOf(random.nextInt(-3, 9)));
      nudged = nudged.withRoad(k, road -> road.costing(road.cost().add(nudge)));
    }
    return nudged;
  }

  private static Object closest(Model model, List<Load> today) {
    return model.solve() instanceof Optimal plan
        ? Comparison.closest(model.table(), plan, today)
        : Comparison.closest(model.network(), Networks.plan(model.network()), today);
  }

  private static Comparison compare(Model model, List<Load> today) {
    return model.solve() instanceof Optimal plan
        ? Comparison.of(model.table(), plan, today)
        : Comparison.of(model.network(), Networks.plan(model.network()), today);
  }

  private static Comparison compare(TransportProblem.Builder problem, List<Load> today) {
    return Comparison.of(problem.build(), Problems.optimal(problem), today);
  }

  private static Load load(int from, int to, String quantity) {
    return new Load(new Way(from, to, -1, false), number(quantity), BigDecimal.ZERO);
  }
}
