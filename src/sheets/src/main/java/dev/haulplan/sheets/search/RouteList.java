package dev.haulplan.sheets.search;

import dev.haulplan.sheets.captions.Captions;
import dev.haulplan.sheets.captions.Meaning;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list with a route on each row: two columns of names, and columns of numbers beside them. */
record RouteList(Block block, Places from, Places to, List<NumberList> columns) {
  private static final int REACH = 6;
  private static final int WIDEST = 16;
  private static final int SAMPLE = 2000;

  /** The names say how far the list goes, since a route may have no number at all. */
  static Optional<RouteList> around(Survey survey, Block numbers) {
    View view = numbers.view(false);
    Area area = numbers.area();
    if (area.columns() > WIDEST) {
      return Optional.empty();
    }
    int top = area.top();
    while (top > 0 && area.top() - top < REACH && !isHeading(view, top - 1, area)) {
      top--;
    }
    Area grown = new Area(top, area.left(), area.bottom(), area.right());
    return ends(view, grown).or(() -> ends(view, area)).flatMap(ends -> build(survey, view, ends));
  }

  Range range(NumberList column) {
    return column.cells().range();
  }

  /** The two columns of names, in the rows of an area. */
  private record Ends(NameColumn from, NameColumn to, Area area) {}

  /** A row of routes repeats a name of the rows below it, and a heading does not. */
  private static boolean isHeading(View view, int row, Area area) {
    return IntStream.range(Math.max(0, area.left() - REACH), area.left())
        .noneMatch(
            column -> {
              String name = Content.word(view, row, column);
              return !name.isEmpty()
                  && IntStream.rangeClosed(area.top(), area.bottom())
                      .limit(SAMPLE)
                      .anyMatch(other -> name.equals(view.text(other, column)));
            });
  }

  /** Headings that say "from" and "to" come first, then the columns nearest to the numbers. */
  private static Optional<Ends> ends(View view, Area area) {
    List<Integer> rows =
        rowsInUse(
            view,
            new Area(
                area.top(),
                Math.max(0, area.left() - 2),
                Math.min(area.bottom(), area.top() + SAMPLE - 1),
                area.right()));
    List<NameColumn> columns =
        IntStream.rangeClosed(Math.max(0, area.left() - REACH), area.right() + 2)
            .mapToObj(column -> NameColumn.read(view, rows, column, area.top() - 1))
            .flatMap(Optional::stream)
            .toList();
    List<Ends> pairs = new ArrayList<>();
    for (NameColumn first : columns) {
      for (NameColumn second : columns) {
        if (first.column() < second.column() && first.pairsWith(second, area.rows() > SAMPLE)) {
          pairs.add(
              first.leaning() < second.leaning()
                  ? new Ends(second, first, area)
                  : new Ends(first, second, area));
        }
      }
    }
    return pairs.stream()
        .max(
            Comparator.comparingInt((Ends ends) -> ends.from.leaning() - ends.to.leaning())
                .thenComparingInt(ends -> -Math.abs(area.left() - ends.from.column())));
  }

  private static Optional<RouteList> build(Survey survey, View view, Ends ends) {
    int top = ends.area.top();
    int bottom = ends.area.bottom();
    Set<String> known =
        Stream.concat(ends.from.labels().stream(), ends.to.labels().stream())
            .collect(Collectors.toCollection(HashSet::new));
    while (isRoute(view, bottom + 1, ends, known)) {
      known.addAll(
          List.of(
              view.label(bottom + 1, ends.from.column()),
              view.label(bottom + 1, ends.to.column())));
      bottom++;
    }
    while (bottom > top && isTotal(view, bottom, ends)) {
      bottom--;
    }
    Area area = new Area(top, ends.area.left(), bottom, lastColumn(view, ends));
    List<Integer> rows =
        rowsInUse(
            view,
            area.with(Area.cell(top, ends.from.column())).with(Area.cell(top, ends.to.column())));
    Block block = new Block(survey.sheet(), area);
    List<NumberList> columns =
        NumberList.in(survey.book(), block).stream()
            .filter(
                list ->
                    !list.cells().view().transposed()
                        && list.line() != ends.from.column()
                        && list.line() != ends.to.column())
            .filter(
                list ->
                    rows.stream()
                        .anyMatch(row -> Content.at(view, row, list.line()) == Content.NUMBER))
            .toList();
    return NameColumn.read(view, rows, ends.from.column(), top - 1)
        .flatMap(
            from ->
                NameColumn.read(view, rows, ends.to.column(), top - 1)
                    .map(to -> new RouteList(block, from.places(), to.places(), columns)))
        .filter(list -> rows.size() > 2);
  }

  /** It has a place that is known, or two names and a number. */
  private static boolean isRoute(View view, int row, Ends ends, Set<String> known) {
    String from = view.label(row, ends.from.column());
    String to = view.label(row, ends.to.column());
    return !to.isEmpty()
        && (known.contains(to)
            || (!from.isEmpty()
                && (known.contains(from)
                    || Content.at(view, row, ends.area.left()) == Content.NUMBER)));
  }

  private static boolean isTotal(View view, int row, Ends ends) {
    List<String> names =
        Stream.of(ends.from, ends.to)
            .map(end -> view.label(row, end.column()))
            .filter(name -> !name.isEmpty())
            .toList();
    return names.isEmpty() || (names.size() == 1 && Captions.says(names.get(0), Meaning.TOTAL));
  }

  /** Goes on past notes and signs to further captioned columns, but not into a list of places. */
  private static int lastColumn(View view, Ends ends) {
    Area area = ends.area;
    int last = area.right();
    for (int column = last + 1; column <= last + 3 && column - area.left() < WIDEST; column++) {
      String name = view.label(area.top(), column);
      boolean isEnd = column == ends.from.column() || column == ends.to.column();
      if (!isEnd
          && Content.at(view, area.top(), column) == Content.WORD
          && (ends.from.labels().contains(name) || ends.to.labels().contains(name))) {
        break;
      }
      Set<Meaning> heading = Captions.of(Content.word(view, area.top() - 1, column));
      if (!isEnd && (heading.contains(Meaning.FROM) || heading.contains(Meaning.TO))) {
        break;
      }
      if (Roles.limit(heading).isPresent()
          || Roles.isAboutMoney(heading)
          || heading.contains(Meaning.FIXED_COST)) {
        last = column;
      }
    }
    return last;
  }

  private static List<Integer> rowsInUse(View view, Area area) {
    return IntStream.rangeClosed(area.top(), area.bottom())
        .filter(row -> !Content.Census.of(view, row, area.left(), area.right()).isBlank())
        .boxed()
        .toList();
  }
}
