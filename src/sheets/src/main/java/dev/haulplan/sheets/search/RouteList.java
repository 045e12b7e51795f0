package dev.haulplan.sheets.search;

import dev.haulplan.sheets.arrange.Axis;
import dev.haulplan.sheets.captions.Captions;
import dev.haulplan.sheets.captions.Meaning;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A block with a route on each row: two columns of names, and numbers beside them. */
record RouteList(Block block, Places from, Places to, List<NumberList> columns) {
  private static final int REACH = 6;
  private static final int SAMPLE = 2000;

  /** A column of names, and what its heading says. */
  private record Names(int column, List<String> labels, Set<Meaning> heading) {
    int distinct() {
      return Set.copyOf(labels).size();
    }
  }

  static Optional<RouteList> in(Survey survey, Block block) {
    Area area = block.area();
    if (area.rows() < 3 || area.columns() > 16) {
      return Optional.empty();
    }
    Axis rows = Axis.of(survey.book(), block.range(), false).withoutBlanks();
    List<Names> columns = new ArrayList<>();
    for (int column = Math.max(0, area.left() - REACH); column <= area.right() + 2; column++) {
      names(block, rows, column, SAMPLE).ifPresent(columns::add);
    }
    // Headings that say "from" and "to" come first, then the columns nearest to the numbers.
    List<List<Names>> pairs = new ArrayList<>();
    columns.forEach(
        first ->
            columns.stream()
                .filter(second -> first.column < second.column && areEnds(first, second))
                .forEach(second -> pairs.add(List.of(first, second))));
    return pairs.stream()
        .max(
            Comparator.comparingInt(
                    (List<Names> pair) -> Math.abs(leaning(pair.get(0)) - leaning(pair.get(1))))
                .thenComparingInt(pair -> -Math.abs(area.left() - pair.get(0).column)))
        .map(
            pair -> {
              boolean reversed = leaning(pair.get(0)) < leaning(pair.get(1));
              List<NumberList> numbers =
                  survey.lists().stream()
                      .filter(
                          list ->
                              list.block().equals(block)
                                  && !list.cells().view().transposed()
                                  && pair.stream().noneMatch(names -> names.column == list.line()))
                      .toList();
              return new RouteList(
                  block,
                  places(block, rows, pair.get(reversed ? 1 : 0)),
                  places(block, rows, pair.get(reversed ? 0 : 1)),
                  numbers);
            });
  }

  /** Returns the cells of a column, without a line of totals at the end. */
  Range range(NumberList column) {
    Area area = block.area();
    int bottom = area.bottom();
    Heads heads = block.heads(false);
    while (bottom > area.top()
        && (column.cells().view().formula(bottom, column.line()) != null
            || heads.role(bottom).contains(Meaning.TOTAL)
            || heads.of(bottom).isEmpty())
        && !from.has(heads.of(bottom))
        && !to.has(heads.of(bottom))
        && heads.exist()) {
      bottom--;
    }
    return new Range(
        block.sheet().name(), new Area(area.top(), column.line(), bottom, column.line()));
  }

  private static int leaning(Names names) {
    return (names.heading.contains(Meaning.FROM) ? 1 : 0)
        - (names.heading.contains(Meaning.TO) ? 1 : 0);
  }

  /** Places recur, and pairs of them hardly ever do. */
  private static boolean areEnds(Names first, Names second) {
    int rows = first.labels.size();
    long pairs =
        IntStream.range(0, rows)
            .mapToObj(k -> List.of(first.labels.get(k), second.labels.get(k)))
            .distinct()
            .count();
    boolean headed = leaning(first) * leaning(second) < 0;
    return pairs * 10 >= rows * 7L
        && (headed
            || Math.max(first.distinct(), second.distinct()) < pairs
            || (rows == SAMPLE && Math.min(first.distinct(), second.distinct()) < rows));
  }

  private static Optional<Names> names(Block block, Axis rows, int column, int most) {
    View view = rows.view();
    Set<Meaning> heading = Captions.of(Content.word(view, block.area().top() - 1, column));
    boolean numbered = heading.equals(Set.of(Meaning.FROM)) || heading.equals(Set.of(Meaning.TO));
    List<String> labels = new ArrayList<>();
    String above = "";
    int typed = 0;
    for (int row : rows.rows().subList(0, Math.min(most, rows.size()))) {
      String label =
          numbered || Content.at(view, row, column) == Content.MARK
              ? view.label(row, column)
              : Content.word(view, row, column);
      if (label.isEmpty() && (above.isEmpty() || !view.isBlank(row, column))) {
        return Optional.empty();
      }
      typed += label.isEmpty() ? 0 : 1;
      above = label.isEmpty() ? above : label;
      labels.add(above);
    }
    return typed > 1 ? Optional.of(new Names(column, labels, heading)) : Optional.empty();
  }

  private static Places places(Block block, Axis rows, Names sample) {
    Map<String, String> distinct = new LinkedHashMap<>();
    for (String label : names(block, rows, sample.column, rows.size()).orElse(sample).labels) {
      distinct.putIfAbsent(Text.key(label), label);
    }
    distinct
        .values()
        .removeIf(
            label -> Captions.of(label).equals(Set.of(Meaning.TOTAL)) && label.indexOf(' ') < 0);
    return Places.of(List.copyOf(distinct.values()), distinct.size(), null);
  }
}
