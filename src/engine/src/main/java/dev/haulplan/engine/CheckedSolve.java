package dev.haulplan.engine;

import dev.haulplan.engine.ProgrammeResult.Cause;
import dev.haulplan.engine.ProgrammeResult.Failed;
import dev.haulplan.engine.ProgrammeResult.Infeasible;
import dev.haulplan.engine.ProgrammeResult.Optimal;
import dev.haulplan.engine.ProgrammeResult.StopReason;
import dev.haulplan.engine.ProgrammeResult.Unbounded;
import dev.haulplan.engine.highs.HighsFailure;
import dev.haulplan.engine.highs.HighsPool;
import dev.haulplan.engine.highs.HighsReply;
import dev.haulplan.engine.highs.HighsReply.Status;
import dev.haulplan.engine.highs.HighsRequest.Extra;
import dev.haulplan.engine.highs.HighsRequest.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve: ask HiGHS and check its claim, and if that fails, ask once more with strict settings.
 */
final class CheckedSolve {
  /** A tenth of what counts as optimal, which leaves room for rounding. */
  private static final double LEAST_GAP = 1e-7;

  /** For completing a plan after the search has had to stop. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Programme programme;
  private final ProgrammeOptions options;
  private final HighsPool pool;
  private final SolveClock clock;
  private final BestKnown best;

  private CheckedSolve(
      Programme programme, ProgrammeOptions options, HighsPool pool, SolveClock clock) {
    this.programme = programme;
    this.options = options;
    this.pool = pool;
    this.clock = clock;
    this.best = new BestKnown(programme);
  }

  static ProgrammeResult run(
      Programme programme, ProgrammeOptions options, HighsPool pool, SolveClock clock) {
    if (options.firstPlan != null && options.firstPlan.size() != programme.columns()) {
      throw new IllegalArgumentException(
          "The first plan has "
              + options.firstPlan.size()
              + " values. Give one for each of the "
              + programme.columns()
              + " columns.");
    }
    try {
      return new CheckedSolve(programme, options, pool, clock).solve();
    } catch (HighsFailure failure) {
      Cause cause =
          switch (failure.kind()) {
            case UNAVAILABLE -> Cause.UNAVAILABLE;
            case OUT_OF_MEMORY -> Cause.OUT_OF_MEMORY;
            case KILLED -> Cause.KILLED;
            case CRASHED -> Cause.CRASHED;
          };
      return new Failed(cause, String.valueOf(failure.getMessage()));
    }
  }

  private ProgrammeResult solve() {
    Optional<Infeasible> plain = ConflictSearch.atAGlance(programme);
    if (plain.isPresent()) {
      return plain.get();
    }
    if (programme.columns() == 0) {
      return new Optimal(
          PlanVerifier.verify(programme, new DecimalArray(0)).orElseThrow(),
          Optional.of(programme)
              .filter(unused -> options.sensitivity)
              .map(SensitivityReader::withoutColumns));
    }
    if (options.firstPlan != null) {
      PlanVerifier.verify(programme, options.firstPlan).ifPresent(best::offer);
    }
    return attempt(false)
        .or(() -> attempt(true))
        .orElseGet(
            () ->
                best.plan().isPresent()
                    ? stopped(StopReason.PRECISION)
                    : new Failed(Cause.UNVERIFIED, ""));
  }

  private Optional<ProgrammeResult> attempt(boolean strict) {
    Settings settings = Settings.of(strict);
    return (programme.hasIntegers() ? searchWholeNumbers(settings) : solveLinear(settings))
        .or(() -> clock.stopReason().map(this::stopped));
  }

  private Optional<ProgrammeResult> solveLinear(Settings settings) {
    HighsReply reply =
        ask(
            settings
                .with(options.sensitivity ? Extra.RANGES : Extra.NOTHING)
                .withInterior(options.interiorPoint && !settings.strict()));
    if (reply.status() == Status.INFEASIBLE) {
      return conflict(settings);
    }
    ProgrammePlan plan = PlanRounding.of(programme, reply.values()).orElse(null);
    if (plan != null) {
      best.offer(plan);
    }
    if (reply.status() != Status.OPTIMAL) {
      return withoutOptimum(ray(settings), settings);
    }
    DualProof proof =
        plan == null
            ? null
            : DualProof.from(programme, reply.prices(), plan, bound -> best.proves(bound, plan))
                .orElse(null);
    if (plan == null || proof == null) {
      return Optional.empty();
    }
    best.offerBound(proof.bound());
    if (!best.proves(proof.bound(), plan)) {
      return Optional.empty();
    }
    if (!options.sensitivity) {
      return Optional.of(new Optimal(plan, Optional.empty()));
    }
    return SensitivityReader.read(programme, plan, proof, reply.ranges())
        .map(found -> new Optimal(plan, Optional.of(found)));
  }

  private Optional<ProgrammeResult> searchWholeNumbers(Settings settings) {
    // First, because the bound of a search is taken on trust, and a ray would make it false.
    Optional<Unbounded> ray = ray(settings);
    if (ray.isPresent()) {
      return withoutOptimum(ray, settings);
    }
    HighsReply reply =
        ask(settings.withGap(Math.max(LEAST_GAP, options.gap.doubleValue() - LEAST_GAP)));
    if (reply.status() == Status.INFEASIBLE) {
      return conflict(settings);
    }
    if (reply.status() == Status.UNBOUNDED_OR_INFEASIBLE) {
      return withoutOptimum(Optional.empty(), settings);
    }
    complete(programme, reply.values(), settings).ifPresent(best::offer);
    if (Double.isFinite(reply.bound())) {
      best.offerBound(DecimalRounding.NONE.of(reply.bound()));
    }
    if (best.isWithin(BigDecimal.ZERO)) {
      return best.plan().map(plan -> new Optimal(plan, Optional.empty()));
    }
    return best.isWithin(options.gap)
        ? Optional.of(best.stopped(StopReason.GAP))
        : Optional.empty();
  }

  /** Rounds values, and unless that gives an exact plan, solves again with the integers fixed. */
  private Optional<ProgrammePlan> complete(Programme asked, double[] values, Settings settings) {
    Optional<ProgrammePlan> rounded = PlanRounding.of(programme, values);
    if (values.length == 0
        || !asked.hasIntegers()
        || !DecimalRounding.areFinite(values)
        || rounded.filter(ProgrammePlan::exact).isPresent()) {
      return rounded;
    }
    BooleanSupplier graceIsOver = clock.after(GRACE);
    HighsReply rest =
        FloatingPointForm.solve(
            PlanRounding.withIntegersFixed(asked, values),
            settings,
            pool,
            () -> clock.mustStop() && graceIsOver.getAsBoolean());
    return PlanRounding.of(programme, rest.values()).or(() -> rounded);
  }

  /** A ray makes a programme unbounded only if it has a plan. */
  private Optional<ProgrammeResult> withoutOptimum(Optional<Unbounded> ray, Settings settings) {
    if (best.plan().isEmpty() && !clock.mustStop()) {
      Programme anyPlan = programme.withoutObjective();
      HighsReply reply = FloatingPointForm.solve(anyPlan, settings, pool, clock::mustStop);
      complete(anyPlan, reply.values(), settings).ifPresent(best::offer);
      // A linear conflict has to prove itself, so it is worth a try on any doubt.
      if (best.plan().isEmpty()
          && (reply.status() == Status.INFEASIBLE || !programme.hasIntegers())) {
        return conflict(settings);
      }
    }
    return best.plan().flatMap(unused -> ray);
  }

  private Optional<Unbounded> ray(Settings settings) {
    return RaySearch.find(programme, settings, pool, clock);
  }

  private Optional<ProgrammeResult> conflict(Settings settings) {
    return best.plan().isPresent()
        ? Optional.empty()
        : new ConflictSearch(programme, settings, pool, clock)
            .find()
            .map(ProgrammeResult.class::cast);
  }

  private HighsReply ask(Settings settings) {
    double known =
        best.plan()
            .map(plan -> programme.signed(plan.objective()).doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
    return new FloatingPointForm(programme, settings, options.firstPlan)
        .solve(
            pool,
            (objective, bound) -> {
              clock.report(shown(Math.min(objective, known)), shown(bound));
              return clock.mustStop();
            });
  }

  private @Nullable BigDecimal shown(double cost) {
    return Double.isFinite(cost) ? programme.signed(DecimalRounding.FINE.of(cost)) : null;
  }

  private ProgrammeResult stopped(StopReason reason) {
    // The columns' own bounds give a bound before HiGHS has any.
    best.plan()
        .flatMap(plan -> DualProof.of(programme, row -> BigDecimal.ZERO, plan))
        .ifPresent(proof -> best.offerBound(proof.bound()));
    return best.stopped(reason);
  }
}
