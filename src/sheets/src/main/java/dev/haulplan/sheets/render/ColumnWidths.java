package dev.haulplan.sheets.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The widths of a page's columns, in characters. They give way so that the page still prints. */
final class ColumnWidths {
  static final double USUAL = 9;

  /**
   * Across a sheet of A4 or Letter on its side, plain type is then still 8 points, even where a
   * wider font stands in for ours.
   */
  static final double PRINTABLE = 138;

  static final double PRINTABLE_UPRIGHT = 93;

  private final List<Double> wanted = new ArrayList<>();
  private final List<Double> needed = new ArrayList<>();

  /** A column is as wide as it wants if there is room, and never less than it needs. */
  void ask(int column, double need, double want) {
    while (wanted.size() <= column) {
      wanted.add(USUAL);
      needed.add(1.0);
    }
    wanted.set(column, Math.max(want, wanted.get(column)));
    needed.set(column, Math.max(need, needed.get(column)));
  }

  int count() {
    return wanted.size();
  }

  /** Counts the columns from the second on that print in the room that others leave. */
  int countThatPrint(double others, IntFunction<Double> need) {
    double room = PRINTABLE - others;
    for (int column = 1; ; column++) {
      room -= Math.max(need.apply(column), column < needed.size() ? needed.get(column) : 1);
      if (room < 0) {
        return column - 1;
      }
    }
  }

  /**
   * Narrows columns until the page prints: first each by a little, then the widest. A page that
   * never could keeps what it wants.
   */
  List<Double> settle() {
    int widest = wanted.stream().reduce(0.0, Math::max).intValue();
    return Stream.concat(
            Stream.of(0.0, 1.0, 2.0)
                .map(less -> narrowed(width -> width > USUAL * 2 ? width : width - less)),
            IntStream.iterate(widest, most -> most > 0, most -> most - 1)
                .mapToObj(most -> narrowed(width -> width > USUAL * 2 ? Math.min(most, width) : 0)))
        .filter(widths -> widths.stream().reduce(0.0, Double::sum) <= PRINTABLE)
        .findFirst()
        .orElse(new ArrayList<>(wanted));
  }

  private List<Double> narrowed(UnaryOperator<Double> narrowing) {
    return IntStream.range(0, wanted.size())
        .mapToObj(column -> Math.max(needed.get(column), narrowing.apply(wanted.get(column))))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
