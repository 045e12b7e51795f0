package dev.haulplan.sheets.render;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers by a label and a column, such as routes by weeks. Columns that would not print side by
 * side go on in a further band below.
 */
final class CrossTable {
  /** What a number says besides its value. */
  enum Mark {
    NONE,
    AT_LIMIT,
    LACKING,
    CHANGED
  }

  /** Longer labels wrap, and leave the room to the numbers. */
  private static final double LABEL_ROOM = 22;

  /** With more columns than this the totals come first, where they are seen without scrolling. */
  private static final int MOST_BEFORE_TOTALS = 8;

  private record Cell(Object value, Mark mark) {}

  private record Margin(String heading, @Nullable String format, Map<Object, Object> values) {}

  private final Words words;
  private final String corner;
  private final List<String> headings;
  private final Function<Stream<BigDecimal>, NumberStyle> formats;
  private final Map<Object, String> labels = new LinkedHashMap<>();
  private final Map<Object, Map<Integer, Cell>> cells = new HashMap<>();
  private final List<Margin> margins = new ArrayList<>();
  private final List<Area> drawn = new ArrayList<>();
  private boolean totalsAcross;
  private boolean totalsBelow;

  CrossTable(
      Words words,
      String corner,
      List<String> headings,
      Function<Stream<BigDecimal>, NumberStyle> formats) {
    this.words = words;
    this.corner = corner;
    this.headings = headings;
    this.formats = formats;
  }

  /** Adds a total to each row, to each column, or to both. A total of one number is left out. */
  CrossTable totals(boolean across, boolean below) {
    totalsAcross = across && headings.size() > 1;
    totalsBelow = below;
    return this;
  }

  /** Rows stand in the order in which their keys first come. */
  void row(Object key, String label) {
    labels.putIfAbsent(key, label);
    cells.computeIfAbsent(key, unused -> new HashMap<>());
  }

  /**
   * The value is a text or a number. Numbers for one cell add up, and keep a mark that all have.
   */
  void put(Object key, int column, Object value, Mark mark) {
    requireNonNull(cells.get(key))
        .merge(
            column,
            new Cell(value, mark),
            (old, added) ->
                new Cell(
                    ((BigDecimal) old.value).add((BigDecimal) value),
                    old.mark == mark ? mark : Mark.NONE));
  }

  /** Adds a column after the totals, by the rows' keys. Without a format it has the table's. */
  void margin(String headingKey, @Nullable String format, Map<Object, Object> values) {
    margins.add(new Margin(words.say(headingKey), format, values));
  }

  int rowCount() {
    return labels.size();
  }

  /** Whether all its columns were drawn side by side. */
  boolean isOneBand() {
    return drawn.size() == 1;
  }

  boolean has(Mark mark) {
    return allCells().anyMatch(cell -> cell.mark == mark);
  }

  /** Returns a formula that is true once a number has been typed over. */
  String editedFormula() {
    BigDecimal sum = sum(allCells());
    return "ABS(%s-%s)>%s".formatted(sumOf(drawn), sum.doubleValue(), sum.doubleValue() * 1e-9);
  }

  /** Returns the row below it. */
  int draw(Page page, int top) {
    NumberStyle format = formats.apply(numbers(allCells()));
    List<Integer> ends = bandEnds(page, format);
    int height = labels.size() + (hasTotalsBelow() ? 3 : 2);
    for (int band = 0; band < ends.size(); band++) {
      int first = band == 0 ? 0 : ends.get(band - 1);
      int row = top + band * height;
      int left = 1 + (band == 0 && marginsLead() ? marginCount() : 0);
      drawLabels(page, row);
      for (int column = first; column < ends.get(band); column++) {
        drawColumn(
            page, Area.sized(row + 1, left + column - first, labels.size(), 1), column, format);
      }
      drawn.add(Area.sized(row + 1, left, labels.size(), ends.get(band) - first));
    }
    Area last = drawn.get(drawn.size() - 1);
    drawMargins(
        page,
        marginsLead() ? Area.cell(top + 1, 1) : Area.cell(last.top(), last.right() + 1),
        format);
    return top + ends.size() * height - 1;
  }

  /** Returns the column after each band. The bands are about equally wide. */
  private List<Integer> bandEnds(Page page, NumberStyle format) {

    double width =
        Stream.concat(
                headings.stream().map(heading -> Page.widthFor(heading, Theme.NUMBER_HEADING)),
                Stream.concat(
                    allCells().map(cell -> Page.widthFor(cell.value, styleOf(cell.mark, format))),
                    IntStream.range(0, hasTotalsBelow() ? headings.size() : 0)
                        .mapToObj(column -> Page.widthFor(totalOf(column), totalStyle(format)))))
            .reduce(0.0, Math::max);
    double total = Page.widthFor(sum(allCells()), totalStyle(format));
    double beside = Math.max(ColumnWidths.USUAL, total);
    int fit =
        Math.max(
            1,
            marginsLead()
                ? page.columnsThatPrint(
                        LABEL_ROOM, column -> column <= marginCount() ? beside : width)
                    - marginCount()
                : page.columnsThatPrint(LABEL_ROOM + marginCount() * beside, column -> width));
    int bands = (headings.size() + fit - 1) / fit;
    int each = (headings.size() + bands - 1) / bands;
    return IntStream.rangeClosed(1, bands)
        .mapToObj(band -> Math.min(headings.size(), band * each))
        .distinct()
        .toList();
  }

  private void drawLabels(Page page, int top) {
    page.text(top, 0, corner, Theme.HEADING);
    int row = top + 1;
    for (String label : labels.values()) {
      page.text(row++, 0, label, Theme.TEXT);
    }
    if (hasTotalsBelow()) {
      page.text(row, 0, words.say("heading.total"), Theme.MARGIN_LABEL);
    }
  }

  private void drawColumn(Page page, Area area, int column, NumberStyle format) {
    page.text(area.top() - 1, area.left(), headings.get(column), Theme.NUMBER_HEADING);

    int row = area.top();
    for (Object key : labels.keySet()) {
      Cell cell = requireNonNull(cells.get(key)).get(column);
      Style style = styleOf(cell == null ? Mark.NONE : cell.mark, format);
      page.value(row++, area.left(), cell == null ? null : cell.value, style);
    }
    if (hasTotalsBelow()) {
      page.formula(row, area.left(), sumOf(List.of(area)), totalOf(column), totalStyle(format));
    }
  }

  private void drawMargins(Page page, Area first, NumberStyle format) {
    int column = first.left();
    List<Object> keys = List.copyOf(labels.keySet());
    if (totalsAcross) {
      page.text(first.top() - 1, column, words.say("heading.total"), Theme.MARGIN_HEADING);
      for (int k = 0; k < keys.size() + (hasTotalsBelow() ? 1 : 0); k++) {
        int line = k;
        page.formula(
            first.top() + k,
            column,
            sumOf(
                drawn.stream()
                    .map(band -> Area.sized(band.top() + line, band.left(), 1, band.columns()))
                    .toList()),
            sum(
                k < keys.size()
                    ? requireNonNull(cells.get(keys.get(k))).values().stream()
                    : allCells()),
            totalStyle(format));
      }
      column++;
    }
    for (Margin margin : margins) {
      page.text(first.top() - 1, column, margin.heading, Theme.MARGIN_HEADING);
      Style style =
          Theme.MARGIN.formatted(Objects.requireNonNullElse(margin.format, format.code()));
      for (int k = 0; k < keys.size() + (hasTotalsBelow() ? 1 : 0); k++) {
        page.value(
            first.top() + k,
            column,
            k < keys.size() ? margin.values.get(keys.get(k)) : null,
            style);
      }
      column++;
    }
  }

  private boolean marginsLead() {
    return headings.size() > MOST_BEFORE_TOTALS;
  }

  private int marginCount() {
    return margins.size() + (totalsAcross ? 1 : 0);
  }

  private boolean hasTotalsBelow() {
    return totalsBelow && labels.size() > 1;
  }

  private Stream<Cell> allCells() {
    return cells.values().stream().flatMap(line -> line.values().stream());
  }

  private BigDecimal totalOf(int column) {
    return sum(cells.values().stream().map(line -> line.get(column)).filter(Objects::nonNull));
  }

  private static Style styleOf(Mark mark, NumberStyle format) {
    return switch (mark) {
      case NONE -> Theme.NUMBER.formatted(format.code());
      case AT_LIMIT -> Theme.AT_CAPACITY.formatted(format.marked(Theme.CAPACITY_SIGN));
      case CHANGED -> Theme.MARGIN.inBold().formatted(format.code());
      case LACKING -> Theme.NUMBER.formatted(format.code()).inBold().colored(Style.ALERT_COLOR);
    };
  }

  private static Style totalStyle(NumberStyle format) {
    return Theme.MARGIN.formatted(format.code());
  }

  private static Stream<BigDecimal> numbers(Stream<Cell> some) {
    return some.map(Cell::value).filter(BigDecimal.class::isInstance).map(BigDecimal.class::cast);
  }

  private static BigDecimal sum(Stream<Cell> some) {
    return numbers(some).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String sumOf(List<Area> areas) {
    return areas.stream().map(area -> "SUM(" + area + ")").collect(Collectors.joining("+"));
  }
}
