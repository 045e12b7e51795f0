package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Glossary;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the words of a heading or a note speak of. A caption proposes, and never proves. */
public final class Caption {
  static final Glossary GLOSSARY =
      new Glossary() {
        @Override
        public boolean mayNameAMeasure(String label) {
          return of(withoutLegends(label)).isAboutNumbers();
        }

        @Override
        public boolean namesAMeasure(String label) {
          return mayNameAMeasure(label) && of(withoutLegends(label)).otherWords == 0;
        }

        @Override
        public boolean namesATotal(String label) {
          return of(label).says(Cue.TOTAL);
        }

        @Override
        public boolean namesARank(String label) {
          return of(label).says(Cue.RANK);
        }

        @Override
        public boolean headsUnits(String label) {
          return of(label).says(Cue.UNITS);
        }

        @Override
        public boolean namesAUnit(String label) {
          return !Units.of("(" + label + ")").isEmpty()
              && of(label).otherWords == 0
              && !of(label).saysAny(Input.SUPPLY, Input.DEMAND, Input.COST, Input.CAPACITY);
        }
      };

  private static final int LONGEST = 400;
  private static final int MOST_REMEMBERED = 5000;
  private static final Pattern OTHER_WORD =
      Pattern.compile("[\\p{IsHan}\\p{IsKatakana}]{2,}|\\p{L}{3,}");
  private static final Pattern FILLER =
      Pattern.compile("the|for|per|all|and|each|this|lanes?|routes?|empty|none|для|маршрут.*");

  /**
   * "(empty: no limit)", "(1 = first choice)" and a further sentence explain the entries, and do
   * not name them.
   */
  private static final Pattern LEGEND =
      Pattern.compile("\\([^()]*[:=][^()]*\\)|(?<=\\p{Ll}{4})\\. \\p{Lu}.{20,}");

  /** Reading asks about the same few captions again and again. */
  private static final Map<String, Caption> SEEN = new ConcurrentHashMap<>();

  private final Set<Enum<?>> meanings = new HashSet<>();
  private final long otherWords;

  private Caption(String text) {
    String rest = Phrases.match(text, meanings);
    otherWords =
        OTHER_WORD
            .matcher(rest)
            .results()
            .map(MatchResult::group)
            .filter(word -> !FILLER.matcher(word).matches() && !Unit.isKnown(word))
            .count();
    if (text.contains("#") || text.contains("№") || text.contains("n°") || text.contains("N°")) {
      meanings.add(Cue.IDENTIFIER);
    }
  }

  public static Caption of(String text) {
    if (SEEN.size() > MOST_REMEMBERED) {
      SEEN.clear();
    }
    return SEEN.computeIfAbsent(Text.cut(text, LONGEST), Caption::new);
  }

  static String withoutLegends(String heading) {
    return LEGEND.matcher(heading).replaceAll("");
  }

  public boolean says(Input input) {
    return meanings.contains(input);
  }

  public boolean says(Cue cue) {
    return meanings.contains(cue);
  }

  public boolean saysAny(Enum<?>... some) {
    return Arrays.stream(some).anyMatch(meanings::contains);
  }

  /** Returns the inputs that it speaks of, in the catalogue's order. */
  List<Input> inputs() {
    return Arrays.stream(Input.values()).filter(meanings::contains).toList();
  }

  /** Returns 1 if it speaks of where goods come from, -1 if of where they go, else 0. */
  public int leaning() {
    return (says(Cue.FROM) ? 1 : 0) - (says(Cue.TO) ? 1 : 0);
  }

  boolean isAboutNumbers() {
    return meanings.stream()
        .anyMatch(meaning -> !(meaning instanceof Cue cue) || cue.isAboutNumbers());
  }

  boolean isSilent() {
    return meanings.isEmpty();
  }

  /** Counts the words that are neither in a word list nor a unit. */
  long otherWords() {
    return otherWords;
  }
}
