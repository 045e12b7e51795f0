package dev.haulplan.cli.install;

import dev.haulplan.cli.install.host.InstallFinding;
import dev.haulplan.cli.serve.HealthProbe;
import dev.haulplan.cli.serve.Ports;
import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.engine.ProgrammeSolver;
import dev.haulplan.server.home.Version;
import dev.haulplan.sheets.solve.HighsRun;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks what every host needs: Java, the home folder, the second engine and the server's port. */
final class BasicChecks {
  private BasicChecks() {}

  static List<InstallFinding> diagnose(Terminal terminal) {
    return List.of(
        InstallFinding.good(
            Message.of(
                "doctor.java",
                System.getProperty("java.version"),
                System.getProperty("java.home"))),
        home(terminal.home().folder()),
        engine(),
        server(terminal));
  }

  private static InstallFinding engine() {
    return ProgrammeSolver.selfTest()
        .map(failed -> InstallFinding.fault(HighsRun.wording(failed)))
        .orElse(InstallFinding.good(Message.of("doctor.engine")));
  }

  private static InstallFinding home(Path folder) {
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return Files.isDirectory(existing) && Files.isWritable(existing)
        ? InstallFinding.good(Message.of("doctor.home", folder))
        : InstallFinding.fault(Message.of("install.unwritable", folder));
  }

  private static InstallFinding server(Terminal terminal) {
    String port;
    try {
      port = String.valueOf(Ports.http(terminal.environment()));
    } catch (Refusal refusal) {
      return InstallFinding.fault(refusal.reason());
    }
    String version;
    try {
      version = HealthProbe.versionAt(Integer.parseInt(port));
    } catch (ConnectException e) {
      return InstallFinding.note(Message.of("doctor.noServer", port));
    } catch (IOException e) {
      version = "";
    }
    if (version.isEmpty()) {
      return InstallFinding.fault(Message.of("doctor.stranger", port));
    }
    return version.equals(Version.current())
        ? InstallFinding.good(Message.of("doctor.server", port))
        : InstallFinding.fault(Message.of("doctor.otherVersion", version, port));
  }
}
