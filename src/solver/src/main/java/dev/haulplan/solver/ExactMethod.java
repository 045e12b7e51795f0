package dev.haulplan.solver;

import dev.haulplan.solver.hungarian.Outcome;
import dev.haulplan.solver.hungarian.TableMethod;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Solves a problem in exact decimals with a method that knows only {@code long}s. Most problems
 * take one round; {@link CostRound} and {@link AmountRound} say why more rounds end exactly.
 */
final class ExactMethod {
  /** What the rounds come to. */
  sealed interface Finding {}

  /** A plan within the limits, with potentials by node for costs to be minimised. */
  record Found(Plan plan, List<BigDecimal> potentials) implements Finding {}

  /** No plan is within the limits. */
  record Blocked(Bottleneck bottleneck) implements Finding {}

  private ExactMethod() {}

  /** Finds a best plan or, with {@code anyPlan}, one whose costs and potentials mean nothing. */
  static Finding solve(TransportProblem problem, List<Limit> limits, boolean anyPlan) {
    CostRound costs = new CostRound(problem, limits);
    if (anyPlan) {
      costs.ignoreRouteCosts();
    }
    AmountRound first = AmountRound.first(problem, limits);
    AmountRound amounts = first;
    while (true) {
      Outcome outcome = TableMethod.solve(amounts.table(costs));
      if (outcome instanceof Outcome.Stuck stuck) {
        return new Blocked(Cut.clearest(problem, limits, stuck));
      }
      Outcome.Solved solved = (Outcome.Solved) outcome;
      Plan plan = amounts.plan(solved.flows());
      Optional<AmountRound> finer = amounts.next(plan);
      if (finer.isEmpty() && (anyPlan || !costs.refine(solved.potentials()))) {
        return new Found(plan, List.of(costs.potentials()));
      }
      amounts = finer.orElse(first);
    }
  }
}
