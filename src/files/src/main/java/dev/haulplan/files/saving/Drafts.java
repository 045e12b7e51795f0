package dev.haulplan.files.saving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The temporary files that are being written, so that Ctrl+C leaves none of them behind. */
final class Drafts {
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Drafts::end)));
    } catch (IllegalStateException alreadyStopping) {
      // A write that finishes in time still cleans up after itself.
    }
  }

  private Drafts() {}

  static void begin(Path draft) {
    OPEN.add(draft);
  }

  /** Deletes the draft, unless it was renamed. */
  static void end(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      // Whatever made the write fail is the better thing to report.
    }
    OPEN.remove(draft);
  }
}
