package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Sheet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The hidden sheet on which OpenSolver for Google Sheets keeps its models, one to a column. Each
 * cell is a formula such as {@code =solver_adj=Plan!B2:D4}, and the first names the model's sheet.
 */
final class OpenSolverSheet {
  private static final String NAME = "__OpenSolver__";
  private static final String PREFIX = "solver_";

  private OpenSolverSheet() {}

  /** Returns a sheet's model under Excel's names less their prefix, or nothing. */
  static Map<String, String> modelOf(Book book, String sheet) {
    Sheet hidden = book.sheet(NAME).orElse(null);
    for (int column = 0; hidden != null && column < hidden.columnCount(); column++) {
      Map<String, String> entries = entries(hidden, column);
      if (A1.sheetOf(entries.getOrDefault("modelsheet", ""))
          .filter(sheet::equalsIgnoreCase)
          .isPresent()) {
        return asInExcel(entries);
      }
    }
    return Map.of();
  }

  private static Map<String, String> entries(Sheet hidden, int column) {
    Map<String, String> entries = new HashMap<>();
    hidden.forEachCell(
        Area.sized(0, column, hidden.rowCount(), 1),
        (row, unused) -> {
          CellFormula formula = hidden.formula(row, column);
          String entry = formula != null ? formula.text() : hidden.text(row, column);
          String[] halves = entry.replaceFirst("^=", "").split("=", 2);
          if (halves.length == 2) {
            entries.put(halves[0].strip().toLowerCase(Locale.ROOT), halves[1].strip());
          }
        });
    return entries;
  }

  /** Its defaults differ, and early versions counted from 0 and had "obj" for "opt". */
  private static Map<String, String> asInExcel(Map<String, String> entries) {
    Map<String, String> names = new HashMap<>(Map.of("typ", "2", "neg", "1", "num", "0"));
    int shift = entries.containsKey(PREFIX + "lhs0") ? 1 : 0;
    entries.forEach(
        (key, value) -> {
          if (key.matches(PREFIX + "(lhs|rel|rhs)[0-9]{1,7}")) {
            String side = key.substring(PREFIX.length(), PREFIX.length() + 3);
            names.put(side + (Integer.parseInt(key.substring(PREFIX.length() + 3)) + shift), value);
          } else if (key.startsWith(PREFIX)) {
            names.put(key.substring(PREFIX.length()), value);
          }
        });
    Optional.ofNullable(names.get("obj")).ifPresent(cell -> names.putIfAbsent("opt", cell));
    return names;
  }
}
