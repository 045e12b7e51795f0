package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Rectangles;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns sets of cells into ranges. */
public final class CellRanges {
  private final Map<String, NavigableMap<Integer, BitSet>> rows = new LinkedHashMap<>();

  /** Returns the least range that holds the cells, if they are on one sheet. */
  static Optional<Range> around(Stream<Cell> cells) {
    Map<String, Area> areas =
        cells.collect(
            Collectors.toMap(
                cell -> cell.sheet().name(),
                cell -> Area.cell(cell.row(), cell.column()),
                Area::with));
    return areas.entrySet().stream()
        .filter(unused -> areas.size() == 1)
        .map(only -> new Range(only.getKey(), only.getValue()))
        .findFirst();
  }

  static boolean isLine(Range range) {
    return range.area().rows() == 1 || range.area().columns() == 1;
  }

  /** Returns ranges for a message: the first few, and how many more there are. */
  public static List<Object> listed(Stream<Cell> cells) {
    return Message.some(covering(cells), 4);
  }

  /** Returns few ranges that hold these cells and no others. */
  public static List<Range> covering(Stream<Cell> cells) {
    CellRanges all = new CellRanges();
    cells.forEach(cell -> all.add(cell.range()));
    return all.ranges();
  }

  void add(Range range) {
    NavigableMap<Integer, BitSet> sheet =
        rows.computeIfAbsent(range.sheet(), unused -> new TreeMap<>());
    for (int row = range.area().top(); row <= range.area().bottom(); row++) {
      sheet
          .computeIfAbsent(row, unused -> new BitSet())
          .set(range.area().left(), range.area().right() + 1);
    }
  }

  boolean contains(Cell cell) {
    BitSet columns =
        rows.getOrDefault(cell.sheet().name(), Collections.emptyNavigableMap()).get(cell.row());
    return columns != null && columns.get(cell.column());
  }

  /** Covers exactly the cells added, in whatever order they came. */
  List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    rows.forEach(
        (sheet, lines) -> {
          Rectangles cover = new Rectangles();
          lines.forEach(
              (row, columns) -> {
                for (int left = columns.nextSetBit(0);
                    left >= 0;
                    left = columns.nextSetBit(columns.nextClearBit(left))) {
                  cover.add(row, left, columns.nextClearBit(left) - 1);
                }
              });
          cover.finish().forEach(area -> ranges.add(new Range(sheet, area)));
        });
    return ranges;
  }
}
