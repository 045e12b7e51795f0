package dev.haulplan.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One part of a {@link Repair}.
 *
 * @param kind what to change
 * @param place the place to change, or -1 for a way
 * @param way the way to change, or null for a place
 * @param amount by how much, which is positive
 */
public record Change(Kind kind, int place, @Nullable Way way, BigDecimal amount) {
  /** The number to change, and its direction. */
  public enum Kind {
    RAISE_SUPPLY,
    RAISE_CAPACITY,
    RAISE_THROUGHPUT,
    LOWER_MINIMUM,
    LOWER_PLACE_MINIMUM,
    LOWER_DEMAND,
    RAISE_DEMAND,
    LOWER_SUPPLY
  }
}
