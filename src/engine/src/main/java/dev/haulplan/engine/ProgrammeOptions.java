package dev.haulplan.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class ProgrammeOptions {
  /** Holds unless {@link #withTimeLimit} gives another. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofMinutes(2);

  private static final ProgrammeOptions DEFAULTS =
      new ProgrammeOptions(null, BigDecimal.ZERO, null, null, false, false);

  final @Nullable Duration timeLimit;
  final BigDecimal gap;
  final @Nullable DecimalArray firstPlan;
  final @Nullable ProgrammeMonitor monitor;
  final boolean sensitivity;
  final boolean interiorPoint;

  private ProgrammeOptions(
      @Nullable Duration timeLimit,
      BigDecimal gap,
      @Nullable DecimalArray firstPlan,
      @Nullable ProgrammeMonitor monitor,
      boolean sensitivity,
      boolean interiorPoint) {
    this.timeLimit = timeLimit;
    this.gap = gap;
    this.firstPlan = firstPlan;
    this.monitor = monitor;
    this.sensitivity = sensitivity;
    this.interiorPoint = interiorPoint;
  }

  public static ProgrammeOptions defaults() {
    return DEFAULTS;
  }

  /** Ends the search after this long. Rounding and checking the plan take a little more. */
  public ProgrammeOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit is " + limit + ". Give 0 or more.");
    }
    return new ProgrammeOptions(limit, gap, firstPlan, monitor, sensitivity, interiorPoint);
  }

  /**
   * Ends a search over whole numbers at a plan this close to the bound, as a share of its
   * objective.
   *
   * @param fraction 0.01 for 1%; 0 runs to the end
   */
  public ProgrammeOptions withGap(BigDecimal fraction) {
    if (fraction.signum() < 0) {
      throw new IllegalArgumentException("The gap is " + fraction + ". Give 0 or more.");
    }
    return new ProgrammeOptions(
        timeLimit, fraction, firstPlan, monitor, sensitivity, interiorPoint);
  }

  /**
   * Gives a value for each column. If they keep every bound, no result is worse. Otherwise they are
   * a hint: a search tries to complete a plan from their whole numbers.
   */
  public ProgrammeOptions withFirstPlan(List<BigDecimal> values) {
    DecimalArray plan = new DecimalArray(values.size());
    values.forEach(value -> plan.add(Objects.requireNonNull(value)));
    return new ProgrammeOptions(timeLimit, gap, plan, monitor, sensitivity, interiorPoint);
  }

  /** Tells a monitor of progress, and lets it end the solve. */
  public ProgrammeOptions withMonitor(ProgrammeMonitor watching) {
    return new ProgrammeOptions(
        timeLimit, gap, firstPlan, Objects.requireNonNull(watching), sensitivity, interiorPoint);
  }

  /** Asks for prices and ranges. Only a programme without whole numbers has them. */
  public ProgrammeOptions withSensitivity() {
    return new ProgrammeOptions(timeLimit, gap, firstPlan, monitor, true, interiorPoint);
  }

  /**
   * Solves a programme without whole numbers by the interior-point method, which is the faster
   * where thousands of rows bind. It still ends at a vertex.
   */
  public ProgrammeOptions withInteriorPoint() {
    return new ProgrammeOptions(timeLimit, gap, firstPlan, monitor, sensitivity, true);
  }
}
