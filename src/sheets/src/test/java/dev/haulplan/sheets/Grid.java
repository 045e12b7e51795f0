package dev.haulplan.sheets;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Builds workbooks for tests from text. Cells are separated by {@code |}. A leading apostrophe
 * keeps a cell as text, {@code #} starts an error, {@code @} a date's serial, and a formula is
 * written {@code =SUM(A1:A2)->12}, or without the arrow for a value of 0.
 */
public final class Grid {
  private final List<Sheet.Builder> sheets = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();

  /** Starts a workbook whose first sheet is named Data. */
  public static Grid of(String cells) {
    return new Grid().sheet("Data", cells);
  }

  public Grid sheet(String name, String cells) {
    Sheet.Builder sheet = Sheet.builder(name);
    List<String> lines = cells.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] texts = lines.get(row).split("\\|", -1);
      for (int column = 0; column < texts.length; column++) {
        put(sheet, row, column, texts[column].strip());
      }
    }
    sheets.add(sheet);
    return this;
  }

  /** Changes the sheet that was added last. */
  public Grid with(Consumer<Sheet.Builder> change) {
    change.accept(sheets.get(sheets.size() - 1));
    return this;
  }

  public Grid merge(String area) {
    return with(sheet -> sheet.merge(A1.area(area).orElseThrow()));
  }

  public Grid name(String sheet, String name, String formula) {
    names.add(new DefinedName(name, sheet, formula, false));
    return this;
  }

  public Book book() {
    return new Book(sheets.stream().map(Sheet.Builder::build).toList(), names, Set.of());
  }

  /**
   * Solves it with options as on the command line, such as {@code cost=B2:C3} or {@code sense=max}.
   */
  public Solved solve(String... options) {
    return Solved.of(book(), options);
  }

  private static void put(Sheet.Builder sheet, int row, int column, String text) {
    if (text.startsWith("=") && text.length() > 1) {
      String[] halves = text.substring(1).split("->", 2);
      put(sheet, row, column, halves.length == 2 ? halves[1] : "0");
      sheet.formula(row, column, new CellFormula(halves[0], row, column));
    } else if (text.matches("-?[0-9]+(\\.[0-9]+)?(e-?[0-9]+)?")) {
      sheet.number(row, column, Double.parseDouble(text));
    } else if (text.startsWith("#")) {
      sheet.error(row, column, text);
    } else if (text.startsWith("@")) {
      sheet.date(row, column, Double.parseDouble(text.substring(1)));
    } else if (!text.isEmpty()) {
      sheet.text(row, column, text.startsWith("'") ? text.substring(1) : text);
    }
  }
}
