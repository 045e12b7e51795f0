package dev.haulplan.cli.install;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.haulplan.cli.serve.Ports;
import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.server.home.Version;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks what every host needs: Java, the home folder and the server's port. */
final class Basics {
  private static final int PATIENCE_MILLIS = 5000;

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
      version = versionAt(port);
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

  private static String versionAt(String port) throws IOException {
    URLConnection connection =
        URI.create("http://127.0.0.1:" + port + "/api/v1/health")
            .toURL()
            .openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    try (InputStream in = connection.getInputStream()) {
      return new ObjectMapper().readTree(in).path("version").asText();
    }
  }
}
