package dev.haulplan.solver;

/** The order in which a first plan fills the routes, each with as much as it can take. */
public enum StartRule {
  /** From the top left corner, whatever the costs. */
  NORTH_WEST,
  /** The cheapest route first. */
  LEAST_COST,
  /** The cheapest route of the place that would lose most by taking its second cheapest. */
  VOGEL
}
