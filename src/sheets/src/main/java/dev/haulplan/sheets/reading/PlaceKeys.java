package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.tables.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The names of a problem's places, with the codes or names that lists give them besides. */
final class PlaceKeys {
  private static final int MOST_COMPARED = 2000;

  private final Set<String> keys = new HashSet<>();
  private final Map<String, String> synonyms = new HashMap<>();

  /** Whether 01 and 1 are two places here. */
  private boolean zerosCount;

  void add(Column names) {
    zerosCount |=
        names.keys().stream().anyMatch(key -> Character.isDigit(key.charAt(0)))
            && names.labels().stream()
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .map(Text::key)
                    .distinct()
                    .count()
                > names.keys().size();
    names.keys().forEach(key -> keys.add(canonical(key)));
  }

  /** Learns from a list that has two columns for the same places. */
  void addSynonyms(Column known, Column other) {
    if (other.keys().stream().anyMatch(key -> keys.contains(key) && !known.keys().contains(key))) {
      return;
    }
    for (int k = 0; k < known.size(); k++) {
      String key = Column.keyOf(other.labels().get(k));
      String same = of(known.labels().get(k));
      if (!key.isEmpty() && !same.isEmpty() && !keys.contains(key)) {
        synonyms.merge(key, same, (first, second) -> first.equals(second) ? first : key);
      }
    }
  }

  /** Returns the key that a place has, whichever of its names the label is. */
  String of(String label) {
    return canonical(zerosCount ? Text.key(label) : Column.keyOf(label));
  }

  Set<String> of(Column names) {
    return synonyms.isEmpty()
        ? names.keys()
        : names.keys().stream().map(this::canonical).collect(Collectors.toSet());
  }

  boolean has(String label) {
    return keys.contains(of(label));
  }

  /** Returns the places that a text names. */
  List<String> namedIn(String text) {
    List<String> words = List.of(text.split("[\\s,;:()\"]+|\\.(?:\\s|$)", -1));
    List<String> names = new ArrayList<>();
    for (int start = 0; start < Math.min(words.size(), 80); start++) {
      for (int end = start + 1; end <= Math.min(words.size(), start + 4); end++) {
        String name = String.join(" ", words.subList(start, end));
        if (name.length() > 2 && has(name)) {
          names.add(name);
        }
      }
    }
    return names;
  }

  /** Whether a label is no place's name, but nearly one. */
  boolean resembles(String label) {
    return keys.stream().limit(MOST_COMPARED).anyMatch(key -> Text.looksLike(Text.key(label), key));
  }

  int countIn(Column names) {
    return (int)
        names.keys().stream().map(this::canonical).filter(keys::contains).distinct().count();
  }

  private String canonical(String key) {
    return synonyms.getOrDefault(key, key);
  }
}
