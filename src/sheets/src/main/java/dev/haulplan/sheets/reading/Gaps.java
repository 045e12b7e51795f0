package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a problem lacks, and what was understood of it. */
final class Gaps {
  private Gaps() {}

  static boolean isDeclaredAssignment(Field costs) {
    Routes routes = requireNonNull(costs.routes());
    Stream<String> names =
        routes.ends().stream().flatMap(end -> Stream.of(end.heading(), end.labels().get(0)));
    return costs.measure() == Measure.NUMBER
        || Stream.of(
                Stream.of(costs.heading().text(), costs.table().sheet()),
                costs.table().titles().stream(),
                names)
            .flatMap(texts -> texts)
            .anyMatch(text -> Caption.of(text).says(Cue.ASSIGNMENT));
  }

  static Optional<Message> whatIsMissing(
      TableGroup group,
      Ledger ledger,
      List<Field> fields,
      boolean costsArePicked,
      FormulaEvidence formulas) {
    List<Binding> costs = ledger.of(ledger.has(Input.COST) ? Input.COST : Input.DISTANCE);
    if (costs.isEmpty()
        && !(group.legs.isEmpty() && ledger.has(Input.LATITUDE) && ledger.has(Input.LONGITUDE))) {
      return Optional.of(
          Message.of(
              "find.noCosts",
              Doubts.name(
                  group.legs.isEmpty() ? group.lists.get(0).key() : group.legs.get(0).from())));
    }
    boolean supply =
        ledger.has(Input.SUPPLY)
            || ledger.has(Input.GREATEST_SHARE)
            || ledger.has(Input.OPENING_STOCK)
            || (ledger.has(Input.DEMAND)
                && (ledger.has(Input.SITE_COST) || ledger.has(Input.MOST_OPEN)));
    boolean demand = ledger.has(Input.DEMAND);
    if (ledger.has(Input.BALANCE) || (supply && demand)) {
      return Optional.empty();
    }
    if (costs.isEmpty()) {
      return Optional.of(
          Message.of("find.noAmountsAtPositions", (supply ? Input.DEMAND : Input.SUPPLY).title()));
    }
    Field field = costs.get(0).field();
    Routes routes = requireNonNull(field.routes());
    if (!supply
        && !demand
        && ((costsArePicked && field.table().isMatrix())
            || isAssignment(group, field, fields, formulas.isMultiplied(field.column())))) {
      return Optional.empty();
    }
    if (isOneEach(group, field, ledger)) {
      return Optional.empty();
    }
    Message name = Doubts.name(field.column());
    if (!group.strays.isEmpty()) {
      return Optional.of(
          Message.of(
              "find.spreadAmounts",
              name,
              Doubts.name(group.strays.get(0).table().columns().get(0))));
    }
    if (!routes.from().keys().isEmpty()
        && routes.from().keys().equals(routes.to().keys())
        && field.table().isMatrix()) {
      return Optional.of(Message.of("find.samePlaces", name));
    }
    if (!supply
        && !demand
        && !costsArePicked
        && !field.caption().saysAny(Input.COST, Input.DISTANCE)
        && field.measure() != Measure.PRICE) {
      return Optional.of(Message.of("find.nothing", List.of(field.table().sheet())));
    }
    Input lacking = supply ? Input.DEMAND : Input.SUPPLY;
    List<Object> names =
        Message.some(
            (supply ? routes.to() : routes.from())
                .labels().stream().filter(label -> !label.isEmpty()).distinct().toList(),
            4);
    Message understood =
        supply || demand
            ? Message.of(
                "find.understood",
                name,
                Doubts.name(ledger.of(supply ? Input.SUPPLY : Input.DEMAND).get(0).column()),
                (supply ? Input.SUPPLY : Input.DEMAND).title())
            : Message.of("find.onlyCosts", name);
    return Optional.of(
        Message.sentences(
            List.of(
                understood,
                supply || demand
                    ? Message.of(
                        "find.lacks",
                        lacking.title(),
                        names.isEmpty() ? Message.of("find.otherSide") : names,
                        lacking.flag())
                    : Message.of("find.lacksBoth"))));
  }

  /** On a roster, a side that has nothing listed for it may count one for each name. */
  private static boolean isOneEach(TableGroup group, Field costs, Ledger ledger) {
    List<Binding> amounts =
        ledger.bindings.stream().filter(binding -> PlaceNumbers.isAmount(binding.input())).toList();
    return amounts.size() == 1
        && group.legs.size() == 1
        && group.strays.isEmpty()
        && isDeclaredAssignment(costs)
        && amounts.get(0).column().isWholeNumbers()
        && amounts.get(0).field().heading().units().listedGoods().isEmpty();
  }

  /** Only a table that stands alone, between two different sets of names, can be an assignment. */
  private static boolean isAssignment(
      TableGroup group, Field costs, List<Field> fields, boolean isMultiplied) {
    Routes routes = requireNonNull(costs.routes());
    boolean declared = isDeclaredAssignment(costs);
    boolean numbered = routes.from().keys().stream().allMatch(NumberText::isNumber);
    boolean alone =
        group.legs.size() == 1
            && group.strays.isEmpty()
            && (declared
                || fields.stream()
                    .noneMatch(
                        field ->
                            field.place() != null
                                && field.column().isNumeric()
                                && field.measure() == Measure.QUANTITY));
    if (!alone
        || (Joins.join(routes.from(), routes.to()) && (!numbered || isSymmetric(costs.column())))) {
      return false;
    }
    boolean square =
        costs.table().isMatrix()
            && routes.from().size() == routes.to().size()
            && routes.from().size() > 2;
    return declared
        || (square
            && routes.from().keys().isEmpty() == routes.to().keys().isEmpty()
            && (isMultiplied
                || group.companions.stream()
                    .allMatch(other -> other.table().sheet().equals(costs.table().sheet()))));
  }

  private static boolean isSymmetric(Column body) {
    int side = (int) Math.sqrt(body.size());
    return side * side == body.size()
        && IntStream.range(0, body.size())
            .allMatch(k -> body.value(k) == body.value(k % side * side + k / side));
  }
}
