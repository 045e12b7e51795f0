package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.Cell;
import java.util.List;

/**
 * Parts of a model that cannot all hold, whatever becomes of the others.
 *
 * @param notNegative changing cells that Solver's option keeps at 0 or more
 * @param onlyInWholeNumbers whether fractions would leave a plan
 */
public record ModelConflict(
    List<ModelLimit> limits,
    List<Cell> notNegative,
    List<Cell> binary,
    List<Cell> allDifferent,
    boolean onlyInWholeNumbers) {}
