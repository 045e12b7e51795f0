package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.tables.Sign;
import dev.haulplan.sheets.words.Message;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Names a model's cells as Solver's reports do: by the words to their left and above them. */
public final class CellLabels {
  private static final int MOST_ADJOINING = 3;

  private record Strip(Sheet sheet, boolean across, int index) {}

  private final List<Cell> changing;
  private final Map<Strip, NavigableMap<Integer, String>> wordsByStrip = new HashMap<>();
  private final Map<Cell, Integer> edges = new HashMap<>();

  /** The cells are in {@link Cell#BOOK_ORDER}. */
  CellLabels(List<Cell> changingCells) {
    changing = changingCells;
  }

  /** Returns the likes of "Leeds, York", or "" if nothing names the cell. */
  public synchronized String of(Cell cell) {
    Set<String> parts = new LinkedHashSet<>(nearest(cell, true));
    parts.addAll(nearest(cell, false));
    return String.join(", ", parts);
  }

  /** Returns a cell's address, and its name if it has one. */
  public Object named(Cell cell) {
    String name = of(cell);
    return name.isEmpty() ? cell.range() : Message.of("place.named", cell.range(), name);
  }

  /** Returns the name of a cell that stands alone, as an objective does: one label is enough. */
  public synchronized String caption(Cell cell) {
    View view = new View(cell.sheet(), false);
    String above = cell.row() == 0 ? "" : word(view, cell.row() - 1, cell.column());
    Map.Entry<Integer, String> left =
        words(new Strip(cell.sheet(), true, cell.row())).lowerEntry(cell.column());
    return left != null && (above.isEmpty() || left.getKey() == cell.column() - 1)
        ? left.getValue()
        : above;
  }

  /** A list names its rows in several columns, such as "From" and "To". */
  private List<String> nearest(Cell cell, boolean across) {
    Strip strip = new Strip(cell.sheet(), across, across ? cell.row() : cell.column());
    NavigableMap<Integer, String> words = words(strip);
    Integer at = words.lowerKey(across ? cell.column() : cell.row());
    Optional<String> number = numberBeside(cell, across, at == null ? -1 : at);
    if (number.isPresent() || at == null) {
      return number.stream().toList();
    }
    int first = across ? Math.max(0, at + 1 - MOST_ADJOINING) : at;
    int from = at;
    while (from > first && words.containsKey(from - 1)) {
      from--;
    }
    return List.copyOf(words.subMap(from, true, at, true).values());
  }

  /** Places and periods are often numbered 1, 2, 3 along the edge of the changing cells. */
  private Optional<String> numberBeside(Cell cell, boolean across, int wordAt) {
    // A total at the end of a line goes by that line's number.
    Cell inLine =
        changes(cell)
            ? cell
            : new Cell(
                cell.sheet(), cell.row() - (across ? 0 : 1), cell.column() - (across ? 1 : 0));
    if (!changes(inLine)) {
      return Optional.empty();
    }
    View view = new View(cell.sheet(), !across);
    int line = across ? cell.row() : cell.column();
    int edge = edge(inLine, across);
    if (edge <= wordAt || !isTypedWhole(view, line, edge)) {
      return Optional.empty();
    }
    boolean counts =
        IntStream.of(-1, 1)
            .anyMatch(
                step ->
                    isTypedWhole(view, line + step, edge)
                        && view.number(line + step, edge) == view.number(line, edge) + step);
    // A word right before the number is the better name.
    return counts && (wordAt < 0 || wordAt < edge - 1 || !across)
        ? Optional.of(view.label(line, edge))
        : Optional.empty();
  }

  /** Returns the column or row before a run of changing cells. A long column is walked once. */
  private int edge(Cell cell, boolean across) {
    int at = across ? cell.column() : cell.row();
    while (at >= 0) {
      Cell here =
          across
              ? new Cell(cell.sheet(), cell.row(), at)
              : new Cell(cell.sheet(), at, cell.column());
      Integer known = across ? null : edges.get(here);
      if (known != null || !changes(here)) {
        at = known != null ? known : at;
        break;
      }
      at--;
    }
    if (!across) {
      edges.put(cell, at);
    }
    return at;
  }

  private boolean changes(Cell cell) {
    return Collections.binarySearch(changing, cell, Cell.BOOK_ORDER) >= 0;
  }

  private static boolean isTypedWhole(View view, int line, int at) {
    return view.kind(line, at) == Kind.NUMBER
        && view.formula(line, at) == null
        && view.number(line, at) == Math.rint(view.number(line, at));
  }

  private NavigableMap<Integer, String> words(Strip strip) {
    return wordsByStrip.computeIfAbsent(strip, this::find);
  }

  private NavigableMap<Integer, String> find(Strip strip) {
    NavigableMap<Integer, String> found = new TreeMap<>();
    Sheet sheet = strip.sheet;
    View view = new View(sheet, false);
    Area area =
        strip.across
            ? Area.sized(strip.index, 0, 1, Area.MAX_COLUMNS)
            : Area.sized(0, strip.index, Area.MAX_ROWS, 1);
    Sheet.Visitor note =
        (row, column) -> {
          String word = word(view, row, column);
          if (!word.isEmpty() && !changes(new Cell(sheet, row, column))) {
            found.put(strip.across ? column : row, word);
          }
        };
    sheet.forEachCell(area, note);
    // A label that is merged over several lines names each of them.
    for (Area merged : sheet.merged()) {
      if (merged.overlaps(area)) {
        note.visit(
            strip.across ? strip.index : merged.top(), strip.across ? merged.left() : strip.index);
      }
    }
    return found;
  }

  private static String word(View view, int row, int column) {
    Area at = view.anchor(row, column);
    Kind kind = view.kind(at.top(), at.left());
    if (kind != Kind.TEXT && kind != Kind.DATE) {
      return "";
    }
    String label = view.label(row, column);
    boolean isLetter = label.length() == 1 && Character.isLetter(label.charAt(0));
    return label.startsWith("=")
            || Sign.of(label).isPresent()
            || (!isLetter && Marker.of(label).isPresent())
        ? ""
        : Text.excerpt(label.replaceFirst(" ?[:=]$", ""));
  }
}
