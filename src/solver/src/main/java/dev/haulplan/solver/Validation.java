package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses input that states no problem, with the values at fault and what to try. */
final class Validation {
  /** Wider than any double. Without a limit, 1e-999999999 plus 1 would fill the memory. */
  private static final int MOST_PLACES = 400;

  private Validation() {}

  /** Checks what must hold before a side's amounts can be added up. */
  static void places(String kind, List<Place> places) {
    if (places.isEmpty()) {
      throw new IllegalArgumentException("There is no " + kind + ". Give at least one.");
    }
    for (Place place : places) {
      for (BigDecimal number : List.of(place.amount(), place.minimum(), place.gapCost())) {
        if (outOfRange(number)) {
          throw outOfRange(place.name(), number);
        }
      }
    }
  }

  static void problem(TransportProblem problem) {
    size(problem, "cost", problem.costs());
    size(problem, "capacity", problem.capacities());
    size(problem, "minimum", problem.minimums());
    placeMinimums(problem.sources(), problem.supplyRule());
    placeMinimums(problem.destinations(), problem.demandRule());
    for (int i = 0; i < problem.sources().size(); i++) {
      costs(problem, i);
      bounds(problem, problem.capacities(), i);
      bounds(problem, problem.minimums(), i);
      minimums(problem, i);
    }
  }

  private static void size(TransportProblem problem, String kind, @Nullable RouteTable table) {
    int rows = problem.sources().size();
    int columns = problem.destinations().size();
    if (table != null && (table.rows() != rows || table.columns() != columns)) {
      throw new IllegalArgumentException(
          ("The %s table is %d by %d, for %d sources and %d destinations."
                  + " Give it a row per source and a column per destination.")
              .formatted(kind, table.rows(), table.columns(), rows, columns));
    }
  }

  static void placeMinimums(List<Place> places, Rule rule) {
    for (Place place : places) {
      if (rule == Rule.AT_MOST && place.minimum().compareTo(place.amount()) > 0) {
        throw new IllegalArgumentException(
            "%s has the minimum %s, above its amount %s. Lower the minimum or raise the amount."
                .formatted(place.name(), place.minimum(), place.amount()));
      }
    }
  }

  private static void costs(TransportProblem problem, int i) {
    long[] row = problem.costs().packedRow(i);
    for (int j = 0; j < row.length; j++) {
      BigDecimal cost = row[j] == PackedDecimal.TOO_WIDE ? problem.cost(i, j) : null;
      if (cost != null && outOfRange(cost)) {
        throw outOfRange(route(problem, i, j), cost);
      }
    }
  }

  private static void bounds(TransportProblem problem, @Nullable RouteTable table, int i) {
    if (table == null) {
      return;
    }
    long[] row = table.packedRow(i);
    for (int j = 0; j < row.length; j++) {
      BigDecimal bound = row[j] < 0 || row[j] == PackedDecimal.TOO_WIDE ? table.get(i, j) : null;
      if (bound != null && bound.signum() < 0) {
        throw new IllegalArgumentException(
            "%s has the bound %s. Give a capacity or minimum of 0 or more, or leave it empty."
                .formatted(route(problem, i, j), bound));
      }
      if (bound != null && outOfRange(bound)) {
        throw outOfRange(route(problem, i, j), bound);
      }
    }
  }

  private static void minimums(TransportProblem problem, int i) {
    if (problem.minimums() == null) {
      return;
    }
    for (int j = 0; j < problem.destinations().size(); j++) {
      BigDecimal minimum = problem.minimum(i, j);
      if (minimum.signum() == 0) {
        continue;
      }
      BigDecimal capacity = problem.capacity(i, j);
      if (capacity != null && minimum.compareTo(capacity) > 0) {
        throw new IllegalArgumentException(
            "%s has the minimum %s, above its capacity %s. Lower the minimum or raise the capacity."
                .formatted(route(problem, i, j), minimum, capacity));
      }
    }
  }

  static boolean outOfRange(BigDecimal number) {
    return number.scale() > MOST_PLACES || (long) number.precision() - number.scale() > MOST_PLACES;
  }

  static IllegalArgumentException outOfRange(String owner, BigDecimal number) {
    return new IllegalArgumentException(
        "%s has the number %s, with digits over %d places from the point. Round it or change units."
            .formatted(owner, number, MOST_PLACES));
  }

  private static String route(TransportProblem problem, int i, int j) {
    return "The route from %s to %s"
        .formatted(problem.sources().get(i).name(), problem.destinations().get(j).name());
  }
}
