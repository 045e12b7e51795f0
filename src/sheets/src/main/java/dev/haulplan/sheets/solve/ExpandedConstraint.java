package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import java.util.List;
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

  /** Flows that are not exact keep each amount to one part in a billion. */
  private static final BigDecimal ROUNDING = new BigDecimal("1e-9");

  boolean holdsAt(Map<ExpandedVariable, BigDecimal> values, boolean exactly) {
    BigDecimal excess = excessAt(values);
    return excess.signum() == 0
        || (!exactly && excess.compareTo(sum.valueAt(values).abs().multiply(ROUNDING)) <= 0);
  }

  /** Returns by how much it is broken, or 0. */
  BigDecimal excessAt(Map<ExpandedVariable, BigDecimal> values) {
    BigDecimal value = sum.valueAt(values);
    if (lower != null && value.compareTo(lower) < 0) {
      return lower.subtract(value);
    }
    return upper != null && value.compareTo(upper) > 0 ? value.subtract(upper) : BigDecimal.ZERO;
  }

  /**
   * Returns what it asks of the other variables once the decisions have these values. Where it
   * leaves no room at all, each arc is closed by itself, so that they have nothing left to share.
   */
  List<ExpandedConstraint> decided(Map<ExpandedVariable, BigDecimal> values) {
    ExpandedSum rest = new ExpandedSum();
    BigDecimal taken = BigDecimal.ZERO;
    boolean isLoad = true;
    for (int term = 0; term < sum.size(); term++) {
      ExpandedVariable variable = sum.variable(term);
      if (variable.role == ExpandedVariable.Role.DECISION) {
        taken =
            taken.add(sum.factor(term).multiply(values.getOrDefault(variable, BigDecimal.ZERO)));
      } else {
        rest.plus(variable, sum.factor(term));
        isLoad &= variable.isArc() && sum.factor(term).signum() > 0;
      }
    }
    BigDecimal least = lower == null ? null : lower.subtract(taken);
    BigDecimal most = upper == null ? null : upper.subtract(taken);
    if (isLoad && most != null && most.signum() == 0) {
      return rest.variables().stream()
          .map(arc -> new ExpandedConstraint(ExpandedSum.of(arc), null, most, null))
          .toList();
    }
    return rest.size() == 0 ? List.of() : List.of(new ExpandedConstraint(rest, least, most, null));
  }
}
