package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.cells.StyledCell;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of our sheets while it is being laid out. It sizes columns and rows to what they hold. */
public final class Page {
  private static final int LONGEST_TEXT = 32_767;

  private static final double WIDEST = 45;
  private static final double WIDEST_HEADING = 16;
  private static final double PADDING = 2.5;
  private static final double LEAST_PADDING = 1.5;
  private static final double NARROWEST_TEXT = 12;
  private static final double PROSE_WIDTH = 84;
  private static final double WIDEST_PROSE = 105;
  private static final double TALLEST = 409;
  private static final double TALLEST_FROZEN = 280;
  private static final double LINE = 15;
  private static final double POINTS_IN_A_PIXEL = 0.75;

  private final String name;
  private final List<StyledCell> cells = new ArrayList<>();
  private final List<StyledCell> paragraphs = new ArrayList<>();
  private final ColumnWidths columns = new ColumnWidths();
  private final List<SheetContent.Alert> alerts = new ArrayList<>();
  private int firstHiddenRow = Area.MAX_ROWS;
  private int frozenRows;
  private int frozenColumns;
  private @Nullable Area filter;
  private SheetContent.@Nullable Image image;

  public Page(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public void text(int row, int column, String text, Style style) {
    add(new StyledCell(row, column, null, Text.cut(text, LONGEST_TEXT), null, style));
  }

  /** Writes sentences into one cell, which is wide and wraps. */
  void prose(int row, int column, String text, Style style) {
    columns.ask(column, 2 * NARROWEST_TEXT, WIDEST);
    text(row, column, text, style.wrapped());
  }

  /** A null leaves the cell empty, in that style. */
  public void number(int row, int column, @Nullable BigDecimal number, Style style) {
    add(new StyledCell(row, column, number, null, null, style));
  }

  /** Writes a number, a text, or with a null nothing. */
  void value(int row, int column, @Nullable Object value, Style style) {
    if (value == null || value instanceof BigDecimal) {
      number(row, column, (BigDecimal) value, style);
    } else {
      text(row, column, value.toString(), style);
    }
  }

  public void formula(int row, int column, String formula, BigDecimal value, Style style) {
    add(new StyledCell(row, column, value, null, formula, style));
  }

  /** Writes prose across the page, on as many lines as it takes. */
  public void paragraph(int row, String text, Style style) {
    paragraph(row, text, null, style);
  }

  /** As {@link #paragraph(int, String, Style)}, where the text is the result of a formula. */
  void paragraph(int row, String text, @Nullable String formula, Style style) {
    paragraphs.add(
        new StyledCell(row, 0, null, Text.cut(text, LONGEST_TEXT), formula, style.wrapped()));
  }

  /** Puts a picture at a row, and returns the first row below it. */
  int picture(int row, Picture picture, byte[] png) {
    image =
        new SheetContent.Image(
            row,
            picture.width(),
            picture.height(),
            Base64.getEncoder().encodeToString(png),
            picture.description());
    return row + imageRows(image);
  }

  private static int imageRows(SheetContent.Image image) {
    return (int) Math.ceil(image.height() * POINTS_IN_A_PIXEL / LINE);
  }

  void alert(Area area, String formula) {
    alerts.add(new SheetContent.Alert(area, formula));
  }

  /** Hides this row and those below it. What they hold does not widen a column. */
  void hideFrom(int row) {
    firstHiddenRow = row;
  }

  /** Rows that would fill most of a small screen are left to scroll. */
  public void freeze(int rows, int columns) {
    frozenRows = rows;
    frozenColumns = columns;
  }

  public void filter(Area area) {
    filter = area;
  }

  /** Makes a column at least this many characters wide. */
  public void widen(int column, double width) {
    columns.ask(column, width, width);
  }

  /** As {@link #widen}, if the page has the room. */
  void prefer(int column, double width) {
    columns.ask(column, 0, width);
  }

  int columnCount() {
    return columns.count();
  }

  /** Counts the columns from the second on that print in the room that others leave. */
  int columnsThatPrint(double others, IntFunction<Double> need) {
    return columns.countThatPrint(others, need);
  }

  /** Returns the least width for a number or a text in any column but the first. */
  static double widthFor(Object value, Style style) {
    return leastWidth(
        value instanceof BigDecimal number
            ? new StyledCell(0, 1, number, null, null, style)
            : new StyledCell(0, 1, null, value.toString(), null, style));
  }

  public SheetContent finish() {
    List<Double> widths = columns.settle();
    cells.replaceAll(cell -> wrappedIfLong(cell, widths));
    int proseColumns = paragraphs.isEmpty() ? 0 : widenForProse(widths);
    double proseWidth = widths.subList(0, proseColumns).stream().mapToDouble(width -> width).sum();
    double wide = widths.stream().mapToDouble(width -> width).sum();
    paragraphs.replaceAll(paragraph -> legible(paragraph, wide));
    Map<Integer, Double> heights = new TreeMap<>();
    for (StyledCell cell : cells) {
      if (cell.row() < firstHiddenRow
          && (cell.style().wrap() || cell.style().size() > Style.PLAIN.size())) {
        heights.merge(cell.row(), height(cell, widths.get(cell.column())), Math::max);
      }
    }
    for (int k = 0; image != null && k < imageRows(image); k++) {
      heights.put(image.row() + k, LINE);
    }
    List<Area> merged = new ArrayList<>();
    for (StyledCell paragraph : paragraphs) {
      heights.put(paragraph.row(), height(paragraph, proseWidth));
      if (proseColumns > 1) {
        merged.add(Area.sized(paragraph.row(), 0, 1, proseColumns));
      }
    }
    List<StyledCell> all = new ArrayList<>(cells);
    all.addAll(paragraphs);
    all.sort(Comparator.comparingInt(StyledCell::row).thenComparingInt(StyledCell::column));
    double frozenHeight =
        IntStream.range(0, frozenRows).mapToDouble(row -> heights.getOrDefault(row, LINE)).sum();
    return new SheetContent(
        name,
        all,
        List.copyOf(widths),
        heights,
        firstHiddenRow == Area.MAX_ROWS ? null : firstHiddenRow,
        merged,
        frozenHeight > TALLEST_FROZEN ? 0 : frozenRows,
        frozenColumns,
        filter,
        List.copyOf(alerts),
        wide > ColumnWidths.PRINTABLE_UPRIGHT,
        image);
  }

  private void add(StyledCell cell) {
    if (cell.row() >= Area.MAX_ROWS) {
      throw new Refusal("render.tooLong", name, Area.MAX_ROWS);
    }
    cells.add(cell);
    if (cell.row() >= firstHiddenRow) {
      return;
    }
    columns.ask(cell.column(), leastWidth(cell), width(cell));
  }

  /** A wide page prints smaller, which small type cannot afford. */
  private static StyledCell legible(StyledCell cell, double pageWidth) {
    int plain = Style.PLAIN.size();
    double printable =
        pageWidth > ColumnWidths.PRINTABLE_UPRIGHT
            ? ColumnWidths.PRINTABLE
            : ColumnWidths.PRINTABLE_UPRIGHT;
    return cell.style().size() < plain && pageWidth * plain > printable * cell.style().size()
        ? new StyledCell(
            cell.row(), cell.column(), null, cell.text(), cell.formula(), cell.style().sized(plain))
        : cell;
  }

  private StyledCell wrappedIfLong(StyledCell cell, List<Double> widths) {
    return cell.text() == null
            || cell.row() >= firstHiddenRow
            || length(cell) <= widths.get(cell.column()) - 1
        ? cell
        : new StyledCell(
            cell.row(), cell.column(), null, cell.text(), cell.formula(), cell.style().wrapped());
  }

  /** A heading may break between its words, and other text anywhere. */
  private static double leastWidth(StyledCell cell) {
    String text = cell.text();
    if (text == null) {
      return Math.min(width(cell), length(cell) + LEAST_PADDING);
    }
    double length = length(cell);
    if (cell.style().wrap() && cell.column() > 0) {
      length *=
          (double) Stream.of(text.split(" ", -1)).mapToInt(String::length).max().orElse(0)
              / Math.max(1, text.length());
    }
    return Math.min(NARROWEST_TEXT, Math.ceil(length) + LEAST_PADDING);
  }

  private static double width(StyledCell cell) {
    double widest =
        cell.number() != null
            ? 250
            : cell.style().wrap() && cell.column() > 0 ? WIDEST_HEADING : WIDEST;
    return Math.ceil(Math.min(widest, length(cell) + PADDING));
  }

  /** Returns how many columns prose spans, after adding one if the page is too narrow for it. */
  private static int widenForProse(List<Double> widths) {
    double sum = 0;
    for (int column = 0; column < widths.size(); column++) {
      sum += widths.get(column);
      if (sum >= WIDEST_PROSE) {
        return column + 1;
      }
    }
    if (widths.isEmpty()) {
      // A spreadsheet does not shrink a single column to fit the paper, but cuts it off.
      widths.add(ColumnWidths.USUAL);
      sum = ColumnWidths.USUAL;
    }
    if (sum < PROSE_WIDTH - ColumnWidths.USUAL) {
      widths.add(PROSE_WIDTH - sum);
    }
    return widths.size();
  }

  private static double height(StyledCell cell, double width) {
    // Words do not fill a line to its end.
    double length = length(cell);
    double lines =
        !cell.style().wrap() || length <= width - 1 ? 1 : Math.ceil(length / (width * 0.92));
    return Math.min(TALLEST, Math.ceil(lines * cell.style().size() * 1.34 + 4));
  }

  /** In widths of a digit of the plain font. Chinese and the like take two. */
  private static double length(StyledCell cell) {
    BigDecimal number = cell.number();
    double characters =
        number != null
            ? NumberStyle.width(number, cell.style().format())
            : Objects.requireNonNullElse(cell.text(), "")
                .codePoints()
                .mapToDouble(Page::widthOf)
                .sum();
    return characters * cell.style().size() / Style.PLAIN.size() * (cell.style().bold() ? 1.06 : 1);
  }

  private static double widthOf(int character) {
    if (character >= 0x2E80) {
      return 2;
    }
    return Character.isUpperCase(character)
        ? 1.25
        : character == ' ' ? 0.5 : character > 0x7F ? 1.1 : 0.98;
  }
}
