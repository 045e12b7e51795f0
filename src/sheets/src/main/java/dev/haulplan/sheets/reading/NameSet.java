package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names that a table has its numbers by: those in a column, in a run of its headings, or on the
 * tabs and titles of tables like it.
 *
 * @param heading what stands over the names
 * @param column their column, in the table or along one of its edges
 * @param headed else the columns that they head
 * @param twins else the tables that they stand over
 */
record NameSet(
    DataTable table,
    String heading,
    List<String> labels,
    Set<String> keys,
    @Nullable Column column,
    List<Column> headed,
    List<DataTable> twins) {

  private static final int MOST_HEADINGS = 400;
  private static final int LEAST_CODE = 10_000;
  private static final int MOST_PERIODS = 400;

  static List<NameSet> in(DataTable table) {
    List<NameSet> sets = new ArrayList<>();
    for (DataTable list : Joins.listsOf(table)) {
      List<Column> keys = Joins.keysOf(list);
      for (Column column : list.columns()) {
        if ((keys.contains(column) && !couldBeAmounts(column))
            || column.isDates()
            || (column.isWholeNumbers()
                && PeriodName.spanIn(column.heading()).isPresent()
                && !Caption.of(column.heading()).isAboutNumbers())) {
          sets.add(
              new NameSet(
                  table,
                  column.heading(),
                  column.labels(),
                  column.keys(),
                  column,
                  List.of(),
                  List.of()));
        }
      }
    }
    List<Column> values =
        table.isMatrix()
            ? List.of()
            : table.columns().stream()
                .filter(
                    column -> !column.isWords() && !column.isDates() && !column.heading().isEmpty())
                .limit(MOST_HEADINGS)
                .toList();
    for (NameRun run : NameRun.among(values.stream().map(Column::caption).toList())) {
      for (NameRun own : run.withPeriodsAlone()) {
        sets.add(
            of(table, own, own.names().keySet().stream().map(values::get).toList(), List.of()));
      }
    }
    return sets;
  }

  /** Small whole numbers under a bare name are the amounts of that name rather than codes. */
  private static boolean couldBeAmounts(Column key) {
    return key.isNumeric()
        && key != key.table().columns().get(0)
        && Caption.of(key.heading()).isSilent()
        && key.values().anyMatch(value -> value < LEAST_CODE);
  }

  static NameSet of(DataTable table, NameRun run, List<Column> headed, List<DataTable> twins) {
    // Bare numbers are periods under the likes of "Demand by week".
    Optional<String> span =
        Stream.concat(
                Stream.of(run.stem()).filter(stem -> stem.contains(" ")),
                run.stem().isEmpty() && twins.isEmpty()
                    ? Stream.concat(
                        Stream.of(table.columns().get(0).heading()), table.titles().stream())
                    : Stream.empty())
            .flatMap(text -> Stream.of(text.split("[^\\p{L}]+", -1)))
            .filter(word -> word.length() > 1 && PeriodName.spanIn(word).isPresent())
            .findFirst();
    List<String> labels =
        run.names().values().stream()
            .map(
                name ->
                    name.matches("\\d\\d?")
                        ? span.map(word -> word + " " + name).orElse(name)
                        : name)
            .toList();
    return new NameSet(
        table,
        run.stem(),
        labels,
        labels.stream().map(Column::keyOf).collect(Collectors.toSet()),
        null,
        headed,
        twins);
  }

  /** Whether its heading is that of the names, and not of the numbers under them. */
  Caption caption() {
    return Caption.of(column != null && !column.table().view().transposed() ? heading : "");
  }

  /** One heading in common is chance. */
  boolean joins(NameSet other) {
    Set<String> fewer = keys.size() < other.keys.size() ? keys : other.keys;
    Set<String> more = keys.size() < other.keys.size() ? other.keys : keys;
    long shared = fewer.stream().filter(more::contains).count();
    return shared >= (column == null && other.column == null ? 2 : 1) && shared * 2 >= fewer.size();
  }

  /** Whether one of another set's names can have several of these. */
  boolean variesWithin(NameSet other) {
    if (column == null || other.column == null) {
      return Collections.disjoint(headed, other.headed)
          && (twins.isEmpty() || other.twins.isEmpty())
          && (other.column == null || !headed.contains(other.column));
    }
    return column.table() != other.column.table()
        || !column.dependsOn(other.column)
        || (column.filled() < column.size() && !other.column.isUnique());
  }

  /** Whether most of another set's names have most of these, as in a plan and unlike a log. */
  boolean fillsAGridWith(NameSet other) {
    return column == null
        || other.column == null
        || column.table() != other.column.table()
        || (column.size() * 3L >= 2L * keys.size() * other.keys.size()
            && column.size() >= 2 * keys.size());
  }

  /** Returns the form of its names, if all are those of periods. */
  Optional<PeriodName.Form> periodForm() {
    if (keys.size() < 2 || keys.size() > MOST_PERIODS) {
      return Optional.empty();
    }
    List<PeriodName> names = new ArrayList<>();
    for (String label : distinctLabels()) {
      Optional<PeriodName> name = PeriodName.of(label, column == null ? "" : heading);
      if (name.isEmpty()) {
        return Optional.empty();
      }
      names.add(name.get());
    }
    return names.stream().map(PeriodName::form).min(Comparator.naturalOrder());
  }

  List<String> distinctLabels() {
    return labels.stream().filter(label -> !label.isEmpty()).distinct().toList();
  }

  Range range() {
    return column != null
        ? column.range()
        : !headed.isEmpty() ? headed.get(0).range() : table.columns().get(0).range();
  }
}
