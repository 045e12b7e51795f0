package dev.haulplan.server.routes;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.json.ReportJson;
import dev.haulplan.server.guards.BodyLimit;
import dev.haulplan.server.guards.DisconnectWatch;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Spelling;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Collectors;

/** The routes that take a whole problem: as JSON, or as a workbook. */
public final class FileRoutes {
  private final BodyLimit limit;
  private final ReportReplies replies;

  public FileRoutes(BodyLimit limit, ReportReplies replies) {
    this.limit = limit;
    this.replies = replies;
  }

  public void solve(Context context) throws IOException {
    byte[] body = limit.read(context);
    DisconnectWatch.watch(context, () -> solve(context, body));
  }

  private void solve(Context context, byte[] body) {
    try (FileJob job = FileJob.ofJson(body, Request.everything())) {
      replies.report(
          context,
          job.reports().get(0),
          new ReportJson.Context(null, null, null, job.readTime(), Duration.ZERO));
    }
  }

  public void workbook(Context context) throws IOException {
    byte[] body = limit.read(context);
    DisconnectWatch.watch(context, () -> workbook(context, body));
  }

  private void workbook(Context context, byte[] body) throws IOException {
    try (FileJob job = FileJob.ofWorkbook(body, Request.everything())) {
      if (!job.hasAnswer()) {
        replies.report(context, job.reports().get(0), ReportJson.Context.NONE);
        return;
      }
      // Written in full first, so that a failure cannot leave the caller half a workbook.
      ByteArrayOutputStream solved = new ByteArrayOutputStream();
      job.write(solved);
      context
          .contentType(job.mediaType())
          .header("Content-Disposition", "attachment; filename=\"solved." + job.extension() + "\"")
          .header(
              "Haulplan-Status",
              job.reports().stream()
                  .map(report -> Spelling.of(report.status()))
                  .collect(Collectors.joining(", ")))
          .header(
              "Haulplan-Questions",
              String.valueOf(
                  job.reports().stream().mapToInt(report -> report.questions().size()).sum()))
          .result(solved.toByteArray());
    }
  }
}
