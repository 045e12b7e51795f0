package dev.haulplan.sheets.report;

import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.sheets.solve.Solution;

/** How a solve ended. */
public enum Status {
  OPTIMAL,
  /** A plan that keeps every limit, but is not proven best. */
  STOPPED,
  INFEASIBLE,
  UNBOUNDED,
  REFUSED,
  /** A fault of ours. */
  FAILED;

  public static Status of(Solution solution) {
    if (solution instanceof FeasiblePlan plan) {
      return plan.isProven() ? OPTIMAL : STOPPED;
    }
    return solution instanceof NoPlan ? INFEASIBLE : UNBOUNDED;
  }
}
