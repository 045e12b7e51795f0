package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exact decimal, or nothing, for each route: a row per source and a column per destination.
 * Immutable. A cell of up to 16 digits takes eight bytes, and an empty row takes none.
 */
public final class RouteTable {
  private final long[][] cells;
  private final int columns;
  private final Map<Long, BigDecimal> wide;

  private RouteTable(long[][] cells, int columns, Map<Long, BigDecimal> wide) {
    this.cells = cells;
    this.columns = columns;
    this.wide = wide;
  }

  /** Starts a table whose cells are all empty. */
  public static Builder builder(int sources, int destinations) {
    return new Builder(sources, destinations);
  }

  /** Returns a full table of whole numbers, from rows of equal length. */
  public static RouteTable of(long[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    Builder table = builder(rows.length, columns);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new IllegalArgumentException(
            "Row %d has %d cells and row 0 has %d. Give every row one cell per destination."
                .formatted(i, rows[i].length, columns));
      }
      for (int j = 0; j < columns; j++) {
        table.set(i, j, rows[i][j]);
      }
    }
    return table.build();
  }

  /** Returns the number of sources. */
  public int rows() {
    return cells.length;
  }

  /** Returns the number of destinations. */
  public int columns() {
    return columns;
  }

  /** Returns the cell's number without trailing decimal zeros, or null if it is empty. */
  public @Nullable BigDecimal get(int source, int destination) {
    long cell = cells[source][destination];
    if (cell == PackedDecimal.NONE) {
      return null;
    }
    return cell == PackedDecimal.TOO_WIDE
        ? wide.get((long) source * columns + destination)
        : PackedDecimal.toBigDecimal(cell);
  }

  /** Returns a row of {@link PackedDecimal}s, which the caller must not change. */
  long[] packedRow(int source) {
    return cells[source];
  }

  /** Returns a cell that holds a number as a double, good to a few units in the last place. */
  double approximate(int source, int destination) {
    long cell = cells[source][destination];
    return cell == PackedDecimal.TOO_WIDE
        ? Objects.requireNonNull(get(source, destination)).doubleValue()
        : PackedDecimal.toDouble(cell);
  }

  /** Collects the cells of one table. Not safe for use by several threads. */
  public static final class Builder {
    private final long[][] cells;
    private final long[] emptyRow;
    private final Map<Long, BigDecimal> wide = new HashMap<>();

    /** Rows that this builder may write in. The others are shared, and are copied first. */
    private final boolean[] owned;

    private Builder(int sources, int destinations) {
      if (sources < 0 || destinations < 0) {
        throw new IllegalArgumentException(
            "A table cannot have %d rows and %d columns. Give sizes of 0 or more."
                .formatted(sources, destinations));
      }
      emptyRow = new long[destinations];
      cells = new long[sources][];
      owned = new boolean[sources];
      Arrays.fill(cells, emptyRow);
    }

    /** Sets a cell to a whole number. */
    public Builder set(int source, int destination, long value) {
      long packed = PackedDecimal.of(value);
      return packed == PackedDecimal.TOO_WIDE
          ? set(source, destination, BigDecimal.valueOf(value))
          : put(source, destination, packed);
    }

    /**
     * Sets a cell to a finite double's value to 15 significant digits, as a worksheet counts it.
     */
    public Builder set(int source, int destination, double value) {
      long packed = PackedDecimal.of(value);
      if (packed != PackedDecimal.TOO_WIDE) {
        return put(source, destination, packed);
      }
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "Row %d, column %d is %s. Give a finite number, or leave the cell empty."
                .formatted(source, destination, value));
      }
      return set(source, destination, PackedDecimal.cellValue(value));
    }

    /** Sets a cell to an exact decimal. */
    public Builder set(int source, int destination, BigDecimal value) {
      long packed = PackedDecimal.of(Objects.requireNonNull(value));
      put(source, destination, packed);
      if (packed == PackedDecimal.TOO_WIDE) {
        wide.put((long) source * emptyRow.length + destination, value.stripTrailingZeros());
      }
      return this;
    }

    /** Returns the table as it stands. Later changes to this builder do not reach it. */
    public RouteTable build() {
      Arrays.fill(owned, false);
      return new RouteTable(cells.clone(), emptyRow.length, new HashMap<>(wide));
    }

    private Builder put(int source, int destination, long packed) {
      if (!owned[source]) {
        cells[source] = cells[source].clone();
        owned[source] = true;
      }
      cells[source][destination] = packed;
      return this;
    }
  }
}
