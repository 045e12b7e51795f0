package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** Tells a real gap between two totals from one that a worksheet's 15 digits have left behind. */
final class LastDigits {
  /** A fraction this long was cut off, not typed. One in ten ends in a zero, hence not 15. */
  private static final int CUT_OFF_DIGITS = 14;

  /** The last three of 15 digits are in doubt, as a subtraction in a formula spoils several. */
  private static final int TRUSTED_DIGITS = 12;

  private static final BigDecimal ALWAYS_REAL = new BigDecimal("0.001");

  private LastDigits() {}

  /** Returns whether cutting off the given terms can account for a gap between their sums. */
  static boolean explain(BigDecimal gap, Stream<BigDecimal> terms) {
    if (gap.signum() == 0) {
      return true;
    }
    if (gap.abs().compareTo(ALWAYS_REAL) >= 0) {
      return false;
    }
    BigDecimal cutOff = terms.filter(LastDigits::cutOff).reduce(BigDecimal.ZERO, BigDecimal::add);
    return gap.abs().compareTo(cutOff.movePointLeft(TRUSTED_DIGITS)) <= 0;
  }

  /** Returns whether a number looks like a longer fraction that lost its tail. */
  static boolean cutOff(BigDecimal term) {
    BigDecimal plain = term.stripTrailingZeros();
    return plain.scale() > 0 && plain.precision() >= CUT_OFF_DIGITS;
  }
}
