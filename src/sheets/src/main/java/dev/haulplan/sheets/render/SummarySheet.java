package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The closing table of a batch, as a sheet. */
public final class SummarySheet {
  /** One problem, or one file that could not be used. An empty text leaves its cell empty. */
  public record Row(
      String file, String sheet, String status, @Nullable BigDecimal total, String remarks) {}

  public static final List<String> HEADINGS =
      List.of(
          "heading.file", "heading.sheet", "heading.status", "heading.total", "heading.remarks");

  private SummarySheet() {}

  /** Returns the edits that make a blank workbook into the summary. */
  public static Edits of(List<Row> rows, Words words) {
    ResultSheets tabs = new ResultSheets(Book.empty(), words);
    Page page =
        new Page(tabs.claim(ResultSheets.Role.SUMMARY, new ResultSheets.Owner(null, 1), false));
    for (int column = 0; column < HEADINGS.size(); column++) {
      page.text(0, column, words.say(HEADINGS.get(column)), Theme.HEADING);
      page.widen(column, 14);
    }
    page.widen(4, 70);
    String format =
        NumberStyle.of(Sheet.GENERAL, rows.stream().map(Row::total).filter(Objects::nonNull), 2)
            .code();
    int at = 0;
    for (Row row : rows) {
      at++;
      page.text(at, 0, row.file, Theme.TEXT.wrapped());
      page.text(at, 1, row.sheet, Theme.TEXT);
      page.text(
          at,
          2,
          row.status,
          row.total == null ? Theme.LABEL.colored(Style.ALERT_COLOR) : Theme.TEXT);
      page.number(at, 3, row.total, Theme.NUMBER.formatted(format + "_)_)"));
      page.text(at, 4, row.remarks, Theme.TEXT.wrapped());
    }
    page.freeze(1, 0);
    page.filter(Area.sized(0, 0, at + 1, HEADINGS.size()));
    List<SheetContent> sheets = List.of(page.finish());
    return new Edits(sheets, List.of(), tabs.marksOf(sheets), List.of(), page.name());
  }
}
