package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Dates;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the outer rows and columns of a block that each hold one measure, where the inner ones
 * stand for keys. Two such lines meet in a cell that is empty or a grand total.
 */
final class Margins {
  private static final int DEEPEST = 12;

  /** A smaller number is the sum of its neighbours too often by chance. */
  static final int LEAST_TOTAL = 50;

  final Set<Line> ofRows = new HashSet<>();
  final Set<Line> ofColumns = new HashSet<>();

  private final View view;
  private final List<Line> rows;
  private final List<Line> columns;
  private final Glossary glossary;

  Margins(View view, List<Line> rows, List<Line> columns, Glossary glossary) {
    this.view = view;
    this.rows = rows;
    this.columns = columns;
    this.glossary = glossary;
    ofRows.addAll(captioned(rows));
    ofColumns.addAll(captioned(columns));
    dropContradicted();
    keepOuter(rows, ofRows, true);
    keepOuter(columns, ofColumns, false);
    addByShape();
  }

  private List<Line> captioned(List<Line> lines) {
    return IntStream.range(0, lines.size())
        .filter(k -> depth(lines, k) < DEEPEST)
        .filter(k -> isCaptioned(lines, k))
        .mapToObj(lines::get)
        .toList();
  }

  private boolean isCaptioned(List<Line> lines, int index) {
    Line line = lines.get(index);
    if (line.isTotal()) {
      return true;
    }
    // "Supply 1" and "Supply 2" are names.
    String stem = line.label().replaceAll("\\d+", "#");
    boolean numbered =
        !stem.equals(line.label())
            && lines.size() > 1
            && lines.subList(0, 2).stream()
                .allMatch(other -> other.label().replaceAll("\\d+", "#").equals(stem));
    return !line.known() && !numbered && glossary.mayNameAMeasure(line.label());
  }

  /** Where two captioned lines meet in a plain number, the less likely one is a key. */
  private void dropContradicted() {
    boolean knownRows = rows.stream().filter(Line::known).count() * 2 >= rows.size();
    Set<Line> lostRows = new HashSet<>();
    Set<Line> lostColumns = new HashSet<>();
    for (Line row : ofRows) {
      for (Line column : ofColumns) {
        if (!row.isTotal() && !column.isTotal() && !isOpen(row, column)) {
          int forRow = knownRows && !glossary.namesAMeasure(row.label()) ? -1 : rank(rows, row);
          int forColumn = rank(columns, column);
          if (forRow < forColumn) {
            lostRows.add(row);
          } else if (forColumn < forRow) {
            lostColumns.add(column);
          }
        }
      }
    }
    // A line that has lost contradicts nothing.
    ofRows.removeAll(lostRows);
    lostColumns.removeIf(
        column -> ofRows.stream().allMatch(row -> row.isTotal() || isOpen(row, column)));
    ofColumns.removeAll(lostColumns);
  }

  private int rank(List<Line> lines, Line line) {
    int index = lines.indexOf(line);
    boolean last = lines.subList(index + 1, lines.size()).stream().allMatch(Line::isTotal);
    boolean outer =
        lines.subList(index + 1, lines.size()).stream()
            .allMatch(other -> ofRows.contains(other) || ofColumns.contains(other));
    return (last ? 6 : outer ? 3 : index == 0 ? 2 : 0)
        + (glossary.namesAMeasure(line.label()) ? 2 : 0);
  }

  /** A margin has only margins outside it, whatever their captions. */
  private void keepOuter(List<Line> lines, Set<Line> margins, boolean areRows) {
    Set<Line> opposite = areRows ? ofColumns : ofRows;
    Predicate<Line> meetsOpenly =
        line ->
            opposite.stream()
                .anyMatch(other -> areRows ? isOpen(line, other) : isOpen(other, line));
    boolean someKnown = lines.stream().anyMatch(Line::known);
    Set<Line> outer = new HashSet<>();
    for (boolean leading : List.of(false, true)) {
      List<Line> waiting = new ArrayList<>();
      for (int k = 0; k < Math.min(DEEPEST, lines.size()); k++) {
        Line line = lines.get(leading ? k : lines.size() - 1 - k);
        boolean sure = line.isTotal() || glossary.namesAMeasure(line.label());
        boolean likely =
            meetsOpenly.test(line)
                || someKnown
                || (!leading && (sure || k == 0))
                || (sure && !areRows);
        if (margins.contains(line)
            && likely
            && !(leading && outer.contains(line))
            && !(line.isTotal()
                && waiting.stream()
                    .anyMatch(other -> !other.label().isEmpty() && !meetsOpenly.test(other)))) {
          outer.addAll(waiting);
          outer.add(line);
          waiting.clear();
        } else if (line.known()
            || leading
            || waiting.size() > 2
            || !(meetsOpenly.test(line) || line.label().isEmpty() || opposite.isEmpty())) {
          break;
        } else {
          waiting.add(line);
        }
      }
    }
    if (!areRows) {
      // A column of a known kind is no key, wherever it stands.
      margins.stream().filter(line -> glossary.namesAMeasure(line.label())).forEach(outer::add);
    }
    margins.clear();
    margins.addAll(outer);
  }

  /** Without captions, the corner alone shows the margins. */
  private void addByShape() {
    boolean hasRow = ofRows.stream().anyMatch(line -> !line.isTotal());
    boolean hasColumn = ofColumns.stream().anyMatch(line -> !line.isTotal());
    List<Line> innerRows =
        rows.stream().filter(line -> !line.isTotal() && !ofRows.contains(line)).toList();
    List<Line> innerColumns = columns.stream().filter(line -> !ofColumns.contains(line)).toList();
    if ((hasRow && hasColumn) || innerRows.isEmpty() || innerColumns.isEmpty()) {
      return;
    }
    for (boolean leading : List.of(false, true)) {
      Line row = hasRow ? firstOf(rows, ofRows) : innerRows.get(leading ? 0 : innerRows.size() - 1);
      Line column =
          hasColumn
              ? firstOf(columns, ofColumns)
              : innerColumns.get(leading ? 0 : innerColumns.size() - 1);
      boolean roomy =
          innerRows.size() > (hasRow ? 0 : hasColumn ? 1 : 2)
              && innerColumns.size() > (hasColumn ? 1 : hasRow ? 1 : 2);
      if (roomy
          && Dates.readings(row.label()).isEmpty()
          && !row.known()
          && !column.known()
          && isOpen(row, column)
          && (!isTyped(row, column) || (!leading && number(row, column) >= LEAST_TOTAL))
          && innerColumns.stream().allMatch(other -> other.equals(column) || isFilled(row, other))
          && innerRows.stream().allMatch(other -> other.equals(row) || isFilled(other, column))
          && innerRows.stream()
              .anyMatch(other -> Content.at(view, other.at(), column.at()) == Content.NUMBER)) {
        ofRows.add(row);
        ofColumns.add(column);
        return;
      }
    }
  }

  private static Line firstOf(List<Line> lines, Set<Line> margins) {
    return lines.stream()
        .filter(line -> margins.contains(line) && !line.isTotal())
        .findFirst()
        .orElseThrow();
  }

  private boolean isTyped(Line row, Line column) {
    return Content.at(view, row.at(), column.at()) == Content.NUMBER
        && view.formula(row.at(), column.at()) == null;
  }

  private boolean isFilled(Line row, Line column) {
    return Content.at(view, row.at(), column.at()) != Content.BLANK;
  }

  /** Whether two lines meet in no number, or in the total of one of them. */
  private boolean isOpen(Line row, Line column) {
    if (Content.at(view, row.at(), column.at()) != Content.NUMBER) {
      return Content.at(view, row.at(), column.at()) != Content.MARK;
    }
    double value = NumberText.roughly(view, row.at(), column.at());
    CellFormula formula = view.formula(row.at(), column.at());
    return (formula != null && formula.text().startsWith("SUM("))
        || (value != 0
            && columns.size() > 2
            && rows.size() > 2
            && (TotalLines.isNear(value, sum(columns, column, other -> number(row, other)))
                || TotalLines.isNear(value, sum(rows, row, other -> number(other, column))))
            && depth(rows, rows.indexOf(row)) + depth(columns, columns.indexOf(column)) == 0
            && rows.indexOf(row) > 0 == columns.indexOf(column) > 0);
  }

  private double number(Line row, Line column) {
    double value = NumberText.roughly(view, row.at(), column.at());
    return Double.isNaN(value) ? 0 : value;
  }

  private static double sum(List<Line> lines, Line except, ToDoubleFunction<Line> value) {
    return lines.stream()
        .filter(line -> !line.equals(except) && !line.isTotal())
        .mapToDouble(value)
        .sum();
  }

  private static int depth(List<Line> lines, int index) {
    return Math.min(index, lines.size() - 1 - index);
  }
}
