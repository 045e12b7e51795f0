package dev.haulplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A plan from a solve that ended early. It keeps every bound, and is not proven best.
 *
 * <p>Its potentials are those behind {@link #bound()}, not the prices of this plan: {@code v - u <=
 * cost} on every route without a capacity, and the bound is their dual objective.
 */
public final class Stopped extends Figures implements Feasible {
  private static final MathContext NEVER_UNDERSTATED = new MathContext(6, RoundingMode.UP);

  private final BigDecimal bound;

  Stopped(Figures plan, BigDecimal bound) {
    super(plan);
    this.bound = bound;
  }

  /** Returns a total that no plan can beat: below the objective for costs, above it for profits. */
  public BigDecimal bound() {
    return bound;
  }

  /**
   * Returns how far the objective is from the bound, as a share of the objective and rounded up to
   * six digits. Empty if the objective is 0.
   */
  public Optional<BigDecimal> gap() {
    return objective().signum() == 0
        ? Optional.empty()
        : Optional.of(objective().subtract(bound).divide(objective(), NEVER_UNDERSTATED).abs());
  }
}
