package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The unknowns of a model, numbered by sheet, row and column. */
final class ChangingCells {
  private final List<Cell> cells;

  /** Those that a sheet does not list among its cells in use, by row and then by column. */
  private final Map<String, NavigableMap<Integer, BitSet>> empty = new HashMap<>();

  ChangingCells(Book book, List<Range> ranges) {
    List<Cell> all = new ArrayList<>();
    for (Range range : ranges) {
      Sheet sheet = book.sheetOf(range);
      for (int row = range.area().top(); row <= range.area().bottom(); row++) {
        for (int column = range.area().left(); column <= range.area().right(); column++) {
          all.add(new Cell(sheet, row, column));
          if (sheet.kind(row, column) == Kind.EMPTY) {
            empty
                .computeIfAbsent(sheet.name(), unused -> new TreeMap<>())
                .computeIfAbsent(row, unused -> new BitSet())
                .set(column);
          }
        }
      }
    }
    cells = all.stream().sorted(Cell.BOOK_ORDER).distinct().toList();
  }

  List<Cell> cells() {
    return cells;
  }

  void forEachEmpty(Sheet sheet, Area area, Consumer<Cell> visitor) {
    empty
        .getOrDefault(sheet.name(), Collections.emptyNavigableMap())
        .subMap(area.top(), true, area.bottom(), true)
        .forEach(
            (row, columns) -> {
              for (int column = columns.nextSetBit(area.left());
                  column >= 0 && column <= area.right();
                  column = columns.nextSetBit(column + 1)) {
                visitor.accept(new Cell(sheet, row, column));
              }
            });
  }
}
