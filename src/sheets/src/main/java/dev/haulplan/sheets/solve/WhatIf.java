package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Solves the scenarios of a workbook beside the problem that they are about. */
public final class WhatIf {
  private static final int MOST_SCENARIOS = 200;

  private WhatIf() {}

  /** Of several problems, the scenarios go with the one for which most of them make sense. */
  public static List<SolvedChain> addTo(List<SolvedChain> problems, Book book) {
    Map<String, List<ScenarioRows.Row>> scenarios = ScenarioRows.in(book);
    int best = -1;
    List<ScenarioDraft.Applied> chosen = List.of();
    for (int k = 0; k < problems.size() && !scenarios.isEmpty(); k++) {
      SupplyChain base = problems.get(k).solution().chain();
      ScenarioNames names = new ScenarioNames(base);
      List<ScenarioDraft.Applied> applied =
          scenarios.entrySet().stream()
              .limit(MOST_SCENARIOS)
              .flatMap(
                  scenario ->
                      ScenarioDraft.apply(book, base, names, scenario.getKey(), scenario.getValue())
                          .stream())
              .toList();
      if (best < 0 || usable(applied) > usable(chosen)) {
        best = k;
        chosen = applied;
      }
    }
    List<SolvedChain> all = new ArrayList<>(problems);
    if (best >= 0) {
      int count = chosen.size() + Math.max(0, scenarios.size() - MOST_SCENARIOS);
      all.set(best, solve(problems.get(best), chosen, count));
    }
    return all;
  }

  private static long usable(List<ScenarioDraft.Applied> scenarios) {
    return scenarios.stream().filter(scenario -> scenario.chain() != null).count();
  }

  private static SolvedChain solve(
      SolvedChain base, List<ScenarioDraft.Applied> scenarios, int count) {
    List<Load> loads = base.solution().anyPlan().map(FeasiblePlan::loads).orElse(List.of());
    List<Extras.Scenario> solved =
        scenarios.stream()
            .limit(MOST_SCENARIOS)
            .map(scenario -> solve(scenario, loads, base.request()))
            .toList();
    List<Message> warnings = new ArrayList<>(base.warnings());
    for (Extras.Scenario scenario : solved) {
      if (scenario.solution() == null) {
        warnings.add(
            Message.of("scenario.skipped", scenario.name(), Message.sentences(scenario.remarks())));
      }
    }
    if (count > MOST_SCENARIOS) {
      warnings.add(Message.of("scenario.tooMany", count, MOST_SCENARIOS));
    }
    return new SolvedChain(
        base.solution(), base.request(), warnings, base.time(), base.extras().with(solved));
  }

  /**
   * A search may be long, so each scenario has the planner's gap and time limit, and heeds Stop.
   */
  private static Patience patienceForOne(Request request) {
    Solving wishes = request.solving();
    Monitor monitor = request.monitor();
    return new Patience(
        new Solving(null, null, wishes.gap(), wishes.timeLimit(), false, false, false),
        monitor == null ? null : Patience.onlyStopping(monitor));
  }

  private static Extras.Scenario solve(
      ScenarioDraft.Applied scenario, List<Load> baseLoads, Request request) {
    SupplyChain chain = scenario.chain();
    try {
      Solution solution =
          chain == null
              ? null
              : chain.isGeneral()
                  ? Solve.aside(chain, patienceForOne(request))
                  : Solve.plainly(chain);
      // Among equally cheap plans, only the changes that the scenario calls for should show.
      return new Extras.Scenario(
          scenario.name(),
          scenario.remarks(),
          solution instanceof ShippingPlan plan ? plan.analyses().closestTo(baseLoads) : solution);
    } catch (Refusal refusal) {
      return new Extras.Scenario(scenario.name(), List.of(refusal.reason()), null);
    } catch (EngineFailure failure) {
      return new Extras.Scenario(scenario.name(), List.of(failure.reason()), null);
    }
  }
}
