package dev.haulplan.solver;

import static dev.haulplan.solver.Problems.optimal;
import static dev.haulplan.solver.Problems.places;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.shipment;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SolverTest {
  @Test
  void dantzigsCanneriesShipForThePublishedTotal() {
    Optimal plan =
        optimal(problem("350 600", "325 300 275", "0.225 0.153 0.162; 0.225 0.162 0.126"));
    assertThat(plan.objective()).hasToString("153.675");
    assertThat(plan.rounded()).isFalse();
  }

  @Test
  void potentialsSayWhatSupplySavesAndDemandCosts() {
    Optimal plan = optimal(problem("10 10", "6 8", "1 2; 5 4"));
    assertThat(plan.shipments())
        .containsExactly(shipment(0, 0, "6"), shipment(0, 1, "4"), shipment(1, 1, "4"));
    assertThat(List.of(plan.sourcePotential(0), plan.sourcePotential(1))).hasToString("[2, 0]");
    assertThat(List.of(plan.destinationPotential(0), plan.destinationPotential(1)))
        .hasToString("[3, 4]");
  }

  @Test
  void potentialsThatAreFreeToShiftHaveALeastSourcePotentialOfZero() {
    for (Rule rule : List.of(Rule.AT_MOST, Rule.EXACTLY)) {
      Optimal plan = optimal(problem("10 4", "6 8", "1 2; 5 4").supplyRule(rule));
      assertThat(List.of(plan.sourcePotential(0), plan.sourcePotential(1))).hasToString("[2, 0]");
    }
  }

  @Test
  void aDestinationThatNeedsNothingIsPricedAtItsCheapestDelivery() {
    assertThat(optimal(problem("5 5", "3 0", "1 9; 2 7")).destinationPotential(1)).hasToString("7");
  }

  @Test
  void capacitiesAndMinimumsBind() {
    Optimal plan =
        optimal(
            problem("10 10", "6 8", "1 2; 5 4")
                .capacities(table("4 -; - -"))
                .minimums(table("- -; - 3")));
    assertThat(plan.shipments())
        .containsExactly(
            shipment(0, 0, "4"), shipment(0, 1, "5"), shipment(1, 0, "2"), shipment(1, 1, "3"));
  }

  @Test
  void storageAndPenaltiesAreTakenFromProfit() {
    List<Place> sources = List.of(Place.of("Mill", 10).withGapCost(new BigDecimal("0.5")));
    List<Place> shops =
        List.of(Place.of("Near", 4), Place.of("Far", 4).withGapCost(BigDecimal.ONE));
    Optimal plan =
        optimal(
            TransportProblem.builder(sources, shops, table("3 -2"))
                .demandRule(Rule.AT_MOST)
                .sense(Sense.MAXIMIZE));
    assertThat(
            List.of(
                plan.shippingTotal(), plan.storageTotal(), plan.penaltyTotal(), plan.objective()))
        .hasToString("[12, 3, 4, 5]");
  }

  @Test
  void aGainfulRouteIsUnboundedOnlyWithoutACapacityAndWithAPlan() {
    TransportProblem.Builder open =
        problem("1", "1 1", "2 -1").supplyRule(Rule.AT_LEAST).demandRule(Rule.AT_LEAST);
    assertThat(Solver.solve(open.build())).isEqualTo(new Unbounded(new Route(0, 1)));
    assertThat(optimal(open.capacities(table("- 1e30"))).objective())
        .isEqualByComparingTo("-999999999999999999999999999998");
    assertThat(Solver.solve(open.capacities(table("0 -")).build())).isInstanceOf(Infeasible.class);
  }

  @Test
  void anAssignmentWithProductCostsPairsTheLargestWithTheSmallest() {
    int size = 200;
    RouteTable.Builder costs = RouteTable.builder(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        costs.set(i, j, (i + 1L) * (j + 1));
      }
    }
    List<Place> ones = places("P", String.join(" ", Collections.nCopies(size, "1")));
    assertThat(optimal(TransportProblem.builder(ones, ones, costs.build())).shipments())
        .hasSize(size)
        .allMatch(shipment -> shipment.source() + shipment.destination() == size - 1);
  }

  @Test
  void anInterruptEndsTheSolveAndStaysSet() {
    TransportProblem problem = problem("1", "1", "1").build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Solver.solve(problem)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
