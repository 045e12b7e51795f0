package dev.haulplan.sheets.cells;

import dev.haulplan.sheets.words.Refusal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one worksheet. Only cells in use take memory, about 11 bytes for a number. Any
 * address may be asked for: outside the sheet it is empty.
 */
public final class Sheet {
  public static final String GENERAL = "General";

  /** The digits of a stored number that count. */
  public static final MathContext DIGITS = new MathContext(15);

  /** Receives the address of a cell. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int row, int column);
  }

  /** Excel holds 32,767 characters in a cell, and other programs more. */
  private static final int LONGEST_TEXT = 1_000_000;

  private static final SheetRow NO_CELLS = new SheetRow(0);
  private static final Area WHOLE = Area.sized(0, 0, Area.MAX_ROWS, Area.MAX_COLUMNS);

  private final String name;
  private final SheetRow[] rows;
  private final int[] usedRows;
  private final int columnCount;
  private final List<Area> merged;
  private final Map<Integer, NavigableMap<Integer, Area>> mergedByColumn = new HashMap<>();
  private final BitSet hiddenRows;
  private final BitSet hiddenColumns;
  private final boolean hidden;

  private Sheet(Builder builder) {
    name = builder.name;
    rows = builder.rows.toArray(SheetRow[]::new);
    usedRows = IntStream.range(0, rows.length).filter(row -> rows[row].size() > 0).toArray();
    columnCount = builder.columnCount;
    merged = List.copyOf(builder.merged);
    for (Area area : merged) {
      for (int column = area.left(); column <= Math.min(area.right(), columnCount); column++) {
        mergedByColumn.computeIfAbsent(column, unused -> new TreeMap<>()).put(area.top(), area);
      }
    }
    hiddenRows = builder.hiddenRows;
    hiddenColumns = builder.hiddenColumns;
    hidden = builder.hidden;
  }

  public static Builder builder(String name) {
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  /** Returns the number of rows down to the last one in use. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns the number of columns up to the last one in use. */
  public int columnCount() {
    return columnCount;
  }

  public List<Area> merged() {
    return merged;
  }

  /** Returns the merged area that covers a cell, up to one column past those in use. */
  public @Nullable Area mergedAt(int row, int column) {
    NavigableMap<Integer, Area> byTop = merged.isEmpty() ? null : mergedByColumn.get(column);
    Map.Entry<Integer, Area> above = byTop == null ? null : byTop.floorEntry(row);
    return above != null && above.getValue().bottom() >= row ? above.getValue() : null;
  }

  public boolean hidden() {
    return hidden;
  }

  public boolean rowHidden(int row) {
    return hiddenRows.get(row);
  }

  public boolean columnHidden(int column) {
    return hiddenColumns.get(column);
  }

  public Kind kind(int row, int column) {
    int slot = row(row).slot(column);
    return slot < 0 ? Kind.EMPTY : rows[row].kind(slot);
  }

  /** Returns a number, a date's serial, 1 for TRUE, and 0 for anything else. */
  public double number(int row, int column) {
    int slot = row(row).slot(column);
    return slot < 0 ? 0 : rows[row].number(slot);
  }

  /** Returns a text, an error's name, TRUE or FALSE, and "" for anything else. */
  public String text(int row, int column) {
    int slot = row(row).slot(column);
    return slot < 0 ? "" : Objects.requireNonNullElse(rows[row].text(slot), "");
  }

  public @Nullable CellFormula formula(int row, int column) {
    int slot = row(row).slot(column);
    return slot < 0 ? null : rows[row].formula(slot);
  }

  /** Returns the number format, as an Excel format code. */
  public String format(int row, int column) {
    int slot = row(row).slot(column);
    return slot < 0 ? GENERAL : Objects.requireNonNullElse(rows[row].format(slot), GENERAL);
  }

  /** Visits the cells in use, row by row. */
  public void forEachCell(Visitor visitor) {
    forEachCell(WHOLE, visitor);
  }

  /** Visits the cells in use within an area, row by row, in time that ignores its empty cells. */
  public void forEachCell(Area area, Visitor visitor) {
    forEachIn(area, unused -> true, visitor);
  }

  private void forEachIn(Area area, Predicate<SheetRow> worthALook, Visitor visitor) {
    for (int k = atOrAfter(Arrays.binarySearch(usedRows, area.top()));
        k < usedRows.length && usedRows[k] <= area.bottom();
        k++) {
      SheetRow cells = rows[usedRows[k]];
      if (!worthALook.test(cells)) {
        continue;
      }
      for (int slot = atOrAfter(cells.slot(area.left()));
          slot < cells.size() && cells.column(slot) <= area.right();
          slot++) {
        visitor.visit(usedRows[k], cells.column(slot));
      }
    }
  }

  /** Visits the cells that have a formula, and spends no time on a row without one. */
  public void forEachFormula(Visitor visitor) {
    forEachIn(
        WHOLE,
        SheetRow::hasFormulas,
        (row, column) -> {
          if (formula(row, column) != null) {
            visitor.visit(row, column);
          }
        });
  }

  private static int atOrAfter(int searchResult) {
    return searchResult < 0 ? -searchResult - 1 : searchResult;
  }

  private SheetRow row(int row) {
    return row >= 0 && row < rows.length ? rows[row] : NO_CELLS;
  }

  /** Collects cells in any order, fastest row by row. Not to be used after {@link #build}. */
  public static final class Builder {
    private final String name;
    private final List<SheetRow> rows = new ArrayList<>();
    private final List<Area> merged = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private int columnCount;
    private boolean hidden;

    private Builder(String name) {
      this.name = name;
    }

    public Builder number(int row, int column, double value) {
      return Double.isFinite(value)
          ? set(row, column, Kind.NUMBER, value, null)
          : error(row, column, "#NUM!");
    }

    public Builder date(int row, int column, double serial) {
      return set(row, column, Kind.DATE, serial, null);
    }

    public Builder text(int row, int column, String value) {
      if (value.length() > LONGEST_TEXT) {
        throw new Refusal("fault.longText", Range.cell(name, row, column), LONGEST_TEXT);
      }
      return set(row, column, Kind.TEXT, 0, value);
    }

    public Builder bool(int row, int column, boolean value) {
      return set(row, column, Kind.BOOLEAN, value ? 1 : 0, value ? "TRUE" : "FALSE");
    }

    public Builder error(int row, int column, String name) {
      return set(row, column, Kind.ERROR, 0, name);
    }

    /** Gives a cell a formula. It is {@link Kind#UNCALCULATED} unless it gets a value too. */
    public Builder formula(int row, int column, CellFormula formula) {
      rowFor(row, column).setFormula(column, formula);
      return this;
    }

    /** Gives a number format to a cell that already has a value or a formula. */
    public Builder format(int row, int column, String code) {
      int slot = row < rows.size() ? rows.get(row).slot(column) : -1;
      if (slot >= 0 && !code.equals(GENERAL)) {
        rows.get(row).setFormat(slot, code);
      }
      return this;
    }

    public Builder merge(Area area) {
      merged.add(area);
      return this;
    }

    public Builder hideRow(int row) {
      hiddenRows.set(row);
      return this;
    }

    public Builder hideColumn(int column) {
      hiddenColumns.set(column);
      return this;
    }

    public Builder hide() {
      hidden = true;
      return this;
    }

    public Sheet build() {
      return new Sheet(this);
    }

    private Builder set(int row, int column, Kind kind, double number, @Nullable String text) {
      rowFor(row, column).setValue(column, kind, number, text);
      return this;
    }

    private SheetRow rowFor(int row, int column) {
      Objects.checkIndex(row, Area.MAX_ROWS);
      Objects.checkIndex(column, Area.MAX_COLUMNS);
      columnCount = Math.max(columnCount, column + 1);
      while (rows.size() <= row) {
        rows.add(NO_CELLS);
      }
      if (rows.get(row).size() == 0) {
        // Rows of a table are equally long, so the row above is the best guess.
        rows.set(row, new SheetRow(row == 0 ? 0 : rows.get(row - 1).size()));
      }
      return rows.get(row);
    }
  }
}
