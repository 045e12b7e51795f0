package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds tables that are alike but for a name on their tab or in their title. */
final class TwinTables {

  private static final int MOST_COMPARED = 200;

  private TwinTables() {}

  /** Returns each way to name each set of twins. The first of them is the set's table. */
  static List<NameSet> among(List<DataTable> tables) {
    List<List<DataTable>> alike = new ArrayList<>();
    for (DataTable table :
        tables.stream().filter(one -> !one.view().sheet().hidden()).limit(MOST_COMPARED).toList()) {
      alike.stream()
          .filter(others -> areAlike(others.get(0), table))
          .findFirst()
          .ifPresentOrElse(
              others -> others.add(table), () -> alike.add(new ArrayList<>(List.of(table))));
    }
    List<NameSet> sets = new ArrayList<>();
    List<Function<DataTable, String>> namings =
        List.of(
            DataTable::sheet,
            table -> titleOf(table, 0),
            table -> titleOf(table, 1),
            table -> columnsOf(table).get(table.isMatrix() ? 1 : 0).heading());
    for (List<DataTable> twins : alike.stream().filter(some -> some.size() > 1).toList()) {
      for (Function<DataTable, String> naming : namings) {
        for (NameRun run : NameRun.among(twins.stream().map(naming).toList())) {
          List<DataTable> named = run.names().keySet().stream().map(twins::get).toList();
          NameSet set = NameSet.of(named.get(0), run, List.of(), named);
          if (differInTheirNamesAlone(set)) {
            sets.add(set);
          }
        }
      }
    }
    return sets;
  }

  /** Returns the columns of a table and of its edges, in an order that twins share. */
  static List<Column> columnsOf(DataTable table) {
    return Stream.concat(Stream.of(table), table.edges().stream())
        .flatMap(part -> part.columns().stream())
        .toList();
  }

  private static String titleOf(DataTable table, int index) {
    return index < table.titles().size() ? table.titles().get(index) : "";
  }

  private static boolean areAlike(DataTable first, DataTable second) {
    List<Column> own = columnsOf(first);
    List<Column> theirs = columnsOf(second);
    return first.isMatrix() == second.isMatrix()
        && own.size() == theirs.size()
        && own.stream().anyMatch(Column::isNumeric)
        && IntStream.range(0, own.size())
            .allMatch(k -> own.get(k).isWords() == theirs.get(k).isWords())
        && IntStream.range(0, Joins.listsOf(first).size())
            .allMatch(
                edge ->
                    Joins.keysOf(Joins.listsOf(first).get(edge)).stream()
                        .anyMatch(key -> Joins.join(key, theirs.get(own.indexOf(key)))));
  }

  private static boolean differInTheirNamesAlone(NameSet set) {
    return IntStream.range(0, set.twins().size())
                .mapToObj(
                    k ->
                        columnsOf(set.twins().get(k)).stream()
                            .map(
                                column ->
                                    Text.key(column.caption())
                                        .replace(Text.key(set.labels().get(k)), ""))
                            .toList())
                .distinct()
                .count()
            == 1
        || set.twins().stream()
                .map(table -> columnsOf(table).stream().map(Column::caption).toList())
                .distinct()
                .count()
            == 1;
  }
}
