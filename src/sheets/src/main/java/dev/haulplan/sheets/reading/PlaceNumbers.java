package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.LocalRange;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers that bound columns give the places. Order lines add up; other repeats must agree. */
final class PlaceNumbers {
  private static final String ONCE = "once";
  private static final String LATER = "later";
  private static final int MOST_DISAGREEMENTS = 3;

  /** The places that some list gives an amount, or leaves empty on purpose. */
  final BitSet listed = new BitSet();

  final BitSet unlimited = new BitSet();

  private final Assembly.Plan plan;
  private final PlaceIndex places;
  private final BoundCells cells;
  private final Doubts doubts;
  private final Map<Input, Map<Integer, BigDecimal>> values = new EnumMap<>(Input.class);
  private final Map<Input, Map<Integer, Range>> addresses = new EnumMap<>(Input.class);
  private int disagreements;
  private final Tally marked = new Tally("warning.markedAmounts");
  private final Tally hidden = new Tally("warning.hiddenPlaces");

  PlaceNumbers(Assembly.Plan plan, PlaceIndex places, BoundCells cells, Doubts doubts) {
    this.plan = plan;
    this.places = places;
    this.cells = cells;
    this.doubts = doubts;
  }

  static boolean isAmount(Input input) {
    return input == Input.SUPPLY || input == Input.DEMAND || input == Input.BALANCE;
  }

  static List<PlaceIndex.Tier> tiersOf(Input input) {
    return switch (input.per()) {
      case SOURCE -> List.of(PlaceIndex.Tier.START, PlaceIndex.Tier.MIDDLE);
      case DESTINATION -> List.of(PlaceIndex.Tier.END, PlaceIndex.Tier.MIDDLE);
      default -> List.of(PlaceIndex.Tier.MIDDLE, PlaceIndex.Tier.START, PlaceIndex.Tier.END);
    };
  }

  @Nullable BigDecimal get(Input input, int place) {
    return values.getOrDefault(input, Map.of()).get(place);
  }

  BigDecimal getOrZero(Input input, int place) {
    return Objects.requireNonNullElse(get(input, place), BigDecimal.ZERO);
  }

  void put(Input input, int place, BigDecimal value) {
    values.computeIfAbsent(input, unused -> new HashMap<>()).put(place, value);
  }

  Set<Input> inputs() {
    return values.keySet();
  }

  @Nullable Range addressOf(Input input, int place) {
    return addresses.getOrDefault(input, Map.of()).get(place);
  }

  /** {@code sideOf} tells where a place stands, and {@code mustHave} whether it needs an amount. */
  void read(Binding binding, IntFunction<Side> sideOf, IntPredicate mustHave) {
    Input input = binding.input();
    Column column = binding.column();
    Column key = binding.field().place();
    if (key == null) {
      BigDecimal value = cells.read(binding, 0, cell -> Message.of("name.cells", cell));
      IntStream.range(0, places.size())
          .filter(
              place ->
                  value != null
                      && sideOf.apply(place)
                          == (input.per() == Input.Per.SOURCE ? Side.SOURCE : Side.DESTINATION))
          .forEach(place -> merge(input, place, requireNonNull(value), column.cell(0), false));
      return;
    }
    int[] named = places.find(key, tiersOf(input));
    IntPredicate counts = plan.filter().keeps(column);
    boolean adds =
        input.measure() == Measure.QUANTITY
            && input.per() != Input.Per.NODE
            && !binding.field().repeatsOnRoutes()
            && !countsOnce(binding, named);
    Map<Integer, Integer> firstEntries = new HashMap<>();
    Map<Integer, Integer> blanks = new LinkedHashMap<>();
    for (int entry = 0; entry < column.size(); entry++) {
      int place = named[entry];
      if (place == PlaceIndex.NONE || !binding.sides().contains(sideOf.apply(place))) {
        continue;
      }
      listed.set(place, listed.get(place) || isAmount(input) || input.per() == Input.Per.NODE);
      if (!counts.test(entry)) {
        continue;
      }
      Function<Range, Message> where =
          cell ->
              Message.of(
                  "place.named",
                  cell,
                  places.names.get(place).isEmpty() ? input.title() : places.names.get(place));
      BigDecimal value = cells.read(binding, entry, where);
      Integer first = value == null ? null : firstEntries.putIfAbsent(place, entry);
      if (value == null) {
        noteGap(binding, entry, place, blanks);
      } else if (first == null || adds) {
        merge(
            input,
            place,
            value,
            column.cell(entry),
            input.measure() == Measure.QUANTITY || input.adjusts().isPresent());
      } else if (column.value(first) != column.value(entry)) {
        settleDisagreement(binding, first, entry, place, value);
      }
      if (isAmount(input)
          && first == null
          && value != null
          && (column.cells().sheet().rowHidden(column.row(entry))
              || column.cells().sheet().columnHidden(column.column(entry)))) {
        hidden.add(() -> places.names.get(place));
      }
    }
    blanks.forEach(
        (place, entry) -> {
          if (mustHave.test(place) && !firstEntries.containsKey(place)) {
            cells.faults.add(
                Message.of(
                    "fault.emptyAmount",
                    Message.of(
                        "place.named",
                        column.cell(entry),
                        places.names.get(place).isEmpty()
                            ? input.title()
                            : places.names.get(place))));
          } else if (adds
              && input == Input.DEMAND
              && firstEntries.containsKey(place)
              && !key.labels().get(entry).isEmpty()) {
            askAboutEmptyLine(column, entry, place);
          }
        });
  }

  private void askAboutUnknown(Binding binding, int entry, int place) {
    Column column = binding.column();
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about(column.labels().get(entry));
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              column.cell(entry),
              Message.of(
                  "ask.unknownAmount",
                  Message.of("place.named", column.cell(entry), places.names.get(place)),
                  column.labels().get(entry),
                  binding.input().title()))
          .option("0", Message.of("option.countAsZero"))
          .confirm();
    } else {
      marked.add(() -> new LocalRange(column.cell(entry)));
    }
  }

  /** The planner may say which of a place's different amounts holds, while both are there. */
  private void settleDisagreement(
      Binding binding, int first, int entry, int place, BigDecimal value) {
    Column column = binding.column();
    AnswerBook.Subject subject =
        doubts
            .answers
            .subjectOf(column)
            .about(
                places.names.get(place)
                    + " "
                    + column.labels().get(first)
                    + " or "
                    + column.labels().get(entry));
    if (doubts.answers.says(subject, LATER)) {
      put(binding.input(), place, value);
    } else if (doubts.answers.to(subject).isEmpty()) {
      Message fault =
          Message.of(
              "routes.twoAmounts", column.cell(first), column.cell(entry), places.names.get(place));
      cells.faults.add(fault);
      if (binding.field().repeatsOnRoutes() && disagreements++ < MOST_DISAGREEMENTS) {
        doubts
            .about(
                subject,
                column.cell(entry),
                Message.of("ask.whichAmount", binding.input().title(), places.names.get(place)))
            .option(
                "first", Message.of("place.named", column.labels().get(first), column.cell(first)))
            .option(
                LATER, Message.of("place.named", column.labels().get(entry), column.cell(entry)))
            .block();
      }
    }
  }

  private void askAboutEmptyLine(Column column, int entry, int place) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("empty");
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              column.cell(entry),
              Message.of(
                  "ask.emptyLine",
                  Message.of("place.named", column.cell(entry), places.names.get(place))))
          .option(AnswerBook.LEAVE_OUT, Message.of("option.skipEmpty"))
          .confirm();
    }
  }

  /** Takes what is kept back or delivered off the amounts, and turns shares into amounts. */
  void settle() {
    for (Input input : List.copyOf(values.keySet())) {
      input
          .adjusts()
          .ifPresent(
              target ->
                  requireNonNull(values.get(input))
                      .forEach(
                          (place, value) -> {
                            if (get(target, place) != null) {
                              put(
                                  target,
                                  place,
                                  getOrZero(target, place).subtract(value).max(BigDecimal.ZERO));
                            }
                          }));
    }
    BigDecimal demand =
        values.getOrDefault(Input.DEMAND, Map.of()).values().stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    values
        .getOrDefault(Input.GREATEST_SHARE, Map.of())
        .forEach(
            (place, share) ->
                put(
                    Input.SUPPLY,
                    place,
                    Objects.requireNonNullElse(get(Input.SUPPLY, place), demand)
                        .min(share.multiply(demand))));
    values
        .getOrDefault(Input.LEAST_SHARE, Map.of())
        .forEach(
            (place, share) ->
                put(
                    Input.SUPPLY_MINIMUM,
                    place,
                    getOrZero(Input.SUPPLY_MINIMUM, place).max(share.multiply(demand))));
    values.getOrDefault(Input.GREATEST_SHARE, Map.of()).keySet().forEach(listed::set);
    Stream.of(marked, hidden).forEach(tally -> tally.warning().ifPresent(doubts.warnings::add));
  }

  /** A place that is shut has no amounts. */
  void shut(int place) {
    unlimited.clear(place);
    values.forEach(
        (input, numbers) -> {
          if (input.measure() == Measure.QUANTITY || input == Input.BALANCE) {
            numbers.replace(place, BigDecimal.ZERO);
          }
        });
  }

  private void noteGap(Binding binding, int entry, int place, Map<Integer, Integer> blanks) {
    Optional<Marker> marker = BoundCells.markerAt(binding.column(), entry);
    if (!isAmount(binding.input())) {
      return;
    }
    if (marker.equals(Optional.of(Marker.ENDLESS)) && binding.input() == Input.SUPPLY) {
      unlimited.set(place);
      addresses
          .computeIfAbsent(Input.SUPPLY, unused -> new HashMap<>())
          .put(place, binding.column().cell(entry));
    } else if (marker.isPresent()
        && plan.mayAsk()
        && Marker.mayMeanUnknown(binding.column().labels().get(entry))) {
      askAboutUnknown(binding, entry, place);
    } else if (marker.isPresent() && !plan.passesThrough()) {
      marked.add(() -> new LocalRange(binding.column().cell(entry)));
    } else if (binding.column().content(entry) == Content.BLANK) {
      blanks.putIfAbsent(place, entry);
    }
  }

  private void merge(Input input, int place, BigDecimal value, Range cell, boolean adds) {
    put(input, place, adds ? getOrZero(input, place).add(value) : value);
    addresses.computeIfAbsent(input, unused -> new HashMap<>()).putIfAbsent(place, cell);
  }

  /** Two equal orders look like one order typed twice, unless a further column tells them apart. */
  private boolean countsOnce(Binding binding, int[] named) {
    Column column = binding.column();
    Map<Integer, Integer> firsts = new HashMap<>();
    int repeat = -1;
    for (int entry = 0; entry < named.length; entry++) {
      Integer first =
          named[entry] == PlaceIndex.NONE || column.value(entry) == 0
              ? null
              : firsts.putIfAbsent(named[entry], entry);
      if (first != null) {
        int line = entry;
        boolean toldApart =
            binding.input() == Input.DEMAND
                && column.table().columns().stream()
                    .anyMatch(
                        other ->
                            !other.labels().get(line).equalsIgnoreCase(other.labels().get(first)));
        if (toldApart || column.value(first) != column.value(entry)) {
          return false;
        }
        repeat = entry;
      }
    }
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("repeats");
    if (repeat >= 0 && doubts.answers.to(subject).isEmpty()) {
      Message place =
          Message.of("place.named", column.cell(repeat), places.names.get(named[repeat]));
      if (plan.mayAsk()) {
        doubts
            .about(subject, column.cell(repeat), Message.of("ask.repeats", place))
            .option(ONCE, Message.of("option.once"))
            .option("add", Message.of("option.addUp"))
            .confirm();
      } else {
        doubts.warnings.add(Message.of("warning.repeatedPlace", place));
      }
    }
    return repeat >= 0 && !doubts.answers.says(subject, "add");
  }
}
