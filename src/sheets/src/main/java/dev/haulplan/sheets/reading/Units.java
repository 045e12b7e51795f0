package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The units of a heading such as "Rate (EUR per 100 kg)" or "Capacity (trucks/week)".
 *
 * @param plain those that stand before any "per"
 * @param per those that stand after it
 * @param perCount how many of the unit a price is for
 * @param words all its words, among which an unlisted unit may be
 */
record Units(
    List<Unit> plain, List<Unit> per, BigDecimal perCount, boolean isPercent, List<String> words) {

  private static final Set<String> AND =
      Set.of("and", "und", "et", "y", "e", "a", "i", "en", "och", "и");

  /** An export may have its system's names in a second row of headings. */
  private static final Pattern FIELD_NAME = Pattern.compile("[A-Z]{4,}");

  private static final Pattern TOKEN =
      Pattern.compile("\\p{Sc}|[/(),;\\[\\]]|\\p{L}[\\p{L}\\p{M}]*[23²³]?|\\d+");
  private static final Pattern SIGN_IN_FORMAT =
      Pattern.compile("(?<!\\[)\\p{Sc}|\\[\\$([^]-]+)|\"([^\"]+)\"");

  static Units of(String heading) {
    List<String> tokens =
        TOKEN.matcher(Unit.spacedOut(heading)).results().map(MatchResult::group).toList();
    List<Unit> plain = new ArrayList<>();
    List<Unit> per = new ArrayList<>();
    List<String> words = new ArrayList<>();
    BigDecimal count = BigDecimal.ONE;
    boolean afterPer = false;
    for (int k = 0; k < tokens.size(); k++) {
      String token = tokens.get(k);
      if (afterPer && AND.contains(token)) {
        continue;
      }
      String word =
          Character.isLetterOrDigit(token.charAt(0))
              ? Phrases.plain(token).replace(" ", "")
              : token;
      String before = k == 0 ? "" : tokens.get(k - 1);
      String after = k + 1 == tokens.size() ? "" : tokens.get(k + 1);
      boolean setApart = "([,".contains(before) && k > 0 && "/)],".contains(after);
      // A row of units under the headings puts the unit first: "t, Stock".
      boolean leads = k == 0 && "/,".contains(after);
      Unit unit = Unit.of(word).orElse(null);
      boolean terse =
          unit != null
              && unit.family() != Unit.Family.MONEY
              && !Phrases.isUnspaced(word)
              && (word.length() == 1 || word.equals("min"));
      if (token.equals("/") || (unit != null && unit.family() == Unit.Family.PER)) {
        afterPer = true;
      } else if (unit != null
          && (!terse
              || afterPer
              || setApart
              || leads
              || (k > 0 && after.equals("/") && unit.countsGoods())
              || (k > 0 && after.isEmpty() && word.length() == 1 && word.equals(token)))) {
        (afterPer && unit.family() != Unit.Family.MONEY ? per : plain).add(unit);
        // In "per tonne-km" and "per pallet and km" both units count.
        String second = AND.contains(after) && k + 2 < tokens.size() ? tokens.get(k + 2) : after;
        afterPer =
            afterPer
                && Unit.of(Phrases.plain(second))
                    .filter(
                        next ->
                            next.family() == Unit.Family.DISTANCE
                                || unit.family() == Unit.Family.DISTANCE)
                    .isPresent();
      } else if (afterPer && Character.isDigit(token.charAt(0))) {
        count = token.matches("10{0,6}") ? new BigDecimal(token) : count;
      } else if (Character.isLetter(token.charAt(0))) {
        boolean generic = Caption.of(word).saysAny(Cue.PER_UNIT, Cue.AMOUNT);
        if ((afterPer || setApart || after.equals("/") || isPer(after))
            && word.length() > 1
            && !generic
            && (afterPer || !FIELD_NAME.matcher(token).matches())
            && (afterPer || Caption.of(word).isSilent())) {
          (afterPer ? per : plain).add(Unit.unlisted(word));
        }
        words.add(word);
        afterPer = afterPer && Unit.of(Phrases.plain(after)).isPresent();
      } else {
        afterPer = false;
      }
    }
    return new Units(plain, per, count, heading.contains("%") || heading.contains("％"), words);
  }

  /**
   * Returns these with what a number format adds: a currency, a unit in quotes, or a percentage.
   */
  Units withFormat(String format) {
    if (format.equals(Sheet.GENERAL)) {
      return this;
    }
    Units shown =
        of(
            "x, "
                + SIGN_IN_FORMAT
                    .matcher(format)
                    .results()
                    .map(match -> match.group().replaceAll("^\\[\\$|\"", ""))
                    .collect(Collectors.joining(" ")));
    return new Units(
        Stream.concat(
                plain.stream(),
                shown.plain.stream().filter(unit -> unit.family() != Unit.Family.UNLISTED))
            .toList(),
        per.isEmpty() ? shown.per : per,
        perCount,
        isPercent || format.contains("%"),
        words);
  }

  Optional<Unit> plain(Unit.Family family) {
    return plain.stream().filter(unit -> unit.family() == family).findFirst();
  }

  Optional<Unit> per(Unit.Family family) {
    return per.stream().filter(unit -> unit.family() == family).findFirst();
  }

  boolean isMoney() {
    return plain(Unit.Family.MONEY).isPresent();
  }

  /** Returns what a quantity is counted in: the last listed unit, as in "Pallet weight (kg)". */
  Optional<Unit> goods() {
    return listedGoods().or(() -> plain(Unit.Family.UNLISTED));
  }

  Optional<Unit> listedGoods() {
    return plain.stream()
        .filter(unit -> unit.countsGoods() && unit.family() != Unit.Family.UNLISTED)
        .reduce((first, second) -> second.family() == Unit.Family.VEHICLE ? first : second);
  }

  /** Returns what a price is for. */
  Optional<Unit> perGoods() {
    return per.stream()
        .filter(Unit::countsGoods)
        .min(Comparator.comparing(unit -> unit.family() == Unit.Family.UNLISTED));
  }

  /** Returns the span of time that an amount is for. */
  Optional<Unit> period() {
    return per(Unit.Family.PERIOD)
        .or(() -> plain(Unit.Family.PERIOD))
        .or(() -> per(Unit.Family.DURATION));
  }

  /** Whether it names this unit anywhere, with any ending. */
  boolean mentions(Unit unit) {
    return plain.stream().anyMatch(unit::isSameAs)
        || (unit.family() == Unit.Family.UNLISTED
            && words.stream()
                .anyMatch(
                    word ->
                        Unit.shareAStem(word, unit.name())
                            || (Phrases.isUnspaced(word) && word.contains(unit.name()))));
  }

  boolean isEmpty() {
    return !isPercent
        && Stream.concat(plain.stream(), per.stream())
            .allMatch(unit -> unit.family() == Unit.Family.UNLISTED);
  }

  private static boolean isPer(String token) {
    return Unit.of(Phrases.plain(token))
        .filter(unit -> unit.family() == Unit.Family.PER)
        .isPresent();
  }
}
