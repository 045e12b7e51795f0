package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.PlanQuantities.Departure;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tries every whole shipment and stock of a tiny chain, and lets the checker pass and cost them. No
 * place may have both supply and demand, or two rows for one product and period.
 */
final class PlanEnumeration {
  static final int MOST = 6;

  /** A shipment, or a stock if it has no way. */
  private record Choice(@Nullable Way way, int place, int product, int period) {}

  private final SupplyChain chain;
  private final RowRules rules;
  private final int products;
  private final int periods;
  private final List<Choice> choices = new ArrayList<>();
  private final double[] surplus;
  private final double[] least;
  private final double[] most;
  private final int[] values;
  private @Nullable ChainPlan best;

  private PlanEnumeration(SupplyChain chain) {
    this.chain = chain;
    rules = new RowRules(chain);
    products = chain.products().size();
    periods = chain.periods().size();
    surplus = new double[chain.placeCount() * products * periods];
    least = new double[surplus.length];
    most = new double[surplus.length];
    for (int product = 0; product < products; product++) {
      for (int period = 0; period < periods; period++) {
        addChoices(new Slice(product, period));
      }
    }
    for (int row = 0; row < chain.supply().count(); row++) {
      BigDecimal limit = rules.mostProduced(row);
      least[at(chain.supply(), row)] = limit == null ? -1e9 : -limit.doubleValue();
    }
    for (int row = 0; row < chain.demand().count(); row++) {
      most[at(chain.demand(), row)] = chain.column(Input.DEMAND).getOrZero(row).doubleValue();
    }
    values = new int[choices.size()];
  }

  /** Returns the best of the plans in which no quantity is above {@link #MOST}. */
  static Optional<ChainPlan> best(SupplyChain chain) {
    PlanEnumeration enumeration = new PlanEnumeration(chain);
    enumeration.choose(0);
    return Optional.ofNullable(enumeration.best);
  }

  /** Orders plans by each tier's shortage, and then by their totals, the best first. */
  static int compare(ChainPlan one, ChainPlan other) {
    Map<BigDecimal, BigDecimal> first = shortageByTier(one);
    Map<BigDecimal, BigDecimal> second = shortageByTier(other);
    for (BigDecimal tier : first.keySet()) {
      int order = signOf(requireNonNull(first.get(tier)).subtract(second.get(tier)));
      if (order != 0) {
        return order;
      }
    }
    return signOf(one.objective().subtract(other.objective())) * (one.chain().isProfit() ? -1 : 1);
  }

  private static int signOf(BigDecimal difference) {
    return difference.setScale(3, RoundingMode.HALF_UP).signum();
  }

  private static Map<BigDecimal, BigDecimal> shortageByTier(ChainPlan plan) {
    RowRules rules = new RowRules(plan.chain());
    Map<BigDecimal, BigDecimal> byTier = new TreeMap<>();
    for (int row = 0; row < plan.chain().demand().count(); row++) {
      BigDecimal tier = rules.priority(row);
      if (tier != null) {
        byTier.merge(tier, plan.shortages().getOrDefault(row, BigDecimal.ZERO), BigDecimal::add);
      }
    }
    return byTier;
  }

  private void addChoices(Slice slice) {
    for (int lane = 0; lane < chain.lanes().count(); lane++) {
      Way way = chain.lanes().way(lane, false);
      if (slice.period() + chain.transit(way) < periods) {
        choices.add(new Choice(way, way.from(), slice.product(), slice.period()));
      }
    }
    for (int place = 0; place < chain.placeCount(); place++) {
      if (chain.number(Input.HOLDING_COST, place, slice) != null) {
        choices.add(new Choice(null, place, slice.product(), slice.period()));
      }
      if (slice.period() == 0) {
        surplus[at(place, slice.product(), 0)] =
            chain.numberOrZero(Input.OPENING_STOCK, place, slice).doubleValue();
      }
    }
  }

  private void choose(int next) {
    if (next == choices.size()) {
      for (int node = 0; node < surplus.length; node++) {
        if (surplus[node] < least[node] || surplus[node] > most[node] || surplus[node] % 1 != 0) {
          return;
        }
      }
      offer();
      return;
    }
    for (values[next] = 0; values[next] <= MOST; values[next]++) {
      choose(next + 1);
      move(choices.get(next), 1);
    }
    move(choices.get(next), -MOST - 1);
  }

  private void move(Choice choice, int quantity) {
    surplus[at(choice.place, choice.product, choice.period)] -= quantity;
    Way way = choice.way;
    if (way != null) {
      double kept = 1 - chain.column(Input.LOSS).getOrZero(way.link()).doubleValue();
      surplus[at(way.to(), choice.product, choice.period + chain.transit(way))] += quantity * kept;
    } else if (choice.period + 1 < periods) {
      surplus[at(choice.place, choice.product, choice.period + 1)] += quantity;
    }
  }

  private void offer() {
    PlanQuantities plan =
        new PlanQuantities(
            new HashMap<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>(), true);
    for (int k = 0; k < values.length; k++) {
      Choice choice = choices.get(k);
      BigDecimal quantity = BigDecimal.valueOf(values[k]);
      if (values[k] > 0 && choice.way != null) {
        plan.sent()
            .computeIfAbsent(new Departure(choice.way, choice.period), unused -> new HashMap<>())
            .put(choice.product, quantity);
      } else if (values[k] > 0) {
        plan.stocks()
            .add(
                new ChainPlan.AtPlace(
                    choice.place, new Slice(choice.product, choice.period), quantity));
      }
    }
    for (int row = 0; row < chain.supply().count(); row++) {
      plan.production().put(row, BigDecimal.valueOf((long) -surplus[at(chain.supply(), row)]));
    }
    for (int row = 0; row < chain.demand().count(); row++) {
      int node = at(chain.demand(), row);
      plan.shortages().put(row, BigDecimal.valueOf((long) (most[node] - surplus[node])));
    }
    try {
      ChainPlan checked = PlanCosting.checked(chain, plan, null, true, List.of());
      best = best == null || compare(checked, best) < 0 ? checked : best;
    } catch (IllegalStateException brokenLimit) {
      // Not a plan.
    }
  }

  private int at(AmountRows rows, int row) {
    return at(rows.place(row), rows.product(row), rows.period(row));
  }

  private int at(int place, int product, int period) {
    return (place * products + product) * periods + period;
  }
}
