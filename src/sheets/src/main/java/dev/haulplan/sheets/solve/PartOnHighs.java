package dev.haulplan.sheets.solve;

import dev.haulplan.engine.Programme;
import dev.haulplan.engine.ProgrammeBuilder;
import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.engine.ProgrammePlan;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Solves a part as a linear or mixed-integer programme. */
final class PartOnHighs {
  private final Part part;

  PartOnHighs(Part part) {
    this.part = part;
  }

  PartResult solve(ProgrammeOptions options) {
    List<ExpandedConstraint> settled = new ArrayList<>(part.constraints());
    for (BigDecimal tier : part.tiers()) {
      Predicate<ExpandedVariable> member =
          arc -> arc.priority != null && arc.priority.compareTo(tier) == 0;
      ProgrammeResult result =
          HighsRun.solve(
              programme(settled, arc -> member.test(arc) ? BigDecimal.ONE : BigDecimal.ZERO)
                  .build(),
              options);
      if (!(result instanceof ProgrammeResult.Optimal best)) {
        return new PartResult.Impossible();
      }
      ExpandedSum sum = new ExpandedSum();
      part.variables().stream().filter(member).forEach(arc -> sum.plus(arc, BigDecimal.ONE));
      settled.add(new ExpandedConstraint(sum, null, best.plan().objective(), null));
    }
    ProgrammeResult result =
        HighsRun.solve(
            programme(settled, arc -> arc.cost).addConstant(part.offset()).build(), options);
    if (result instanceof ProgrammeResult.Optimal best) {
      return found(best.plan(), null, result);
    }
    if (result instanceof ProgrammeResult.Stopped stopped) {
      return found(
          stopped.plan(),
          stopped.bound().orElseThrow(() -> new Refusal("highs.noPlanYet")),
          result);
    }
    return result instanceof ProgrammeResult.Unbounded endless
        ? new PartResult.Endless(List.of(part.variables().get(endless.column())))
        : new PartResult.Impossible();
  }

  private PartResult found(ProgrammePlan plan, @Nullable BigDecimal bound, ProgrammeResult result) {
    Map<ExpandedVariable, BigDecimal> values = new HashMap<>();
    for (int k = 0; k < part.variables().size(); k++) {
      if (plan.values().get(k).signum() != 0) {
        values.put(part.variables().get(k), plan.values().get(k));
      }
    }
    return new PartResult.Found(
        values, part.costAt(values), bound, false, plan.exact(), null, HighsRun.warnings(result));
  }

  private ProgrammeBuilder programme(
      List<ExpandedConstraint> constraints, Function<ExpandedVariable, BigDecimal> cost) {
    ProgrammeBuilder builder = Programme.minimise();
    for (int node : part.nodes()) {
      builder.addRow(part.model().need(node), part.model().need(node));
    }
    for (ExpandedVariable variable : part.variables()) {
      int column =
          variable.whole
              ? builder.addIntegerColumn(cost.apply(variable), variable.lower, variable.upper)
              : builder.addColumn(cost.apply(variable), variable.lower, variable.upper);
      if (variable.tail != ExpandedVariable.OUTSIDE) {
        builder.addTerm(variable.tail, column, BigDecimal.ONE.negate());
      }
      if (variable.head != ExpandedVariable.OUTSIDE) {
        builder.addTerm(variable.head, column, variable.yield);
      }
    }
    for (ExpandedConstraint constraint : constraints) {
      int row = builder.addRow(constraint.lower(), constraint.upper());
      for (int term = 0; term < constraint.sum().size(); term++) {
        builder.addTerm(row, constraint.sum().variable(term).id, constraint.sum().factor(term));
      }
    }
    return builder;
  }
}
