package dev.haulplan.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Networks over every option of the model, each made from a seed. */
final class RandomNetworks {
  private final Random random;

  RandomNetworks(long seed) {
    random = new Random(seed);
  }

  /** Goods go from one end of a road to the other, past many narrow short cuts: many phases. */
  static NetworkProblem longRoad(int length) {
    Random random = new Random(1);
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int n = 0; n < length; n++) {
      nodes.add(Node.of("N" + n, n < 10 ? 500 : n < length - 10 ? 0 : -500));
      for (int hop = 1; hop <= 5 && n + hop < length; hop++) {
        Link link = Link.of(n, n + hop, hop == 1 ? 200 : hop * random.nextInt(100, 200));
        links.add(hop == 1 ? link : link.withCapacity(BigDecimal.valueOf(random.nextInt(1000))));
      }
    }
    return NetworkProblem.of(nodes, links, Sense.MINIMIZE);
  }

  /** Whole numbers, with many ties or few. */
  NetworkProblem whole(int mostNodes) {
    int dearest = List.of(2, 5, 1000).get(random.nextInt(3));
    int largest = List.of(3, 8, 100).get(random.nextInt(3));
    return make(
        mostNodes,
        () -> BigDecimal.valueOf(random.nextInt(dearest)),
        () -> BigDecimal.valueOf(random.nextInt(largest)));
  }

  /** Digits far past 64 bits in costs and amounts, with near ties. */
  NetworkProblem wide(int mostNodes) {
    return make(mostNodes, wideNumbers(), wideNumbers());
  }

  private Supplier<BigDecimal> wideNumbers() {
    return switch (random.nextInt(4)) {
      case 0 -> () -> new BigDecimal(new BigInteger(49, random), random.nextInt(-4, 40));
      case 1 -> () -> new BigDecimal(new BigInteger(160, random), 45);
      case 2 -> () -> BigDecimal.valueOf(random.nextInt(9));
      default ->
          () ->
              BigDecimal.valueOf(random.nextInt(3), -18)
                  .add(BigDecimal.valueOf(random.nextInt(5), random.nextBoolean() ? 2 : 30));
    };
  }

  private NetworkProblem make(
      int mostNodes, Supplier<BigDecimal> size, Supplier<BigDecimal> amount) {
    int count = 1 + random.nextInt(mostNodes);
    boolean profits = random.nextInt(4) == 0;
    double gainful = chance(0.1);
    Supplier<BigDecimal> cost =
        () -> random.nextDouble() < gainful != profits ? size.get().negate() : size.get();
    double special = chance(0.3);
    List<Node> nodes =
        IntStream.range(0, count).mapToObj(n -> node(n, special, size, amount)).toList();
    double limited = List.of(0.0, 0.4, 1.0).get(random.nextInt(3));
    double forced = chance(0.1);
    List<Link> links = new ArrayList<>();
    for (int k = random.nextInt(count, 5 * count + 1); k > 0; k--) {
      Link link = Link.of(random.nextInt(count), random.nextInt(count), cost.get());
      BigDecimal capacity = amount.get();
      link = random.nextInt(3) == 0 ? link.withReverseCost(cost.get()) : link;
      link = random.nextDouble() < limited ? link.withCapacity(capacity) : link;
      links.add(random.nextDouble() < forced ? link.withMinimum(capacity.min(amount.get())) : link);
    }
    return NetworkProblem.of(nodes, links, profits ? Sense.MAXIMIZE : Sense.MINIMIZE);
  }

  private Node node(
      int n, double special, Supplier<BigDecimal> cost, Supplier<BigDecimal> amounts) {
    BigDecimal amount = amounts.get().multiply(BigDecimal.valueOf(random.nextInt(-1, 2)));
    Node node = Node.of("N" + n, amount);
    node =
        random.nextDouble() < special
            ? node.withThroughputLimit(amounts.get().add(amounts.get()))
            : node;
    node = random.nextDouble() < special ? node.withHandlingCost(cost.get()) : node;
    node = random.nextDouble() < special ? node.withGapCost(cost.get()) : node;
    node = random.nextDouble() < special ? node.withMinimum(amount.abs().min(amounts.get())) : node;
    return random.nextDouble() < special
        ? node.withRule(List.of(Rule.values()).get(random.nextInt(3)))
        : node;
  }

  /** Half of the networks go without an option altogether. */
  private double chance(double ifAtAll) {
    return random.nextBoolean() ? ifAtAll : 0;
  }
}
