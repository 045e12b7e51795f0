package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Monitor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a host asks of the pipeline.
 *
 * @param sheet the only sheet to solve, or null for every sheet that holds a problem
 * @param references as typed: A1 ranges, with or without a sheet, or defined names
 * @param monitor hears how a long solve is getting on, and may stop it with the best plan so far
 */
public record Request(
    @Nullable String sheet,
    Map<Part, String> references,
    Settings settings,
    Words words,
    Solving solving,
    @Nullable Monitor monitor) {
  public Request(
      @Nullable String sheet, Map<Part, String> references, Settings settings, Words words) {
    this(sheet, references, settings, words, Solving.USUAL, null);
  }

  /** Solves whatever is there. */
  public static Request everything() {
    return new Request(null, Map.of(), Settings.NONE, Words.english());
  }

  public Request with(Solving other) {
    return new Request(sheet, references, settings, words, other, monitor);
  }

  public Request watchedBy(Monitor watcher) {
    return new Request(sheet, references, settings, words, solving, watcher);
  }
}
