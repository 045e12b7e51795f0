package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.solver.Sense;

/** Tells a model in which nothing limits the changing cells, and what must come of it. */
final class UnconstrainedModel {
  private UnconstrainedModel() {}

  /** A target or "all different" is a problem by itself. */
  static boolean is(LinearProgram program) {
    return program.target() == null
        && program.allDifferent().isEmpty()
        && program.constraints().stream()
            .allMatch(constraint -> constraint.difference().isConstant());
  }

  /** Whether such a model is infeasible or unbounded. */
  static boolean hasNoPlan(LinearProgram program, Sense sense) {
    return program.constraints().stream().anyMatch(UnconstrainedModel::neverHolds)
        || program.objective().terms().keySet().stream()
            .anyMatch(variable -> paysWithoutEnd(program, sense, variable));
  }

  private static boolean neverHolds(LinearProgram.Constraint constraint) {
    return !InputCellCheck.isEndless(constraint) && !ModelLimit.of(constraint).isIdle();
  }

  private static boolean paysWithoutEnd(LinearProgram program, Sense sense, int variable) {
    int gain = program.objective().weight(variable).signum() * (sense == Sense.MAXIMIZE ? 1 : -1);
    return !program.binary().contains(variable)
        && (gain > 0 || (gain < 0 && !program.nonNegative()));
  }
}
