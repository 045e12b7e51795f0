package dev.haulplan.sheets.model;

import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a draft collects and a chain holds. Only the draft and its helpers change it. */
final class ChainParts {

  final List<String> labels;
  final NameIndex products;
  final NameIndex periods;
  final AmountRows supply;
  final AmountRows demand;
  final Map<Input, NumberColumn> columns = new EnumMap<>(Input.class);

  /**
   * The numbers that hold for one product or period only, in place of those in {@link #columns}.
   */
  final Map<Input, Map<Slice, NumberColumn>> slices = new EnumMap<>(Input.class);

  final List<Integer> breakLanes = new ArrayList<>();
  final List<ShipmentGroup> groups = new ArrayList<>();
  final Map<Integer, Rule> ownRules = new HashMap<>();

  /** The rows whose amount is made up, being more than they can move. */
  final BitSet openSupply = new BitSet();

  final BitSet openDemand = new BitSet();

  Settings settings;
  Lanes lanes = new ListedLanes();
  boolean passThrough;
  boolean network;
  boolean general;
  BigDecimal constant = BigDecimal.ZERO;
  NumberColumn foldedSourceCosts = NumberColumn.EMPTY;

  ChainParts(Settings settings) {
    this.settings = settings;
    labels = new ArrayList<>();
    products = new NameIndex();
    periods = new NameIndex();
    supply = new AmountRows();
    demand = new AmountRows();
  }

  /**
   * Shares the columns, which never change. Leaves out the places' own rules, and the open amounts
   * unless the chain is general, where they do not depend on the other numbers.
   */
  ChainParts(ChainParts base) {
    settings = base.settings;
    labels = new ArrayList<>(base.labels);
    products = base.products.copy();
    periods = base.periods.copy();
    supply = base.supply.copy();
    demand = base.demand.copy();
    columns.putAll(base.columns);
    base.slices.forEach((input, own) -> slices.put(input, new LinkedHashMap<>(own)));
    breakLanes.addAll(base.breakLanes);
    groups.addAll(base.groups);
    general = base.general;
    if (general) {
      openSupply.or(base.openSupply);
    }
    lanes = base.lanes instanceof ListedLanes listed ? listed.copy() : base.lanes;
    passThrough = base.passThrough;
    network = base.network;
    constant = base.constant;
    foldedSourceCosts = base.foldedSourceCosts;
  }

  NumberColumn column(Input input) {
    return columns.getOrDefault(input, NumberColumn.EMPTY);
  }

  /** Starts from the numbers that an input has so far. */
  NumberColumn.Builder edit(Input input) {
    if (columns.containsKey(input)) {
      return column(input).toBuilder();
    }
    return input.per() == Input.Per.ROUTE && lanes instanceof AllLanes all
        ? all.newColumn()
        : NumberColumn.growing();
  }

  Map<Slice, NumberColumn> slicesOf(Input input) {
    return slices.getOrDefault(input, Map.of());
  }

  /** Returns an input's column for all products and periods, and then those for some. */
  Stream<NumberColumn> columnsOf(Input input) {
    return Stream.concat(Stream.of(column(input)), slicesOf(input).values().stream());
  }

  @Nullable BigDecimal number(Input input, int index, Slice slice) {
    Map<Slice, NumberColumn> own = slicesOf(input);
    if (!own.isEmpty()) {
      for (Slice wider : slice.andWider()) {
        BigDecimal value = own.getOrDefault(wider, NumberColumn.EMPTY).get(index);
        if (value != null) {
          return value;
        }
      }
    }
    return column(input).get(index);
  }

  boolean has(Input input) {
    return !column(input).isEmpty() || !slicesOf(input).isEmpty();
  }

  boolean isOpen(int lane) {
    return ChainDraft.isRoute(column(Input.COST).get(lane))
        || (general
            && slicesOf(Input.COST).values().stream()
                .anyMatch(costs -> ChainDraft.isRoute(costs.get(lane))));
  }
}
