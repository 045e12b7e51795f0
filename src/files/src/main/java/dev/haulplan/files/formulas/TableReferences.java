package dev.haulplan.files.formulas;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.ExcelTable;
import dev.haulplan.sheets.cells.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the cells that the likes of {@code Routes[[#This Row],[From]:[To]]} stand for. */
final class TableReferences {
  private static final Pattern ITEM = Pattern.compile("\\[((?:[^\\[\\]']++|'.)*+)]");

  private TableReferences() {}

  static int endOfBrackets(String formula, int start) {
    int depth = 0;
    for (int at = start; at < formula.length(); at++) {
      char character = formula.charAt(at);
      if (character == '\'') {
        at++;
      } else if (character == '[') {
        depth++;
      } else if (character == ']' && --depth == 0) {
        return at + 1;
      }
    }
    return formula.length();
  }

  /** With no name, the table is the one that holds the formula's cell. */
  static Optional<Range> resolve(
      List<ExcelTable> tables, String name, String brackets, Range cell) {
    return tables.stream()
        .filter(
            table ->
                name.isEmpty() ? table.range().overlaps(cell) : table.name().equalsIgnoreCase(name))
        .findFirst()
        .flatMap(table -> within(table, brackets, cell.area().top()));
  }

  private static Optional<Range> within(ExcelTable table, String brackets, int ownRow) {
    Area all = table.range().area();
    int firstData = all.top() + table.headerRows();
    int lastData = all.bottom() - table.totalRows();
    List<Integer> rows = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    for (Matcher item = ITEM.matcher(speltOut(brackets)); item.find(); ) {
      switch (item.group(1).strip().toLowerCase(Locale.ROOT)) {
        case "" -> {}
        case "#all" -> rows.addAll(List.of(all.top(), all.bottom()));
        case "#data" -> rows.addAll(List.of(firstData, lastData));
        case "#headers" -> rows.add(table.headerRows() > 0 ? all.top() : -1);
        case "#totals" -> rows.add(table.totalRows() > 0 ? all.bottom() : -1);
        case "#this row" -> rows.add(ownRow >= firstData && ownRow <= lastData ? ownRow : -1);
        default -> columns.add(column(table, item.group(1).replaceAll("'(.)", "$1")));
      }
    }
    if (rows.contains(-1) || columns.contains(-1) || lastData < firstData) {
      return Optional.empty();
    }
    List<Integer> down = rows.isEmpty() ? List.of(firstData, lastData) : rows;
    List<Integer> across = columns.isEmpty() ? List.of(all.left(), all.right()) : columns;
    Area area =
        new Area(
            Collections.min(down),
            Collections.min(across),
            Collections.max(down),
            Collections.max(across));
    return Optional.of(new Range(table.range().sheet(), area));
  }

  /** Excel shows this row as {@code @}, and gives it so to an add-in. Only a file spells it out. */
  private static String speltOut(String brackets) {
    return brackets.startsWith("[@") ? "[#This Row],[" + brackets.substring(2) : brackets;
  }

  private static int column(ExcelTable table, String heading) {
    Area all = table.range().area();
    for (int k = 0; k < Math.min(all.columns(), table.columns().size()); k++) {
      if (table.columns().get(k).equalsIgnoreCase(heading)) {
        return all.left() + k;
      }
    }
    return -1;
  }
}
