package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * How much more than arrives may have to be sent, because of losses on the way.
 *
 * @param byPath for one unit to arrive by the most wasteful path
 * @param byRounds for one unit to be got rid of, where goods can go round until they are lost
 */
record ExpansionLosses(double byPath, double byRounds) {
  private static final double ROUNDING = 1 + 1e-9;

  static ExpansionLosses of(ExpandedChain model, List<ExpandedVariable> arcs) {
    List<ExpandedVariable> lossy = arcs.stream().filter(ExpandedVariable::loses).toList();
    if (lossy.isEmpty()) {
      return new ExpansionLosses(1, 1);
    }
    double withoutRepeats = byAnyPath(model, lossy);
    double[] growth = new double[model.nodeCount()];
    Arrays.fill(growth, 1);
    double worst = 1;
    int longest = model.chain.placeCount() + model.periods;
    for (int pass = 0; pass < longest && worst <= withoutRepeats; pass++) {
      boolean changed = false;
      for (ExpandedVariable arc : arcs) {
        if (arc.tail != OUTSIDE && arc.head != OUTSIDE) {
          double needed = growth[arc.head] / arc.yield.doubleValue();
          changed |= needed > growth[arc.tail];
          growth[arc.tail] = Math.max(growth[arc.tail], needed);
          worst = Math.max(worst, needed);
        }
      }
      if (!changed) {
        return new ExpansionLosses(worst * ROUNDING, 1);
      }
    }
    double bestYield = lossy.stream().mapToDouble(arc -> arc.yield.doubleValue()).max().orElse(0);
    return new ExpansionLosses(withoutRepeats, ROUNDING / (1 - bestYield));
  }

  /** A path leaves one place that nothing reaches, and any other at most once in each period. */
  private static double byAnyPath(ExpandedChain model, List<ExpandedVariable> lossy) {
    BitSet reached = new BitSet();
    model.sendings.forEach(sending -> reached.set(sending.way().to()));
    double[] leaving = new double[model.chain.placeCount()];
    Arrays.fill(leaving, 1);
    for (ExpandedVariable arc : lossy) {
      int place = model.placeOf(arc.tail);
      leaving[place] = Math.max(leaving[place], 1 / arc.yield.doubleValue());
    }
    double first = 1;
    double later = 1;
    for (int place = 0; place < leaving.length; place++) {
      if (reached.get(place)) {
        later *= leaving[place];
      } else {
        first = Math.max(first, leaving[place]);
      }
    }
    return first * StrictMath.pow(later, model.periods) * ROUNDING;
  }
}
