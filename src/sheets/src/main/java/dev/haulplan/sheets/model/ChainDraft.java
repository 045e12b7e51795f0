package dev.haulplan.sheets.model;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A supply chain whose numbers are coming in, from cells, a file or a scenario. It is the only way
 * to a {@link SupplyChain}: it checks what the numbers mean, and names every fault at once.
 *
 * <p>A number's index is that of its lane, row of supply, row of demand or place, as its {@link
 * Input#per()} says. Unless goods {@link #passThrough}, each place either sends or receives.
 */
public final class ChainDraft {
  /** Says where a number came from, in the input's own terms. It is asked only about given ones. */
  @FunctionalInterface
  public interface Addresses {
    Object of(Input input, int index);
  }

  private static final int MOST_DIGITS = 40;
  private static final int LARGEST_EXPONENT = 330;
  private static final BigDecimal NO_ROUTE = new BigDecimal("1e20");

  private final ChainParts parts;
  private final Faults faults;
  private final Addresses addresses;
  private final Map<Input, NumberColumn.Builder> edited = new EnumMap<>(Input.class);
  private final Map<Input, Map<Slice, NumberColumn.Builder>> editedSlices =
      new EnumMap<>(Input.class);
  private final BitSet unlimited = new BitSet();
  private DraftNames names;

  public ChainDraft(Settings settings, Faults faults, Addresses addresses) {
    this(new ChainParts(settings), faults, addresses);
  }

  ChainDraft(ChainParts parts, Faults faults, Addresses addresses) {
    this.parts = parts;
    this.faults = faults;
    this.addresses = addresses;
    names = new DraftNames(parts);
  }

  /** Whether a cost is there, and not so large as to mean that the route does not exist. */
  public static boolean isRoute(@Nullable BigDecimal cost) {
    return cost != null && cost.abs().compareTo(NO_ROUTE) < 0;
  }

  /** Adds a place, whatever its name. One that is empty or taken on its side gets another. */
  public int place(String name) {
    parts.labels.add(name);
    return parts.labels.size() - 1;
  }

  /** Returns the same index for the same name. */
  public int product(String name) {
    return parts.products.of(name);
  }

  public int period(String name) {
    return parts.periods.of(name);
  }

  /** Adds a row of supply. Its amount is 0 until it is set. */
  public int supply(int place) {
    return supply(place, AmountRows.NONE, AmountRows.NONE);
  }

  public int supply(int place, int product, int period) {
    return parts.supply.add(known(place), product, period);
  }

  public int demand(int place) {
    return demand(place, AmountRows.NONE, AmountRows.NONE);
  }

  public int demand(int place, int product, int period) {
    return parts.demand.add(known(place), product, period);
  }

  /** Joins the rows so far: lane {@code supplyRow * demandRows + demandRow}. */
  public void allLanes() {
    if (parts.lanes.count() > 0) {
      throw new IllegalStateException("The chain has lanes already. List all of them, or none.");
    }
    if (parts.supply.count() == 0 || parts.demand.count() == 0) {
      faults.refuseIfAny();
      throw new Refusal("fault.noSide");
    }
    parts.lanes = new AllLanes(parts.supply, parts.demand);
  }

  /** Lets lanes and rows be added to a table that has all lanes. Each lane keeps its index. */
  public void listLanes() {
    if (parts.lanes instanceof AllLanes all) {
      ListedLanes listed = new ListedLanes();
      for (int lane = 0; lane < all.count(); lane++) {
        listed.add(all.from(lane), all.to(lane), "");
      }
      parts.lanes = listed;
    }
  }

  /** Adds a lane between two places. It is closed until it has a cost or a reverse cost. */
  public int lane(int from, int to) {
    return lane(from, to, "");
  }

  /** An empty carrier is none. */
  public int lane(int from, int to, String carrier) {
    if (!(parts.lanes instanceof ListedLanes listed)) {
      throw new IllegalStateException("The chain has all lanes already. Set the cost of one.");
    }
    return listed.add(known(from), known(to), carrier);
  }

  /** Adds a step in a lane's rate, and returns its index. */
  public int priceBreak(int lane) {
    parts.breakLanes.add(Objects.checkIndex(lane, parts.lanes.count()));
    return parts.breakLanes.size() - 1;
  }

  /** Adds a group of shipments for limits or shares, and returns its index. */
  public int group(ShipmentGroup group) {
    parts.groups.add(group);
    return parts.groups.size() - 1;
  }

  /** Makes it {@link SupplyChain#isGeneral() general}, however little it has. */
  public void general() {
    parts.general = true;
  }

  /** Makes it a network, in which any place may pass goods on. */
  public void passThrough() {
    parts.passThrough = true;
  }

  /** Takes a number to the 15 digits that a cell has. */
  public void set(Input input, int index, double cellValue) {
    if (cellValue >= 0 || input.measure().mayBeNegative()) {
      column(input).set(index, cellValue);
      limitIfSupply(input, index);
    } else {
      set(input, index, NumberText.ofCell(cellValue));
    }
  }

  public void set(Input input, int index, BigDecimal number) {
    set(input, index, Slice.ALL, number);
  }

  /** Sets a number that holds for one product or period, and returns false if it is a fault. */
  public boolean set(Input input, int index, Slice slice, BigDecimal number) {
    if ((slice.product() != Slice.ANY && !input.variesByProduct())
        || (slice.period() != Slice.ANY && !input.variesByPeriod())) {
      throw new IllegalArgumentException(input + " has one number for all of " + slice);
    }
    BigDecimal value = number.signum() == 0 ? BigDecimal.ZERO : number.stripTrailingZeros();
    if (value.precision() > MOST_DIGITS
        || Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT) {
      fault(input, index, "fault.digits", MOST_DIGITS, LARGEST_EXPONENT);
    } else if (value.signum() < 0 && !input.measure().mayBeNegative()) {
      fault(input, index, "fault.negative", value);
    } else {
      column(input, slice).set(index, value);
      limitIfSupply(input, index);
      return true;
    }
    return false;
  }

  /** Lets a row supply whatever is demanded. */
  public void unlimited(int supplyRow) {
    unlimited.set(supplyRow);
  }

  /** Sets a supply or demand that is known to be more than can move, and so shows as no limit. */
  public void beyondReach(Input amount, int row, BigDecimal value) {
    set(amount, row, value);
    (amount == Input.SUPPLY ? parts.openSupply : parts.openDemand).set(row);
  }

  /** Sets the rules of both sides. */
  public void rules(Rule supplyRule, Rule demandRule) {
    parts.settings = new Settings(null, supplyRule, demandRule, null).over(parts.settings);
  }

  /** Takes away all numbers of an input. */
  public void clear(Input input) {
    parts.columns.remove(input);
    edited.remove(input);
    parts.slices.remove(input);
    editedSlices.remove(input);
  }

  /** Gives one place of a network a rule in place of that of its side. */
  public void rule(int place, Rule rule) {
    parts.ownRules.put(known(place), rule);
  }

  /** Sets what the planner's own objective adds whatever the plan. */
  public void constant(BigDecimal constant) {
    parts.constant = constant;
  }

  /** Returns where a number is and what it is for, such as "Data!B2 (Leeds to York)". */
  public Message placeOf(Input input, int index) {
    Object address = addresses.of(input, index);
    if (input.per() == Input.Per.ROUTE || input.per() == Input.Per.BREAK) {
      int lane = input.per() == Input.Per.ROUTE ? index : parts.breakLanes.get(index);
      return Message.of(
          "place.route", address, names.of(parts.lanes.from(lane)), names.of(parts.lanes.to(lane)));
    }
    Object subject =
        switch (input.per()) {
          case SOURCE -> names.of(parts.supply.place(index));
          case DESTINATION -> names.of(parts.demand.place(index));
          case NODE -> names.of(index);
          case PRODUCT -> parts.products.names().get(index);
          case GROUP ->
              Objects.requireNonNullElse(parts.groups.get(index).carrier(), input.title());
          default -> input.title();
        };
    return Message.of("place.named", address, subject);
  }

  /** Notes a fault. Its message takes the place of the number, and then the details. */
  public void fault(Input input, int index, String key, Object... details) {
    List<Object> arguments = new ArrayList<>(List.of(placeOf(input, index)));
    arguments.addAll(List.of(details));
    faults.add(new Message(key, arguments));
  }

  /**
   * Returns the chain, with its own warnings after these. The draft is then used up.
   *
   * @throws Refusal with every fault
   */
  public SupplyChain finish(List<Message> warnings, Look look, @Nullable Origin origin) {
    edited.forEach((input, column) -> parts.columns.put(input, column.build()));
    edited.clear();
    editedSlices.forEach(
        (input, own) ->
            own.forEach(
                (slice, column) ->
                    parts
                        .slices
                        .computeIfAbsent(input, unused -> new LinkedHashMap<>())
                        .put(slice, column.build())));
    editedSlices.clear();
    ChainCompletion completion = new ChainCompletion(parts);
    completion.settleKind();
    // Only now is the side of every place known.
    names = new DraftNames(parts);
    List<Message> all = new ArrayList<>(warnings);
    all.addAll(new ChainChecks(parts, this, addresses).run(unlimited));
    faults.refuseIfAny();
    if (parts.labels.isEmpty()) {
      throw new Refusal("fault.noNodes");
    }
    if (!parts.passThrough && (parts.supply.count() == 0 || parts.demand.count() == 0)) {
      throw new Refusal("fault.noSide");
    }
    completion.fillIn(unlimited);
    return new SupplyChain(parts, names.all(), all, look, origin);
  }

  private NumberColumn.Builder column(Input input, Slice slice) {
    return slice.equals(Slice.ALL)
        ? column(input)
        : editedSlices
            .computeIfAbsent(input, unused -> new LinkedHashMap<>())
            .computeIfAbsent(
                slice,
                unused ->
                    parts.slicesOf(input).getOrDefault(slice, NumberColumn.EMPTY).toBuilder());
  }

  private NumberColumn.Builder column(Input input) {
    NumberColumn.Builder column = edited.get(input);
    if (column == null) {
      column = parts.edit(input);
      edited.put(input, column);
    }
    return column;
  }

  /** A general chain keeps its unlimited rows when it is drafted again, until they get a number. */
  private void limitIfSupply(Input input, int row) {
    if (input == Input.SUPPLY) {
      parts.openSupply.clear(row);
    }
  }

  private int known(int place) {
    return Objects.checkIndex(place, parts.labels.size());
  }
}
