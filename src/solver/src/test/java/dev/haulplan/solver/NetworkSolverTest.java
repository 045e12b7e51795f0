package dev.haulplan.solver;

import static dev.haulplan.solver.Networks.network;
import static dev.haulplan.solver.Networks.number;
import static dev.haulplan.solver.Networks.plan;
import static dev.haulplan.solver.Networks.withLink;
import static dev.haulplan.solver.Networks.withNode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class NetworkSolverTest {
  private static final NetworkProblem VIA_HUB = network("10 0 -8", "0 1 1; 1 2 1; 0 2 5");

  @Test
  void goodsTakeTheCheapWayThroughAHub() {
    NetworkPlan plan = plan(VIA_HUB);
    assertThat(plan.objective()).isEqualTo("16");
    assertThat(plan.bound()).isEqualTo("16");
    assertThat(plan.flows())
        .containsExactly(new Flow(0, false, number("8")), new Flow(1, false, number("8")));
    assertThat(List.of(plan.potential(0), plan.potential(1), plan.potential(2)))
        .hasToString("[0, 1, 2]");
    assertThat(List.of(plan.net(0), plan.net(1), plan.net(2))).hasToString("[8, 0, -8]");
  }

  @Test
  void aHubAtItsLimitSendsTheRestDirectAndChargesForHandling() {
    NetworkPlan plan =
        plan(
            withNode(
                VIA_HUB,
                1,
                hub -> hub.withThroughputLimit(number("6")).withHandlingCost(number("0.5"))));
    assertThat(plan.linkTotal()).isEqualTo("22");
    assertThat(plan.handlingTotal()).isEqualTo("3");
    assertThat(plan.throughput(1)).isEqualTo("6");
    assertThat(plan.journeys())
        .containsExactly(
            new Journey(List.of(0, 1, 2), number("6"), number("2.5")),
            new Journey(List.of(0, 2), number("2"), number("5")));
  }

  @Test
  void aProducersOwnGoodsCountTowardsItsThroughput() {
    NetworkProblem problem = withNode(VIA_HUB, 0, mill -> mill.withThroughputLimit(number("5")));
    assertThat(NetworkSolver.solve(problem))
        .isEqualTo(
            new NetworkCut(true, number("3"), List.of(0, 1, 2), List.of(), List.of(), List.of(0)));
  }

  @Test
  void withTooLittleSupplyTheConsumersGiveWayByTheirPenalties() {
    NetworkProblem problem =
        withNode(network("5 -4 -4", "0 1 1; 0 2 2"), 2, shop -> shop.withGapCost(number("9")));
    assertThat(problem.rule(0)).isEqualTo(Rule.EXACTLY);
    assertThat(plan(problem).net(2)).isEqualTo("-4");
    assertThat(plan(problem).objective()).isEqualTo("9");
  }

  @Test
  void aNarrowLinkIsNamedAsTheCut() {
    assertThat(NetworkSolver.solve(network("9 0 -9", "0 1 1; 1 2 1 6")))
        .isEqualTo(new NetworkCut(true, number("3"), List.of(2), List.of(1), List.of(), List.of()));
  }

  @Test
  void aMinimumIntoADeadEndLeavesGoodsThatCannotLeave() {
    assertThat(NetworkSolver.solve(network("9 0 -2", "0 1 1 - 4; 0 2 1")))
        .isEqualTo(
            new NetworkCut(false, number("4"), List.of(1), List.of(), List.of(0), List.of()));
  }

  @Test
  void aGainfulCycleIsNamedUnlessACapacityLimitsIt() {
    NetworkProblem endless =
        withLink(
            network("5 0 0 -5", "0 3 3; 1 2 -4"), 1, link -> link.withReverseCost(number("1")));
    assertThat(NetworkSolver.solve(endless))
        .isEqualTo(new NegativeCycle(List.of(1, 2, 1), number("3")));
    NetworkPlan limited = plan(withLink(endless, 1, link -> link.withCapacity(number("7"))));
    assertThat(limited.objective()).isEqualTo("-6");
    assertThat(limited.journeys())
        .last()
        .isEqualTo(new Journey(List.of(1, 2, 1), number("7"), number("-3")));
  }

  @Test
  void aGainfulPathBetweenUnlimitedEndsIsNamed() {
    NetworkProblem problem = network("1 0 -1", "0 1 2; 1 2 -3");
    problem = withNode(problem, 0, node -> node.withRule(Rule.AT_LEAST));
    problem = withNode(problem, 2, node -> node.withRule(Rule.AT_LEAST));
    assertThat(NetworkSolver.solve(problem))
        .isEqualTo(new NegativeCycle(List.of(0, 1, 2), number("1")));
  }

  @Test
  void havingNoPlanOutranksAGainfulCycle() {
    assertThat(NetworkSolver.solve(network("5 -5", "0 0 -1"))).isInstanceOf(NetworkCut.class);
  }

  @Test
  void aCostOf1e20IsNoLink() {
    assertThat(NetworkSolver.solve(network("1 -1", "0 1 1e20"))).isInstanceOf(NetworkCut.class);
    assertThat(plan(network("1 -1", "0 1 9e19")).objective()).isEqualByComparingTo("9e19");
  }

  @Test
  void hugeNumbersLeaveTheSmallOnesExact() {
    NetworkPlan plan = plan(network("1e30 -1e-9 -1", "0 1 0.02 1e25; 0 1 0.01; 1 2 9e19"));
    assertThat(plan.objective()).isEqualTo("90000000000000000000.01000000001");
  }

  @Test
  void threeThirdsCountAsAWholeButACentIsReal() {
    String links = "0 3 1; 1 3 1; 2 3 1";
    NetworkPlan plan =
        plan(network("33.3333333333333 33.3333333333333 33.3333333333333 -100", links));
    assertThat(plan.rounded()).isTrue();
    assertThat(plan.net(3)).isEqualTo("-99.9999999999999");
    NetworkProblem real = network("33.33 33.33 33.33 -100", links);
    assertThat(real.rule(3)).isEqualTo(Rule.AT_MOST);
    assertThat(plan(real).rounded()).isFalse();
  }

  @Test
  void badInputIsRefusedWithItsValues() {
    assertThatThrownBy(() -> network("1 -1", "0 2 1"))
        .hasMessageContaining("from node 0 to node 2");
    assertThatThrownBy(() -> network("1 -1", "0 1 1 -2"))
        .hasMessageContaining("N0 to N1 has the bound -2");
    assertThatThrownBy(() -> network("1 -1", "0 1 1 2 3"))
        .hasMessageContaining("minimum 3, above its capacity 2");
    assertThatThrownBy(() -> network("1 -1", "0 1 1e-999")).hasMessageContaining("Round it");
    assertThatThrownBy(() -> withNode(VIA_HUB, 0, node -> node.withMinimum(number("11"))))
        .hasMessageContaining("minimum 11, above its amount 10");
  }

  @Test
  void anInterruptEndsTheSolve() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> NetworkSolver.solve(VIA_HUB))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
