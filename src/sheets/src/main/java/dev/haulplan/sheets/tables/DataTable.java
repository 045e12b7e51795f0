package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.solver.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Columns that have an entry for each of its lines. A list has a line for each row, or for each
 * column if it lies on its side. A matrix is two lists, one along each edge, and a single column
 * with an entry for each pair of their lines. A lone figure is a list of one line.
 */
public final class DataTable {
  private final View view;
  private final int[] lines;
  private List<String> titles;
  private final boolean isExcelTable;
  private final List<DataTable> edges;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, int[]> shifted = new HashMap<>();
  private final BitSet totals = new BitSet();
  private boolean isEdge;
  private @Nullable Range standsFor;

  private DataTable(
      View view, int[] lines, List<String> titles, boolean isExcelTable, List<DataTable> edges) {
    this.view = view;
    this.lines = lines;
    this.titles = titles;
    this.isExcelTable = isExcelTable;
    this.edges = edges;
  }

  /** Starts a list of these rows of a view. */
  public static DataTable list(
      View view, List<Integer> rows, List<String> titles, boolean isExcelTable) {
    return new DataTable(
        view, rows.stream().mapToInt(row -> row).toArray(), titles, isExcelTable, List.of());
  }

  /** {@code down} has the rows of the sheet for lines, and {@code across} its columns. */
  public static DataTable matrix(DataTable down, DataTable across, String heading) {
    DataTable matrix =
        new DataTable(down.view, new int[0], down.titles, down.isExcelTable, List.of(down, across));
    down.isEdge = true;
    across.isEdge = true;
    matrix.add(-1, heading, "", null);
    return matrix;
  }

  /** Returns a table of one cell. */
  static DataTable figure(View view, int row, int column, String caption) {
    DataTable figure = list(view, List.of(row), List.of(), false);
    figure.add(column, caption, "", null);
    return figure;
  }

  /** Adds the cells of one column of the view. */
  public Column add(int at, String heading, String group, @Nullable Rule sign) {
    columns.add(new Column(this, at, heading, group, sign, null));
    return columns.get(columns.size() - 1);
  }

  /**
   * Adds a column whose names are known already, before any values. {@code at} is where they stand.
   */
  public Column addNames(int at, String heading, List<String> names) {
    int index = (int) columns.stream().takeWhile(Column::isWords).count();
    columns.add(index, new Column(this, at, heading, "", null, names));
    return columns.get(index);
  }

  /** Takes a column out of a list. It keeps its cells, for whoever holds it. */
  public void remove(Column column) {
    columns.remove(column);
  }

  /** Puts the same cells under another heading in the place of a column of a list. */
  public Column rename(Column column, String heading, String group) {
    Column renamed =
        new Column(this, column.position(), heading, group, column.sign().orElse(null), null);
    columns.set(columns.indexOf(column), renamed);
    return renamed;
  }

  /**
   * Takes a matrix apart: one of its edges becomes a list with a column for each line of the other.
   *
   * @param names the column of the other edge that heads them
   */
  public List<Column> unfold(Column names) {
    DataTable across = names.table();
    DataTable list = edges.get(edges.get(0) == across ? 1 : 0);
    list.isEdge = false;
    across.isEdge = false;
    return IntStream.range(0, across.size())
        .mapToObj(
            k -> list.add(across.line(k), names.labels().get(k), columns.get(0).heading(), null))
        .toList();
  }

  /** Takes on the titles that stand further up, above a table like it. */
  public void shareTitles(DataTable first) {
    titles = Stream.concat(titles.stream(), first.titles.stream().skip(titles.size())).toList();
  }

  /** Takes a name out of its titles, so that they speak of its numbers alone. */
  public void dropFromTitles(String name) {
    titles =
        titles.stream()
            .map(title -> title.replace(name, "").strip())
            .filter(title -> !title.isEmpty())
            .toList();
  }

  public View view() {
    return view;
  }

  public String sheet() {
    return view.sheet().name();
  }

  /** Returns the lines of text above it, the nearest first. */
  public List<String> titles() {
    return titles;
  }

  public boolean isExcelTable() {
    return isExcelTable;
  }

  public boolean isMatrix() {
    return !edges.isEmpty();
  }

  /** Whether it is a list along the edge of a matrix. */
  public boolean isEdge() {
    return isEdge;
  }

  /** Returns the lists along the rows and along the columns of a matrix, and none for a list. */
  public List<DataTable> edges() {
    return edges;
  }

  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  public int size() {
    return isMatrix() ? edges.get(0).size() * edges.get(1).size() : lines.length;
  }

  /** Returns the row of its view that a line of a list lies in. */
  public int line(int entry) {
    return lines[entry];
  }

  /** Returns which line of a column, of this table or of one of its edges, goes with an entry. */
  public IntUnaryOperator linesOf(Column key) {
    if (!isMatrix()) {
      return entry -> entry;
    }
    int width = edges.get(1).size();
    return key.table().view.transposed() ? entry -> entry % width : entry -> entry / width;
  }

  /** Says that the cells of a margin lie beside the lines, in the same boxes. */
  void shift(int at, int[] own) {
    shifted.put(at, own);
  }

  /** Says that its entries are the ranks of the names in these cells. */
  void standFor(Range names) {
    standsFor = names;
  }

  /** Whether its numbers were not typed, but are the order in which names are listed. */
  public boolean isRanking() {
    return standsFor != null;
  }

  void markTotal(int at) {
    totals.set(at);
  }

  boolean isTotal(int at) {
    return at >= 0 && totals.get(at);
  }

  int sheetRow(int entry, int at) {
    if (isMatrix()) {
      return edges.get(0).lines[entry / edges.get(1).lines.length];
    }
    return view.transposed() ? at : lines[entry];
  }

  int sheetColumn(int entry, int at) {
    if (isMatrix()) {
      int[] across = edges.get(1).lines;
      return across[entry % across.length];
    }
    return view.transposed() ? shifted.getOrDefault(at, lines)[entry] : at;
  }

  Range rangeOf(int at) {
    if (standsFor != null) {
      return standsFor;
    }
    if (isMatrix()) {
      Area rows = edges.get(0).span(-1);
      Area across = edges.get(1).span(-1);
      return new Range(sheet(), new Area(rows.top(), across.top(), rows.bottom(), across.bottom()));
    }
    return view.range(span(at));
  }

  private Area span(int at) {
    int[] own = shifted.getOrDefault(at, lines);
    int column = Math.max(0, at);
    return new Area(
        Arrays.stream(own).min().orElse(0), column, Arrays.stream(own).max().orElse(0), column);
  }
}
