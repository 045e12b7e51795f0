package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.cells.StyledCell;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result sheet that is about to be refilled, cell for cell at the same addresses. */
final class SheetCopy {
  private static final double NARROWEST = 11;
  private static final double WIDEST = 45;
  private static final double LINE = 15;

  private final Sheet sheet;
  private final List<String> refilled;
  private final FormulaParser parser;
  private final Words words;
  private final List<StyledCell> cells = new ArrayList<>();
  private final List<Double> widths;
  private final List<String> remarks = new ArrayList<>();

  private SheetCopy(Sheet sheet, List<String> refilled, FormulaParser parser, Words words) {
    this.sheet = sheet;
    this.refilled = refilled;
    this.parser = parser;
    this.words = words;
    widths = new ArrayList<>(Collections.nCopies(sheet.columnCount(), NARROWEST));
  }

  /** {@code refilled} names the sheets whose cells will mean something else after this solve. */
  static SheetContent of(
      Sheet sheet, String name, List<String> refilled, FormulaParser parser, Words words) {
    SheetCopy copy = new SheetCopy(sheet, refilled, parser, words);
    copy.remarks.add(words.say("kept.banner", sheet.name()));
    sheet.forEachCell(copy::add);
    return copy.finish(name);
  }

  /** Returns a number, a text, or null for a cell without a value. */
  static @Nullable Object valueAt(Sheet sheet, int row, int column) {
    return switch (sheet.kind(row, column)) {
      case NUMBER, DATE -> BigDecimal.valueOf(sheet.number(row, column));
      case TEXT, BOOLEAN, ERROR -> sheet.text(row, column);
      case EMPTY, UNCALCULATED -> null;
    };
  }

  private void add(int row, int column) {
    if (isStatusLine(row, column)) {
      cells.add(new StyledCell(row, column, null, remarks.get(0), null, Theme.WARNING.wrapped()));
      return;
    }
    Object value = valueAt(sheet, row, column);
    Style style =
        (row == 0 ? Style.PLAIN.inBold() : Style.PLAIN).formatted(sheet.format(row, column));
    String formula = liveFormula(row, column);
    if (value instanceof BigDecimal number) {
      cells.add(
          new StyledCell(row, column, number, null, formula, style.aligned(Style.Align.RIGHT)));
      widen(column, Page.widthFor(number, style));
    } else if (sheet.mergedAt(row, column) != null) {
      cells.add(new StyledCell(row, column, null, (String) value, formula, style.wrapped()));
    } else {
      cells.add(new StyledCell(row, column, null, (String) value, formula, style));
      widen(
          column,
          sheet.rowHidden(row) ? 0 : Math.min(WIDEST, sheet.text(row, column).length() + 2));
    }
  }

  /** An old plan must not go on saying that it is proven optimal. */
  private boolean isStatusLine(int row, int column) {
    CellFormula formula = sheet.formula(row, column);
    return column == 0
        && formula != null
        && sheet.mergedAt(row, column) != null
        && Stream.of(formula.text().split("\"", -1))
            .anyMatch(text -> Words.isOurs("plan.outOfDate", text));
  }

  private void widen(int column, double width) {
    widths.set(column, Math.max(widths.get(column), width));
  }

  /**
   * A formula that would mix the new plan into the old, or that needs its Table or array, leaves
   * its value. Its text is then listed among the remarks.
   */
  private @Nullable String liveFormula(int row, int column) {
    CellFormula formula = sheet.formula(row, column);
    if (formula == null) {
      return null;
    }
    Optional<String> text = parser.textAt(formula, row, column);
    if (formula.array() == null && text.filter(this::standsAlone).isPresent()) {
      return text.get();
    }
    if (formula.array() == null || (row == formula.row() && column == formula.column())) {
      remarks.add(
          words.say(
              "kept.formula",
              Area.cell(row, column).toString(),
              "=" + text.orElse(formula.text())));
    }
    return null;
  }

  private boolean standsAlone(String formula) {
    String lower = formula.toLowerCase(Locale.ROOT);
    return !lower.contains("[")
        && !lower.contains("#ref!")
        && refilled.stream()
            .flatMap(name -> Stream.of(name, A1.quoted(name)))
            .noneMatch(name -> lower.contains(name.toLowerCase(Locale.ROOT) + "!"));
  }

  private SheetContent finish(String name) {
    Map<Integer, Double> heights = new TreeMap<>();
    int column = sheet.columnCount();
    for (Area area : sheet.merged()) {
      double width =
          IntStream.rangeClosed(area.left(), area.right())
              .mapToDouble(at -> at < widths.size() ? widths.get(at) : NARROWEST)
              .sum();
      double lines = 1 + Math.floor(sheet.text(area.top(), area.left()).length() / width);
      heights.merge(area.top(), Math.min(409, lines * LINE), Math::max);
      column = Math.max(column, area.right() + 1);
    }
    // Beside the cells, since rows above them would move what their formulas refer to.
    if (column < Area.MAX_COLUMNS) {
      widths.addAll(Collections.nCopies(column - widths.size(), NARROWEST));
      widths.add(1.5 * WIDEST);
      for (int row = 0; row < Math.min(remarks.size(), Area.MAX_ROWS); row++) {
        cells.add(
            new StyledCell(
                row, column, null, remarks.get(row), null, row == 0 ? Theme.WARNING : Theme.NOTE));
      }
    }
    cells.sort(Comparator.comparingInt(StyledCell::row).thenComparingInt(StyledCell::column));
    return new SheetContent(
        name,
        cells,
        widths,
        heights,
        firstWorkingRow(),
        sheet.merged(),
        0,
        0,
        null,
        List.of(),
        true);
  }

  /** The working rows at the foot of a Plan stay hidden. Rows that a filter hid are shown. */
  private @Nullable Integer firstWorkingRow() {
    int row = sheet.rowCount();
    while (row > 0 && sheet.rowHidden(row - 1)) {
      row--;
    }
    return row >= remarks.size() && Words.isOurs("plan.hidden", sheet.text(row, 0)) ? row : null;
  }
}
