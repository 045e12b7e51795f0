package dev.haulplan.solver;

/**
 * A route, by the positions of its ends in the problem's lists.
 *
 * @param source index into {@link TransportProblem#sources()}
 * @param destination index into {@link TransportProblem#destinations()}
 */
public record Route(int source, int destination) {}
