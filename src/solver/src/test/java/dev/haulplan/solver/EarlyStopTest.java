package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class EarlyStopTest {
  private static final BigDecimal TENTH = new BigDecimal("0.1");
  private static final SolveOptions NO_TIME = SolveOptions.defaults().withTimeLimit(Duration.ZERO);

  @Property(seed = "31")
  void stoppedAtAnyPointEachMethodHasAPlanAndATrueBoundOrTheSameLackOfOne(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    TransportProblem problem = seed % 3 == 0 ? random.wide(15) : random.whole(25);
    Result full = Solver.solve(problem);
    Random polls = new Random(seed);
    for (SolveOptions way : MethodsTest.everyWay()) {
      assertTrueTo(full, Solver.solve(problem, way.withMonitor(stoppingAfter(polls.nextInt(40)))));
    }
  }

  @Property(seed = "32")
  void aPlanStoppedForAGapIsWithinItOfItsOwnTotal(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(25);
    Result full = Solver.solve(problem);
    for (Method method : Method.values()) {
      Result result =
          Solver.solve(problem, SolveOptions.defaults().withMethod(method).withGap(TENTH));
      assertTrueTo(full, result);
      if (result instanceof Stopped plan) {
        assertThat(plan.objective().subtract(plan.bound()).abs())
            .isLessThanOrEqualTo(plan.objective().abs().multiply(TENTH));
      }
    }
  }

  @Property(seed = "33")
  void networksStopWithATrueBoundByEachMethod(@ForAll long seed) {
    NetworkProblem problem = new RandomNetworks(seed).whole(30);
    NetworkResult full = NetworkSolver.solve(problem);
    Random polls = new Random(seed);
    for (Method method : Method.values()) {
      NetworkResult result =
          NetworkSolver.solve(
              problem,
              SolveOptions.defaults()
                  .withMethod(method)
                  .withMonitor(stoppingAfter(polls.nextInt(20))));
      assertThat(result).hasSameClassAs(full);
      if (result instanceof NetworkPlan plan) {
        assertBetween(((NetworkPlan) full).objective(), plan.objective(), plan.bound());
      }
    }
  }

  @Test
  void aGapOfATenthStopsEachMethodBeforeTheEndOfThreeHundredPlacesASide() {
    for (boolean distances : new boolean[] {false, true}) {
      TransportProblem problem = square(300, distances);
      Result full = Solver.solve(problem);
      for (Method method : Method.values()) {
        Stopped plan =
            (Stopped)
                Solver.solve(problem, SolveOptions.defaults().withMethod(method).withGap(TENTH));
        assertThat(plan.gap().orElseThrow()).isPositive().isLessThanOrEqualTo(TENTH);
        assertTrueTo(full, plan);
      }
    }
  }

  @Test
  void noTimeAtAllStillGivesAPlanOrTheTrueBottleneck() {
    TransportProblem none = problem("5 5", "7 3", "1 2; - 1").build();
    for (Method method : Method.values()) {
      assertThat(Solver.solve(square(60, true), NO_TIME.withMethod(method)))
          .isInstanceOf(Stopped.class);
      assertThat(Solver.solve(none, NO_TIME.withMethod(method))).isEqualTo(Solver.solve(none));
    }
  }

  @Test
  void aPlanThatMeetsItsBoundIsOptimalHoweverEarly() {
    assertThat(Solver.solve(problem("1 1", "1 1", "1 5; 5 1").build(), NO_TIME))
        .isInstanceOf(Optimal.class);
  }

  @Test
  void aSlowSolveTellsOfProgressAndEndsInTheSamePlan() {
    TransportProblem problem = square(80, true);
    Optimal full = (Optimal) Solver.solve(problem);
    List<BigDecimal> bounds = new ArrayList<>();
    Monitor slow =
        new Monitor() {
          @Override
          public void progress(BigDecimal objective, BigDecimal bound) {
            assertThat(full.objective()).isBetween(bound, objective);
            bounds.add(bound);
          }

          @Override
          public boolean wantsStop() {
            if (bounds.isEmpty()) {
              LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
            }
            return false;
          }
        };

    Optimal watched = (Optimal) Solver.solve(problem, SolveOptions.defaults().withMonitor(slow));

    assertThat(bounds).isNotEmpty().isSorted();
    assertThat(watched.shipments()).isEqualTo(full.shipments());
  }

  @Test
  void theCheckerRefusesABoundThatThePotentialsDoNotGive() {
    TransportProblem problem = square(20, true);
    Stopped plan = (Stopped) Solver.solve(problem, NO_TIME);
    for (BigDecimal bound : List.of(plan.bound().add(new BigDecimal("1e-30")), plan.objective())) {
      assertThatIllegalStateException()
          .isThrownBy(() -> Checker.confirm(problem, new Stopped(plan, bound)));
    }
  }

  @Test
  void theCheckerPricesTheRoutesThatAStoppedPlanDoesNotUse() {
    Stopped plan =
        (Stopped) Solver.solve(problem("1 1 1", "1 1 1", "1 2 3; 2 4 6; 3 6 9").build(), NO_TIME);
    RouteTable.Builder cheaper = RouteTable.builder(3, 3);
    IntStream.range(0, 9).forEach(k -> cheaper.set(k / 3, k % 3, -100));
    plan.shipments()
        .forEach(
            used ->
                cheaper.set(
                    used.source(),
                    used.destination(),
                    (used.source() + 1L) * (used.destination() + 1)));
    List<Place> ones = Problems.places("P", "1 1 1");
    TransportProblem other = TransportProblem.builder(ones, ones, cheaper.build()).build();

    assertThatIllegalStateException()
        .isThrownBy(() -> Checker.confirm(other, plan))
        .withMessageContaining("without end");
  }

  private static void assertTrueTo(Result full, Result result) {
    if (result instanceof Stopped plan) {
      assertThat(plan.bound()).isNotEqualByComparingTo(plan.objective());
      assertBetween(((Optimal) full).objective(), plan.objective(), plan.bound());
    } else if (result instanceof Optimal plan) {
      assertThat(plan.objective()).isEqualTo(((Optimal) full).objective());
    } else {
      assertThat(result).hasSameClassAs(full);
    }
  }

  private static void assertBetween(BigDecimal best, BigDecimal objective, BigDecimal bound) {
    assertThat(best).isBetween(objective.min(bound), objective.max(bound));
  }

  private static Monitor stoppingAfter(int polls) {
    AtomicInteger left = new AtomicInteger(polls);
    return new Monitor() {
      @Override
      public void progress(BigDecimal objective, BigDecimal bound) {}

      @Override
      public boolean wantsStop() {
        return left.getAndDecrement() <= 0;
      }
    };
  }

  private static TransportProblem square(int size, boolean distances) {
    Random random = new Random(size);
    double[] x = random.doubles(2L * size, 0, 1000).toArray();
    double[] y = random.doubles(2L * size, 0, 1000).toArray();
    RouteTable.Builder costs = RouteTable.builder(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        long distance = Math.round(Math.hypot(x[i] - x[size + j], y[i] - y[size + j]));
        costs.set(i, j, distances ? distance : 1 + random.nextInt(1000));
      }
    }
    List<Place> sources =
        random.longs(size, 10, 100).mapToObj(amount -> Place.of("P", amount)).toList();
    List<Place> destinations = new ArrayList<>(sources);
    Collections.shuffle(destinations, random);
    return TransportProblem.builder(sources, destinations, costs.build()).build();
  }
}
