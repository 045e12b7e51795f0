package dev.haulplan.cli.serve;

import dev.haulplan.server.home.Home;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** Lets the installer stop the server that started at log-in, and no other process. */
public record LogInServer(Home home) {
  private static final int PATIENCE_SECONDS = 10;

  void announce() {
    try {
      Files.writeString(file(), identity(ProcessHandle.current()));
    } catch (IOException e) {
      throw new Refusal("install.unwritable", home.folder());
    }
  }

  /** Waits for its end, since it holds its ports and its jars until then. */
  public void stop() throws IOException {
    if (!Files.exists(file())) {
      return;
    }
    String recorded = Files.readString(file());
    if (recorded.matches("[0-9]{1,18} .+")) {
      ProcessHandle.of(Long.parseLong(recorded.substring(0, recorded.indexOf(' '))))
          .filter(process -> identity(process).equals(recorded))
          .filter(ProcessHandle::destroy)
          .ifPresent(
              process ->
                  process
                      .onExit()
                      .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                      .join());
    }
    Files.delete(file());
  }

  /** A process id alone may have passed to another program. */
  private static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Instant::toString).orElse("");
  }

  private Path file() {
    return home.folder().resolve("log-in-server.pid");
  }
}
