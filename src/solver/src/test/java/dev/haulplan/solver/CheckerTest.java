package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.bottleneck;
import static dev.haulplan.solver.Problems.optimal;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.shipment;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 500, shrinking = ShrinkingMode.OFF)
class CheckerTest {
  private static final BigDecimal SPECK = new BigDecimal("1e-40");

  @Property(seed = "11")
  void anAnswerWithAnyOneFigureSpoiledIsRefused(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(8);
    Result result = Solver.solve(problem);
    Assume.that(result instanceof Optimal optimal && !optimal.shipments().isEmpty());
    Optimal answer = (Optimal) result;
    Random random = new Random(seed);
    List<Shipment> shipments = new ArrayList<>(answer.shipments());
    BigDecimal objective = answer.objective();
    BigDecimal storage = answer.storageTotal();
    int k = random.nextInt(shipments.size());
    Shipment old = shipments.get(k);
    switch (random.nextInt(5)) {
      case 0 -> shipments.remove(k);
      case 1 -> shipments.add(k, old);
      case 2 ->
          shipments.set(
              k, new Shipment(old.source(), old.destination(), old.quantity().add(SPECK)));
      case 3 -> objective = objective.add(SPECK);
      default -> storage = storage.add(SPECK);
    }
    List<Integer> rows = IntStream.range(0, problem.sources().size()).boxed().toList();
    List<Integer> columns = IntStream.range(0, problem.destinations().size()).boxed().toList();
    Optimal spoiled =
        new Optimal(
            new Figures(
                shipments,
                new Figures.Side(
                    rows.stream().map(answer::shipped).toList(),
                    rows.stream().map(answer::sourcePotential).toList(),
                    storage),
                new Figures.Side(
                    columns.stream().map(answer::received).toList(),
                    columns.stream().map(answer::destinationPotential).toList(),
                    answer.penaltyTotal()),
                answer.shippingTotal(),
                objective,
                false));
    assertRefused(problem, spoiled, "refused");
  }

  @Property(seed = "12", maxDiscardRatio = 10)
  void aBottleneckThatOverstatesItsShortfallIsRefused(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(8);
    Result result = Solver.solve(problem);
    Assume.that(result instanceof Infeasible);
    Bottleneck cut = ((Infeasible) result).bottleneck();
    BigDecimal[] more = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
    more[Math.floorMod(seed, more.length)] = SPECK;
    Bottleneck spoiled =
        new Bottleneck(
            cut.side(),
            cut.sources(),
            cut.destinations(),
            cut.required().add(more[0]),
            cut.available().subtract(more[1]),
            cut.fullRoutes(),
            cut.routeCapacity().subtract(more[2]),
            cut.minimumRoutes(),
            cut.routeMinimum().add(more[3]));
    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(problem, new Infeasible(spoiled)));
  }

  @Test
  void aPlanIsRefusedOnceAnUnusedRouteIsCheaperByTheLeastAmount() {
    Optimal answer = diagonal("0 0", "1 1");
    Checker.confirm(problem("1 1", "1 1", "1 1; 1 1").build(), answer);
    assertRefused(
        problem("1 1", "1 1", "1 0.99999999999999999999999; 1 1").build(), answer, "should move");
  }

  @Test
  void potentialsThatDoNotProveThePlanAreRefused() {
    TransportProblem problem = problem("1 1", "1 1", "1 5; 5 1").build();
    assertRefused(problem, diagonal("0 0", "1 0"), "should move");
    assertRefused(problem, diagonal("-1 -1", "0 0"), "S1 should move");
  }

  @Test
  void aPlanThatBreaksABoundIsRefused() {
    Optimal answer = diagonal("0 0", "1 1");
    assertRefused(problem("1 1", "1 1", "- 5; 5 1").build(), answer, "no route");
    assertRefused(
        problem("1 1", "1 1", "1 5; 5 1").capacities(table("0.5 -; - -")).build(),
        answer,
        "outside");
    assertRefused(
        problem("1 1", "1 1", "1 5; 5 1").minimums(table("- 0.5; - -")).build(), answer, "minimum");
    assertRefused(problem("1 2", "1 1.0000000001", "1 5; 5 1").build(), answer, "outside");
  }

  @Test
  void aBestPlanThatIsNotBasicIsRefused() {
    List<Shipment> halves =
        List.of(
            shipment(0, 0, "0.5"),
            shipment(0, 1, "0.5"),
            shipment(1, 0, "0.5"),
            shipment(1, 1, "0.5"));
    assertRefused(
        problem("1 1", "1 1", "1 1; 1 1").build(), costingTwo(halves, "0 0", "1 1"), "not basic");
  }

  @Test
  void aRoundedPlanMayMissOnlyByItsLastDigits() {
    Optimal answer =
        optimal(problem("100", "33.3333333333333 33.3333333333333 33.3333333333333", "1 2 3"));
    assertRefused(
        problem("100.1", "33.3333333333333 33.3333333333333 33.33334", "1 2 3").build(),
        answer,
        "outside");
  }

  @Test
  void aBottleneckThatCanBeRelievedIsRefused() {
    Infeasible answer = new Infeasible(bottleneck(problem("5 9", "8", "1; -")));
    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(problem("5 9", "8", "1; 1").build(), answer))
        .withMessageContaining("unlimited");
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                Checker.confirm(
                    problem("5 9", "8", "1; -").supplyRule(Rule.AT_LEAST).build(), answer))
        .withMessageContaining("unlimited");
  }

  @Test
  void unboundedNeedsAPlanAndARouteThatGainsWithoutLimit() {
    TransportProblem.Builder problem =
        problem("1", "1 0", "-1 0").supplyRule(Rule.AT_LEAST).demandRule(Rule.AT_LEAST);
    List<Shipment> plan = List.of(shipment(0, 0, "1"));
    Unbounded answer = new Unbounded(new Route(0, 0));
    Checker.confirm(problem.build(), answer, plan);
    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(problem.build(), answer, List.of()));
    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(problem.build(), new Unbounded(new Route(0, 1)), plan));
    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(problem.capacities(table("9 -")).build(), answer, plan));
  }

  private static Optimal diagonal(String u, String v) {
    return costingTwo(List.of(shipment(0, 0, "1"), shipment(1, 1, "1")), u, v);
  }

  private static Optimal costingTwo(List<Shipment> shipments, String u, String v) {
    BigDecimal two = BigDecimal.valueOf(2);
    return new Optimal(new Figures(shipments, side(u), side(v), two, two, false));
  }

  private static Figures.Side side(String potentials) {
    return new Figures.Side(
        List.of(BigDecimal.ONE, BigDecimal.ONE),
        Arrays.stream(potentials.split(" ", -1)).map(BigDecimal::new).toList(),
        BigDecimal.ZERO);
  }

  private static void assertRefused(TransportProblem problem, Optimal answer, String reason) {
    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(problem, answer))
        .withMessageContaining(reason);
  }
}
