package dev.haulplan.files.xlsx;

import dev.haulplan.files.formulas.StoredResults;
import dev.haulplan.files.workbook.CellCount;
import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Gives the cells of a sheet their formulas, of which shared and array ones are stored once. */
final class SheetFormulas {
  /** Stands in for a formula whose text is lost, so that its cell still counts as having one. */
  private static final String LOST = "#REF!";

  private record Follower(int row, int column, String group) {}

  private final Sheet.Builder sheet;
  private final CellCount count;
  private final StoredResults results;
  private final Map<String, CellFormula> shared = new HashMap<>();
  private final List<Follower> aheadOfTheirText = new ArrayList<>();
  private @Nullable String type;
  private String group = "";
  private String reach = "";

  SheetFormulas(Sheet.Builder sheet, CellCount count, StoredResults results) {
    this.sheet = sheet;
    this.count = count;
    this.results = results;
  }

  void start(Attributes attributes) {
    type = Objects.requireNonNullElse(attributes.getValue("t"), "normal");
    group = Objects.requireNonNullElse(attributes.getValue("si"), "");
    reach = Objects.requireNonNullElse(attributes.getValue("ref"), "");
  }

  /** Returns whether the cell had a formula. */
  boolean endCell(int row, int column, StringBuilder stored) {
    String kind = type;
    if (kind == null) {
      return false;
    }
    type = null;
    String text = WorkbookPart.formula(stored.toString());
    if (kind.equals("shared")) {
      share(row, column, text);
    } else if (kind.equals("dataTable")) {
      fill(row, column, "TABLE()");
    } else if (text.isEmpty()) {
      return false;
    } else if (kind.equals("array")) {
      fill(row, column, text);
    } else {
      sheet.formula(row, column, new CellFormula(text, row, column));
    }
    return true;
  }

  void finish() {
    for (Follower cell : aheadOfTheirText) {
      sheet.formula(
          cell.row,
          cell.column,
          shared.getOrDefault(cell.group, new CellFormula(LOST, cell.row, cell.column)));
    }
  }

  private void share(int row, int column, String text) {
    if (!text.isEmpty()) {
      shared.put(group, new CellFormula(text, row, column));
    }
    CellFormula formula = shared.get(group);
    if (formula == null) {
      aheadOfTheirText.add(new Follower(row, column, group));
    } else {
      sheet.formula(row, column, formula);
    }
  }

  private void fill(int row, int column, String text) {
    Area area =
        A1.area(reach)
            .filter(stated -> stated.contains(row, column))
            .orElse(Area.cell(row, column));
    count.add(area.size() - 1);
    results.noteArray(area.size());
    CellFormula formula = new CellFormula(text, area.top(), area.left(), area);
    for (int r = area.top(); r <= area.bottom(); r++) {
      for (int c = area.left(); c <= area.right(); c++) {
        sheet.formula(r, c, formula);
      }
    }
  }
}
