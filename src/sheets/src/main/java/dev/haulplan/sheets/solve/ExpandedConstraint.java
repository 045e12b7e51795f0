package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a sum. Null is no bound.
 *
 * @param gate if not null, the constraint only keeps an arc empty while this decision is 0. Its
 *     figure is made up, and means nothing once the decision is taken
 */
record ExpandedConstraint(
    ExpandedSum sum,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper,
    @Nullable ExpandedVariable gate) {

  boolean holdsAt(Map<ExpandedVariable, BigDecimal> values) {
    BigDecimal value = sum.valueAt(values);
    return (lower == null || value.compareTo(lower) >= 0)
        && (upper == null || value.compareTo(upper) <= 0);
  }
}
