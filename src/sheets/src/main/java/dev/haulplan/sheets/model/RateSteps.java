package dev.haulplan.sheets.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps in the rate of one lane. Below the first, the lane's own rate holds.
 *
 * @param onAllUnits whether a step's rate is for the whole load, or only for the part beyond it
 * @param loads from which each rate holds, rising
 */
public record RateSteps(boolean onAllUnits, List<BigDecimal> loads, List<BigDecimal> rates) {
  /** Returns those of each lane that has any. */
  public static Map<Integer, RateSteps> byLane(SupplyChain chain) {
    Map<Integer, RateSteps> byLane = new HashMap<>();
    for (int step = 0; step < chain.breakLanes().size(); step++) {
      boolean onAllUnits = chain.column(Input.ALL_UNITS_COST).get(step) != null;
      RateSteps breaks =
          byLane.computeIfAbsent(
              chain.breakLanes().get(step),
              lane -> new RateSteps(onAllUnits, new ArrayList<>(), new ArrayList<>()));
      breaks.loads.add(chain.column(Input.BREAK_QUANTITY).getOrZero(step));
      breaks.rates.add(
          chain.column(onAllUnits ? Input.ALL_UNITS_COST : Input.INCREMENTAL_COST).getOrZero(step));
    }
    return byLane;
  }
}
