package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.reading.Caption;
import dev.haulplan.sheets.reading.Cue;
import dev.haulplan.sheets.stored.ResultSheets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a planner's sheet of scenarios: a name, a place or route, what changes, and a value.
 * Further columns may narrow a row to a product, a period or a carrier.
 */
public final class ScenarioRows {
  private static final int SEARCHED = 12;
  private static final List<Cue> NARROWING = List.of(Cue.PRODUCT, Cue.PERIOD, Cue.CARRIER);

  /** One cell of a row. */
  record Entry(Sheet sheet, int row, int column) {
    String text() {
      return new View(sheet, false).label(row, column);
    }

    Range cell() {
      return Range.cell(sheet.name(), row, column);
    }

    private Entry in(int otherRow) {
      return new Entry(sheet, otherRow, column);
    }

    private Kind kindBelow() {
      return sheet.kind(row + 1, column);
    }
  }

  /** A row, or the headings. */
  record Row(Entry name, Entry where, Entry what, Entry value, Map<Cue, Entry> narrowing) {
    private Row in(int row) {
      Map<Cue, Entry> own = new EnumMap<>(Cue.class);
      narrowing.forEach((cue, entry) -> own.put(cue, entry.in(row)));
      return new Row(name.in(row), where.in(row), what.in(row), value.in(row), own);
    }
  }

  private ScenarioRows() {}

  public static boolean isOn(Sheet sheet) {
    return headings(sheet).isPresent();
  }

  /**
   * Returns the rows of each scenario, in their order. A row without a name goes with the one
   * above.
   */
  static Map<String, List<Row>> in(Book book) {
    Map<String, List<Row>> scenarios = new LinkedHashMap<>();
    for (Sheet sheet : book.sheets()) {
      if (!ResultSheets.isResult(book, sheet.name())) {
        headings(sheet).ifPresent(headings -> addRows(headings, scenarios));
      }
    }
    return scenarios;
  }

  private static void addRows(Row headings, Map<String, List<Row>> scenarios) {
    String name = "";
    for (int row = headings.name.row + 1; row < headings.name.sheet.rowCount(); row++) {
      Row line = headings.in(row);
      if (Stream.of(line.where, line.what, line.value).anyMatch(entry -> !entry.text().isEmpty())) {
        String own = line.name.text();
        name = !own.isEmpty() ? own : !name.isEmpty() ? name : line.name.cell().area().toString();
        scenarios.computeIfAbsent(name, unused -> new ArrayList<>()).add(line);
      }
    }
  }

  private static Optional<Row> headings(Sheet sheet) {
    for (int row = 0; row < SEARCHED; row++) {
      for (int column = 0; column < SEARCHED; column++) {
        Optional<Row> found =
            sheet.kind(row, column) == Kind.TEXT
                    && Caption.of(sheet.text(row, column)).says(Cue.SCENARIO)
                ? headingsAfter(new Entry(sheet, row, column))
                : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * "Scenario" and three more headings, with no numbers under "what changes", as a table of costs
   * would have.
   */
  private static Optional<Row> headingsAfter(Entry name) {
    List<Entry> others =
        IntStream.range(name.column + 1, name.column + SEARCHED)
            .takeWhile(column -> name.sheet.kind(name.row, column) == Kind.TEXT)
            .mapToObj(column -> new Entry(name.sheet, name.row, column))
            .collect(Collectors.toCollection(ArrayList::new));
    Map<Cue, Entry> narrowing = new EnumMap<>(Cue.class);
    for (Entry heading : List.copyOf(others)) {
      for (Cue cue : NARROWING) {
        if (others.size() > 3
            && !heading.text().contains(" ")
            && Caption.of(heading.text()).says(cue)
            && narrowing.putIfAbsent(cue, heading) == null) {
          others.remove(heading);
        }
      }
    }
    return others.size() >= 3
            && others.get(1).kindBelow() != Kind.NUMBER
            && (others.get(1).kindBelow() == Kind.TEXT || others.get(2).kindBelow() == Kind.EMPTY)
        ? Optional.of(new Row(name, others.get(0), others.get(1), others.get(2), narrowing))
        : Optional.empty();
  }
}
