package dev.haulplan.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What raising one node's throughput limit does to the objective.
 *
 * @param node its index in the network
 * @param ifMore the change per unit as the limit starts to rise; 0 if it holds nothing back
 * @param moreUpTo for how many units that rate holds; null for no end
 */
public record ThroughputValue(int node, BigDecimal ifMore, @Nullable BigDecimal moreUpTo) {}
