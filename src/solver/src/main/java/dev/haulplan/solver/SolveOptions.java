package dev.haulplan.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  private static final SolveOptions DEFAULTS =
      new SolveOptions(Method.HUNGARIAN, null, BigDecimal.ZERO, null, null, null);

  private final Method method;
  private final @Nullable StartRule start;
  private final BigDecimal gap;
  private final @Nullable Duration timeLimit;
  private final @Nullable Consumer<Step> steps;
  private final @Nullable Monitor monitor;

  private SolveOptions(
      Method method,
      @Nullable StartRule start,
      BigDecimal gap,
      @Nullable Duration timeLimit,
      @Nullable Consumer<Step> steps,
      @Nullable Monitor monitor) {
    this.method = method;
    this.start = start;
    this.gap = gap;
    this.timeLimit = timeLimit;
    this.steps = steps;
    this.monitor = monitor;
  }

  /** Returns the Hungarian method, run to the end and unobserved. */
  public static SolveOptions defaults() {
    return DEFAULTS;
  }

  /** Chooses the method. */
  public SolveOptions withMethod(Method method) {
    return new SolveOptions(Objects.requireNonNull(method), start, gap, timeLimit, steps, monitor);
  }

  /**
   * Chooses the first plan, which is otherwise {@link StartRule#LEAST_COST}. A solve refuses it
   * unless {@link Method#takesStartRule()}.
   */
  public SolveOptions withStart(StartRule start) {
    return new SolveOptions(method, Objects.requireNonNull(start), gap, timeLimit, steps, monitor);
  }

  /**
   * Allows a plan that is proven to be this close to the best, as a share of its own total.
   *
   * @param fraction 0.01 for 1%; 0 runs to the end
   */
  public SolveOptions withGap(BigDecimal fraction) {
    if (fraction.signum() < 0) {
      throw new IllegalArgumentException("The gap is " + fraction + ". Give 0 or more.");
    }
    return new SolveOptions(method, start, fraction, timeLimit, steps, monitor);
  }

  /** Ends the search after this long. Completing and checking the plan take a little more. */
  public SolveOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time limit is " + limit + ". Give 0 or more.");
    }
    return new SolveOptions(method, start, gap, limit, steps, monitor);
  }

  /** Hands over each step as it is taken, if the problem {@link Step#fits}. */
  public SolveOptions withSteps(Consumer<Step> steps) {
    return new SolveOptions(method, start, gap, timeLimit, Objects.requireNonNull(steps), monitor);
  }

  /** Tells a monitor of progress, and lets it end the solve. */
  public SolveOptions withMonitor(Monitor monitor) {
    return new SolveOptions(method, start, gap, timeLimit, steps, Objects.requireNonNull(monitor));
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  Optional<StartRule> start() {
    return Optional.ofNullable(start);
  }

  BigDecimal gap() {
    return gap;
  }

  Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  Optional<Consumer<Step>> steps() {
    return Optional.ofNullable(steps);
  }

  Optional<Monitor> monitor() {
    return Optional.ofNullable(monitor);
  }

  /** Throws unless the method can honour the start rule and take this many routes. */
  void requireFit(long routes) {
    if (start != null && !method.takesStartRule()) {
      throw new IllegalArgumentException(
          "%s starts from no plan, so it cannot use %s. Leave out the start rule."
              .formatted(method, start));
    }
    if (routes > method.mostRoutes()) {
      throw new TooLargeException(method, routes);
    }
  }
}
