package dev.haulplan.sheets.search;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells that a formula refers to. A hint about a sheet's structure, and never evaluated. */
record Mentions(String formula, List<Range> ranges) {
  static final Mentions NONE = new Mentions("", List.of());

  private static final Pattern STRINGS = Pattern.compile("\"[^\"]*\"");
  private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?[0-9]{1,7}";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.$])(?:(?<sheet>'[^']*+(?:''[^']*+)*+'|[\\p{L}\\p{N}_.]++)!)?"
              + "(?:(?<cells>"
              + CELL
              + "(?::"
              + CELL
              + ")?)|(?<name>[\\p{L}_][\\p{L}\\p{N}_.]*+))(?![\\p{L}\\p{N}_.(])");

  /** A part of a table, or a function that might fetch a value from elsewhere. */
  private static final Pattern LOOKS_FURTHER =
      Pattern.compile("\\[|\\b(?!(?:ROUND\\w*|MAX|MIN|IF)\\()\\w+\\(");

  private static final Pattern CORNER = Pattern.compile("(\\$?)([A-Za-z]+)(\\$?)([0-9]+)");

  static Mentions at(Book book, View view, int row, int column) {
    CellFormula formula = view.formula(row, column);
    if (formula == null) {
      return NONE;
    }
    Area cell = view.flip(Area.cell(row, column));
    int down = formula.array() == null ? cell.top() - formula.row() : 0;
    int across = formula.array() == null ? cell.left() - formula.column() : 0;
    String text = STRINGS.matcher(formula.text()).replaceAll("");
    List<Range> ranges = new ArrayList<>();
    for (Matcher match = REFERENCE.matcher(text); match.find(); ) {
      String sheet = A1.sheetOf(match.group()).orElse(view.sheet().name());
      Optional<Range> range =
          match.group("cells") != null
              ? A1.range(shifted(match.group("cells"), down, across), sheet)
              : book.nameSeenFrom(sheet, match.group("name"))
                  .flatMap(name -> A1.range(name.formula(), sheet));
      range.ifPresent(ranges::add);
    }
    return new Mentions(text.toUpperCase(Locale.ROOT), ranges);
  }

  /** Whether it adds up cells, and does nothing else. */
  boolean isSum() {
    return formula.matches("\\+?SUM(IFS?)?\\([^()]*\\)")
        || (ranges.size() > 1 && formula.matches("[A-Z0-9$+ ]*"));
  }

  /**
   * Whether it is plain arithmetic on single cells that have no formula, and so on nothing else.
   */
  boolean readsOnlyTypedCells(Book book) {
    return !LOOKS_FURTHER.matcher(formula).find()
        && ranges.stream()
            .allMatch(
                range ->
                    range.area().size() == 1
                        && book.sheet(range.sheet())
                            .filter(
                                sheet ->
                                    sheet.formula(range.area().top(), range.area().left()) == null)
                            .isPresent());
  }

  long cellCount() {
    return ranges.stream().mapToLong(range -> range.area().size()).sum();
  }

  boolean touches(Range other) {
    return ranges.stream().anyMatch(other::overlaps);
  }

  private static String shifted(String cells, int down, int across) {
    return CORNER
        .matcher(cells)
        .replaceAll(
            corner ->
                A1.columnName(
                        Math.max(
                            0,
                            A1.columnIndex(corner.group(2))
                                + (corner.group(1).isEmpty() ? across : 0)))
                    + (Integer.parseInt(corner.group(4)) + (corner.group(3).isEmpty() ? down : 0)));
  }
}
