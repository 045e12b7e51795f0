/** Exact transportation problems. Start at {@link dev.haulplan.solver.Solver}. */
module dev.haulplan.solver {
  requires static org.jspecify;

  exports dev.haulplan.solver;
}
