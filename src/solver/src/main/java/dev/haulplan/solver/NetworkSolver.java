package dev.haulplan.solver;

/** Solves networks exactly, by the Hungarian method. Safe for any number of threads. */
@SuppressWarnings("DoNotCallSuggester")
public final class NetworkSolver {
  private NetworkSolver() {}

  /** Returns a best plan, or the proof that there is none. */
  public static NetworkResult solve(NetworkProblem problem) {
    throw new UnsupportedOperationException("Not built yet.");
  }

  /** The same, with options. */
  public static NetworkResult solve(NetworkProblem problem, SolveOptions options) {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
