package dev.haulplan.solver;

import static dev.haulplan.solver.Networks.network;
import static dev.haulplan.solver.Networks.number;
import static dev.haulplan.solver.Networks.plan;
import static dev.haulplan.solver.Networks.withNode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The answer to one problem is handed in for another, for which it is wrong in one way. */
class NetworkCheckerTest {
  private static final NetworkProblem VIA_HUB = network("10 0 -8", "0 1 1; 1 2 1; 0 2 5");

  @Test
  void aPlanThatBreaksABoundIsRefused() {
    refuses(network("10 0 -8", "0 1 1 7; 1 2 1; 0 2 5"), "outside 0 to 7");
    refuses(network("10 0 -8", "0 1 1; 1 2 1; 0 2 5 - 1"), "outside 1 to");
    refuses(network("10 0 -9", "0 1 1; 1 2 1; 0 2 5"), "outside 9 to 9");
    refuses(withNode(VIA_HUB, 1, hub -> hub.withThroughputLimit(number("7"))), "throughput of N1");
    refuses(network("10 0 -8", "0 1 1; 1 2 1e20; 0 2 5"), "on no link");
  }

  @Test
  void aPlanThatIsNotBestIsRefused() {
    refuses(network("10 0 -8", "0 1 1; 1 2 1; 0 2 1.99"), "should move");
  }

  @Test
  void wrongTotalsAreRefused() {
    refuses(network("10 0 -8", "0 1 2; 1 2 1; 0 2 5"), "links' total");
    refuses(withNode(VIA_HUB, 1, hub -> hub.withHandlingCost(number("1"))), "handling total");
    refuses(withNode(VIA_HUB, 0, mill -> mill.withGapCost(number("1"))), "gaps' total");
  }

  @Test
  void aPlanThatIsNotBasicIsRefused() {
    NetworkPlan split = plan(network("8 -8", "0 1 1 4; 0 1 1 4"));
    assertThatThrownBy(() -> NetworkChecker.confirm(network("8 -8", "0 1 1; 0 1 1"), split))
        .hasMessageContaining("not basic");
  }

  @Test
  void aBoundAboveWhatThePotentialsProveIsRefused() {
    FlowForm form = FlowForm.of(VIA_HUB);
    List<BigDecimal> potentials = PlanFlows.load(form, plan(VIA_HUB));
    NetworkChecker.confirm(VIA_HUB, PlanFlows.read(VIA_HUB, form, potentials, number("16"), false));
    NetworkPlan boastful = PlanFlows.read(VIA_HUB, form, potentials, number("16.01"), false);
    assertThatThrownBy(() -> NetworkChecker.confirm(VIA_HUB, boastful))
        .hasMessageContaining("do not prove");
  }

  @Test
  void aFalseCutIsRefused() {
    NetworkCut cut = (NetworkCut) NetworkSolver.solve(network("9 0 -9", "0 1 1; 1 2 1 6"));
    Map.of(
            "0 1 1; 1 2 1 7",
            "shortfall is 2",
            "0 1 1; 1 2 1",
            "unlimited",
            "0 1 1; 1 2 1 5; 0 2 1 1",
            "wrong links")
        .forEach(
            (links, reason) ->
                assertThatThrownBy(() -> NetworkProofChecker.confirm(network("9 0 -9", links), cut))
                    .hasMessageContaining(reason));
  }

  @Test
  void aFalseCycleIsRefused() {
    NegativeCycle cycle = (NegativeCycle) NetworkSolver.solve(network("0 0", "0 1 1; 1 0 -2"));
    Map.of("0 1 1; 1 0 -2 9", "is limited", "0 1 1; 1 0 -3", "gain is 2")
        .forEach(
            (links, reason) ->
                assertThatThrownBy(() -> NetworkProofChecker.confirm(network("0 0", links), cycle))
                    .hasMessageContaining(reason));
    NegativeCycle path = new NegativeCycle(List.of(0, 1), number("1"));
    assertThatThrownBy(() -> NetworkProofChecker.confirm(network("1 -1", "0 1 -1"), path))
        .hasMessageContaining("limited end");
  }

  private static void refuses(NetworkProblem other, String reason) {
    assertThatThrownBy(() -> NetworkChecker.confirm(other, plan(VIA_HUB)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(reason);
  }
}
