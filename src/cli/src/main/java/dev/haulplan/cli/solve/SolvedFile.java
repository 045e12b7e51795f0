package dev.haulplan.cli.solve;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.json.ReportJson;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import dev.haulplan.sheets.words.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of one input: a report for each of its problems, and where they were saved. */
record SolvedFile(GivenFile input, List<Report> reports, ReportJson.Context context) {
  /** Solves it and, unless {@code outputs} is null, saves it. */
  static SolvedFile of(GivenFile input, Request request, @Nullable OutputFiles outputs) {
    if (input.fault() != null) {
      return unsolved(input, Report.Refused.because(input.fault()));
    }
    FileStamp asRead = FileStamp.of(input.path());
    try (FileJob job =
        input.parts().isEmpty()
            ? FileJob.ofFile(input.path(), request)
            : FileJob.ofFiles(input.parts(), request)) {
      long start = System.nanoTime();
      if (outputs == null || !job.hasAnswer()) {
        return new SolvedFile(
            input,
            job.reports(),
            new ReportJson.Context(input.name(), null, null, job.readTime(), Duration.ZERO));
      }
      OutputFiles.Saved saved = outputs.save(input, job, asRead);
      return new SolvedFile(
          input,
          saved.notice().map(notice -> noting(job.reports(), notice)).orElse(job.reports()),
          new ReportJson.Context(
              input.name(),
              saved.path().toString(),
              saved.aside().map(old -> old.path().toString()).orElse(null),
              job.readTime(),
              Duration.ofNanos(System.nanoTime() - start)));
    } catch (RuntimeException | OutOfMemoryError e) {
      return unsolved(input, FileJob.reportOf(e));
    }
  }

  /** What is true of the file is said once, with its first result. */
  private static List<Report> noting(List<Report> reports, Message notice) {
    List<Report> noted = new ArrayList<>(reports);
    for (int k = 0; k < noted.size(); k++) {
      if (noted.get(k) instanceof Report.Solved solved) {
        noted.set(k, Reports.noting(solved, List.of(notice)));
        break;
      }
    }
    return noted;
  }

  private static SolvedFile unsolved(GivenFile input, Report report) {
    return new SolvedFile(
        input,
        List.of(report),
        new ReportJson.Context(input.name(), null, null, Duration.ZERO, Duration.ZERO));
  }
}
