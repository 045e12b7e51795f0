package dev.haulplan.benchmarks;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.haulplan.engine.Programme;
import dev.haulplan.engine.ProgrammeBuilder;
import java.math.BigDecimal;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A seeded supply chain from plants to 400 shops, as JSON and as the programme of a textbook. */
final class ChainShape {
  /** What makes it hard. */
  enum Kind {
    FLOWS("15 plants, 10 products, 8 weeks", 15, 10, 8),
    SHARED_LANES("15 plants, 10 products on shared lanes, 2 weeks", 15, 10, 2),
    SITES("60 sites, single sourcing", 60, 1, 1);

    final String title;
    final int plants;
    final int products;
    final int weeks;

    Kind(String title, int plants, int products, int weeks) {
      this.title = title;
      this.plants = plants;
      this.products = products;
      this.weeks = weeks;
    }
  }

  private static final int SHOPS = 400;
  private static final BigDecimal HOLDING = new BigDecimal("0.4");
  private static final BigDecimal PENALTY = BigDecimal.valueOf(500);
  private static final BigDecimal LANE_CAPACITY = BigDecimal.valueOf(40);

  private final Kind kind;
  private final BigDecimal[][] rates;

  /** By place, then product, then week. A site's supply is its capacity, and its cost its rent. */
  private final int[] demand;

  private final int[] supply;
  private final int[] cost;
  private final int each;

  ChainShape(Kind kind, long seed) {
    this.kind = kind;
    each = kind.products * kind.weeks;
    Random random = new Random(seed);
    double[] east = random.doubles(kind.plants + SHOPS).toArray();
    double[] north = random.doubles(kind.plants + SHOPS).toArray();
    rates = new BigDecimal[kind.plants][SHOPS];
    for (int plant = 0; plant < kind.plants; plant++) {
      for (int shop = 0; shop < SHOPS; shop++) {
        int far = kind.plants + shop;
        double distance = Math.hypot(east[plant] - east[far], north[plant] - north[far]);
        rates[plant][shop] = BigDecimal.valueOf(Math.round(10_000 * distance), 2);
      }
    }
    boolean sites = kind == Kind.SITES;
    demand = random.ints((long) SHOPS * each, 1, 21).toArray();
    supply = random.ints((long) kind.plants * each, sites ? 105 : 266, sites ? 315 : 433).toArray();
    cost = random.ints(supply.length, sites ? 3000 : 5, sites ? 6001 : 16).toArray();
  }

  String json() {
    boolean sites = kind == Kind.SITES;
    StringJoiner supplies = list("supply");
    StringJoiner demands = list("demand");
    StringJoiner places = list("places");
    StringJoiner lanes = list("lanes");
    for (int row = 0; row < supply.length; row++) {
      String limit = ",'amount':" + supply[row] + ",'unitCost':" + cost[row];
      supplies.add(row("P", row) + (sites ? "" : limit) + "}");
    }
    for (int row = 0; row < demand.length; row++) {
      demands.add(
          row("S", row)
              + ",'amount':"
              + demand[row]
              + (sites ? "" : ",'penalty':" + PENALTY)
              + "}");
      if (sites) {
        places.add("{'name':'S" + row + "','mostSources':1}");
      }
    }
    for (int plant = 0; plant < kind.plants; plant++) {
      String site = "'capacity':" + supply[plant] + ",'fixedCost':" + cost[plant];
      places.add("{'name':'P" + plant + "'," + (sites ? site : "'holdingCost':" + HOLDING) + "}");
      for (int shop = 0; shop < SHOPS; shop++) {
        lanes.add(
            "{'from':'P%s','to':'S%s','cost':%s,'capacity':%s}"
                .formatted(
                    plant,
                    shop,
                    rates[plant][shop],
                    kind == Kind.SHARED_LANES ? LANE_CAPACITY : "null"));
      }
    }
    StringJoiner products = list("products");
    StringJoiner periods = list("periods");
    IntStream.range(0, kind.products).forEach(k -> products.add("{'name':'G" + k + "'}"));
    IntStream.range(0, kind.weeks).forEach(k -> periods.add("'W" + k + "'"));
    return "{%s,%s,%s,%s,%s,%s}"
        .formatted(products, periods, supplies, demands, places, lanes)
        .replace('\'', '"');
  }

  Programme plainModel() {
    ProgrammeBuilder model = Programme.minimise();
    int[] needs =
        IntStream.of(demand).map(amount -> model.addRow(of(amount), of(amount))).toArray();
    if (kind == Kind.SITES) {
      addSites(model, needs);
    } else {
      addPlants(model, needs);
    }
    return model.build();
  }

  private void addPlants(ProgrammeBuilder model, int[] needs) {
    int[] balances = IntStream.of(supply).map(unused -> model.addRow(ZERO, ZERO)).toArray();
    for (int row = 0; row < supply.length; row++) {
      int held = model.addColumn(HOLDING, ZERO, null);
      model
          .addTerm(balances[row], model.addColumn(of(cost[row]), ZERO, of(supply[row])), ONE)
          .addTerm(balances[row], held, of(-1));
      if ((row + 1) % kind.weeks != 0) {
        model.addTerm(balances[row + 1], held, ONE);
      }
    }
    for (int row = 0; row < demand.length; row++) {
      model.addTerm(needs[row], model.addColumn(PENALTY, ZERO, of(demand[row])), ONE);
    }
    for (int lane = 0; lane < kind.plants * SHOPS; lane++) {
      int plant = lane / SHOPS;
      int shop = lane % SHOPS;
      for (int week = 0; week < kind.weeks; week++) {
        int shared = kind == Kind.SHARED_LANES ? model.addRow(null, LANE_CAPACITY) : -1;
        for (int slot = week; slot < each; slot += kind.weeks) {
          int sent = model.addColumn(rates[plant][shop], ZERO, null);
          model
              .addTerm(balances[plant * each + slot], sent, of(-1))
              .addTerm(needs[shop * each + slot], sent, ONE);
          if (shared >= 0) {
            model.addTerm(shared, sent, ONE);
          }
        }
      }
    }
  }

  private void addSites(ProgrammeBuilder model, int[] needs) {
    int[] oneSource = IntStream.of(demand).map(unused -> model.addRow(null, ONE)).toArray();
    for (int site = 0; site < kind.plants; site++) {
      int open = model.addIntegerColumn(of(cost[site]), ZERO, ONE);
      int capacity = model.addRow(null, ZERO);
      model.addTerm(capacity, open, of(-supply[site]));
      for (int shop = 0; shop < SHOPS; shop++) {
        int sent = model.addColumn(rates[site][shop], ZERO, null);
        int chosen = model.addIntegerColumn(ZERO, ZERO, ONE);
        model
            .addTerm(needs[shop], sent, ONE)
            .addTerm(capacity, sent, ONE)
            .addTerm(oneSource[shop], chosen, ONE);
        for (int decision : new int[] {open, chosen}) {
          int link = model.addRow(null, ZERO);
          model.addTerm(link, sent, ONE).addTerm(link, decision, of(-demand[shop]));
        }
      }
    }
  }

  private String row(String side, int row) {
    return "{'place':'%s%s','product':'G%s','period':'W%s'"
        .formatted(side, row / each, row % each / kind.weeks, row % kind.weeks);
  }

  private static StringJoiner list(String field) {
    return new StringJoiner(",", "'" + field + "':[", "]");
  }

  private static BigDecimal of(int amount) {
    return BigDecimal.valueOf(amount);
  }
}
