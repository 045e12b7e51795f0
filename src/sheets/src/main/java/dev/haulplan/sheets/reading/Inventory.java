package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.tables.TableSurvey;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists every column of values and every lone figure that touches a problem. */
final class Inventory {
  private static final int WIDEST_SETTINGS = 4;

  final List<Field> fields = new ArrayList<>();

  /** Text that stands where a setting's value would. */
  final List<Note> wordedSettings = new ArrayList<>();

  private final List<DataTable> unjoined = new ArrayList<>();
  private final TableGroup group;
  private final Directions directions;

  Inventory(TableGroup group, Directions directions, Surveyed workbook) {
    TableSurvey survey = workbook.survey();
    this.group = group;
    this.directions = directions;
    Stream.concat(group.legs.stream(), group.companions.stream()).forEach(this::addRoutes);
    for (TableGroup.PlaceList list : group.lists) {
      valuesOf(list.table(), List.of(list.key()))
          .forEach(
              column ->
                  fields.add(
                      Field.ofPlaces(column, list.key(), directions.sidesOf(column, list.key()))));
    }
    for (TableGroup.SideList list : group.sideLists) {
      valuesOf(list.table(), List.of(list.key()))
          .forEach(column -> fields.add(Field.untied(column, list)));
    }
    for (Column key : workbook.axes().lists()) {
      valuesOf(key.table(), List.of(key))
          .forEach(
              column ->
                  fields.add(Field.untied(column, new TableGroup.SideList(key.table(), key, key))));
    }
    group.tables.stream()
        .flatMap(table -> workbook.axes().twinsOf(table.columns().get(0)).stream())
        .forEach(twin -> group.twinSheets.add(twin.table().sheet()));
    workbook.axes().strays.forEach(stray -> fields.add(Field.untied(stray, null)));
    group.strays.forEach(stray -> fields.add(Field.untied(stray.table().columns().get(0), null)));
    survey.figures().forEach(figure -> addFigure(figure, group.sheets().contains(figure.sheet())));
    survey.tables().stream()
        .filter(table -> !group.tables.contains(table) && !table.isMatrix())
        .filter(table -> group.legs.stream().noneMatch(leg -> Grouping.overlap(leg.table(), table)))
        .forEach(
            list -> {
              unjoined.add(list);
              addSettings(list);
            });
  }

  /** Returns the lists that join nothing. */
  List<DataTable> unjoined() {
    return unjoined;
  }

  /**
   * Where a side has no amounts by name, a captioned list as long as that edge of the matrix may
   * hold them.
   */
  void matchByOrder(Ledger ledger, Doubts doubts) {
    for (Input input : List.of(Input.DEMAND, Input.SUPPLY)) {
      if (group.legs.size() != 1
          || !group.legs.get(0).table().isMatrix()
          || ledger.has(input)
          || ledger.has(Input.BALANCE)) {
        continue;
      }
      Column edge = input == Input.SUPPLY ? group.legs.get(0).from() : group.legs.get(0).to();
      unjoined.stream()
          .filter(list -> list.size() == edge.size() && !group.foreignSheets.contains(list.sheet()))
          .flatMap(list -> list.columns().stream())
          .filter(
              column ->
                  column.isNumeric()
                      && ledger.isOpen(column)
                      && !doubts.answers.says(
                          doubts.answers.subjectOf(column), AnswerBook.LEAVE_OUT))
          .filter(column -> Heading.of(column).caption().saysAny(input, Input.CAPACITY))
          .findFirst()
          .ifPresent(
              column -> {
                fields.removeIf(
                    field -> field.isFigure() && field.column().range().overlaps(column.range()));
                ledger.bind(
                    input,
                    Field.ofPlaces(
                        column,
                        edge,
                        EnumSet.of(input == Input.SUPPLY ? Side.SOURCE : Side.DESTINATION)),
                    Binding.Evidence.CAPTION);
                if (doubts.answers.to(doubts.answers.subjectOf(column)).isEmpty()) {
                  doubts
                      .about(
                          column,
                          Message.of("ask.byOrder", Doubts.nameWithValues(column), input.title()))
                      .option(input.field(), Message.of("option.yes"))
                      .orLeaveOut()
                      .confirm();
                }
              });
    }
  }

  /** A column of words counts if its caption says that it should hold numbers. */
  private static List<Column> valuesOf(DataTable table, List<Column> keys) {
    return table.columns().stream()
        .filter(column -> !keys.contains(column))
        .filter(
            column ->
                table.isMatrix()
                    || !column.isWords()
                    || shouldHoldNumbers(column)
                    || SwitchWords.holdsASwitch(column))
        .toList();
  }

  private static boolean shouldHoldNumbers(Column column) {
    Heading heading = Heading.of(column.heading(), column);
    return heading.caption().says(Input.PRIORITY) || isCaptionedAsNumbers(column, heading);
  }

  private static boolean isCaptionedAsNumbers(Column column, Heading heading) {
    return heading
            .caption()
            .saysAny(Input.COST, Input.SUPPLY, Input.DEMAND, Input.CAPACITY, Input.BALANCE)
        && (column.hasNumbers()
            || (column.keys().size() <= 2
                && column.labels().stream()
                    .distinct()
                    .allMatch(
                        label ->
                            (Caption.of(label).isSilent() && Units.of(label).isEmpty())
                                || Marker.of(label).isPresent())
                && heading.caption().otherWords() == 0
                && !heading
                    .caption()
                    .saysAny(
                        Cue.IDENTIFIER,
                        Cue.DESCRIPTION,
                        Cue.FROM,
                        Cue.TO,
                        Cue.SWITCH,
                        Cue.CARRIER,
                        Cue.PER_UNIT)
                && (column.size() <= 2 || !column.isUnique())));
  }

  private void addRoutes(Routes routes) {
    for (Column column : valuesOf(routes.table(), routes.ends())) {
      Field field = Field.ofRoutes(column, routes);
      fields.add(routes.table().isMatrix() ? field : asPlacesAmount(field, routes).orElse(field));
    }
  }

  /** A list of routes may repeat each place's amount, and order lines may name a source too. */
  private Optional<Field> asPlacesAmount(Field field, Routes routes) {
    Caption caption = field.caption();
    Column column = field.column();
    if (field.heading().isIdentifier()
        || column.isDates()
        || (field.measure() != null && field.measure() != Measure.QUANTITY)
        || caption.saysAny(Input.MINIMUM, Input.CURRENT, Input.PLAN)) {
      return Optional.empty();
    }
    boolean isLeg = group.legs.contains(routes);
    for (Column end : routes.ends()) {
      boolean sources = end == routes.from();
      boolean captioned =
          caption.says(sources ? Input.SUPPLY : Input.DEMAND) && !caption.says(Input.CAPACITY);
      boolean unlisted = group.lists.stream().noneMatch(list -> Joins.join(list.key(), end));
      boolean steady =
          end.keys().size() < end.size() && agreements(column, end) * 4 >= column.size() * 3L;
      boolean sameForAll = column.keys().size() == 1;
      if (captioned
          ? steady || (!isLeg && !sources) || unlisted
          : unlisted
              && isLeg
              && steady
              && !sameForAll
              && column.dependsOn(end)
              && end.keys().size() * 2 <= end.size()) {
        Set<Side> sides = directions.sidesOf(column, end);
        TableGroup.SideList repeated =
            isLeg || steady ? new TableGroup.SideList(routes.table(), end, end) : null;
        return Optional.of(new Field(column, field.heading(), null, end, repeated, sides));
      }
    }
    return Optional.empty();
  }

  /** Counts the rows that have the commonest value of their place, or none. */
  private static long agreements(Column column, Column key) {
    Map<String, Map<Double, Long>> counts = new HashMap<>();
    List<String> names = key.labelsFilledDown();
    IntStream.range(0, column.size())
        .filter(k -> column.content(k) != Content.BLANK)
        .forEach(
            k ->
                counts
                    .computeIfAbsent(names.get(k), unused -> new HashMap<>())
                    .merge(column.value(k), 1L, Long::sum));
    return column.size()
        - column.filled()
        + counts.values().stream().mapToLong(values -> Collections.max(values.values())).sum();
  }

  /** A short list that joins nothing may be settings: a caption and a figure on each line. */
  private void addSettings(DataTable list) {
    List<Column> columns = list.columns();
    boolean headless = columns.stream().allMatch(column -> column.heading().isEmpty());
    boolean declared =
        Stream.concat(
                Stream.concat(Stream.of(list.sheet()), list.titles().stream()),
                columns.stream().map(Column::heading))
            .anyMatch(text -> Caption.of(text).says(Cue.SETTINGS));
    long numeric =
        columns.stream().filter(column -> column.hasNumbers() || column.isDates()).count();
    if ((numeric > 1 && list.size() > 1 && !declared)
        || (columns.size() > WIDEST_SETTINGS && list.size() > 1)) {
      return;
    }
    boolean own = group.sheets().contains(list.sheet());
    List<DataTable> figures = TableSurvey.asFigures(list);
    if (areNumberedNames(figures)) {
      return;
    }
    boolean someKnown =
        figures.stream().anyMatch(figure -> isTelling(Heading.of(figure.columns().get(0))));
    figures.forEach(
        figure ->
            addFigure(
                figure,
                declared
                    || (own && (headless || list.size() == 1))
                    || (someKnown && list.size() <= 8)));
    for (int k = 0;
        (declared || someKnown || (own && headless))
            && columns.size() > 1
            && k < Math.min(list.size(), 40);
        k++) {
      int entry = k;
      if (columns.stream()
          .allMatch(
              column ->
                  column.content(entry) != Content.NUMBER
                      && column.content(entry) != Content.DATE)) {
        String text =
            columns.stream()
                .map(column -> column.labels().get(entry))
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(": "));
        wordedSettings.add(new Note(columns.get(0).cell(k), text, false));
      }
    }
  }

  /** "Plant 1", "Plant 2" and "Plant 3" name the rows of a list, and are no settings. */
  private static boolean areNumberedNames(List<DataTable> figures) {
    List<String> captions =
        figures.stream().map(figure -> figure.columns().get(0).heading()).distinct().toList();
    Map<String, Long> stems =
        captions.stream()
            .filter(caption -> !Caption.of(caption).isAboutNumbers())
            .collect(
                Collectors.groupingBy(
                    caption -> caption.replaceAll("\\d+", "#"), Collectors.counting()));
    return captions.size() > 2
        && stems.values().stream().filter(count -> count > 2).mapToLong(count -> count).sum()
            == captions.size();
  }

  private void addFigure(DataTable figure, boolean isSetting) {
    Field field = Field.untied(figure.columns().get(0), null);
    boolean own = group.sheets().contains(figure.sheet());
    if (!group.foreignSheets.contains(figure.sheet())
        && (isSetting || isTelling(field.heading()) || (own && field.caption().isAboutNumbers()))) {
      fields.add(field);
    }
  }

  /** Whether a caption marks a figure as one for a plan, wherever it stands. */
  private static boolean isTelling(Heading heading) {
    return Stream.of(Hint.STORING, Hint.LUMP, Hint.PAYLOAD, Hint.LOSS)
            .anyMatch(hint -> hint.isIn(heading.text()) && heading.measure() != null)
        || (heading.units().perGoods().isPresent()
            && (heading.isMoney() || heading.units().listedGoods().isPresent()))
        || heading.measure() == Measure.PRICE_BY_DISTANCE
        || heading
            .caption()
            .saysAny(
                Input.DETOUR,
                Input.SURCHARGE,
                Input.PLAN_DAY,
                Input.CAPACITY,
                Input.MINIMUM,
                Cue.COMPLICATION);
  }
}
