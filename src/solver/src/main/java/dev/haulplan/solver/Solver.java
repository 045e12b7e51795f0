package dev.haulplan.solver;

/** Solves transportation problems exactly. */
public final class Solver {
  private Solver() {}

  /** Returns a best plan, or the proof that there is none. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Result solve(TransportProblem problem) {
    throw new UnsupportedOperationException("No solving method is built in yet.");
  }
}
