package dev.haulplan.sheets.model;

import static dev.haulplan.sheets.model.Input.Per.DESTINATION;
import static dev.haulplan.sheets.model.Input.Per.NODE;
import static dev.haulplan.sheets.model.Input.Per.ROUTE;
import static dev.haulplan.sheets.model.Input.Per.SOURCE;
import static dev.haulplan.sheets.model.Measure.PRICE;
import static dev.haulplan.sheets.model.Measure.QUANTITY;
import static dev.haulplan.sheets.model.Measure.SIGNED_QUANTITY;

import dev.haulplan.sheets.words.Message;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of inputs. An entry's flag, stored name, JSON field, control in each host and row
 * in the manual all follow from it, and its words are {@code input.<field>} and {@code
 * input.<field>.help}.
 */
public enum Input {
  COST(ROUTE, PRICE),
  SUPPLY(SOURCE, QUANTITY),
  DEMAND(DESTINATION, QUANTITY),
  CAPACITY(ROUTE, QUANTITY),
  MINIMUM(ROUTE, QUANTITY),
  SUPPLY_MINIMUM(SOURCE, QUANTITY),
  DEMAND_MINIMUM(DESTINATION, QUANTITY),
  SHORTAGE_PENALTY(DESTINATION, PRICE),
  PRIORITY(DESTINATION, Measure.NUMBER),
  STORAGE_COST(SOURCE, PRICE),
  SOURCE_COST(SOURCE, PRICE),
  BALANCE(NODE, SIGNED_QUANTITY),
  THROUGHPUT(NODE, QUANTITY),
  HANDLING_COST(NODE, PRICE),
  REVERSE_COST(ROUTE, PRICE),
  ONWARD_COST(ROUTE, PRICE),
  ONWARD_CAPACITY(ROUTE, QUANTITY),
  DIRECT_COST(ROUTE, PRICE),

  // These take a chain beyond one plain flow.
  SIZE(Per.PRODUCT, Measure.NUMBER),
  OPENING_STOCK(NODE, QUANTITY),
  HOLDING_COST(NODE, PRICE),
  STORAGE_LIMIT(NODE, QUANTITY),
  OUTBOUND_CAPACITY(NODE, QUANTITY),
  OUTBOUND_COST(NODE, PRICE),
  SITE_COST(NODE, Measure.LUMP_SUM),
  SITE_MINIMUM(NODE, QUANTITY),
  MUST_OPEN(NODE, Measure.SWITCH),
  MOST_OPEN(Per.WHOLE, Measure.NUMBER),
  LEAST_OPEN(Per.WHOLE, Measure.NUMBER),
  MOST_SOURCES(NODE, Measure.NUMBER),
  FIXED_COST(ROUTE, Measure.LUMP_SUM),
  MINIMUM_IF_USED(ROUTE, QUANTITY),
  MINIMUM_CHARGE(ROUTE, Measure.LUMP_SUM),
  TRUCK_SIZE(ROUTE, QUANTITY),
  TRUCK_COST(ROUTE, Measure.LUMP_SUM),
  TRANSIT(ROUTE, Measure.NUMBER),
  LOSS(ROUTE, Measure.SHARE),
  BREAK_QUANTITY(Per.BREAK, QUANTITY),
  ALL_UNITS_COST(Per.BREAK, PRICE),
  INCREMENTAL_COST(Per.BREAK, PRICE),
  GROUP_MINIMUM(Per.GROUP, QUANTITY),
  GROUP_CAPACITY(Per.GROUP, QUANTITY),
  CARRIER_LEAST_SHARE(Per.GROUP, Measure.SHARE),
  CARRIER_GREATEST_SHARE(Per.GROUP, Measure.SHARE),
  WHOLE(Per.WHOLE, Measure.SWITCH),

  CURRENT(ROUTE, QUANTITY),
  PLAN(ROUTE, QUANTITY),

  // Reading works these into the inputs above.
  RESERVED(SOURCE, QUANTITY, SUPPLY),
  DELIVERED(DESTINATION, QUANTITY, DEMAND),
  SURCHARGE(ROUTE, PRICE, COST),
  SURCHARGE_SHARE(ROUTE, Measure.SHARE, COST),
  GREATEST_SHARE(SOURCE, Measure.SHARE),
  LEAST_SHARE(SOURCE, Measure.SHARE),
  DISTANCE(ROUTE, Measure.DISTANCE),
  DISTANCE_RATE(ROUTE, Measure.PRICE_BY_DISTANCE),
  LONGEST_DISTANCE(ROUTE, Measure.DISTANCE),
  DETOUR(Per.WHOLE, Measure.NUMBER),
  LATITUDE(NODE, Measure.DEGREES),
  LONGITUDE(NODE, Measure.DEGREES),
  TRANSIT_TIME(ROUTE, Measure.DURATION),
  LONGEST_WAIT(DESTINATION, Measure.DURATION),
  VALID_FROM(ROUTE, Measure.DATE),
  VALID_TO(ROUTE, Measure.DATE),
  PLAN_DAY(Per.WHOLE, Measure.DATE);

  /** What an input has one number for. */
  public enum Per {
    ROUTE,
    SOURCE,
    DESTINATION,
    /** Any place. */
    NODE,
    PRODUCT,
    /** A step in a lane's rate. */
    BREAK,
    /** A {@link ShipmentGroup}. */
    GROUP,
    /** The problem as a whole: a single figure. */
    WHOLE
  }

  private final Per per;
  private final Measure measure;
  private final String field;
  private final @Nullable Input adjusts;

  Input(Per per, Measure measure) {
    this(per, measure, null);
  }

  Input(Per per, Measure measure, @Nullable Input adjusts) {
    this.adjusts = adjusts;
    this.per = per;
    this.measure = measure;
    field =
        Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  public static Optional<Input> ofField(String field) {
    return Arrays.stream(values()).filter(input -> input.field.equals(field)).findFirst();
  }

  /** Returns its name in JSON. */
  public String field() {
    return field;
  }

  public String flag() {
    return "--" + Spelling.of(this);
  }

  public Per per() {
    return per;
  }

  public Measure measure() {
    return measure;
  }

  /** Returns what to call it within a sentence. */
  public Message title() {
    return Message.of("input." + field);
  }

  /** Returns a sentence on what it means. */
  public Message help() {
    return Message.of("input." + field + ".help");
  }

  /** Returns the input that it changes: a quantity is taken off it, a price or a share added. */
  public Optional<Input> adjusts() {
    return Optional.ofNullable(adjusts);
  }

  /** Whether reading works it into other inputs, so that no chain has it. */
  public boolean isWorkedIn() {
    return compareTo(PLAN) > 0;
  }

  /** Whether a chain that has it is more than one flow through a table or a network. */
  public boolean isBeyondPlainFlow() {
    return compareTo(SIZE) >= 0 && compareTo(WHOLE) <= 0;
  }

  /**
   * Whether it may have a number of its own for each product. Rows of supply and demand name
   * theirs.
   */
  public boolean variesByProduct() {
    return switch (this) {
      case COST, OPENING_STOCK, HOLDING_COST, OUTBOUND_COST, HANDLING_COST -> true;
      default -> false;
    };
  }

  /** Whether it may have a number of its own for each period. */
  public boolean variesByPeriod() {
    return switch (this) {
      case COST,
          CAPACITY,
          MINIMUM,
          THROUGHPUT,
          OUTBOUND_CAPACITY,
          STORAGE_LIMIT,
          HOLDING_COST,
          TRUCK_COST ->
          true;
      default -> false;
    };
  }

  public boolean isRouteLimit() {
    return this == CAPACITY || this == MINIMUM;
  }

  public boolean isMoney() {
    return measure.isMoney();
  }
}
