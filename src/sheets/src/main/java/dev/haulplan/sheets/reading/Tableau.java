package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.tables.Patch;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A reading of numbers by their shape alone.
 *
 * @param costs with a row for each source
 * @param amounts the supply and the demand, each as one column; none in an assignment
 * @param merit how much speaks for it, in the points of {@link ShapeClues}
 */
record Tableau(Patch costs, List<Patch> amounts, double merit) {
  /** Returns it with the goods going the other way. */
  Tableau reversed() {
    return new Tableau(
        costs.turned(),
        amounts.isEmpty() ? amounts : List.of(amounts.get(1), amounts.get(0)),
        merit);
  }

  Map<Input, Patch> parts() {
    return amounts.isEmpty()
        ? Map.of(Input.COST, costs)
        : Map.of(Input.COST, costs, Input.SUPPLY, amounts.get(0), Input.DEMAND, amounts.get(1));
  }

  Map<Input, Range> ranges() {
    Map<Input, Range> ranges = new EnumMap<>(Input.class);
    parts().forEach((input, patch) -> ranges.put(input, patch.range()));
    return ranges;
  }

  /** Whether its routes are boxes of several cells, as in a tableau that is worked by hand. */
  boolean isBoxed() {
    return costs.down() * costs.across() > 1;
  }

  /** Returns the typed numbers that run along the costs, and are neither used nor explained. */
  Stream<Patch> leftOver() {
    return Stream.of(costs, costs.turned())
        .flatMap(
            way ->
                TableauSearch.alongside(way)
                    .filter(
                        line ->
                            !isPastNames(line, way)
                                && !ShapeClues.isNumberingOrTotal(line, way)
                                && !way.area().grown(way.across() - 1).overlaps(line.area())))
        .filter(
            line ->
                line.shareOfFormulas(text -> true) == 0
                    && amounts.stream().noneMatch(list -> list.range().overlaps(line.range())));
  }

  /** After a gap, a line of names or a numbering starts another table, such as the plan. */
  private static boolean isPastNames(Patch line, Patch costs) {
    return IntStream.range(
            Math.min(line.left(), costs.area().right()) + 1, Math.max(line.left(), costs.left()))
        .mapToObj(column -> costs.beside(column, 0))
        .dropWhile(
            between ->
                line.left() > costs.left()
                    && !between.plane().view().isBlank(between.top(), between.left()))
        .anyMatch(
            between ->
                between.isNumbering()
                    || IntStream.range(0, between.rows())
                        .allMatch(
                            k ->
                                Content.at(between.plane().view(), between.row(k), between.left())
                                    == Content.WORD));
  }

  /** Returns what tells it from a copy of the same problem. */
  List<Double> figures() {
    return Stream.concat(Stream.of(costs), amounts.stream())
        .flatMap(patch -> patch.values().boxed())
        .toList();
  }

  static LineRun rowsOf(Patch patch) {
    return new LineRun(
        patch.plane().view(),
        patch.area(),
        IntStream.range(0, patch.rows()).mapToObj(patch::row).toList());
  }
}
