package dev.haulplan.sheets.report;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.Solve;
import dev.haulplan.sheets.solve.SolvedChain;
import dev.haulplan.sheets.solve.SolvedProgramme;
import dev.haulplan.sheets.solve.WhatIf;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Load;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two steps from chains to what is told about them. */
public final class Reports {
  private Reports() {}

  /**
   * Solves one chain.
   *
   * @param current today's plan, if the planner has given one
   * @throws Refusal if no engine supports it
   */
  public static Report.Answered solve(
      @Nullable String sheet,
      Choices reading,
      SupplyChain chain,
      Request request,
      @Nullable List<Load> current) {
    return new Report.Answered(sheet, reading, Solve.of(chain, request, current), List.of());
  }

  /** Adds the workbook's scenarios. A strict request then withholds whatever has a question. */
  public static List<Report> finish(List<Report> reports, Book book, Request request) {
    List<SolvedChain> solved =
        reports.stream()
            .filter(Report.Answered.class::isInstance)
            .map(report -> ((Report.Answered) report).solved())
            .toList();
    Iterator<SolvedChain> withScenarios = WhatIf.addTo(solved, book).iterator();
    List<Report> finished = new ArrayList<>();
    for (Report report : reports) {
      finished.add(
          strictly(
              report instanceof Report.Answered
                  ? new Report.Answered(
                      report.sheet(), report.reading(), withScenarios.next(), report.questions())
                  : report,
              request));
    }
    return finished;
  }

  /** Returns a report with further warnings, before its own. */
  public static Report noting(Report.Solved report, List<Message> notices) {
    List<Message> all = Stream.concat(notices.stream(), report.warnings().stream()).toList();
    if (report instanceof Report.Programmed programmed) {
      SolvedProgramme old = programmed.solved();
      return new Report.Programmed(
          report.reading(),
          new SolvedProgramme(old.model(), old.outcome(), all, old.questions(), old.time()));
    }
    SolvedChain old = ((Report.Answered) report).solved();
    return new Report.Answered(
        report.sheet(),
        report.reading(),
        new SolvedChain(old.solution(), old.request(), all, old.time(), old.extras()),
        report.questions());
  }

  private static Report strictly(Report report, Request request) {
    List<Question> questions = report.questions();
    return request.strict() && report instanceof Report.Solved && !questions.isEmpty()
        ? new Report.Refused(
            report.sheet(),
            report.reading(),
            Message.of("outcome.withheld", questions.size()),
            questions)
        : report;
  }
}
