package dev.haulplan.files.job;

import dev.haulplan.files.dimacs.Dimacs;
import dev.haulplan.files.json.JsonInput;
import dev.haulplan.files.json.ProblemJson;
import dev.haulplan.files.opening.MemoryNeed;
import dev.haulplan.files.opening.NamedWorkbook;
import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.parsing.FormulaParsing;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.Pipeline;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file's way through the pipeline. Whatever goes wrong on the way ends as a report. */
public final class FileJob implements AutoCloseable {
  private static final int SNIFFED_BYTES = 256;

  @FunctionalInterface
  private interface Steps {
    Pipeline.Outcome run(FileJob job) throws IOException;
  }

  @FunctionalInterface
  private interface ModelReader {
    SupplyChain read() throws IOException;
  }

  private @Nullable WorkbookFile workbook;
  private Pipeline.Outcome outcome = new Pipeline.Outcome(List.of(), () -> Edits.NONE);
  private Duration elapsed = Duration.ZERO;

  private boolean keepsFormat;

  private FileJob() {}

  /** Solves a workbook, a JSON problem or a DIMACS network, told apart by content. */
  public static FileJob ofFile(Path path, Request request) {
    if (Dimacs.isIn(path)) {
      return run(job -> withoutCells(() -> Dimacs.read(path, request.settings()), request));
    }
    return run(
        job ->
            isJson(path)
                ? json(() -> Files.newInputStream(path), request)
                : job.solve(Workbooks.open(path), request, () -> MemoryNeed.of(path)));
  }

  /** Solves files as the sheets of one workbook. */
  public static FileJob ofFiles(List<Path> paths, Request request) {
    List<NamedWorkbook> files =
        paths.stream()
            .map(
                path ->
                    new NamedWorkbook(String.valueOf(path.getFileName()), () -> openCells(path)))
            .toList();
    return run(job -> job.solve(Workbooks.together(files), request, MemoryNeed::withoutFigure));
  }

  public static FileJob ofWorkbook(byte[] bytes, Request request) {
    return run(job -> job.solve(Workbooks.open(bytes), request, () -> MemoryNeed.of(bytes)));
  }

  public static FileJob ofJson(byte[] bytes, Request request) {
    return run(job -> json(() -> new ByteArrayInputStream(bytes), request));
  }

  /** Returns what to tell the planner about something that was thrown. */
  public static Report reportOf(Throwable thrown) {
    if (thrown instanceof Refusal refusal) {
      return Report.Refused.because(refusal.reason());
    }
    return thrown instanceof OutOfMemoryError
        ? Report.Refused.because(
            Message.of("outcome.outOfMemory", Runtime.getRuntime().maxMemory() >> 20))
        : new Report.Failed(thrown);
  }

  /** Returns at least one report. */
  public List<Report> reports() {
    return outcome.reports();
  }

  public boolean hasAnswer() {
    return outcome.hasAnswer();
  }

  /** Returns the time that went into everything but solving. */
  public Duration readTime() {
    Duration rest = elapsed;
    for (Report report : reports()) {
      rest = report instanceof Report.Solved answered ? rest.minus(answered.solveTime()) : rest;
    }
    return rest;
  }

  /** Returns the extension of what {@link #write} gives, without a dot. */
  public String extension() {
    return target().extension();
  }

  /** Whether the solved workbook is of the input's format, so that it could take its place. */
  public boolean keepsFormat() {
    return keepsFormat;
  }

  public String mediaType() {
    return target().mediaType();
  }

  /** Writes the solved workbook. */
  public void write(OutputStream out) throws IOException {
    target().write(outcome.edits().get(), out);
  }

  @Override
  public void close() {
    if (workbook != null) {
      workbook.close();
    }
  }

  private static FileJob run(Steps steps) {
    FileJob job = new FileJob();
    long start = System.nanoTime();
    try {
      job.outcome = steps.run(job);
    } catch (CancellationException e) {
      job.close();
      throw e;
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | AssertionError e) {
      job.close();
      job.workbook = null;
      job.outcome = new Pipeline.Outcome(List.of(reportOf(e)), () -> Edits.NONE);
    }
    job.elapsed = Duration.ofNanos(System.nanoTime() - start);
    return job;
  }

  private Pipeline.Outcome solve(WorkbookFile opened, Request request, Supplier<Refusal> tooLarge) {
    workbook = opened;
    keepsFormat = opened.keepsFormat();
    try {
      return Pipeline.run(opened.book(), request, FormulaParsing.parser());
    } catch (OutOfMemoryError e) {
      throw tooLarge.get();
    }
  }

  private static Pipeline.Outcome json(JsonInput input, Request request) throws IOException {
    return withoutCells(() -> ProblemJson.read(input, request.settings()), request);
  }

  private static Pipeline.Outcome withoutCells(ModelReader reader, Request request)
      throws IOException {
    if (request.sheet() != null
        || !request.references().isEmpty()
        || !request.answers().isEmpty()) {
      throw new Refusal("json.noRanges");
    }
    return Pipeline.run(reader.read(), request);
  }

  private static WorkbookFile openCells(Path path) {
    if (Dimacs.isIn(path) || isJson(path)) {
      throw new Refusal("file.wholeProblem");
    }
    return Workbooks.open(path);
  }

  private WorkbookFile target() {
    if (workbook == null) {
      workbook = Workbooks.blank();
    }
    return workbook;
  }

  /** A file that cannot be read is left to the workbook reader, which says why. */
  private static boolean isJson(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      // Dropping white space, zeros and byte order marks serves every Unicode encoding.
      String start =
          new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
              .replaceAll("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]", "");
      return start.startsWith("{\"")
          || (path.toString().toLowerCase(Locale.ROOT).endsWith(".json")
              && !start.startsWith("PK"));
    } catch (IOException e) {
      return false;
    }
  }
}
