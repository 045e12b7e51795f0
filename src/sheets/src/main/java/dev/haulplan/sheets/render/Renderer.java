package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.edits.CellEdit;
import dev.haulplan.sheets.edits.Edits;
import dev.haulplan.sheets.edits.SheetContent;
import dev.haulplan.sheets.model.CellMap;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Optimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns reports into the edits that show them in a workbook. */
public final class Renderer {
  private final Book book;
  private final Words words;
  private final ResultSheets tabs;
  private final List<SheetContent> sheets = new ArrayList<>();
  private final List<CellEdit> cells = new ArrayList<>();

  private Renderer(Book book, Words words) {
    this.book = book;
    this.words = words;
    tabs = new ResultSheets(book, words);
  }

  /** A refused problem changes nothing. */
  public static Edits render(Book book, List<Report> reports, Words words) {
    Renderer renderer = new Renderer(book, words);
    Map<String, Integer> counts = new HashMap<>();
    for (Report report : reports) {
      int number = counts.merge(String.valueOf(report.sheet()), 1, Integer::sum);
      if (report instanceof Report.Answered answered) {
        renderer.add(answered, new ResultSheets.Owner(report.sheet(), number), reports.size() > 1);
      }
    }
    String first = renderer.sheets.isEmpty() ? null : renderer.sheets.get(0).name();
    return new Edits(renderer.sheets, renderer.cells, renderer.tabs.marks(), List.of(), first);
  }

  private void add(Report.Answered report, ResultSheets.Owner owner, boolean oneOfSeveral) {
    String planSheet = tabs.claim(ResultSheets.Role.PLAN, owner, oneOfSeveral);
    ShownPlan shown =
        report.result() instanceof Optimal plan ? new ShownPlan(report, plan, words) : null;
    if (shown != null) {
      String shipments = tabs.claim(ResultSheets.Role.SHIPMENTS, owner, oneOfSeveral);
      sheets.add(PlanSheet.of(book, shown, planSheet, shipments));
      sheets.add(ShipmentsSheet.of(shown, shipments));
    } else {
      sheets.add(NoPlanSheets.plan(report, planSheet, words));
      tabs.existing(ResultSheets.Role.SHIPMENTS, owner)
          .ifPresent(name -> sheets.add(NoPlanSheets.shipments(name, planSheet, words)));
    }
    Model.Origin origin = report.model().origin();
    CellMap planCells = origin == null ? null : origin.plan();
    if (planCells != null) {
      cells.addAll(PlanCells.edits(planCells, report.model().problem(), shown));
    }
    if (origin != null && !origin.followers().isEmpty()) {
      cells.addAll(PlanCells.edits(origin.followers(), shown));
    }
  }
}
