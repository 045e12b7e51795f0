package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.TableSurvey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sorts the tables of a workbook into problems. No problem takes another's own tables. */
final class Grouping {
  private final TableSurvey survey;
  private final Joins joins;
  private final RouteFinder finder;
  private final FormulaEvidence formulas;
  private final List<Routes> priced = new ArrayList<>();
  private final Map<Column, Boolean> ownAmounts = new HashMap<>();

  Grouping(TableSurvey survey, FormulaEvidence formulas, AnswerBook answers) {
    this.survey = survey;
    this.formulas = formulas;
    joins = new Joins(survey.tables());
    finder = new RouteFinder(joins, formulas, answers);
    survey.tables().stream()
        .flatMap(table -> finder.in(table).stream())
        .filter(routes -> finder.pricing(routes) != RouteFinder.Pricing.NONE)
        .forEach(priced::add);
    priced.sort(
        Comparator.comparing(RouteFinder::hasOtherKeys)
            .thenComparing(this::feedsAnother)
            .thenComparing(
                routes ->
                    routes.ends().stream()
                        .anyMatch(end -> !hasAmounts(end) && !finder.isJoined(end)))
            .thenComparing(routes -> routes.table().view().sheet().hidden())
            .thenComparing(routes -> !hasMargins(routes))
            .thenComparing(finder::pricing, Comparator.reverseOrder())
            .thenComparing(
                routes ->
                    routes.values().stream()
                        .noneMatch(
                            column ->
                                Heading.of(column).caption().saysAny(Input.COST, Cue.PROFIT))));
  }

  /** Returns a group for each table of costs that no other group takes in, the likeliest first. */
  List<TableGroup> groups() {
    List<TableGroup> groups = new ArrayList<>();
    for (Routes routes : priced) {
      if (groups.stream().noneMatch(group -> group.tables.contains(routes.table()))) {
        groups.add(around(List.of(routes), true));
      }
    }
    return groups;
  }

  /** Returns the groups of the lists that could be matrices, for when nothing else is found. */
  List<TableGroup> bareMatrices(String sheet) {
    List<TableGroup> groups = new ArrayList<>();
    for (DataTable list : survey.tables()) {
      Optional<Routes> routes =
          list.sheet().equals(sheet) ? survey.asMatrix(list).flatMap(finder::in) : Optional.empty();
      if (routes.isPresent() && finder.pricing(routes.get()) != RouteFinder.Pricing.NONE) {
        groups.add(around(List.of(routes.get()), false));
      }
    }
    return groups;
  }

  /** Returns the routes that a range of costs lies in, if they were found. */
  Optional<Routes> routesAt(Range costs) {
    return survey.tables().stream()
        .filter(table -> table.columns().stream().anyMatch(column -> column.range().equals(costs)))
        .findFirst()
        .flatMap(finder::in);
  }

  /** With {@code grows}, tables that carry on from the legs become further legs. */
  TableGroup around(List<Routes> legs, boolean grows) {
    TableGroup group = new TableGroup();
    legs.forEach(group::addLeg);
    for (int before = -1; grows && before != group.legs.size(); ) {
      before = group.legs.size();
      priced.stream()
          .filter(next -> !group.tables.contains(next.table()) && carriesOn(group, next))
          .forEach(group::addLeg);
    }
    List<Routes> others =
        priced.stream()
            .filter(
                other -> group.legs.stream().noneMatch(leg -> overlap(leg.table(), other.table())))
            .filter(other -> legs.isEmpty() ? isWhole(other) : standsApart(legs.get(0), other))
            .toList();
    others.forEach(other -> group.foreignSheets.add(other.table().sheet()));
    group.foreignSheets.removeAll(group.sheets());
    group.gather(
        survey.tables().stream()
            .filter(table -> !group.foreignSheets.contains(table.sheet()))
            .filter(table -> others.stream().noneMatch(other -> other.table() == table))
            .filter(
                table ->
                    group.legs.stream()
                        .noneMatch(leg -> leg.table().isMatrix() && overlap(leg.table(), table)))
            .toList(),
        finder);
    return group;
  }

  /** Returns the group of the lists that have coordinates, if some do. */
  Optional<TableGroup> ofCoordinates() {
    TableGroup group = new TableGroup();
    for (DataTable list : survey.tables()) {
      boolean placed =
          Stream.of(Input.LATITUDE, Input.LONGITUDE)
              .allMatch(
                  input ->
                      list.columns().stream()
                          .anyMatch(column -> Caption.of(column.heading()).says(input)));
      if (placed) {
        Column key =
            list.columns().stream()
                .filter(Column::isWords)
                .max(Comparator.comparingInt(column -> column.keys().size()))
                .orElse(list.columns().get(0));
        group.places.add(key);
        group.addList(list, key);
      }
    }
    group.gather(survey.tables(), finder);
    return Optional.of(group).filter(found -> !found.lists.isEmpty());
  }

  RouteFinder.Pricing pricing(Routes routes) {
    return finder.pricing(routes);
  }

  static boolean overlap(DataTable first, DataTable second) {
    return first.columns().stream()
        .anyMatch(
            one ->
                second.columns().stream().anyMatch(other -> one.range().overlaps(other.range())));
  }

  private boolean feedsAnother(Routes routes) {
    return List.copyOf(priced).stream()
        .filter(other -> !other.equals(routes))
        .anyMatch(
            other ->
                other.values().stream()
                    .anyMatch(
                        result ->
                            routes.values().stream()
                                .anyMatch(source -> formulas.feeds(source.range(), result))));
  }

  /** Whether a table is a further stage, or further routes, of the same network. */
  private boolean carriesOn(TableGroup group, Routes next) {
    Routes first = group.legs.get(0);
    if ((finder.pricing(next) != finder.pricing(first) && !hasMargins(next))
        || RouteFinder.hasOtherKeys(next)
        || group.legs.stream()
            .anyMatch(
                leg ->
                    leg.runsWith(next)
                        || (isWhole(leg)
                            && isWhole(next)
                            && group.legs.size() == 1
                            && (hasMargins(next) || !sameSheet(leg, next))))
        || group.legs.stream().noneMatch(next::touches)) {
      return false;
    }
    // A table that goes on below with further customers has a margin for those alone.
    if (hasMargins(next) && next.table().isMatrix() && sameSheet(first, next) && !isWhole(next)) {
      return true;
    }
    boolean bringsPlaces =
        next.ends().stream()
            .anyMatch(
                end ->
                    group.places.countIn(end) * 2 < end.keys().size()
                        && (hasAmounts(end) || finder.isJoined(end)));
    boolean fromADeadEnd =
        group.legs.stream()
            .flatMap(leg -> leg.ends().stream())
            .anyMatch(
                end ->
                    !isListed(end) && next.ends().stream().anyMatch(its -> Joins.join(end, its)));
    return (bringsPlaces && finder.pricing(next) != RouteFinder.Pricing.UNCAPTIONED)
        || fromADeadEnd
        || group.legs.size() > 1
        || (bringsPlaces && !next.table().isMatrix());
  }

  /** Whether another table of costs is a problem of its own. */
  private boolean standsApart(Routes own, Routes other) {
    if (!other.runsWith(own)) {
      return isWhole(other) && (hasMargins(other) || !sameSheet(own, other));
    }
    if (feedsAnother(other)) {
      return false;
    }
    return sameSheet(own, other)
        ? hasMargins(own)
            && hasMargins(other)
            && !isCopy(own, other)
            && finder.pricing(other).compareTo(finder.pricing(own))
                    * (finder.pricing(other) == RouteFinder.Pricing.UNCAPTIONED ? 0 : 1)
                == 0
        : Stream.of(own, other)
            .allMatch(
                routes -> routes.ends().stream().anyMatch(this::hasAmounts) || hasOwnTotal(routes));
  }

  /** A table that the planner multiplies by a plan on its own sheet is a problem there. */
  private boolean hasOwnTotal(Routes routes) {
    return routes.table().isMatrix() && formulas.isMultiplied(routes.main());
  }

  private static boolean sameSheet(Routes first, Routes second) {
    return first.table().sheet().equals(second.table().sheet());
  }

  private static boolean isCopy(Routes first, Routes second) {
    Function<Routes, List<Double>> figures =
        routes ->
            Stream.concat(Stream.of(routes.table()), routes.table().edges().stream())
                .flatMap(table -> table.columns().stream())
                .filter(Column::isNumeric)
                .flatMap(column -> column.values().boxed())
                .toList();
    return figures.apply(first).equals(figures.apply(second));
  }

  private boolean isWhole(Routes routes) {
    return routes.ends().stream().allMatch(this::hasAmounts);
  }

  private boolean hasMargins(Routes routes) {
    return routes.table().isMatrix()
        && routes.ends().stream().anyMatch(end -> holdsAmounts(end.table(), end));
  }

  /** Whether the places at an end have amounts on its own sheet, however good or bad. */
  private boolean hasAmounts(Column end) {
    return ownAmounts.computeIfAbsent(
        end,
        unused ->
            Stream.concat(Stream.of(end), joins.partnersOf(end).stream())
                .filter(key -> key.table().sheet().equals(end.table().sheet()))
                .filter(key -> key == end || !isEdgeOfCosts(key))
                .anyMatch(key -> holdsAmounts(key.table(), key)));
  }

  private boolean isEdgeOfCosts(Column key) {
    return survey.tables().stream()
        .filter(table -> table.edges().contains(key.table()))
        .flatMap(table -> finder.in(table).stream())
        .anyMatch(routes -> finder.pricing(routes) != RouteFinder.Pricing.NONE);
  }

  private boolean isListed(Column end) {
    return Stream.concat(Stream.of(end), joins.partnersOf(end).stream())
        .anyMatch(key -> holdsAmounts(key.table(), key));
  }

  private boolean holdsAmounts(DataTable list, Column key) {
    boolean ofRoutes =
        !survey.tables().contains(list)
            ? false
            : finder.in(list).filter(routes -> !RouteFinder.hasOtherKeys(routes)).isPresent();
    return list.columns().stream()
        .filter(column -> column != key && !formulas.isSum(column))
        .anyMatch(
            column -> {
              Heading heading = Heading.of(column);
              boolean captioned =
                  heading.measure() == Measure.QUANTITY
                      && heading.caption().saysAny(Input.SUPPLY, Input.DEMAND, Input.BALANCE);
              return captioned
                  || (!ofRoutes
                      && column.isNumeric()
                      && !Joins.keysOf(list).contains(column)
                      && (heading.measure() == null || heading.measure() == Measure.QUANTITY));
            });
  }
}
