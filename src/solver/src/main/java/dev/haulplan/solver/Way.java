package dev.haulplan.solver;

/**
 * A route of a table, or one direction of a link. A <em>place</em> is source {@code i} or
 * destination {@code sources + j} in a table, and the node in a network.
 *
 * @param from the place that the goods leave, also on a reversed way
 * @param to the place that they reach
 * @param link index into {@link NetworkProblem#links()}, or -1 in a table
 * @param reversed whether this is the link's way back
 */
public record Way(int from, int to, int link, boolean reversed) {}
