package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.bottleneck;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BottleneckTest {
  @Test
  void twoCustomersThatShareOneDepotAreNamedWithItAlone() {
    Bottleneck cut = bottleneck(problem("10 10 10", "8 7 15", "2 3 4; - - 1; - - 2"));
    assertThat(cut.side()).isEqualTo(Bottleneck.Side.DEMAND);
    assertThat(cut.sources()).containsExactly(0);
    assertThat(cut.destinations()).containsExactly(0, 1);
    assertThat(cut.required()).isEqualByComparingTo("15");
    assertThat(cut.shortfall()).isEqualByComparingTo("5");
  }

  @Test
  void fullRoutesAreNamedButClosedOnesAreNot() {
    Bottleneck cut =
        bottleneck(problem("10 10 10", "8 1", "1 1; 1 1; 1 1").capacities(table("2 -; 0 -; 3 -")));
    assertThat(cut.sources()).isEmpty();
    assertThat(cut.fullRoutes()).containsExactly(new Route(0, 0), new Route(2, 0));
    assertThat(cut.shortfall()).isEqualByComparingTo("3");
  }

  @Test
  void minimumsAboveASupplyNameTheSourceAndItsRoutes() {
    Bottleneck cut = bottleneck(problem("5 9", "5 5", "1 2; 3 4").minimums(table("4 4; - -")));
    assertThat(cut.sources()).containsExactly(0);
    assertThat(cut.destinations()).isEmpty();
    assertThat(cut.minimumRoutes()).containsExactly(new Route(0, 0), new Route(0, 1));
    assertThat(cut.shortfall()).isEqualByComparingTo("3");
  }

  @Test
  void supplyThatMustMoveAndCannotIsOnTheSupplySide() {
    Bottleneck cut = bottleneck(problem("10 1", "4 20", "1 -; 1 1"));
    assertThat(cut.side()).isEqualTo(Bottleneck.Side.SUPPLY);
    assertThat(cut.sources()).containsExactly(0);
    assertThat(cut.shortfall()).isEqualByComparingTo("6");
  }

  @Test
  void oneSourceWithNoRoutesIsNamedInPlaceOfEveryoneElse() {
    Bottleneck cut =
        bottleneck(problem("5 5 5", "5 5 5", "1 1 1; - - -; 1 1 1").supplyRule(Rule.EXACTLY));
    assertThat(cut.side()).isEqualTo(Bottleneck.Side.SUPPLY);
    assertThat(cut.sources()).containsExactly(1);
    assertThat(cut.destinations()).isEmpty();
  }
}
