package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.util.List;

/** What a planner typed into plan cells that a solve with no plan is about to empty. */
final class TypedFigures {
  private static final int MOST_NAMED = 3;

  private final Book book;
  private final List<Range> ranges;

  private TypedFigures(Book book, List<Range> ranges) {
    this.book = book;
    this.ranges = ranges;
  }

  /** Zeros alone are no figures, and neither is the last plan as we wrote it. */
  static TypedFigures of(
      Book book, Report.Solved report, ResultSheets tabs, ResultSheets.Owner owner) {
    List<CellEdit> emptied =
        report.objective().isPresent() ? List.of() : Renderer.cellEdits(report);
    return new TypedFigures(
        book,
        emptied.isEmpty() || tabs.holdOurPlan(emptied, owner)
            ? List.of()
            : emptied.stream()
                .map(CellEdit::range)
                .filter(range -> holdsAny(book, range))
                .toList());
  }

  boolean isEmpty() {
    return ranges.isEmpty();
  }

  Message notice() {
    return Message.of("kept.figures", Message.some(ranges, MOST_NAMED));
  }

  /** Draws each range in its own shape, so that it can be pasted back. */
  void draw(Page page, int top, Words words) {
    int row = top;
    for (Range range : ranges) {
      Sheet sheet = book.sheetOf(range);
      Area area = range.area();
      page.paragraph(row++, words.say("kept.figuresTitle", range), Theme.SECTION);
      for (int line = area.top(); line <= area.bottom(); line++, row++) {
        page.text(row, 0, words.say("kept.row", String.valueOf(line + 1)), Theme.LABEL);
        for (int column = area.left(); column <= area.right(); column++) {
          page.value(
              row,
              1 + column - area.left(),
              SheetCopy.valueAt(sheet, line, column),
              Theme.NUMBER.formatted(sheet.format(line, column)));
        }
      }
      row++;
    }
  }

  private static boolean holdsAny(Book book, Range range) {
    Sheet sheet = book.sheetOf(range);
    boolean[] found = {false};
    sheet.forEachCell(
        range.area(),
        (row, column) ->
            found[0] |= sheet.number(row, column) != 0 || !sheet.text(row, column).isBlank());
    return found[0];
  }
}
