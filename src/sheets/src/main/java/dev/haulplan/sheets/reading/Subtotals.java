package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.LocalRange;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the lines of a list that are named as totals, and add up the lines before them. */
final class Subtotals {
  private Subtotals() {}

  /** Returns their indices. There is a name for each line, or none at all. */
  public static BitSet in(LineRun list, List<String> names) {
    return among(
        names.size(),
        k -> NumberText.roughly(list.view(), list.row(k), list.area().left()),
        k -> Caption.of(names.get(k)).says(Cue.TOTAL));
  }

  /**
   * Leaves out the totals between the lines of a list of places. A name that comes again and is no
   * place may be a word for "total".
   */
  static void drop(Column key, PlaceKeys places, RowFilter filter, List<Message> warnings) {
    Optional<Column> amounts =
        key.table().columns().stream()
            .filter(
                column ->
                    column != key
                        && column.isNumeric()
                        && Heading.of(column).measure() == Measure.QUANTITY)
            .findFirst();
    if (amounts.isEmpty() || key.table().isEdge() || places.countIn(key) == key.keys().size()) {
      return;
    }
    List<String> names = key.labels();
    BitSet totals =
        among(
            key.size(),
            amounts.get()::value,
            k ->
                !names.get(k).isEmpty()
                    && !places.has(names.get(k))
                    && (Caption.of(names.get(k)).says(Cue.TOTAL)
                        || (k > 1 && Collections.frequency(names, names.get(k)) > 1)));
    Tally skipped = new Tally("warning.totalsSkipped");
    totals.stream().forEach(k -> skipped.add(() -> amounts.get().cell(k)));
    skipped
        .warning()
        .ifPresent(
            warning -> {
              filter.drop(key, totals::get);
              warnings.add(warning);
            });
  }

  private static BitSet among(int lines, IntToDoubleFunction amounts, IntPredicate isNamedSo) {
    BitSet totals = new BitSet();
    double sinceTotal = 0;
    double all = 0;
    for (int k = 0; k < lines; k++) {
      double amount = amounts.applyAsDouble(k);
      if ((isNear(amount, sinceTotal) || isNear(amount, all)) && isNamedSo.test(k)) {
        totals.set(k);
        sinceTotal = 0;
      } else if (!Double.isNaN(amount)) {
        sinceTotal += amount;
        all += amount;
      }
    }
    return totals;
  }

  /** Returns the indices of the other lines, and warns of those that it leaves out. */
  public static List<Integer> others(LineRun list, List<String> names, List<Message> warnings) {
    BitSet totals = in(list, names);
    Tally skipped = new Tally("warning.totalsSkipped");
    totals.stream().forEach(k -> skipped.add(() -> new LocalRange(list.cell(k))));
    skipped.warning().ifPresent(warnings::add);
    return IntStream.range(0, list.size()).filter(k -> !totals.get(k)).boxed().toList();
  }

  /** Returns a list without its blank lines and its totals. */
  static LineRun without(LineRun list, NamesBeside names, List<Message> warnings) {
    LineRun used = list.withoutBlanks();
    return used.pick(others(used, names.of(used), warnings));
  }

  private static boolean isNear(double amount, double sum) {
    return Math.abs(amount - sum) <= 1e-9 * Math.abs(sum);
  }
}
