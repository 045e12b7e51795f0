package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.List;

/** A sheet of scenarios for an example. */
final class ScenarioTemplate {
  private ScenarioTemplate() {}

  /** The keys of its rows start with {@code prefix}. */
  static Edits addTo(Book book, Words words, String prefix) {
    Page page = new Page(InputSheet.freeName(book, words.say("template.whatIf.sheet")));
    page.paragraph(0, words.say("template.whatIf.title"), Theme.TITLE);
    page.paragraph(1, words.say("template.whatIf.note"), Theme.NOTE);
    List<String> lines = new ArrayList<>(List.of(words.say("template.whatIf.headings")));
    lines.addAll(words.startingWith(prefix + ".row").values());
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(" ?\\| ?", -1);
      for (int column = 0; column < cells.length; column++) {
        page.widen(column, 20);
        page.text(
            3 + row,
            column,
            cells[column],
            row == 0 ? Theme.HEADING : Theme.TEXT.colored(InputSheet.INK));
      }
    }
    return new Edits(List.of(page.finish()), List.of(), List.of(), List.of(), null);
  }
}
