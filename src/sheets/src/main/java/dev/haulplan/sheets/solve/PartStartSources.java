package dev.haulplan.sheets.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each customer one of the open senders. Customers move and trade places while that pays. An
 * overload is allowed at a fine, which rises where it stays and falls once there is none.
 */
final class PartStartSources {
  private static final int ROUNDS = 400;
  private static final int NEIGHBOURS = 4;
  private static final long MOST_WORK = 60_000_000;

  private final PartStartTable table;
  private final int[][] near;
  private final int[] sourceOf;
  private final BitSet[] served;
  private final double[] carried;
  private final double[] fines;
  private long work;

  /** Starts from where each customer would go at these prices on the capacities. */
  PartStartSources(PartStartTable table, BitSet open, double[] prices) {
    this.table = table;
    near = new int[table.customers][];
    sourceOf = new int[table.customers];
    served = Stream.generate(BitSet::new).limit(table.senders).toArray(BitSet[]::new);
    carried = new double[table.senders];
    double spread = 0;
    for (int customer = 0; customer < table.customers; customer++) {
      double[] costs = table.cost[customer];
      double load = table.load[customer];
      near[customer] =
          open.stream()
              .boxed()
              .sorted(Comparator.comparingDouble(sender -> costs[sender] + prices[sender] * load))
              .limit(NEIGHBOURS)
              .mapToInt(Integer::intValue)
              .toArray();
      place(customer, near[customer][0]);
      spread +=
          Math.abs(costs[near[customer][near[customer].length - 1]] - costs[near[customer][0]]);
    }
    double least = Math.max(1e-9, 0.02 * spread / Arrays.stream(table.load).sum());
    fines = Arrays.stream(prices).map(price -> price + least).toArray();
  }

  /** Returns the cheapest assignment found that has no overload, or else the last. */
  int[] assign(BooleanSupplier timeIsUp) {
    int[] best = sourceOf;
    double lowest = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS && work < MOST_WORK; round++) {
      for (int customer = 0; customer < table.customers; customer++) {
        improve(customer);
      }
      int[] overloaded =
          IntStream.range(0, table.senders)
              .filter(sender -> carried[sender] > table.capacity[sender])
              .toArray();
      Arrays.stream(overloaded).forEach(sender -> fines[sender] *= 1.15);
      if (overloaded.length == 0) {
        double total = 0;
        for (int customer = 0; customer < table.customers; customer++) {
          total += table.cost[customer][sourceOf[customer]];
        }
        best = total < lowest ? sourceOf.clone() : best;
        lowest = Math.min(lowest, total);
        Arrays.setAll(fines, sender -> fines[sender] * 0.6);
        if (timeIsUp.getAsBoolean()) {
          break;
        }
      }
    }
    return best;
  }

  private void improve(int customer) {
    int from = sourceOf[customer];
    double load = table.load[customer];
    for (int to : near[customer]) {
      if (to == from) {
        continue;
      }
      double change = table.cost[customer][to] - table.cost[customer][from];
      if (change + fineFor(from, -load) + fineFor(to, load) < -1e-9) {
        move(customer, to);
        return;
      }
      for (int other = served[to].nextSetBit(0);
          other >= 0;
          other = served[to].nextSetBit(other + 1)) {
        double net = load - table.load[other];
        double back = table.cost[other][from] - table.cost[other][to];
        work++;
        if (change + back + fineFor(from, -net) + fineFor(to, net) < -1e-9) {
          move(customer, to);
          move(other, from);
          return;
        }
      }
    }
  }

  private double fineFor(int sender, double more) {
    double over = carried[sender] - table.capacity[sender];
    return fines[sender] * (Math.max(0, over + more) - Math.max(0, over));
  }

  private void move(int customer, int sender) {
    served[sourceOf[customer]].clear(customer);
    carried[sourceOf[customer]] -= table.load[customer];
    place(customer, sender);
  }

  private void place(int customer, int sender) {
    sourceOf[customer] = sender;
    served[sender].set(customer);
    carried[sender] += table.load[customer];
  }
}
