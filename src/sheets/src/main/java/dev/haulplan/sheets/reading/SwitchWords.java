package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.tables.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The words that say that a place has one source, or must stay open. */
final class SwitchWords {

  /** A most for the sources of one place is as a rule no larger. */
  static final int FEW_SOURCES = 4;

  private static final int FEW_WORDS = 4;

  private SwitchWords() {}

  /** Whether a column of words says which places have one source, or must stay open. */
  static boolean holdsASwitch(Column column) {
    return saysOneSource(column.caption(), word -> false)
        || Hint.STAYS_OPEN.isIn(column.caption())
        || (column.keys().size() <= FEW_WORDS
            && column.labels().stream()
                .distinct()
                .anyMatch(label -> Hint.STAYS_OPEN.isIn(label) || Hint.SINGLE_SOURCE.isIn(label)));
  }

  /**
   * Returns whether a word in such a column says yes or no. Where one word names the rule, all
   * others deny it.
   */
  static Optional<Boolean> switchIn(Column column, String word) {
    Predicate<String> names =
        label -> Hint.STAYS_OPEN.isIn(label) || Hint.SINGLE_SOURCE.isIn(label);
    Caption said = Caption.of(word);
    if (said.saysAny(Cue.YES, Cue.OFF)) {
      return Optional.of(said.says(Cue.YES));
    }
    return column.labels().stream().distinct().anyMatch(names)
        ? Optional.of(names.test(word))
        : Optional.empty();
  }

  /**
   * Whether a text speaks of one source, in our words for that or in those that {@code names}
   * knows.
   */
  static boolean saysOneSource(String text, Predicate<String> names) {
    List<String> words = List.of(Phrases.plain(text).split(" ", -1));
    Predicate<String> isSource =
        word -> (Caption.of(word).says(Cue.FROM) && word.length() > 4) || names.test(word);
    return Hint.SINGLE_SOURCE.isIn(text)
        || (!Hint.SEVERAL.isIn(text)
            && !Hint.AT_LEAST.isIn(text)
            && IntStream.range(0, words.size())
                .anyMatch(
                    k ->
                        Hint.ONE.isIn(words.get(k))
                            && words.subList(k + 1, Math.min(words.size(), k + 3)).stream()
                                .anyMatch(isSource)));
  }
}
