package dev.haulplan.sheets.formulas;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A linear objective and linear constraints over changing cells, with no view on what they mean.
 *
 * @param objectiveCell null if any plan that keeps the constraints will do
 * @param target a value that the objective is to reach, in place of its best
 * @param whole the variables that must be whole numbers
 * @param binary those of them that must be 0 or 1
 * @param allDifferent groups of n variables that take each of the numbers from 1 to n
 * @param nonNegative whether a variable without a lower bound of its own is 0 or more
 */
public record LinearProgram(
    List<Cell> variables,
    Sense sense,
    @Nullable Cell objectiveCell,
    LinearExpression objective,
    @Nullable BigDecimal target,
    List<Constraint> constraints,
    Set<Integer> whole,
    Set<Integer> binary,
    List<List<Integer>> allDifferent,
    boolean nonNegative) {

  /**
   * States that {@code difference}, the left side less the right, is at most, at least or exactly
   * 0.
   *
   * @param total the cell of the side that varies
   * @param entry which line of the model it is from; a line has a constraint for each of its cells
   */
  public record Constraint(
      LinearExpression difference, Rule rule, Cell total, int entry, OtherSide limit) {}

  /** What a total is compared with, and the cell that holds it, if any does. */
  public record OtherSide(LinearExpression value, @Nullable Cell cell, boolean isLeft) {}

  /** Whether it asks for the least or the most of its objective. */
  public boolean optimises() {
    return objectiveCell != null && target == null;
  }

  /** Returns the objective's cell, of a programme that has one. */
  public Range objectiveRange() {
    return requireNonNull(objectiveCell).range();
  }
}
