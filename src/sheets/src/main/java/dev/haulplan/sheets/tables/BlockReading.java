package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.solver.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a block as a list or as a matrix, with the lone figures that were typed under it. */
final class BlockReading {
  private static final int MOST_NAMING = 6;

  private final Block block;
  private final DataTable flat;
  private final View view;
  private final Glossary glossary;
  private final List<Column> values;
  private final Set<String> rowNamedHeadings;
  private final List<Line> rows = new ArrayList<>();
  private final Map<Integer, Rule> signs = new HashMap<>();
  private final List<DataTable> figures = new ArrayList<>();
  private final BitSet totalColumns;
  private final List<Integer> corners;

  BlockReading(Book book, Block block, DataTable flat, KnownNames names, Glossary glossary) {
    this.block = block;
    this.flat = flat;
    this.glossary = glossary;
    view = block.view();
    rowNamedHeadings = names.headingsThatNameRows(flat);
    values = new ArrayList<>(valueColumns());
    corners = Boxes.dropCorners(block, values);
    List<Integer> positions = values.stream().map(Column::position).toList();
    List<String> labels = rowLabels();
    BitSet known = new BitSet();
    for (Column naming :
        flat.columns().stream()
            .filter(column -> !values.contains(column) && !column.isDates())
            .limit(MOST_NAMING)
            .toList()) {
      Set<String> keys = names.rows(flat, naming);
      Map<String, Boolean> seen = new HashMap<>();
      IntStream.range(0, keys.isEmpty() ? 0 : naming.size())
          .filter(
              k ->
                  seen.computeIfAbsent(
                      naming.labels().get(k), label -> keys.contains(Column.keyOf(label))))
          .forEach(known::set);
    }
    BitSet totals = TotalLines.among(book, view, block.rows(), positions, labels, glossary);
    Rule sign = null;
    for (int k = 0; k < labels.size(); k++) {
      int row = block.rows().get(k);
      Optional<Rule> own =
          positions.isEmpty()
              ? Optional.empty()
              : Sign.of(view.text(row, positions.get(0)))
                  .filter(
                      first ->
                          positions.stream()
                              .allMatch(at -> Sign.of(view.text(row, at)).orElse(first) == first));
      if (!corners.isEmpty()
          && positions.stream().allMatch(at -> view.kind(row, at) == Kind.EMPTY)
          && view.kind(row, block.left()) == Kind.EMPTY) {
        corners.stream()
            .filter(at -> view.kind(row, at) == Kind.NUMBER && figures.isEmpty())
            .findFirst()
            .ifPresent(at -> figures.add(DataTable.figure(view, row, at, "")));
      } else if (own.isEmpty()) {

        rows.add(new Line(row, labels.get(k), known.get(k), totals.get(k)));
        Optional.ofNullable(sign).ifPresent(before -> signs.put(row, before));
      }
      sign = own.orElse(null);
    }
    totalColumns =
        TotalLines.among(
            book,
            view.turned(),
            positions,
            block.rows(),
            values.stream()
                .map(column -> column.heading().isEmpty() ? "?" : column.heading())
                .toList(),
            glossary);
    peelFigures();
  }

  DataTable flat() {
    return flat;
  }

  List<DataTable> figures() {
    return figures;
  }

  /** Whether it could only be a list that lies on its side, if its headings are keys. */
  boolean isStrip() {
    return values.size() > 1
        && rows.size() <= 3
        && rows.stream()
            .allMatch(
                row -> !row.known() && (rows.size() == 1 || glossary.mayNameAMeasure(row.label())));
  }

  /**
   * Returns it as a matrix, or as a list on its side, if its headings are keys.
   *
   * @param alsoKnown further headings that are known to be keys
   * @param anyway whether to take uncaptioned headings for keys with nothing to show for it
   */
  Optional<DataTable> spread(Set<String> alsoKnown, boolean anyway) {
    List<Line> columns = new ArrayList<>();
    for (int k = 0; k < values.size() && !rows.isEmpty(); k++) {
      String key = Column.keyOf(values.get(k).heading());
      columns.add(
          new Line(
              values.get(k).position(),
              values.get(k).heading(),
              rowNamedHeadings.contains(key)
                  || (alsoKnown.contains(key) && !endsInAnEmptyCorner(k)),
              totalColumns.get(k)));
    }
    if (columns.isEmpty() || rows.isEmpty()) {
      return Optional.empty();
    }
    Margins margins = new Margins(view, rows, columns, glossary);
    if (rows.stream().anyMatch(Line::isTotal) && !totalColumns.isEmpty()) {
      // What is added up both ways stands for keys, whatever its headings sound like.
      margins.ofColumns.removeIf(
          column ->
              columns.indexOf(column) < totalColumns.nextSetBit(0)
                  && !glossary.namesAMeasure(column.label()));
    }
    boolean joined = columns.stream().filter(Line::known).count() > 1;
    List<Line> marginRows =
        rows.stream().filter(row -> (joined && isStrip()) || margins.ofRows.contains(row)).toList();
    boolean hasAmountsRow = marginRows.stream().anyMatch(row -> !row.isTotal());
    List<Line> keys =
        columns.stream()
            .filter(column -> !margins.ofColumns.contains(column) && !column.isTotal())
            .toList();
    if (joined && !hasAmountsRow) {
      keys = likeTheKnown(keys);
    }
    boolean summed =
        marginRows.stream().anyMatch(Line::isTotal) && columns.stream().anyMatch(Line::isTotal);
    boolean framed =
        hasAmountsRow
            && marginRows.size() < rows.size()
            && (keys.size() > 1 || keys.size() < columns.size());
    return keys.isEmpty() || !(joined || framed || (keys.size() > 1 && (summed || anyway)))
        ? Optional.empty()
        : Optional.of(matrix(keys, marginRows));
  }

  DataTable list() {
    List<Integer> kept =
        rows.stream().filter(row -> !row.isTotal() && !isClosingTotal(row)).map(Line::at).toList();
    return kept.size() == flat.size() ? flat : block.asList(kept, column -> true);
  }

  /** Whether a column is the last, and alone has nothing in a last row that names a measure. */
  private boolean endsInAnEmptyCorner(int index) {
    Line last = rows.get(rows.size() - 1);
    return index == values.size() - 1
        && index > 1
        && !last.known()
        && glossary.mayNameAMeasure(last.label())
        && IntStream.rangeClosed(0, index)
            .allMatch(k -> view.isBlank(last.at(), values.get(k).position()) == (k == index));
  }

  private boolean isClosingTotal(Line row) {
    return row.equals(rows.get(rows.size() - 1))
        && rows.size() > 2
        && !row.known()
        && (IntStream.rangeClosed(block.left(), block.right())
                .mapToObj(column -> view.label(row.at(), column))
                .anyMatch(label -> glossary.namesATotal(label) && glossary.namesAMeasure(label))
            || addsUpTheKnown(row));
  }

  /**
   * Whatever it is called, a row that no other table names and that sums all the others is a total.
   */
  private boolean addsUpTheKnown(Line last) {
    List<Line> above = rows.subList(0, rows.size() - 1);
    return above.stream().allMatch(Line::known)
        && values.stream()
            .anyMatch(
                column -> {
                  double sum =
                      above.stream()
                          .mapToDouble(row -> NumberText.roughly(view, row.at(), column.position()))
                          .filter(Double::isFinite)
                          .sum();
                  return sum > 0
                      && column.values().allMatch(value -> value >= 0)
                      && (above.size() > 2 || sum >= Margins.LEAST_TOTAL)
                      && TotalLines.isNear(
                          NumberText.roughly(view, last.at(), column.position()), sum);
                });
  }

  /** Beside headings that are known to be keys, another is one if its numbers are like theirs. */
  private List<Line> likeTheKnown(List<Line> columns) {
    List<Line> known = columns.stream().filter(Line::known).toList();
    if (known.size() == columns.size() || known.isEmpty()) {
      return columns;
    }
    boolean amountsElsewhere = rows.stream().anyMatch(Line::known);
    DoubleSummaryStatistics sizes =
        known.stream().flatMapToDouble(line -> columnAt(line).values()).summaryStatistics();
    String group = block.groupOf(known.get(0).at());
    return columns.stream()
        .filter(
            line ->
                (line.at() >= known.get(0).at() && line.at() <= known.get(known.size() - 1).at())
                    || (amountsElsewhere
                        && !glossary.mayNameAMeasure(line.label())
                        && group.equals(block.groupOf(line.at()))
                        && columnAt(line).values().allMatch(value -> value <= 2 * sizes.getMax())))
        .toList();
  }

  private Column columnAt(Line line) {
    return values.stream()
        .filter(column -> column.position() == line.at())
        .findFirst()
        .orElseThrow();
  }

  private DataTable matrix(List<Line> keys, List<Line> marginRows) {
    Set<Integer> spread = keys.stream().map(Line::at).collect(Collectors.toSet());
    DataTable across =
        DataTable.list(view.turned(), keys.stream().map(Line::at).toList(), block.titles(), false);
    String group = block.groupOf(keys.get(0).at());
    boolean oneGroup = keys.stream().allMatch(key -> block.groupOf(key.at()).equals(group));
    List<String> names = keys.stream().map(Line::label).toList();
    across.addNames(
        Math.max(0, block.heading()),
        oneGroup && !group.equals(names.get(0)) ? group : "",
        oneGroup || Set.copyOf(names).size() == names.size()
            ? names
            : keys.stream()
                .map(key -> (block.groupOf(key.at()) + " " + key.label()).strip())
                .toList());
    marginRows.forEach(row -> across.add(row.at(), row.label(), "", signs.get(row.at())));
    for (Line row : corners.isEmpty() ? List.<Line>of() : marginRows) {
      across.shift(
          row.at(),
          keys.stream().mapToInt(key -> Boxes.filledIn(block, row.at(), key.at())).toArray());
    }
    List<Integer> inner =
        rows.stream()
            .filter(row -> !row.isTotal() && !marginRows.contains(row))
            .map(Line::at)
            .toList();
    if (inner.isEmpty()) {
      return across;
    }
    DataTable down =
        block.asList(inner, column -> !spread.contains(column) && !corners.contains(column));
    if (down.columns().stream()
        .noneMatch(
            column ->
                column.position() < keys.get(0).at()
                    && !values.stream()
                        .map(Column::position)
                        .toList()
                        .contains(column.position()))) {
      down.addNames(keys.get(0).at(), "", Collections.nCopies(inner.size(), ""));
    }
    marginRows.stream().filter(Line::isTotal).forEach(row -> across.markTotal(row.at()));
    totalColumns.stream().forEach(k -> down.markTotal(values.get(k).position()));
    String corner =
        block.left() < keys.get(0).at()
            ? Stream.of(block.headingOf(block.left()), block.groupOf(block.left()))
                .filter(text -> !text.isEmpty() && !text.equals(group))
                .findFirst()
                .orElse("")
            : "";
    return DataTable.matrix(
        down,
        across,
        Stream.of(across.columns().get(0).heading(), glossary.mayNameAMeasure(corner) ? corner : "")
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", ")));
  }

  /** Returns the columns that hold values, as against those that name or describe the rows. */
  private List<Column> valueColumns() {
    List<Column> all = flat.columns();
    List<Column> found = new ArrayList<>();
    for (Column column : all) {
      boolean known = rowNamedHeadings.contains(Column.keyOf(column.heading()));
      boolean first = column == all.get(0);
      if (!column.isDates()
          && (known
              ? !first || column.isNumeric()
              : column.isNumeric()
                  || column.filled() == 0
                  || (!found.isEmpty()
                      && (column.hasNumbers() || glossary.namesAMeasure(column.heading()))))) {
        found.add(column);
      }
    }
    // Rows may be named by numbers, and a numbering may come before their names.
    int lastName = -1;
    for (Column column : all.subList(0, Math.min(3, all.size()))) {
      lastName =
          column.isWords() && !found.contains(column) && column.isUnique() && lastName < 0
              ? column.position()
              : lastName;
    }
    int names = lastName;
    found.removeIf(column -> column.position() < names);
    if (found.size() > 1 && found.get(0) == all.get(0) && isNumbering(all.get(0))) {
      found.remove(0);
    }
    return found;
  }

  private boolean isNumbering(Column first) {
    return block.heading() >= 0
        && first.size() > 1
        && first.isWholeNumbers()
        && first.isUnique()
        && !glossary.namesAMeasure(first.heading())
        && !rowNamedHeadings.contains(Column.keyOf(first.heading()));
  }

  /** A row goes by the last name before its values. */
  private List<String> rowLabels() {
    int end = values.isEmpty() ? block.left() + 1 : values.get(0).position();
    List<Column> naming =
        flat.columns().stream().filter(column -> column.position() < end).toList();
    List<Column> best = new ArrayList<>(naming);
    best.sort(
        Comparator.comparingInt(
                (Column column) -> column.isWords() && column.keys().size() > 1 ? 0 : 1)
            .thenComparingInt(column -> -column.position()));
    boolean hasCodes =
        best.size() == 2
            && best.stream()
                .allMatch(
                    column ->
                        column.isWords()
                            && column.isUnique()
                            && column.filled() + 1 >= column.size());
    return IntStream.range(0, flat.size())
        .mapToObj(
            k -> {
              List<String> own =
                  best.stream()
                      .map(column -> column.labels().get(k))
                      .filter(label -> !label.isEmpty())
                      .toList();
              // Beside its code, "Valley Supply" is a name like any other.
              boolean coded =
                  own.size() > 1
                      && hasCodes
                      && glossary.mayNameAMeasure(own.get(0))
                      && !glossary.namesAMeasure(own.get(0))
                      && !glossary.namesATotal(own.get(0));
              return own.isEmpty() ? "" : own.get(coded ? 1 : 0);
            })
        .toList();
  }

  /** A captioned row at the foot with a single number is a figure, and no line of the table. */
  private void peelFigures() {
    while (block.heading() >= 0 && rows.size() > 1 && !values.isEmpty()) {
      Line last = rows.get(rows.size() - 1);
      RowShape shape = RowShape.of(view, last.at(), block.area());
      int column = shape.numbers().nextSetBit(0);
      int start = rows.size() - 1;
      while (start > 0
          && rows.get(start - 1).at() == rows.get(start).at() - 1
          && !rows.get(start - 1).known()) {
        start--;
      }
      boolean apart = start > 0 && rows.get(start - 1).at() < rows.get(start).at() - 1;
      boolean captioned = glossary.mayNameAMeasure(last.label());
      boolean odd =
          apart
              ? captioned || rows.get(0).known() || values.size() > 2
              : captioned && values.size() > 2 && column == values.get(0).position();
      if (last.known()
          || last.isTotal()
          || shape.numbers().cardinality() != 1
          || !odd
          || shape.names().get(0, column).cardinality() > 1) {
        return;
      }
      int caption = shape.names().previousSetBit(column);
      figures.add(
          0,
          DataTable.figure(
              view, last.at(), column, caption < 0 ? "" : view.label(last.at(), caption)));
      rows.remove(rows.size() - 1);
    }
  }
}
