package dev.haulplan.sheets.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells which labels of a block stand in other blocks too, and so are keys. */
final class KnownNames {
  /** The names along one edge of a block. */
  private record Edge(DataTable list, Set<String> keys, boolean isHeadings) {}

  /** So many names in common are no captions. */
  private static final int MANY = 50;

  private final Glossary glossary;
  private final List<Edge> edges = new ArrayList<>();
  private final IdentityHashMap<DataTable, Set<String>> headings = new IdentityHashMap<>();

  /** Takes every block, read as a list. */
  KnownNames(List<DataTable> lists, Glossary glossary) {
    this.glossary = glossary;
    for (DataTable list : lists) {
      List<Column> columns = list.columns();
      for (int k = 0; k < columns.size(); k++) {
        Column column = columns.get(k);
        boolean codes = k < 2 && k < columns.size() - 1 && column.isWholeNumbers();
        if (column.isWords() || (codes && !glossary.namesAMeasure(column.heading()))) {
          edges.add(new Edge(list, column.keys(), false));
        }
      }
      Set<String> across =
          columns.stream()
              .filter(column -> !column.isWords() && !column.heading().isEmpty())
              .filter(column -> !glossary.namesAMeasure(column.heading()) || columns.size() > 3)
              .map(column -> Column.keyOf(column.heading()))
              .collect(Collectors.toSet());
      headings.put(list, across);
      edges.add(new Edge(list, across, true));
    }
  }

  /** Returns those of a block's headings that name the rows of a block, itself included. */
  Set<String> headingsThatNameRows(DataTable list) {
    List<String> labels = list.columns().stream().map(Column::heading).toList();
    return known(labels, edge -> !edge.isHeadings && !isLookAlike(list, edge.list));
  }

  /** Returns those of a block's headings that head the columns of one of these blocks too. */
  Set<String> headingsSharedWith(DataTable list, Predicate<DataTable> others) {
    List<String> labels =
        list.columns().stream().filter(column -> !column.isWords()).map(Column::heading).toList();
    // Tables that are alike repeat the captions of their margins too.
    List<String> names = labels.stream().filter(label -> !glossary.mayNameAMeasure(label)).toList();
    return known(
        names.size() * 2 > labels.size() ? names : labels,
        edge -> edge.isHeadings && edge.list != list && others.test(edge.list));
  }

  /** Returns those of the labels of a block's rows that stand in a block of another kind. */
  Set<String> rows(DataTable list, Column labels) {
    return known(
        labels.keys(), labels.labels(), edge -> edge.list != list && !isLookAlike(list, edge.list));
  }

  private Set<String> known(List<String> labels, Predicate<Edge> counts) {
    return known(
        labels.stream()
            .map(Column::keyOf)
            .filter(key -> !key.isEmpty())
            .collect(Collectors.toSet()),
        labels,
        counts);
  }

  /** One name in common is chance, and so is a caption, unless a plain list has it for a row. */
  private Set<String> known(Set<String> keys, List<String> labels, Predicate<Edge> counts) {
    Map<String, String> byKey = new HashMap<>();
    Set<String> known = new HashSet<>();
    for (Edge edge : edges) {
      Set<String> fewer =
          !counts.test(edge) ? Set.of() : edge.keys.size() < keys.size() ? edge.keys : keys;
      List<String> shared =
          fewer.stream().filter(key -> edge.keys.contains(key) && keys.contains(key)).toList();
      if (shared.size() >= Math.min(2, Math.max(1, edge.keys.size()))) {
        if (byKey.isEmpty() && shared.size() <= MANY) {
          labels.stream().distinct().forEach(label -> byKey.put(Column.keyOf(label), label));
        }
        boolean plainList = !edge.isHeadings && requireNonNull(headings.get(edge.list)).size() < 2;
        List<String> names =
            shared.size() > MANY
                ? shared
                : shared.stream()
                    .filter(key -> !glossary.namesAMeasure(requireNonNull(byKey.get(key))))
                    .toList();
        (plainList && !names.isEmpty() ? shared : names)
            .stream()
                .filter(key -> names.size() > MANY || !isTotal(requireNonNull(byKey.get(key))))
                .forEach(known::add);
      }
    }
    return known;
  }

  private boolean isTotal(String label) {
    return glossary.namesATotal(label) && glossary.namesAMeasure(label);
  }

  /** A second matrix over the same names repeats the captions too, so it proves nothing. */
  private boolean isLookAlike(DataTable list, DataTable other) {
    Set<String> own = requireNonNull(headings.get(list));
    Set<String> theirs = requireNonNull(headings.get(other));
    long shared = own.stream().filter(theirs::contains).count();
    return list != other && shared > 1 && shared * 2 > Math.min(own.size(), theirs.size());
  }
}
