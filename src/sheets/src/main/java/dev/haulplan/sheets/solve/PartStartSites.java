package dev.haulplan.sheets.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Chooses the sites to open, by simulated annealing with a fixed seed and a fixed amount of work.
 *
 * <p>A choice costs its rents and a transportation problem. That is valued by its dual: a price on
 * each sender's capacity, improved by subgradient steps from those of the last choice. Any prices
 * give a lower bound, so most moves are turned down after a step or two.
 */
final class PartStartSites {
  private static final int MOVES_A_SITE = 300;
  private static final long MOST_WORK = 400_000_000;
  private static final int MOST_STEPS = 50;
  private static final int NEIGHBOURS = 12;

  /** As shares of the total. */
  private static final double FIRST_TEMPERATURE = 0.006;

  private static final double LAST_TEMPERATURE = 0.0004;

  private static final class Choice {
    final boolean[] open;
    double[] prices;
    double value = Double.NEGATIVE_INFINITY;

    Choice(boolean[] open, double[] prices) {
      this.open = open.clone();
      this.prices = prices.clone();
    }
  }

  private final PartStartTable table;
  private final SplittableRandom random = new SplittableRandom(0);
  private final double[] excess;
  private final double needed;
  private Choice best;
  private long work;

  PartStartSites(PartStartTable table) {
    this.table = table;
    excess = new double[table.senders];
    needed = Math.min(Arrays.stream(table.load).sum(), Arrays.stream(table.capacity).sum());
    boolean[] all = new boolean[table.senders];
    Arrays.fill(all, true);
    best = new Choice(all, new double[table.senders]);
    isWithin(best, Double.POSITIVE_INFINITY);
  }

  BitSet open() {
    BitSet open = new BitSet();
    IntStream.range(0, table.senders).filter(sender -> best.open[sender]).forEach(open::set);
    return open;
  }

  double[] prices() {
    return best.prices;
  }

  void search(BooleanSupplier timeIsUp) {
    int[] sites = table.optional.stream().toArray();
    int moves = MOVES_A_SITE * sites.length;
    Choice now = best;
    for (int move = 0; move < moves && work < MOST_WORK && !timeIsUp.getAsBoolean(); move++) {
      double done = Math.max((double) move / moves, (double) work / MOST_WORK);
      double temperature =
          FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, done);
      double worse = -Math.abs(now.value) * temperature * StrictMath.log(1 - random.nextDouble());
      Choice next = new Choice(now.open, now.prices);
      do {
        change(next, sites);
      } while (random.nextInt(3) == 0);
      if (hasRoom(next) && isWithin(next, now.value + worse)) {
        now = next;
        best = now.value < best.value ? now : best;
      }
    }
  }

  /** Opens a site, closes one, or moves one to another that is near the same customer. */
  private void change(Choice choice, int[] sites) {
    int[] near = table.nearest[random.nextInt(table.customers)];
    int serving = 0;
    while (serving < near.length - 1 && !choice.open[near[serving]]) {
      serving++;
    }
    int kind = random.nextInt(8);
    int opened =
        kind < 2
            ? sites[random.nextInt(sites.length)]
            : near[random.nextInt(Math.min(NEIGHBOURS, near.length))];
    if (kind != 0 && table.optional.get(near[serving])) {
      choice.open[near[serving]] = false;
    }
    if (kind != 7 && !choice.open[opened]) {
      choice.open[opened] = true;
      choice.prices[opened] = choice.prices[near[serving]];
    }
  }

  private boolean hasRoom(Choice choice) {
    double room = 0;
    for (int sender = 0; sender < table.senders; sender++) {
      room += choice.open[sender] ? table.capacity[sender] : 0;
    }
    return room > 0 && room >= needed * (1 - 1e-12);
  }

  /** Values a choice, unless it turns out to cost more than a threshold. */
  private boolean isWithin(Choice choice, double threshold) {
    double rents = rents(choice);
    double[] prices = choice.prices.clone();
    double stride = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double value = rents + freight(choice.open, prices);
      if (value > threshold) {
        return false;
      }
      if (value > choice.value) {
        choice.value = value;
        choice.prices = prices.clone();
      } else {
        stride *= 0.8;
      }
      double length = 0;
      for (int sender = 0; sender < table.senders; sender++) {
        excess[sender] = prices[sender] > 0 ? excess[sender] : Math.max(0, excess[sender]);
        length += excess[sender] * excess[sender];
      }
      if (length == 0) {
        break;
      }
      double hoped = choice.value + 0.02 * Math.abs(choice.value - rents) - value;
      for (int sender = 0; sender < table.senders; sender++) {
        double moved = prices[sender] + stride * hoped * excess[sender] / length;
        prices[sender] = Math.max(0, Math.min(table.dear, moved));
      }
    }
    return true;
  }

  /** Each site beyond the most that may be open costs more than it can save. */
  private double rents(Choice choice) {
    double rents = 0;
    int count = 0;
    for (int site = 0; site < table.senders; site++) {
      if (choice.open[site] && table.optional.get(site)) {
        rents += table.fixedCost[site];
        count++;
      }
    }
    return rents + Math.max(0, count - table.mostOptional) * table.dear * needed;
  }

  /** Returns the dual value at some prices, and notes what each sender then has too much to do. */
  private double freight(boolean[] open, double[] prices) {
    double value = 0;
    for (int sender = 0; sender < table.senders; sender++) {
      excess[sender] = open[sender] ? -table.capacity[sender] : 0;
      value -= open[sender] && prices[sender] > 0 ? prices[sender] * table.capacity[sender] : 0;
    }
    for (int customer = 0; customer < table.customers; customer++) {
      double[] costs = table.cost[customer];
      int[] near = table.nearest[customer];
      double load = table.load[customer];
      double least = Double.POSITIVE_INFINITY;
      int chosen = 0;
      int k = 0;
      for (; k < near.length && costs[near[k]] < least; k++) {
        int sender = near[k];
        if (open[sender] && costs[sender] + prices[sender] * load < least) {
          least = costs[sender] + prices[sender] * load;
          chosen = sender;
        }
      }
      work += k;
      value += least;
      excess[chosen] += load;
    }
    return value;
  }
}
