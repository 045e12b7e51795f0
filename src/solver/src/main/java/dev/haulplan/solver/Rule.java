package dev.haulplan.solver;

/** How the total that a place ships or receives is tied to its amount. */
public enum Rule {
  /** The total equals the amount. */
  EXACTLY,
  /** The total lies between the place's minimum and its amount. */
  AT_MOST,
  /** The total is the amount or more. */
  AT_LEAST
}
