package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.ExcelTable;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts a sheet into blocks of rows under headings, and the notes between them. */
final class BlockCutter {
  /** A line of so many words is a remark, and names no row. */
  private static final int SENTENCE = 5;

  private static final int TITLE_REACH = 4;

  private final View view;
  private final Glossary glossary;
  private final Headings headings;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Area> texts = new ArrayList<>();
  private final List<DataTable> dates = new ArrayList<>();

  BlockCutter(Sheet sheet, List<ExcelTable> declared, Glossary glossary) {
    view = new View(sheet, false);
    this.glossary = glossary;
    headings = new Headings(view, glossary);
    List<ExcelTable> tables =
        declared.stream()
            .filter(table -> table.range().sheet().equals(sheet.name()) && table.headerRows() == 1)
            .toList();
    List<Area> areas = tables.stream().map(table -> table.range().area()).toList();
    List<Area> regions = new ArrayList<>(Regions.joined(Regions.of(sheet, areas), this::belongs));
    tables.forEach(table -> cutDeclared(table, regions));
    regions.forEach(region -> cutAround(region, areas));
    blocks.sort(
        Comparator.comparingInt((Block block) -> block.area().top()).thenComparingInt(Block::left));
    texts.sort(Comparator.comparingInt(Area::top).thenComparingInt(Area::left));
  }

  List<Block> blocks() {
    return blocks.stream()
        .map(
            block ->
                block.titled(
                    titlesOf(block).stream().map(at -> view.label(at.top(), at.left())).toList()))
        .toList();
  }

  /** Returns the captioned dates that stand in no table's rows. */
  List<DataTable> dates() {
    return dates;
  }

  List<Note> notes() {
    Set<Area> titles = new HashSet<>();
    for (Block block : blocks) {
      titles.addAll(titlesOf(block));
    }
    return texts.stream()
        .map(
            at ->
                new Note(
                    view.range(at),
                    view.label(at.top(), at.left()),
                    titles.contains(at) || (at.equals(texts.get(0)) && at.top() < 2)))
        .toList();
  }

  private List<Area> titlesOf(Block block) {
    Area area = block.area();
    List<Area> titles = new ArrayList<>();
    for (int row = area.top() - 1; row >= Math.max(0, area.top() - TITLE_REACH); row--) {
      Area line = new Area(row, Math.max(0, area.left() - 1), row, area.right());
      RowShape shape = RowShape.of(view, row, line);
      Area first = Area.cell(row, Math.max(0, shape.names().nextSetBit(0)));
      if (shape.size() > 0 && (!shape.numbers().isEmpty() || !isText(first))) {
        break;
      }
      if (shape.size() > 0) {
        titles.add(first);
      }
    }
    return titles;
  }

  private boolean isText(Area cell) {
    return Collections.binarySearch(
            texts, cell, Comparator.comparingInt(Area::top).thenComparingInt(Area::left))
        >= 0;
  }

  /** Whether a region only carries on another across a gap, below it or to its right. */
  private boolean belongs(Area table, Area rest) {
    if (rest.top() > table.bottom()) {
      int first =
          RowShape.of(view, rest.top(), rest).size() == 1
                  && rest.rows() > 1
                  && !RowShape.hasNumbers(view, rest.top(), rest)
              ? rest.top() + 1
              : rest.top();
      return table.columns() > 1
          && rest.left() >= table.left()
          && rest.left() <= table.right()
          && rest.right() <= table.right() + 3
          && RowShape.hasNumbers(view, first, rest)
          && !headings.isNumbered(table.with(rest), first);
    }
    return rest.left() > table.right()
        && rest.top() >= table.top()
        && rest.top() <= table.bottom()
        && rest.bottom() <= table.bottom() + 2
        && rest.rows() > 1
        && (rest.columns() < Math.max(3, table.columns() - 1) || table.columns() <= 2)
        && !hasNamesFirst(rest)
        && !(rest.top() == table.top()
            && RowShape.hasNumbers(view, rest.top(), rest)
            && !RowShape.hasNumbers(view, rest.top(), table))
        && IntStream.rangeClosed(rest.top(), rest.bottom())
            .anyMatch(row -> RowShape.hasNumbers(view, row, rest));
  }

  /** Whether its first column names its rows, with words or with a numbering. */
  private boolean hasNamesFirst(Area area) {
    int end = Math.min(area.bottom(), area.top() + 30);
    long names =
        IntStream.rangeClosed(area.top() + 1, end)
            .filter(row -> Content.at(view, row, area.left()).isName())
            .count();
    long numbers =
        IntStream.rangeClosed(area.top() + 1, end)
            .filter(row -> Content.at(view, row, area.left()) == Content.NUMBER)
            .count();
    boolean numbered =
        area.columns() > 1
            && IntStream.range(area.top(), end)
                .anyMatch(
                    row ->
                        view.number(row, area.left()) == 1
                            && view.number(row + 1, area.left()) == 2);
    return (names > 0 && names >= numbers) || numbered;
  }

  /** Rows typed right under an Excel Table, and columns right beside it, belong to it. */
  private void cutDeclared(ExcelTable table, List<Area> regions) {
    Area declared = table.range().area();
    Area whole = declared;
    for (Iterator<Area> others = regions.iterator(); others.hasNext(); ) {
      Area other = others.next();
      if (belongs(declared, other) && declared.grown(1).overlaps(other)) {
        whole = whole.with(other);
        others.remove();
      }
    }
    Area area = whole;
    List<Integer> rows =
        IntStream.rangeClosed(area.top() + 1, Math.min(area.bottom(), view.rowCount() - 1))
            .filter(row -> row > declared.bottom() || row <= declared.bottom() - table.totalRows())
            .filter(
                row ->
                    RowShape.hasNumbers(view, row, area) || RowShape.of(view, row, area).size() > 0)
            .boxed()
            .toList();
    if (!rows.isEmpty()) {
      blocks.add(new Block(view, area.left(), area.right(), area.top(), -1, rows, List.of(), true));
    }
  }

  /** A region may wrap around an Excel Table, whose cells are not to be cut again. */
  private void cutAround(Area region, List<Area> declared) {
    Area table = declared.stream().filter(region::overlaps).findFirst().orElse(null);
    if (table == null) {
      cut(region);
      return;
    }
    int top = Math.max(region.top(), table.top());
    int bottom = Math.min(region.bottom(), table.bottom());
    int[][] rest = {
      {region.top(), region.left(), top - 1, region.right()},
      {top, region.left(), bottom, table.left() - 1},
      {top, table.right() + 1, bottom, region.right()},
      {bottom + 1, region.left(), region.bottom(), region.right()}
    };
    Arrays.stream(rest)
        .filter(at -> at[0] <= at[2] && at[1] <= at[3])
        .forEach(at -> cutAround(new Area(at[0], at[1], at[2], at[3]), declared));
  }

  private void cut(Area region) {
    for (int column = region.left() + 1; column < region.right(); column++) {
      Area right = new Area(region.top(), column + 1, region.bottom(), region.right());
      if (isBlank(region, column) && right.columns() > 1 && hasNamesFirst(right)) {
        cut(new Area(region.top(), region.left(), region.bottom(), column - 1));
        cut(right);
        return;
      }
    }
    for (int row = region.top(); row <= region.bottom(); ) {
      row = cutNext(region, row);
    }
  }

  private boolean isBlank(Area region, int column) {
    return IntStream.rangeClosed(region.top(), region.bottom())
        .allMatch(row -> view.kind(row, column) == Kind.EMPTY);
  }

  /** Cuts the next block off a region, and returns the row where the one after it may start. */
  private int cutNext(Area region, int from) {
    int firstNumbers = from;
    while (firstNumbers <= region.bottom() && !RowShape.hasNumbers(view, firstNumbers, region)) {
      firstNumbers++;
    }
    if (firstNumbers > region.bottom()) {
      cutWords(region, from);
      return firstNumbers;
    }
    int heading = headings.among(region, from, firstNumbers);
    if (heading < 0 && headings.isNumbered(region, firstNumbers)) {
      heading = firstNumbers;
    }
    List<Integer> rows = new ArrayList<>();
    int next = collect(region, heading, firstNumbers, rows);
    add(region, from, heading, heading >= 0 ? heading : firstNumbers, rows);
    return next;
  }

  private int collect(Area region, int heading, int firstNumbers, List<Integer> rows) {
    int sample = heading == firstNumbers ? firstNumbers + 1 : firstNumbers;
    BitSet numeric = headings.numericColumns(region, sample);
    BitSet named = RowShape.of(view, sample, region).names();
    named.clear(Math.max(0, numeric.nextSetBit(0)), Area.MAX_COLUMNS);
    List<Integer> remarks = new ArrayList<>();
    int next = heading >= 0 ? heading + 1 : firstNumbers;
    boolean gap = false;
    for (int row = next; row <= region.bottom(); row++) {
      boolean isData = RowShape.hasNumbers(view, row, region);
      if (isData && gap && !rows.isEmpty() && !carriesOn(region, row, rows, remarks, numeric)) {
        return next;
      }
      if (!isData) {
        RowShape shape = RowShape.of(view, row, region);
        // Dashes under the headings are a rule or a row of no units, where other rows have names.
        boolean dashes = row < firstNumbers && shape.names().isEmpty() && !named.isEmpty();
        if (shape.size() == 0 || dashes || repeats(region, row, heading, named)) {
          gap = true;
          continue;
        }
        if (row > firstNumbers && headings.startsAnother(region, row, numeric)) {
          boolean ownTitle =
              next == row
                  && rows.size() > 1
                  && RowShape.of(view, row - 1, region).size() == 1
                  && glossary.mayNameAMeasure(view.label(row - 1, region.left()));
          return ownTitle ? rows.remove(rows.size() - 1) : next;
        }
        if (isRemark(row, shape, named, gap && !rows.isEmpty())) {
          remarks.add(row);
          gap = true;
          continue;
        }
      }
      remarks.forEach(remark -> addTexts(region, remark));
      remarks.clear();
      rows.add(row);
      next = row + 1;
      gap = false;
    }
    return next;
  }

  /** A long export repeats its headings on every page. A matrix that does so starts afresh. */
  private boolean repeats(Area region, int row, int heading, BitSet named) {
    return heading >= 0
        && named.cardinality() > 1
        && view.isBlank(row - 1, region.left()) == view.isBlank(row - 1, region.left() + 1)
        && IntStream.rangeClosed(region.left(), region.right())
            .allMatch(column -> view.label(row, column).equals(view.label(heading, column)));
  }

  private boolean isRemark(int row, RowShape shape, BitSet named, boolean afterGap) {
    int column = shape.names().nextSetBit(0);
    return shape.size() == 1
        && column >= 0
        && (afterGap
            || named.cardinality() != 1
            || !named.get(column)
            || view.label(row, column).split(" ", -1).length >= SENTENCE);
  }

  /** Whether numbers after a gap are further rows of the table, and not something of their own. */
  private boolean carriesOn(
      Area region, int row, List<Integer> rows, List<Integer> remarks, BitSet numeric) {
    RowShape shape = RowShape.of(view, row, region);
    BitSet shared = (BitSet) shape.numbers().clone();
    shared.and(numeric);
    String label = shape.names().isEmpty() ? "" : view.label(row, shape.names().nextSetBit(0));
    RowShape first = RowShape.of(view, rows.get(0), region);
    boolean sameRowsAgain =
        numeric.cardinality() > 1
            && first.names().cardinality() <= 1
            && label.equals(view.label(rows.get(0), Math.max(0, first.names().nextSetBit(0))))
            && RowShape.of(view, row + 1, region).numbers().cardinality() > 1;
    boolean titled =
        remarks.stream().anyMatch(at -> glossary.mayNameAMeasure(view.label(at, region.left())));
    return !shared.isEmpty()
        && !titled
        && !(sameRowsAgain && (!label.isEmpty() || first.names().isEmpty()))
        && !headings.isNumbered(region, row);
  }

  /** Text alone is a table if it has a row of headings and rows that are named. */
  private void cutWords(Area region, int from) {
    int heading = from;
    while (heading < region.bottom() && RowShape.of(view, heading, region).size() < 2) {
      heading++;
    }
    int last = region.bottom();
    while (last > heading && RowShape.of(view, last, region).size() == 0) {
      last--;
    }
    if (heading >= last) {
      IntStream.rangeClosed(from, region.bottom()).forEach(row -> addTexts(region, row));
    } else {
      add(
          region,
          from,
          heading,
          heading,
          IntStream.rangeClosed(heading + 1, last).boxed().toList());
    }
  }

  private void add(Area region, int from, int heading, int top, List<Integer> rows) {
    RowShape above = RowShape.of(view, top - 1, region);
    boolean grouped =
        heading > from && above.size() > 0 && above.names().nextSetBit(region.left() + 1) >= 0;
    IntStream.range(from, rows.isEmpty() ? top + 1 : grouped ? top - 1 : top)
        .forEach(row -> addTexts(region, row));
    if (!rows.isEmpty()) {
      if (heading >= 0 && RowShape.of(view, heading, region).size() == 2) {
        addDates(region, heading);
      }
      blocks.add(
          new Block(
              view,
              region.left(),
              region.right(),
              heading,
              grouped ? top - 1 : -1,
              rows,
              List.of(),
              false));
    }
  }

  private void addDates(Area region, int row) {
    RowShape.of(view, row, region).names().stream()
        .filter(
            column ->
                column > 0
                    && Content.at(view, row, column) == Content.DATE
                    && Content.at(view, row, column - 1) == Content.WORD)
        .forEach(
            column -> dates.add(DataTable.figure(view, row, column, view.label(row, column - 1))));
  }

  private void addTexts(Area region, int row) {
    addDates(region, row);
    RowShape.of(view, row, region).names().stream()
        .filter(column -> Content.at(view, row, column) == Content.WORD)
        .forEach(column -> texts.add(Area.cell(row, column)));
  }
}
