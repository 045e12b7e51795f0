package dev.haulplan.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Another solver, run as a process on a {@link FlowFile}. It times its own solve call alone. */
enum Peer {
  LEMON,
  OR_TOOLS;

  private static final String FOLDER = System.getProperty("peers", ".");

  /** Returns its milliseconds, or NaN if it refuses the problem. Throws on another optimum. */
  double time(Path file, int runs, BigDecimal optimum) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command(file.toString(), runs))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(this + " failed with status " + process.exitValue());
    } else if (answer.equals("refused")) {
      return Double.NaN;
    }
    String[] words = answer.split(" ", 2);
    if (new BigDecimal(words[1]).compareTo(optimum) != 0) {
      throw new IllegalStateException(this + " found " + words[1] + " and Haulplan " + optimum);
    }
    return Double.parseDouble(words[0]);
  }

  private List<String> command(String file, int runs) {
    return this == LEMON
        ? List.of(FOLDER + "/lemon", file, Integer.toString(runs))
        : List.of("java", "-cp", FOLDER + File.pathSeparator + FOLDER + "/jars/*", "OrTools", file);
  }
}
