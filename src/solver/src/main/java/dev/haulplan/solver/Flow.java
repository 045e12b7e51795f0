package dev.haulplan.solver;

import java.math.BigDecimal;

/**
 * A positive quantity sent along one way of a link.
 *
 * @param link index into {@link NetworkProblem#links()}
 * @param reversed whether the goods go from the link's {@code to} to its {@code from}
 * @param quantity the exact quantity
 */
public record Flow(int link, boolean reversed, BigDecimal quantity) {}
