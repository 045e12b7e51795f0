package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs what speaks for a part of a tableau, in points. About 3 points make a clear difference,
 * and {@link #NEVER} rules it out.
 */
final class ShapeClues {
  static final double NEVER = -100;

  /** The furthest that a caption lies from its numbers. */
  private static final int CAPTION_REACH = 3;

  /** Smaller totals agree too often by chance. */
  private static final int SMALL_TOTAL = 20;

  private ShapeClues() {}

  /** Costs vary, are seldom 0 or negative, and have no line of another kind along an edge. */
  static double asCosts(Patch costs) {
    double[] numbers = costs.numbers().toArray();
    int cells = costs.rows() * costs.columns();
    if (numbers.length * 2 < cells || Arrays.stream(numbers).distinct().limit(3).count() < 3) {
      return NEVER;
    }
    long dummies =
        Stream.of(costs, costs.turned())
            .mapToLong(
                way ->
                    way.line(way.columns() - 1).numbers().allMatch(value -> value == 0)
                        ? way.rows()
                        : 0)
            .max()
            .orElse(0);
    double zeros =
        (Arrays.stream(numbers).filter(value -> value == 0).count() - dummies) / (double) cells;
    return Math.min(3, Math.log(cells / 4.0) * 1.5)
        - 12 * zeros
        - (Arrays.stream(numbers).anyMatch(value -> value < 0) ? 3 : 0)
        - costs.shareOfFormulas(text -> true)
        - oddEdges(costs)
        - (hasMixedHeadings(costs) || hasMixedHeadings(costs.turned()) ? 4 : 0)
        - oddEdges(costs.turned())
        // What is worked out from a problem stands after it.
        - 0.5 * Math.log1p(costs.top() / 8.0 + costs.left() / 8.0);
  }

  /**
   * Amounts are positive and typed, and their run of numbers ends with them or with their total.
   */
  static double asAmounts(Patch amounts) {
    if (amounts.numbers().anyMatch(value -> value < 0) || amounts.comesTo(0)) {
      return NEVER;
    }
    double after = amounts.at(amounts.rows(), 0);
    Caption caption = captionOf(amounts);
    return (side(amounts) != 0
            ? 3
            : caption.isAboutNumbers() && !caption.saysAny(Cue.AMOUNT, Cue.TOTAL) ? -4 : 0)
        - (amounts.isNumbering() ? 8 : 0)
        - 6 * amounts.numbers().filter(value -> value == 0).count() / (double) amounts.rows()
        - 2 * amounts.shareOfFormulas(text -> text.contains("SUM"))
        - (Double.isFinite(amounts.at(-1, 0))
                && amounts.at(-1, 0) != 0
                && !amounts.comesTo(amounts.at(-1, 0))
            ? 3
            : 0)
        - (Double.isFinite(after) && after != 0 && !amounts.comesTo(after) ? 3 : 0)
        - (isMoney(amounts) ? 5 : 0)
        - (isNamedLikeItsNeighbour(amounts) ? 8 : 0);
  }

  /** Totals that agree say most, unless one list is a mere copy or reordering of the other. */
  static double asAPair(Patch first, Patch second) {
    double one = first.numbers().sum();
    double other = second.numbers().sum();
    boolean copy =
        Arrays.equals(first.numbers().sorted().toArray(), second.numbers().sorted().toArray())
            && first.numbers().distinct().count() > 1;
    double agreement =
        copy
            ? -2
            : first.comesTo(other)
                ? (one < SMALL_TOTAL ? 3 : 5)
                : 1 - 3 * Math.abs(Math.log(one / other));
    return agreement - (side(first) * side(second) > 0 ? 5 : 0);
  }

  /**
   * Whether something sets the amounts apart from the costs: equal totals, captions, their size, or
   * an open corner.
   */
  static boolean isAttested(Tableau tableau) {
    Patch supply = tableau.amounts().get(0);
    Patch demand = tableau.amounts().get(1);
    Patch costs = tableau.costs();
    boolean balanced =
        supply.comesTo(demand.numbers().sum())
            && (supply.numbers().sum() >= SMALL_TOTAL || tableau.isBoxed())
            && asAPair(supply, demand) > 0;
    boolean larger =
        DoubleStream.concat(supply.numbers(), demand.numbers()).min().orElse(0)
            > costs.numbers().max().orElse(0);
    boolean framed =
        supply.plane().equals(costs.plane())
            && supply.top() == costs.top()
            && demand.turned().plane().equals(costs.plane())
            && demand.top() == costs.left();
    double corner = costs.plane().at(demand.left(), supply.left());
    return balanced
        || larger
        || side(supply) > side(demand)
        || (framed && (Double.isNaN(corner) || corner == 0));
  }

  /** Returns 1 where a caption calls the numbers a supply, -1 where a demand, and else 0. */
  static int side(Patch amounts) {
    Caption caption = captionOf(amounts);
    return caption.says(Input.COST)
        ? 0
        : caption.says(Input.DEMAND) ? -1 : caption.saysAny(Input.SUPPLY, Input.CAPACITY) ? 1 : 0;
  }

  /** Whether a line beside the costs needs no other explanation. */
  static boolean isNumberingOrTotal(Patch line, Patch costs) {
    return line.isNumbering() || line.addsUp(costs);
  }

  /**
   * A table with the same number both ways, and none on its diagonal, holds distances of a round.
   */
  static boolean isRound(Patch costs) {
    return costs.rows() == costs.columns()
        && IntStream.range(0, costs.rows()).allMatch(k -> costs.at(k, k) == costs.at(0, 0));
  }

  private static boolean isMoney(Patch list) {
    Area first = list.range().area();
    return Units.of("")
        .withFormat(list.plane().view().sheet().format(first.top(), first.left()))
        .isMoney();
  }

  /** "Works 1" beside "Works 2" is one more place. */
  private static boolean isNamedLikeItsNeighbour(Patch list) {
    String stem = stemOf(list);
    return !stem.isEmpty()
        && Stream.of(list.line(-1), list.line(1))
            .anyMatch(
                line ->
                    line.isFull()
                        && stemOf(line).equals(stem)
                        && !headingOf(line).equals(headingOf(list)));
  }

  private static String stemOf(Patch line) {
    return headingOf(line).replaceAll("[0-9]+|\\b\\p{Lu}$", "").strip();
  }

  private static String headingOf(Patch line) {
    return IntStream.rangeClosed(1, CAPTION_REACH)
        .mapToObj(away -> line.plane().view().label(line.top() - away, line.left()))
        .filter(label -> !NumberText.isNumber(label))
        .findFirst()
        .orElse("");
  }

  /** The columns of a table of costs all measure the same, unlike "Hours" beside "Profit". */
  private static boolean hasMixedHeadings(Patch costs) {
    return IntStream.range(0, costs.columns())
            .mapToObj(k -> headingOf(costs.line(k)))
            .filter(heading -> !heading.isEmpty())
            .map(
                heading ->
                    List.of(Caption.of(heading).isAboutNumbers(), Caption.of(heading).inputs()))
            .distinct()
            .count()
        > 1;
  }

  private static double oddEdges(Patch costs) {
    double points = 0;
    for (boolean last : List.of(false, true)) {
      Patch edge = costs.line(last ? costs.columns() - 1 : 0);
      Patch rest = costs.turned().someRows(last ? 0 : 1, costs.columns() - 1).turned();
      boolean larger = edge.numbers().min().orElse(0) > rest.numbers().max().orElse(0);
      points +=
          (!last && edge.isNumbering() ? (edge.rows() > 2 ? 6 : 2) : 0)
              + (last
                      && ((rest.columns() > 1 && edge.addsUp(rest))
                          || captionOf(edge).says(Cue.TOTAL))
                  ? 8
                  : 0)
              + (larger && rest.columns() > 1 ? 2 : 0)
              + (side(edge) != 0 && side(costs.line(last ? costs.columns() - 2 : 1)) != side(edge)
                  ? 4
                  : 0);
    }
    return points;
  }

  /**
   * Takes the nearest words before a list, else those beside its start or after it, else its
   * sheet's name.
   */
  private static Caption captionOf(Patch list) {
    View view = list.plane().view();
    Stream<String> before =
        IntStream.rangeClosed(1, CAPTION_REACH)
            .mapToObj(away -> view.label(list.top() - away, list.left()))
            .filter(label -> !label.isEmpty() && !NumberText.isNumber(label))
            .limit(1);
    Stream<String> around =
        Stream.of(
            view.label(list.row(list.rows()), list.left()),
            view.isBlank(list.top(), list.left() - 1) || view.isBlank(list.row(1), list.left() - 1)
                ? view.label(list.top(), list.left() - 1)
                : "",
            Double.isNaN(list.at(0, -1)) && Double.isNaN(list.at(0, 1)) ? view.sheet().name() : "");
    return Stream.concat(before, around)
        .map(Caption::of)
        .filter(Caption::isAboutNumbers)
        .findFirst()
        .orElse(Caption.of(""));
  }
}
