package dev.haulplan.sheets.formulas;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A constant plus a weight for each of some changing cells, which go by their numbers.
 *
 * @param terms a weight may be 0, as that of a cost cell which holds 0 or nothing
 */
public record LinearExpression(NavigableMap<Integer, TracedNumber> terms, TracedNumber constant) {
  public static LinearExpression of(TracedNumber constant) {
    return new LinearExpression(Collections.emptyNavigableMap(), constant);
  }

  public static LinearExpression ofVariable(int variable) {
    return new LinearExpression(
        new TreeMap<>(Map.of(variable, TracedNumber.ONE)), TracedNumber.ZERO);
  }

  /** Returns a variable's weight, which is 0 if it has no term. */
  public BigDecimal weight(int variable) {
    return ExactArithmetic.settled(terms.getOrDefault(variable, TracedNumber.ZERO).value());
  }

  /** Returns its value. Only the variables that have a weight need one. */
  public BigDecimal at(List<BigDecimal> values) {
    return ExactArithmetic.settled(parts(values).reduce(BigDecimal.ZERO, ExactArithmetic::plus));
  }

  /** Returns the sum of its parts without their signs, by which rounding is judged. */
  public BigDecimal sizeAt(List<BigDecimal> values) {
    return parts(values).map(BigDecimal::abs).reduce(BigDecimal.ZERO, ExactArithmetic::plus);
  }

  private Stream<BigDecimal> parts(List<BigDecimal> values) {
    return Stream.concat(
        Stream.of(constant.value()),
        terms.entrySet().stream()
            .filter(term -> term.getValue().value().signum() != 0)
            .map(
                term -> ExactArithmetic.times(term.getValue().value(), values.get(term.getKey()))));
  }

  public LinearExpression minus(LinearExpression other) {
    NavigableMap<Integer, TracedNumber> all = other.terms.isEmpty() ? terms : new TreeMap<>(terms);
    other.terms.forEach(
        (variable, weight) -> all.merge(variable, weight.negated(), TracedNumber::plus));
    return new LinearExpression(all, constant.plus(other.constant.negated()));
  }

  public boolean isConstant() {
    return terms.values().stream().allMatch(weight -> weight.value().signum() == 0);
  }
}
