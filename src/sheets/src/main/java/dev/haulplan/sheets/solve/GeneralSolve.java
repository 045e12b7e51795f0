package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.SolveOptions;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One solve of a general chain: expands it, solves its parts, and checks the plan or explains. */
final class GeneralSolve implements ChainEngine.Prepared {
  /** How far below an engine's proven total the checker's may lie, as a share of the costs. */
  private static final BigDecimal PROVEN_WITHIN = new BigDecimal("2e-6");

  private static final int LONGEST_CYCLE_TEXT = 400;

  private final SupplyChain chain;
  private final Patience patience;
  private final List<Message> notes = new ArrayList<>();

  GeneralSolve(SupplyChain chain, Patience patience) {
    this.chain = chain;
    this.patience = patience;
  }

  /** The options are for one flow, so each part takes its own from the patience. */
  @Override
  public Solution solve(SolveOptions unused) {
    ExpandedChain model = ExpandedChain.of(chain);
    PartResult result = PartSolver.solve(model, patience);
    if (result instanceof PartResult.Found found) {
      return plan(model, found);
    }
    if (result instanceof PartResult.Endless endless) {
      String stops = endless.places().stream().map(chain::name).collect(Collectors.joining(" → "));
      return new NoBestPlan(
          chain,
          Message.of("chain.endless", Text.cut(stops, LONGEST_CYCLE_TEXT)),
          endless.byFlows());
    }
    if (result instanceof PartResult.Impossible none) {
      return RepairSearch.explain(chain, patience, none.byFlows());
    }
    throw HighsRun.noPlanYet(patience.timeLeft() == null && !patience.isStopped());
  }

  ChainPlan plan(ExpandedChain model, PartResult.Found found) {
    BigDecimal bound = found.bound();
    ChainPlan plan =
        PlanCosting.checked(
            chain,
            PlanQuantities.of(model, found),
            bound == null ? null : model.objectiveOf(bound),
            found.byFlows(),
            prices(model, found));
    confirmTotal(plan, model.objectiveOf(found.cost()), model.objectiveOf(found.boundOrCost()));
    notes.addAll(found.warnings());
    if (patience.wishes().sensitivity()) {
      notes.add(aboutSensitivity(model, found));
    }
    return plan;
  }

  /**
   * The checker's total lies between the engine's and its bound, or they have not solved the same
   * problem. It is below the engine's where that pays for a decision that it does not use.
   */
  private static void confirmTotal(ChainPlan plan, BigDecimal claimed, BigDecimal bound) {
    BigDecimal noise =
        plan.parts().values().stream()
            .map(BigDecimal::abs)
            .reduce(BigDecimal.ONE, BigDecimal::add)
            .multiply(plan.byFlows() ? PROVEN_WITHIN.movePointLeft(6) : PROVEN_WITHIN);
    if (plan.objective().compareTo(claimed.min(bound).subtract(noise)) < 0
        || plan.objective().compareTo(claimed.max(bound).add(noise)) > 0) {
      throw PlanTolerance.failure("its total is " + plan.objective() + ", and not " + claimed);
    }
  }

  private static List<ChainPlan.AtPlace> prices(ExpandedChain model, PartResult.Found found) {
    Map<Integer, BigDecimal> prices = found.prices();
    return prices == null || found.bound() != null
        ? List.of()
        : new TreeMap<>(prices)
            .entrySet().stream()
                .map(
                    price ->
                        new ChainPlan.AtPlace(
                            model.placeOf(price.getKey()),
                            model.sliceOf(price.getKey()),
                            price.getValue()))
                .toList();
  }

  private static Message aboutSensitivity(ExpandedChain model, PartResult.Found found) {
    if (found.bound() != null) {
      return Message.of("warning.needsProof");
    }
    if (found.prices() == null) {
      return Message.of(model.chain.isWhole() ? "chain.noPricesWhenWhole" : "chain.noPrices");
    }
    return Message.of(
        model.variables.stream().anyMatch(one -> one.role == ExpandedVariable.Role.DECISION)
            ? "chain.pricesAsDecided"
            : "chain.pricesOnly");
  }

  @Override
  public List<Message> warnings(Solution solution) {
    List<Message> warnings = new ArrayList<>(unusedByTheRules());
    if (solution instanceof ChainPlan plan) {
      warnings.addAll(GeneralShortages.warnings(plan));
      if (!chain.passesThrough()) {
        DearRoutes.warning(plan).ifPresent(warnings::add);
      }
      if (plan.shipments().isEmpty() && !plan.shortages().isEmpty() && nothingAsksForGoods()) {
        warnings.add(Message.of("warning.shipsNothing"));
      }
      if (!plan.byFlows() && patience.wishes().method() != null) {
        warnings.add(
            Message.of("highs.notByMethod", Spelling.of(patience.wishes().methodOrUsual())));
      }
    }
    warnings.addAll(notes);
    return warnings;
  }

  private boolean nothingAsksForGoods() {
    return chain.settings().demandRule() == Rule.AT_MOST
        && chain.column(Input.SHORTAGE_PENALTY).isEmpty()
        && chain.column(Input.PRIORITY).isEmpty();
  }

  private List<Message> unusedByTheRules() {
    List<Message> warnings = new ArrayList<>();
    if (Objects.requireNonNullElse(chain.settings().supplyRule(), Rule.AT_MOST) != Rule.AT_MOST) {
      if (aboveZero(Input.STORAGE_COST).findAny().isPresent()) {
        warnings.add(Message.of("warning.unusedStorage"));
      }
      if (aboveZero(Input.SUPPLY_MINIMUM).findAny().isPresent()) {
        warnings.add(Message.of("warning.unusedSupplyMinimum"));
      }
    }
    RowRules rules = new RowRules(chain);
    if (aboveZero(Input.DEMAND_MINIMUM).anyMatch(row -> !rules.mayGoShort(row))) {
      warnings.add(Message.of("chain.unusedDemandMinimum"));
    }
    return warnings;
  }

  private IntStream aboveZero(Input input) {
    return chain
        .column(input)
        .indices()
        .filter(row -> chain.column(input).getOrZero(row).signum() > 0);
  }

  @Override
  public long routeCount() {
    return (long) chain.lanes().count() * Math.max(1, chain.periods().size());
  }

  @Override
  public Optional<TransportProblem> table() {
    return Optional.empty();
  }
}
