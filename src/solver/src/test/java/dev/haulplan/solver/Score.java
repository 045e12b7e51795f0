package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How whole quantities on a table's routes fare, worked out directly. Costs are to minimise. */
final class Score {
  long over;
  long under;
  long cost;
  private long minimumsMissed;
  private long demandUnmet;
  private long supplyUnsent;

  static Score of(Model model, long[] quantities) {
    Score score = new Score();
    for (int k = 0; k < quantities.length; k++) {
      Model.Road road = model.roads().get(k);
      score.minimumsMissed += score.bounds(quantities[k], road.minimum(), road.capacity());
      score.cost +=
          road.cost().longValueExact() * quantities[k] * (model.sense() == Sense.MINIMIZE ? 1 : -1);
    }
    long[] totals = totals(model, quantities);
    for (int place = 0; place < totals.length; place++) {
      Model.Site site = model.sites().get(place);
      BigDecimal amount = site.place().amount();
      long missed =
          score.bounds(totals[place], site.low(), site.rule() == Rule.AT_LEAST ? null : amount);
      long gap = Math.max(0, amount.longValueExact() - totals[place]);
      if (site.rule() == Rule.AT_MOST) {
        score.minimumsMissed += missed;
        score.cost += gap * site.place().gapCost().longValueExact();
      } else if (site.produces()) {
        score.supplyUnsent += missed;
      }
      score.demandUnmet += site.produces() ? 0 : gap;
    }
    return score;
  }

  /** Returns the net amount that each producer sends and each consumer receives. */
  static long[] totals(Model model, long[] quantities) {
    long[] net = new long[model.sites().size()];
    for (int k = 0; k < quantities.length; k++) {
      net[model.roads().get(k).from()] += quantities[k];
      net[model.roads().get(k).to()] -= quantities[k];
    }
    Arrays.setAll(net, place -> model.sites().get(place).produces() ? net[place] : -net[place]);
    return net;
  }

  /** Returns the aims of a partial plan, in their order. */
  long[] rank() {
    return new long[] {minimumsMissed, demandUnmet, supplyUnsent, cost};
  }

  private long bounds(long amount, BigDecimal low, @Nullable BigDecimal high) {
    long missed = Math.max(0, low.longValueExact() - amount);
    under += missed;
    over += high == null ? 0 : Math.max(0, amount - high.longValueExact());
    return missed;
  }
}
