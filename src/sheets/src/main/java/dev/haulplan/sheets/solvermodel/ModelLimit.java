package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearExpression;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.TracedNumber;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One constraint as a planner reads it: a cell's total, a rule, and its limit.
 *
 * @param excess the total less the limit
 */
public record ModelLimit(
    Cell cell,
    Rule rule,
    LinearExpression excess,
    LinearExpression limit,
    @Nullable Cell limitCell) {

  /** As near as the engine holds a row. */
  private static final int TOLERANCE_DIGITS = 9;

  static ModelLimit of(LinearProgram.Constraint constraint) {
    LinearProgram.OtherSide other = constraint.limit();
    Rule rule = constraint.rule();
    LinearExpression excess = constraint.difference();
    if (other.isLeft()) {
      rule = rule == Rule.EXACTLY ? rule : rule == Rule.AT_MOST ? Rule.AT_LEAST : Rule.AT_MOST;
      excess = LinearExpression.of(TracedNumber.ZERO).minus(excess);
    }
    return new ModelLimit(constraint.total(), rule, excess, other.value(), other.cell());
  }

  /** Holds the value of a cell at a number. */
  static ModelLimit fixing(Cell cell, LinearExpression value, BigDecimal level) {
    LinearExpression limit = LinearExpression.of(TracedNumber.of(level));
    return new ModelLimit(cell, Rule.EXACTLY, value.minus(limit), limit, null);
  }

  /** Returns the limit, unless it depends on the changing cells. */
  public Optional<BigDecimal> fixedLimit() {
    return limit.isConstant() ? Optional.of(limit.at(List.of())) : Optional.empty();
  }

  /** Whether the total is at its limit, but for the last digits of its terms. */
  public boolean bindsAt(List<BigDecimal> values) {
    BigDecimal size = excess.sizeAt(values).max(limit.sizeAt(values));
    return excess.at(values).abs().compareTo(size.movePointLeft(TOLERANCE_DIGITS)) <= 0;
  }

  /** Whether no changing cell affects it, and it holds. */
  boolean isIdle() {
    if (!excess.isConstant()) {
      return false;
    }
    int sign = excess.constant().value().signum();
    return sign == 0
        || rule == (sign < 0 ? Rule.AT_MOST : Rule.AT_LEAST)
        || (limit.isConstant() && bindsAt(List.of()));
  }

  /** Returns the limit on the sum of the terms alone. */
  public BigDecimal level() {
    return ExactArithmetic.settled(excess.constant().value()).negate();
  }

  @Nullable BigDecimal least() {
    return rule == Rule.AT_MOST ? null : level();
  }

  @Nullable BigDecimal most() {
    return rule == Rule.AT_LEAST ? null : level();
  }
}
