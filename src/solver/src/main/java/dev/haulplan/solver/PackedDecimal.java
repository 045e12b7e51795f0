package dev.haulplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A decimal of up to 16 digits in one {@code long}: the digits in the upper 56 bits, the scale in
 * the lowest 8. A fraction is kept without trailing zeros, so its scale is the decimals it needs.
 */
final class PackedDecimal {
  /** No number. */
  static final long NONE = 0;

  /** A number that does not fit, and is kept elsewhere. */
  static final long TOO_WIDE = 255;

  /** The number of values of the lowest 8 bits. */
  static final int TAGS = 256;

  private static final int SCALE_BIAS = 128;
  private static final int LARGEST_SCALE = 126;
  private static final int MOST_DIGITS = 16;
  private static final long DIGITS_LIMIT = 10_000_000_000_000_000L;
  private static final MathContext CELL_DIGITS = new MathContext(15);

  /** Exact up to 1e22, and the nearest double beyond. */
  private static final double[] POWERS = new double[LARGEST_SCALE + 1];

  private static final int LARGEST_EXACT_POWER = 22;

  /** By tag, about what the last digit is worth. NaN unless the scale is 0 or more. */
  private static final double[] UNITS = new double[TAGS];

  static {
    for (int k = 0; k < POWERS.length; k++) {
      POWERS[k] = k <= LARGEST_EXACT_POWER ? Math.pow(10, k) : Double.parseDouble("1e" + k);
    }
    for (int tag = 0; tag < TAGS; tag++) {
      int scale = scale(tag);
      UNITS[tag] = 0 <= scale && scale <= LARGEST_SCALE ? 1 / POWERS[scale] : Double.NaN;
    }
  }

  private PackedDecimal() {}

  static long of(long value) {
    return -DIGITS_LIMIT < value && value < DIGITS_LIMIT ? pack(value, 0) : TOO_WIDE;
  }

  static long of(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    if (plain.precision() > MOST_DIGITS || Math.abs((long) plain.scale()) > LARGEST_SCALE) {
      return TOO_WIDE;
    }
    return plain.scale() < 0 && plain.precision() - plain.scale() <= MOST_DIGITS
        ? pack(plain.longValueExact(), 0)
        : pack(plain.unscaledValue().longValueExact(), plain.scale());
  }

  /** Packs {@link #cellValue} without allocating, or gives up with {@link #TOO_WIDE}. */
  static long of(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return pack((long) value, 0);
    }
    if (!(size > 1e-7 && size < 1e14)) {
      return TOO_WIDE;
    }
    // 1233 / 4096 is just under log10(2); the loop corrects the estimate.
    int scale = Math.min(LARGEST_EXACT_POWER, 15 - ((Math.getExponent(size) * 1233) >> 12));
    while (size * POWERS[scale] >= 1e15) {
      scale--;
    }
    double product = size * POWERS[scale];
    double digits = Math.rint(product);
    if (Math.abs(product - digits) == 0.5) {
      // The product was itself rounded; what that lost decides a seeming tie.
      double lost = Math.fma(size, POWERS[scale], -product);
      digits = lost < 0 ? product - 0.5 : product + 0.5;
    }
    return withoutTrailingZeros((long) Math.copySign(digits, value), scale);
  }

  /** Returns a double as a worksheet counts it: to 15 significant digits. */
  static BigDecimal cellValue(double value) {
    return new BigDecimal(value).round(CELL_DIGITS);
  }

  static long digits(long packed) {
    return packed >> 8;
  }

  static int scale(long packed) {
    return (int) (packed & 255) - SCALE_BIAS;
  }

  /** Returns the lowest 8 bits, which a pass over a table can look up instead of branching. */
  static int tag(long packed) {
    return (int) packed & (TAGS - 1);
  }

  /**
   * Returns the value to within four roundings, without dividing. Returns NaN, which fails every
   * comparison, for no number, a number kept elsewhere, or one of over 16 whole digits.
   */
  static double quickDouble(long packed) {
    return (double) digits(packed) * UNITS[tag(packed)];
  }

  static BigDecimal toBigDecimal(long packed) {
    return BigDecimal.valueOf(digits(packed), scale(packed));
  }

  /** Returns the value to within three roundings of a double. */
  static double toDouble(long packed) {
    int scale = scale(packed);
    double digits = (double) digits(packed);
    return scale > 0 ? digits / POWERS[scale] : digits * POWERS[-scale];
  }

  private static long withoutTrailingZeros(long digits, int scale) {
    while (scale >= 4 && digits % 10_000 == 0) {
      digits /= 10_000;
      scale -= 4;
    }
    while (scale > 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return pack(digits, scale);
  }

  private static long pack(long digits, int scale) {
    return digits << 8 | (scale + SCALE_BIAS);
  }
}
