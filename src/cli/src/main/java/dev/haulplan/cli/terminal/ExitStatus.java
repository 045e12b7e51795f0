package dev.haulplan.cli.terminal;

import dev.haulplan.sheets.report.Status;
import java.util.stream.Stream;

/** The numbers that a command ends with. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAULT = 1;
  public static final int REFUSED = 2;
  public static final int NO_PLAN = 3;

  private ExitStatus() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, STOPPED -> DONE;
      case FAILED -> FAULT;
      case REFUSED -> REFUSED;
      case INFEASIBLE, UNBOUNDED -> NO_PLAN;
    };
  }

  /** Returns the lowest above 0, if there is one. */
  public static int ofAll(Stream<Status> statuses) {
    return statuses.mapToInt(ExitStatus::of).filter(status -> status > DONE).min().orElse(DONE);
  }
}
