package dev.haulplan.sheets.search;

import dev.haulplan.sheets.cells.Text;
import java.util.Set;
import java.util.stream.Stream;

/** The keys of the places that a problem's routes leave, and of those that they reach. */
record RouteEnds(Set<String> starts, Set<String> ends) {
  /** A shorter name turns up inside other words. */
  private static final int SHORTEST_IN_TEXT = 3;

  boolean has(String label) {
    String key = Text.key(label);
    return starts.contains(key) || ends.contains(key);
  }

  boolean anyIsIn(String text) {
    String key = Text.key(text);
    return Stream.concat(starts.stream(), ends.stream())
        .anyMatch(place -> place.length() >= SHORTEST_IN_TEXT && key.contains(place));
  }
}
