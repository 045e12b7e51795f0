package dev.haulplan.sheets.report;

/** How a solve ended. */
public enum Status {
  OPTIMAL,
  /** A plan that keeps every limit, but is not proven best. */
  STOPPED,
  INFEASIBLE,
  UNBOUNDED,
  REFUSED,
  /** A fault of ours. */
  FAILED
}
