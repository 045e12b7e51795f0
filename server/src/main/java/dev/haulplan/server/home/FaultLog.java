package dev.haulplan.server.home;

import dev.haulplan.sheets.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;

/**
 * Records faults of ours. An exception's message may quote a cell, so only its code path is kept.
 */
public final class FaultLog {
  private static final long ROTATE_AT_BYTES = 1 << 20;
  private static final int MOST_FRAMES = 40;
  private static final int MOST_CAUSES = 5;

  private final Path file;

  public FaultLog(Home home) {
    file = home.faultLog();
  }

  /** Records the report if it is a fault, and returns the log if it did. */
  public synchronized Optional<Path> note(Report report) {
    if (!(report instanceof Report.Failed failed)) {
      return Optional.empty();
    }
    try {
      Files.createDirectories(file.getParent());
      if (Files.exists(file) && Files.size(file) > ROTATE_AT_BYTES) {
        Files.move(
            file,
            file.resolveSibling(file.getFileName() + ".1"),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(
          file, entry(failed.cause()), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return Optional.of(file);
    } catch (IOException e) {
      // The planner is told of the fault either way.
      return Optional.empty();
    }
  }

  private static String entry(Throwable fault) {
    StringBuilder entry =
        new StringBuilder(Instant.now() + " Haulplan " + Version.current() + "\n");
    Throwable cause = fault;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      entry.append(cause.getClass().getName()).append('\n');
      Arrays.stream(cause.getStackTrace())
          .limit(MOST_FRAMES)
          .forEach(frame -> entry.append("  at ").append(frame).append('\n'));
    }
    return entry.toString();
  }
}
