package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.SolverView;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Breach;
import dev.haulplan.solver.Comparison;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;

/**
 * Today's plan beside ours.
 *
 * @param objective the planner's objective under today's plan
 * @param saving how much better ours is. It can be negative if today's plan breaks a limit
 */
public record SavingOnToday(
    List<Load> current, BigDecimal objective, BigDecimal saving, List<Message> breaches) {
  static SavingOnToday of(SolverView view, List<Load> current, Comparison comparison) {
    return new SavingOnToday(
        current,
        comparison.objective().add(view.chain().constant()),
        comparison.saving(),
        comparison.breaches().stream().map(breach -> worded(view, breach)).toList());
  }

  public boolean feasible() {
    return breaches.isEmpty();
  }

  private static Message worded(SolverView view, Breach breach) {
    Way way = breach.way();
    SupplyChain chain = view.chain();
    return Message.of(
        "breach." + Spelling.of(breach.kind()),
        way != null
            ? chain.route(view.inChain(way))
            : chain.name(view.placeInChain(breach.place())),
        Digits.forReading(breach.actual()),
        Digits.forReading(breach.limit()));
  }
}
