package dev.haulplan.solver;

import java.math.BigDecimal;

/**
 * A positive quantity sent along one route.
 *
 * @param source index into {@link TransportProblem#sources()}
 * @param destination index into {@link TransportProblem#destinations()}
 * @param quantity the exact quantity
 */
public record Shipment(int source, int destination, BigDecimal quantity) {}
