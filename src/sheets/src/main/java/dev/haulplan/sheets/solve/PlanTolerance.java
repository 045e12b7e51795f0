package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Compares a plan's figures with their limits. Only an inexact plan is forgiven its last digits.
 */
record PlanTolerance(boolean exact) {
  /** The second engine keeps each constraint to 1e-9 of the size of its terms. */
  private static final BigDecimal SHARE = new BigDecimal("1e-8");

  /** Whether a figure is above a limit, by more than the noise in figures of a size. */
  boolean exceeds(BigDecimal figure, BigDecimal limit, BigDecimal size) {
    return figure.compareTo(limit) > 0 && figure.subtract(limit).compareTo(noise(size)) > 0;
  }

  BigDecimal noise(BigDecimal size) {
    return exact ? BigDecimal.ZERO : size.abs().multiply(SHARE);
  }

  /** Throws unless a figure is within its bounds, of which null is none. */
  void require(
      Object what, BigDecimal figure, @Nullable BigDecimal least, @Nullable BigDecimal most) {
    if ((least != null && exceeds(least, figure, least))
        || (most != null && exceeds(figure, most, figure))) {
      throw failure(what + " is " + figure + ", outside " + least + " to " + most);
    }
  }

  static IllegalStateException failure(String what) {
    return new IllegalStateException("The checker refused a plan: " + what + ".");
  }
}
