package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a running method is looked at, and when it ends. A look makes a plan and a bound,
 * which costs several passes over the table. Looks for a gap go by work done and never by the
 * clock, so the same gap always gives the same plan.
 */
final class Pace {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long NANOS_BETWEEN_REPORTS = 250_000_000;

  /** After a look for progress, the method runs this many times as long before the next. */
  private static final int RUN_PER_LOOK = 15;

  /** After a look for a gap, the work done grows by at least one part in this many. */
  private static final int WORK_PER_LOOK = 5;

  /** Once looks have taken this much work, the method does twice a look's work before the next. */
  private static final long FREE_LOOKING = 200_000_000;

  /** Why a look is due. */
  enum Due {
    NOT,
    FOR_PROGRESS,
    FOR_GAP,
    TO_STOP
  }

  private final long started = System.nanoTime();
  private final long routes;
  private final BigDecimal gap;
  private final long limitNanos;
  private final @Nullable Monitor monitor;
  private long work;
  private long workAtNextLook;
  private long workOnLooks;
  private long nanosAtLook;
  private long nanosAtNextReport = QUIET_NANOS;
  private boolean stopping;

  Pace(SolveOptions options, long routes) {
    this.routes = routes;
    gap = options.gap();
    limitNanos = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    monitor = options.monitor().orElse(null);
    workAtNextLook = routes;
  }

  long workToNextLook() {
    return seeksGap() ? Math.max(0, workAtNextLook - work) : Long.MAX_VALUE;
  }

  void spentOnLook(long cost) {
    workOnLooks += cost;
    if (workOnLooks > FREE_LOOKING) {
      workAtNextLook = Math.max(workAtNextLook, work + 2 * cost);
    }
  }

  /** Counts more work, in routes looked at. */
  Due after(long more) {
    work += more;
    if (monitor != null || limitNanos != Long.MAX_VALUE) {
      nanosAtLook = elapsed();
      stopping = stopping || nanosAtLook >= limitNanos || (monitor != null && monitor.wantsStop());
    }
    if (stopping) {
      return Due.TO_STOP;
    }
    if (seeksGap() && work >= workAtNextLook) {
      workAtNextLook = work + Math.max(routes, work / WORK_PER_LOOK);
      return Due.FOR_GAP;
    }
    return !seeksGap() && reportIsDue() ? Due.FOR_PROGRESS : Due.NOT;
  }

  boolean closeEnough(BigDecimal objective, BigDecimal bound) {
    return objective.subtract(bound).abs().compareTo(gap.multiply(objective.abs())) <= 0;
  }

  /** Tells the monitor what a look found, if it is time to. */
  void report(BigDecimal objective, BigDecimal bound) {
    if (monitor != null && reportIsDue()) {
      long now = elapsed();
      nanosAtNextReport = now + Math.max(NANOS_BETWEEN_REPORTS, RUN_PER_LOOK * (now - nanosAtLook));
      monitor.progress(objective, bound);
    }
  }

  /** Ends the reports, as there is no plan to tell of. */
  void fallSilent() {
    nanosAtNextReport = Long.MAX_VALUE;
  }

  private boolean seeksGap() {
    return gap.signum() > 0;
  }

  private boolean reportIsDue() {
    return monitor != null && nanosAtLook >= nanosAtNextReport;
  }

  private long elapsed() {
    return System.nanoTime() - started;
  }
}
