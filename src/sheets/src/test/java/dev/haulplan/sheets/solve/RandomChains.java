package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.Chains;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded general chains, in which any input may meet any other. */
final class RandomChains {
  private final Random random;
  private final ChainDraft draft;
  private final boolean profit;
  private final List<Integer> products = new ArrayList<>();
  private final List<Integer> periods = new ArrayList<>();

  /** One in this many takes each of the inputs that are more than a flow. 0 is never. */
  private final int rarity;

  /** The greatest amount of a row or a limit. */
  private final int scale;

  private boolean sized;

  private RandomChains(long seed, int rarity, int scale) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.rarity = rarity;
    this.scale = scale;
    profit = oneIn(8);
    Rule demandRule = oneIn(4) ? null : oneIn(6) ? Rule.AT_MOST : Rule.EXACTLY;
    draft =
        Chains.draft(
            new Settings(profit ? Sense.MAXIMIZE : Sense.MINIMIZE, Rule.AT_MOST, demandRule, null));
    draft.general();
    draft.passThrough();
  }

  /** Returns a chain in whole numbers that has at most six shipments and stocks to choose. */
  static SupplyChain tiny(long seed) {
    RandomChains chain = new RandomChains(seed, 5, 3);
    ChainDraft draft = chain.draft;
    draft.set(Input.WHOLE, 0, 1);
    int shape = chain.random.nextInt(3);
    chain.dimensions(shape == 1 ? 2 : 1, shape == 2 ? 2 : 1);
    int mill = chain.source("Mill");
    int shop = chain.destination("Shop");
    chain.lane(mill, shop, "Road");
    if (shape == 0) {
      int works = chain.source("Works");
      int store = chain.destination("Store");
      chain.lane(mill, shop, "Rail");
      chain.lane(mill, store, "Road");
      chain.lane(works, shop, "Road");
      chain.lane(works, store, "Rail");
    } else if (shape == 1) {
      int hub = chain.place("Hub");
      chain.lane(mill, hub, "Rail");
      chain.lane(hub, shop, "Road");
    } else {
      chain.lane(chain.source("Works"), shop, "Rail");
      chain.stock(shop);
    }
    return chain.finish();
  }

  /** Returns a chain of two or three stages, with up to three products and periods. */
  static SupplyChain small(long seed, int rarity) {
    RandomChains chain = new RandomChains(seed, rarity, 20);
    Random random = chain.random;
    chain.draft.set(Input.WHOLE, 0, random.nextInt(2));
    chain.dimensions(1 + random.nextInt(3), 1 + random.nextInt(3));
    List<Integer> senders = new ArrayList<>(List.of(chain.source("Mill"), chain.source("Works")));
    if (random.nextBoolean()) {
      int hub = chain.place("Hub");
      senders.forEach(source -> chain.lane(source, hub, "Rail"));
      senders.add(hub);
    }
    for (String name : List.of("York", "Hull", "Bath")) {
      int shop = chain.destination(name);
      senders.forEach(sender -> chain.lane(sender, shop, random.nextBoolean() ? "Rail" : "Road"));
      if (chain.oneIn(4)) {
        chain.stock(shop);
      }
    }
    senders.stream().filter(sender -> chain.oneIn(2)).forEach(chain::stock);
    return chain.finish();
  }

  private void dimensions(int productCount, int periodCount) {
    sized = rare();
    for (int k = 0; k < productCount; k++) {
      products.add(draft.product("P" + k));
      if (sized) {
        draft.set(Input.SIZE, k, 0.5 * (1 + random.nextInt(6)));
      }
    }
    IntStream.range(0, periodCount).forEach(k -> periods.add(draft.period("W" + k)));
  }

  private int place(String name) {
    int place = draft.place(name);
    sometimes(Input.OUTBOUND_COST, place, 3);
    sometimes(Input.HANDLING_COST, place, 3);
    rarely(Input.OUTBOUND_CAPACITY, place, 4 * scale);
    rarely(Input.THROUGHPUT, place, 6 * scale);
    rarely(Input.SITE_MINIMUM, place, scale);
    if (rarity > 0 && random.nextInt(rarity) < 2) {
      draft.set(Input.SITE_COST, place, random.nextInt(5 * scale));
      if (place == 0 && oneIn(3)) {
        draft.set(Input.MUST_OPEN, place, 1);
      }
    }
    return place;
  }

  private int source(String name) {
    int place = place(name);
    for (int product : products) {
      for (int period : periods) {
        int row = draft.supply(place, product, period);
        if (!profit && oneIn(5)) {
          draft.unlimited(row);
        } else {
          draft.set(Input.SUPPLY, row, 1 + random.nextInt(2 * scale));
          sometimes(Input.STORAGE_COST, row, 3);
        }
        sometimes(Input.SOURCE_COST, row, 5);
        if (oneIn(12)) {
          draft.set(Input.SUPPLY_MINIMUM, row, 1);
        }
      }
    }
    return place;
  }

  private int destination(String name) {
    int place = place(name);
    if (rare()) {
      draft.set(Input.MOST_SOURCES, place, 1);
    }
    for (int product : products) {
      for (int period : periods) {
        int row = draft.demand(place, product, period);
        draft.set(Input.DEMAND, row, 1 + random.nextInt(scale));
        if (oneIn(2)) {
          draft.set(Input.SHORTAGE_PENALTY, row, random.nextInt(40));
        }
        sometimes(Input.PRIORITY, row, 3);
        if (oneIn(12)) {
          draft.set(Input.DEMAND_MINIMUM, row, 1);
        }
      }
    }
    return place;
  }

  private void stock(int place) {
    draft.set(Input.HOLDING_COST, place, 0.5 * random.nextInt(4));
    rarely(Input.STORAGE_LIMIT, place, scale);
    if (oneIn(3)) {
      draft.set(
          Input.OPENING_STOCK,
          place,
          new Slice(random.nextInt(products.size()), Slice.ANY),
          BigDecimal.valueOf(random.nextInt(scale)));
    }
  }

  private void lane(int from, int to, String carrier) {
    int lane = draft.lane(from, to, carrier);
    int rate = 4 + random.nextInt(9);
    draft.set(Input.COST, lane, rate);
    boolean incremental = !profit && rare();
    if (oneIn(4) && !(incremental && sized)) {
      Slice slice = oneIn(2) ? new Slice(0, Slice.ANY) : new Slice(Slice.ANY, 0);
      draft.set(Input.COST, lane, slice, BigDecimal.valueOf(rate + random.nextInt(4)));
    }
    if (incremental || (!profit && rare())) {
      double load = random.nextInt(2);
      for (int step = 0; step < 2; step++) {
        int at = draft.priceBreak(lane);
        draft.set(Input.BREAK_QUANTITY, at, load);
        rate = incremental ? 1 + random.nextInt(12) : rate - random.nextInt(3);
        draft.set(incremental ? Input.INCREMENTAL_COST : Input.ALL_UNITS_COST, at, rate);
        load += 0.5 * (1 + random.nextInt(2 * scale));
      }
    }
    if (periods.size() > 1 && oneIn(5)) {
      draft.set(Input.TRANSIT, lane, 1);
    }
    rarely(Input.CAPACITY, lane, 2 * scale);
    if (rare() && oneIn(2)) {
      draft.set(Input.MINIMUM, lane, 1);
    }
    rarely(Input.FIXED_COST, lane, 4 * scale);
    rarely(Input.MINIMUM_IF_USED, lane, scale + 1);
    if (!profit) {
      rarely(Input.MINIMUM_CHARGE, lane, 10 * scale);
    }
    if (rare()) {
      draft.set(Input.TRUCK_SIZE, lane, 1 + random.nextInt(scale));
      draft.set(Input.TRUCK_COST, lane, random.nextInt(12));
    }
    if (rare() && oneIn(2)) {
      draft.set(Input.LOSS, lane, 0.5);
    }
  }

  private SupplyChain finish() {
    rarely(Input.MOST_OPEN, 0, 2);
    for (Input limit :
        List.of(
            Input.GROUP_MINIMUM,
            Input.GROUP_CAPACITY,
            Input.CARRIER_LEAST_SHARE,
            Input.CARRIER_GREATEST_SHARE)) {
      if (rare()) {
        Slice slice = new Slice(oneIn(3) ? 0 : Slice.ANY, oneIn(3) ? 0 : Slice.ANY);
        int group =
            draft.group(new ShipmentGroup(oneIn(3) ? 0 : Slice.ANY, Slice.ANY, "Rail", slice));
        boolean share = limit.measure() == Measure.SHARE;
        draft.set(limit, group, share ? 0.25 * (1 + random.nextInt(3)) : random.nextInt(2 * scale));
      }
    }
    return Chains.finish(draft);
  }

  private void sometimes(Input input, int index, int most) {
    if (oneIn(4)) {
      draft.set(input, index, 1 + random.nextInt(most));
    }
  }

  private void rarely(Input input, int index, int most) {
    if (rare()) {
      draft.set(input, index, 1 + random.nextInt(most));
    }
  }

  private boolean rare() {
    return rarity > 0 && oneIn(rarity);
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
