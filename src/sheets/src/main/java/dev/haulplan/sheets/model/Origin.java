package dev.haulplan.sheets.model;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.words.Message;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The cells behind a chain.
 *
 * @param summary a sentence on what was read from where
 * @param inputs the ranges whose change puts the plan out of date
 * @param planCells for a product and period or for all, and then by lane, the planner's own cell
 *     for what it carries forwards. None holds a formula
 * @param followers further cells of theirs that get a value with the plan
 * @param groups finds the groups of places that a scenario may name
 */
public record Origin(
    Message summary,
    List<Range> inputs,
    Map<Slice, IntFunction<@Nullable Range>> planCells,
    List<Follower> followers,
    Supplier<List<PlaceGroup>> groups) {
  /** For one flow, whose places are in no groups. */
  public Origin(
      Message summary,
      List<Range> inputs,
      @Nullable IntFunction<@Nullable Range> planCell,
      List<Follower> followers) {
    this(
        summary,
        inputs,
        planCell == null ? Map.of() : Map.of(Slice.ALL, planCell),
        followers,
        List::of);
  }

  /** Returns the cells that are for all that a lane carries. */
  public @Nullable IntFunction<@Nullable Range> planCell() {
    return planCells.get(Slice.ALL);
  }
}
