package dev.haulplan.sheets.stored;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.words.Words;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks for a planner's additions on a result sheet that has no {@link Fingerprint}, because an
 * earlier Haulplan wrote it. All that we put in a cell of its own is one of our phrases, figures,
 * and names from the planner's sheets.
 */
final class ForeignCells {
  private static final Pattern NO_LETTERS = Pattern.compile("[\\P{L}Δ]+");
  private static final int MOST_WORDS_IN_A_NAME = 30;

  private final Set<String> phrases = new HashSet<>(Set.of("", "u", "v"));
  private final Set<String> names = new HashSet<>();

  ForeignCells(Book book) {
    Stream.of("en", "ru")
        .flatMap(language -> Words.of(language).stream())
        .flatMap(words -> words.startingWith("").values().stream())
        .forEach(phrase -> phrases.add(letters(phrase)));
    for (Sheet sheet : book.sheets()) {
      if (!ResultSheets.isResult(book, sheet.name())) {
        sheet.forEachCell((row, column) -> names.add(sheet.text(row, column).strip()));
      }
    }
  }

  /** A {@code list} has its headings in the first row, and nothing beside them. */
  boolean anyOn(Sheet sheet, boolean list) {
    Set<String> texts = new HashSet<>();
    BitSet columns = new BitSet();
    sheet.forEachCell(
        (row, column) -> {
          columns.set(column);
          boolean paragraph = column == 0 && sheet.mergedAt(row, column) != null;
          boolean working = !list && sheet.rowHidden(row);
          if (sheet.formula(row, column) == null && !paragraph && !working) {
            texts.add(sheet.text(row, column).strip());
          }
        });
    boolean furtherColumn =
        list
            && sheet.mergedAt(0, 0) == null
            && columns.stream()
                .mapToObj(column -> letters(sheet.text(0, column)))
                .anyMatch(heading -> heading.isEmpty() || !phrases.contains(heading));
    return furtherColumn || !texts.stream().allMatch(this::couldBeOurs);
  }

  private boolean couldBeOurs(String text) {
    return phrases.contains(letters(text)) || phrases.contains(letters(withoutNames(text)));
  }

  private String withoutNames(String text) {
    List<String> words = List.of(text.split(" ", -1));
    StringBuilder rest = new StringBuilder();
    int start = 0;
    while (start < words.size()) {
      int end = Math.min(words.size(), start + MOST_WORDS_IN_A_NAME);
      while (end > start && !names.contains(String.join(" ", words.subList(start, end)))) {
        end--;
      }
      if (end == start) {
        rest.append(words.get(end++));
      }
      start = end;
    }
    return rest.toString();
  }

  private static String letters(String text) {
    return NO_LETTERS.matcher(text).replaceAll("");
  }
}
