package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What qualifies a caption or a note. Unlike a {@link Cue}, a hint uses up no words, and counts
 * only beside other evidence: "if" makes a minimum one that holds if the route is used.
 */
enum Hint {
  STORING,
  OPENING,
  MAKING,
  OUTBOUND,
  TOGETHER,
  IF_USED,
  LOT,
  LUMP,
  OPEN,
  STAYS_OPEN,
  MUST,
  ONE,
  SEVERAL,
  SINGLE_SOURCE,
  LOSS,
  BREAK,
  ALL_UNITS,
  FURTHER_UNITS,
  UP_TO,
  DISCOUNT,
  WHOLE_TRUCKS,
  PAYLOAD,
  YEARLY,
  MONTHLY,
  WEEKLY,
  VEHICLE,
  SIZE,
  AT_MOST,
  AT_LEAST,
  TWO,
  THREE,
  FOUR,
  FIVE;

  private static final Map<Hint, List<String>> PHRASES = new EnumMap<>(Hint.class);

  static {
    for (String line : Phrases.lines("hints.txt")) {
      String[] halves = line.split(": ", 2);
      for (String entry : halves[1].split(", ", -1)) {
        PHRASES
            .computeIfAbsent(valueOf(halves[0]), unused -> new ArrayList<>())
            .add(Phrases.sought(entry));
      }
    }
  }

  boolean isIn(String text) {
    String whole = " " + Phrases.plain(text) + " ";
    return requireNonNull(PHRASES.get(this)).stream().anyMatch(whole::contains);
  }

  boolean isIn(Field field) {
    return isIn(field.heading().text());
  }
}
