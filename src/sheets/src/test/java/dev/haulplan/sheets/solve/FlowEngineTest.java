package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.haulplan.sheets.Chains;
import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.WayValue;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlowEngineTest {
  /** The ways in which one table can be drafted. */
  enum Drafted {
    DENSE,
    LISTED,
    PARALLEL,
    AS_A_NETWORK
  }

  @ParameterizedTest
  @EnumSource(names = {"LISTED", "PARALLEL", "AS_A_NETWORK"})
  void aTableHasTheSameBestTotalHoweverItIsDrafted(Drafted way) {
    Set<Status> met = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 300; seed++) {
      Solution dense = Solve.plainly(randomTable(seed, Drafted.DENSE));
      Solution other = Solve.plainly(randomTable(seed, way));

      assertThat(Status.of(other)).as("seed %d", seed).isEqualTo(Status.of(dense));
      met.add(Status.of(other));
      if (other instanceof ShippingPlan plan) {
        ShippingPlan.Totals totals = plan.totals();
        BigDecimal gaps = totals.storage().add(totals.penalties());
        BigDecimal shipping =
            plan.shipments().stream()
                .map(PlannedShipment::cost)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(plan.objective())
            .as("seed %d", seed)
            .isEqualByComparingTo(dense.plan().orElseThrow().objective())
            .isEqualByComparingTo(
                plan.chain().isProfit() ? shipping.subtract(gaps) : shipping.add(gaps));
      }
    }
    assertThat(met).contains(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @ParameterizedTest
  @EnumSource
  void analysesSpeakOfTheChainsOwnPlacesAndLanes(Drafted way) {
    for (int seed = 0; seed < 100; seed++) {
      SupplyChain chain = randomTable(seed, way);
      Solution solution = Solve.plainly(chain);
      if (solution instanceof ShippingPlan plan) {
        SavingOnToday same = plan.analyses().compareWith(plan.loads());
        assertThat(same.breaches()).as("seed %d", seed).isEmpty();
        assertThat(same.saving()).isZero();
        assertThat(plan.analyses().sensitivity().ways())
            .extracting(WayValue::way)
            .containsExactlyInAnyOrderElementsOf(chain.openWays().toList());
      } else if (solution instanceof NoPlan none) {
        for (Load load : requireNonNull(none.repair()).get().partial()) {
          assertThat(chain.cost(load.way())).isEqualByComparingTo(load.unitCost());
        }
      }
    }
  }

  @Test
  void manyPlacesWithFewLanesStayATableAndNeverBecomeDense() {
    int count = 12_000;
    ChainDraft draft = Chains.draft(Settings.NONE);
    for (int k = 0; k < count; k++) {
      int depot = draft.place("");
      int shop = draft.place("");
      draft.set(Input.SUPPLY, draft.supply(depot), 2);
      draft.set(Input.DEMAND, draft.demand(shop), k % 2);
      draft.set(Input.COST, draft.lane(depot, shop), 3);
    }
    Report.Answered report = Chains.solve(draft);

    assertThat(report.model().isNetwork()).isFalse();
    assertThat(report.objective().orElseThrow()).isEqualByComparingTo("18000");
    assertThat(report.plan().orElseThrow().places().get(3).moved()).isEqualByComparingTo("1");
  }

  @Test
  void anInputThatNoEngineSupportsIsRefusedByItsTitle() {
    EnumSet<Input> unsupported = EnumSet.allOf(Input.class);
    unsupported.removeAll(new GeneralEngine().inputs());

    assertThat(unsupported)
        .isNotEmpty()
        .allSatisfy(
            input -> {
              ChainDraft draft = Chains.table(Settings.NONE);
              draft.set(input, 0, 1);
              assertThat(refusal(draft)).contains("cannot plan with " + input.title());
            });
  }

  @Test
  void productsAreNeverPooled() {
    ChainDraft draft = Chains.draft(Settings.NONE);
    int mill = draft.place("Mill");
    int shop = draft.place("Shop");
    draft.set(Input.SUPPLY, draft.supply(mill, draft.product("Bands"), draft.period("W1")), 5);
    draft.set(Input.DEMAND, draft.demand(shop, draft.product("Coils"), draft.period("W1")), 5);
    draft.set(Input.COST, draft.lane(mill, shop), 1);

    ChainPlan plan = (ChainPlan) Chains.solve(draft).solution();
    assertThat(plan.shipments()).isEmpty();
    assertThat(plan.shortage()).isEqualByComparingTo("5");
  }

  @Test
  void aDemandOfAtLeastNothingIsNotTakenForAHub() {
    ChainDraft draft = Chains.rateCard(new Settings(null, Rule.EXACTLY, Rule.AT_LEAST, null));
    draft.set(Input.DEMAND, 1, 0);

    assertThat(refusal(draft)).startsWith("Hull has a demand of 0");
  }

  @Test
  void aScenarioMayOpenARouteThatWasNotListed() {
    Book book = Grid.of("Scenario | Where | What | Value\nNew | Leeds to Hull | cost | 1").book();
    Report.Answered base = Chains.solve(Chains.rateCard(Settings.NONE));
    SolvedChain solved = WhatIf.addTo(List.of(base.solved()), book).get(0);

    assertThat(base.objective().orElseThrow()).isEqualByComparingTo("32");
    assertThat(solved.extras().scenarios().get(0).plan().orElseThrow().objective())
        .isEqualByComparingTo("24");
  }

  private static String refusal(ChainDraft draft) {
    return assertThrows(Refusal.class, () -> Chains.solve(draft)).reason().toString();
  }

  /** Its destinations come first among the places, so that no index is right by chance. */
  private static SupplyChain randomTable(int seed, Drafted way) {
    Random random = new Random(seed * 7919L);
    Rule[] rules = {null, null, Rule.AT_MOST, Rule.AT_MOST, Rule.EXACTLY, Rule.AT_LEAST};
    ChainDraft draft =
        Chains.draft(
            new Settings(
                random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
                rules[random.nextInt(6)],
                rules[random.nextInt(6)],
                null));
    int sources = 1 + random.nextInt(4);
    int destinations = 1 + random.nextInt(4);
    for (int k = 0; k < destinations + sources; k++) {
      boolean source = k >= destinations;
      int row = source ? draft.supply(draft.place("")) : draft.demand(draft.place(""));
      draft.set(source ? Input.SUPPLY : Input.DEMAND, row, 2 + random.nextInt(9));
      draft.set(source ? Input.SUPPLY_MINIMUM : Input.DEMAND_MINIMUM, row, random.nextInt(3));
      draft.set(source ? Input.STORAGE_COST : Input.SHORTAGE_PENALTY, row, random.nextInt(6));
    }
    if (way == Drafted.DENSE) {
      draft.allLanes();
    } else if (way == Drafted.AS_A_NETWORK) {
      draft.passThrough();
    }
    for (int pair = sources * destinations - 1; pair >= 0; pair--) {
      int from = destinations + pair / destinations;
      int lane = way == Drafted.DENSE ? pair : draft.lane(from, pair % destinations);
      double cost = random.nextInt(20) / 2.0 - 1;
      int capacity = random.nextInt(14);
      draft.set(Input.MINIMUM, lane, capacity > 1 && random.nextInt(6) == 0 ? 1 : 0);
      if (random.nextInt(8) == 0) {
        continue;
      }
      draft.set(Input.COST, lane, cost);
      int twins = way == Drafted.PARALLEL ? capacity / 2 : 0;
      if (capacity < 7) {
        draft.set(Input.CAPACITY, lane, capacity - twins);
      }
      if (way == Drafted.PARALLEL) {
        int twin = draft.lane(from, pair % destinations, "Rail");
        draft.set(Input.COST, twin, cost);
        draft.set(Input.CAPACITY, twin, twins);
      } else if (way == Drafted.LISTED) {
        draft.set(Input.CAPACITY, draft.lane(from, pair % destinations), 0);
      }
    }
    return Chains.finish(draft);
  }
}
