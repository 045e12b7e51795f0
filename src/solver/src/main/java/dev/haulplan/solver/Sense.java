package dev.haulplan.solver;

/** What the table of a problem holds, and so which way is better. */
public enum Sense {
  /** Unit costs: the best plan has the least shipping cost plus storage and penalties. */
  MINIMIZE,
  /** Unit profits: the best plan has the most profit less storage and penalties. */
  MAXIMIZE
}
