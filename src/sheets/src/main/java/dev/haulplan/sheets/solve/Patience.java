package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Solving;
import dev.haulplan.solver.Monitor;
import dev.haulplan.solver.SolveOptions;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One time limit and one Stop for all the solves that go into a plan. */
final class Patience {
  private final long start;
  private final Solving wishes;
  private final @Nullable Monitor monitor;
  private final @Nullable Duration limit;

  Patience(Solving wishes, @Nullable Monitor monitor) {
    this(
        System.nanoTime(),
        wishes,
        monitor,
        wishes.timeLimit() == null
            ? null
            : Duration.ofNanos(wishes.timeLimit().movePointRight(9).longValue()));
  }

  private Patience(
      long start, Solving wishes, @Nullable Monitor monitor, @Nullable Duration limit) {
    this.start = start;
    this.wishes = wishes;
    this.monitor = monitor;
    this.limit = limit;
  }

  /** Returns a monitor that passes on Stop, and shows no progress. */
  static Monitor onlyStopping(Monitor watcher) {
    return new Monitor() {
      @Override
      public void progress(BigDecimal objective, BigDecimal bound) {}

      @Override
      public boolean wantsStop() {
        return watcher.wantsStop();
      }
    };
  }

  Solving wishes() {
    return wishes;
  }

  @Nullable Monitor monitor() {
    return monitor;
  }

  /** Returns the same, with a time limit if the planner has set none. */
  Patience orAtMost(Duration usual) {
    return limit != null ? this : new Patience(start, wishes, monitor, usual);
  }

  /** Returns the same, with no more than some time from now. */
  Patience fromNowAtMost(Duration most) {
    Duration left = timeLeft();
    return new Patience(
        System.nanoTime(), wishes, monitor, left != null && left.compareTo(most) < 0 ? left : most);
  }

  /** For solves whose totals are made up: they allow no gap, and show no progress. */
  Patience groundwork() {
    return new Patience(
        start, Solving.USUAL, monitor == null ? null : onlyStopping(monitor), limit);
  }

  /** Returns null if there is no limit. */
  @Nullable Duration timeLeft() {
    return limit == null
        ? null
        : Duration.ofNanos(Math.max(0, limit.toNanos() - (System.nanoTime() - start)));
  }

  boolean isStopped() {
    return monitor != null && monitor.wantsStop();
  }

  boolean isUp() {
    return Duration.ZERO.equals(timeLeft());
  }

  SolveOptions forTheSolve() {
    SolveOptions options =
        monitor == null ? wishes.options() : wishes.options().withMonitor(monitor);
    Duration left = timeLeft();
    return left == null ? options : options.withTimeLimit(left);
  }

  SolveOptions forGroundwork() {
    return groundwork().forTheSolve();
  }
}
