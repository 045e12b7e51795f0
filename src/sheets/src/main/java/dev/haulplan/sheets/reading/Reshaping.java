package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.TableSurvey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes the products and periods out of a workbook's tables, so that a long list, a wide list, a
 * matrix and a tab for each all read as one plain list. {@link Axes} remembers what was taken out.
 */
final class Reshaping {

  private static final int MOST_HEADINGS = 200;

  private final TableSurvey survey;
  private final Axes axes;
  private final Set<Column> folded = new HashSet<>();
  private final List<List<DataTable>> twins = new ArrayList<>();

  private Reshaping(TableSurvey survey) {
    this.survey = survey;
    axes = new Axes(survey.tables().isEmpty() ? "" : survey.tables().get(0).sheet());
  }

  static Axes of(TableSurvey survey, List<Answer> given) {
    AnswerBook answers = new AnswerBook(given, List.of());
    Reshaping reshaping = new Reshaping(survey);
    survey.tables().stream()
        .filter(DataTable::isMatrix)
        .toList()
        .forEach(reshaping::unfoldMeasures);
    for (NameSet alike : TwinTables.among(survey.tables())) {
      alike.twins().stream()
          .filter(twin -> twin.sheet().equals(alike.table().sheet()) && twin.titles().size() == 1)
          .forEach(twin -> twin.shareTitles(alike.table()));
    }
    // Each round takes out one axis, and so lays the names of the other bare.
    boolean more = survey.tables().size() > 1;
    while (more) {
      more = reshaping.takeNext(answers) && reshaping.axes.found.size() < Axis.values().length;
    }
    reshaping.twins.forEach(reshaping::hideTwins);
    CarrierColumns.reshape(survey);
    return reshaping.axes;
  }

  private boolean takeNext(AnswerBook answers) {
    Supplier<Optional<AxisFinder.Found>> find =
        () ->
            new AxisFinder(survey.tables(), axis -> answers.to(axes.subject(axis)), axes.found)
                .next();
    Optional<AxisFinder.Found> next = find.get();
    if (next.isPresent() && spreadPlaces(next.get())) {
      next = find.get();
    }
    next.ifPresent(
        found -> {
          axes.found.add(found);
          found.sets().forEach(set -> folded.addAll(set.headed()));
          found.sets().forEach(set -> take(found, set));
        });
    return next.isPresent();
  }

  /**
   * The same names under two measures, as for capacity and for cost, are the headings of a list.
   */
  private void unfoldMeasures(DataTable matrix) {
    Column names = matrix.edges().get(1).columns().get(0);
    List<NameRun> runs =
        names.size() > MOST_HEADINGS
                || !names.isWords()
                || matrix.edges().get(1).columns().stream()
                    .anyMatch(column -> column != names && !column.isTotal())
            ? List.of()
            : NameRun.among(names.labels()).stream()
                .filter(run -> Heading.ofText(run.stem()).measure() != null)
                .toList();
    if (runs.stream()
        .anyMatch(
            run ->
                runs.stream()
                    .anyMatch(
                        other ->
                            Collections.disjoint(run.names().keySet(), other.names().keySet())
                                && !Collections.disjoint(
                                    run.names().values(), other.names().values())))) {
      survey.replace(matrix, List.of(matrix.unfold(names).get(0).table()));
    }
  }

  /** Where the products name the rows, the headings may be places that no list has. */
  private boolean spreadPlaces(AxisFinder.Found found) {
    boolean any = false;
    for (DataTable list : List.copyOf(survey.tables())) {
      Optional<DataTable> matrix =
          NameSet.in(list).stream()
                  .anyMatch(
                      set -> !set.headed().isEmpty() && found.ends().stream().anyMatch(set::joins))
              ? survey.asMatrix(list)
              : Optional.empty();
      matrix.ifPresent(spread -> survey.replace(list, List.of(spread)));
      any |= matrix.isPresent();
    }
    return any;
  }

  private void take(AxisFinder.Found found, NameSet set) {
    Axis axis = found.axis();
    Column names = set.column();
    if (!set.twins().isEmpty()) {
      for (int k = 0; k < set.twins().size(); k++) {
        String label = set.labels().get(k);
        set.twins().get(k).dropFromTitles(label);
        TwinTables.columnsOf(set.twins().get(k)).forEach(column -> axes.tag(column, axis, label));
      }
      twins.add(set.twins());
    } else if (names == null) {
      // A heading that no other table has for a product is left to the audit.
      List<Integer> known =
          IntStream.range(0, set.headed().size())
              .filter(k -> axis == Axis.PERIOD || found.knowsElsewhere(set, set.labels().get(k)))
              .boxed()
              .toList();
      if (!known.isEmpty()) {
        fold(
            axis,
            known.stream().map(set.headed()::get).toList(),
            known.stream().map(set.labels()::get).toList(),
            set.heading());
      }
    } else if (found.isBesidePlaces(names)) {
      axes.key(axis, names);
      List.copyOf(names.table().columns()).stream()
          .filter(
              other ->
                  other == names
                      || (other.isWords()
                          && names.keys().size() < names.size()
                          && !found.places().contains(other)
                          && other.mirrors(names)))
          .forEach(names.table()::remove);
    } else if (!set.table().isMatrix()) {
      axes.list(axis, names);
      survey.replace(set.table(), List.of());
    } else if (set.table().edges().stream()
        .flatMap(edge -> edge.columns().stream())
        .anyMatch(found.places()::contains)) {
      unfold(axis, set.table(), names);
    } else {
      axes.strays.add(set.table().columns().get(0));
      survey.replace(set.table(), List.of());
    }
  }

  private void unfold(Axis axis, DataTable matrix, Column names) {
    List<Column> columns = matrix.unfold(names);
    DataTable list = columns.get(0).table();
    for (Column column : columns) {
      axes.tagsOf(matrix.columns().get(0))
          .forEach((other, label) -> axes.tag(column, other, label));
    }
    survey.replace(matrix, List.of(list));
    twins.replaceAll(alike -> alike.stream().map(table -> table == matrix ? list : table).toList());
    List.copyOf(names.table().columns()).stream()
        .filter(
            column ->
                column.isTotal()
                    || Caption.of(column.heading()).says(Cue.TOTAL)
                    || (column.isNumeric()
                        && IntStream.range(0, columns.size())
                            .allMatch(k -> column.value(k) == columns.get(k).values().sum())))
        .filter(column -> column != names)
        .forEach(names.table()::remove);
    axes.list(axis, names);
    fold(
        axis,
        columns,
        names.labels(),
        Stream.of(
                matrix.columns().get(0).heading(),
                names.table().view().transposed() || !Caption.of(names.heading()).isAboutNumbers()
                    ? ""
                    : names.heading())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(""));
  }

  /** Leaves the first of some columns in its list, to stand for them all. */
  private void fold(Axis axis, List<Column> columns, List<String> labels, String stem) {
    DataTable list = columns.get(0).table();
    Optional<Column> total =
        list.columns().stream()
            .filter(
                other ->
                    !columns.contains(other)
                        && PeriodName.of(other.heading()).isEmpty()
                        && !folded.contains(other)
                        && addsUp(other, columns))
            .findFirst();
    total.ifPresent(list::remove);
    String caption =
        Axes.captionFor(
            list,
            stem.isEmpty()
                ? total
                    .map(Column::caption)
                    .filter(text -> !Caption.of(text).inputs().isEmpty())
                    .orElse("")
                : stem);
    List<Column> renamed = new ArrayList<>();
    for (int k = 0; k < columns.size(); k++) {
      Column column = list.rename(columns.get(k), caption, "");
      axes.inherit(columns.get(k), column, axis, labels.get(k));
      renamed.add(column);
    }
    renamed.subList(1, renamed.size()).forEach(list::remove);
    axes.standFor(renamed);
  }

  private static boolean addsUp(Column total, List<Column> parts) {
    return total.isNumeric()
        && total.values().anyMatch(value -> value != 0)
        && IntStream.range(0, total.size())
            .allMatch(
                k ->
                    Math.abs(
                            total.value(k)
                                - parts.stream().mapToDouble(part -> part.value(k)).sum())
                        <= 1e-9 * Math.abs(total.value(k)));
  }

  private void hideTwins(List<DataTable> alike) {
    List<List<Column>> columns = alike.stream().map(TwinTables::columnsOf).toList();
    if (survey.tables().containsAll(alike)
        && columns.stream().map(List::size).distinct().count() == 1) {
      alike.subList(1, alike.size()).forEach(twin -> survey.replace(twin, List.of()));
      IntStream.range(0, columns.get(0).size())
          .forEach(k -> axes.twin(columns.stream().map(own -> own.get(k)).toList()));
    }
  }
}
