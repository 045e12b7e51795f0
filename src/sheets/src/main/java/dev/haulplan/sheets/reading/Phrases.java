package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The word lists in this package's resources, one for each language, and the inputs' own titles.
 */
final class Phrases {
  private static final List<String> LANGUAGES =
      List.of("en", "ru", "de", "fr", "es", "pt", "zh", "it", "other");
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");

  /** {@code text} has a space before and after it wherever a word must start or end. */
  private record Phrase(String text, boolean alone, Enum<?> meaning, long letters, int length) {}

  private static final List<Phrase> ALL = load();

  private Phrases() {}

  /**
   * Adds what a text speaks of, and returns the words that no phrase used. Longer phrases use up
   * their words: "storage cost" says neither "storage" nor "cost".
   */
  static String match(String text, Set<Enum<?>> meanings) {
    String whole = " " + plain(text) + " ";
    long absent = ~lettersOf(whole);
    List<Phrase> found = new ArrayList<>();
    for (Phrase phrase : ALL) {
      if ((phrase.letters & absent) == 0
          && (phrase.alone ? whole.equals(phrase.text) : whole.contains(phrase.text))) {
        found.add(phrase);
      }
    }
    // What a word says about a row or a note does not hide what it says about numbers.
    Predicate<Phrase> ofRows = phrase -> phrase.meaning instanceof Cue cue && cue.isAboutRows();
    useUp(whole, found.stream().filter(ofRows).toList(), meanings);
    String rest = useUp(whole, found.stream().filter(ofRows.negate()).toList(), meanings);
    return useUp(
        rest,
        found.stream().filter(ofRows).filter(phrase -> phrase.meaning != Cue.INSTRUCTION).toList(),
        new HashSet<>());
  }

  /** Phrases of one length all count, where they overlap too. */
  private static String useUp(String text, List<Phrase> phrases, Set<Enum<?>> meanings) {
    String rest = text;
    String before = text;
    int length = 0;
    for (Phrase phrase : phrases) {
      before = phrase.length == length ? before : rest;
      length = phrase.length;
      if (before.contains(phrase.text)) {
        meanings.add(phrase.meaning);
        rest = takeOut(rest, phrase.text);
      }
    }
    return rest;
  }

  /**
   * Returns what a text, plain and between spaces, must contain for an entry of a list to be in it.
   */
  static String sought(String entry) {
    return phrase(entry, Cue.REMARK).text;
  }

  /** Lower case, without accents or punctuation. */
  static String plain(String text) {
    if (text.chars()
            .allMatch(c -> c == ' ' || (c >= 'a' && c <= 'z') || (c >= 'а' && c <= 'я' && c != 'й'))
        && !text.contains("  ")) {
      return text.strip();
    }
    String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .matcher(bare)
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace('ı', 'i');
  }

  /** Whether a text is in a script that puts no spaces between words. */
  static boolean isUnspaced(String text) {
    return text.chars().anyMatch(c -> c >= 0x3040 && c <= 0x9FFF);
  }

  static List<String> lines(String resource) {
    try (InputStream in = requireNonNull(Phrases.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#") && !line.isBlank())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A phrase that ends within a word takes the word's ending along. */
  private static String takeOut(String text, String phrase) {
    int start = text.indexOf(phrase);
    if (start < 0) {
      return text;
    }
    int end = start + phrase.length();
    int stop = phrase.endsWith(" ") || isUnspaced(phrase) ? end : text.indexOf(' ', end);
    return text.substring(0, start)
        + " |"
        + takeOut(" " + text.substring(stop - end > 4 ? end : stop), phrase);
  }

  /** A bit for each letter, which rules out most phrases for the thousands of names in a table. */
  private static long lettersOf(String text) {
    long letters = 0;
    for (int at = 0; at < text.length(); at++) {
      letters |= 1L << (text.charAt(at) % 61);
    }
    return letters;
  }

  private static List<Phrase> load() {
    Map<String, Enum<?>> meanings = new HashMap<>();
    List<Phrase> phrases = new ArrayList<>();
    for (Cue cue : Cue.values()) {
      meanings.put(cue.name(), cue);
    }
    for (Input input : Input.values()) {
      meanings.put(input.name(), input);
      phrases.add(phrase(input.title().toString(), input));
      // "Size", "loss" and "transit" are too common to name an input by themselves.
      if (!input.isBeyondPlainFlow()) {
        phrases.add(phrase(Spelling.of(input), input));
      }
    }
    for (String language : LANGUAGES) {
      for (String line : lines("captions/" + language + ".properties")) {
        int equals = line.indexOf(" = ");
        Enum<?> meaning = requireNonNull(meanings.get(line.substring(0, equals)), line);
        for (String entry : line.substring(equals + 3).split(", ", -1)) {
          phrases.add(phrase(entry, meaning));
        }
      }
    }
    phrases.sort(Phrases::longestFirst);
    return List.copyOf(phrases);
  }

  private static int longestFirst(Phrase first, Phrase second) {
    int longer = second.length - first.length;
    return longer != 0 ? longer : first.text.compareTo(second.text);
  }

  /** A star stands for the rest of a word, and quotes for a caption that has nothing else. */
  private static Phrase phrase(String entry, Enum<?> meaning) {
    if (entry.isBlank()) {
      throw new IllegalStateException("An empty entry for " + meaning + " would match any caption");
    }
    boolean spaced = !isUnspaced(entry);
    boolean alone = entry.startsWith("\"");
    String before = alone || (spaced && !entry.startsWith("*")) ? " " : "";
    String after = alone || (spaced && !entry.endsWith("*")) ? " " : "";
    String text = before + plain(entry.replace("*", "").replace("\"", "")) + after;
    return new Phrase(text, alone, meaning, lettersOf(text), text.strip().length());
  }
}
