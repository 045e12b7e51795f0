package dev.haulplan.solver;

/**
 * No plan keeps every bound.
 *
 * @param bottleneck the places and routes that prove it
 */
public record Infeasible(Bottleneck bottleneck) implements Result {}
