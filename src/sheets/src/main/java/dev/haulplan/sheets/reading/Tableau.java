package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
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
                            !ShapeClues.isNumberingOrTotal(line, way)
                                && !way.area().grown(way.across() - 1).overlaps(line.area())))
        .filter(
            line ->
                line.shareOfFormulas(text -> true) == 0
                    && amounts.stream().noneMatch(list -> list.range().overlaps(line.range())));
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
