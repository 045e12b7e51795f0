package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Style;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds the formula that notices a changed input. Small ranges are copied into hidden rows and
 * compared cell by cell; large ones are compared by their sums.
 */
final class InputWatch {
  private static final int MOST_COPIED = 40_000;
  private static final int MOST_STRIPS = 200;
  private static final double SUM_TOLERANCE = 1e-12;

  private InputWatch() {}

  /** Draws from row {@code top} on, and returns a formula that is true once an input differs. */
  static String draw(Book book, List<Range> inputs, Page page, int top) {
    List<String> tests = new ArrayList<>();
    int row = top;
    for (Range input : inputs) {
      Sheet sheet = book.sheetOf(input);
      if (input.area().size() <= MOST_COPIED && input.area().columns() < Area.MAX_COLUMNS) {
        for (Area strip : strips(input.area(), page.columnCount() - 1)) {
          Area copy = Area.sized(row, 1, strip.rows(), strip.columns());
          copy(sheet, strip, page, copy);
          tests.add(
              "SUMPRODUCT(--(%s&\"\"<>%s&\"\"))"
                  .formatted(new Range(input.sheet(), strip).absolute(), copy));
          row = copy.bottom() + 1;
        }
      } else {
        tests.add(sumsDiffer(sheet, input));
      }
    }
    for (Range block : blocks(inputs)) {
      tests.add(
          "--(ROWS(%1$s)*COLUMNS(%1$s)<>%2$s)".formatted(block.absolute(), block.area().size()));
    }
    if (tests.isEmpty()) {
      return "FALSE";
    }
    // A cell each keeps every formula short, however many ranges there are.
    for (int k = 0; k < tests.size(); k++) {
      page.formula(row + k, 1, tests.get(k), BigDecimal.ZERO, Style.PLAIN);
    }
    return "IFERROR(SUM(" + Area.sized(row, 1, tests.size(), 1) + ")>0,TRUE)";
  }

  /** A hidden row that is wider than what shows would still shrink the printed page. */
  private static List<Area> strips(Area area, int room) {
    int width = Math.max(room, (area.columns() + MOST_STRIPS - 1) / MOST_STRIPS);
    return IntStream.iterate(area.left(), left -> left <= area.right(), left -> left + width)
        .mapToObj(
            left ->
                new Area(area.top(), left, area.bottom(), Math.min(area.right(), left + width - 1)))
        .toList();
  }

  private static void copy(Sheet sheet, Area from, Page page, Area to) {
    sheet.forEachCell(
        from,
        (row, column) -> {
          int toRow = to.top() + row - from.top();
          int toColumn = to.left() + column - from.left();
          if (isNumeric(sheet, row, column)) {
            page.number(
                toRow, toColumn, BigDecimal.valueOf(sheet.number(row, column)), Style.PLAIN);
          } else {
            page.text(toRow, toColumn, sheet.text(row, column), Style.PLAIN);
          }
        });
  }

  /** The weighted sum notices numbers that have changed places. */
  private static String sumsDiffer(Sheet sheet, Range input) {
    Area area = input.area();
    DoubleSummaryStatistics plain = new DoubleSummaryStatistics();
    DoubleSummaryStatistics weighted = new DoubleSummaryStatistics();
    double[] sizes = new double[2];
    sheet.forEachCell(
        area,
        (row, column) -> {
          if (isNumeric(sheet, row, column)) {
            double value = sheet.number(row, column);
            double weight = (row - area.top() + 1.0) * (column - area.left() + 1);
            plain.accept(value);
            weighted.accept(value * weight);
            sizes[0] += Math.abs(value);
            sizes[1] += Math.abs(value * weight);
          }
        });
    String range = input.absolute();
    String count = "(COUNT(%s)<>%s)".formatted(range, plain.getCount());
    if (!Double.isFinite(sizes[1])) {
      return "--" + count;
    }
    String first = Range.cell(input.sheet(), area.top(), area.left()).absolute();
    String weights =
        "(ROW(%1$s)-ROW(%2$s)+1)*(COLUMN(%1$s)-COLUMN(%2$s)+1)".formatted(range, first);
    return count
        + "+(ABS(SUM(%s)-(%s))>%s)".formatted(range, plain.getSum(), sizes[0] * SUM_TOLERANCE)
        + "+(ABS(SUMPRODUCT(%s,%s)-(%s))>%s)"
            .formatted(range, weights, weighted.getSum(), sizes[1] * SUM_TOLERANCE);
  }

  /** Joins ranges that touch, so that a row inserted between costs and demand counts too. */
  private static List<Range> blocks(List<Range> inputs) {
    List<Range> blocks = new ArrayList<>();
    for (Range input : inputs) {
      Range block = input;
      for (Iterator<Range> others = blocks.iterator(); others.hasNext(); ) {
        Range other = others.next();
        if (other.sheet().equals(input.sheet()) && other.area().grown(1).overlaps(input.area())) {
          block = new Range(input.sheet(), block.area().with(other.area()));
          others.remove();
        }
      }
      blocks.add(block);
    }
    return blocks;
  }

  private static boolean isNumeric(Sheet sheet, int row, int column) {
    return sheet.kind(row, column) == Kind.NUMBER || sheet.kind(row, column) == Kind.DATE;
  }
}
