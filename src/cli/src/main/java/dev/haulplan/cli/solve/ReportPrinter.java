package dev.haulplan.cli.solve;

import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.files.json.ReportJson;
import dev.haulplan.server.home.FaultLog;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.PlannedShipment;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prints reports, for a person or as JSON. */
final class ReportPrinter {
  private final Terminal terminal;
  private final Words words;
  private final boolean json;
  private final boolean batch;
  private final boolean inPlace;
  private final PrintedQuestions questions;
  private final FaultLog log;

  /** What a batch has to say is held back until its progress bar has gone. */
  private final List<Runnable> remarks = new ArrayList<>();

  ReportPrinter(Terminal terminal, Request request, boolean json, boolean batch, boolean inPlace) {
    this.terminal = terminal;
    words = request.words();
    this.json = json;
    this.batch = batch;
    this.inPlace = inPlace;
    questions = new PrintedQuestions(words, request.answers(), PrintedQuestions.Shell.current());
    log = new FaultLog(terminal.home());
  }

  void print(SolvedFile solved) {
    for (Report report : solved.reports()) {
      Optional<Path> logged = log.note(report);
      if (json) {
        terminal.out().println(ReportJson.of(report, solved.context(), words));
      } else if (!batch
          || report.status() != Status.OPTIMAL
          || !report.warnings().isEmpty()
          || !report.questions().isEmpty()) {
        String text = Terminal.harmless(describe(solved, report, logged));
        PrintWriter stream = report instanceof Report.Solved ? terminal.out() : terminal.err();
        remarks.add(() -> stream.println(text));
      }
    }
    String output = solved.context().output();
    if (!batch && output != null) {
      remarks.add(() -> saved(Path.of(output)));
    }
  }

  void close(ClosingTable table) {
    remarks.forEach(Runnable::run);
    if (batch && !json) {
      terminal.out().println((remarks.isEmpty() ? "" : "\n") + Terminal.harmless(table.text()));
    }
  }

  /** Says something that belongs to no report, and so has no place among the JSON. */
  void tell(Message notice) {
    (json ? terminal.err() : terminal.out()).println(Terminal.harmless(words.say(notice)));
  }

  void saved(Path file) {
    if (!json) {
      terminal.out().println(Terminal.harmless(words.say("solve.saved", file)));
    }
  }

  private String describe(SolvedFile solved, Report report, Optional<Path> logged) {
    List<Message> lines = new ArrayList<>();
    if (report instanceof Report.Solved answered) {
      answered.read().ifPresent(lines::add);
    }
    lines.add(report.message());
    if (report instanceof Report.Answered answered) {
      List<PlannedShipment> shipments =
          answered.solution().anyPlan().map(FeasiblePlan::routes).orElse(List.of());
      BigDecimal moved =
          shipments.stream()
              .map(PlannedShipment::quantity)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      answered
          .objective()
          .ifPresent(
              unused ->
                  lines.add(
                      !answered.model().isNetwork()
                          ? Message.of("solve.moved", shipments.size(), Digits.forReading(moved))
                          : Message.of("solve.links", shipments.size())));
    }
    if (report instanceof Report.Solved answered) {
      lines.addAll(answered.remarks());
    }
    report.warnings().forEach(warning -> lines.add(Message.of("plan.warning", warning)));
    logged.ifPresent(file -> lines.add(Message.of("solve.log", file)));
    String text = words.say(Message.lines(lines));
    if (!report.questions().isEmpty()) {
      text += "\n" + questions.of(report.questions(), inPlace && solved.context().output() != null);
    }
    String file = solved.input().name();
    String sheet = report.sheet();
    String heading = sheet == null ? file : words.say("solve.heading", file, sheet);
    return heading + "\n" + text.indent(2).replaceAll("(?m)^ +$", "").stripTrailing();
  }
}
