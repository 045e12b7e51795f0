package dev.haulplan.sheets.search;

import dev.haulplan.sheets.arrange.Axis;
import dev.haulplan.sheets.arrange.Labels;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.View;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells new figures from those that were read and are typed again, as beside an old plan. */
final class Copies {
  private static final int SAMPLE = 50;

  private final Book book;
  private final Collection<Range> read;
  private final RouteEnds places;

  Copies(Book book, Collection<Range> read, RouteEnds places) {
    this.book = book;
    this.read = read;
    this.places = places;
  }

  boolean hasNewFigures(Range range) {
    List<Double> typed = numbers(range, false);
    return !typed.isEmpty()
        && read.stream()
            .noneMatch(other -> typed.equals(numbers(other, true)) && placesAgree(range, other));
  }

  /** Where one of the two names no place, their numbers alone must tell. */
  private boolean placesAgree(Range one, Range other) {
    Map<String, List<Double>> first = numbersByPlace(one);
    Map<String, List<Double>> second = numbersByPlace(other);
    List<String> shared = first.keySet().stream().filter(second::containsKey).toList();
    return shared.isEmpty()
        ? first.isEmpty() || second.isEmpty()
        : shared.stream().allMatch(place -> Objects.equals(first.get(place), second.get(place)));
  }

  private Map<String, List<Double>> numbersByPlace(Range range) {
    Map<String, List<Double>> byPlace = new HashMap<>();
    for (boolean columns : List.of(false, true)) {
      Axis lines = Axis.of(book, sample(range), columns);
      List<String> names = new Labels(read).of(lines);
      for (int k = 0; k < names.size(); k++) {
        if (places.has(names.get(k))) {
          Area line =
              new Area(lines.row(k), lines.area().left(), lines.row(k), lines.area().right());
          byPlace
              .computeIfAbsent(Text.key(names.get(k)), place -> new ArrayList<>())
              .addAll(numbers(lines.view().range(line), true));
        }
      }
    }
    byPlace.values().forEach(Collections::sort);
    return byPlace;
  }

  /** Returns those of its sample that are not 0, in rising order. */
  private List<Double> numbers(Range range, boolean computedToo) {
    View view = new View(book.sheetOf(range), false);
    List<Double> numbers = new ArrayList<>();
    view.sheet()
        .forEachCell(
            sample(range).area(),
            (row, column) -> {
              double value = Content.valueOrZero(view, row, column);
              if (value != 0 && (computedToo || view.formula(row, column) == null)) {
                numbers.add(value);
              }
            });
    Collections.sort(numbers);
    return numbers;
  }

  private static Range sample(Range range) {
    Area area = range.area();
    return new Range(
        range.sheet(),
        Area.sized(
            area.top(),
            area.left(),
            Math.min(SAMPLE, area.rows()),
            Math.min(SAMPLE, area.columns())));
  }
}
