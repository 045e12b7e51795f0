package dev.haulplan.sheets.model;

import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import org.jspecify.annotations.Nullable;

/** The choices that are not ranges. A null leaves the choice to the sheet or to the default. */
public record Settings(
    @Nullable Sense sense,
    @Nullable Rule supplyRule,
    @Nullable Rule demandRule,
    @Nullable Orientation sourcesIn) {
  public static final Settings NONE = new Settings(null, null, null, null);

  /** Returns these settings, with {@code others} where these are silent. */
  public Settings over(Settings others) {
    return new Settings(
        sense != null ? sense : others.sense,
        supplyRule != null ? supplyRule : others.supplyRule,
        demandRule != null ? demandRule : others.demandRule,
        sourcesIn != null ? sourcesIn : others.sourcesIn);
  }
}
