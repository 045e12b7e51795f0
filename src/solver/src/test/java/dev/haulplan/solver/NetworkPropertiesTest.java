package dev.haulplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/**
 * Every solve here also passes the checker, which {@link NetworkCheckerTest} shows to be strict.
 */
@PropertyDefaults(tries = 1000, shrinking = ShrinkingMode.OFF)
class NetworkPropertiesTest {
  @Property(seed = "1")
  void aTableGivesTheSameAnswerAsANetwork(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    TransportProblem table = seed % 2 == 0 ? random.whole(6) : random.wide(4);
    // A balance of 0 cannot say that it is a demand.
    if (table.destinations().stream().anyMatch(place -> place.amount().signum() == 0)) {
      return;
    }
    Result expected = Solver.solve(table);
    NetworkResult result = NetworkSolver.solve(Networks.of(table));
    if (expected instanceof Optimal optimal && !optimal.rounded()) {
      assertThat(((NetworkPlan) result).objective()).isEqualTo(optimal.objective());
    } else if (expected instanceof Infeasible none && seed % 2 == 0) {
      assertThat(((NetworkCut) result).shortfall())
          .isEqualByComparingTo(none.bottleneck().shortfall());
    } else if (expected instanceof Unbounded) {
      assertThat(result).isInstanceOf(NegativeCycle.class);
    }
  }

  @Property(seed = "2", tries = 2000)
  void theCheckerAcceptsEveryAnswer(@ForAll long seed) {
    RandomNetworks random = new RandomNetworks(seed);
    NetworkProblem problem =
        seed % 2 == 0 ? random.wide(10) : random.whole(seed % 5 == 0 ? 200 : 10);
    assertThatCode(() -> NetworkSolver.solve(problem)).doesNotThrowAnyException();
  }

  @Property(seed = "3")
  void journeysAddUpToThePlan(@ForAll long seed) {
    NetworkProblem problem = new RandomNetworks(seed).whole(12);
    if (NetworkSolver.solve(problem) instanceof NetworkPlan plan) {
      long[] net = new long[problem.nodes().size()];
      long[] through = new long[net.length];
      long total = 0;
      for (Journey journey : plan.journeys()) {
        List<Integer> nodes = journey.nodes();
        long quantity = journey.quantity().longValueExact();
        int last = nodes.get(nodes.size() - 1);
        net[nodes.get(0)] += quantity;
        net[last] -= quantity;
        nodes.stream().distinct().forEach(n -> through[n] += quantity);
        total += quantity * journey.unitCost().longValueExact();
      }
      for (int n = 0; n < net.length; n++) {
        assertThat(plan.net(n).longValueExact()).isEqualTo(net[n]);
        assertThat(plan.throughput(n).longValueExact()).isEqualTo(through[n]);
      }
      long sign = problem.sense() == Sense.MINIMIZE ? 1 : -1;
      assertThat(total)
          .isEqualTo(plan.objective().longValue() - sign * plan.gapTotal().longValue());
    }
  }

  @Property(seed = "4")
  void theOrderOfLinksChangesNeitherTheOptimumNorThePotentials(@ForAll long seed) {
    NetworkProblem problem = new RandomNetworks(seed).whole(12);
    if (NetworkSolver.solve(problem) instanceof NetworkPlan plan) {
      assertThat(Networks.plan(problem).flows()).isEqualTo(plan.flows());
      List<Link> links = new ArrayList<>(problem.links());
      Collections.shuffle(links, new Random(seed));
      NetworkPlan shuffled =
          Networks.plan(NetworkProblem.of(problem.nodes(), links, problem.sense()));
      assertThat(shuffled.objective()).isEqualTo(plan.objective());
      for (int n = 0; n < problem.nodes().size(); n++) {
        assertThat(shuffled.potential(n)).isEqualTo(plan.potential(n));
      }
    }
  }

  @Property(seed = "5", tries = 400)
  void theOptimumLiesBetweenAStoppedPlanAndItsBound(@ForAll long seed) {
    RandomNetworks random = new RandomNetworks(seed);
    NetworkProblem problem = seed % 4 == 0 ? random.wide(60) : random.whole(150);
    NetworkResult full = NetworkSolver.solve(problem);
    NetworkResult hurried =
        NetworkSolver.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
    if (full instanceof NetworkPlan best) {
      NetworkPlan plan = (NetworkPlan) hurried;
      assertThat(best.objective())
          .isBetween(plan.bound().min(plan.objective()), plan.bound().max(plan.objective()));
    } else {
      assertThat(hurried).isEqualTo(full);
    }
  }

  @Test
  void goodsThatTravelFarAreSolvedThroughScalingAsByPivots() {
    NetworkProblem problem = RandomNetworks.longRoad(600);
    NetworkResult byPivots =
        NetworkSolver.solve(problem, SolveOptions.defaults().withMethod(Method.POTENTIALS));
    assertThat(Networks.plan(problem).objective()).isEqualTo(((NetworkPlan) byPivots).objective());
  }

  @Test
  void aGapEndsALongSolveWithinThatGap() {
    NetworkProblem problem = RandomNetworks.longRoad(600);
    BigDecimal gap = new BigDecimal("0.05");
    NetworkPlan plan =
        (NetworkPlan) NetworkSolver.solve(problem, SolveOptions.defaults().withGap(gap));
    assertThat(plan.proven()).isFalse();
    assertThat(plan.objective().subtract(plan.bound()))
        .isLessThanOrEqualTo(gap.multiply(plan.objective()));
    assertThat(Networks.plan(problem).objective()).isBetween(plan.bound(), plan.objective());
    assertThatThrownBy(() -> Sensitivity.of(problem, plan)).hasMessageContaining("not proven best");
  }

  @Test
  void aMonitorCanEndASolveWithAPlan() {
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(BigDecimal objective, BigDecimal bound) {}

          @Override
          public boolean wantsStop() {
            return true;
          }
        };
    NetworkResult result =
        NetworkSolver.solve(
            RandomNetworks.longRoad(600), SolveOptions.defaults().withMonitor(impatient));
    assertThat(((NetworkPlan) result).proven()).isFalse();
  }
}
