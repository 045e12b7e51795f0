package dev.haulplan.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a network's solve early as its options ask, and tells their monitor of progress. */
final class NetworkWatch implements Circulation.Watch {
  private static final Duration QUIET = Duration.ofMillis(500);

  /** The solve gets this many times as long as the last estimate took before the next is made. */
  private static final int WORK_PER_ESTIMATE = 4;

  private final FlowForm form;
  private final SolveOptions options;
  private final long started;
  private Duration nextReport = QUIET;
  private @Nullable Estimate best;
  private boolean hopeless;

  /** Counts time from {@code started}, a reading of {@link System#nanoTime}. */
  NetworkWatch(FlowForm form, SolveOptions options, long started) {
    this.form = form;
    this.options = options;
    this.started = started;
  }

  @Override
  public Optional<Estimate> look(boolean milestone, Supplier<Optional<Estimate>> now) {
    Duration before = elapsed();
    boolean stop =
        options.timeLimit().filter(limit -> before.compareTo(limit) >= 0).isPresent()
            || options.monitor().filter(Monitor::wantsStop).isPresent();
    boolean report = options.monitor().isPresent() && before.compareTo(nextReport) >= 0;
    boolean measure = milestone && options.gap().signum() > 0;
    if (hopeless || !(stop || report || measure)) {
      return Optional.empty();
    }
    Estimate latest = now.get().orElse(null);
    if (latest == null) {
      hopeless = true;
      return Optional.empty();
    }
    best = best == null ? latest : best.bestOf(latest);
    if (report) {
      Duration pause = elapsed().minus(before).multipliedBy(WORK_PER_ESTIMATE);
      nextReport = elapsed().plus(pause.compareTo(QUIET) > 0 ? pause : QUIET);
      options.monitor().orElseThrow().progress(objective(best.cost()), objective(best.bound()));
    }
    // The gap is judged by the latest alone, so that timing cannot change the plan.
    return stop
        ? Optional.of(best)
        : Optional.of(latest).filter(found -> measure && closeEnough(found));
  }

  /** With no gap at all the proof is near, and worth finishing. */
  private boolean closeEnough(Estimate estimate) {
    BigDecimal gap = estimate.cost().subtract(estimate.bound());
    return gap.signum() > 0
        && gap.compareTo(options.gap().multiply(objective(estimate.cost()).abs())) <= 0;
  }

  private BigDecimal objective(BigDecimal costOfArcs) {
    return form.signed(costOfArcs.add(form.idleCost()));
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
