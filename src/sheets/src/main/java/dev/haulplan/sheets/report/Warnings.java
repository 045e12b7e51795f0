package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Feasible;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.Result;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a planner should know before they trust a result. */
public final class Warnings {
  private Warnings() {}

  /** Returns the warnings from reading, then those about the rules, then those about the plan. */
  public static List<Message> of(Model model, Result result) {
    TransportProblem problem = model.problem();
    List<Message> warnings = new ArrayList<>(model.warnings());
    BigDecimal shortage = problem.totalDemand().subtract(problem.totalSupply());
    boolean rationed =
        problem.demandRule() == Rule.AT_MOST && problem.supplyRule() != Rule.AT_LEAST;
    boolean trueTotals = model.openSources().isEmpty() && model.openDestinations().isEmpty();
    if (shortage.signum() > 0 && !problem.balanced() && rationed && trueTotals) {
      warnings.add(
          Message.of(
              "warning.shortage",
              Digits.forReading(problem.totalDemand()),
              Digits.forReading(problem.totalSupply()),
              Digits.forReading(shortage)));
    }
    if (problem.supplyRule() != Rule.AT_MOST) {
      addIfGiven(warnings, problem.sources(), Place::gapCost, "warning.unusedStorage");
      addIfGiven(warnings, problem.sources(), Place::minimum, "warning.unusedSupplyMinimum");
    }
    if (problem.demandRule() != Rule.AT_MOST) {
      addIfGiven(warnings, problem.destinations(), Place::gapCost, "warning.unusedPenalty");
      addIfGiven(warnings, problem.destinations(), Place::minimum, "warning.unusedDemandMinimum");
    }
    if (result instanceof Feasible plan) {
      if (plan.shipments().isEmpty()) {
        boolean anything = problem.totalSupply().signum() > 0 && problem.totalDemand().signum() > 0;
        warnings.add(Message.of(anything ? "warning.shipsNothing" : "warning.nothingToShip"));
      }
      DearRoutes.warning(model, plan).ifPresent(warnings::add);
      if (plan.rounded()) {
        warnings.add(Message.of("warning.rounded"));
      }
    }
    return warnings;
  }

  private static void addIfGiven(
      List<Message> warnings, List<Place> places, Function<Place, BigDecimal> input, String key) {
    if (places.stream().map(input).anyMatch(value -> value.signum() != 0)) {
      warnings.add(Message.of(key));
    }
  }
}
