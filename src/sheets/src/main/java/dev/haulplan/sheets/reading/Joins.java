package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds which columns of different tables name the same things. */
final class Joins {
  private final List<Column> keys = new ArrayList<>();
  private final Map<Column, List<Column>> partners = new HashMap<>();

  Joins(List<DataTable> tables) {
    tables.forEach(table -> listsOf(table).forEach(list -> keys.addAll(keysOf(list))));
  }

  /** Returns a list, or the two along the edges of a matrix. */
  static List<DataTable> listsOf(DataTable table) {
    return table.isMatrix() ? table.edges() : List.of(table);
  }

  /** Returns the columns of a list that could name things: words, and numbers that are codes. */
  static List<Column> keysOf(DataTable list) {
    return list.columns().stream().filter(column -> column.isWords() || isCodes(column)).toList();
  }

  static boolean join(Column first, Column second) {
    int shared = first.shared(second.keys());
    int fewer = Math.min(first.keys().size(), second.keys().size());
    return shared > 0 && shared * 2 >= fewer;
  }

  /** Two unnamed edges are alike if they are equally long. */
  static boolean areAlike(Column first, Column second) {
    return (first.keys().isEmpty() || second.keys().isEmpty())
        ? first.size() == second.size() && first.table().sheet().equals(second.table().sheet())
        : join(first, second);
  }

  /** Returns the columns of other lists that a column joins. */
  List<Column> partnersOf(Column key) {
    return partners.computeIfAbsent(
        key,
        unused ->
            keys.stream()
                .filter(other -> other.table() != key.table() && join(key, other))
                .filter(
                    other ->
                        !other.isNumeric()
                            || !key.isNumeric()
                            || other.isUnique()
                            || key.isUnique()
                            || other.value(0) >= 100)
                .toList());
  }

  private static boolean isCodes(Column column) {
    if (!column.isWholeNumbers()
        || column.table().view().transposed()
        || column.table().columns().get(0).keys().isEmpty()) {
      return false;
    }
    Heading heading = Heading.of(column.heading(), column);
    List<Column> columns = column.table().columns();
    int index = columns.indexOf(column);
    boolean beforeNumbers =
        columns.subList(index + 1, columns.size()).stream().anyMatch(Column::isNumeric);
    return heading.isIdentifier()
        || (heading.measure() == null
            && !heading.caption().isAboutNumbers()
            && (index == 0
                || (beforeNumbers
                    && (index < 3 || heading.caption().leaning() != 0)
                    && !(heading.caption().otherWords() > 1
                        && columns.get(0).isWords()
                        && columns.get(0).isUnique()
                        && !heading.caption().saysAny(Cue.DESCRIPTION, Cue.FROM)
                        && column.value(0) < 1000))));
  }
}
