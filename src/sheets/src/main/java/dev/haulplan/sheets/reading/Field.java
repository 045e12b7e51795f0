package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of values, with what ties it to the problem. A lone figure has no tie.
 *
 * @param routes the columns that name its routes, if it has a number for each route
 * @param place the column that names its places, if it has a number for each place
 * @param beside its list, if that is about something else that the routes name
 * @param sides where the places stand for which it has a number
 */
record Field(
    Column column,
    Heading heading,
    @Nullable Routes routes,
    @Nullable Column place,
    TableGroup.@Nullable SideList beside,
    Set<Side> sides) {

  static Field ofRoutes(Column column, Routes routes) {
    return new Field(column, Heading.of(column), routes, null, null, Set.of());
  }

  static Field ofPlaces(Column column, Column place, Set<Side> sides) {
    return new Field(column, Heading.of(column), null, place, null, sides);
  }

  static Field untied(Column column, TableGroup.@Nullable SideList beside) {
    return new Field(column, Heading.of(column), null, null, beside, Set.of());
  }

  boolean isFigure() {
    return routes == null && place == null && beside == null && column.size() == 1;
  }

  /** Whether it has a number for each product or period, and none for places or routes. */
  boolean isAboutAnAxis() {
    return routes == null && place == null && beside != null && beside.key() == beside.named();
  }

  /** Whether it has numbers for places that goods leave. */
  boolean isAtSites() {
    return sides.contains(Side.SOURCE) || sides.contains(Side.HUB);
  }

  Caption caption() {
    return heading.caption();
  }

  @Nullable Measure measure() {
    return heading.measure();
  }

  DataTable table() {
    return column.table();
  }

  /** Whether it has a number wherever an input needs one. Some inputs spread from fewer keys. */
  boolean reaches(Input input) {
    boolean general = input.isBeyondPlainFlow();
    boolean forAll = isFigure() || (isAboutAnAxis() && input.measure() != Measure.QUANTITY);
    return switch (input.per()) {
      case ROUTE, BREAK ->
          routes != null
              || (isFigure() && input.isRouteLimit())
              || ((forAll || place != null || (beside != null && !isAboutAnAxis()))
                  && (input.isWorkedIn() || general));
      case SOURCE ->
          sides.contains(Side.SOURCE)
              || sides.contains(Side.HUB)
              || (forAll && input != Input.SUPPLY);
      case DESTINATION ->
          sides.contains(Side.DESTINATION)
              || sides.contains(Side.HUB)
              || (forAll && input != Input.DEMAND);
      case NODE -> place != null || (forAll && general);
      case PRODUCT -> isAboutAnAxis();
      case GROUP -> isFigure() || (beside != null && place == null && !isAboutAnAxis());
      case WHOLE -> isFigure();
    };
  }

  /** Returns its total for each place or route, by their keys. */
  Map<String, Double> totals(PlaceKeys places) {
    List<Column> keys = routes != null ? routes.ends() : place != null ? List.of(place) : List.of();
    List<List<String>> names =
        keys.stream()
            .map(
                key ->
                    key.keys().isEmpty()
                        ? IntStream.range(0, key.size()).mapToObj(String::valueOf).toList()
                        : key.labelsFilledDown().stream().map(places::of).toList())
            .toList();
    List<IntUnaryOperator> lines = keys.stream().map(table()::linesOf).toList();
    Map<String, Double> totals = new HashMap<>();
    for (int entry = 0; entry < column.size(); entry++) {
      double value = column.value(entry);
      if (value != 0) {
        StringBuilder key = new StringBuilder();
        for (int k = 0; k < keys.size(); k++) {
          key.append(names.get(k).get(lines.get(k).applyAsInt(entry))).append('\n');
        }
        totals.merge(
            key.toString(), value, repeatsOnRoutes() ? (first, second) -> first : Double::sum);
      }
    }
    return totals;
  }

  /** Whether it is a place's number that a list of routes gives again on each of its rows. */
  boolean repeatsOnRoutes() {
    return routes == null && place != null && beside != null;
  }
}
