package dev.haulplan.sheets.solve;

import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.solver.Monitor;
import dev.haulplan.solver.SolveOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the solve of one part may take, and how it is getting on. */
final class PartTurn implements SearchMonitor {
  /** A bound is null until there is one. */
  record Standing(BigDecimal cost, @Nullable BigDecimal bound) {}

  private final Solving wishes;
  private final long started = System.nanoTime();
  private final @Nullable Duration allowed;
  private final @Nullable BooleanSupplier stop;
  private volatile @Nullable Standing standing;

  /**
   * {@code allowed} takes the place of the wished time limit. Without {@code stop}, nobody watches.
   */
  PartTurn(Solving wishes, @Nullable Duration allowed, @Nullable BooleanSupplier stop) {
    this.wishes = wishes;
    this.allowed = allowed;
    this.stop = stop;
  }

  SolveOptions forFlow() {
    return inTime(stop == null ? wishes.options() : wishes.options().withMonitor(this));
  }

  /** For a solve whose totals are made up: it allows no gap, and shows no progress. */
  SolveOptions forGroundworkFlow() {
    SolveOptions exact = wishes.options().withGap(BigDecimal.ZERO);
    return inTime(stop == null ? exact : exact.withMonitor(silent()));
  }

  ProgrammeOptions forProgramme() {
    return inTime(HighsRun.options(wishes, this), 1);
  }

  ProgrammeOptions forGroundworkProgramme(double shareOfTime) {
    return inTime(HighsRun.options(Solving.USUAL, silent()), shareOfTime);
  }

  @Nullable Duration timeLeft() {
    return allowed == null
        ? null
        : Duration.ofNanos(Math.max(0, allowed.toNanos() - (System.nanoTime() - started)));
  }

  /** Returns a test of whether Stop was asked for, or a share of the time now left has passed. */
  BooleanSupplier upAfter(double share) {
    Duration left = timeLeft();
    long from = System.nanoTime();
    return () ->
        wantsStop()
            || Thread.currentThread().isInterrupted()
            || (left != null && System.nanoTime() - from > share * left.toNanos());
  }

  @Nullable Standing standing() {
    return standing;
  }

  @Override
  public void progress(BigDecimal cost) {
    standing = new Standing(cost, null);
  }

  @Override
  public void progress(BigDecimal cost, BigDecimal bound) {
    standing = new Standing(cost, bound);
  }

  @Override
  public boolean wantsStop() {
    return stop != null && stop.getAsBoolean();
  }

  private Monitor silent() {
    return Patience.onlyStopping(this);
  }

  private SolveOptions inTime(SolveOptions options) {
    Duration left = timeLeft();
    return left == null ? options : options.withTimeLimit(left);
  }

  private ProgrammeOptions inTime(ProgrammeOptions options, double share) {
    Duration left = timeLeft();
    return left == null
        ? options
        : options.withTimeLimit(Duration.ofNanos((long) (left.toNanos() * share)));
  }
}
