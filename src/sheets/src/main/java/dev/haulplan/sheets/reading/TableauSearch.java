package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.tables.NumberPlane;
import dev.haulplan.sheets.tables.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the likeliest ways in which a sheet's numbers make a table of costs with a list of amounts
 * for each side. It needs no names and no captions, so what it finds is only ever a proposal.
 */
final class TableauSearch {
  /** So many lines at an edge of a patch may be something else than costs. */
  private static final int MOST_TRIMMED = 2;

  private static final int FURTHEST_MARGIN = 6;
  private static final int MOST_LISTS = 6;
  private static final int MOST_OF_A_LENGTH = 60;
  private static final int MOST_SHEETS = 12;
  private static final int MOST_FOUND = 5;

  /** Bounds the work on a sheet: the cells of all tables that are tried. */
  private static final long MOST_CELLS = 1_000_000;

  private static final double LEAST_MERIT = 0;

  /** A part with less is in no likely tableau. */
  private static final double HOPELESS = -4;

  private record Amounts(Patch cells, double merit) {
    double least() {
      return cells.numbers().min().orElse(0);
    }
  }

  private final Map<String, NumberPlane> planes = new LinkedHashMap<>();
  private final Map<Integer, List<Amounts>> runsByLength = new HashMap<>();
  private final Map<Patch, Double> asAmounts = new HashMap<>();

  TableauSearch(List<Sheet> sheets) {
    sheets.stream()
        .filter(sheet -> !sheet.hidden() && sheet.rowCount() > 0)
        .limit(MOST_SHEETS)
        .forEach(sheet -> planes.put(sheet.name(), new NumberPlane(sheet)));
    planes.values().forEach(plane -> plane.runs().forEach(this::addRun));
  }

  /** Returns the tableaux whose costs lie on a sheet, the likeliest first. */
  List<Tableau> on(String sheet) {
    NumberPlane plane = planes.get(sheet);
    List<Tableau> found = new ArrayList<>();
    Set<Patch> tried = new HashSet<>();
    long cells = 0;
    for (Patch whole : plane == null ? List.<Patch>of() : plane.patches()) {
      for (Patch costs :
          trimmed(whole).flatMap(rows -> trimmed(rows.turned())).map(Patch::turned).toList()) {
        if (cells < MOST_CELLS && tried.add(costs) && hasBoxes(costs) && hasBoxes(costs.turned())) {
          cells += (long) costs.rows() * costs.columns();
          addTableaux(costs, found);
        }
      }
    }
    Set<List<Double>> seen = new HashSet<>();
    return found.stream()
        .sorted(Comparator.comparingDouble(tableau -> -tableau.merit()))
        .filter(tableau -> seen.add(tableau.figures()))
        .limit(MOST_FOUND)
        .toList();
  }

  private static Stream<Patch> trimmed(Patch whole) {
    return IntStream.rangeClosed(0, MOST_TRIMMED)
        .boxed()
        .flatMap(
            first ->
                IntStream.rangeClosed(0, Math.min(MOST_TRIMMED, whole.rows() - first - 2))
                    .mapToObj(last -> whole.someRows(first, whole.rows() - first - last)));
  }

  /** Rows may be skipped only where a margin skips them too. */
  private static boolean hasBoxes(Patch costs) {
    return costs.down() == 1 || margins(costs).findAny().isPresent();
  }

  private void addTableaux(Patch costs, List<Tableau> found) {
    double own = ShapeClues.asCosts(costs);
    if (own < HOPELESS) {
      return;
    }
    List<Range> loose =
        Stream.of(costs, costs.turned())
            .flatMap(
                way ->
                    Stream.of(way.line(-1), way.line(way.columns()))
                        .filter(
                            line ->
                                line.values().noneMatch(Double::isNaN)
                                    && !ShapeClues.isNumberingOrTotal(line, way)))
            .map(Patch::range)
            .toList();
    double dearest = costs.numbers().max().orElse(0);
    List<Amounts> forColumns = amountsFor(costs.turned());
    for (Amounts down : amountsFor(costs)) {
      for (Amounts across : forColumns) {
        Range first = down.cells.range();
        Range second = across.cells.range();
        double merit =
            own
                + down.merit
                + across.merit
                + ShapeClues.asAPair(down.cells, across.cells)
                + (Math.min(down.least(), across.least()) > dearest ? 2 : 0)
                + (liesAlong(down.cells, across.cells) ? 3 : 0)
                - 4
                    * loose.stream()
                        .filter(line -> !line.overlaps(first) && !line.overlaps(second))
                        .count();
        if (merit >= LEAST_MERIT && !first.overlaps(second)) {
          found.add(directed(new Tableau(costs, List.of(down.cells, across.cells), merit)));
        }
      }
    }
    if (loose.isEmpty()
        && costs.down() * costs.across() == 1
        && costs.rows() > 2
        && costs.rows() == costs.columns()
        && !ShapeClues.isRound(costs)
        && own >= LEAST_MERIT) {
      found.add(new Tableau(costs, List.of(), own));
    }
  }

  /** Captions say which side supplies; else the rows do, unless they have far too little. */
  private static Tableau directed(Tableau tableau) {
    Patch down = tableau.amounts().get(0);
    Patch across = tableau.amounts().get(1);
    int ahead = ShapeClues.side(down) - ShapeClues.side(across);
    return ahead < 0 || (ahead == 0 && down.numbers().sum() * 1.5 < across.numbers().sum())
        ? new Tableau(tableau.costs(), tableau.amounts(), tableau.merit() - 1).reversed()
        : tableau;
  }

  /** Two lists may hem in each other, as a row of supplies over a row of demands does. */
  private static boolean liesAlong(Patch first, Patch second) {
    return first.plane().equals(second.plane())
        && first.top() == second.top()
        && Math.abs(first.left() - second.left()) == 1;
  }

  /** Returns the likeliest lists with a number for each row of the costs. */
  private List<Amounts> amountsFor(Patch costs) {
    Range taken = costs.range();
    Stream<Amounts> beside =
        margins(costs)
            .map(
                list ->
                    new Amounts(
                        list,
                        merit(list)
                            + 2
                            - 0.75
                                * Math.max(
                                    0,
                                    Math.max(
                                            costs.left() - list.left(),
                                            list.left() - costs.area().right())
                                        - costs.across())
                            - 2 * inner(list, costs)));
    Stream<Amounts> apart =
        costs.down() > 1
            ? Stream.empty()
            : runsByLength.getOrDefault(costs.rows(), List.of()).stream()
                .filter(run -> !run.cells.range().overlaps(taken))
                .map(run -> new Amounts(run.cells, run.merit - distance(run.cells, costs)));
    Set<Patch> seen = new HashSet<>();
    return Stream.concat(beside, apart)
        .filter(list -> !list.cells.addsUp(costs) && !list.cells.addsUp(costs.turned()))
        .sorted(Comparator.comparingDouble(list -> -list.merit))
        .filter(list -> seen.add(list.cells))
        .limit(MOST_LISTS)
        .toList();
  }

  /** Returns the lists that run along the rows of the costs, to their left or right. */
  static Stream<Patch> alongside(Patch costs) {
    return IntStream.rangeClosed(1, FURTHEST_MARGIN)
        .flatMap(away -> IntStream.of(costs.area().right() + away, costs.left() - away))
        .boxed()
        .flatMap(
            column ->
                IntStream.range(1 - costs.down(), costs.down())
                    .mapToObj(lower -> costs.beside(column, lower)))
        .filter(Patch::isFull);
  }

  /** Returns those of them that have one number for each box. */
  private static Stream<Patch> margins(Patch costs) {
    return alongside(costs)
        .filter(
            list ->
                IntStream.range(1, list.down())
                    .allMatch(
                        lower ->
                            list.someRows(0, list.rows() - 1)
                                        .beside(list.left(), lower)
                                        .numbers()
                                        .count()
                                    * 2
                                < list.rows() - 1));
  }

  /** Counts the lines of numbers that hem a list in, other than the costs. */
  private static long inner(Patch list, Patch costs) {
    return Stream.of(list.line(-1), list.line(1))
        .filter(
            line -> line.isFull() && !line.isNumbering() && !line.range().overlaps(costs.range()))
        .count();
  }

  private static double distance(Patch list, Patch costs) {
    Area at = list.range().area();
    Area table = costs.range().area();
    int gap =
        Math.max(0, Math.max(at.top() - table.bottom(), table.top() - at.bottom()))
            + Math.max(0, Math.max(at.left() - table.right(), table.left() - at.right()));
    boolean sameWay = list.plane().view().transposed() == costs.plane().view().transposed();
    // Where lengths leave it open, a list goes with the side that it lies like, and the rows come
    // first.
    return (list.range().sheet().equals(costs.range().sheet())
            ? 0.4 * Math.log1p(gap)
            : 1 + 2 * inner(list, costs))
        + (sameWay ? 0 : 0.3)
        + (costs.plane().view().transposed() ? -1e-3 : 1e-3) * (at.top() + at.left())
        + 1.5 * Math.max(0, inner(list, costs) - 0.5);
  }

  /** A run may end in its total, and start with a count or a number for a name. */
  private void addRun(Patch run) {
    Stream.of(run, run.someRows(0, run.rows() - 1), run.someRows(1, run.rows() - 1))
        .filter(list -> list.rows() > 1)
        .forEach(
            list -> {
              List<Amounts> alike =
                  runsByLength.computeIfAbsent(list.rows(), unused -> new ArrayList<>());
              boolean inside =
                  list.line(-1).isFull() && list.line(1).isFull() && list.line(-2).isFull();
              if (alike.size() < MOST_OF_A_LENGTH && !inside && merit(list) > HOPELESS) {
                alike.add(new Amounts(list, merit(list)));
              }
            });
  }

  private double merit(Patch list) {
    return asAmounts.computeIfAbsent(list, ShapeClues::asAmounts);
  }
}
