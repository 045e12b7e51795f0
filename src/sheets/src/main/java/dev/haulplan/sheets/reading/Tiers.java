package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads priorities that are not plain numbers: "Tier 2", "High" and "Low", or "A" to "E". */
final class Tiers {
  private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d{1,2})\\D*");
  private static final Pattern LETTER = Pattern.compile("[a-e]");
  private static final int MOST_LABELS = 100;
  private static final List<List<String>> LEVELS =
      Phrases.lines("priorities.txt").stream().map(line -> List.of(line.split(", ", -1))).toList();

  private Tiers() {}

  /** Returns the tier of each different label, or nothing if they are not all of one kind. */
  static Map<String, BigDecimal> of(Column column) {
    List<String> labels =
        column.labels().stream()
            .filter(label -> !label.isEmpty() && Marker.of(label).isEmpty())
            .distinct()
            .limit(MOST_LABELS + 1)
            .toList();
    Map<String, BigDecimal> tiers = new HashMap<>();
    for (String label : labels) {
      Matcher numbered = NUMBERED.matcher(label);
      if (numbered.matches()) {
        tiers.put(label, new BigDecimal(numbered.group(1)));
      }
    }
    if (tiers.size() == labels.size() || column.isNumeric()) {
      return tiers;
    }
    return labels.size() > MOST_LABELS
        ? Map.of()
        : ranked(labels, Tiers::level).or(() -> ranked(labels, Tiers::letter)).orElse(Map.of());
  }

  /**
   * Whether its labels alone suggest several tiers. A number in a label does so only beside such a
   * word.
   */
  static boolean lookLike(Column column) {
    Map<String, BigDecimal> tiers = of(column);
    return Set.copyOf(tiers.values()).size() > 1
        && tiers.keySet().stream()
            .allMatch(
                label ->
                    !NUMBERED.matcher(label).matches() || Caption.of(label).says(Input.PRIORITY));
  }

  /** Says in which order words were taken, since the plan speaks of numbers. */
  static Optional<Message> order(Column column) {
    Map<String, BigDecimal> tiers = of(column);
    return tiers.keySet().stream().allMatch(label -> NUMBERED.matcher(label).matches())
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "warning.priorityWords",
                Doubts.name(column),
                tiers.keySet().stream()
                    .sorted(
                        Comparator.<String, BigDecimal>comparing(tiers::get)
                            .thenComparing(label -> label))
                    .map(
                        label -> Message.of("place.named", label, requireNonNull(tiers.get(label))))
                    .toList()));
  }

  /** The levels that occur count from 1. */
  private static Optional<Map<String, BigDecimal>> ranked(
      List<String> labels, ToIntFunction<String> level) {
    List<Integer> levels = labels.stream().map(level::applyAsInt).distinct().sorted().toList();
    return levels.contains(-1)
        ? Optional.empty()
        : Optional.of(
            labels.stream()
                .collect(
                    Collectors.toMap(
                        label -> label,
                        label ->
                            BigDecimal.valueOf(levels.indexOf(level.applyAsInt(label)) + 1L))));
  }

  private static int level(String label) {
    String word = Phrases.plain(label);
    return IntStream.range(0, LEVELS.size())
        .filter(
            k ->
                LEVELS.get(k).stream()
                    .anyMatch(
                        known ->
                            known.endsWith("*")
                                ? word.startsWith(Phrases.plain(known)) && !word.contains(" ")
                                : word.equals(Phrases.plain(known))))
        .findFirst()
        .orElse(-1);
  }

  private static int letter(String label) {
    String word = Phrases.plain(label);
    return LETTER.matcher(word).matches() ? word.charAt(0) : -1;
  }
}
