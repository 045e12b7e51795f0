package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 250, shrinking = ShrinkingMode.OFF)
class StepsTest {
  private static final TransportProblem CLASSROOM =
      problem("7 9 18", "5 8 7 14", "19 30 50 10; 70 30 40 60; 40 8 70 20").build();
  private static final Set<Step.Kind> MOVES =
      Set.of(Step.Kind.PATH, Step.Kind.IMPROVE, Step.Kind.JOIN, Step.Kind.MEND);

  @Test
  void eachStartRuleMakesItsOwnFirstPlan() {
    SolveOptions potentials = SolveOptions.defaults().withMethod(Method.POTENTIALS);
    assertThat(steps(CLASSROOM, potentials.withStart(StartRule.NORTH_WEST)).get(0).total())
        .hasToString("1015");
    assertThat(steps(CLASSROOM, potentials.withStart(StartRule.LEAST_COST)).get(0).total())
        .hasToString("814");
    assertThat(steps(CLASSROOM, potentials.withStart(StartRule.VOGEL)).get(0).total())
        .hasToString("779");
  }

  @Test
  void aDegenerateFirstPlanGetsAnEmptyRouteAndNoDummyPlace() {
    Step first =
        steps(
                problem("5 5", "5 5", "1 2; 3 4").build(),
                SolveOptions.defaults()
                    .withMethod(Method.POTENTIALS)
                    .withStart(StartRule.NORTH_WEST))
            .get(0);
    assertThat(first.cells()).extracting(Step.Cell::free).containsExactly(true, true, false, true);
  }

  @Test
  void aLargeSupplyIsShownWhole() {
    Step first = steps(problem("1000", "3", "1").build(), SolveOptions.defaults()).get(0);
    assertThat(first.sources().get(0).open()).hasToString("1000");
  }

  @Test
  void stepsAreRecordedUpToTwelvePlacesASide() {
    assertThat(steps(flat(Step.MOST_PLACES), SolveOptions.defaults())).isNotEmpty();
    assertThat(steps(flat(Step.MOST_PLACES + 1), SolveOptions.defaults())).isEmpty();
  }

  @Property(seed = "41")
  void eachStepLeadsToTheNextTable(@ForAll long seed) {
    TransportProblem problem = new RandomProblems(seed).whole(7);
    for (SolveOptions way : MethodsTest.everyWay()) {
      List<Step> steps = steps(problem, way);
      for (int k = 0; k + 1 < steps.size(); k++) {
        assertLeadsTo(steps.get(k), steps.get(k + 1));
      }
      steps.forEach(step -> assertAddsUp(problem, step));
    }
  }

  @Property(seed = "42")
  void theStepsEndInThePlanThatIsReturnedWithOrWithoutThem(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    TransportProblem problem = seed % 4 == 0 ? random.wide(4) : random.whole(9);
    for (SolveOptions way : MethodsTest.everyWay()) {
      List<Step> steps = steps(problem, way);
      Result result = Solver.solve(problem, way);
      if (result instanceof Optimal plan && !plan.rounded()) {
        Step last = steps.get(steps.size() - 1);
        assertThat(
                last.cells().stream()
                    .filter(cell -> !Step.isSpare(cell.route()) && cell.quantity().signum() != 0)
                    .map(
                        cell ->
                            new Shipment(
                                cell.route().source(),
                                cell.route().destination(),
                                cell.quantity())))
            .containsExactlyInAnyOrderElementsOf(plan.shipments());
        assertThat(last.total()).isEqualTo(plan.objective());
      } else if (result instanceof Infeasible) {
        assertThat(steps.get(steps.size() - 1).kind()).isEqualTo(Step.Kind.NO_PLAN);
      }
    }
  }

  private static void assertLeadsTo(Step step, Step next) {
    if (MOVES.contains(step.kind())) {
      for (int k = 0; k < step.cells().size(); k++) {
        Step.Cell cell = step.cells().get(k);
        BigDecimal change = step.amount().multiply(BigDecimal.valueOf(cell.sign()));
        assertThat(next.cells().get(k).quantity())
            .isEqualByComparingTo(cell.quantity().add(change));
      }
    } else if (step.kind() == Step.Kind.SHIFT) {
      for (int j = 0; j < step.destinations().size(); j++) {
        Step.Margin margin = step.destinations().get(j);
        assertThat(next.destinations().get(j).potential())
            .isEqualByComparingTo(
                margin.potential().add(margin.labelled() ? BigDecimal.ZERO : step.amount()));
      }
      assertThat(next.cells())
          .anyMatch(cell -> cell.route().equals(step.entering()) && cell.free());
    }
  }

  /** Each row holds its supply, and each reduced cost follows from the margins. */
  private static void assertAddsUp(TransportProblem problem, Step step) {
    BigDecimal[] rows = step.sources().stream().map(Step.Margin::open).toArray(BigDecimal[]::new);
    for (Step.Cell cell : step.cells()) {
      int i = cell.route().source();
      int j = cell.route().destination();
      if (i != Step.SPARE) {
        boolean extra = j == Step.SPARE && problem.supplyRule() == Rule.AT_LEAST;
        rows[i] = extra ? rows[i].subtract(cell.quantity()) : rows[i].add(cell.quantity());
      }
      if (!Step.isSpare(cell.route())) {
        assertThat(cell.cost()).isEqualByComparingTo(problem.cost(i, j));
        assertThat(cell.reducedCost())
            .isEqualByComparingTo(
                cell.cost()
                    .add(step.sources().get(i).potential())
                    .subtract(step.destinations().get(j).potential()));
      }
    }
    for (int i = 0; i < rows.length; i++) {
      assertThat(rows[i]).isEqualByComparingTo(problem.sources().get(i).amount());
    }
  }

  private static TransportProblem flat(int size) {
    List<Place> places = Collections.nCopies(size, Place.of("P", 1));
    return TransportProblem.builder(places, places, RouteTable.of(new long[size][size])).build();
  }

  private static List<Step> steps(TransportProblem problem, SolveOptions options) {
    List<Step> steps = new ArrayList<>();
    Solver.solve(problem, options.withSteps(steps::add));
    return steps;
  }
}
