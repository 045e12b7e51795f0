package dev.haulplan.sheets.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Chains;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeneralPropertiesTest {
  /** Raise it with -Dhaulplan.chains for a longer search. */
  private static final int CHAINS = Integer.getInteger("haulplan.chains", 80);

  private static final Solving WITH_PRICES =
      new Solving(null, null, null, null, false, true, false);

  @Test
  void noEnumeratedPlanIsBetterAndTheBestIsFound() {
    int matched = 0;
    for (int seed = 0; seed < CHAINS; seed++) {
      SupplyChain chain = RandomChains.tiny(seed);
      Optional<ChainPlan> best = PlanEnumeration.best(chain);
      if (!(Solve.plainly(chain) instanceof ChainPlan plan)) {
        assertThat(best).as("seed %d", seed).isEmpty();
      } else if (isWithinEnumeration(plan)) {
        assertThat(PlanEnumeration.compare(plan, best.orElseThrow())).as("seed %d", seed).isZero();
        matched++;
      } else if (best.isPresent()) {
        assertThat(PlanEnumeration.compare(plan, best.get())).as("seed %d", seed).isNotPositive();
      }
    }
    assertThat(matched).isGreaterThan(CHAINS / 3);
  }

  @Test
  void theSplitModelGivesTheTotalOfTheWholeOne() {
    int byFlows = 0;
    for (int seed = 0; seed < CHAINS / 2; seed++) {
      SupplyChain chain = RandomChains.small(seed, seed % 2 == 0 ? 60 : 12);
      ExpandedChain model = ExpandedChain.of(chain);
      PartTurn turn = new PartTurn(Solving.USUAL, Duration.ofMinutes(1), () -> false);
      PartResult whole = new PartOnHighs(Part.whole(model), turn, seed % 3 == 0).solve(false);
      PartResult split = PartSolver.solve(model, usual());

      assertThat(split).as("seed %d", seed).hasSameClassAs(whole);
      if (split instanceof PartResult.Found found) {
        GeneralSolve solve = new GeneralSolve(chain, usual());
        ChainPlan other = solve.plan(model, (PartResult.Found) whole);
        assertThat(PlanEnumeration.compare(solve.plan(model, found), other))
            .as("seed %d", seed)
            .isZero();
        byFlows += found.byFlows() ? 1 : 0;
      }
    }
    assertThat(byFlows).isBetween(CHAINS / 40, CHAINS / 3);
  }

  @Test
  void thePlanDoesNotDependOnTheNumberOfCores() {
    for (int seed = 0; seed < CHAINS / 10; seed++) {
      ExpandedChain model = ExpandedChain.of(RandomChains.small(seed, 40));

      assertThat(PartSolver.solve(model, usual(), 5))
          .isEqualTo(PartSolver.solve(model, usual(), 1));
    }
  }

  @Test
  void withoutSharedLimitsOrDecisionsFlowsMakeThePlanInEveryTier() {
    long plans =
        IntStream.range(0, CHAINS)
            .mapToObj(seed -> Solve.plainly(RandomChains.small(seed, 0)))
            .filter(ChainPlan.class::isInstance)
            .map(ChainPlan.class::cast)
            .peek(plan -> assertThat(plan.byFlows() && plan.isProven()).isTrue())
            .toList()
            .size();

    assertThat(plans).isGreaterThan(CHAINS / 2);
  }

  @Test
  void aPriceIsWhatOneMoreUnitCosts() {
    int compared = 0;
    for (int seed = 0; seed < CHAINS; seed++) {
      SupplyChain chain = withoutPriorities(RandomChains.small(seed, 0));
      if (Solve.of(chain, Request.everything().with(WITH_PRICES), null).solution()
              instanceof ChainPlan plan
          && !plan.prices().isEmpty()) {
        ChainPlan.AtPlace price = plan.prices().get(seed % plan.prices().size());
        ChainDraft draft = redraft(chain);
        draft.set(
            Input.DEMAND,
            draft.demand(price.place(), price.slice().product(), price.slice().period()),
            1);
        BigDecimal change =
            ((ChainPlan) Solve.plainly(Chains.finish(draft)))
                .objective()
                .subtract(plan.objective());

        assertThat(chain.isProfit() ? change.negate() : change)
            .as("seed %d", seed)
            .isEqualByComparingTo(price.value());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(CHAINS / 2);
  }

  @Test
  void theRepairAllowsAPlan() {
    int repaired = 0;
    for (int seed = 0; seed < CHAINS; seed++) {
      SupplyChain chain = RandomChains.tiny(seed);
      if (Solve.plainly(chain) instanceof NoPlan none) {
        assertThat(none.shortfall()).as("seed %d", seed).isPositive();
        assertThat(none.changes()).isNotEmpty();
        Optional<SupplyChain> changed = changed(chain, none.changes());
        if (changed.isPresent()) {
          assertThat(Solve.plainly(changed.get()))
              .as("seed %d", seed)
              .isInstanceOf(ChainPlan.class);
          repaired++;
        }
      }
    }
    assertThat(repaired).isGreaterThan(CHAINS / 20);
  }

  /** Returns nothing if a change is not simply that of a figure. */
  private static Optional<SupplyChain> changed(SupplyChain chain, List<LimitChange> changes) {
    ChainDraft draft = redraft(chain);
    Map<List<Object>, BigDecimal> least = new HashMap<>();
    for (LimitChange change : changes) {
      Input input = change.limit().input();
      int index = change.limit().index();
      if (input.measure() == Measure.SHARE
          || change.isOfDemand()
          || (input == Input.SUPPLY && !new RowRules(chain).lackByProduct().isEmpty())) {
        return Optional.empty();
      }
      Slice slice =
          input.variesByPeriod() || input.variesByProduct() ? change.limit().slice() : Slice.ALL;
      BigDecimal amount =
          least.merge(List.of(input, index, slice), change.amount(), BigDecimal::max);
      BigDecimal before = chain.numberOrZero(input, index, slice);
      draft.set(
          input, index, slice, change.raises() ? before.add(amount) : before.subtract(amount));
    }
    return Optional.of(Chains.finish(draft));
  }

  private static SupplyChain withoutPriorities(SupplyChain chain) {
    ChainDraft draft = redraft(chain);
    draft.clear(Input.PRIORITY);
    draft.rules(Rule.AT_MOST, Rule.EXACTLY);
    return Chains.finish(draft);
  }

  private static ChainDraft redraft(SupplyChain chain) {
    return chain.redraft(new Faults(), (input, index) -> input.field());
  }

  private static boolean isWithinEnumeration(ChainPlan plan) {
    return Stream.concat(
            plan.shipments().stream().map(ChainPlan.Dispatch::quantity),
            plan.stocks().stream().map(ChainPlan.AtPlace::value))
        .allMatch(quantity -> quantity.intValue() <= PlanEnumeration.MOST);
  }

  private static Patience usual() {
    return new Patience(Solving.USUAL, null);
  }
}
