package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.tables.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the products and periods of a problem, and tells which of them each entry of a column is
 * for.
 */
final class Slices {

  private static final int UNKNOWN = -2;

  final List<String> products = new ArrayList<>();
  final List<String> periods = new ArrayList<>();
  final Calendar calendar;

  private final Axes axes;
  private final Set<List<Object>> disregarded = new HashSet<>();
  private final Map<String, Integer> productIndex = new HashMap<>();
  private final Map<String, Integer> periodIndex = new HashMap<>();
  private final Map<String, String> synonyms = new HashMap<>();

  /** The products are those that are wanted or held, and the periods those that have an amount. */
  Slices(Axes axes, List<Binding> bindings, RowFilter filter) {
    this.axes = axes;
    axes.lists().forEach(this::learnSynonyms);
    boolean idleSupplyCounts =
        bindings.stream()
            .anyMatch(
                binding ->
                    binding.input() == Input.STORAGE_COST
                        || binding.input() == Input.SUPPLY_MINIMUM);
    Map<String, String> headings = new LinkedHashMap<>();
    for (Input input : List.of(Input.DEMAND, Input.BALANCE, Input.OPENING_STOCK, Input.SUPPLY)) {
      for (Binding binding : bindings.stream().filter(one -> one.input() == input).toList()) {
        for (String label :
            input != Input.SUPPLY || idleSupplyCounts || products.isEmpty()
                ? labelsIn(binding, Axis.PRODUCT, filter)
                : List.<String>of()) {
          if (productIndex.putIfAbsent(productKey(label), products.size()) == null) {
            products.add(label);
          }
        }
        axes.labels(binding.column(), Axis.PERIOD)
            .filter(labels -> !isLoose(labels))
            .ifPresent(
                labels ->
                    labelsIn(binding, Axis.PERIOD, filter)
                        .forEach(label -> headings.putIfAbsent(label, labels.heading())));
      }
    }
    calendar = new Calendar(headings);
    for (String label : calendar.sorted(headings.keySet())) {
      String heading = requireNonNull(headings.get(label));
      periodIndex.put(calendar.keyOf(label, heading), periods.size());
      periods.add(label.matches("\\d{1,3}") && !heading.isEmpty() ? heading + " " + label : label);
    }
  }

  /** Whether the entries of a column are for some of the plan's products, or periods. */
  boolean isKeyed(Column column, Axis axis) {
    return has(axis) && axes.isKeyed(column, axis);
  }

  /** Returns the columns that name the products and periods of a column's entries. */
  List<Column> keysOf(Column column) {
    return axes.keysOf(column);
  }

  boolean has(Axis axis) {
    return !(axis == Axis.PRODUCT ? products : periods).isEmpty();
  }

  /**
   * Returns the index of each product or period, or {@link Slice#ANY} alone where there are none.
   */
  List<Integer> all(Axis axis) {
    return has(axis)
        ? IntStream.range(0, (axis == Axis.PRODUCT ? products : periods).size()).boxed().toList()
        : List.of(Slice.ANY);
  }

  /** Gives null for an entry whose product or period is none of the plan's. */
  IntFunction<@Nullable Slice> of(Binding binding) {
    IntUnaryOperator product = indices(binding, Axis.PRODUCT);
    IntUnaryOperator period = indices(binding, Axis.PERIOD);
    return products.isEmpty() && periods.isEmpty()
        ? entry -> Slice.ALL
        : entry -> {
          Slice slice = new Slice(product.applyAsInt(entry), period.applyAsInt(entry));
          return slice.product() == UNKNOWN || slice.period() == UNKNOWN ? null : slice;
        };
  }

  /** Leaves out the axes along which an input has only one number. */
  static Slice narrowed(Slice slice, Input input) {
    return slice.equals(Slice.ALL)
        ? slice
        : new Slice(
            Axis.PRODUCT.isVariedBy(input) ? slice.product() : Slice.ANY,
            Axis.PERIOD.isVariedBy(input) ? slice.period() : Slice.ANY);
  }

  /** Returns the different labels of the entries that count. */
  List<String> labelsIn(Binding binding, Axis axis, RowFilter filter) {
    Column column = binding.column();
    return axes.labels(column, axis)
        .map(
            labels ->
                IntStream.range(0, column.size())
                    .filter(filter.keeps(column))
                    .mapToObj(labels.at())
                    .distinct()
                    .filter(label -> !standsForAll(label))
                    .toList())
        .orElse(List.of());
  }

  /** Whether some labels are days that fall into the periods, as the due dates of orders do. */
  boolean isLoose(Axes.Labels labels) {
    Column column = labels.column();
    return column != null
        && column.isDates()
        && axes.along(Axis.PERIOD)
            .map(AxisFinder.Found::witness)
            .filter(
                grid -> !column.equals(grid.column()) && !grid.keys().containsAll(column.keys()))
            .isPresent()
        && !column.table().view().transposed()
        && !Caption.of(column.heading()).says(Cue.PERIOD);
  }

  /** Lets a column's numbers hold for all products or periods, whichever its rows name. */
  void disregard(Column column, Axis axis) {
    disregarded.add(List.of(column, axis));
  }

  int productOf(String label) {
    return productIndex.getOrDefault(productKey(label), UNKNOWN);
  }

  private IntUnaryOperator indices(Binding binding, Axis axis) {
    Optional<Axes.Labels> labels =
        has(axis) && !disregarded.contains(List.of(binding.column(), axis))
            ? axes.labels(binding.column(), axis)
            : Optional.empty();
    if (labels.isEmpty()) {
      return entry -> Slice.ANY;
    }
    Map<String, Integer> seen = new HashMap<>();
    return entry ->
        seen.computeIfAbsent(
            labels.get().at().apply(entry),
            label ->
                standsForAll(label)
                    ? Slice.ANY
                    : axis == Axis.PRODUCT
                        ? productOf(label)
                        : periodIndex.getOrDefault(
                            calendar
                                .keyAround(label)
                                .orElseGet(() -> calendar.keyOf(label, labels.get().heading())),
                            UNKNOWN));
  }

  private static boolean standsForAll(String label) {
    return label.isEmpty() || label.equals("*") || Caption.of(label).says(Cue.EVERYWHERE);
  }

  private String productKey(String label) {
    return synonyms.getOrDefault(Column.keyOf(label), Column.keyOf(label));
  }

  /** A list of products may give each a code and a name. */
  private void learnSynonyms(Column names) {
    names.table().columns().stream()
        .filter(other -> other != names && other.isWords() && other.isUnique())
        .forEach(
            other ->
                IntStream.range(0, names.size())
                    .forEach(
                        k ->
                            synonyms.putIfAbsent(
                                Column.keyOf(other.labels().get(k)),
                                Column.keyOf(names.labels().get(k)))));
  }
}
