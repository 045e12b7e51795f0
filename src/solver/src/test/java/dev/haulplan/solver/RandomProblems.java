package dev.haulplan.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Problems over every option of the model, each made from a seed. */
final class RandomProblems {
  private final Random random;

  RandomProblems(long seed) {
    random = new Random(seed);
  }

  /** Few enough plans to try them all. */
  TransportProblem tiny() {
    int sources = 1 + random.nextInt(3);
    return make(sources, 1 + random.nextInt(6 / sources), whole(-3, 6), whole(0, 4), whole(0, 4));
  }

  /** Whole numbers, with many ties or few. */
  TransportProblem whole(int mostPlaces) {
    int dearest = List.of(1, 4, 1000).get(random.nextInt(3));
    int largest = List.of(2, 20, 1000).get(random.nextInt(3));
    int cheapest = random.nextInt(4) == 0 ? -dearest : 0;
    return make(
        size(mostPlaces),
        size(mostPlaces),
        whole(cheapest, dearest + 1),
        whole(0, largest),
        whole(0, largest));
  }

  /** Few places on one side and many on the other, whose totals are alike or far apart. */
  TransportProblem lopsided() {
    int few = size(12);
    int many = 4 * few + size(300);
    Supplier<BigDecimal> cost =
        random.nextInt(4) == 0 ? wideNumbers() : whole(-1, random.nextBoolean() ? 4 : 1000);
    Supplier<BigDecimal> amount =
        () -> BigDecimal.valueOf(random.nextInt(random.nextInt(8) == 0 ? 400 : 20));
    Supplier<BigDecimal> capacity = whole(0, random.nextBoolean() ? 12 : 500);
    return random.nextBoolean()
        ? make(few, many, cost, amount, capacity)
        : make(many, few, cost, amount, capacity);
  }

  /** Digits far past 64 bits in costs, amounts or both. */
  TransportProblem wide(int mostPlaces) {
    Supplier<BigDecimal> size = random.nextInt(4) == 0 ? whole(0, 9) : wideNumbers();
    Supplier<BigDecimal> cost = () -> random.nextInt(12) == 0 ? size.get().negate() : size.get();
    Supplier<BigDecimal> amount = random.nextInt(4) == 0 ? whole(0, 9) : wideNumbers();
    return make(size(mostPlaces), size(mostPlaces), cost, amount, amount);
  }

  private Supplier<BigDecimal> wideNumbers() {
    return switch (random.nextInt(3)) {
      case 0 -> () -> new BigDecimal(new BigInteger(49, random), random.nextInt(-4, 40));
      case 1 -> () -> new BigDecimal(new BigInteger(160, random), 45);
      // Near ties, which only the last round can tell apart.
      default ->
          () ->
              BigDecimal.valueOf(random.nextInt(3), -18)
                  .add(BigDecimal.valueOf(random.nextInt(5), random.nextBoolean() ? 2 : 30));
    };
  }

  private TransportProblem make(
      int m,
      int n,
      Supplier<BigDecimal> cost,
      Supplier<BigDecimal> amount,
      Supplier<BigDecimal> capacity) {
    double closed = List.of(0.0, 0.0, 0.2, 0.8).get(random.nextInt(4));
    double limited = List.of(0.0, 0.3, 1.0).get(random.nextInt(3));
    double forced = random.nextInt(3) == 0 ? 1.0 / (m + n) : 0;
    RouteTable.Builder costs = RouteTable.builder(m, n);
    RouteTable.Builder capacities = RouteTable.builder(m, n);
    RouteTable.Builder minimums = RouteTable.builder(m, n);
    BigDecimal narrowing =
        m > 10 && n > 10 && random.nextBoolean() ? new BigDecimal("0.1") : BigDecimal.ONE;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        BigDecimal most = capacity.get().multiply(narrowing);
        if (random.nextDouble() >= closed) {
          costs.set(i, j, cost.get());
        }
        if (random.nextDouble() < limited) {
          capacities.set(i, j, most);
        }
        if (random.nextDouble() < forced) {
          minimums.set(i, j, most.min(amount.get()).min(amount.get()));
        }
      }
    }
    TransportProblem.Builder problem =
        TransportProblem.builder(places(m, amount, cost), places(n, amount, cost), costs.build())
            .sense(random.nextInt(4) == 0 ? Sense.MAXIMIZE : Sense.MINIMIZE);
    if (limited > 0) {
      problem.capacities(capacities.build());
    }
    if (forced > 0) {
      problem.minimums(minimums.build());
    }
    if (random.nextBoolean()) {
      problem
          .supplyRule(List.of(Rule.values()).get(random.nextInt(3)))
          .demandRule(List.of(Rule.values()).get(random.nextInt(3)));
    }
    return problem.build();
  }

  private List<Place> places(int count, Supplier<BigDecimal> amounts, Supplier<BigDecimal> costs) {
    boolean minimums = random.nextInt(3) == 0;
    boolean gapCosts = random.nextBoolean();
    return IntStream.range(0, count)
        .mapToObj(k -> Place.of("P" + k, amounts.get()))
        .map(place -> minimums ? place.withMinimum(place.amount().min(amounts.get())) : place)
        .map(place -> gapCosts ? place.withGapCost(costs.get()) : place)
        .toList();
  }

  private int size(int most) {
    return 1 + random.nextInt(most);
  }

  private Supplier<BigDecimal> whole(int from, int below) {
    return () -> BigDecimal.valueOf(random.nextInt(from, below));
  }
}
