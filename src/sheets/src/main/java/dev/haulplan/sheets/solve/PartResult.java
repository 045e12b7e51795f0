package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the solve of a {@link Part} ended, or that of several together. */
sealed interface PartResult {
  /**
   * Values that keep every constraint.
   *
   * @param values those that are not 0
   * @param bound a cost that no plan is below, if this one is not proven best; else null
   * @param exact whether the constraints hold exactly, and not only to the last digits
   * @param prices by node, what one more unit needed there would cost; null if that is not known
   */
  record Found(
      Map<ExpandedVariable, BigDecimal> values,
      BigDecimal cost,
      @Nullable BigDecimal bound,
      boolean byFlows,
      boolean exact,
      @Nullable Map<Integer, BigDecimal> prices,
      List<Message> warnings)
      implements PartResult {}

  /** No values keep every constraint. */
  record Impossible() implements PartResult {}

  /** The cost falls without end as these arcs carry more. */
  record Endless(List<ExpandedVariable> arcs) implements PartResult {}
}
