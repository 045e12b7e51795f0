package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The weight or volume of a unit of each product, for prices and limits that go by it while the
 * amounts do not.
 */
final class ProductSizes {

  /**
   * A column of sizes.
   *
   * @param load null if it names no unit
   * @param isInverse whether it says how many units make one of the load: "Cases per pallet"
   */
  record Size(Field field, @Nullable Unit load, boolean isInverse) {}

  private static final Set<Input> LOADS =
      EnumSet.of(
          Input.CAPACITY,
          Input.MINIMUM,
          Input.THROUGHPUT,
          Input.OUTBOUND_CAPACITY,
          Input.STORAGE_LIMIT,
          Input.SITE_MINIMUM,
          Input.MINIMUM_IF_USED,
          Input.TRUCK_SIZE,
          Input.BREAK_QUANTITY);

  private final List<Size> sizes;
  private final Map<Binding, Size> used = new HashMap<>();
  private final Set<Input> inUnits = EnumSet.noneOf(Input.class);
  private @Nullable Size ofLoads;

  private ProductSizes(List<Size> sizes) {
    this.sizes = sizes;
  }

  /** Finds the sizes that some bound column goes by, and binds them. */
  static ProductSizes of(List<Field> fields, Ledger ledger, Axes axes, Doubts doubts) {
    Optional<Unit> counted =
        ledger.of(Input.DEMAND).stream()
            .flatMap(binding -> binding.field().heading().units().goods().stream())
            .findFirst();
    ProductSizes found =
        new ProductSizes(
            fields.stream()
                .filter(
                    field ->
                        field.isAboutAnAxis()
                            && axes.isKeyed(field, Axis.PRODUCT)
                            && field.column().isNumeric()
                            && !field.heading().isMoney())
                .filter(
                    field ->
                        ledger.isOpen(field.column())
                            ? Hint.SIZE.isIn(field) || field.heading().units().goods().isPresent()
                            : isTold(field, ledger))
                .flatMap(field -> sizeIn(field, counted, ledger).stream())
                .toList());
    found.match(ledger, axes, doubts);
    return found;
  }

  Optional<Size> sizeFor(Binding binding) {
    return Optional.ofNullable(used.get(binding));
  }

  /** Returns the sizes that make a load, if some limit goes by any. */
  Optional<Size> ofLoads() {
    return Optional.ofNullable(ofLoads);
  }

  /** Whether a limit is on the load. If not, it counts units while others go by size. */
  boolean countsAsLoad(Input input) {
    return ofLoads == null || !inUnits.contains(input);
  }

  private void match(Ledger ledger, Axes axes, Doubts doubts) {
    List<Binding> limits = new ArrayList<>();
    for (Binding binding : sizes.isEmpty() ? List.<Binding>of() : ledger.bindings) {
      Units units = binding.field().heading().units();
      boolean priced =
          binding.input().measure() == Measure.PRICE || binding.input() == Input.DISTANCE_RATE;
      boolean limit =
          (LOADS.contains(binding.input()) || binding.input() == Input.SUPPLY)
              && !axes.varies(binding.field(), Axis.PRODUCT);
      Optional<Unit> own = priced ? units.perGoods() : units.goods();
      if (priced || binding.input().measure() == Measure.QUANTITY) {
        sizes.stream()
            .filter(
                size ->
                    goesBy(size, own, units, priced)
                        || (limit
                            && size.load == null
                            && binding.input() != Input.SUPPLY
                            && Hint.SIZE.isIn(size.field)))
            .findFirst()
            .ifPresent(size -> used.put(binding, size));
      }
      if (limit) {
        limits.add(binding);
      }
    }
    ofLoads = limits.stream().map(used::get).filter(Objects::nonNull).findFirst().orElse(null);
    for (Binding limit : ofLoads == null ? List.<Binding>of() : limits) {
      Size own = used.get(limit);
      if (own == null && (limit.input() == Input.SUPPLY || limit.input().isRouteLimit())) {
        inUnits.add(limit.input());
      } else if (!Objects.equals(own, ofLoads)) {
        throw new Refusal(
            "fault.twoLoads",
            Doubts.name(limit.column()),
            Doubts.name(requireNonNull(ofLoads).field.column()));
      }
    }
    for (Size size : sizes.stream().filter(used::containsValue).toList()) {
      doubts.warnings.add(
          Message.of(
              "warning.sized",
              Doubts.name(size.field.column()),
              ledger.bindings.stream()
                  .filter(binding -> size.equals(used.get(binding)))
                  .map(binding -> Doubts.name(binding.column()))
                  .distinct()
                  .toList()));
      if (ledger.isOpen(size.field.column())) {
        ledger.bind(Input.SIZE, size.field, Binding.Evidence.UNIT);
        if (size.load == null) {
          doubts.confirmRole(size.field, Input.SIZE, List.of());
        }
      }
    }
    sizes.stream()
        .filter(
            size ->
                size.field.heading().units().listedGoods().isPresent()
                    && !size.field
                        .caption()
                        .saysAny(Input.SUPPLY, Input.DEMAND, Input.CAPACITY, Input.MINIMUM)
                    && (Hint.SIZE.isIn(size.field)
                        || size.field.heading().units().perGoods().isPresent()))
        .forEach(size -> ledger.note(size.field.column(), Ledger.Use.SHOWN));
  }

  private static boolean goesBy(Size size, Optional<Unit> own, Units units, boolean priced) {
    Unit load = size.load;
    return load != null
        && (own.filter(unit -> unit.isSameAs(load) || unit.convertsTo(load)).isPresent()
            || (!priced && units.listedGoods().isEmpty() && units.mentions(load)));
  }

  private static boolean isTold(Field field, Ledger ledger) {
    return ledger.of(Input.SIZE).stream().anyMatch(binding -> binding.field().equals(field));
  }

  /** The side of "kg per bag" that the amounts are not in is the load. */
  private static Optional<Size> sizeIn(Field field, Optional<Unit> counted, Ledger ledger) {
    Units units = field.heading().units();
    Predicate<Unit> isCounted =
        unit ->
            counted.filter(own -> own.isSameAs(unit) || own.convertsTo(unit)).isPresent()
                || ledger.of(Input.DEMAND).stream()
                    .anyMatch(binding -> binding.field().heading().units().mentions(unit));
    if (units.goods().filter(isCounted).isPresent()) {
      return units.perGoods().map(load -> new Size(field, load, true));
    }
    boolean ofOthers =
        counted.isPresent()
            && units
                .perGoods()
                .filter(
                    unit ->
                        unit.family() != Unit.Family.UNLISTED
                            && counted.get().family() != Unit.Family.UNLISTED
                            && !isCounted.test(unit))
                .isPresent();
    return ofOthers
        ? Optional.empty()
        : Optional.of(new Size(field, units.goods().orElse(null), false));
  }
}
