package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Texts that differ in one name and in nothing else, as "Urea in store" and "Potash in store" do.
 *
 * @param stem what they have in common
 * @param names the name in each text that belongs to the run, by the text's index
 */
record NameRun(String stem, Map<Integer, String> names) {

  private static final Pattern TOKEN = Pattern.compile("[^\\s,_()\\[\\]:]+|[,_()\\[\\]:]");

  /** Texts of one run stand at most this far apart. */
  private static final int REACH = 6;

  private record Frame(List<String> before, List<String> after) {}

  /** Returns every way to see a run in some texts. They may overlap. */
  static List<NameRun> among(List<String> texts) {
    List<List<MatchResult>> tokens =
        texts.stream().map(text -> TOKEN.matcher(text).results().toList()).toList();
    List<List<String>> words =
        tokens.stream()
            .map(own -> own.stream().map(token -> Text.key(token.group())).toList())
            .toList();
    Set<Frame> frames = new LinkedHashSet<>();
    for (int first = 0; first < texts.size(); first++) {
      for (int second = first + 1; second < Math.min(texts.size(), first + REACH); second++) {
        addFrames(words.get(first), words.get(second), frames);
      }
    }
    List<NameRun> runs = new ArrayList<>();
    for (Frame frame : frames) {
      Map<Integer, String> names = new LinkedHashMap<>();
      String stem = "";
      for (int k = 0; k < texts.size(); k++) {
        List<String> own = words.get(k);
        int end = own.size() - frame.after.size();
        if (end > frame.before.size()
            && own.subList(0, frame.before.size()).equals(frame.before)
            && own.subList(end, own.size()).equals(frame.after)) {
          String text = texts.get(k);
          int from = tokens.get(k).get(frame.before.size()).start();
          int to = tokens.get(k).get(end - 1).end();
          if (couldBeAName(text.substring(from, to)) || namesProducts(without(text, from, to))) {
            names.put(k, text.substring(from, to));
            stem = without(text, from, to);
          }
        }
      }
      if (names.size() > 1 && Set.copyOf(names.values()).size() == names.size()) {
        runs.add(new NameRun(stem, names));
      }
    }
    return runs;
  }

  /** Returns this run and, if only some of its names are those of periods, the run of these. */
  List<NameRun> withPeriodsAlone() {
    Map<Integer, String> periods = new LinkedHashMap<>(names);
    periods.values().removeIf(name -> PeriodName.of(name).isEmpty());
    return periods.size() < 2 || periods.size() == names.size()
        ? List.of(this)
        : List.of(this, new NameRun(stem, periods));
  }

  /** A word that two names share may be part of them, as in "Week 1" and "Pale ale". */
  private static void addFrames(List<String> first, List<String> second, Set<Frame> frames) {
    int shorter = Math.min(first.size(), second.size());
    int before = 0;
    while (before < shorter - 1 && first.get(before).equals(second.get(before))) {
      before++;
    }
    int after = 0;
    while (before + after < shorter - 1
        && first.get(first.size() - 1 - after).equals(second.get(second.size() - 1 - after))) {
      after++;
    }
    for (int left = before; left >= Math.max(0, before - 2); left--) {
      for (int right = after; right >= Math.max(0, after - 2); right--) {
        frames.add(
            new Frame(first.subList(0, left), first.subList(first.size() - right, first.size())));
      }
    }
  }

  /** After "Product:", anything is a name. */
  private static boolean namesProducts(String stem) {
    Caption caption = Caption.of(stem);
    return caption.says(Cue.PRODUCT)
        && !caption.isAboutNumbers()
        && caption.otherWords() == 0
        && !stem.contains(" ");
  }

  private static boolean couldBeAName(String text) {
    Caption caption = Caption.of(text);
    boolean balanced = text.contains("(") == text.contains(")") && !text.matches("[,_:].*|.*[,_:]");
    return balanced
        && (PeriodName.of(text).isPresent()
            || (caption.inputs().stream().allMatch(Input.SURCHARGE::equals)
                && !caption.saysAny(
                    Cue.TOTAL,
                    Cue.FORMER,
                    Cue.MODE,
                    Cue.SCENARIO,
                    Cue.PRICE,
                    Cue.PROFIT,
                    Cue.LUMP_SUM)
                && !Units.of(text).isMoney()
                && !text.contains("%")
                && (caption.otherWords() > 0
                    || caption.saysAny(Cue.PRODUCT, Input.SURCHARGE)
                    || (!caption.isAboutNumbers()
                        && !caption.saysAny(
                            Cue.IDENTIFIER,
                            Cue.DESCRIPTION,
                            Cue.REMARK,
                            Cue.MEASURE,
                            Cue.PERIOD,
                            Cue.CARRIER,
                            Cue.SWITCH,
                            Cue.FROM,
                            Cue.TO,
                            Cue.COUNT,
                            Cue.PER_UNIT,
                            Cue.SETTINGS,
                            Cue.INSTRUCTION)
                        && (Units.of(text).isEmpty() || text.length() == 1))
                    || text.matches(".*\\d.*"))));
  }

  private static String without(String text, int from, int to) {
    return Text.tidy(
            (text.substring(0, from) + " " + text.substring(to)).replaceAll("\\(\\s*\\)|_", " "))
        .replaceAll("^[-–,: ]+|[-–,: ]+$", "");
  }
}
