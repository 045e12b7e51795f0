package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Solving;
import dev.haulplan.solver.Monitor;
import dev.haulplan.solver.SolveOptions;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One time limit and one Stop for all the solves that go into a plan. */
final class Patience {
  private final long start = System.nanoTime();
  private final Solving wishes;
  private final @Nullable Monitor monitor;

  Patience(Solving wishes, @Nullable Monitor monitor) {
    this.wishes = wishes;
    this.monitor = monitor;
  }

  Solving wishes() {
    return wishes;
  }

  @Nullable Monitor monitor() {
    return monitor;
  }

  SolveOptions forTheSolve() {
    return inTimeLeft(monitor == null ? wishes.options() : wishes.options().withMonitor(monitor));
  }

  /** For a solve whose totals are made up: it allows no gap, and shows no progress. */
  SolveOptions forGroundwork() {
    Monitor watcher = monitor;
    return inTimeLeft(
        watcher == null
            ? SolveOptions.defaults()
            : SolveOptions.defaults()
                .withMonitor(
                    new Monitor() {
                      @Override
                      public void progress(BigDecimal objective, BigDecimal bound) {}

                      @Override
                      public boolean wantsStop() {
                        return watcher.wantsStop();
                      }
                    }));
  }

  private SolveOptions inTimeLeft(SolveOptions options) {
    BigDecimal seconds = wishes.timeLimit();
    return seconds == null
        ? options
        : options.withTimeLimit(
            Duration.ofNanos(
                Math.max(0, seconds.movePointRight(9).longValue() - (System.nanoTime() - start))));
  }
}
