package dev.haulplan.sheets.solve;

import dev.haulplan.engine.ProgrammeSensitivity;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.solvermodel.ModelConflict;
import dev.haulplan.sheets.solvermodel.ModelLimit;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the solve of a saved model ended, in terms of its cells. */
public sealed interface ProgrammeOutcome {
  /**
   * Values for the changing cells that keep every constraint.
   *
   * @param bound for a plan that is not proven, an objective that none can beat, if one is known
   * @param values of all changing cells, in their order
   * @param decisions those that are not 0; with prices, all
   * @param constraints those that bind; with prices, all
   */
  record Values(
      BigDecimal objective,
      boolean isProven,
      @Nullable BigDecimal bound,
      List<BigDecimal> values,
      List<CellDecision> decisions,
      List<ConstraintStanding> constraints,
      boolean hasPrices)
      implements ProgrammeOutcome {}

  /** There is no plan. */
  record Conflicting(ModelConflict conflict) implements ProgrammeOutcome {}

  /** Plans get better without end as this cell rises, or falls. */
  record Limitless(Cell cell, boolean rises) implements ProgrammeOutcome {}

  /** A changing cell, with its weight in the objective. */
  record CellDecision(Cell cell, BigDecimal value, BigDecimal weight, @Nullable UnitWorth worth) {}

  /** A constraint, with both of its sides as they stand in the plan. */
  record ConstraintStanding(
      ModelLimit constraint,
      BigDecimal value,
      BigDecimal limit,
      boolean binds,
      @Nullable UnitWorth worth) {}

  /**
   * The change in the objective for one unit more of a decision or a limit.
   *
   * @param holds the weights at which the plan stays best, or the limits at which the price holds.
   *     A limit on one changing cell has none
   */
  record UnitWorth(BigDecimal price, ProgrammeSensitivity.@Nullable Interval holds) {}
}
