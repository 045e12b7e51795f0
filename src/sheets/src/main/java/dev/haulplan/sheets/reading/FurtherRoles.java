package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes the inputs that a problem can do without: limits, surcharges, dates and the like. */
final class FurtherRoles {
  /** "Maximum", "minimum" and "cost" name several inputs, which differ in measure and keys. */
  private static final Map<Input, List<Input>> WIDER =
      Map.of(
          Input.CAPACITY,
              List.of(
                  Input.THROUGHPUT,
                  Input.GREATEST_SHARE,
                  Input.LONGEST_WAIT,
                  Input.LONGEST_DISTANCE),
          Input.MINIMUM, List.of(Input.SUPPLY_MINIMUM, Input.DEMAND_MINIMUM, Input.LEAST_SHARE),
          Input.COST, List.of(Input.SOURCE_COST, Input.HANDLING_COST),
          Input.SURCHARGE, List.of(Input.SURCHARGE_SHARE));

  private static final int MOST_TIERS = 5;

  private final TableGroup group;
  private final List<Field> fields;
  private final FormulaEvidence formulas;
  private final Ledger ledger;
  private final Doubts doubts;
  private final Axes axes;

  FurtherRoles(RoleContext context) {
    group = context.group();
    fields = context.fields();
    formulas = context.formulas();
    ledger = context.ledger();
    doubts = context.doubts();
    axes = context.axes();
  }

  /** Returns the inputs that a column's caption and unit speak for, and that it could fill. */
  static List<Input> suggested(Field field) {
    Caption caption = field.caption();
    List<Input> named =
        caption.inputs().stream()
            .filter(input -> !Choices.CORE.contains(input) && fits(input, field))
            .toList();
    List<Input> wider =
        Stream.of(
                caption.inputs().stream()
                    .flatMap(input -> WIDER.getOrDefault(input, List.of()).stream()),
                Stream.of(Input.REVERSE_COST).filter(unused -> caption.says(Cue.REVERSE)),
                Stream.of(
                        Input.DISTANCE_RATE, Input.DISTANCE, Input.TRANSIT_TIME, Input.LONGEST_WAIT)
                    .filter(input -> input.measure() == field.measure()))
            .flatMap(inputs -> inputs)
            .filter(
                input ->
                    fits(input, field)
                        && (input.per() != Input.Per.NODE
                            || field.sides().equals(Set.of(Side.HUB))))
            .distinct()
            .toList();
    List<Input> all = named.isEmpty() || wider.contains(Input.LONGEST_DISTANCE) ? wider : named;
    if (all.size() > 1) {
      // "Min supply" is of the supply, and "current plan" is today's.
      List<Input> narrower =
          all.stream()
              .filter(
                  input ->
                      !(input == Input.PLAN || input == Input.DISTANCE)
                          && !(input.per() == Input.Per.SOURCE && caption.says(Input.DEMAND))
                          && !(input.per() == Input.Per.DESTINATION && caption.says(Input.SUPPLY)))
              .toList();
      return narrower.isEmpty() ? all : narrower;
    }
    return all;
  }

  /** Whether an input has the column's measure, and the keys that it is meant to have. */
  static boolean fits(Input input, Field field) {
    Measure measure = field.measure();
    boolean spreads =
        input == Input.SURCHARGE
            || input == Input.SURCHARGE_SHARE
            || input == Input.DISTANCE_RATE
            || input == Input.LONGEST_DISTANCE;
    boolean keyed =
        switch (input.per()) {
          case ROUTE ->
              field.routes() != null || spreads || (field.isFigure() && input.isRouteLimit());
          case SOURCE ->
              field.sides().contains(Side.SOURCE)
                  || ((field.isFigure() || field.isAboutAnAxis()) && input.isMoney())
                  || (field.sides().contains(Side.HUB) && input.isWorkedIn());
          case DESTINATION ->
              field.sides().contains(Side.DESTINATION)
                  || ((field.isFigure() || field.isAboutAnAxis())
                      && (input.isMoney() || input == Input.LONGEST_WAIT));
          case NODE, WHOLE, PRODUCT, BREAK, GROUP -> true;
        };
    return keyed
        && !input.isBeyondPlainFlow()
        && field.reaches(input)
        && (measure == null ? input.measure() != Measure.DATE : measure == input.measure());
  }

  void propose() {
    fields.forEach(this::proposeForHubs);
    Map<Field, Input> proposed = new LinkedHashMap<>();
    for (Field field : fields) {
      List<Input> inputs = ledger.isOpen(field.column()) ? suggested(field) : List.of();
      if (inputs.size() == 1
          && axes.columnsOf(field.column()).stream().anyMatch(column -> column.filled() > 0)
          && !field.heading().isIdentifier()
          && !field.heading().isOfSomethingElse()
          && !field.caption().saysAny(Cue.UNRELATED, Cue.COMPLICATION, Cue.LUMP_SUM, Cue.FORMER)
          && !formulas.isSum(field.column())
          && !formulas.readsAPlan(field.column())) {
        proposed.put(field, inputs.get(0));
      }
    }
    proposeValidity(proposed);
    proposed.forEach(
        (field, input) -> {
          if (isCalledFor(input, field, proposed.values()) && !hasRival(input, field)) {
            ledger.bind(
                input,
                field,
                input.per() == Input.Per.SOURCE || input.per() == Input.Per.DESTINATION
                    ? sidesFor(input)
                    : EnumSet.allOf(Side.class),
                field.caption().inputs().isEmpty()
                    ? Binding.Evidence.UNIT
                    : Binding.Evidence.CAPTION);
            if (isAssumed(input, field)) {
              doubts.confirmRole(
                  field,
                  input,
                  input == Input.MINIMUM
                      ? List.of(Input.MINIMUM_IF_USED)
                      : input == Input.SUPPLY_MINIMUM ? List.of(Input.SITE_MINIMUM) : List.of());
            }
          }
        });
  }

  /** One column may hold the supply, the demand, and something for the places between them. */
  private void proposeForHubs(Field field) {
    List<Binding> own =
        ledger.bindings.stream().filter(binding -> binding.field().equals(field)).toList();
    if (!field.sides().contains(Side.HUB)
        || own.isEmpty()
        || own.stream().anyMatch(binding -> binding.sides().contains(Side.HUB))) {
      return;
    }
    AnswerBook.Subject subject = doubts.answers.subjectOf(field.column()).about("other places");
    Optional<String> answer = doubts.answers.to(subject);
    List<Input> meanings = List.of(Input.THROUGHPUT, Input.SUPPLY);
    meanings.stream()
        .filter(input -> input.field().equals(answer.orElse(Input.THROUGHPUT.field())))
        .forEach(
            input ->
                ledger.bind(
                    input,
                    field,
                    EnumSet.of(Side.HUB),
                    answer.isPresent() ? Binding.Evidence.PLANNER : Binding.Evidence.CAPTION));
    if (answer.isEmpty() && !field.caption().saysAny(Input.CAPACITY, Input.THROUGHPUT)) {
      Doubts.Draft question =
          doubts.about(
              subject,
              field.column().range(),
              Message.of("ask.atHubs", Doubts.name(field.column())));
      meanings.forEach(
          input -> question.option(input.field(), Message.of("option.useAs", input.title())));
      question.orLeaveOut().confirm();
    }
  }

  private static Set<Side> sidesFor(Input input) {
    return EnumSet.of(input.per() == Input.Per.SOURCE ? Side.SOURCE : Side.DESTINATION, Side.HUB);
  }

  /** Two columns of dates beside the routes, the first never after the second, are their term. */
  private void proposeValidity(Map<Field, Input> proposed) {
    Map<DataTable, List<Field>> dated =
        fields.stream()
            .filter(
                field ->
                    field.routes() != null
                        && field.column().isDates()
                        && ledger.isOpen(field.column()))
            .collect(Collectors.groupingBy(Field::table, LinkedHashMap::new, Collectors.toList()));
    for (List<Field> pair : dated.values()) {
      if (pair.size() == 2
          && group.legs.contains(pair.get(0).routes())
          && proposed.get(pair.get(0)) != Input.VALID_TO
          && proposed.get(pair.get(1)) != Input.VALID_FROM) {
        proposed.put(pair.get(0), Input.VALID_FROM);
        proposed.put(pair.get(1), Input.VALID_TO);
      }
    }
  }

  /** Some inputs mean something only beside another, and some captions only in some places. */
  private boolean isCalledFor(Input input, Field field, Collection<Input> proposed) {
    Predicate<Input> present = other -> proposed.contains(other) || ledger.has(other);
    boolean byDistance =
        group.legs.isEmpty() || (ledger.has(Input.DISTANCE) && !ledger.has(Input.COST));
    Optional<Binding> adjusted =
        input.adjusts().flatMap(target -> ledger.of(target).stream().findFirst());
    if (input.isMoney()
        && input != Input.REVERSE_COST
        && ledger.of(Input.COST).stream().anyMatch(cost -> formulas.isOpaque(cost.column()))) {
      return false;
    }
    return switch (input) {
      case PLAN, BALANCE, ONWARD_COST, ONWARD_CAPACITY, DIRECT_COST -> false;
      case LATITUDE, LONGITUDE -> group.legs.isEmpty();
      case DISTANCE_RATE, DETOUR -> byDistance;
      case DISTANCE -> present.test(Input.LONGEST_DISTANCE);
      case LONGEST_DISTANCE -> byDistance || present.test(Input.DISTANCE);
      case TRANSIT_TIME -> present.test(Input.LONGEST_WAIT);
      case LONGEST_WAIT -> present.test(Input.TRANSIT_TIME);
      case PLAN_DAY -> present.test(Input.VALID_FROM) || present.test(Input.VALID_TO);
      case PRIORITY ->
          (field.column().isNumeric() || !Tiers.of(field.column()).isEmpty())
              && field.place() != null
              && !field.sides().contains(Side.SOURCE)
              && (field.place().isUnique() || field.column().dependsOn(field.place()));
      case CURRENT -> !field.heading().isMoney();
      case RESERVED, DELIVERED ->
          adjusted
              .filter(
                  amount ->
                      (amount.field().table() == field.table() || input == Input.RESERVED)
                          && !amount.field().caption().says(Cue.NET)
                          && Stream.of(Axis.values())
                              .allMatch(
                                  axis ->
                                      axes.isKeyed(field, axis)
                                          == axes.isKeyed(amount.field(), axis))
                          && !formulas.isWorkedOut(field.column())
                          && !(input == Input.RESERVED && field.caption().says(Input.PLAN))
                          && (input == Input.RESERVED
                              || field.column().values().sum() * 2
                                  < amount.column().values().sum()))
              .isPresent();
      case SURCHARGE, SURCHARGE_SHARE ->
          adjusted.filter(cost -> cost.field().caption().saysAny(Cue.NET, Cue.TOTAL)).isEmpty();
      default ->
          !field.isFigure() && !(input == Input.SOURCE_COST && field.caption().says(Input.SUPPLY));
    };
  }

  private static boolean countFromOne(Column column) {
    Map<String, BigDecimal> tiers = Tiers.of(column);
    return tiers.containsValue(BigDecimal.ONE)
        && column.values().allMatch(value -> value <= MOST_TIERS && value == Math.rint(value))
        && tiers.values().stream().allMatch(tier -> tier.intValue() <= MOST_TIERS);
  }

  private boolean hasRival(Input input, Field field) {
    Modes modes = new Modes(ledger.bindings, field.table());
    // A limit that several ways of shipping share is no limit of one lane.
    if (input.isRouteLimit() && modes.areSeveral() && modes.nameOf(field).isEmpty()) {
      return true;
    }
    return input.adjusts().isEmpty()
        && ledger.of(input).stream()
            .map(Binding::field)
            .filter(
                other ->
                    other.table() != field.table()
                        || modes.nameOf(other).equals(modes.nameOf(field)))
            .anyMatch(
                other ->
                    other.table() == field.table()
                        || ((field.routes() != null && other.routes() != null)
                            ? group.legOf(field.routes()).equals(group.legOf(other.routes()))
                            : field.place() == null
                                || other.place() == null
                                || Joins.join(field.place(), other.place())));
  }

  /** Whether the caption leaves room for another meaning that would change the plan. */
  private boolean isAssumed(Input input, Field field) {
    Caption caption = field.caption();
    return switch (input) {
      case SOURCE_COST ->
          !caption.says(input)
              || ledger.of(Input.SUPPLY).stream()
                  .anyMatch(supply -> supply.column().filled() > field.column().size());
      case HANDLING_COST -> !caption.says(input);
      case GREATEST_SHARE, LEAST_SHARE, DELIVERED -> true;
      case LONGEST_WAIT -> !caption.saysAny(Input.CAPACITY, input);
      // Tiers count from 1. Other numbers may be weights, of which the highest comes first.
      case PRIORITY ->
          caption.otherWords() > 0 || caption.says(Cue.SCORE) || !countFromOne(field.column());
      case SURCHARGE, SURCHARGE_SHARE ->
          field.routes() == null
              || (input == Input.SURCHARGE_SHARE
                  && !field.column().format().contains("%")
                  && field.column().values().allMatch(value -> value < 1))
              || (input == Input.SURCHARGE
                  && field.heading().units().perGoods().isEmpty()
                  && CoreRoles.goodsOf(ledger).isPresent());
      case MINIMUM, SUPPLY_MINIMUM, DEMAND_MINIMUM -> caption.otherWords() > 0;
      case CAPACITY, THROUGHPUT ->
          caption.otherWords() > 1
              && !Hint.TOGETHER.isIn(field)
              && field.heading().units().isEmpty();
      case VALID_FROM ->
          !caption.says(input)
              && fields.stream().noneMatch(other -> other.caption().says(Input.VALID_TO));
      default -> false;
    };
  }
}
