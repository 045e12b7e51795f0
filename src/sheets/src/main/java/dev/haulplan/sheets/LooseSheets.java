package dev.haulplan.sheets;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.solve.ScenarioRows;
import dev.haulplan.sheets.stored.ResultSheets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Tells a sheet that may be an unfinished problem from notes, and from what other sheets use. */
final class LooseSheets {
  /** The costs of the smallest problem that leaves a choice. */
  private static final int FEWEST_NUMBERS = 4;

  private LooseSheets() {}

  /** Whether it holds numbers that no formula elsewhere draws on. */
  static boolean isLoose(Book book, Sheet sheet) {
    int[] numbers = {0};
    sheet.forEachCell(
        (row, column) -> numbers[0] += sheet.kind(row, column) == Kind.NUMBER ? 1 : 0);
    return numbers[0] >= FEWEST_NUMBERS
        && !ScenarioRows.isOn(sheet)
        && !ResultSheets.isResult(book, sheet.name())
        && !isReferredTo(book, sheet);
  }

  private static boolean isReferredTo(Book book, Sheet sheet) {
    List<String> signs = new ArrayList<>();
    signs.add(sheet.name() + "!");
    signs.add(sheet.name().replace("'", "''") + "'!");
    book.tables().tables().stream()
        .filter(table -> table.range().sheet().equals(sheet.name()))
        .forEach(table -> signs.add(table.name()));
    signs.replaceAll(sign -> sign.toLowerCase(Locale.ROOT));
    Predicate<String> refers =
        formula -> signs.stream().anyMatch(formula.toLowerCase(Locale.ROOT)::contains);
    Predicate<String> elsewhere =
        name -> !name.equals(sheet.name()) && !ResultSheets.isResult(book, name);
    boolean[] found = {
      book.names().stream()
          .filter(name -> name.sheet() == null || elsewhere.test(name.sheet()))
          .anyMatch(name -> refers.test(name.formula()))
    };
    for (Sheet other : book.sheets()) {
      if (elsewhere.test(other.name())) {
        other.forEachFormula(
            (row, column) ->
                found[0] =
                    found[0] || refers.test(requireNonNull(other.formula(row, column)).text()));
      }
    }
    return found[0];
  }
}
