package dev.haulplan.files.json;

import dev.haulplan.sheets.model.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lists of a supply chain in JSON, each with its fields and the inputs that they give. */
enum ChainList {
  PRODUCTS("name"),
  PLACES("name"),
  SUPPLY("place", "product", "period"),
  DEMAND("place", "product", "period"),
  STOCK("place", "product"),
  LANES("from", "to", "carrier", "breaks"),
  BREAKS,
  LIMITS("from", "to", "carrier", "product", "period");

  static {
    PRODUCTS.with(Input.SIZE);
    PLACES
        .with("capacity", Input.OUTBOUND_CAPACITY)
        .with("handlingCost", Input.OUTBOUND_COST)
        .with("fixedCost", Input.SITE_COST)
        .with("throughputLimit", Input.THROUGHPUT)
        .with(Input.HOLDING_COST, Input.STORAGE_LIMIT, Input.MOST_SOURCES)
        .with(Input.MUST_OPEN, Input.SITE_MINIMUM);
    SUPPLY
        .with("amount", Input.SUPPLY)
        .with("unitCost", Input.SOURCE_COST)
        .with("minimum", Input.SUPPLY_MINIMUM);
    DEMAND
        .with("amount", Input.DEMAND)
        .with("penalty", Input.SHORTAGE_PENALTY)
        .with("minimum", Input.DEMAND_MINIMUM)
        .with(Input.PRIORITY);
    STOCK.with("amount", Input.OPENING_STOCK);
    LANES
        .with(Input.COST, Input.MINIMUM, Input.CAPACITY, Input.FIXED_COST, Input.MINIMUM_IF_USED)
        .with(Input.MINIMUM_CHARGE, Input.TRUCK_SIZE, Input.TRUCK_COST, Input.TRANSIT, Input.LOSS);
    BREAKS.with(Input.BREAK_QUANTITY, Input.ALL_UNITS_COST, Input.INCREMENTAL_COST);
    LIMITS
        .with("least", Input.GROUP_MINIMUM)
        .with("most", Input.GROUP_CAPACITY)
        .with(Input.CARRIER_LEAST_SHARE, Input.CARRIER_GREATEST_SHARE);
  }

  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> fields = new ArrayList<>();

  @SuppressWarnings("ImmutableEnumChecker")
  final Map<String, Input> inputs = new LinkedHashMap<>();

  ChainList(String... names) {
    fields.addAll(List.of(names));
  }

  /** Returns an input's field, in whichever list has it. */
  static String fieldOf(Input input) {
    for (ChainList list : values()) {
      for (Map.Entry<String, Input> own : list.inputs.entrySet()) {
        if (own.getValue() == input) {
          return own.getKey();
        }
      }
    }
    return input.field();
  }

  private ChainList with(Input... named) {
    for (Input input : named) {
      with(input.field(), input);
    }
    return this;
  }

  private ChainList with(String field, Input input) {
    fields.add(field);
    inputs.put(field, input);
    return this;
  }
}
