package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the names that tie nothing together, as a misspelt one does. */
final class LooseEnds {
  /** Each is compared with every other name. */
  private static final int MOST_COMPARED = 20;

  private final Assembly.Plan plan;
  private final PlaceIndex places;
  private final PlaceNumbers numbers;
  private final Doubts doubts;
  private final Faults faults;

  LooseEnds(
      Assembly.Plan plan, PlaceIndex places, PlaceNumbers numbers, Doubts doubts, Faults faults) {
    this.plan = plan;
    this.places = places;
    this.numbers = numbers;
    this.doubts = doubts;
    this.faults = faults;
  }

  /** {@code routed} has the places that some route names, whether or not it is open. */
  void check(BitSet routed, BitSet sends, BitSet receives, Binding costs) {
    List<Integer> unlinked =
        IntStream.range(0, places.size())
            .filter(place -> !routed.get(place) && addressOf(place) != null)
            .boxed()
            .toList();
    List<Integer> unlisted =
        routed.stream()
            .filter(
                place ->
                    !numbers.listed.get(place)
                        && !(sends.get(place) && receives.get(place))
                        && (sends.get(place) || receives.get(place)))
            .boxed()
            .toList();
    Tally withoutRoutes = new Tally("warning.noRoutes");
    unlinked.forEach(
        place ->
            withoutRoutes.add(
                () ->
                    Message.of(
                        "place.named", requireNonNull(addressOf(place)), places.names.get(place))));
    withoutRoutes.warning().ifPresent(doubts.warnings::add);
    Tally withoutAmounts = new Tally("warning.noAmounts");
    unlisted.forEach(place -> withoutAmounts.add(() -> places.names.get(place)));
    withoutAmounts.warning().ifPresent(doubts.warnings::add);

    for (int place : unlisted.subList(0, Math.min(unlisted.size(), MOST_COMPARED))) {
      String name = places.names.get(place);
      (plan.passesThrough() ? places.names.stream() : unlinked.stream().map(places.names::get))
          .filter(other -> Text.looksLike(Text.key(name), Text.key(other)))
          .findFirst()
          .ifPresent(
              other ->
                  faults.add(Message.of("routes.misspelt", costs.column().range(), name, other)));
      askIfMistyped(place, costs);
    }
    askAboutLastColumns(
        unlisted.stream().filter(receives::get).map(places.names::get).collect(Collectors.toSet()));
    List<String> withoutSupply =
        unlisted.stream().filter(sends::get).map(places.names::get).toList();
    AnswerBook.Subject subject =
        doubts
            .answers
            .subjectOf(costs.column())
            .about("no supply at " + String.join(", ", withoutSupply));
    if (!withoutSupply.isEmpty() && plan.mayAsk() && doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              costs.column().range(),
              Message.of("ask.noSupply", Message.some(withoutSupply, 5)))
          .option("none", Message.of("option.yes"))
          .confirm();
    }
  }

  /** A last column that no list names may be something else about the rows, and no place. */
  private void askAboutLastColumns(Set<String> withoutDemand) {
    for (Routes leg : plan.group().legs) {
      Column across = leg.to();
      String last = across.labels().get(across.size() - 1);
      AnswerBook.Subject subject = doubts.answers.subjectOf(leg.main()).about(last);
      if (leg.table().isMatrix()
          && withoutDemand.contains(last)
          && doubts.answers.to(subject).isEmpty()) {
        doubts
            .about(subject, across.cell(across.size() - 1), Message.of("ask.lastColumn", last))
            .option("other", Message.of("option.yes"))
            .confirm();
      }
    }
  }

  /** One row of a list may misspell a name that its other rows have right. */
  private void askIfMistyped(int place, Binding costs) {
    String name = places.names.get(place);
    AnswerBook.Subject subject = doubts.answers.subjectOf(costs.column()).about(name);
    boolean onOneRoute =
        !costs.field().table().isMatrix()
            && requireNonNull(costs.field().routes()).ends().stream()
                    .mapToInt(end -> Collections.frequency(end.labels(), name))
                    .sum()
                == 1;
    numbers.listed.stream()
        .mapToObj(places.names::get)
        .filter(
            other ->
                (onOneRoute || Math.abs(other.length() - name.length()) <= 1)
                    && Text.looksLike(Text.key(name), Text.key(other)))
        .findFirst()
        .filter(unused -> doubts.answers.to(subject).isEmpty())
        .ifPresent(
            other ->
                doubts
                    .about(subject, costs.column().range(), Message.of("ask.mistyped", name, other))
                    .option("other", Message.of("option.otherPlace"))
                    .confirm());
  }

  /** Refuses a hub's number for a place that no route names, while some hub goes without. */
  void checkHubs(Binding binding, BitSet sends, BitSet receives) {
    Column key = requireNonNull(binding.field().place());
    int[] named = places.find(key, PlaceNumbers.tiersOf(binding.input()));
    Set<Integer> known = Arrays.stream(named).boxed().collect(Collectors.toSet());
    List<String> unnamed =
        sends.stream()
            .filter(place -> receives.get(place) && !known.contains(place))
            .mapToObj(places.names::get)
            .toList();
    for (int entry = 0; entry < named.length && !unnamed.isEmpty(); entry++) {
      if (named[entry] == PlaceIndex.NONE && binding.column().content(entry) == Content.NUMBER) {
        faults.add(
            Message.of(
                "routes.unlinkedHub",
                Message.of("place.named", binding.column().cell(entry), key.labels().get(entry)),
                Message.some(unnamed, 5)));
      }
    }
  }

  private @Nullable Range addressOf(int place) {
    return Stream.of(Input.SUPPLY, Input.DEMAND, Input.BALANCE)
        .flatMap(
            input ->
                numbers.slicesAt(input, place).stream()
                    .filter(slice -> requireNonNull(numbers.get(input, place, slice)).signum() != 0)
                    .map(slice -> numbers.addressOf(input, place, slice)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
