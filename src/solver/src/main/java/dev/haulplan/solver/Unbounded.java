package dev.haulplan.solver;

/**
 * Plans exist, but none is best: both sides may exceed their amounts, and shipping more always
 * pays.
 *
 * @param route the first route, in row order, that gains on every unit and has no capacity
 */
public record Unbounded(Route route) implements Result {}
