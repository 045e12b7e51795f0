package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.ShippingPlan;
import java.util.BitSet;

/** What a picture shows of each place, over all products and periods. */
final class DrawnPlaces {
  private final BitSet sources = new BitSet();
  private final double[] amounts;
  private final double[] gaps;

  DrawnPlaces(FeasiblePlan plan) {
    SupplyChain chain = plan.chain();
    amounts = new double[chain.placeCount()];
    gaps = new double[chain.placeCount()];
    if (plan instanceof ShippingPlan flow) {
      for (int place = 0; place < amounts.length; place++) {
        sources.set(place, chain.produces(place));
        amounts[place] = chain.amount(place).doubleValue();
        gaps[place] = Math.max(0, flow.gap(place).doubleValue());
      }
      return;
    }
    // Supply that is not used is left out: over many periods it would dwarf the flows.
    sources.set(0, amounts.length);
    for (int row = 0; row < chain.demand().count(); row++) {
      amounts[chain.demand().place(row)] += chain.column(Input.DEMAND).getOrZero(row).doubleValue();
      sources.clear(chain.demand().place(row));
    }
    plan.shortByPlace().forEach((place, gap) -> gaps[place] = gap.doubleValue());
  }

  /** A hub counts as a source. */
  boolean isSource(int place) {
    return sources.get(place);
  }

  double amount(int place) {
    return amounts[place];
  }

  double lacking(int place) {
    return isSource(place) ? 0 : gaps[place];
  }

  double spare(int place) {
    return isSource(place) ? gaps[place] : 0;
  }
}
