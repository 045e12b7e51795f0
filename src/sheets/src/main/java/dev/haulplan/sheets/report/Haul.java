package dev.haulplan.sheets.report;

import dev.haulplan.solver.Load;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A quantity on one route of a table or a network. It is held at a minimum only if that is not also
 * its capacity.
 */
public record Haul(
    Way way, BigDecimal quantity, BigDecimal unitCost, boolean atCapacity, boolean atMinimum) {
  static Haul of(
      Way way,
      BigDecimal quantity,
      BigDecimal unitCost,
      BigDecimal minimum,
      @Nullable BigDecimal capacity) {
    boolean full = capacity != null && capacity.compareTo(quantity) <= 0;
    return new Haul(way, quantity, unitCost, full, !full && minimum.compareTo(quantity) >= 0);
  }

  public BigDecimal cost() {
    return quantity.multiply(unitCost);
  }

  public Load load() {
    return new Load(way, quantity, unitCost);
  }
}
