package dev.haulplan.sheets.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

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
}
