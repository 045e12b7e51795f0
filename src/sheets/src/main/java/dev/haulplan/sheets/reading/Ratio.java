package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Sheet;
import java.math.BigDecimal;

/** An exact factor, kept as a fraction so that 1920 cases at 48 a pallet are 40 pallets. */
record Ratio(BigDecimal over, BigDecimal under) {
  static final Ratio ONE = of(BigDecimal.ONE);

  static Ratio of(BigDecimal value) {
    return new Ratio(value, BigDecimal.ONE);
  }

  Ratio times(Ratio other) {
    return new Ratio(over.multiply(other.over), under.multiply(other.under));
  }

  Ratio inverse() {
    return new Ratio(under, over);
  }

  boolean isOne() {
    return over.compareTo(under) == 0;
  }

  /** Whether it is a decimal of a few digits. */
  boolean isShort() {
    return applyTo(BigDecimal.ONE).precision() < 10;
  }

  @Override
  public String toString() {
    return isShort()
        ? applyTo(BigDecimal.ONE).toPlainString()
        : over.toPlainString() + "/" + under.toPlainString();
  }

  /** Rounds to the digits that a cell has. */
  BigDecimal applyTo(BigDecimal value) {
    return value.multiply(over).divide(under, Sheet.DIGITS).stripTrailingZeros();
  }
}
