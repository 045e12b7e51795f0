package dev.haulplan.sheets.solve;

import dev.haulplan.engine.Programme;
import dev.haulplan.engine.ProgrammeLimitException;
import dev.haulplan.engine.ProgrammeMonitor;
import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.engine.ProgrammeSolver;
import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Monitor;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one way from a request to the second engine, and from its mishaps to the planner's words. */
public final class HighsRun {
  /** What a report gives as its method. */
  public static final String METHOD = "highs";

  private HighsRun() {}

  /** Returns the options for the wished gap and time limit. Sensitivity is the caller's to add. */
  public static ProgrammeOptions options(Solving wishes, @Nullable Monitor monitor) {
    ProgrammeOptions options = ProgrammeOptions.defaults();
    if (wishes.gap() != null) {
      options = options.withGap(wishes.gap());
    }
    if (wishes.timeLimit() != null) {
      options =
          options.withTimeLimit(Duration.ofNanos(wishes.timeLimit().movePointRight(9).longValue()));
    }
    return monitor == null ? options : options.withMonitor(new Relay(monitor));
  }

  /**
   * Returns a result that is optimal, stopped with a plan, infeasible or unbounded.
   *
   * @throws Refusal if the search ended before any plan, or this computer cannot run it
   * @throws EngineFailure if the child process broke down
   */
  public static ProgrammeResult solve(Programme programme, ProgrammeOptions options) {
    return answered(ProgrammeSolver.solve(programme, options));
  }

  static ProgrammeResult answered(ProgrammeResult result) {
    if (result instanceof ProgrammeResult.StoppedWithoutPlan none) {
      throw noPlanYet(none.reason() == ProgrammeResult.StopReason.DEFAULT_TIME_LIMIT);
    }
    if (result instanceof ProgrammeResult.Failed failed) {
      throw switch (failed.cause()) {
        case UNAVAILABLE, OUT_OF_MEMORY, UNVERIFIED -> new Refusal(wording(failed));
        case KILLED, CRASHED -> new EngineFailure(wording(failed));
      };
    }
    return result;
  }

  static Refusal noPlanYet(boolean atUsualLimit) {
    return atUsualLimit
        ? new Refusal("highs.noPlanInUsualTime", usualSeconds())
        : new Refusal("highs.noPlanYet");
  }

  /** Returns why a plan is not proven, where the planner did not ask for that. */
  public static List<Message> warnings(ProgrammeResult result) {
    if (!(result instanceof ProgrammeResult.Stopped stopped)) {
      return List.of();
    }
    return switch (stopped.reason()) {
      case DEFAULT_TIME_LIMIT -> List.of(Message.of("highs.usualTimeReached", usualSeconds()));
      case PRECISION -> List.of(Message.of("highs.unproven"));
      case GAP, TIME_LIMIT, ASKED -> List.of();
    };
  }

  /** Returns a warning for each wish that only the methods for flows can meet. */
  public static List<Message> unmet(Solving wishes) {
    List<Message> warnings = new ArrayList<>();
    if (wishes.method() != null || wishes.start() != null) {
      warnings.add(Message.of("highs.notByMethod", Spelling.of(wishes.methodOrUsual())));
    }
    if (wishes.steps()) {
      warnings.add(Message.of("highs.noSteps"));
    }
    return warnings;
  }

  /** Says which of the engine's limits a programme is beyond. */
  public static Refusal refusal(ProgrammeLimitException excess) {
    return new Refusal(key("beyond", excess.limit()), excess.limit().most());
  }

  /** Says what happened and what to do, and then what the system said. */
  public static Message wording(ProgrammeResult.Failed failed) {
    Message advice = Message.of(key("failed", failed.cause()));
    return failed.detail().isEmpty() ? advice : Message.of("highs.detail", advice, failed.detail());
  }

  private static String key(String kind, Enum<?> which) {
    return "highs." + kind + "." + Spelling.of(which);
  }

  private static long usualSeconds() {
    return ProgrammeOptions.DEFAULT_TIME_LIMIT.toSeconds();
  }

  private record Relay(Monitor host) implements ProgrammeMonitor {
    @Override
    public void progress(@Nullable BigDecimal objective, @Nullable BigDecimal bound) {
      if (objective != null && bound != null) {
        host.progress(objective, bound);
      } else if (objective != null && host instanceof SearchMonitor search) {
        search.progress(objective);
      }
    }

    @Override
    public boolean wantsStop() {
      return host.wantsStop();
    }
  }
}
