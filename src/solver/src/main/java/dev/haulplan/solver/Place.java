package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Objects;

/** A source with its supply, or a destination with its demand. Immutable. */
public final class Place {
  private final String name;
  private final BigDecimal amount;
  private final BigDecimal minimum;
  private final BigDecimal gapCost;

  private Place(String name, BigDecimal amount, BigDecimal minimum, BigDecimal gapCost) {
    if (amount.signum() < 0 || minimum.signum() < 0) {
      throw new IllegalArgumentException(
          "%s has the amount %s and the minimum %s. Neither may be negative."
              .formatted(name, amount, minimum));
    }
    this.name = Objects.requireNonNull(name);
    this.amount = amount;
    this.minimum = minimum;
    this.gapCost = Objects.requireNonNull(gapCost);
  }

  /** Returns a place with a supply or demand of {@code amount}, which may not be negative. */
  public static Place of(String name, BigDecimal amount) {
    return new Place(name, amount, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  /** Returns a place with a whole-number supply or demand. */
  public static Place of(String name, long amount) {
    return of(name, BigDecimal.valueOf(amount));
  }

  /** Returns this place with the least it must ship or receive under {@link Rule#AT_MOST}. */
  public Place withMinimum(BigDecimal minimum) {
    return new Place(name, amount, minimum, gapCost);
  }

  /**
   * Returns this place with a cost for each unit by which it stays below its amount under {@link
   * Rule#AT_MOST}: the storage cost of a source, the shortage penalty of a destination.
   */
  public Place withGapCost(BigDecimal gapCost) {
    return new Place(name, amount, minimum, gapCost);
  }

  /** Returns the name, which need not be unique. */
  public String name() {
    return name;
  }

  /** Returns the supply or demand. */
  public BigDecimal amount() {
    return amount;
  }

  /** Returns the value given to {@link #withMinimum}, or 0. */
  public BigDecimal minimum() {
    return minimum;
  }

  /** Returns the value given to {@link #withGapCost}, or 0. */
  public BigDecimal gapCost() {
    return gapCost;
  }
}
