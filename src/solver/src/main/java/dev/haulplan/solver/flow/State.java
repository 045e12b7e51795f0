package dev.haulplan.solver.flow;

/** Where a method stands on a {@link Graph}. A live view, which changes as the method goes on. */
public interface State {
  /** Returns an arc's flow, which in a quasi-plan may be outside its bounds. */
  long flow(int arc);

  /** Returns whether the arc is in the basis or, for the Hungarian method, tight. */
  boolean free(int arc);

  long potential(int node);

  long excess(int node);

  /** Returns whether the flows meet every balance and keep every bound. */
  boolean isPlan();

  /** Returns what the potentials charge for each unit of excess, or 0 if they charge nothing. */
  default long excessCost() {
    return 0;
  }
}
