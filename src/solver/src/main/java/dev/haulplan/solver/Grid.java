package dev.haulplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * Turns decimals into whole numbers of one unit, for one round of the method.
 *
 * @param scale the unit is ten to the minus this
 * @param limit results are clamped to this size
 */
record Grid(int scale, long limit) {
  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();
  private static final MathContext FIRST_DIGIT = new MathContext(1, RoundingMode.DOWN);

  /**
   * Returns the finest grid, with no more decimals than needed, on which {@code size} is within the
   * budget. Its limit is twice that size and a little more, so that nothing up to the size meets
   * it.
   */
  static Grid fitting(BigDecimal size, long budget, int decimalsNeeded) {
    int scale = decimalsNeeded;
    if (size.signum() > 0) {
      BigDecimal headroom = BigDecimal.valueOf(budget / 2).divide(size, FIRST_DIGIT);
      scale = Math.min(scale, headroom.precision() - headroom.scale() - 1);
    }
    return new Grid(scale, 2 * new Grid(scale, budget).ceiling(size) + 1);
  }

  static int decimals(BigDecimal value) {
    return value.scale() <= 0 ? 0 : Math.max(0, value.stripTrailingZeros().scale());
  }

  long ceiling(BigDecimal value) {
    BigDecimal units = value.scaleByPowerOfTen(scale);
    return units.abs().compareTo(BigDecimal.valueOf(limit)) >= 0
        ? units.signum() * limit
        : units.setScale(0, RoundingMode.CEILING).longValueExact();
  }

  long floor(BigDecimal value) {
    return -ceiling(value.negate());
  }

  /** The same as {@link #ceiling(BigDecimal)} for {@code digits} at a scale, without allocating. */
  long ceiling(long digits, int itsScale) {
    int shift = scale - itsScale;
    long units;
    if (shift == 0) {
      units = digits;
    } else if (shift < 0) {
      units = -Math.floorDiv(-digits, POWERS[Math.min(-shift, POWERS.length - 1)]);
    } else if (shift < POWERS.length && Math.abs((double) digits) * POWERS[shift] < 0x1p62) {
      units = digits * POWERS[shift];
    } else {
      units = Long.signum(digits) * limit;
    }
    return Math.max(-limit, Math.min(limit, units));
  }

  BigDecimal value(long units) {
    return BigDecimal.valueOf(units, scale);
  }
}
