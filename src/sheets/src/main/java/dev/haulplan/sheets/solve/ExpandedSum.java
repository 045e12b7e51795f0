package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A sum of variables, each times a factor. */
final class ExpandedSum {
  private final List<ExpandedVariable> variables = new ArrayList<>();
  private final List<BigDecimal> factors = new ArrayList<>();

  static ExpandedSum of(ExpandedVariable variable) {
    return new ExpandedSum().plus(variable, BigDecimal.ONE);
  }

  /** Adds a term to this sum, unless its factor is 0. */
  ExpandedSum plus(ExpandedVariable variable, BigDecimal factor) {
    if (factor.signum() != 0) {
      variables.add(variable);
      factors.add(factor);
    }
    return this;
  }

  ExpandedSum plus(ExpandedSum other) {
    variables.addAll(other.variables);
    factors.addAll(other.factors);
    return this;
  }

  ExpandedSum copy() {
    return new ExpandedSum().plus(this);
  }

  List<ExpandedVariable> variables() {
    return variables;
  }

  int size() {
    return variables.size();
  }

  ExpandedVariable variable(int term) {
    return variables.get(term);
  }

  BigDecimal factor(int term) {
    return factors.get(term);
  }

  /** A variable that has no value is 0. */
  BigDecimal valueAt(Map<ExpandedVariable, BigDecimal> values) {
    BigDecimal total = BigDecimal.ZERO;
    for (int term = 0; term < size(); term++) {
      BigDecimal value = values.get(variable(term));
      if (value != null) {
        total = total.add(value.multiply(factor(term)));
      }
    }
    return total;
  }
}
