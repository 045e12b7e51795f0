package dev.haulplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The command line in a process of its own, which a test may starve, restrict or kill. */
record Child(Process process, Path log) {
  /** {@code wrapper} is a command that runs the rest of its arguments. */
  static Child start(Path home, List<String> wrapper, String heap, Object... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + heap,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path log = Files.createTempFile(home, "child", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("HAULPLAN_HOME", home.toString());
    return new Child(builder.start(), log);
  }

  /** Returns false if the process ended first. */
  boolean runUntil(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      if (process.waitFor(1, TimeUnit.MILLISECONDS)) {
        return false;
      }
    }
    return true;
  }

  Run finish() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the process ended").isTrue();
      return new Run(process.exitValue(), Files.readString(log), "");
    } finally {
      process.destroyForcibly();
    }
  }
}
