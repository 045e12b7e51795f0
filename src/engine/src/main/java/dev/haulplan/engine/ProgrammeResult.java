package dev.haulplan.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** How a solve ended. */
public sealed interface ProgrammeResult {
  /**
   * No plan is better by more than 1e-6 of the objective.
   *
   * @param sensitivity if it was asked for and the programme has no whole numbers
   */
  record Optimal(ProgrammePlan plan, Optional<ProgrammeSensitivity> sensitivity)
      implements ProgrammeResult {}

  /**
   * A plan that is not proven best.
   *
   * @param bound an objective that no plan can beat, if one is known
   */
  record Stopped(ProgrammePlan plan, Optional<BigDecimal> bound, StopReason reason)
      implements ProgrammeResult {
    /**
     * Returns the distance to the bound as a share of the objective, unless that is 0. Rounded up.
     */
    public Optional<BigDecimal> gap() {
      BigDecimal objective = plan.objective();
      return bound
          .filter(unused -> objective.signum() != 0)
          .map(
              best ->
                  objective
                      .subtract(best)
                      .divide(objective, new MathContext(6, RoundingMode.UP))
                      .abs());
    }
  }

  /** The solve ended before it had a plan. There may be one. */
  record StoppedWithoutPlan(StopReason reason) implements ProgrammeResult {}

  /**
   * These rows and bounds cannot all hold, whatever becomes of the others.
   *
   * @param lowerBounds the columns whose lower bound is part of the conflict
   * @param upperBounds likewise
   * @param onlyInWholeNumbers whether it is the whole numbers that leave no plan
   */
  record Infeasible(
      List<Integer> rows,
      List<Integer> lowerBounds,
      List<Integer> upperBounds,
      boolean onlyInWholeNumbers)
      implements ProgrammeResult {}

  /** There are plans, and they get better without end as this column rises, or falls. */
  record Unbounded(int column, boolean rises) implements ProgrammeResult {}

  /**
   * There is no answer. Later solves are not affected.
   *
   * @param detail what the system said, on one line
   */
  record Failed(Cause cause, String detail) implements ProgrammeResult {}

  /** Why a solve ended early. */
  enum StopReason {
    GAP,
    TIME_LIMIT,
    /** {@link ProgrammeOptions#DEFAULT_TIME_LIMIT}, which nobody asked for, so say so. */
    DEFAULT_TIME_LIMIT,
    /** The monitor asked. */
    ASKED,
    /** HiGHS finished, but its proof failed our check twice. */
    PRECISION
  }

  /** Why a solve failed. */
  enum Cause {
    /** The library cannot be loaded on this system. */
    UNAVAILABLE,
    OUT_OF_MEMORY,
    /** The child was ended from outside. */
    KILLED,
    CRASHED,
    /** The answer failed its check twice. */
    UNVERIFIED
  }
}
