package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.tables.Column;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The periods of a plan in their order, however each table spells them. */
final class Calendar {

  private static final int DAYS_IN_A_WEEK = 7;

  private final Map<String, PeriodName> names = new LinkedHashMap<>();
  private final boolean inMonths;
  private final boolean hasYears;
  private final List<Long> order;

  /** Takes the label of each period with the heading that it stands under. */
  Calendar(Map<String, String> headings) {
    headings.forEach(
        (label, heading) ->
            PeriodName.of(label, heading).ifPresent(name -> names.put(label, name)));
    inMonths = names.values().stream().allMatch(Calendar::couldBeAMonth);
    hasYears =
        names.values().stream()
            .allMatch(name -> name.year() > 0 || name.form() == PeriodName.Form.DATE);
    order =
        names.size() < headings.size()
            ? List.of()
            : inOrder(names.values().stream().map(this::positionOf).distinct().toList());
  }

  /** Returns what is the same for all spellings of a period. */
  String keyOf(String label, String heading) {
    return order.isEmpty()
        ? Column.keyOf(label)
        : PeriodName.of(label, heading)
            .map(name -> String.valueOf(positionOf(name)))
            .orElse(Column.keyOf(label));
  }

  /**
   * Returns a label for each period, the earliest first. Labels that are no dates keep their order.
   */
  List<String> sorted(Collection<String> labels) {
    Map<String, String> byKey = new LinkedHashMap<>();
    labels.forEach(
        label ->
            byKey.putIfAbsent(
                order.isEmpty()
                    ? Column.keyOf(label)
                    : String.valueOf(positionOf(requireNonNull(names.get(label)))),
                label));
    return order.isEmpty()
        ? List.copyOf(byKey.values())
        : order.stream()
            .map(position -> requireNonNull(byKey.get(String.valueOf(position))))
            .toList();
  }

  /** Returns how long each period is, if that can be told. */
  Optional<Unit> span() {
    if (!order.isEmpty()
        && names.values().stream().allMatch(name -> name.form() == PeriodName.Form.DATE)) {
      return Unit.of(
          inMonths ? "month" : step() == DAYS_IN_A_WEEK ? "week" : step() == 1 ? "day" : "");
    }
    return names.values().stream().flatMap(name -> Unit.of(name.span()).stream()).findFirst();
  }

  /** Whether a period is missing between two others. */
  boolean hasGaps() {
    long step = step();
    return IntStream.range(1, order.size())
        .anyMatch(
            k ->
                order.get(k) - order.get(k - 1) > step
                    && (inMonths || order.get(k) / 1000 == order.get(k - 1) / 1000 || isDated()));
  }

  /**
   * Returns the key of the period that a day falls into, where periods are named by their first
   * days.
   */
  Optional<String> keyAround(String label) {
    Optional<PeriodName> day =
        PeriodName.of(label).filter(name -> name.form() == PeriodName.Form.DATE);
    return day.map(this::positionOf)
        .flatMap(
            position ->
                order.stream()
                    .filter(start -> start <= position && position < start + step())
                    .findFirst())
        .filter(unused -> inMonths || isDated())
        .map(String::valueOf);
  }

  private boolean isDated() {
    return names.values().stream().allMatch(name -> name.form() == PeriodName.Form.DATE);
  }

  private long step() {
    return !isDated() || inMonths
        ? 1
        : IntStream.range(1, order.size())
            .mapToLong(k -> order.get(k) - order.get(k - 1))
            .min()
            .orElse(1);
  }

  private static boolean couldBeAMonth(PeriodName name) {
    if (name.form() != PeriodName.Form.DATE) {
      return name.form() == PeriodName.Form.MONTH;
    }
    LocalDate day = LocalDate.ofEpochDay(name.number());
    return day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth();
  }

  private long positionOf(PeriodName name) {
    if (name.form() == PeriodName.Form.DATE && inMonths) {
      LocalDate day = LocalDate.ofEpochDay(name.number());
      return (hasYears ? day.getYear() * 12L : 0) + day.getMonthValue();
    }
    return (hasYears ? name.year() * (inMonths ? 12L : 1000L) : 0) + name.number();
  }

  /** Without years, numbers go round: October to January starts after the widest gap. */
  private List<Long> inOrder(List<Long> met) {
    List<Long> rising = new ArrayList<>(met.stream().sorted().toList());
    if (hasYears || rising.size() < 2) {
      return rising;
    }
    String span =
        names.values().stream().map(PeriodName::span).max(Comparator.naturalOrder()).orElse("");
    boolean weekdays =
        names.values().stream().allMatch(name -> name.form() == PeriodName.Form.WEEKDAY);
    long round =
        inMonths
            ? 12
            : weekdays
                ? DAYS_IN_A_WEEK
                : span.equals("quarter") ? 4 : span.equals("week") ? 52 : Integer.MAX_VALUE;
    int start =
        rising.size() >= round && met.get(1) == met.get(0) % round + 1
            ? rising.indexOf(met.get(0))
            : 0;
    long widest = Math.max(1, rising.get(0) + round - rising.get(rising.size() - 1));
    for (int k = 1; k < rising.size(); k++) {
      if (rising.get(k) - rising.get(k - 1) > widest) {
        widest = rising.get(k) - rising.get(k - 1);
        start = k;
      }
    }
    Collections.rotate(rising, -start);
    return rising;
  }
}
