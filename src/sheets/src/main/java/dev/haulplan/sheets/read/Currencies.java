package dev.haulplan.sheets.read;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Part;
import dev.haulplan.sheets.words.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices money in more than one currency, typed as text or shown by a number format. */
public final class Currencies {
  /** In a format, {@code [$} only opens a currency or a language. */
  private static final Pattern SIGN = Pattern.compile("(?<!\\[)\\p{Sc}");

  private static final int LINES = 2;

  private Currencies() {}

  /** A currency goes with a source or a destination, so the first lines each way show them all. */
  public static Optional<Message> warning(Book book, Map<Part, Range> ranges) {
    Map<String, Range> firstCells = new LinkedHashMap<>();
    ranges.forEach(
        (part, range) -> {
          if (part.isMoney()) {
            Area area = range.area();
            int rows = Math.min(LINES, area.rows());
            int columns = Math.min(LINES, area.columns());
            Sheet sheet = book.sheetOf(range);
            note(sheet, Area.sized(area.top(), area.left(), rows, area.columns()), firstCells);
            note(sheet, Area.sized(area.top(), area.left(), area.rows(), columns), firstCells);
          }
        });
    List<Message> examples =
        firstCells.entrySet().stream()
            .map(first -> Message.of("place.named", first.getValue(), first.getKey()))
            .toList();
    return examples.size() > 1
        ? Optional.of(Message.of("warning.currencies", examples))
        : Optional.empty();
  }

  private static void note(Sheet sheet, Area area, Map<String, Range> firstCells) {
    sheet.forEachCell(
        area,
        (row, column) -> {
          Matcher sign =
              SIGN.matcher(
                  sheet.kind(row, column) == Kind.NUMBER
                      ? sheet.format(row, column)
                      : sheet.text(row, column));
          if (sign.find()) {
            firstCells.putIfAbsent(sign.group(), Range.cell(sheet.name(), row, column));
          }
        });
  }
}
