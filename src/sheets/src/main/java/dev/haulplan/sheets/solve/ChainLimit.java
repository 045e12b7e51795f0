package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;

/**
 * One limit of a general chain: the number of an input for a lane, row, place or group.
 *
 * @param slice the product and period for which it is meant, as far as the index does not say
 */
public record ChainLimit(Input input, int index, Slice slice) {}
