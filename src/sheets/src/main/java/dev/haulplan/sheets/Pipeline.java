package dev.haulplan.sheets;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.edits.Edits;
import dev.haulplan.sheets.find.Finder;
import dev.haulplan.sheets.formula.FormulaParser;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Layout;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.render.Renderer;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Warnings;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Result;
import dev.haulplan.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solve, from cells to edits. Every host goes through here. */
public final class Pipeline {
  /** What came of a solve. The edits are worked out only if a host asks for them. */
  public record Outcome(List<Report> reports, Supplier<Edits> edits) {
    /** Whether there is anything to write. */
    public boolean hasAnswer() {
      return reports.stream().anyMatch(Report.Answered.class::isInstance);
    }

    public static Outcome refused(Message reason) {
      return new Outcome(List.of(Report.Refused.because(reason)), () -> Edits.NONE);
    }
  }

  private Pipeline() {}

  /** Finds, reads and solves the problems of a workbook. The parser is for saved Solver models. */
  public static Outcome run(Book book, Request request, FormulaParser parser) {
    List<Finder.Finding> findings;
    try {
      findings = Finder.find(book, request, parser);
    } catch (Refusal refusal) {
      return Outcome.refused(refusal.reason());
    }
    List<Report> reports =
        findings.stream().map(finding -> readAndSolve(finding.layout())).toList();
    return new Outcome(
        reports,
        () -> Renderer.render(book, reports, request.words()).and(save(book, findings, reports)));
  }

  /** Solves a problem that did not come from cells. Its edits are for a blank workbook. */
  public static Outcome run(Model model, Words words) {
    List<Report> reports = List.of(solve(null, Choices.NONE, model));
    return new Outcome(reports, () -> Renderer.render(Book.empty(), reports, words));
  }

  private static Report readAndSolve(Layout layout) {
    try {
      Model model = layout.read();
      return solve(layout.sheet(), layout.guess(), model);
    } catch (Refusal refusal) {
      return new Report.Refused(layout.sheet(), layout.guess(), refusal.reason());
    }
  }

  /** The solver checks its answer before it returns. */
  private static Report solve(@Nullable String sheet, Choices reading, Model model) {
    long start = System.nanoTime();
    Result result = Solver.solve(model.problem());
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new Report.Answered(sheet, reading, model, result, Warnings.of(model, result), time);
  }

  /** Saves what was chosen, once it has proved readable. What was only found is never saved. */
  private static Edits save(Book book, List<Finder.Finding> findings, List<Report> reports) {
    return IntStream.range(0, findings.size())
        .filter(k -> reports.get(k) instanceof Report.Answered)
        .mapToObj(k -> Map.entry(findings.get(k).layout().sheet(), findings.get(k).chosen()))
        .distinct()
        .map(chosen -> SavedChoices.save(book, chosen.getKey(), chosen.getValue()))
        .reduce(Edits.NONE, Edits::and);
  }
}
