package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
      implements PartResult {

    BigDecimal boundOrCost() {
      return bound == null ? cost : bound;
    }

    /** Returns the same values, but not as proven. */
    Found unproven(BigDecimal floor) {
      return new Found(values, cost, floor.min(cost), byFlows, exact, null, warnings);
    }

    Found noting(Message warning) {
      List<Message> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
      return new Found(values, cost, bound, byFlows, exact, prices, all);
    }
  }

  /** No values keep every constraint. */
  record Impossible(boolean byFlows) implements PartResult {}

  /**
   * The cost falls without end as more goes along these places.
   *
   * @param certain false if a constraint was left aside that might put an end to it
   */
  record Endless(List<Integer> places, boolean certain, boolean byFlows) implements PartResult {}

  /** The search ended before it had a plan. There may be one. */
  record OutOfTime() implements PartResult {}

  /** Returns the result of independent parts together. One that is impossible settles it. */
  static PartResult together(List<? extends PartResult> results) {
    for (Class<?> failure : List.of(Impossible.class, OutOfTime.class, Endless.class)) {
      for (PartResult result : results) {
        if (failure.isInstance(result)) {
          return result;
        }
      }
    }
    if (results.size() == 1) {
      return results.get(0);
    }
    List<Found> all = results.stream().map(Found.class::cast).toList();
    Map<ExpandedVariable, BigDecimal> values = new HashMap<>();
    Map<Integer, BigDecimal> prices = new HashMap<>();
    for (Found found : all) {
      values.putAll(found.values);
      prices.putAll(Objects.requireNonNullElse(found.prices, Map.of()));
    }
    return new Found(
        values,
        all.stream().map(Found::cost).reduce(BigDecimal.ZERO, BigDecimal::add),
        all.stream().allMatch(found -> found.bound == null)
            ? null
            : all.stream().map(Found::boundOrCost).reduce(BigDecimal.ZERO, BigDecimal::add),
        all.stream().allMatch(Found::byFlows),
        all.stream().allMatch(Found::exact),
        all.stream().allMatch(found -> found.prices != null) ? prices : null,
        all.stream().flatMap(found -> found.warnings.stream()).distinct().toList());
  }
}
