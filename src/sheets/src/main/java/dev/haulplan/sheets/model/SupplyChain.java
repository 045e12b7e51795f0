package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one model: places, the lanes between them, rows of supply and demand, and a column of numbers
 * for each input. A table of costs is its smallest case. It is valid, and never changes.
 *
 * <p>Balances have become supply and demand. Costs at the source have become part of the lanes'
 * costs, or of the handling costs where goods pass through.
 *
 * <p>A {@link Way} of a chain runs between its places, and its link is the lane. The methods that
 * take a place speak of its first row on each side, which is its only one in a plain flow.
 */
public final class SupplyChain {
  private static final BigDecimal LONGEST_TRANSIT = BigDecimal.valueOf(1_000_000_000);

  private final ChainParts parts;
  private final List<String> names;
  private final List<Message> warnings;
  private final Look look;
  private final @Nullable Origin origin;

  SupplyChain(
      ChainParts parts,
      List<String> names,
      List<Message> warnings,
      Look look,
      @Nullable Origin origin) {
    this.parts = parts;
    this.names = names;
    this.warnings = List.copyOf(warnings);
    this.look = look;
    this.origin = origin;
  }

  /** Returns the same problem, told about in another way. */
  public SupplyChain described(List<Message> warnings, Look look, @Nullable Origin origin) {
    return new SupplyChain(parts, names, warnings, look, origin);
  }

  public SupplyChain withWarnings(List<Message> others) {
    return described(others, look, origin);
  }

  /**
   * Starts a draft with all that this chain has, under the same indices. The places' own rules and
   * the marks of amounts without a limit suit only these numbers, and are left out.
   */
  public ChainDraft redraft(Faults faults, ChainDraft.Addresses addresses) {
    return new ChainDraft(new ChainParts(parts), faults, addresses);
  }

  public Settings settings() {
    return parts.settings;
  }

  public boolean isProfit() {
    return parts.settings.sense() == Sense.MAXIMIZE;
  }

  /** Returns what the planner's own objective adds whatever the plan. */
  public BigDecimal constant() {
    return parts.constant;
  }

  public List<Message> warnings() {
    return warnings;
  }

  public Look look() {
    return look;
  }

  /** Returns null where it did not come from cells. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** Whether a place may pass goods on. If not, each is a source or a destination. */
  public boolean passesThrough() {
    return parts.passThrough;
  }

  /** Whether a table cannot show it: goods pass through or are handled, or lanes are parallel. */
  public boolean isNetwork() {
    return parts.network;
  }

  /**
   * Whether it is more than one plain flow. Each product then balances at each place in each
   * period, a row of demand with a penalty or a priority may go short, and costs at the source stay
   * with their rows.
   */
  public boolean isGeneral() {
    return parts.general;
  }

  public int placeCount() {
    return names.size();
  }

  public String name(int place) {
    return names.get(place);
  }

  public List<String> products() {
    return parts.products.names();
  }

  public List<String> periods() {
    return parts.periods.names();
  }

  public AmountRows supply() {
    return parts.supply;
  }

  public AmountRows demand() {
    return parts.demand;
  }

  public Lanes lanes() {
    return parts.lanes;
  }

  /** Returns the lane of each price break. */
  public List<Integer> breakLanes() {
    return Collections.unmodifiableList(parts.breakLanes);
  }

  /** Returns the places that may be open or closed: those with a fixed cost, even one of 0. */
  public List<Integer> sites() {
    return column(Input.SITE_COST).indices().boxed().toList();
  }

  public List<ShipmentGroup> groups() {
    return Collections.unmodifiableList(parts.groups);
  }

  /** Returns the number that holds for a product and a period: their own, else that for all. */
  public @Nullable BigDecimal number(Input input, int index, Slice slice) {
    return parts.number(input, index, slice);
  }

  public BigDecimal numberOrZero(Input input, int index, Slice slice) {
    return Objects.requireNonNullElse(number(input, index, slice), BigDecimal.ZERO);
  }

  /** Returns a product and a period as a plan names them: {@link Slice#ANY} if there are none. */
  public Slice slice(int product, int period) {
    return new Slice(
        products().isEmpty() ? Slice.ANY : product, periods().isEmpty() ? Slice.ANY : period);
  }

  /** Returns the load that one unit of a product makes. */
  public BigDecimal size(int product) {
    return Objects.requireNonNullElse(column(Input.SIZE).get(product), BigDecimal.ONE);
  }

  /** Whether every quantity of a general chain is a whole number. */
  public boolean isWhole() {
    return column(Input.WHOLE).getOrZero(0).signum() > 0;
  }

  /** Whether a row's amount is made up, as it supplies whatever is needed. */
  public boolean isUnlimited(int supplyRow) {
    return parts.openSupply.get(supplyRow);
  }

  /** Returns how many periods a shipment is on the way. */
  public int transit(Way way) {
    return column(Input.TRANSIT).getOrZero(way.link()).min(LONGEST_TRANSIT).intValue();
  }

  /** Returns the columns of an input that are for one product or period. */
  public Map<Slice, NumberColumn> slices(Input input) {
    return Collections.unmodifiableMap(parts.slicesOf(input));
  }

  /** Returns those that have a number. */
  public Set<Input> inputs() {
    Set<Input> given = EnumSet.noneOf(Input.class);
    Arrays.stream(Input.values()).filter(parts::has).forEach(given::add);
    return given;
  }

  public Set<ChainFeature> features() {
    Set<ChainFeature> features = EnumSet.noneOf(ChainFeature.class);
    if (products().size() > 1) {
      features.add(ChainFeature.PRODUCTS);
    }
    if (periods().size() > 1) {
      features.add(ChainFeature.PERIODS);
    }
    if (features.isEmpty() && (supply().repeatsAPlace() || demand().repeatsAPlace())) {
      features.add(ChainFeature.REPEATED_AMOUNTS);
    }
    if (lanes().haveCarriers()) {
      features.add(ChainFeature.CARRIERS);
    }
    return features;
  }

  public NumberColumn column(Input input) {
    return parts.column(input);
  }

  /** Returns a place's number for an input of places, of supply or of demand. */
  public @Nullable BigDecimal at(Input input, int place) {
    AmountRows rows = input.per() == Input.Per.SOURCE ? supply() : demand();
    return column(input).get(input.per() == Input.Per.NODE ? place : rows.rowOf(place));
  }

  public BigDecimal atOrZero(Input input, int place) {
    return Objects.requireNonNullElse(at(input, place), BigDecimal.ZERO);
  }

  /** Returns a place's supply less its demand. A place that has both serves itself first. */
  public BigDecimal balance(int place) {
    return atOrZero(Input.SUPPLY, place).subtract(atOrZero(Input.DEMAND, place));
  }

  /** Whether a place's amount is a supply. A hub counts as a supply of 0. */
  public boolean produces(int place) {
    return isNetwork() ? balance(place).signum() >= 0 : supply().has(place);
  }

  /** Returns a place's supply or demand, which is 0 for a hub. */
  public BigDecimal amount(int place) {
    return balance(place).abs();
  }

  /** Whether a place's amount is made up, being more than it can move. */
  public boolean hasNoLimit(int place) {
    return (supply().has(place) && parts.openSupply.get(supply().rowOf(place)))
        || (demand().has(place) && parts.openDemand.get(demand().rowOf(place)));
  }

  /** Returns, by row of supply, the costs at the source that have become part of other costs. */
  public NumberColumn foldedSourceCosts() {
    return parts.foldedSourceCosts;
  }

  /** Returns the least that a place must move by lanes, if it may move less than its amount. */
  public BigDecimal minimum(int place) {
    boolean produces = produces(place);
    return atOrZero(produces ? Input.SUPPLY_MINIMUM : Input.DEMAND_MINIMUM, place)
        .subtract(atOrZero(produces ? Input.DEMAND : Input.SUPPLY, place))
        .max(BigDecimal.ZERO);
  }

  /** Returns the storage cost of a place that produces, and the penalty of one that consumes. */
  public BigDecimal gapCost(int place) {
    return atOrZero(produces(place) ? Input.STORAGE_COST : Input.SHORTAGE_PENALTY, place);
  }

  public @Nullable Rule ownRule(int place) {
    return parts.ownRules.get(place);
  }

  /** Returns the unit cost or profit, or null if the way is closed or has no lane. */
  public @Nullable BigDecimal cost(Way way) {
    BigDecimal cost = column(way.reversed() ? Input.REVERSE_COST : Input.COST).get(way.link());
    return ChainDraft.isRoute(cost) ? cost : null;
  }

  /** Whether a way has a cost, for any product or period. */
  public boolean isOpen(Way way) {
    return way.reversed() ? cost(way) != null : parts.isOpen(way.link());
  }

  /** Returns the unit cost or profit for one product and period. */
  public @Nullable BigDecimal cost(Way way, Slice slice) {
    BigDecimal cost = number(way.reversed() ? Input.REVERSE_COST : Input.COST, way.link(), slice);
    return ChainDraft.isRoute(cost) ? cost : null;
  }

  /** Returns the most that a lane may carry each way, or null for no limit. */
  public @Nullable BigDecimal capacity(Way way) {
    return column(Input.CAPACITY).get(way.link());
  }

  /** A lane's minimum is for its way forward. */
  public BigDecimal minimum(Way way) {
    return way.reversed() ? BigDecimal.ZERO : column(Input.MINIMUM).getOrZero(way.link());
  }

  public @Nullable String carrier(Way way) {
    return way.link() == Lanes.NONE ? null : lanes().carrier(way.link());
  }

  /** Returns the ways that have a cost, by lane and forwards first. */
  public Stream<Way> openWays() {
    return IntStream.range(0, 2 * lanes().count())
        .mapToObj(half -> lanes().way(half / 2, half % 2 == 1))
        .filter(way -> cost(way) != null);
  }

  /** Returns the way of a table between two places: an open lane, else a closed one, else none. */
  public Way wayBetween(int from, int to) {
    int lane =
        lanes()
            .between(from, to)
            .reduce((first, next) -> parts.isOpen(first) || !parts.isOpen(next) ? first : next)
            .orElse(Lanes.NONE);
    return new Way(from, to, lane, false);
  }

  /** Returns what to call a way. */
  public Message route(Way way) {
    Message ends = Message.of("route", name(way.from()), name(way.to()));
    String carrier = carrier(way);
    return carrier == null ? ends : Message.of("route.byCarrier", ends, carrier);
  }
}
