package dev.haulplan.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A later round starts from the plan of the one before, which its further digits may overturn. */
class LaterRoundsTest {
  private static final int SIDE = 16;

  @Property(tries = 60, seed = "1")
  void digitsThatTheFirstRoundCannotSeeStillDecideThePlan(@ForAll long seed) {
    Random random = new Random(seed);
    RouteTable.Builder costs = RouteTable.builder(SIDE, SIDE);
    RouteTable.Builder capacities = RouteTable.builder(SIDE, SIDE);
    for (int i = 0; i < SIDE; i++) {
      for (int j = 0; j < SIDE; j++) {
        costs.set(
            i,
            j,
            BigDecimal.valueOf(random.nextInt(3)).add(BigDecimal.valueOf(random.nextInt(99), 30)));
        capacities.set(i, j, 2 + random.nextInt(9));
      }
    }
    TransportProblem problem =
        TransportProblem.builder(places("S", random), places("D", random), costs.build())
            .capacities(capacities.build())
            .sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
            .build();

    Optimal byPivots =
        (Optimal) Solver.solve(problem, SolveOptions.defaults().withMethod(Method.POTENTIALS));

    assertThat(((Optimal) Solver.solve(problem)).objective())
        .isEqualByComparingTo(byPivots.objective());
  }

  private static List<Place> places(String prefix, Random random) {
    return IntStream.range(0, SIDE)
        .mapToObj(k -> Place.of(prefix + k, 1 + random.nextInt(20)))
        .toList();
  }
}
