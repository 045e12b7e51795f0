package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** One suite for all four methods and all start rules. Every answer also passes the checker. */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class MethodsTest {
  static List<SolveOptions> everyWay() {
    List<SolveOptions> ways = new ArrayList<>();
    for (Method method : Method.values()) {
      SolveOptions options = SolveOptions.defaults().withMethod(method);
      if (method.takesStartRule()) {
        Arrays.stream(StartRule.values()).map(options::withStart).forEach(ways::add);
      } else {
        ways.add(options);
      }
    }
    return ways;
  }

  @Property(seed = "21", tries = 1000)
  void tinyProblemsMatchBruteForce(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).tiny();
    Optional<BigDecimal> best = BruteForce.best(problem);
    for (SolveOptions way : everyWay()) {
      Result result = Solver.solve(problem, way);
      assertThat(result instanceof Infeasible).isEqualTo(best.isEmpty());
      if (result instanceof Optimal optimal) {
        assertThat(optimal.objective()).isEqualByComparingTo(best.orElseThrow());
      }
    }
  }

  @Property(seed = "22")
  void allAgreeOnTheOptimumTheBottleneckOrTheEndlessGain(@ForAll long seed) {
    assertAllAgree(new RandomProblems(seed).whole(seed % 4 == 0 ? 40 : 14));
  }

  @Property(seed = "23")
  void allAgreeWithDigitsPast64Bits(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).wide(seed % 2 == 0 ? 5 : 18);
    Result usual = Solver.solve(problem);
    for (SolveOptions way : everyWay()) {
      Result result = Solver.solve(problem, way);
      assertThat(result).hasSameClassAs(usual);
      if (result instanceof Optimal plan) {
        assertThat(plan.objective()).isEqualTo(((Optimal) usual).objective());
      }
    }
  }

  /**
   * Equal amounts, two costs and capacities of 1 make nearly every pivot a tie that moves nothing.
   */
  @Property(seed = "24", tries = 60)
  void heavilyDegenerateProblemsEnd(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(45);
    int kinds = 1 + random.nextInt(3);
    RouteTable.Builder costs = RouteTable.builder(size, size);
    RouteTable.Builder ones = RouteTable.builder(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        costs.set(i, j, random.nextInt(kinds));
        ones.set(i, j, 1);
      }
    }
    List<Place> places = Collections.nCopies(size, Place.of("P", 1 + random.nextInt(2)));
    TransportProblem.Builder problem = TransportProblem.builder(places, places, costs.build());
    assertAllAgree(problem.build());
    assertAllAgree(problem.capacities(ones.build()).build());
  }

  @Property(seed = "25")
  void allAgreeOnNetworks(@ForAll long seed) {
    RandomNetworks random = new RandomNetworks(seed);
    boolean wide = seed % 3 == 0;
    NetworkProblem problem = wide ? random.wide(8) : random.whole(seed % 5 == 0 ? 80 : 10);
    NetworkResult usual = NetworkSolver.solve(problem);
    for (Method method : Method.values()) {
      NetworkResult result =
          NetworkSolver.solve(problem, SolveOptions.defaults().withMethod(method));
      assertThat(result).hasSameClassAs(usual);
      if (result instanceof NetworkPlan plan) {
        assertThat(plan.objective()).isEqualTo(((NetworkPlan) usual).objective());
      } else if (!wide) {
        assertThat(result).isEqualTo(usual);
      }
    }
  }

  @Test
  void eachKeepsTwoSidedBounds() {
    TransportProblem problem =
        problem("10 10", "6 8", "1 2; 5 4")
            .capacities(table("4 -; - -"))
            .minimums(table("- -; - 3"))
            .build();
    for (SolveOptions way : everyWay()) {
      assertThat(((Optimal) Solver.solve(problem, way)).objective()).hasToString("36");
    }
  }

  @Test
  void theDistributionMethodTakesRoutesUpToItsLimitAndNoMore() {
    SolveOptions way = SolveOptions.defaults().withMethod(Method.DISTRIBUTION);
    int limit = (int) Method.DISTRIBUTION.mostRoutes();
    List<Place> sources = Collections.nCopies(limit / 500 + 1, Place.of("S", 1));
    List<Place> destinations = Collections.nCopies(500, Place.of("D", 1));
    RouteTable.Builder costs = RouteTable.builder(sources.size(), 500);
    IntStream.range(0, limit).forEach(k -> costs.set(k / 500, k % 500, k / 500 == k % 500 ? 0 : 1));
    TransportProblem atLimit =
        TransportProblem.builder(sources, destinations, costs.build()).build();
    TransportProblem over =
        TransportProblem.builder(sources, destinations, costs.set(limit / 500, 0, 1).build())
            .build();

    assertThat(Solver.solve(atLimit, way)).isInstanceOf(Optimal.class);
    assertThatThrownBy(() -> Solver.solve(over, way))
        .isInstanceOfSatisfying(
            TooLargeException.class, e -> assertThat(e.limit()).isEqualTo(limit));
  }

  @Test
  void optionsThatCannotBeHonouredAreRefused() {
    TransportProblem problem = problem("1", "1", "1").build();
    SolveOptions vogel = SolveOptions.defaults().withStart(StartRule.VOGEL);
    assertThatIllegalArgumentException().isThrownBy(() -> Solver.solve(problem, vogel));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.solve(problem, vogel.withMethod(Method.DUAL_SIMPLEX)));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> NetworkSolver.solve(Networks.of(problem), vogel.withMethod(Method.POTENTIALS)));
    assertThatIllegalArgumentException().isThrownBy(() -> vogel.withGap(new BigDecimal("-0.1")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> vogel.withTimeLimit(Duration.ofNanos(-1)));
  }

  private static void assertAllAgree(TransportProblem problem) {
    Result usual = Solver.solve(problem);
    for (SolveOptions way : everyWay()) {
      Result result = Solver.solve(problem, way);
      if (usual instanceof Optimal plan) {
        assertThat(((Optimal) result).objective()).isEqualTo(plan.objective());
      } else {
        assertThat(result).isEqualTo(usual);
      }
    }
  }
}
