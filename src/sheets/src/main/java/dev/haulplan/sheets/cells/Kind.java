package dev.haulplan.sheets.cells;

/** What a cell holds. For a formula it is the kind of its result. */
public enum Kind {
  EMPTY,
  NUMBER,
  /** A number that its format shows as a calendar date. A time or duration alone is a number. */
  DATE,
  TEXT,
  BOOLEAN,
  ERROR,
  /** A formula that has no stored value, and that the host could not work out. */
  UNCALCULATED
}
