package dev.haulplan.server.home;

import java.nio.file.Path;
import java.util.Map;

/** The folder for what Haulplan keeps on this computer. It is made when it is first needed. */
public record Home(Path folder) {
  public static Home from(Map<String, String> environment) {
    String moved = environment.getOrDefault("HAULPLAN_HOME", "");
    return new Home(
        moved.isBlank()
            ? Path.of(System.getProperty("user.home"), ".haulplan")
            : Path.of(moved).toAbsolutePath());
  }

  public Path faultLog() {
    return folder.resolve("logs").resolve("faults.log");
  }
}
