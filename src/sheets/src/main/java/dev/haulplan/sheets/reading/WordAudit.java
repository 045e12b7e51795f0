package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Accounts for the columns of words. They may rule rows out, or tell products or carriers apart.
 */
final class WordAudit {
  private static final int FEW = 8;
  private static final int MANY = 200;

  /** A code or a time has digits, and a person an initial. "Class 2" is neither. */
  private static final Pattern NO_STATUS =
      Pattern.compile("^(?!\\p{L}+ \\d$).*\\d|^\\p{Lu}\\. ?\\p{Lu}");

  final RowFilter filter = new RowFilter();

  /** For a list of routes, the column that tells its parallel routes apart. */
  final Map<DataTable, Column> carriers = new HashMap<>();

  /** Columns that give each row's unit or currency. */
  final List<Column> unitColumns = new ArrayList<>();

  private final Map<List<Column>, Long> rowCounts = new HashMap<>();
  private final List<Column> askedKeys = new ArrayList<>();
  private final TableGroup group;
  private final Axes axes;
  private final Ledger ledger;
  private final Doubts doubts;
  private final boolean mayAct;
  private final RowStatus rows;

  /** Without {@code mayAct}, the planner has fixed the model: only their answers change it. */
  WordAudit(RoleContext context, boolean mayAct) {
    group = context.group();
    axes = context.axes();
    ledger = context.ledger();
    doubts = context.doubts();
    this.mayAct = mayAct;
    rows = new RowStatus(group, filter, doubts, mayAct);
  }

  void run() {
    for (Routes routes : Stream.concat(group.legs.stream(), group.companions.stream()).toList()) {
      if (!routes.table().isMatrix()) {
        auditWithTwins(routes.ends());
      }
      Column first = routes.table().isMatrix() ? routes.table().columns().get(0) : routes.from();
      if (!group.legs.contains(routes)
          && routes.table().columns().stream().allMatch(column -> routes.ends().contains(column))
          && !isAnswered(first)) {
        doubts
            .about(first, Message.of("ask.bareRoutes", Doubts.name(first)))
            .orLeaveOut()
            .confirm();
      }
    }
    group.lists.stream()
        .filter(list -> list.key().table() == list.table())
        .forEach(list -> auditWithTwins(List.of(list.key())));
  }

  /** A place that is closed on the tab of one product is still open for the others. */
  private void auditWithTwins(List<Column> keys) {
    Set<String> shut = Set.copyOf(filter.shutPlaces);
    for (int k = 0; k < axes.twinsOf(keys.get(0)).size(); k++) {
      int twin = k;
      List<Column> its = keys.stream().map(key -> axes.twinsOf(key).get(twin)).toList();
      audit(its.get(0).table(), its);
      if (mayAct && its.size() == 1 && !group.legs.isEmpty()) {
        Subtotals.drop(its.get(0), group.places, filter, doubts.warnings);
      }
    }
    if (axes.twinsOf(keys.get(0)).size() > 1) {
      filter.shutPlaces.retainAll(shut);
    }
  }

  private void audit(DataTable list, List<Column> keys) {
    for (Column column : list.columns()) {
      boolean words =
          (column.isWords() && !Caption.of(column.heading()).says(Input.PRIORITY))
              || Caption.of(column.heading()).saysAny(Cue.PERIOD, Cue.PRODUCT)
              || column.isDates();
      if (keys.contains(column) || !words || !ledger.isOpen(column) || column.filled() == 0) {
        continue;
      }
      if (isFurtherKey(column, keys)) {
        askAboutKey(column, keys.size() > 1 || joinsElsewhere(column));
      } else if (column.isWords() && ledger.isOpen(column)) {
        auditWords(column, keys);
      }
    }
  }

  private void auditWords(Column column, List<Column> keys) {
    Caption heading = Caption.of(column.heading());
    List<String> values = commonestFirst(column);
    ledger.note(column, Ledger.Use.SHOWN);
    boolean status =
        values.size() <= FEW
            && !heading.says(Cue.REMARK)
            && (heading.saysAny(Cue.SWITCH, Cue.SHUT)
                || values.stream().map(Caption::of).anyMatch(WordAudit::isStatus));
    boolean parallel = keys.size() > 1 && repeatsKeys(keys) && !status;
    if (heading.says(Cue.COMPLICATION) && !isAnswered(column)) {
      doubts
          .about(column, Message.of("ask.beyond", Doubts.nameWithValues(column)))
          .option(AnswerBook.LEAVE_OUT, Message.of("option.planWithout"))
          .ask(mayAct);
    } else if (values.size() <= 4 * FEW
        && !status
        && (heading.says(Cue.CURRENCY) || values.stream().allMatch(WordAudit::isUnit))) {
      unitColumns.add(column);
    } else if (keys.size() > 1
        && (heading.says(Cue.CARRIER)
            || (parallel
                && !heading.saysAny(Cue.IDENTIFIER, Cue.REMARK)
                && tellsApart(column, keys)))) {
      carriers.merge(
          column.table(),
          column,
          (first, second) -> !parallel || tellsApart(first, keys) ? first : second);
      if (!heading.says(Cue.CARRIER)
          && !isAnswered(column)
          && group.sideLists.stream().noneMatch(list -> list.named() == column)
          && !Hint.VEHICLE.isIn(column.heading())
          && (values.size() <= 2
              || values.stream().allMatch(value -> value.matches(".*\\d\\d.*")))) {
        rows.askAboutRows(column, values);
      }
    } else if (status) {
      rows.ruleOut(column, values, heading, keys);
    } else if (isAnswered(column) || isGroupName(column, keys)) {
      ledger.note(column, Ledger.Use.DISMISSED);
    } else if (heading.says(Cue.REMARK)
        || column.heading().isEmpty()
        || column.filled() * 2 < column.size()) {
      values.stream()
          .filter(
              text ->
                  NoteAudit.readsLikeARule(text)
                      || (column.filled() * 2 < column.size()
                          && !column.heading().isEmpty()
                          && !heading.saysAny(Cue.DESCRIPTION, Cue.IDENTIFIER, Cue.REMARK)))
          .findFirst()
          .ifPresent(
              text -> {
                if (values.size() <= FEW
                    && !column.heading().isEmpty()
                    && !heading.says(Cue.REMARK)) {
                  rows.ruleOut(column, values, heading, keys);
                } else {
                  doubts
                      .about(
                          column,
                          Message.of(
                              "ask.note",
                              Doubts.name(column),
                              Text.cut(text, NoteAudit.LONGEST_QUOTE)))
                      .option(AnswerBook.LEAVE_OUT, Message.of("option.planWithout"))
                      .confirm();
                }
              });
    } else if (couldBeARule(column, values, heading, keys)) {
      rows.ruleOut(column, values, heading, keys);
    }
  }

  /** A word that stands before the names of a matrix, as "Sources" does, only heads them. */
  private static boolean isGroupName(Column column, List<Column> keys) {
    return column.table().isEdge()
        && column.position() < keys.get(0).position()
        && column.keys().size() == 1;
  }

  /** A few words that come again and again could be a status in a language that we do not know. */
  private boolean couldBeARule(
      Column column, List<String> values, Caption heading, List<Column> keys) {
    return values.size() > 1
        && values.size() <= 5
        && values.size() < column.size()
        && !heading.saysAny(
            Cue.DESCRIPTION, Cue.IDENTIFIER, Cue.FROM, Cue.TO, Cue.CARRIER, Cue.PRODUCT)
        && values.stream().noneMatch(value -> NO_STATUS.matcher(value).find())
        && withAxes(keys).stream().noneMatch(key -> !key.isUnique() && column.dependsOn(key));
  }

  static boolean isStatus(Caption value) {
    return value.otherWords() <= 1 && value.saysAny(Cue.SHUT, Cue.DONE, Cue.OFF, Cue.YES);
  }

  static boolean isUnit(String value) {
    Units units = Units.of(value);
    return (!units.isEmpty()
            && units.words().size() <= 1
            && units.plain(Unit.Family.DURATION).isEmpty()
            && units.plain(Unit.Family.PERIOD).isEmpty())
        || (units.perGoods().isPresent() && units.words().size() <= 1 && units.plain().isEmpty());
  }

  /** Whether it sets rows of one place apart as products or periods do. */
  private boolean isFurtherKey(Column column, List<Column> keys) {
    Caption heading = Caption.of(column.heading());
    boolean amounts =
        ledger.bindings.stream()
            .anyMatch(
                binding ->
                    binding.field().table() == column.table()
                        && Choices.CORE.contains(binding.input()));
    if (!amounts
        || column.keys().size() < 2
        || keys.stream().anyMatch(key -> !key.isUnique() && column.mirrors(key))) {
      return false;
    }
    boolean captioned =
        heading.saysAny(Cue.PRODUCT, Cue.PERIOD)
            && !(column.isNumeric()
                && heading.says(Cue.IDENTIFIER)
                && column.value(0) < 100
                && !heading.says(Cue.PERIOD));
    return captioned
        ? !column.isUnique() || joinsElsewhere(column)
        : !heading.saysAny(Cue.DESCRIPTION, Cue.CARRIER, Cue.SWITCH, Cue.CURRENCY)
            && repeatsKeys(keys)
            && !keys.stream().anyMatch(column::dependsOn)
            && joinsElsewhere(column)
            && !column.labels().stream().limit(FEW).allMatch(WordAudit::isUnit);
  }

  private boolean joinsElsewhere(Column column) {
    return ledger.bindings.stream()
        .filter(
            binding ->
                Choices.CORE.contains(binding.input()) && binding.field().table() != column.table())
        .flatMap(binding -> Joins.listsOf(binding.field().table()).stream())
        .flatMap(list -> list.columns().stream())
        .anyMatch(
            other ->
                other.keys().size() > 1
                    && (other.isNumeric() == column.isNumeric())
                    && !ledger.has(other, Ledger.Use.BOUND)
                    && column.shared(other.keys()) > 1
                    && Joins.join(column, other));
  }

  /** The answer about one list's products holds for every list that has them. */
  private void askAboutKey(Column column, boolean blocks) {
    ledger.note(column, Ledger.Use.ASKED);
    Optional<String> answer =
        Stream.concat(
                Stream.of(column),
                group.tables.stream()
                    .flatMap(table -> table.columns().stream())
                    .filter(
                        other ->
                            !other.table().isMatrix()
                                && other.isNumeric() == column.isNumeric()
                                && Joins.join(column, other)))
            .flatMap(
                other -> doubts.answers.to(doubts.answers.subjectOf(other).about("only")).stream())
            .findFirst();
    if (answer.isEmpty()
        && askedKeys.stream()
            .anyMatch(
                other -> other.isNumeric() == column.isNumeric() && Joins.join(column, other))) {
      return;
    }
    if (answer.isEmpty()) {
      askedKeys.add(column);
      Doubts.Draft question =
          doubts.about(
              doubts.answers.subjectOf(column).about("only"),
              column.range(),
              Message.of("ask.furtherKey", Doubts.nameWithValues(column)));
      if (!blocks) {
        question.option("*", Message.of("option.pool"));
      }
      commonestFirst(column).stream()
          .limit(FEW)
          .filter(value -> !value.contains("="))
          .forEach(
              value ->
                  question.option(
                      Text.cut(value, 60), Message.of("option.only", Text.excerpt(value))));
      (blocks ? question.option("*", Message.of("option.pool")) : question).ask(blocks && mayAct);
    } else if (!answer.get().equals("*")) {
      int count =
          filter.drop(
              column,
              entry ->
                  !Text.key(Text.cut(column.labels().get(entry), 60))
                      .equals(Text.key(answer.get())));
      doubts.warnings.add(Message.of("warning.onlySome", count, Doubts.name(column), answer.get()));
    }
  }

  private boolean isAnswered(Column column) {
    return doubts.answers.to(doubts.answers.subjectOf(column)).isPresent();
  }

  private boolean repeatsKeys(List<Column> keys) {
    return countRows(withAxes(keys)) < keys.get(0).size();
  }

  private List<Column> withAxes(List<Column> keys) {
    return Stream.concat(keys.stream(), axes.keysOf(keys.get(0)).stream()).toList();
  }

  private boolean tellsApart(Column column, List<Column> keys) {
    return countRows(Stream.concat(withAxes(keys).stream(), Stream.of(column)).toList())
        > countRows(withAxes(keys));
  }

  private long countRows(List<Column> columns) {
    return rowCounts.computeIfAbsent(
        columns,
        unused -> {
          long[] rows = new long[columns.get(0).size()];
          for (Column column : columns) {
            Map<String, Integer> numbers = new HashMap<>();
            List<String> labels = column.labelsFilledDown();
            Arrays.setAll(
                rows,
                k ->
                    rows[k] * rows.length
                        + numbers.computeIfAbsent(labels.get(k), label -> numbers.size()));
          }
          Arrays.sort(rows);
          return IntStream.range(0, rows.length)
              .filter(k -> k == 0 || rows[k] != rows[k - 1])
              .count();
        });
  }

  /** Of a column with very many values, such as remarks, returns the first ones. */
  private static List<String> commonestFirst(Column column) {
    if (column.keys().size() > MANY) {
      return column.labels().stream()
          .filter(label -> !label.isEmpty())
          .distinct()
          .limit(MANY)
          .toList();
    }
    Map<String, String> spellings = new HashMap<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    column.labels().stream()
        .filter(label -> !label.isEmpty())
        .forEach(
            label ->
                counts.merge(
                    spellings.computeIfAbsent(label.toLowerCase(Locale.ROOT), unused -> label),
                    1,
                    Integer::sum));
    return counts.keySet().stream()
        .sorted(Comparator.comparingInt(label -> -counts.getOrDefault(label, 0)))
        .toList();
  }
}
