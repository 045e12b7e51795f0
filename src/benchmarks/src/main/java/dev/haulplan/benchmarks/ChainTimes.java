package dev.haulplan.benchmarks;

import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.engine.ProgrammeSolver;
import dev.haulplan.files.job.FileJob;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.solve.FeasiblePlan;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Times supply chains from their JSON to a checked plan, beside a plain model on the same HiGHS. It
 * counts processor time, with that of the child processes, and so needs Linux.
 */
public final class ChainTimes {
  /** A proven total is its own bound. */
  private record Outcome(double total, double bound) {}

  private ChainTimes() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println(
        "| Chain | Seed | Total | Bound | Seconds | Plain model's total | Its seconds |\n"
            + "|---|--:|--:|--:|--:|--:|--:|");
    for (ChainShape.Kind kind : ChainShape.Kind.values()) {
      for (String seed : arguments.length == 0 ? List.of("1", "2") : List.of(arguments)) {
        time(kind, Long.parseLong(seed));
      }
    }
  }

  private static void time(ChainShape.Kind kind, long seed) throws IOException {
    ChainShape shape = new ChainShape(kind, seed);
    boolean search = kind == ChainShape.Kind.SITES;
    byte[] json = shape.json().getBytes(StandardCharsets.UTF_8);
    double start = processorSeconds();
    Outcome ours = solve(json, search ? "10" : "600");
    double between = processorSeconds();
    Outcome plain = solvePlainly(shape, Duration.ofSeconds(search ? 60 : 600));
    double end = processorSeconds();
    if (Math.min(ours.total, plain.total) < Math.max(ours.bound, plain.bound) * (1 - 1e-6)) {
      throw new IllegalStateException("They contradict each other: " + ours + " and " + plain);
    }
    System.out.printf(
        "| %s | %d | %,.0f | %,.0f | %.1f | %,.0f | %.1f |%n",
        kind.title, seed, ours.total, ours.bound, between - start, plain.total, end - between);
  }

  private static Outcome solve(byte[] json, String seconds) {
    Request request = Request.everything().with(Solving.parse(Map.of("timeLimit", seconds)));
    try (FileJob job = FileJob.ofJson(json, request)) {
      FeasiblePlan plan =
          ((Report.Answered) job.reports().get(0)).solution().anyPlan().orElseThrow();
      BigDecimal bound = plan.bound();
      return new Outcome(
          plan.objective().doubleValue(), (bound == null ? plan.objective() : bound).doubleValue());
    }
  }

  private static Outcome solvePlainly(ChainShape shape, Duration limit) {
    ProgrammeResult result =
        ProgrammeSolver.solve(shape.plainModel(), ProgrammeOptions.defaults().withTimeLimit(limit));
    if (result instanceof ProgrammeResult.Optimal best) {
      double total = best.plan().objective().doubleValue();
      return new Outcome(total, total);
    }
    return result instanceof ProgrammeResult.Stopped stopped
        ? new Outcome(
            stopped.plan().objective().doubleValue(),
            stopped.bound().orElse(BigDecimal.ZERO).doubleValue())
        : new Outcome(Double.POSITIVE_INFINITY, 0);
  }

  /** The system counts the children that have ended, in hundredths of a second. */
  private static double processorSeconds() throws IOException {
    String line = Files.readString(Path.of("/proc/self/stat"));
    String[] fields = line.substring(line.lastIndexOf(')') + 2).split(" ", -1);
    long ticks = IntStream.rangeClosed(11, 14).mapToLong(k -> Long.parseLong(fields[k])).sum();
    long living =
        ProcessHandle.current()
            .children()
            .mapToLong(child -> child.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
            .sum();
    return ticks / 100.0 + living / 1000.0;
  }
}
