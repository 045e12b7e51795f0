package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proposes the costs, the supply and the demand. */
final class CoreRoles {
  private final TableGroup group;
  private final List<Field> fields;
  private final FormulaEvidence formulas;
  private final Ledger ledger;
  private final Doubts doubts;
  private final Axes axes;

  CoreRoles(RoleContext context) {
    group = context.group();
    fields = context.fields();
    formulas = context.formulas();
    ledger = context.ledger();
    doubts = context.doubts();
    axes = context.axes();
  }

  void propose() {
    group.legs.forEach(this::proposeCosts);
    List<Field> open =
        fields.stream()
            .filter(field -> field.place() != null && ledger.isOpen(field.column()))
            .filter(this::couldBeAmounts)
            .toList();
    // Minus signs alone do not count against a caption: coordinates have them too.
    boolean captioned =
        open.stream()
            .anyMatch(
                field -> !isSigned(field) && field.caption().saysAny(Input.SUPPLY, Input.DEMAND));
    List<Field> signed =
        open.stream()
            .filter(field -> isSigned(field) && (!captioned || field.caption().isAboutNumbers()))
            .toList();
    if (!signed.isEmpty()
        && !ledger.has(Input.BALANCE)
        && !(isSettled(Input.SUPPLY) && isSettled(Input.DEMAND))
        && Stream.of(Input.SUPPLY, Input.DEMAND)
            .anyMatch(
                input ->
                    open.stream()
                        .noneMatch(field -> !isSigned(field) && field.caption().says(input)))) {
      choose(Input.BALANCE, signed, EnumSet.allOf(Side.class));
    }
    if (!ledger.has(Input.BALANCE)) {
      proposeAmounts(Input.DEMAND, Side.DESTINATION, open);
      proposeAmounts(Input.SUPPLY, Side.SOURCE, open);
    }
  }

  /** Returns the unit that the costs are for. */
  static Optional<Unit> goodsOf(Ledger ledger) {
    return Stream.of(Input.COST, Input.DISTANCE_RATE)
        .flatMap(input -> ledger.of(input).stream())
        .flatMap(binding -> binding.field().heading().units().perGoods().stream())
        .findFirst();
  }

  private void proposeCosts(Routes leg) {
    Predicate<Field> onLeg =
        field -> field.routes() != null && group.legOf(field.routes()).table() == leg.table();
    if (Stream.of(Input.COST, Input.DISTANCE)
        .flatMap(input -> ledger.of(input).stream())
        .anyMatch(binding -> onLeg.test(binding.field()) && !isFurther(binding))) {
      return;
    }
    List<Field> open =
        fields.stream()
            .filter(onLeg)
            .filter(field -> ledger.isOpen(field.column()) && couldBeCosts(field))
            // A few routes in a table of their own do not take the place of all the others.
            .filter(
                field ->
                    field.table() == leg.table()
                        || field.column().filled() * 2 > leg.main().filled())
            .toList();
    // A price for each truck comes on top of one for each unit.
    boolean byUnit =
        open.stream()
            .anyMatch(
                field ->
                    field.measure() == Measure.PRICE
                        && field.heading().units().perGoods().isPresent()
                        && !Trucks.isPriceOfOne(field));
    List<Field> priced =
        open.stream()
            .filter(
                field ->
                    field.measure() == Measure.PRICE && !(byUnit && Trucks.isPriceOfOne(field)))
            .toList();
    List<Field> distances =
        open.stream().filter(field -> field.measure() == Measure.DISTANCE).toList();
    boolean rated =
        ledger.has(Input.DISTANCE_RATE)
            || fields.stream()
                .anyMatch(
                    field ->
                        field.measure() == Measure.PRICE_BY_DISTANCE
                            && ledger.isOpen(field.column()));
    List<Field> workedOut =
        open.stream()
            .filter(
                field ->
                    field.measure() == null
                        && open.stream()
                            .anyMatch(
                                source -> formulas.feeds(source.column().range(), field.column())))
            .toList();
    if (priced.isEmpty() && workedOut.isEmpty() && rated && !distances.isEmpty()) {
      choose(Input.DISTANCE, distances, Set.of());
    } else if (!priced.isEmpty() || !workedOut.isEmpty()) {
      choose(Input.COST, Stream.concat(priced.stream(), workedOut.stream()).toList(), Set.of());
    } else {
      List<Field> unnamed =
          open.stream()
              .filter(field -> field.measure() == null && field.table() == leg.table())
              .toList();
      choose(
          Input.COST,
          !unnamed.isEmpty() ? unnamed : !distances.isEmpty() ? distances : open,
          Set.of());
    }
  }

  private boolean couldBeCosts(Field field) {
    Caption caption = field.caption();
    Column column = field.column();
    boolean part =
        caption.saysAny(
                Input.SURCHARGE,
                Cue.REVERSE,
                Input.REVERSE_COST,
                Input.SHORTAGE_PENALTY,
                Input.HANDLING_COST,
                Input.SOURCE_COST)
            && !caption.saysAny(Cue.NET, Cue.TOTAL)
            && !(field.table().isMatrix()
                && (caption.says(Input.COST)
                    || (field.heading().units().isMoney()
                        && fields.stream()
                            .noneMatch(other -> !other.equals(field) && other.routes() != null))))
            && fields.stream()
                .noneMatch(
                    source ->
                        source.measure() == Measure.PRICE
                            && formulas.feeds(source.column().range(), column));
    boolean timesAQuantity =
        fields.stream()
            .anyMatch(
                source ->
                    formulas.feeds(source.column().range(), column)
                        && (source.caption().says(Input.PLAN)
                            || source.column().filled() == 0
                            || (source.measure() == Measure.QUANTITY
                                && source.routes() != null
                                && source.heading().units().perGoods().isEmpty())));
    boolean measured =
        field.measure() == null
            || (field.measure() == Measure.QUANTITY
                && field.table().isMatrix()
                && caption.inputs().isEmpty())
            || EnumSet.of(Measure.PRICE, Measure.DISTANCE, Measure.DURATION, Measure.NUMBER)
                .contains(field.measure());
    return measured
        && !part
        && !timesAQuantity
        && column.filled() > 0
        && !field.heading().isIdentifier()
        && !field.heading().isOfSomethingElse()
        && !caption.saysAny(Cue.LUMP_SUM, Cue.COMPLICATION, Cue.PERIOD)
        && !formulas.readsAPlan(column)
        && !formulas.isPlan(requireNonNull(field.routes()), column, field.heading());
  }

  private boolean couldBeAmounts(Field field) {
    Caption caption = field.caption();
    Column column = field.column();
    Units units = field.heading().units();
    boolean inGoods =
        goodsOf(ledger).filter(units::mentions).isPresent() && !field.heading().isMoney();
    boolean captioned = caption.saysAny(Input.SUPPLY, Input.DEMAND, Input.BALANCE);
    boolean takenOff =
        caption.saysAny(Input.RESERVED, Input.DELIVERED)
            && !caption.says(Cue.NET)
            && !formulas.isNet(column)
            && (!captioned
                || fields.stream()
                    .anyMatch(
                        other ->
                            !other.equals(field)
                                && other.table() == field.table()
                                && other.measure() == Measure.QUANTITY));
    return (field.measure() == null || field.measure() == Measure.QUANTITY || inGoods)
        && (column.filled() > 0 || captioned)
        && !takenOff
        && !(units.perGoods().filter(unit -> unit.family() != Unit.Family.UNLISTED).isPresent()
            && units.listedGoods().isPresent()
            && !captioned)
        && !field.heading().isIdentifier()
        && !field.heading().isOfSomethingElse()
        && !caption.saysAny(
            Input.MINIMUM,
            Input.SUPPLY_MINIMUM,
            Input.DEMAND_MINIMUM,
            Cue.UNRELATED,
            Cue.COMPLICATION,
            Cue.PERIOD)
        && (captioned
            || !Joins.keysOf(field.table()).contains(column)
            || column.position() > requireNonNull(field.place()).position())
        && !formulas.isSum(column)
        && !(column.heading().isEmpty() && formulas.isSummedPlan(column))
        && !formulas.readsAPlan(column);
  }

  private static boolean isSigned(Field field) {
    Caption caption = field.caption();
    boolean bothSides = field.sides().size() > 1 || field.sides().contains(Side.HUB);
    boolean negative = field.column().values().anyMatch(value -> value < 0);
    return caption.says(Input.BALANCE)
        ? bothSides || negative
        : bothSides && negative && caption.says(Input.SUPPLY) == caption.says(Input.DEMAND);
  }

  /** Several lists may each hold some of a side's places. */
  private void proposeAmounts(Input input, Side side, List<Field> open) {
    Input opposite = input == Input.SUPPLY ? Input.DEMAND : Input.SUPPLY;
    Predicate<Field> own = field -> field.caption().says(input) && !field.caption().says(opposite);
    Predicate<Field> theirs =
        field -> field.caption().says(opposite) && !field.caption().says(input);
    List<Field> candidates =
        open.stream()
            .filter(
                field ->
                    field.sides().contains(side)
                        || (field.sides().contains(Side.HUB) && own.test(field)))
            .filter(field -> !theirs.test(field) || field.sides().equals(Set.of(side)))
            .filter(
                field ->
                    !group.legs.isEmpty()
                        || own.test(field)
                        || (input == Input.SUPPLY && field.caption().says(Input.CAPACITY)))
            .filter(
                field ->
                    ledger.isOpen(field.column())
                        || (field.sides().size() > 1
                            && ledger.of(opposite).stream()
                                .anyMatch(binding -> binding.field().equals(field))))
            .toList();
    if (candidates.isEmpty() && input == Input.SUPPLY) {
      candidates =
          open.stream()
              .filter(
                  field -> field.caption().says(Input.CAPACITY) && ledger.isOpen(field.column()))
              .toList();
    }
    while (true) {
      List<Field> rest =
          candidates.stream()
              .filter(
                  field ->
                      ledger.of(input).stream()
                          .filter(binding -> !isFurther(binding))
                          .noneMatch(binding -> sharePlaces(binding.field(), field)))
              .toList();
      if (rest.isEmpty()) {
        return;
      }
      Field first = rest.stream().filter(own).findFirst().orElse(rest.get(0));
      if (ledger.has(input)
          && !own.test(first)
          && (first.measure() == null || !first.sides().equals(Set.of(side)))) {
        return;
      }
      List<Field> rivals =
          rest.stream().filter(field -> field.equals(first) || sharePlaces(first, field)).toList();
      boolean onlyHubs = !first.sides().contains(side);
      choose(
          input,
          finest(input, rivals),
          own.test(first) || onlyHubs ? EnumSet.of(side, Side.HUB) : EnumSet.of(side));
      candidates = rest.stream().filter(field -> !rivals.contains(field)).toList();
    }
  }

  /** Beside amounts for each period or product, one for them all is a limit or a stock. */
  private List<Field> finest(Input input, List<Field> rivals) {
    List<Field> left = rivals;
    for (Axis axis : List.of(Axis.PERIOD, Axis.PRODUCT)) {
      List<Field> keyed =
          left.stream()
              .filter(
                  field ->
                      axes.isKeyed(field, axis)
                          && (field.measure() != null
                              || rivals.stream().noneMatch(other -> other.caption().says(input))))
              .toList();
      List<Field> varying =
          keyed.stream()
              .filter(
                  field ->
                      axes.varies(field, axis)
                          || field.caption().saysAny(Input.SUPPLY, Input.DEMAND))
              .toList();
      left = !varying.isEmpty() ? varying : !keyed.isEmpty() ? keyed : left;
    }
    return left;
  }

  private boolean isSettled(Input input) {
    return ledger.of(input).stream().anyMatch(binding -> !isFurther(binding));
  }

  private boolean isFurther(Binding binding) {
    return doubts
        .answers
        .to(doubts.answers.subjectOf(binding.column()))
        .filter(value -> value.startsWith(AnswerBook.ALSO))
        .isPresent();
  }

  private boolean sharePlaces(Field first, Field second) {
    Column one = requireNonNull(first.place());
    Column other = requireNonNull(second.place());
    return one == other
        || one.keys().isEmpty()
        || other.keys().isEmpty()
        || !Collections.disjoint(group.places.of(one), group.places.of(other));
  }

  private void choose(Input input, List<Field> candidates, Set<Side> sides) {
    if (candidates.isEmpty()) {
      return;
    }
    Rivals rivals =
        new Rivals(input, candidates, new Rivals.Clues(group, formulas, fields, goodsOf(ledger)));
    List<Field> left = new ArrayList<>(rivals.left());
    left.sort(Comparator.comparingDouble(field -> misfit(input, field)));
    Field chosen = left.get(0);
    if (input == Input.COST && (Modes.areNamedBy(left) || CarrierColumns.areNamedBy(left, group))) {
      left.forEach(field -> ledger.bind(input, field, sides, Binding.Evidence.CAPTION));
      return;
    }
    ledger.bind(input, chosen, sides, rivals.evidenceFor(chosen));
    if (left.size() > 1 || rivals.isDoubtful()) {
      List<Field> offered =
          left.size() > 1
              ? left
              : Stream.concat(left.stream(), candidates.stream()).distinct().toList();
      Doubts.Draft question =
          doubts.about(
              chosen.column(),
              Message.of(
                  "ask.which",
                  input.title(),
                  Message.either(
                      Message.some(
                          offered.stream().map(field -> Doubts.name(field.column())).toList(),
                          4))));
      offered.stream()
          .limit(8)
          .forEach(
              field ->
                  question.option(
                      doubts.answers.subjectOf(field.column()).answer(input.field()),
                      Doubts.nameWithValues(field.column())));
      if (input == Input.COST
          && left.size() > 1
          && !chosen.table().isMatrix()
          && left.get(1).table() == chosen.table()) {
        question.option(
            doubts.answers.subjectOf(left.get(1).column()).answer(AnswerBook.ALSO + input.field()),
            Message.of("option.eachAWay"));
      }
      question.ask(left.size() > 1 && misfit(input, left.get(1)) - misfit(input, chosen) < 1);
      left.forEach(field -> ledger.note(field.column(), Ledger.Use.ASKED));
    }
  }

  /**
   * Says how unlike the input a column's numbers are; 1 is a clear difference. Amounts are about as
   * large on both sides, and prices have more different values than days or limits have.
   */
  private double misfit(Input input, Field field) {
    Column column = field.column();
    if (field.measure() != null) {
      return 0;
    }
    if (input.per() == Input.Per.ROUTE) {
      return column.table().isMatrix()
          ? 0
          : (column.isWholeNumbers() ? 1 : 0) + (column.keys().size() * 3 <= column.size() ? 1 : 0);
    }
    double total = column.values().sum();
    return fields.stream()
        .filter(
            other ->
                other.place() != null
                    && Collections.disjoint(other.sides(), field.sides())
                    && couldBeAmounts(other))
        .filter(
            other ->
                input == Input.DEMAND
                    || !ledger.has(Input.DEMAND)
                    || ledger.has(other.column(), Ledger.Use.BOUND))
        .mapToDouble(other -> Math.abs(Math.log(Math.abs(total / other.column().values().sum()))))
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }
}
