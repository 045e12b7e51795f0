package dev.haulplan.sheets.report;

/** How a solve ended. */
public enum Status {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  REFUSED,
  /** A fault of ours. */
  FAILED
}
