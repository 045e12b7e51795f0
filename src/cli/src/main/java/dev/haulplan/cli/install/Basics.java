package dev.haulplan.cli.install;

import dev.haulplan.cli.serve.Health;
import dev.haulplan.cli.serve.Ports;
import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.server.home.Version;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks what every host needs: Java, the home folder and the server's port. */
final class Basics {
  private Basics() {}

  static List<Finding> diagnose(Terminal terminal) {
    return List.of(
        Finding.good(
            Message.of(
                "doctor.java",
                System.getProperty("java.version"),
                System.getProperty("java.home"))),
        home(terminal.home().folder()),
        server(terminal));
  }

  private static Finding home(Path folder) {
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return Files.isDirectory(existing) && Files.isWritable(existing)
        ? Finding.good(Message.of("doctor.home", folder))
        : Finding.fault(Message.of("install.unwritable", folder));
  }

  private static Finding server(Terminal terminal) {
    String port;
    try {
      port = String.valueOf(Ports.http(terminal.environment()));
    } catch (Refusal refusal) {
      return Finding.fault(refusal.reason());
    }
    String version;
    try {
      version = Health.versionAt(Integer.parseInt(port));
    } catch (ConnectException e) {
      return Finding.note(Message.of("doctor.noServer", port));
    } catch (IOException e) {
      version = "";
    }
    if (version.isEmpty()) {
      return Finding.fault(Message.of("doctor.stranger", port));
    }
    return version.equals(Version.current())
        ? Finding.good(Message.of("doctor.server", port))
        : Finding.fault(Message.of("doctor.otherVersion", version, port));
  }
}
