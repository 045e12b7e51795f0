package dev.haulplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every solve here also passes the checker, which {@link CheckerTest} shows to be strict. */
@PropertyDefaults(tries = 500, shrinking = ShrinkingMode.OFF)
class SolverPropertiesTest {
  @Property(seed = "1", tries = 3000)
  void tinyProblemsMatchBruteForce(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).tiny();
    Optional<BigDecimal> best = BruteForce.best(problem);
    Result result = Solver.solve(problem);
    assertThat(result instanceof Infeasible).isEqualTo(best.isEmpty());
    if (result instanceof Optimal optimal) {
      assertThat(optimal.objective()).isEqualByComparingTo(best.orElseThrow());
    }
  }

  @Property(seed = "2", tries = 150)
  void theCheckerAcceptsEveryAnswerToProblemsLargeEnoughToSample(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(220);
    assertThatCode(() -> Solver.solve(problem)).doesNotThrowAnyException();
  }

  @Property(seed = "8", tries = 600)
  void theCheckerAcceptsEveryAnswerForFewDepotsInRowsOrColumns(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).lopsided();
    assertThatCode(() -> Solver.solve(problem)).doesNotThrowAnyException();
  }

  @Property(seed = "9", tries = 25)
  void theCheckerAcceptsEveryAnswerWherePlacesAreAlikeEnoughToGroup(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(220);
    int[] at = new Random(seed).ints(440, 0, 1000).toArray();
    TransportProblem onALine =
        copy(
                problem.sources(),
                problem.destinations(),
                (i, j) -> BigDecimal.valueOf(Math.abs(at[i] - at[220 + j])),
                problem::capacity,
                problem::minimum)
            .supplyRule(problem.supplyRule())
            .demandRule(problem.demandRule())
            .build();
    assertThatCode(() -> Solver.solve(onALine)).doesNotThrowAnyException();
  }

  @Property(seed = "3", tries = 1500)
  void theCheckerAcceptsEveryAnswerWithDigitsPast64Bits(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).wide(seed % 2 == 0 ? 12 : 20);
    assertThatCode(() -> Solver.solve(problem)).doesNotThrowAnyException();
  }

  @Property(seed = "4")
  void wholeNumbersGiveAWholePlanAndTheSameOneEachTime(@ForAll long seed) {
    if (Solver.solve(new RandomProblems(seed).whole(10)) instanceof Optimal first) {
      Optimal second = (Optimal) Solver.solve(new RandomProblems(seed).whole(10));
      assertThat(second.shipments())
          .isEqualTo(first.shipments())
          .allMatch(shipment -> shipment.quantity().scale() == 0);
    }
  }

  @Property(seed = "5")
  void shufflingChangesNeitherTheOptimumNorThePotentials(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(25);
    List<Integer> rows = shuffled(problem.sources().size(), seed);
    List<Integer> columns = shuffled(problem.destinations().size(), seed + 1);
    TransportProblem shuffled =
        copy(
                rows.stream().map(problem.sources()::get).toList(),
                columns.stream().map(problem.destinations()::get).toList(),
                (i, j) -> problem.cost(rows.get(i), columns.get(j)),
                (i, j) -> problem.capacity(rows.get(i), columns.get(j)),
                (i, j) -> problem.minimum(rows.get(i), columns.get(j)))
            .supplyRule(problem.supplyRule())
            .demandRule(problem.demandRule())
            .sense(problem.sense())
            .build();
    Result before = Solver.solve(problem);
    Result after = Solver.solve(shuffled);
    assertScaled(before, after, BigDecimal.ONE, BigDecimal.ONE);
    if (before instanceof Optimal was && after instanceof Optimal is) {
      for (int i = 0; i < rows.size(); i++) {
        assertThat(is.sourcePotential(i)).isEqualTo(was.sourcePotential(rows.get(i)));
      }
      for (int j = 0; j < columns.size(); j++) {
        assertThat(is.destinationPotential(j)).isEqualTo(was.destinationPotential(columns.get(j)));
      }
    }
  }

  @Property(seed = "6")
  void transposingKeepsTheOptimum(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(25);
    TransportProblem transposed =
        copy(
                problem.destinations(),
                problem.sources(),
                (j, i) -> problem.cost(i, j),
                (j, i) -> problem.capacity(i, j),
                (j, i) -> problem.minimum(i, j))
            .supplyRule(problem.demandRule())
            .demandRule(problem.supplyRule())
            .sense(problem.sense())
            .build();
    assertScaled(Solver.solve(problem), Solver.solve(transposed), BigDecimal.ONE, BigDecimal.ONE);
  }

  @Property(seed = "7")
  void scalingByLongDecimalsScalesTheOptimumExactly(@ForAll long seed) {
    BigDecimal money = new BigDecimal("1.2345678901234567890123456789");
    BigDecimal goods = new BigDecimal("987654321.98765432198765432101");
    TransportProblem problem = new RandomProblems(seed).whole(15);
    TransportProblem scaled =
        copy(
                scaled(problem.sources(), money, goods),
                scaled(problem.destinations(), money, goods),
                (i, j) -> times(problem.cost(i, j), money),
                (i, j) -> times(problem.capacity(i, j), goods),
                (i, j) -> times(problem.minimum(i, j), goods))
            .supplyRule(problem.supplyRule())
            .demandRule(problem.demandRule())
            .sense(problem.sense())
            .build();
    Result before = Solver.solve(problem);
    Result after = Solver.solve(scaled);
    assertScaled(before, after, money, goods);
  }

  private static void assertScaled(
      Result before, Result after, BigDecimal money, BigDecimal goods) {
    assertThat(after).hasSameClassAs(before);
    if (before instanceof Optimal was && after instanceof Optimal is) {
      assertThat(is.objective())
          .isEqualByComparingTo(was.objective().multiply(money).multiply(goods));
    } else if (before instanceof Infeasible was && after instanceof Infeasible is) {
      assertThat(is.bottleneck().shortfall())
          .isEqualByComparingTo(was.bottleneck().shortfall().multiply(goods));
    }
  }

  private static TransportProblem.Builder copy(
      List<Place> rows,
      List<Place> columns,
      BiFunction<Integer, Integer, BigDecimal> cost,
      BiFunction<Integer, Integer, BigDecimal> capacity,
      BiFunction<Integer, Integer, BigDecimal> minimum) {
    int m = rows.size();
    int n = columns.size();
    return TransportProblem.builder(rows, columns, table(m, n, cost))
        .capacities(table(m, n, capacity))
        .minimums(table(m, n, minimum));
  }

  private static RouteTable table(int m, int n, BiFunction<Integer, Integer, BigDecimal> cell) {
    RouteTable.Builder table = RouteTable.builder(m, n);
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        BigDecimal value = cell.apply(i, j);
        if (value != null) {
          table.set(i, j, value);
        }
      }
    }
    return table.build();
  }

  private static List<Place> scaled(List<Place> places, BigDecimal money, BigDecimal goods) {
    return places.stream()
        .map(
            place ->
                Place.of(place.name(), place.amount().multiply(goods))
                    .withMinimum(place.minimum().multiply(goods))
                    .withGapCost(place.gapCost().multiply(money)))
        .toList();
  }

  private static BigDecimal times(BigDecimal value, BigDecimal factor) {
    return value == null ? null : value.multiply(factor);
  }

  private static List<Integer> shuffled(int count, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order;
  }
}
