package dev.haulplan.benchmarks;

import dev.haulplan.solver.Place;
import dev.haulplan.solver.RouteTable;
import dev.haulplan.solver.TransportProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A kind of problem to time, made afresh from a seed. */
record Family(String name, Function<Random, TransportProblem.Builder> maker) {
  private static final int CLUSTERS = 12;
  private static final int SQUARE = 10_000;
  private static final int SPREAD = 700;

  static final List<Family> ALL =
      List.of(
          new Family("uniform-1000", random -> uniform(1000, random)),
          new Family("uniform-3000", random -> uniform(3000, random)),
          new Family("clustered-1000", random -> clustered(1000, 1000, random)),
          new Family("clustered-3000", random -> clustered(3000, 3000, random)),
          new Family(
              "capacities-1000",
              random ->
                  clustered(1000, 1000, random)
                      .capacities(table(1000, 1000, (i, j) -> 1 + random.nextInt(40)))),
          new Family("depots-50x20000", random -> clustered(50, 20_000, random)),
          new Family(
              "assignment-1000",
              random -> assignment(table(1000, 1000, (i, j) -> 1 + random.nextInt(1_000_000)))),
          new Family(
              "products-1000",
              random -> assignment(table(1000, 1000, (i, j) -> (i + 1) * (j + 1)))));

  TransportProblem make(long seed) {
    return maker.apply(new Random(seed)).build();
  }

  private static TransportProblem.Builder uniform(int size, Random random) {
    return balanced(table(size, size, (i, j) -> 1 + random.nextInt(10_000)), random);
  }

  /** Costs are rounded distances between places scattered round a few centres. */
  static TransportProblem.Builder clustered(int sources, int destinations, Random random) {
    double[][] centres = new double[CLUSTERS][];
    Arrays.setAll(
        centres, k -> new double[] {random.nextDouble(SQUARE), random.nextDouble(SQUARE)});
    double[][] from = scatter(sources, centres, random);
    double[][] to = scatter(destinations, centres, random);
    return balanced(
        table(
            sources,
            destinations,
            (i, j) -> (int) Math.round(Math.hypot(from[i][0] - to[j][0], from[i][1] - to[j][1]))),
        random);
  }

  private static double[][] scatter(int places, double[][] centres, Random random) {
    double[][] points = new double[places][];
    for (int k = 0; k < places; k++) {
      double[] centre = centres[random.nextInt(centres.length)];
      points[k] =
          new double[] {
            random.nextGaussian(centre[0], SPREAD), random.nextGaussian(centre[1], SPREAD)
          };
    }
    return points;
  }

  /** Demands are 1 to 1,000. Supplies are drawn alike, then scaled to the same total. */
  static TransportProblem.Builder balanced(RouteTable costs, Random random) {
    long[] demand = random.longs(costs.columns(), 1, 1001).toArray();
    long[] runningWeight = random.longs(costs.rows(), 1, 1001).toArray();
    Arrays.parallelPrefix(runningWeight, Long::sum);
    long total = Arrays.stream(demand).sum();
    long weight = runningWeight[costs.rows() - 1];
    long[] supply = new long[costs.rows()];
    Arrays.setAll(
        supply,
        i ->
            total * runningWeight[i] / weight
                - (i == 0 ? 0 : total * runningWeight[i - 1] / weight));
    return TransportProblem.builder(places("S", supply), places("D", demand), costs);
  }

  private static TransportProblem.Builder assignment(RouteTable costs) {
    long[] ones = new long[costs.rows()];
    Arrays.fill(ones, 1);
    return TransportProblem.builder(places("S", ones), places("D", ones), costs);
  }

  private static List<Place> places(String prefix, long[] amounts) {
    return IntStream.range(0, amounts.length)
        .mapToObj(k -> Place.of(prefix + (k + 1), amounts[k]))
        .toList();
  }

  static RouteTable table(int rows, int columns, IntBinaryOperator cell) {
    RouteTable.Builder table = RouteTable.builder(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        table.set(i, j, cell.applyAsInt(i, j));
      }
    }
    return table.build();
  }
}
