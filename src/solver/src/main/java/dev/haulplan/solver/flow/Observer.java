package dev.haulplan.solver.flow;

/** Follows a method on a {@link Graph}. */
public interface Observer {
  /**
   * Hears of work done, counted in arcs looked at. May throw to end the method. The state is then
   * whole, so a plan can be made from it.
   */
  void worked(long arcs, State state);

  /** Returns whether to describe moves at all. */
  boolean recording();

  /** Hears of a move just before it is made. */
  void record(State state, Move move);
}
