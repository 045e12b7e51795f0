package dev.haulplan.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a change in one place's supply or demand does to the objective, with the rules held. A
 * node's amount is the size of its balance.
 *
 * @param ifMore the change per unit as the amount starts to rise; null if no plan would exist
 * @param moreUpTo for how many units that rate holds; null for no end, or no rate
 * @param ifLess the change per unit as the amount starts to fall; null if no plan would exist, or
 *     the amount is 0
 * @param lessUpTo for how many units that rate holds, at most the amount; null for no rate
 */
public record PlaceValue(
    @Nullable BigDecimal ifMore,
    @Nullable BigDecimal moreUpTo,
    @Nullable BigDecimal ifLess,
    @Nullable BigDecimal lessUpTo) {}
