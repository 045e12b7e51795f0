package dev.haulplan.sheets.cells;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cells in use in one row, by rising column, in parallel arrays that are made on demand. */
@SuppressWarnings("EnumOrdinal") // A byte a cell, only ever held in memory.
final class SheetRow {
  private static final Kind[] KINDS = Kind.values();

  private int size;
  private short[] columns;
  private byte[] kinds;
  private double[] numbers;
  private @Nullable String @Nullable [] texts;
  private @Nullable CellFormula @Nullable [] formulas;
  private @Nullable String @Nullable [] formats;

  SheetRow(int expectedCells) {
    columns = new short[expectedCells];
    kinds = new byte[expectedCells];
    numbers = new double[expectedCells];
  }

  int size() {
    return size;
  }

  /** Returns the slot of a column or, as a binary search does, {@code -insertionPoint - 1}. */
  int slot(int column) {
    if (size == 0 || column > columns[size - 1]) {
      return -size - 1;
    }
    int ifNoGaps = column - columns[0];
    if (ifNoGaps < 0) {
      return -1;
    }
    if (ifNoGaps < size && columns[ifNoGaps] == column) {
      return ifNoGaps;
    }
    return Arrays.binarySearch(columns, 0, size, (short) column);
  }

  boolean hasFormulas() {
    return formulas != null;
  }

  int column(int slot) {
    return columns[slot];
  }

  Kind kind(int slot) {
    return KINDS[kinds[slot]];
  }

  double number(int slot) {
    return numbers[slot];
  }

  @Nullable String text(int slot) {
    return texts == null ? null : texts[slot];
  }

  @Nullable CellFormula formula(int slot) {
    return formulas == null ? null : formulas[slot];
  }

  @Nullable String format(int slot) {
    return formats == null ? null : formats[slot];
  }

  void setValue(int column, Kind kind, double number, @Nullable String text) {
    int slot = open(column);
    kinds[slot] = (byte) kind.ordinal();
    numbers[slot] = number;
    if (texts == null && text != null) {
      texts = new String[columns.length];
    }
    if (texts != null) {
      texts[slot] = text;
    }
  }

  void setFormula(int column, CellFormula formula) {
    int slot = open(column);
    if (formulas == null) {
      formulas = new CellFormula[columns.length];
    }
    formulas[slot] = formula;
  }

  void setFormat(int slot, String format) {
    if (formats == null) {
      formats = new String[columns.length];
    }
    formats[slot] = format;
  }

  /** Returns the slot of a column, which starts as {@link Kind#UNCALCULATED} if it is new. */
  private int open(int column) {
    int found = slot(column);
    if (found >= 0) {
      return found;
    }
    if (size == columns.length) {
      grow();
    }
    int slot = -found - 1;
    if (slot < size) {
      makeRoomAt(slot);
    }
    size++;
    columns[slot] = (short) column;
    kinds[slot] = (byte) Kind.UNCALCULATED.ordinal();
    numbers[slot] = 0;
    return slot;
  }

  private void makeRoomAt(int slot) {
    System.arraycopy(columns, slot, columns, slot + 1, size - slot);
    System.arraycopy(kinds, slot, kinds, slot + 1, size - slot);
    System.arraycopy(numbers, slot, numbers, slot + 1, size - slot);
    for (Object[] values : new Object[][] {texts, formulas, formats}) {
      if (values != null) {
        System.arraycopy(values, slot, values, slot + 1, size - slot);
        values[slot] = null;
      }
    }
  }

  private void grow() {
    int length = size + Math.max(4, size / 2);
    columns = Arrays.copyOf(columns, length);
    kinds = Arrays.copyOf(kinds, length);
    numbers = Arrays.copyOf(numbers, length);
    texts = texts == null ? null : Arrays.copyOf(texts, length);
    formulas = formulas == null ? null : Arrays.copyOf(formulas, length);
    formats = formats == null ? null : Arrays.copyOf(formats, length);
  }
}
