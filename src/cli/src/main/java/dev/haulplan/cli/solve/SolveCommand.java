package dev.haulplan.cli.solve;

import dev.haulplan.cli.terminal.ExitStatus;
import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.files.saving.ResultLedger;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.words.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves files and folders. */
@Command(
    name = "solve",
    description = "Solves workbooks, folders of them, and problems in JSON.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footer = "%nA RANGE is B2:E5, Costs!B2:E5 or a defined name, and holds numbers only.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Every problem has a plan.",
      "1:A fault of Haulplan's.",
      "2:A bad call, or input that was refused.",
      "3:A problem has no plan, or no best one."
    })
public final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final CommandSpec spec;

  @Parameters(
      paramLabel = "FILE_OR_FOLDER",
      arity = "1..*",
      description = "A folder is searched with all its subfolders.")
  List<String> names = new ArrayList<>();

  @Mixin ModelOptions model = new ModelOptions();

  @Mixin SolvingOptions solving = new SolvingOptions();

  @Option(
      names = "--together",
      order = 41,
      description = "Solve the files as the sheets of one workbook, with one result.")
  boolean together;

  @Option(
      names = "--out",
      order = 42,
      paramLabel = "PATH",
      description = "The file or folder to save to. Default: NAME.solved.EXT beside the input.")
  @Nullable String out;

  @Option(names = "--in-place", order = 43, description = "Write into the input file.")
  boolean inPlace;

  @Option(names = "--dry-run", order = 44, description = "Solve, and write nothing.")
  boolean dryRun;

  @Option(
      names = "--summary",
      order = 45,
      paramLabel = "FILE.xlsx",
      description = "Save the closing table as a workbook.")
  @Nullable Path summary;

  @Option(
      names = "--jobs",
      order = 46,
      paramLabel = "N",
      description = "Files solved at once. Default: one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--json",
      order = 47,
      description = "Print one report a line, in JSON, and nothing else.")
  boolean json;

  private SolveCommand(Terminal terminal) {
    this.terminal = terminal;
    spec = CommandSpec.forAnnotatedObject(this);
    RangeOptions.addTo(spec);
  }

  /** Returns the command with all its options, some of which no annotation declares. */
  public static CommandSpec on(Terminal terminal) {
    return new SolveCommand(terminal).spec;
  }

  @Override
  public Integer call() throws InterruptedException {
    Request asked =
        model.request(RangeOptions.givenTo(spec), solving.words()).with(solving.wishes());
    checkOptions();
    List<GivenFile> files = InputFiles.gather(names, out, summary);
    // One file is a workbook already, and so keeps its format and its looks.
    List<GivenFile> inputs =
        together && files.size() > 1 ? List.of(InputFiles.together(names, files)) : files;
    OutputFiles outputs =
        new OutputFiles(
            inputs, out, inPlace, new ResultLedger(terminal.home().folder().resolve("results")));
    if (summary != null && !dryRun) {
      outputs.checkSummary(summary);
    }
    boolean batch = inputs.size() > 1 || inputs.get(0).fromFolder();
    GapLine gapLine = new GapLine(terminal, asked.words(), System.in);
    Request request = !batch && terminal.interactive() && !json ? asked.watchedBy(gapLine) : asked;
    ReportPrinter printer = new ReportPrinter(terminal, request, json, batch, inPlace);
    ClosingTable table = new ClosingTable(request.words());
    Batch.run(
        inputs,
        jobs,
        batch && terminal.interactive() && !json ? request.words().say("solve.progress") : null,
        input -> SolvedFile.of(input, request, dryRun ? null : outputs),
        solved -> {
          printer.print(solved);
          table.add(solved);
        });
    gapLine.clear();
    printer.close(table);
    if (summary != null && !dryRun) {
      outputs.saveSummary(summary, table::write).notice().ifPresent(printer::tell);
      printer.saved(summary);
    }
    return ExitStatus.ofAll(table.statuses());
  }

  private void checkOptions() {
    if (inPlace && out != null) {
      throw new Refusal("solve.either", "--in-place", "--out");
    }
    if (inPlace && together) {
      throw new Refusal("solve.either", "--in-place", "--together");
    }
    if (jobs < 1) {
      throw new Refusal("solve.jobs", jobs);
    }
  }
}
