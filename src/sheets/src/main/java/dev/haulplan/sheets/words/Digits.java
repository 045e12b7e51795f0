package dev.haulplan.sheets.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Shortens exact numbers for people. Reports keep every digit. */
public final class Digits {
  private static final int SIGNIFICANT = 12;
  private static final int DECIMALS = 2;

  private Digits() {}

  /** Drops digits past the twelfth, but never the cents. */
  public static BigDecimal forReading(BigDecimal value) {
    int scale = Math.max(DECIMALS, SIGNIFICANT - (value.precision() - value.scale()));
    return value.scale() <= scale
        ? value
        : value.setScale(scale, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  /** Returns a part of a whole in percent, to two or three digits. */
  public static BigDecimal percent(BigDecimal part, BigDecimal whole, RoundingMode rounding) {
    BigDecimal percent =
        part.movePointRight(2).divide(whole.abs(), new MathContext(SIGNIFICANT, rounding));
    return percent.abs().compareTo(BigDecimal.ONE) < 0
        ? percent.round(new MathContext(2, rounding))
        : percent.setScale(1, rounding);
  }

  /** Says how far a total can be from the best, rounded so that it stays true. */
  public static Message distance(BigDecimal total, @Nullable BigDecimal bound, boolean profit) {
    if (bound == null) {
      return Message.of("outcome.noBound");
    }
    BigDecimal gap = total.subtract(bound).abs();
    Object amount =
        total.signum() == 0
            ? forReading(gap)
            : Message.of("outcome.percent", percent(gap, total, RoundingMode.UP));
    return Message.of(profit ? "outcome.belowBest" : "outcome.aboveBest", amount);
  }

  /** Words the best plan so far of a search that has no bound yet. */
  public static Message progress(BigDecimal total) {
    return Message.of("progress.plan", forReading(total));
  }

  /** Words the best plan so far of a solve that is under way. */
  public static Message progress(BigDecimal total, BigDecimal bound) {
    return Message.of(
        "progress.gap", forReading(total), distance(total, bound, bound.compareTo(total) > 0));
  }
}
