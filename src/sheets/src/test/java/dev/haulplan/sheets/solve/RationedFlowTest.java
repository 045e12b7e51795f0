package dev.haulplan.sheets.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Status;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Compares rationing with a search through all plans of a small table. */
class RationedFlowTest {
  private static final int TIERS = 3;
  private static final int SOURCES = 2;
  private static final int DESTINATIONS = 3;

  @Property(tries = 150, seed = "7")
  void eachTierIsServedAsFullyAsPossibleAndTheCostComesLast(@ForAll long seed) {
    Random random = new Random(seed);
    int[] costs = random.ints(SOURCES * DESTINATIONS, -5, 90).toArray();
    int[] limits = random.ints(costs.length, 1, 4).toArray();
    int[] supply = random.ints(SOURCES, 1, 6).toArray();
    int[] demand = random.ints(DESTINATIONS, 1, 5).toArray();
    int[] tiers = {1, 1 + random.nextInt(TIERS), 1 + random.nextInt(TIERS)};
    boolean byCarrier = random.nextBoolean();
    String routes =
        lines(
            costs.length,
            k ->
                "Depot %d | Shop %d | Road | %d | %d"
                    .formatted(k / DESTINATIONS, k % DESTINATIONS, costs[k], limits[k]));

    Solved solved =
        Grid.of(
                "From | To | Carrier | Cost | Capacity\n"
                    + routes
                    + (byCarrier ? "\nDepot 0 | Shop 0 | Rail | 1 | 0" : ""))
            .sheet(
                "Stock",
                "Depot | Supply\n" + lines(SOURCES, k -> "Depot %d | %d".formatted(k, supply[k])))
            .sheet(
                "Orders",
                "Shop | Demand | Priority\n"
                    + lines(
                        DESTINATIONS, k -> "Shop %d | %d | %d".formatted(k, demand[k], tiers[k])))
            .solve();

    int[] best = null;
    for (int plan = 0; plan < 1 << (2 * costs.length); plan++) {
      int[] left = supply.clone();
      int[] lacking = demand.clone();
      int[] score = new int[TIERS + 1];
      boolean fits = true;
      for (int k = 0; k < costs.length; k++) {
        int quantity = (plan >> (2 * k)) & 3;
        left[k / DESTINATIONS] -= quantity;
        lacking[k % DESTINATIONS] -= quantity;
        score[tiers[k % DESTINATIONS] - 1] -= quantity;
        score[TIERS] += quantity * costs[k];
        fits &=
            quantity <= limits[k] && left[k / DESTINATIONS] >= 0 && lacking[k % DESTINATIONS] >= 0;
      }
      best = fits && (best == null || Arrays.compare(score, best) < 0) ? score : best;
    }
    assertThat(solved.total()).isEqualTo(best[TIERS]);
    assertThat(solved.answer().plan().orElseThrow().shortage().intValue())
        .isEqualTo(IntStream.of(demand).sum() + IntStream.of(best).limit(TIERS).sum());
  }

  @Test
  void aTimeLimitEndsTheSolveThatSettlesWhoGoesShort() {
    Solved full = crowded(999).solve();
    Solved hurried = crowded(999).solve("timeLimit=0");
    ShippingPlan plan = hurried.answer().plan().orElseThrow();

    assertThat(hurried.answer().status()).isEqualTo(Status.STOPPED);
    assertThat(hurried.warnings()).anyMatch(text -> text.contains("who goes short"));
    assertThat(plan.bound().doubleValue()).isBetween(0.0, full.total());
    assertThat(plan.objective())
        .isEqualByComparingTo(
            plan.loads().stream()
                .map(load -> load.quantity().multiply(load.unitCost()))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  @Test
  void theOfferOfAShortageKeepsTheTimeLimit() {
    SupplyChain chain = crowded(1).solve().answer().model();
    Request hurried = Request.everything().with(Solving.parse(Map.of("timeLimit", "0")));

    assertThat(Solve.offerOfShortage(chain, Request.everything()).orElseThrow().key())
        .isEqualTo("ask.shortage");
    assertThat(Solve.offerOfShortage(chain, hurried).orElseThrow().key())
        .isEqualTo("ask.someShortage");
  }

  /** Too little stock for two tiers of shops, in a table that takes many steps. */
  private static Grid crowded(int capacity) {
    Random random = new Random(5);
    int side = 30;
    return Grid.of(
            "From | To | Cost | Capacity\n"
                + lines(
                    side * side,
                    k ->
                        "Depot %d | Shop %d | %d | %d"
                            .formatted(k / side, k % side, 1 + random.nextInt(90), capacity)))
        .sheet(
            "Stock",
            "Depot | Supply\n"
                + lines(side, k -> "Depot %d | %d".formatted(k, 5 + random.nextInt(20))))
        .sheet(
            "Orders",
            "Shop | Demand | Priority\n"
                + lines(
                    side,
                    k -> "Shop %d | %d | %d".formatted(k, 10 + random.nextInt(30), 1 + k % 2)));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }
}
