package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A label that names a period: "Wk 10", "Oct", "2027-07", a day.
 *
 * @param year 0 if the label has none
 * @param number the week, month or weekday, or the day since 1970
 * @param span "week", "month" and so on, or "" if the label does not say
 */
record PeriodName(Form form, int year, long number, String span) {

  enum Form {
    /** A letter and a number, as places and products have too. */
    CODE,
    NUMBERED,
    MONTH,
    WEEKDAY,
    DATE
  }

  private static final Pattern PARTS = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern YEAR_AND_MONTH =
      Pattern.compile("(20\\d\\d)[-/.](\\d\\d?)|(\\d\\d?)[-/.](20\\d\\d)");
  private static final int LONGEST = 32;
  private static final int SHORTEST_CUT = 3;
  private static final Map<String, List<List<String>>> WORDS = new LinkedHashMap<>();

  static {
    for (String line : Phrases.lines("calendar.txt")) {
      String[] halves = line.split(": ", 2);
      WORDS
          .computeIfAbsent(halves[0], unused -> new ArrayList<>())
          .add(Arrays.stream(halves[1].split(", ", -1)).map(Phrases::plain).toList());
    }
  }

  static Optional<PeriodName> of(String label) {
    return of(label, "");
  }

  /** A bare number is a period under a heading such as "Week". */
  static Optional<PeriodName> of(String label, String heading) {
    if (label.isEmpty() || label.length() > LONGEST) {
      return Optional.empty();
    }
    Optional<LocalDate> day =
        Dates.readings(label.replaceFirst("(?i)^w/?[ce]\\.? *", "")).stream().findFirst();
    if (day.isPresent()) {
      return Optional.of(new PeriodName(Form.DATE, 0, day.get().toEpochDay(), ""));
    }
    Matcher month = YEAR_AND_MONTH.matcher(label);
    if (month.matches()) {
      int number = Integer.parseInt(Objects.requireNonNullElse(month.group(2), month.group(3)));
      int year = Integer.parseInt(Objects.requireNonNullElse(month.group(1), month.group(4)));
      boolean week = number > 12 || spanIn(heading).equals(Optional.of("week"));
      return Optional.of(
          new PeriodName(week ? Form.NUMBERED : Form.MONTH, year, number, week ? "week" : "month"));
    }
    List<String> words = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (Matcher part = PARTS.matcher(Phrases.plain(label)); part.find(); ) {
      if (!Character.isDigit(part.group().charAt(0))) {
        words.add(part.group());
      } else if (part.group().length() > 4) {
        return Optional.empty();
      } else {
        numbers.add(Integer.parseInt(part.group()));
      }
    }
    words.remove("第");
    return words.size() > 1 || numbers.size() > 2
        ? Optional.empty()
        : of(words.isEmpty() ? "" : words.get(0), numbers, heading);
  }

  private static Optional<PeriodName> of(String word, List<Integer> numbers, String heading) {
    int year =
        numbers.stream().filter(number -> number > 2000 && number < 2200).findFirst().orElse(0);
    List<Integer> rest = numbers.stream().filter(number -> year == 0 || number != year).toList();
    Optional<String> span =
        spanOf(word, SHORTEST_CUT).or(() -> spanIn(heading).filter(unused -> word.length() < 2));
    int month = numberOf("MONTH", word);
    boolean ofAYear =
        month > 0
            && rest.size() <= 1
            && rest.stream().allMatch(number -> number >= 20 && number < 100);
    // "Set 27" is a September, and "Sett. 27" an Italian week.
    if (rest.size() == 1 && rest.get(0) < 400 && !(ofAYear && word.length() == SHORTEST_CUT)) {
      if (word.equals("月") || span.equals(Optional.of("month"))) {
        return Optional.of(
            new PeriodName(
                rest.get(0) <= 12 ? Form.MONTH : Form.NUMBERED, year, rest.get(0), "month"));
      }
      if (span.isPresent()) {
        return Optional.of(new PeriodName(Form.NUMBERED, year, rest.get(0), span.get()));
      }
      if (word.matches("[wstmpvн]")) {
        return Optional.of(
            new PeriodName(
                Form.CODE,
                year,
                rest.get(0),
                word.matches("[wsvн]") ? "week" : word.equals("m") ? "month" : ""));
      }
    }
    if (ofAYear) {
      return Optional.of(
          new PeriodName(Form.MONTH, rest.isEmpty() ? year : 2000 + rest.get(0), month, "month"));
    }
    int weekday = numberOf("DAY", word);
    return weekday > 0 && numbers.isEmpty()
        ? Optional.of(new PeriodName(Form.WEEKDAY, 0, weekday, "day"))
        : Optional.empty();
  }

  /** Returns the kind of period that a short heading names, as "Week commencing" does. */
  static Optional<String> spanIn(String heading) {
    List<String> words = List.of(Phrases.plain(heading).split(" ", -1));
    return words.size() > 3 || heading.matches(".*(?<!\\d)\\d\\d?(?!\\d).*")
        ? Optional.empty()
        : words.stream()
            .filter(word -> word.length() > 1 || Phrases.isUnspaced(word))
            .flatMap(word -> spanOf(word, Integer.MAX_VALUE).stream())
            .findFirst();
  }

  private static Optional<String> spanOf(String word, int shortestCut) {
    return WORDS.entrySet().stream()
        .filter(
            line ->
                Character.isLowerCase(line.getKey().charAt(0))
                    && isAmong(word, line.getValue().get(0), shortestCut))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static int numberOf(String kind, String word) {
    List<List<String>> names = requireNonNull(WORDS.get(kind));
    return 1
        + IntStream.range(0, names.size())
            .filter(k -> isAmong(word, names.get(k), SHORTEST_CUT))
            .findFirst()
            .orElse(-1);
  }

  private static boolean isAmong(String word, List<String> names, int shortestCut) {
    return names.stream()
        .anyMatch(
            name ->
                name.equals(word)
                    || (word.length() >= shortestCut
                        && word.length() <= 5
                        && name.startsWith(word)));
  }
}
