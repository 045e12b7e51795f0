package dev.haulplan.sheets.model;

import org.jspecify.annotations.Nullable;

/**
 * The shipments that a limit is about: those that match all that it names. {@link Slice#ANY} and
 * null name nothing.
 */
public record ShipmentGroup(int from, int to, @Nullable String carrier, Slice slice) {}
