package dev.haulplan.solver;

/** The ways to solve. All are exact, take the whole model, and can stop early. */
public enum Method {
  /** The primal-dual method: grows a partial plan along tight routes. The fastest. */
  HUNGARIAN,
  /** MODI: improves a basic plan, pricing the unused routes by potentials. */
  POTENTIALS,
  /** Stepping stone: improves a basic plan, pricing each unused route by walking its cycle. */
  DISTRIBUTION,
  /** Mends a quasi-plan, which meets every total but may break route bounds. */
  DUAL_SIMPLEX;

  private static final long MOST_CYCLES_WALKED = 250_000;

  /** Returns whether the method starts from a plan, which a {@link StartRule} can make. */
  public boolean takesStartRule() {
    return this == POTENTIALS || this == DISTRIBUTION;
  }

  /** Returns the most routes that the method takes, or {@code Long.MAX_VALUE} for no limit. */
  public long mostRoutes() {
    return this == DISTRIBUTION ? MOST_CYCLES_WALKED : Long.MAX_VALUE;
  }
}
