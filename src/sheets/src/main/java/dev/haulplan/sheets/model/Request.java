package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Words;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a host asks of the pipeline.
 *
 * @param sheet the only sheet to solve, or null for every sheet that holds a problem
 * @param references as typed: A1 ranges, with or without a sheet, or defined names
 */
public record Request(
    @Nullable String sheet, Map<Part, String> references, Settings settings, Words words) {
  /** Solves whatever is there. */
  public static Request everything() {
    return new Request(null, Map.of(), Settings.NONE, Words.english());
  }
}
