package dev.haulplan.solver;

import java.math.BigDecimal;

/**
 * A quantity on one way.
 *
 * @param way where it travels
 * @param quantity how much
 * @param unitCost the way's own cost or profit
 */
public record Load(Way way, BigDecimal quantity, BigDecimal unitCost) {}
