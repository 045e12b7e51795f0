package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a solve would erase, and where it is kept: a result sheet that the planner has typed on is
 * copied before it is refilled, and figures in plan cells before they are emptied.
 */
public final class PlannersWork {
  private final Book book;
  private final Words words;
  private final ResultSheets tabs;
  private final List<Report> reports = new ArrayList<>();
  private final List<String> refilled = new ArrayList<>();
  private final Map<String, Sheet> copies = new LinkedHashMap<>();

  public PlannersWork(Book book, List<Report> solved, Words words) {
    this.book = book;
    this.words = words;
    tabs = new ResultSheets(book, words);
    List<ResultSheets.Owner> owners = Renderer.ownersOf(solved);
    for (int k = 0; k < solved.size(); k++) {
      reports.add(
          solved.get(k) instanceof Report.Solved report
              ? Reports.noting(report, keep(report, owners.get(k)))
              : solved.get(k));
    }
  }

  /** Returns the reports, each with a warning about what is kept. */
  public List<Report> reports() {
    return List.copyOf(reports);
  }

  /** Returns the edits that show the reports, and that keep what those would erase. */
  public Edits edits(FormulaParser parser) {
    List<SheetContent> sheets = new ArrayList<>();
    List<Sheet> taken = new ArrayList<>(book.sheets());
    copies.forEach(
        (name, sheet) -> {
          sheets.add(SheetCopy.of(sheet, name, refilled, parser, words));
          taken.add(Sheet.builder(name).build());
        });
    return Renderer.render(book.withSheets(taken), reports, words)
        .and(new Edits(sheets, List.of(), tabs.marksOf(sheets), List.of(), null));
  }

  private List<Message> keep(Report.Solved report, ResultSheets.Owner owner) {
    List<Message> notices = new ArrayList<>();
    for (ResultSheets.Role role : ResultSheets.Role.values()) {
      tabs.existing(role, owner)
          .flatMap(book::sheet)
          .ifPresent(
              sheet -> {
                refilled.add(sheet.name());
                if (tabs.holdsTheirWork(sheet, role)) {
                  String name = tabs.claimCopy(sheet.name(), owner);
                  copies.put(name, sheet);
                  notices.add(Message.of("kept.sheet", sheet.name(), name));
                }
              });
    }
    TypedFigures typed = TypedFigures.of(book, report, tabs, owner);
    if (!typed.isEmpty()) {
      notices.add(typed.notice());
    }
    return notices;
  }
}
