package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which product and period each number of a workbook is for, and the columns that another stands
 * for.
 */
final class Axes {

  /** The answer that what was taken for products are periods. */
  static final String AS_PERIODS = "periods";

  private static final Pattern ASIDE = Pattern.compile(" ?\\((?:[^() ]+ ){2,}[^() ]+\\)");

  /** The label of each entry of a column along an axis, and the heading that it stands under. */
  record Labels(IntFunction<String> at, String heading, @Nullable Column column) {}

  final List<AxisFinder.Found> found = new ArrayList<>();

  /** Matrices that have products or periods along one edge, and no places along the other. */
  final List<Column> strays = new ArrayList<>();

  private final Map<Column, Map<Axis, String>> tags = new HashMap<>();
  private final Map<DataTable, Map<Axis, Column>> keys = new HashMap<>();
  private final Set<Column> lists = new LinkedHashSet<>();
  private final Map<Column, List<Column>> siblings = new HashMap<>();
  private final Map<Column, List<Column>> twins = new HashMap<>();

  private final String home;

  /** The answers about the axes are kept with the sheet {@code home}. */
  Axes(String home) {
    this.home = home;
  }

  AnswerBook.Subject subject(Axis axis) {
    return new AnswerBook.Subject(home, axis.subject());
  }

  /**
   * Columns that are headed by names alone go by the corner, the titles or the tab of their table.
   */
  static String captionFor(DataTable list, String stem) {
    Caption own = Caption.of(stem);
    if (!own.inputs().isEmpty()
        || Units.of(stem).isMoney()
        || own.saysAny(Cue.PRICE, Cue.PROFIT, Cue.LUMP_SUM, Cue.COMPLICATION)) {
      return stem;
    }
    List<String> around =
        Stream.of(
                list.columns().stream()
                    .limit(1)
                    .filter(Column::isWords)
                    .map(Column::heading)
                    .filter(text -> Caption.of(text).isAboutNumbers()),
                list.titles().stream(),
                Stream.of(list.sheet()))
            .flatMap(texts -> texts)
            .map(
                text ->
                    ASIDE
                        .matcher(text)
                        .replaceAll(
                            aside ->
                                Units.of(aside.group()).isEmpty()
                                    ? ""
                                    : Matcher.quoteReplacement(aside.group())))
            .filter(text -> !NoteAudit.isSentence(text))
            .toList();
    Optional<String> telling =
        around.stream()
            .filter(text -> Caption.of(text).isAboutNumbers() || Units.of(text).isMoney())
            .findFirst()
            .or(
                () ->
                    around.stream()
                        .filter(text -> stem.isEmpty() && Units.of(text).goods().isPresent())
                        .findFirst());
    return stem.isEmpty()
        ? telling.orElse("")
        : telling.filter(text -> !text.equals(stem)).map(text -> stem + ", " + text).orElse(stem);
  }

  Optional<AxisFinder.Found> along(Axis axis) {
    return found.stream().filter(names -> names.axis() == axis).findFirst();
  }

  /** Returns the names in lists about the products or the periods themselves. */
  Set<Column> lists() {
    return lists;
  }

  /**
   * Whether a column has numbers for single products, or periods. A place's own, typed on each of
   * its rows, has not.
   */
  boolean varies(Field field, Axis axis) {
    Optional<Labels> labels = labels(field.column(), axis);
    return labels.isPresent() && (labels.get().column == null || !isSteady(field, axis));
  }

  boolean isKeyed(Field field, Axis axis) {
    return isKeyed(field.column(), axis);
  }

  boolean isKeyed(Column column, Axis axis) {
    return !found.isEmpty()
        && (tagsOf(column).containsKey(axis) || keyOf(column, axis).isPresent());
  }

  List<Column> keysOf(Column column) {
    return Stream.of(Axis.values()).flatMap(axis -> keyOf(column, axis).stream()).toList();
  }

  private Optional<Column> keyOf(Column column, Axis axis) {
    return Joins.listsOf(column.table()).stream()
        .map(list -> keys.getOrDefault(list, Map.of()).get(axis))
        .filter(Objects::nonNull)
        .findFirst();
  }

  Optional<Labels> labels(Column column, Axis axis) {
    String tag = tagsOf(column).get(axis);
    DataTable table = column.table();
    return tag != null
        ? Optional.of(new Labels(entry -> tag, "", null))
        : keyOf(column, axis)
            .map(
                key -> {
                  // A name that is typed once heads its block. Among names on every row, a blank
                  // stands for all.
                  List<String> names = key.isUnique() ? key.labelsFilledDown() : key.labels();
                  IntUnaryOperator line = table.linesOf(key);
                  return new Labels(entry -> names.get(line.applyAsInt(entry)), key.heading(), key);
                });
  }

  /** Returns a field and those that it stands for, in its own table and in the twins of that. */
  List<Field> spread(Field field) {
    List<Field> all = new ArrayList<>();
    for (int k = 0; k < twinsOf(field.column()).size(); k++) {
      Field twin = k == 0 ? field : twinOf(field, k);
      for (Column column : siblingsOf(twin.column())) {
        all.add(
            new Field(
                column,
                field.heading(),
                twin.routes(),
                twin.place(),
                twin.beside(),
                field.sides()));
      }
    }
    return all;
  }

  /** Returns a column, and the same column in each twin of its table. */
  List<Column> twinsOf(Column column) {
    return twins.getOrDefault(column, List.of(column));
  }

  /** Returns all columns that a column stands for. */
  List<Column> columnsOf(Column column) {
    return twinsOf(column).stream().flatMap(twin -> siblingsOf(twin).stream()).toList();
  }

  Map<Axis, String> tagsOf(Column column) {
    return tags.getOrDefault(column, Map.of());
  }

  /** Marks a column, and those that it stands for, as being for one product or period. */
  void tag(Column column, Axis axis, String label) {
    siblingsOf(column)
        .forEach(
            member ->
                tags.computeIfAbsent(member, unused -> new EnumMap<>(Axis.class)).put(axis, label));
  }

  /** Hands what a column was for, and stood for, on to the one in its place. */
  void inherit(Column former, Column column, Axis axis, String label) {
    tagsOf(former).forEach((other, own) -> tag(column, other, own));
    List<Column> family = new ArrayList<>(siblingsOf(former));
    family.set(0, column);
    siblings.put(column, family);
    tag(column, axis, label);
  }

  void standFor(List<Column> columns) {
    siblings.put(
        columns.get(0),
        columns.stream().flatMap(column -> requireNonNull(siblings.get(column)).stream()).toList());
  }

  void key(Axis axis, Column names) {
    keys.computeIfAbsent(names.table(), unused -> new EnumMap<>(Axis.class)).put(axis, names);
  }

  void list(Axis axis, Column names) {
    key(axis, names);
    lists.add(names);
  }

  void twin(List<Column> alike) {
    twins.put(alike.get(0), alike);
  }

  private List<Column> siblingsOf(Column column) {
    return siblings.getOrDefault(column, List.of(column));
  }

  private Field twinOf(Field field, int index) {
    UnaryOperator<Column> its =
        column -> twinsOf(column).get(Math.min(index, twinsOf(column).size() - 1));
    Column column = its.apply(field.column());
    Routes routes = field.routes();
    Column place = field.place();
    TableGroup.SideList beside = field.beside();
    return new Field(
        column,
        field.heading(),
        routes == null
            ? null
            : new Routes(column.table(), its.apply(routes.from()), its.apply(routes.to())),
        place == null ? null : its.apply(place),
        beside == null
            ? null
            : new TableGroup.SideList(
                column.table(), its.apply(beside.key()), its.apply(beside.named())),
        field.sides());
  }

  private boolean isSteady(Field field, Axis axis) {
    Column column = field.column();
    List<Column> ends =
        field.routes() != null
            ? field.routes().ends()
            : field.place() != null ? List.of(field.place()) : List.of();
    List<IntFunction<String>> others = new ArrayList<>();
    for (Column end : ends) {
      List<String> names = end.labelsFilledDown();
      IntUnaryOperator line = column.table().linesOf(end);
      others.add(entry -> names.get(line.applyAsInt(entry)));
    }
    Stream.of(Axis.values())
        .filter(other -> other != axis)
        .forEach(other -> labels(column, other).ifPresent(labels -> others.add(labels.at)));
    Map<List<String>, Double> seen = new HashMap<>();
    for (int entry = 0; entry < column.size(); entry++) {
      int at = entry;
      Double earlier =
          column.content(entry) == Content.BLANK
              ? null
              : seen.putIfAbsent(
                  others.stream().map(names -> names.apply(at)).toList(), column.value(entry));
      if (earlier != null && earlier != column.value(entry)) {
        return false;
      }
    }
    return seen.size() < column.size();
  }
}
