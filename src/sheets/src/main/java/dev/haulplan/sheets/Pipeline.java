package dev.haulplan.sheets;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.render.PlannersWork;
import dev.haulplan.sheets.render.Renderer;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import dev.haulplan.sheets.solve.EngineFailure;
import dev.haulplan.sheets.solve.ProgrammeSolve;
import dev.haulplan.sheets.solve.ScenarioRows;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One solve, from cells to edits. Every host goes through here. */
public final class Pipeline {
  /** What came of a solve. The edits are worked out only if a host asks for them. */
  public record Outcome(List<Report> reports, Supplier<Edits> edits) {
    /** Whether there is anything to write. */
    public boolean hasAnswer() {
      return reports.stream().anyMatch(Report.Solved.class::isInstance);
    }

    public static Outcome refused(Message reason) {
      return new Outcome(List.of(Report.Refused.because(reason)), () -> Edits.NONE);
    }
  }

  private Pipeline() {}

  /** Finds, reads and solves the problems of a workbook. The parser is for saved Solver models. */
  public static Outcome run(Book book, Request request, FormulaParser parser) {
    ProblemFinder finder;
    List<Finding> findings;
    try {
      finder = new ProblemFinder(book, request, parser);
      findings = finder.find();
    } catch (Refusal refusal) {
      return Outcome.refused(refusal.reason());
    }
    List<Asides.Reported> reported =
        Asides.solve(findings, finding -> solve(book, finding, request, finder.answers));
    List<Report> reports =
        Reports.finish(reported.stream().map(Asides.Reported::report).toList(), book, request);
    // What was chosen is saved once it has proved readable. What was only found is never saved.
    List<Finding> readable =
        IntStream.range(0, reports.size())
            .filter(k -> reports.get(k) instanceof Report.Solved)
            .mapToObj(k -> reported.get(k).finding())
            .toList();
    PlannersWork work = new PlannersWork(book, reports, request.words());
    return new Outcome(work.reports(), () -> work.edits(parser).and(finder.save(readable)));
  }

  /** Solves a problem that did not come from cells. Its edits are for a blank workbook. */
  public static Outcome run(SupplyChain model, Request request) {
    List<Report> reports = List.of(Reports.solve(null, Choices.NONE, model, request, null));
    return new Outcome(reports, () -> Renderer.render(Book.empty(), reports, request.words()));
  }

  private static Report solve(Book book, Finding finding, Request request, List<Answer> answers) {
    try {
      return finding instanceof Finding.OfProgramme saved
          ? solve(book, saved, request)
          : solve(book, (Finding.OfChain) finding, request, answers);
    } catch (EngineFailure failure) {
      return new Report.Failed(finding.sheet(), failure);
    }
  }

  private static Report solve(Book book, Finding.OfProgramme finding, Request request) {
    SavedProgramme model = finding.programme();
    if (book.sheets().stream().anyMatch(ScenarioRows::isOn)) {
      model = model.noting(List.of(Message.of("solver.noScenarios")));
    }
    try {
      return new Report.Programmed(
          finding.reading(), ProgrammeSolve.of(model, withSaved(book, model.sheet(), request)));
    } catch (Refusal refusal) {
      return new Report.Refused(model.sheet(), finding.reading(), refusal.reason(), List.of());
    }
  }

  private static Report solve(
      Book book, Finding.OfChain finding, Request request, List<Answer> answers) {
    Reading reading =
        finding.reading().withToday(book, finding.chosen().ranges().get(Input.CURRENT));
    SupplyChain chain = reading.chain();
    if (chain == null) {
      return new Report.Refused(
          reading.sheet(),
          reading.choices(),
          requireNonNull(reading.refusal()),
          reading.questions());
    }
    try {
      return Shortages.solve(reading, chain, withSaved(book, reading.sheet(), request), answers);
    } catch (Refusal refusal) {
      return new Report.Refused(
          reading.sheet(), reading.choices(), refusal.reason(), reading.questions());
    }
  }

  private static Request withSaved(Book book, String sheet, Request request) {
    return request.with(request.solving().over(SavedChoices.solving(book, sheet)));
  }
}
