package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings every bound column to one unit of goods, money, time and distance. It never mixes two. */
final class Conversions {
  private static final Ratio PERCENT = Ratio.of(new BigDecimal("0.01"));

  private final Ledger ledger;
  private final Doubts doubts;
  private final Factors factors;
  private final List<Column> unitColumns;
  private final Map<Binding, List<IntFunction<Ratio>>> scales = new HashMap<>();

  private final ProductSizes sizes;
  private final Trucks trucks;

  Conversions(
      Ledger ledger,
      Doubts doubts,
      Factors factors,
      List<Column> unitColumns,
      ProductSizes sizes,
      Trucks trucks) {
    this.sizes = sizes;
    this.trucks = trucks;
    this.ledger = ledger;
    this.doubts = doubts;
    this.factors = factors;
    this.unitColumns = unitColumns;
  }

  /**
   * Whether a column says how many of one unit make another: "Cases per pallet", "Pallet weight
   * (kg)".
   */
  static boolean isFactor(Field field) {
    Units units = field.heading().units();
    boolean twoUnits =
        units.perGoods().isPresent()
            || (field.isFigure()
                && units.plain().stream().filter(Unit::countsGoods).distinct().count() == 2);
    return twoUnits
        && units.goods().isPresent()
        && !field.heading().isMoney()
        && field.column().isNumeric()
        && !field.caption().saysAny(Input.SUPPLY, Input.DEMAND);
  }

  /** Returns the factor for each entry of a column, or null if it counts as it stands. */
  @Nullable IntFunction<Ratio> scaleOf(Binding binding) {
    return scales.getOrDefault(binding, List.of()).stream()
        .reduce((first, second) -> entry -> first.apply(entry).times(second.apply(entry)))
        .orElse(null);
  }

  /** Shares are read as percentages whatever else holds. */
  void convertShares() {
    for (Binding binding : ledger.bindings) {
      Column column = binding.column();
      boolean share =
          binding.input().measure() == Measure.SHARE
              || (binding.input().per() == Input.Per.BREAK
                  && binding.field().measure() == Measure.SHARE);
      if (share
          && !column.format().contains("%")
          && ledger.stated(column).isEmpty()
          && (column.values().anyMatch(value -> value > 1)
              || (binding.input() == Input.LOSS && isInPercent(binding)))) {
        scale(binding, entry -> PERCENT);
      }
    }
  }

  /** Under "Loss (%)", 0.5 is half a percent, and 0.02 may be two. */
  private boolean isInPercent(Binding loss) {
    Column column = loss.column();
    AnswerBook.Subject subject = doubts.answers.subjectOf(column).about("scale");
    boolean likely = column.values().anyMatch(value -> value >= 0.25);
    if (!likely
        && loss.field().heading().units().isPercent()
        && doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(subject, column.range(), Message.of("ask.percent", Doubts.nameWithValues(column)))
          .option("share", Message.of("option.yes"))
          .option("percent", Message.of("option.inPercent"))
          .confirm();
    }
    return loss.field().heading().units().isPercent()
        && (likely || doubts.answers.says(subject, "percent"));
  }

  void convertUnits() {
    Optional<Unit> goods = goods();
    Optional<Unit> money =
        first(binding -> binding.input() == Input.COST, units -> units.plain(Unit.Family.MONEY))
            .or(
                () ->
                    first(
                        binding -> binding.input().isMoney(),
                        units -> units.plain(Unit.Family.MONEY)));

    Optional<Unit> time =
        first(
            binding -> binding.input() == Input.LONGEST_WAIT,
            units -> units.plain(Unit.Family.DURATION));
    for (Binding binding : ledger.bindings) {
      Optional<ProductSizes.Size> size = sizes.sizeFor(binding);
      Optional<Unit> unit =
          trucks.arePricedBy(binding)
              ? Optional.empty()
              : size.isPresent() ? size.map(ProductSizes.Size::load) : goods;
      switch (binding.input().measure()) {
        case QUANTITY, SIGNED_QUANTITY ->
            unit.ifPresent(
                base ->
                    convert(
                        binding,
                        binding.input() == Input.TRUCK_SIZE
                            ? Conversions::carried
                            : this::countedIn,
                        base,
                        false));
        case LUMP_SUM ->
            money.ifPresent(
                base -> convert(binding, own -> own.plain(Unit.Family.MONEY), base, false));
        case PRICE, PRICE_BY_DISTANCE -> {
          unit.ifPresent(base -> convert(binding, Conversions::pricedBy, base, true));
          money.ifPresent(
              base -> convert(binding, own -> own.plain(Unit.Family.MONEY), base, false));
          if (binding.input() == Input.COST
              && unit.filter(own -> own.family() == Unit.Family.VEHICLE).isPresent()) {
            confirmTrucks(binding);
          }
        }
        case DISTANCE ->
            distance()
                .ifPresent(
                    base -> convert(binding, own -> own.plain(Unit.Family.DISTANCE), base, false));
        case DURATION ->
            time.ifPresent(
                base -> convert(binding, own -> own.plain(Unit.Family.DURATION), base, false));
        default -> {}
      }
    }
  }

  /** Returns the unit of distance that the rate is for, else that of the limit. */
  Optional<Unit> distance() {
    return first(
            binding -> binding.input() == Input.DISTANCE_RATE,
            units -> units.per(Unit.Family.DISTANCE))
        .or(
            () ->
                first(
                    binding -> binding.input().measure() == Measure.DISTANCE,
                    units -> units.plain(Unit.Family.DISTANCE)));
  }

  /** Where the amounts are in several units and the costs name none, only the planner knows. */
  private Optional<Unit> unitOfBareCosts(Unit likeliest) {
    List<Unit> used =
        ledger.bindings.stream()
            .filter(
                binding ->
                    PlaceNumbers.isAmount(binding.input()) && sizes.sizeFor(binding).isEmpty())
            .flatMap(binding -> unitsByLabel(binding, this::countedIn).values().stream())
            .flatMap(units -> countedIn(units).stream())
            .filter(unit -> unit.family() != Unit.Family.UNLISTED)
            .distinct()
            .toList();
    if (used.size() < 2 || !ledger.has(Input.COST)) {
      return Optional.of(likeliest);
    }
    Column costs = ledger.of(Input.COST).get(0).column();
    AnswerBook.Subject subject = doubts.answers.subjectOf(costs).about("per");
    Optional<Unit> told =
        used.stream().filter(unit -> doubts.answers.says(subject, unit.name())).findFirst();
    if (told.isEmpty()) {
      Doubts.Draft question =
          doubts.about(subject, costs.range(), Message.of("ask.unitOfCosts", Doubts.name(costs)));
      Stream.concat(Stream.of(likeliest), used.stream())
          .filter(used::contains)
          .distinct()
          .forEach(unit -> question.option(unit.name(), Message.of("option.costsBy", unit)));
      question.confirm();
    }
    return told.or(() -> Optional.of(likeliest));
  }

  /** The plan is in the unit of the demand, unless the prices would then have endless decimals. */
  private Optional<Unit> goods() {
    Optional<Unit> priced =
        first(
            binding ->
                (binding.input() == Input.COST || binding.input() == Input.DISTANCE_RATE)
                    && !trucks.arePricedBy(binding)
                    && sizes.sizeFor(binding).isEmpty(),
            Conversions::pricedBy);
    Optional<Unit> counted =
        first(binding -> binding.input() == Input.DEMAND, this::countedIn)
            .or(
                () ->
                    first(
                        binding ->
                            binding.input().measure() == Measure.QUANTITY
                                && binding.input().per() != Input.Per.ROUTE
                                && sizes.sizeFor(binding).isEmpty(),
                        this::countedIn));
    if (priced.isEmpty() || counted.isEmpty()) {
      return priced.or(() -> counted.flatMap(this::unitOfBareCosts));
    }
    boolean demandMentionsIt =
        ledger.of(Input.DEMAND).stream()
            .anyMatch(
                binding ->
                    binding.field().heading().units().mentions(priced.get())
                        && binding.field().heading().units().listedGoods().isEmpty());
    DataTable costs = ledger.main().table();
    boolean exact =
        priced.get().family() == Unit.Family.VEHICLE
            || factors
                .between(counted.get(), priced.get(), costs)
                .filter(ratio -> ratio.apply(0).isShort())
                .isPresent();
    return exact && !demandMentionsIt ? counted : priced;
  }

  private static Optional<Unit> carried(Units units) {
    return units.listedGoods().filter(unit -> unit.family() != Unit.Family.VEHICLE);
  }

  private Optional<Unit> countedIn(Units units) {
    return units.goods().or(() -> factors.unitAmong(units));
  }

  /** A price that names a unit at all, as "Pallet rate" does, is for that unit. */
  private static Optional<Unit> pricedBy(Units units) {
    return units.perGoods().or(units::listedGoods);
  }

  private Optional<Unit> first(Predicate<Binding> which, Function<Units, Optional<Unit>> unit) {
    return ledger.bindings.stream()
        .filter(which)
        .flatMap(
            binding ->
                unitsByLabel(binding, unit).values().stream()
                    .flatMap(units -> unit.apply(units).stream()))
        .findFirst();
  }

  private Optional<Column> unitColumnOf(Binding binding, Function<Units, Optional<Unit>> unit) {
    boolean priced = binding.input().isMoney();
    return unit.apply(binding.field().heading().units()).isPresent()
        ? Optional.empty()
        : unitColumns.stream()
            .filter(column -> column.table() == binding.field().table())
            .filter(column -> priced || binding.field().routes() == null)
            .filter(
                column ->
                    column.labels().stream()
                        .limit(20)
                        .anyMatch(label -> unit.apply(unitsOf(label, priced)).isPresent()))
            .min(
                Comparator.comparingInt(
                    column -> Math.abs(2 * (column.position() - binding.column().position()) - 1)));
  }

  /** Returns the units that a column's rows are in, by the label that says so, or "" for all. */
  private Map<String, Units> unitsByLabel(Binding binding, Function<Units, Optional<Unit>> unit) {
    Map<String, Units> units = new LinkedHashMap<>();
    unitColumnOf(binding, unit)
        .ifPresentOrElse(
            column ->
                column
                    .labels()
                    .forEach(
                        label ->
                            units.computeIfAbsent(
                                label, unused -> unitsOf(label, binding.input().isMoney()))),
            () -> units.put("", binding.field().heading().units()));
    return units;
  }

  /** Beside a price, a bare "kg" means for each kg. */
  private static Units unitsOf(String label, boolean priced) {
    Units units = Units.of("(" + label + ")");
    if (label.matches("[A-Z]{3}") && !units.isMoney() && units.listedGoods().isEmpty() && priced) {
      return new Units(
          List.of(new Unit(label, Unit.Family.MONEY, BigDecimal.ZERO)),
          List.of(),
          BigDecimal.ONE,
          false,
          List.of());
    }
    return priced && units.perGoods().isEmpty() && !units.isMoney()
        ? Units.of("per " + label)
        : units;
  }

  private void convert(
      Binding binding, Function<Units, Optional<Unit>> unit, Unit base, boolean isPer) {
    Map<String, IntFunction<Ratio>> byLabel = new HashMap<>();
    unitsByLabel(binding, unit)
        .forEach(
            (label, units) -> {
              Optional<Unit> own = unit.apply(units);
              boolean named =
                  !isPer
                      && base.countsGoods()
                      && units.mentions(base)
                      && units.listedGoods().isEmpty();
              if (own.isEmpty()
                  || named
                  || (own.get().isSameAs(base)
                      && (!isPer || units.perCount().compareTo(BigDecimal.ONE) == 0))) {
                return;
              }
              factor(binding, own.get(), base)
                  .ifPresent(
                      ratio -> {
                        IntFunction<Ratio> scale =
                            isPer
                                ? entry ->
                                    ratio.apply(entry).times(Ratio.of(units.perCount())).inverse()
                                : ratio;
                        byLabel.put(label, scale);
                        Ratio shown = ratio.apply(0);
                        boolean turned = shown.over().compareTo(shown.under()) < 0;
                        if (!shown.isOne()) {
                          doubts.warnings.add(
                              Message.of(
                                  "warning.converted",
                                  Doubts.name(binding.column()),
                                  (turned ? base : own.get()).singular(),
                                  (turned ? shown.inverse() : shown).applyTo(BigDecimal.ONE),
                                  turned ? own.get() : base,
                                  base));
                        }
                      });
            });
    if (!byLabel.isEmpty()) {
      Optional<Column> labels = unitColumnOf(binding, unit);
      scale(
          binding,
          entry ->
              byLabel
                  .getOrDefault(
                      labels.map(column -> column.labels().get(entry)).orElse(""),
                      unused -> Ratio.ONE)
                  .apply(entry));
    }
  }

  /** Asks for a factor that the workbook lacks. A word that no list knows may be no unit at all. */
  private Optional<IntFunction<Ratio>> factor(Binding binding, Unit own, Unit base) {
    Column column = binding.column();
    boolean ownIsLarger =
        own.family() == Unit.Family.VEHICLE
            || (base.family() != Unit.Family.VEHICLE
                && (own.family() == Unit.Family.MONEY
                    || own.name().equals("pallets")
                    || (binding.input().isMoney() && !base.name().equals("pallets"))));
    Unit large = ownIsLarger ? own : base;
    Unit small = ownIsLarger ? base : own;
    String home = ledger.main().table().sheet();
    AnswerBook.Subject subject = new AnswerBook.Subject(home, small + " per " + large);
    doubts
        .answers
        .to(subject)
        .ifPresent(text -> factors.add(large, small, text, () -> figure(text, subject)));
    Optional<IntFunction<Ratio>> ratio = factors.between(own, base, column.table());
    if (ratio.isEmpty()) {
      boolean listed =
          own.family() != Unit.Family.UNLISTED && base.family() != Unit.Family.UNLISTED;
      Doubts.Draft question =
          doubts.about(
              subject,
              column.range(),
              Message.of("ask.factor", Doubts.name(column), own, base, small, large.singular()));
      factors.offer(question, large, small);
      question.orTyped().ask(listed);
    }
    return ratio;
  }

  /** A price for a truck beside amounts without a unit is right only if they count trucks. */
  private void confirmTrucks(Binding costs) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(costs.column()).about("part loads");
    if (ledger.of(Input.DEMAND).stream()
            .allMatch(binding -> binding.field().heading().units().goods().isEmpty())
        && ledger.has(Input.DEMAND)
        && doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              costs.column().range(),
              Message.of("ask.amountsInTrucks", Doubts.name(costs.column())))
          .option("share", Message.of("option.yes"))
          .confirm();
    }
  }

  static BigDecimal figure(String text, AnswerBook.Subject subject) {
    return NumberText.read(text.replace(',', '.'), NumberText.Mark.POINT)
        .filter(
            value -> value.signum() > 0 && value.precision() < 30 && Math.abs(value.scale()) < 30)
        .orElseThrow(() -> new Refusal("answer.notAFigure", Text.excerpt(text), subject.name()));
  }

  void scale(Binding binding, IntFunction<Ratio> ratio) {
    scales.computeIfAbsent(binding, unused -> new ArrayList<>()).add(ratio);
  }
}
