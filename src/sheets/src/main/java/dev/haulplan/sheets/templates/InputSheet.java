package dev.haulplan.sheets.templates;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.edits.Edits;
import dev.haulplan.sheets.edits.Style;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.render.Page;
import dev.haulplan.sheets.render.Theme;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Draws a sheet for a planner's numbers: a title, a note, and tables one below the other. */
final class InputSheet {
  private static final Style INPUT = Theme.NUMBER.colored("1640A8");
  private static final Style AMOUNT = Theme.MARGIN.colored("1640A8");

  private final Book book;
  private final Words words;
  private final Page page;
  private final String corner;
  private final List<String> sources;
  private final List<String> destinations;
  private Settings settings = Settings.NONE;
  private int headingRow;
  private int nextRow = 2;
  private int nextColumn;

  /** The keys of its words all start with {@code prefix}. */
  InputSheet(
      Book book, Words words, String prefix, List<String> sources, List<String> destinations) {
    this.book = book;
    this.words = words;
    corner = words.say(prefix + ".corner");
    this.sources = sources;
    this.destinations = destinations;
    page = new Page(freeName(words.say(prefix + ".sheet")));
    page.paragraph(0, words.say(prefix + ".title"), Theme.TITLE);
    page.paragraph(1, words.say(prefix + ".note"), Theme.NOTE);
  }

  /** Each line holds a row's numbers, with a dot for an empty cell. */
  void table(String captionKey, String... lines) {
    page.paragraph(nextRow + 1, words.say(captionKey), Theme.SECTION);
    headingRow = nextRow + 2;
    page.text(headingRow, 0, corner, Theme.HEADING);
    for (int j = 0; j < destinations.size(); j++) {
      page.text(headingRow, 1 + j, destinations.get(j), Theme.NUMBER_HEADING);
      page.widen(1 + j, 12);
    }
    nextRow = headingRow + 1;
    nextColumn = 1 + destinations.size();
    for (int i = 0; i < sources.size(); i++) {
      page.text(nextRow, 0, sources.get(i), Theme.LABEL);
      fill(Area.sized(nextRow++, 1, 1, destinations.size()), lines[i], INPUT);
    }
  }

  void column(String captionKey, String numbers) {
    page.text(headingRow, nextColumn, words.say(captionKey), Theme.MARGIN_HEADING);
    fill(Area.sized(headingRow + 1, nextColumn++, sources.size(), 1), numbers, AMOUNT);
  }

  void row(String captionKey, String numbers) {
    page.text(nextRow, 0, words.say(captionKey), Theme.MARGIN_LABEL);
    fill(Area.sized(nextRow++, 1, 1, destinations.size()), numbers, AMOUNT);
  }

  void settings(Settings saved) {
    settings = saved;
  }

  Edits edits() {
    return new Edits(List.of(page.finish()), List.of(), List.of(), List.of(), page.name())
        .and(SavedChoices.save(book, page.name(), new Choices(Map.of(), settings)));
  }

  private void fill(Area line, String numbers, Style style) {
    String[] cells = numbers.split(" ", -1);
    for (int k = 0; k < cells.length; k++) {
      page.number(
          line.top() + k % line.rows(),
          line.left() + k / line.rows(),
          cells[k].equals(".") ? null : new BigDecimal(cells[k]),
          style);
    }
  }

  private String freeName(String wanted) {
    String name = wanted;
    for (int copy = 2; book.hasTab(name); copy++) {
      name = wanted + " (" + copy + ")";
    }
    return name;
  }
}
