package dev.haulplan.sheets.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A unit that a heading names.
 *
 * @param size in the other units of its kind, or 0 if only the workbook can tell
 */
record Unit(String name, Family family, BigDecimal size) {
  enum Family {
    MASS,
    VOLUME,
    PACK,
    VEHICLE,
    /** A word in the place of a unit that no list has. */
    UNLISTED,
    DISTANCE,
    DURATION,
    PERIOD,
    MONEY,
    /** Neither goods nor money. */
    OTHER,
    /** Not a unit, but the word before one. */
    PER
  }

  /** Such a sign may stand for any of its currencies, which still differ from each other. */
  private static final Map<String, Set<String>> SHARED_SIGNS =
      Map.of(
          "$",
          Set.of("USD", "CAD", "AUD", "NZD", "MXN", "BRL"),
          "kr",
          Set.of("SEK", "NOK", "DKK"),
          "¥",
          Set.of("CNY", "JPY"));

  private static final Map<String, Unit> BY_WORD = new HashMap<>();
  private static final Map<String, Unit> BY_START = new HashMap<>();
  private static final List<String> UNSPACED = new ArrayList<>();

  static {
    for (String line : Phrases.lines("units.txt")) {
      String[] halves = line.split(": ", 2);
      String[] kind = halves[0].split(" ", 2);
      String[] spellings = halves[1].split(", ", -1);
      Unit unit = new Unit(spellings[0], Family.valueOf(kind[0]), new BigDecimal(kind[1]));
      for (String spelling : spellings) {
        String word = Phrases.plain(spelling);
        (spelling.endsWith("*") ? BY_START : BY_WORD).put(word.isEmpty() ? spelling : word, unit);
        if (Phrases.isUnspaced(word)) {
          UNSPACED.add(word);
        }
      }
    }
  }

  /** Takes a word as {@link Phrases#plain} gives it, or a currency's sign. */
  static Optional<Unit> of(String word) {
    Unit unit = BY_WORD.get(word);
    for (int end = word.length(); unit == null && end >= Math.max(3, word.length() - 4); end--) {
      unit = BY_START.get(word.substring(0, end));
    }
    return Optional.ofNullable(unit);
  }

  static boolean isKnown(String word) {
    return of(word).isPresent();
  }

  static Unit unlisted(String word) {
    return new Unit(word, Family.UNLISTED, BigDecimal.ZERO);
  }

  /** Puts spaces around the units in a script that has none. */
  static String spacedOut(String text) {
    String spaced = text;
    for (String word : Phrases.isUnspaced(text) ? UNSPACED : List.<String>of()) {
      spaced = spaced.replace(word, " " + word + " ");
    }
    return spaced;
  }

  /** Whether two words differ only in their endings, as "box" and "boxes" do. */
  static boolean shareAStem(String first, String second) {
    int common = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    int shorter = Math.min(first.length(), second.length());
    return common < 0
        || (common >= Math.max(3, shorter - 2)
            && Math.max(first.length(), second.length()) - common <= 4);
  }

  boolean countsGoods() {
    return family.compareTo(Family.UNLISTED) <= 0;
  }

  boolean isSameAs(Unit other) {
    return equals(other)
        || SHARED_SIGNS.getOrDefault(name, Set.of()).contains(other.name)
        || SHARED_SIGNS.getOrDefault(other.name, Set.of()).contains(name)
        || ((family == Family.UNLISTED || other.family == Family.UNLISTED)
            && shareAStem(name, other.name));
  }

  /**
   * Whether it could be another word for the same, as "cases" for "boxes", but not for "pallets" or
   * "kg".
   */
  boolean mayMean(Unit other) {
    return family == Family.UNLISTED
        || other.family == Family.UNLISTED
        || (family == other.family
            && family != Family.MONEY
            && !name.equals("pallets")
            && !other.name.equals("pallets"));
  }

  boolean convertsTo(Unit other) {
    return family == other.family && size.signum() > 0 && other.size.signum() > 0;
  }

  /** Returns its name as it reads after "one". */
  String singular() {
    return family == Family.UNLISTED ? name : name.replaceFirst("(?<=[a-z]{2})s$", "");
  }

  @Override
  public String toString() {
    return name;
  }
}
