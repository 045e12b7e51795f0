package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.solver.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One cell for each entry of a table, under one heading. It may hold keys or values. */
public final class Column {
  /** How many of its cells hold what. */
  private record Census(int numbers, int wholeNumbers, int marks, int dates, int words) {}

  /** With more different labels than this, they are no names that come again and again. */
  private static final int MOST_REPEATING = 20_000;

  private final DataTable table;
  private final View upright;
  private final int at;
  private final String heading;
  private final String group;
  private final @Nullable Rule sign;
  private final boolean namesAreGiven;
  private @Nullable List<String> labels;
  private @Nullable Set<String> keys;
  private @Nullable Census census;
  private @Nullable Range range;

  /** How many lines have a label, or -1 until they are counted. */
  private long named = -1;

  Column(
      DataTable table,
      int at,
      String heading,
      String group,
      @Nullable Rule sign,
      @Nullable List<String> names) {
    this.table = table;
    this.at = at;
    this.heading = heading;
    this.group = group;
    this.sign = sign;
    upright = new View(table.view().sheet(), false);
    labels = names;
    namesAreGiven = names != null;
  }

  /** Returns the form in which labels join: any case and spacing, and 01742 as 1742. */
  public static String keyOf(String label) {
    String key = Text.key(label);
    int start = 0;
    while (start < key.length() - 1 && key.charAt(start) == '0') {
      start++;
    }
    return start > 0 && key.chars().allMatch(Character::isDigit) ? key.substring(start) : key;
  }

  public DataTable table() {
    return table;
  }

  public String heading() {
    return heading;
  }

  /** Returns its heading with the one above it, where headings take two rows. */
  public String caption() {
    return group.isEmpty() ? heading : heading + ", " + group;
  }

  /** Returns the sign that stands before it, as in {@code total <= limit}. */
  public Optional<Rule> sign() {
    return Optional.ofNullable(sign);
  }

  /** Whether it is a margin that adds up the lines of its matrix. */
  public boolean isTotal() {
    return table.isTotal(at);
  }

  public int size() {
    return table.size();
  }

  /** Returns which column of its table's view it is. */
  public int position() {
    return at;
  }

  /** Returns its sheet, upright, as {@link #row} and {@link #column} address it. */
  public View cells() {
    return upright;
  }

  public int row(int entry) {
    return table.sheetRow(entry, at);
  }

  public int column(int entry) {
    return table.sheetColumn(entry, at);
  }

  public Range cell(int entry) {
    return table.isRanking() ? range() : Range.cell(table.sheet(), row(entry), column(entry));
  }

  public Range range() {
    if (range == null) {
      range = table.rangeOf(at);
    }
    return range;
  }

  public Content content(int entry) {
    return Content.at(upright, row(entry), column(entry));
  }

  /** Returns an entry's number, good enough to compare by, and 0 if it has none. */
  public double value(int entry) {
    double value = NumberText.roughly(upright, row(entry), column(entry));
    return Double.isNaN(value) ? 0 : value;
  }

  public DoubleStream values() {
    return IntStream.range(0, size()).mapToDouble(this::value);
  }

  /** Returns what each entry shows, with "" where it is blank. */
  public List<String> labels() {
    if (labels == null) {
      labels = IntStream.range(0, size()).mapToObj(k -> upright.label(row(k), column(k))).toList();
    }
    return labels;
  }

  /** Returns the labels, where a name that is typed once holds for the blank lines under it. */
  public List<String> labelsFilledDown() {
    if (!labels().contains("")) {
      return labels();
    }
    List<String> filled = new ArrayList<>(labels());
    for (int k = 1; k < filled.size(); k++) {
      filled.set(k, filled.get(k).isEmpty() ? filled.get(k - 1) : filled.get(k));
    }
    return filled;
  }

  /** Returns its different labels, as they join. */
  public Set<String> keys() {
    if (keys == null) {
      Set<String> found = new LinkedHashSet<>();
      Set<String> seen = new HashSet<>();
      for (int k = 0; k < size() && seen.size() <= MOST_REPEATING; k++) {
        if (seen.add(labels().get(k))) {
          found.add(keyOf(labels().get(k)));
        }
      }
      found.remove("");
      keys = seen.size() > MOST_REPEATING ? new LabelKeys(labels()) : found;
    }
    return keys;
  }

  /** Counts its keys that are among these. */
  public int shared(Set<String> others) {
    Set<String> fewer = keys().size() < others.size() ? keys() : others;
    Set<String> more = keys().size() < others.size() ? others : keys();
    return (int) fewer.stream().filter(more::contains).count();
  }

  public int filled() {
    Census counts = census();
    return counts.numbers + counts.marks + counts.dates + counts.words;
  }

  /** Whether it holds numbers, though some cells may be bad. */
  public boolean isNumeric() {
    Census counts = census();
    return counts.numbers > 0
        && !namesAreGiven
        && (counts.numbers + counts.marks >= counts.words + counts.dates
            || (!table.isMatrix()
                && keys().size() <= 2 * counts.numbers
                && counts.words > 0
                && wordsRepeat()));
  }

  public boolean hasNumbers() {
    return census().numbers > 0;
  }

  public boolean isWholeNumbers() {
    return isNumeric() && census().wholeNumbers == census().numbers;
  }

  public boolean isDates() {
    return !namesAreGiven && census().dates > census().numbers && census().dates * 2 >= filled();
  }

  public boolean isWords() {
    return namesAreGiven || (filled() > 0 && !isNumeric() && !isDates());
  }

  /** Whether no two lines have the same label. */
  public boolean isUnique() {
    if (named < 0) {
      named = labels().stream().filter(label -> !label.isEmpty()).count();
    }
    return keys().size() == named;
  }

  /** Whether lines that agree in another column of the same list agree in this one. */
  public boolean dependsOn(Column other) {
    Map<String, String> seen = new HashMap<>();
    List<String> theirs = other.labelsFilledDown();
    for (int k = 0; k < size(); k++) {
      String own = labels().get(k);
      String earlier = own.isEmpty() ? null : seen.putIfAbsent(theirs.get(k), own);
      if (earlier != null && !earlier.equalsIgnoreCase(own)) {
        return false;
      }
    }
    return true;
  }

  /** Whether two columns name the same things, as a code and a name do. */
  public boolean mirrors(Column other) {
    return keys().size() == other.keys().size() && dependsOn(other) && other.dependsOn(this);
  }

  /** Returns the number format of its first number. */
  public String format() {
    return IntStream.range(0, size())
        .filter(k -> upright.kind(row(k), column(k)) == Kind.NUMBER)
        .mapToObj(k -> upright.sheet().format(row(k), column(k)))
        .findFirst()
        .orElse(Sheet.GENERAL);
  }

  @Override
  public String toString() {
    return range() + " " + caption();
  }

  private boolean wordsRepeat() {
    return IntStream.range(0, size())
            .filter(k -> content(k) == Content.WORD)
            .mapToObj(labels()::get)
            .distinct()
            .count()
        == 1;
  }

  private Census census() {
    if (census == null) {
      int numbers = 0;
      int whole = 0;
      int marks = 0;
      int dates = 0;
      int words = 0;
      Map<String, Content> seen = new HashMap<>();
      for (int k = 0; k < size(); k++) {
        int row = row(k);
        int column = column(k);
        Kind kind = upright.kind(row, column);
        Content content =
            kind == Kind.NUMBER
                ? Content.NUMBER
                : kind == Kind.TEXT && seen.size() < MOST_REPEATING
                    ? seen.computeIfAbsent(
                        upright.text(row, column), unused -> Content.at(upright, row, column))
                    : Content.at(upright, row, column);
        switch (content) {
          case NUMBER -> {
            numbers++;
            double value = kind == Kind.NUMBER ? upright.number(row, column) : value(k);
            whole += value == Math.rint(value) ? 1 : 0;
          }
          case MARK -> marks++;
          case DATE -> dates++;
          case WORD, SIGN -> words++;
          case BLANK -> {}
        }
      }
      census = new Census(numbers, whole, marks, dates, words);
    }
    return census;
  }
}
