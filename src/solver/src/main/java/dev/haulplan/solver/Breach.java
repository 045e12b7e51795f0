package dev.haulplan.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A limit that today's plan breaks.
 *
 * @param kind which limit
 * @param place the place at fault, or -1 for a way
 * @param way the way at fault, or null for a place
 * @param actual the way's quantity, the place's net total sent or received, or its throughput
 * @param limit the bound that it passes; 0 where there is no route
 */
public record Breach(Kind kind, int place, @Nullable Way way, BigDecimal actual, BigDecimal limit) {
  /** The limit broken. */
  public enum Kind {
    NO_ROUTE,
    OVER_CAPACITY,
    UNDER_MINIMUM,
    PLACE_OVER,
    PLACE_UNDER,
    OVER_THROUGHPUT
  }
}
