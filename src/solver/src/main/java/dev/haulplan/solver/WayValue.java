package dev.haulplan.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How much a plan depends on one way's cost and capacity.
 *
 * @param way the way
 * @param quantity what the plan sends along it, which may be 0
 * @param unitCost its cost or profit
 * @param costLow the least unit cost at which the plan stays optimal; null for an open end
 * @param costHigh the greatest; null for an open end
 * @param capacityValue the objective's change per unit as this way's capacity starts to rise; null
 *     if it has none
 */
public record WayValue(
    Way way,
    BigDecimal quantity,
    BigDecimal unitCost,
    @Nullable BigDecimal costLow,
    @Nullable BigDecimal costHigh,
    @Nullable BigDecimal capacityValue) {}
