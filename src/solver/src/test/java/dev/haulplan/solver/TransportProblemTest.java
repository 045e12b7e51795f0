package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.places;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransportProblemTest {
  @Test
  void byDefaultTheSmallerSideMovesInFull() {
    assertRules(problem("5", "5", "1"), Rule.AT_MOST, Rule.EXACTLY);
    assertRules(problem("4", "5", "1"), Rule.EXACTLY, Rule.AT_MOST);
    assertRules(problem("4", "5", "1").supplyRule(Rule.AT_LEAST), Rule.AT_LEAST, Rule.AT_MOST);
    assertRules(
        problem("0.333333333333333 0.666666666666666", "1", "1; 1"), Rule.AT_MOST, Rule.EXACTLY);
  }

  @Test
  void aRouteWithoutACostHasNoMinimum() {
    TransportProblem problem =
        problem("5", "1 1 1", "- 1e20 99999999999999999999").minimums(table("1 1 1")).build();
    assertThat(problem.cost(0, 1)).isNull();
    assertThat(List.of(problem.minimum(0, 0), problem.minimum(0, 1), problem.minimum(0, 2)))
        .hasToString("[0, 0, 1]");
  }

  @Test
  void invalidInputIsRefusedWithItsValues() {
    assertRefused(problem("1 1", "1", "1"), "cost table is 1 by 1, for 2 sources");
    assertRefused(problem("1", "1", "1").capacities(table("1 1")), "capacity table is 1 by 2");
    assertRefused(problem("1", "1", "1").capacities(table("-0.5")), "S1 to D1 has the bound -0.5");
    assertRefused(
        problem("1", "1", "1").capacities(table("2")).minimums(table("3")),
        "minimum 3, above its capacity 2");
    assertRefused(problem("1e-999999999", "1", "1"), "S1 has the number 1E-999999999");
    assertRefused(problem("1", "1", "1e-401"), "has the number 1E-401");
    assertRefused(TransportProblem.builder(List.of(), places("D", "1"), table("1")), "no source");
    assertRefused(
        TransportProblem.builder(
            List.of(Place.of("Mill", 2).withMinimum(BigDecimal.TEN)), places("D", "1"), table("1")),
        "Mill has the minimum 10, above its amount 2");
  }

  private static void assertRules(TransportProblem.Builder problem, Rule supply, Rule demand) {
    assertThat(List.of(problem.build().supplyRule(), problem.build().demandRule()))
        .containsExactly(supply, demand);
  }

  private static void assertRefused(TransportProblem.Builder problem, String words) {
    assertThatIllegalArgumentException().isThrownBy(problem::build).withMessageContaining(words);
  }
}
