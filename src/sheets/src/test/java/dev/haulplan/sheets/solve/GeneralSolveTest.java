package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.haulplan.sheets.Chains;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneralSolveTest {
  /** Mill has 10 bands and 4 coils. York needs 6 of each, and Hull 2. Lanes cost 1 and 3. */
  private static ChainDraft twoProducts(Settings settings) {
    ChainDraft draft = Chains.draft(settings);
    int mill = draft.place("Mill");
    int bands = draft.product("Bands");
    int coils = draft.product("Coils");
    draft.set(Input.SUPPLY, draft.supply(mill, bands, Slice.ANY), 10);
    draft.set(Input.SUPPLY, draft.supply(mill, coils, Slice.ANY), 4);
    for (String name : List.of("York", "Hull")) {
      int shop = draft.place(name);
      draft.set(Input.COST, draft.lane(mill, shop), shop == 1 ? 1 : 3);
      for (int product : List.of(bands, coils)) {
        draft.set(Input.DEMAND, draft.demand(shop, product, Slice.ANY), shop == 1 ? 6 : 2);
      }
    }
    return draft;
  }

  /** Each product has sites and shops of its own, so each is a search that takes minutes. */
  private static SupplyChain searches(int count, int sites, int shops) {
    Random random = new Random(1);
    ChainDraft draft = Chains.draft(Settings.NONE);
    for (int k = 0; k < count; k++) {
      int product = draft.product("P" + k);
      int[] depots = IntStream.range(0, sites).map(unused -> draft.place("Site")).toArray();
      for (int depot : depots) {
        draft.unlimited(draft.supply(depot, product, Slice.ANY));
        draft.set(Input.SITE_COST, depot, 1000 + random.nextInt(1000));
        draft.set(Input.OUTBOUND_CAPACITY, depot, shops + random.nextInt(shops));
      }
      for (int j = 0; j < shops; j++) {
        int shop = draft.place("Shop");
        draft.set(Input.DEMAND, draft.demand(shop, product, Slice.ANY), 1 + random.nextInt(20));
        draft.set(Input.MOST_SOURCES, shop, 1);
        for (int depot : depots) {
          BigDecimal rate = BigDecimal.valueOf(1 + random.nextInt(60));
          draft.set(Input.COST, draft.lane(depot, shop), new Slice(product, Slice.ANY), rate);
        }
      }
    }
    return Chains.finish(draft);
  }

  private static ChainPlan plan(ChainDraft draft) {
    return (ChainPlan) Chains.solve(draft).solution();
  }

  @Test
  void withoutRulesAScarceProductMovesInFullWithAWarning() {
    Report.Answered report = Chains.solve(twoProducts(Settings.NONE));

    assertThat(report.objective().orElseThrow()).isEqualByComparingTo("16");
    assertThat(report.warnings().get(0).toString())
        .startsWith("The demand for Coils is 4 more than all its supply and stock.")
        .endsWith("4 is not delivered: 2 at York (Coils) and 2 at Hull (Coils).");
  }

  @Test
  void whereAllDemandMustBeMetAShortageCanBeAllowedAfterwards() {
    SupplyChain chain = Chains.finish(twoProducts(new Settings(null, null, Rule.EXACTLY, null)));
    ChainPlan lenient = (ChainPlan) Solve.plainly(Solve.allowingShortage(chain));

    assertThat(((NoPlan) Solve.plainly(chain)).reason().toString())
        .endsWith("raise the supply at Mill (Coils) by 4.");
    assertThat(Solve.offerOfShortage(chain, Request.everything()).orElseThrow().arguments())
        .containsExactly(BigDecimal.valueOf(4));
    assertThat(lenient.objective()).isEqualByComparingTo("16");
  }

  @Test
  void theMethodOfAProofThatThereIsNoPlanIsTheOneThatGaveIt() {
    Settings inFull = new Settings(null, null, Rule.EXACTLY, null);
    ChainDraft sharedLane = twoProducts(inFull);
    sharedLane.set(Input.SUPPLY, 1, 10);
    sharedLane.set(Input.CAPACITY, 0, 11);
    Report.Answered coupled = Chains.solve(sharedLane);
    Report.Answered scarce = Chains.solve(twoProducts(inFull));

    assertThat(List.of(coupled.solution(), scarce.solution())).hasOnlyElementsOfType(NoPlan.class);
    assertThat(coupled.methodName()).isEqualTo("highs");
    assertThat(scarce.methodName()).isEqualTo("hungarian");
  }

  @Test
  void theCostsOfAPlainFlowAreTakenOffAProfit() {
    ChainDraft draft = twoProducts(new Settings(Sense.MAXIMIZE, null, null, null));
    draft.set(Input.SOURCE_COST, 0, 0.5);
    draft.set(Input.STORAGE_COST, 0, 2);
    draft.set(Input.HANDLING_COST, 2, 0.25);
    ChainPlan plan = plan(draft);

    assertThat(plan.parts().get(ChainPlan.CostPart.FREIGHT)).isEqualByComparingTo("20");
    assertThat(plan.objective()).isEqualByComparingTo("11");
  }

  @Test
  void aLaneRunsBackAtItsReverseCostWithItsOwnFee() {
    ChainDraft draft = Chains.draft(Settings.NONE);
    int shop = draft.place("Shop");
    int mill = draft.place("Mill");
    draft.set(Input.BALANCE, mill, 5);
    draft.set(Input.BALANCE, shop, -5);
    int lane = draft.lane(shop, mill);
    draft.set(Input.COST, lane, 1);
    draft.set(Input.REVERSE_COST, lane, 3);
    draft.set(Input.FIXED_COST, lane, 10);

    assertThat(plan(draft).objective()).isEqualByComparingTo("25");
  }

  @Test
  void anUnlimitedSupplyCoversLossesAndStaysUnlimitedInARedraft() {
    ChainDraft draft = Chains.draft(Settings.NONE);
    int mill = draft.place("Mill");
    int shop = draft.place("Shop");
    draft.unlimited(draft.supply(mill));
    draft.set(Input.DEMAND, draft.demand(shop), 7);
    draft.set(Input.COST, draft.lane(mill, shop), 3);
    draft.set(Input.LOSS, 0, 0.7);

    assertThat(plan(Chains.finish(draft).redraft(new Faults(), (input, index) -> "")).objective())
        .isBetween(new BigDecimal("69.9999999"), new BigDecimal("70.0000001"));
  }

  @Test
  void aCostThatWasMeantToForbidARouteDrawsAWarning() {
    ChainDraft draft = twoProducts(Settings.NONE);
    draft.set(Input.COST, 1, new Slice(0, Slice.ANY), BigDecimal.valueOf(9999));

    assertThat(Chains.solve(draft).warnings().get(1).toString()).contains("Mill to Hull at 9,999");
  }

  @Test
  void aRowThatNamesNoProductAmongSeveralIsRefused() {
    ChainDraft draft = twoProducts(Settings.NONE);
    draft.set(Input.SUPPLY, draft.supply(0), 5);
    draft.set(Input.OPENING_STOCK, 1, 5);

    assertThatThrownBy(() -> Chains.finish(draft))
        .hasMessageContaining("supply[2] (Mill) names no product")
        .hasMessageContaining("openingStock[1] (York) names no product");
  }

  @Test
  void aFractionInTheDemandEndsWholeQuantitiesWithAWarning() {
    ChainDraft draft = twoProducts(Settings.NONE);
    draft.set(Input.WHOLE, 0, 1);
    draft.set(Input.DEMAND, 0, 6.5);
    Report.Answered report = Chains.solve(draft);

    assertThat(report.objective().orElseThrow()).isEqualByComparingTo("16.5");
    assertThat(report.warnings().get(0).key()).isEqualTo("warning.notWhole");
  }

  @Test
  void stopGivesEveryPartAPlanAndShowsTheWholeTotal() {
    List<BigDecimal> totals = new ArrayList<>();
    Thread caller = Thread.currentThread();
    SearchMonitor monitor =
        new SearchMonitor() {
          @Override
          public void progress(BigDecimal objective) {
            assertThat(Thread.currentThread()).isSameAs(caller);
            totals.add(objective);
          }

          @Override
          public void progress(BigDecimal objective, BigDecimal bound) {
            progress(objective);
          }

          @Override
          public boolean wantsStop() {
            return !totals.isEmpty();
          }
        };
    SupplyChain chain = searches(2, 25, 90);
    ExpandedChain model = ExpandedChain.of(chain);
    Patience patience = new Patience(Solving.USUAL, monitor);
    ChainPlan plan =
        new GeneralSolve(chain, patience)
            .plan(model, (PartResult.Found) PartSolver.solve(model, patience, 2));

    assertThat(plan.bound()).isPositive().isLessThan(plan.objective());
    assertThat(plan.objective())
        .isBetween(
            totals.get(0).multiply(new BigDecimal("0.8")), totals.get(0).add(BigDecimal.ONE));
  }

  @Test
  void withNoTimeAtAllALargeSearchStillHasItsFirstPlan() {
    Request hurried = Request.everything().with(Solving.parse(Map.of("timeLimit", "0")));
    ChainPlan plan = (ChainPlan) Solve.of(searches(3, 25, 90), hurried, null).solution();

    assertThat(plan.shortages()).isEmpty();
    assertThat(plan.bound()).isPositive().isLessThan(plan.objective());
  }

  @Test
  void theFirstPlanKeepsEveryLimitAndIsNearTheBound() {
    SupplyChain chain = searches(1, 25, 90);
    Part part = Part.whole(ExpandedChain.of(chain));
    Map<ExpandedVariable, BigDecimal> start =
        requireNonNull(PartStart.of(part, new PartTurn(Solving.USUAL, null, null)));
    Request near = Request.everything().with(Solving.parse(Map.of("gap", "5%")));
    ChainPlan plan = (ChainPlan) Solve.of(chain, near, null).solution();

    assertThat(part.constraints()).allMatch(constraint -> constraint.holdsAt(start, true));
    assertThat(part.costAt(start))
        .isLessThan(
            Objects.requireNonNullElse(plan.bound(), plan.objective())
                .multiply(new BigDecimal("1.06")));
  }

  @Test
  void anInterruptCancelsIt() {
    SupplyChain chain = searches(1, 25, 90);
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Solve.plainly(chain)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theCheckerRefusesAPlanWithAnyQuantityChanged() {
    int tried = 0;
    for (int seed = 0; seed < 20; seed++) {
      SupplyChain chain = RandomChains.small(seed, 0);
      ExpandedChain model = ExpandedChain.of(chain);
      if (PartSolver.solve(model, new Patience(Solving.USUAL, null))
          instanceof PartResult.Found found) {
        for (ExpandedVariable arc : model.variables) {
          Map<ExpandedVariable, BigDecimal> values = new HashMap<>(found.values());
          values.merge(arc, BigDecimal.ONE, BigDecimal::add);
          PlanQuantities changed =
              PlanQuantities.of(
                  model,
                  new PartResult.Found(values, found.cost(), null, true, true, null, List.of()));

          assertThatThrownBy(() -> PlanCheck.run(chain, changed))
              .hasMessageStartingWith("The checker refused");
          tried++;
        }
      }
    }
    assertThat(tried).isGreaterThan(300);
  }
}
