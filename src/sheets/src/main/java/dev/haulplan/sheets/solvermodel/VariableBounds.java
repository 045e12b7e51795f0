package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.TracedNumber;
import java.math.BigDecimal;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** The least and the most of each changing cell, and the constraints that set them. */
final class VariableBounds {
  private final LinearProgram program;
  private final @Nullable ModelLimit[] floors;
  private final @Nullable ModelLimit[] ceilings;

  VariableBounds(LinearProgram program) {
    this.program = program;
    floors = new ModelLimit[program.variables().size()];
    ceilings = new ModelLimit[floors.length];
  }

  /** Returns the changing cell that a constraint sets against a number, or -1. */
  int variableOf(ModelLimit limit) {
    NavigableMap<Integer, TracedNumber> terms = limit.excess().terms();
    return terms.size() == 1
            && limit.limit().terms().isEmpty()
            && program.variables().get(terms.firstKey()).equals(limit.cell())
        ? terms.firstKey()
        : -1;
  }

  void add(int variable, ModelLimit limit) {
    ModelLimit floor = floors[variable];
    ModelLimit ceiling = ceilings[variable];
    if (limit.least() != null && (floor == null || limit.level().compareTo(floor.level()) > 0)) {
      floors[variable] = limit;
    }
    if (limit.most() != null && (ceiling == null || limit.level().compareTo(ceiling.level()) < 0)) {
      ceilings[variable] = limit;
    }
  }

  /** Returns the constraint behind {@link #least}, or null if an option or "binary" is. */
  @Nullable ModelLimit floor(int variable) {
    ModelLimit own = floors[variable];
    return own != null && isBinary(variable) && own.level().signum() < 0 ? null : own;
  }

  @Nullable ModelLimit ceiling(int variable) {
    ModelLimit own = ceilings[variable];
    return own != null && isBinary(variable) && own.level().compareTo(BigDecimal.ONE) > 0
        ? null
        : own;
  }

  /** As in Solver, a cell's own lower limit takes the place of "not negative". */
  @Nullable BigDecimal least(int variable) {
    ModelLimit own = floor(variable);
    if (own != null) {
      return own.level();
    }
    return program.nonNegative() || isBinary(variable) ? BigDecimal.ZERO : null;
  }

  @Nullable BigDecimal most(int variable) {
    ModelLimit own = ceiling(variable);
    if (own != null) {
      return own.level();
    }
    return isBinary(variable) ? BigDecimal.ONE : null;
  }

  boolean isBinary(int variable) {
    return program.binary().contains(variable);
  }
}
