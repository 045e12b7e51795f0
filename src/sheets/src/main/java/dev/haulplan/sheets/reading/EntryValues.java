package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hands on the number of an entry for each product and period that it holds for, in the units of
 * the amounts.
 */
final class EntryValues {

  private final Slices slices;
  private final ProductSizes sizes;
  private final BoundCells cells;
  private final Map<ProductSizes.Size, List<Ratio>> bySize = new HashMap<>();

  EntryValues(Assembly.Plan plan, BoundCells cells) {
    this.slices = plan.slices();
    this.sizes = plan.sizes();
    this.cells = cells;
  }

  /**
   * A price for a weight becomes one for a unit of each product, and a product's weight its units.
   * A limit on them all stays a load.
   */
  void hand(
      Binding binding, Slice slice, BigDecimal value, BiConsumer<Slice, BigDecimal> receiver) {
    Optional<ProductSizes.Size> size = sizes.sizeFor(binding);
    boolean priced = binding.input().isMoney();
    if (size.isEmpty()
        || (!priced && slice.product() == Slice.ANY)
        || (!priced
            && !Axis.PRODUCT.isVariedBy(binding.input())
            && sizes.ofLoads().isPresent()
            && binding.field().routes() == null)) {
      receiver.accept(slice, value);
      return;
    }
    for (int product :
        slice.product() == Slice.ANY ? slices.all(Axis.PRODUCT) : List.of(slice.product())) {
      Ratio ratio = of(size.get()).get(product);
      receiver.accept(
          new Slice(product, slice.period()), (priced ? ratio : ratio.inverse()).applyTo(value));
    }
  }

  /** Returns the size of each product. */
  List<Ratio> of(ProductSizes.Size size) {
    return bySize.computeIfAbsent(
        size,
        unused -> {
          Binding binding = new Binding(Input.SIZE, size.field(), Set.of(), Binding.Evidence.UNIT);
          IntFunction<@Nullable Slice> sliceOf = slices.of(binding);
          Map<Integer, Ratio> found = new HashMap<>();
          for (int entry = 0; entry < binding.column().size(); entry++) {
            Slice slice = sliceOf.apply(entry);
            BigDecimal value =
                slice == null
                    ? null
                    : cells.read(binding, entry, cell -> Message.of("name.cells", cell));
            if (slice != null && value != null && value.signum() > 0) {
              found.put(
                  slice.product(), size.isInverse() ? Ratio.of(value).inverse() : Ratio.of(value));
            }
          }
          slices.all(Axis.PRODUCT).stream()
              .filter(product -> !found.containsKey(product))
              .forEach(
                  product ->
                      cells.faults.add(
                          Message.of(
                              "fault.noSize",
                              Doubts.name(binding.column()),
                              slices.products.get(product))));
          return slices.all(Axis.PRODUCT).stream()
              .map(product -> found.getOrDefault(product, Ratio.ONE))
              .toList();
        });
  }
}
