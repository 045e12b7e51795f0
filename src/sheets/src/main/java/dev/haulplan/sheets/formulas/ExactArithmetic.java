package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Sheet;
import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic that is exact, but for quotients that never end. */
public final class ExactArithmetic {
  private static final MathContext WORKING = new MathContext(60);

  /** Only a quotient that was cut off, or a product of several long fractions, has more digits. */
  private static final int MOST_KEPT = 32;

  private static final int CRUMB_DIGITS = 45;

  private ExactArithmetic() {}

  static BigDecimal ofCell(double value) {
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      return BigDecimal.valueOf((long) value);
    }
    // Most fractions were typed with a few decimals, and rounding a double to digits is slow.
    double power = 1;
    for (int decimals = 1; decimals <= 4 && Math.abs(value) < 1e10; decimals++) {
      power *= 10;
      double digits = Math.rint(value * power);
      if (digits / power == value) {
        return BigDecimal.valueOf((long) digits, decimals);
      }
    }
    return NumberText.ofCell(value);
  }

  /** Three thirds less one is nothing. */
  public static BigDecimal plus(BigDecimal first, BigDecimal second) {
    BigDecimal sum = first.add(second, WORKING);
    return sum.signum() == 0 || (first.signum() != 0 && size(sum) < size(first) - CRUMB_DIGITS)
        ? BigDecimal.ZERO
        : sum;
  }

  public static BigDecimal times(BigDecimal first, BigDecimal second) {
    return first.signum() == 0 || second.signum() == 0
        ? BigDecimal.ZERO
        : first.multiply(second, WORKING);
  }

  public static BigDecimal over(BigDecimal dividend, BigDecimal divisor) {
    return divisor.abs().compareTo(BigDecimal.ONE) == 0
        ? times(dividend, divisor)
        : dividend.divide(divisor, WORKING);
  }

  /** Returns a result as it is if it is exact, and else to the 15 digits of a cell. */
  public static BigDecimal settled(BigDecimal value) {
    BigDecimal bare = value.precision() > MOST_KEPT ? value.stripTrailingZeros() : value;
    return bare.precision() > MOST_KEPT ? bare.round(Sheet.DIGITS).stripTrailingZeros() : bare;
  }

  public static boolean same(BigDecimal first, BigDecimal second) {
    return settled(first).compareTo(settled(second)) == 0;
  }

  public static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  /** Returns the number of digits before the point. */
  public static long size(BigDecimal value) {
    return (long) value.precision() - value.scale();
  }
}
