package dev.haulplan.sheets.render;

import java.util.ArrayList;
import java.util.List;

/** The widths of a page's columns, in characters. Text gives way so that the page still prints. */
final class ColumnWidths {
  static final double NARROWEST = 9;

  /** Across a sheet of A4 or Letter on its side, our smallest type is then still 8 points. */
  private static final double PRINTABLE = 164;

  private static final double NARROWEST_TEXT = 14;

  private final List<Double> wanted = new ArrayList<>();
  private final List<Double> needed = new ArrayList<>();

  /** For what cannot wrap. */
  void need(int column, double width) {
    want(column, width);
    needed.set(column, Math.max(width, needed.get(column)));
  }

  /** For text, which may wrap. */
  void want(int column, double width) {
    while (wanted.size() <= column) {
      wanted.add(NARROWEST);
      needed.add(NARROWEST);
    }
    wanted.set(column, Math.max(width, wanted.get(column)));
    needed.set(column, Math.max(Math.min(width, NARROWEST_TEXT), needed.get(column)));
  }

  /** Counts the columns of a width that print beside one of labels. */
  int countThatPrint(double labels, double width) {
    double room = PRINTABLE - labels;
    for (int column = 1; ; column++) {
      room -= Math.max(width, column < needed.size() ? needed.get(column) : NARROWEST);
      if (room < 0) {
        return column - 1;
      }
    }
  }

  /** Narrows the widest texts until the page prints. One that never could keeps what it wants. */
  List<Double> settle() {
    for (double most = wanted.stream().reduce(0.0, Math::max); most >= NARROWEST; most--) {
      List<Double> widths = new ArrayList<>();
      for (int column = 0; column < wanted.size(); column++) {
        widths.add(Math.max(needed.get(column), Math.min(most, wanted.get(column))));
      }
      if (widths.stream().reduce(0.0, Double::sum) <= PRINTABLE) {
        return widths;
      }
    }
    return new ArrayList<>(wanted);
  }
}
