package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.bottleneck;
import static dev.haulplan.solver.Problems.optimal;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.shipment;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactNumbersTest {
  private static final String THIRDS = "33.3333333333333 33.3333333333333 33.3333333333333";

  @Test
  void aTenthAndTwoTenthsMakeThreeTenths() {
    Optimal plan = optimal(exactly(problem("0.1 0.2", "0.3", "4; 7")));
    assertThat(plan.objective()).hasToString("1.8");
    assertThat(plan.rounded()).isFalse();
  }

  @Test
  void aHugeCostLeavesTheOthersTheirLastDigit() {
    Optimal plan =
        optimal(
            problem(
                "1 1 1",
                "1 1 1",
                "1.00000000000002 1.00000000000001 9e19; 1 1 9e19; 9e19 9e19 9e19"));
    assertThat(plan.objective()).hasToString("90000000000000000002.00000000000001");
    assertThat(plan.rounded()).isFalse();
  }

  @Test
  void aCostOf1e20IsNoRoute() {
    assertThat(bottleneck(problem("1", "1", "-1e20")).shortfall()).isEqualByComparingTo("1");
  }

  @Test
  void aHugeAmountLeavesATinyOneExact() {
    assertThat(optimal(problem("1e30 1e30", "1e25 0.000000001", "1 5; 2 3")).shipments())
        .containsExactly(
            shipment(0, 0, "10000000000000000000000000"), shipment(1, 1, "0.000000001"));
  }

  @Test
  void aTinyShortfallIsSeenBesideHugeAmounts() {
    assertThat(bottleneck(problem("1e30 0.00001", "1e29 0.00002", "1 -; 1 1")).shortfall())
        .isEqualByComparingTo("0.00001");
  }

  @Test
  void aPlaceLeftShortKeepsItsPenaltyAsItsPotentialThroughSeveralRounds() {
    List<Place> shops =
        List.of(
            Place.of("Small", 1).withGapCost(BigDecimal.valueOf(6)),
            Place.of("Large", 1_000_000).withGapCost(BigDecimal.valueOf(3)));
    Optimal plan =
        optimal(
            TransportProblem.builder(
                    List.of(Place.of("Mill", new BigDecimal("0.5"))), shops, table("4 5"))
                .supplyRule(Rule.AT_MOST)
                .minimums(table("- 1e-40")));
    assertThat(plan.destinationPotential(1)).hasToString("3");
  }

  @Test
  void theSmallestDoubleStillDecides() {
    assertThat(optimal(problem("1 1", "1 1", "4.9e-324 0; 1e19 1e19")).shipments())
        .containsExactly(shipment(0, 1, "1"), shipment(1, 0, "1"));
  }

  @Test
  void thirdsOfAHundredCountAsAHundredOnEitherSide() {
    Optimal toThirds = optimal(exactly(problem("100", THIRDS, "1 2 3")));
    Optimal fromThirds = optimal(problem(THIRDS, "100", "1; 2; 3"));
    assertThat(toThirds.shipped(0)).hasToString("100");
    assertThat(fromThirds.received(0)).hasToString("100");
    assertThat(toThirds.rounded()).isTrue();
    assertThat(fromThirds.rounded()).isTrue();
  }

  @Test
  void thirdsAlsoCountAsEqualWithinPartOfTheTable() {
    Optimal plan = optimal(problem(THIRDS + " 70", "100 50", "1 -; 1 -; 1 -; - 1"));
    assertThat(plan.rounded()).isTrue();
    assertThat(plan.objective()).isCloseTo(new BigDecimal("150"), within(new BigDecimal("1e-12")));
  }

  @Test
  void thirdsAlsoCountAsEqualInCapacities() {
    assertThat(optimal(problem("100", "50 50 50", "1 1 1").capacities(table(THIRDS))).rounded())
        .isTrue();
  }

  @Test
  void aTypedGapIsRealHoweverLargeTheTotals() {
    assertThat(bottleneck(exactly(problem("100", "33.33 33.33 33.33", "1 2 3"))).shortfall())
        .isEqualByComparingTo("0.01");
    assertThat(
            bottleneck(exactly(problem("1234567890123.45", "1234567890123.44", "1"))).shortfall())
        .isEqualByComparingTo("0.01");
    assertThat(bottleneck(exactly(problem("1e12", "1e12 0.000001", "1 1"))).shortfall())
        .isEqualByComparingTo("0.000001");
  }

  private static TransportProblem.Builder exactly(TransportProblem.Builder problem) {
    return problem.supplyRule(Rule.EXACTLY).demandRule(Rule.EXACTLY);
  }
}
