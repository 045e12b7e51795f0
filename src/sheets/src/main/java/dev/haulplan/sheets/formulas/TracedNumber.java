package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A number, with the input cells that went into it. A cell that is empty or holds words counts as 0
 * and is listed like any other, so that its meaning can be decided later.
 */
public record TracedNumber(BigDecimal value, List<Cell> cells) {
  public static final TracedNumber ZERO = of(BigDecimal.ZERO);
  public static final TracedNumber ONE = of(BigDecimal.ONE);

  /** Past this, cells that hold plain numbers are forgotten first. */
  private static final int MOST_CELLS = 12;

  public static TracedNumber of(BigDecimal value) {
    return new TracedNumber(value, List.of());
  }

  public TracedNumber plus(TracedNumber other) {
    return new TracedNumber(ExactArithmetic.plus(value, other.value), both(cells, other.cells));
  }

  public TracedNumber times(TracedNumber other) {
    if (isPlainOne() || other.isPlainOne()) {
      return isPlainOne() ? other : this;
    }
    return new TracedNumber(ExactArithmetic.times(value, other.value), both(cells, other.cells));
  }

  public TracedNumber negated() {
    return new TracedNumber(value.negate(), cells);
  }

  /** Whether every cell that went into it holds a number. */
  public boolean isOfNumbers() {
    for (Cell cell : cells) {
      if (cell.kind() != Kind.NUMBER) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a 0 that came from no cell, as that of a condition which does not hold. */
  boolean isNothing() {
    return value.signum() == 0 && cells.isEmpty();
  }

  private boolean isPlainOne() {
    return cells.isEmpty() && value.compareTo(BigDecimal.ONE) == 0;
  }

  static List<Cell> both(List<Cell> first, List<Cell> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Cell> all = new ArrayList<>(first);
    for (Cell cell : second) {
      if (!all.contains(cell)) {
        all.add(cell);
      }
    }
    if (all.size() > MOST_CELLS) {
      all.sort(
          Comparator.comparingInt(
              cell -> cell.kind() == Kind.NUMBER ? 2 : cell.kind() == Kind.EMPTY ? 1 : 0));
      all.subList(MOST_CELLS, all.size()).clear();
    }
    return List.copyOf(all);
  }
}
