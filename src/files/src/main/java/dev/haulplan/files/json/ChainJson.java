package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Rule;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a supply chain from JSON: its products and periods in a first pass, and then the rest. */
final class ChainJson {
  private static final List<String> REQUIRED = List.of("supply", "demand", "lanes");
  private static final List<String> OWN_FIELDS =
      List.of(
          "lanes",
          "products",
          "periods",
          "places",
          "stock",
          "limits",
          "mostOpen",
          "leastOpen",
          "whole");
  private static final List<String> FIELDS_OF_OTHER_KINDS =
      List.of("cost", "sources", "destinations", "nodes", "links");

  private record Stocked(int place, int product) {}

  private final Faults faults = new Faults();
  private final ChainDraft draft;
  private final ChainNames names;
  private final ChainNumbers numbers;
  private final Set<String> seen = new HashSet<>();
  private final List<JsonItem> places = new ArrayList<>();
  private final List<JsonItem> limits = new ArrayList<>();
  private final List<String> breakAddresses = new ArrayList<>();
  private final Map<Integer, String> stockAddresses = new HashMap<>();
  private final Map<Stocked, BigDecimal> stock = new HashMap<>();
  private final Set<String> carriers = new LinkedHashSet<>();

  private boolean whole;

  private ChainJson(Settings given) {
    draft =
        new ChainDraft(
            given.over(new Settings(null, Rule.AT_MOST, Rule.EXACTLY, null)),
            faults,
            this::address);
    draft.general();
    draft.passThrough();
    names = new ChainNames(draft, faults);
    numbers = new ChainNumbers(draft, faults, names);
  }

  /** Goes by the first field that only one kind of problem has. */
  static boolean isIn(JsonInput input) throws IOException {
    try (InputStream in = input.open();
        JsonParser parser = Json.FACTORY.createParser(in)) {
      parser.nextToken();
      for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
        if (OWN_FIELDS.contains(field) || FIELDS_OF_OTHER_KINDS.contains(field)) {
          return OWN_FIELDS.contains(field);
        }
        if (parser.nextToken() == JsonToken.START_ARRAY) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() == JsonToken.START_OBJECT && REQUIRED.contains(field)) {
              return true;
            }
            parser.skipChildren();
          }
        }
        parser.skipChildren();
      }
      return false;
    } catch (JsonProcessingException | CharConversionException e) {
      // The reader of tables words this fault.
      return false;
    }
  }

  static SupplyChain read(JsonInput input, Settings settings) throws IOException {
    ChainJson reader = new ChainJson(settings);
    input.forEachField(reader::readOutline);
    for (String field : REQUIRED) {
      if (!reader.seen.contains(field)) {
        throw new Refusal("json.missingInChain", field);
      }
    }
    for (JsonItem place : reader.places) {
      reader.numbers.setAll(ChainList.PLACES, reader.names.newPlace(place.required("name")), place);
    }
    input.forEachField(reader::readRows);
    reader.limits.forEach(reader::addLimit);
    return reader.draft.finish(reader.names.warnings(), Look.PLAIN, null);
  }

  private void readOutline(String field, JsonParser parser) throws IOException {
    if (!REQUIRED.contains(field) && !OWN_FIELDS.contains(field)) {
      Set<String> known = new LinkedHashSet<>(REQUIRED);
      known.addAll(OWN_FIELDS);
      throw new Refusal("json.unknownField", Text.excerpt(field), List.copyOf(known));
    }
    if (parser.currentToken() == JsonToken.VALUE_NULL) {
      return;
    }
    seen.add(field);
    switch (field) {
      case "products" ->
          JsonItem.forEachIn(
              field,
              parser,
              ChainList.PRODUCTS.fields,
              item ->
                  numbers.setAll(
                      ChainList.PRODUCTS, names.newProduct(item.required("name")), item));
      case "periods" -> {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
          throw new Refusal("json.notItems", field, "\"W1\"");
        }
        JsonItem.read(field, parser).fields().values().forEach(names::newPeriod);
      }
      case "places" -> JsonItem.forEachIn(field, parser, ChainList.PLACES.fields, places::add);
      case "limits" -> JsonItem.forEachIn(field, parser, ChainList.LIMITS.fields, limits::add);
      case "leastOpen" -> numbers.set(Input.LEAST_OPEN, 0, Slice.ALL, JsonItem.read(field, parser));
      case "mostOpen" -> numbers.set(Input.MOST_OPEN, 0, Slice.ALL, JsonItem.read(field, parser));
      case "whole" -> {
        whole = parser.currentToken() == JsonToken.VALUE_TRUE;
        numbers.set(Input.WHOLE, 0, Slice.ALL, JsonItem.read(field, parser));
      }
      default -> parser.skipChildren();
    }
  }

  private void readRows(String field, JsonParser parser) throws IOException {
    switch (seen.contains(field) ? field : "") {
      case "supply" -> JsonItem.forEachIn(field, parser, ChainList.SUPPLY.fields, this::addSupply);
      case "demand" -> JsonItem.forEachIn(field, parser, ChainList.DEMAND.fields, this::addDemand);
      case "stock" -> JsonItem.forEachIn(field, parser, ChainList.STOCK.fields, this::addStock);
      case "lanes" -> JsonItem.forEachIn(field, parser, ChainList.LANES.fields, this::addLane);
      default -> parser.skipChildren();
    }
  }

  private void addSupply(JsonItem item) {
    int row =
        draft.supply(names.place(item.required("place")), names.product(item), names.period(item));
    numbers.setAll(ChainList.SUPPLY, row, item);
    if (item.get("amount") == null) {
      draft.unlimited(row);
    }
  }

  private void addDemand(JsonItem item) {
    int row =
        draft.demand(names.place(item.required("place")), names.product(item), names.period(item));
    numbers.setAll(ChainList.DEMAND, row, item);
    checkAmount(item.required("amount"));
  }

  /** Rows for the same place and product add up. */
  private void addStock(JsonItem item) {
    Stocked at = new Stocked(names.place(item.required("place")), names.product(item));
    Slice slice = new Slice(at.product, Slice.ANY);
    JsonItem amount = item.required("amount");
    checkAmount(amount);
    stockAddresses.put(at.place, item.address());
    BigDecimal number = amount.number();
    if (number == null && amount.token() != JsonToken.VALUE_NULL) {
      faults.add(Message.of("json.notANumber", amount.address(), amount.quoted()));
    } else if (number != null && draft.set(Input.OPENING_STOCK, at.place, slice, number)) {
      draft.set(Input.OPENING_STOCK, at.place, slice, stock.merge(at, number, BigDecimal::add));
    }
  }

  private void checkAmount(JsonItem amount) {
    BigDecimal number = amount.number();
    if (amount.token() == JsonToken.VALUE_NULL) {
      faults.add(Message.of("json.notANumber", amount.address(), amount.quoted()));
    } else if (whole && number != null && number.stripTrailingZeros().scale() > 0) {
      faults.add(Message.of("json.notWhole", amount.address(), amount.quoted()));
    }
  }

  private void addLane(JsonItem item) {
    JsonItem given = item.get("carrier");
    String carrier = given == null ? "" : given.asName();
    int lane =
        draft.lane(names.start(item.required("from")), names.end(item.required("to")), carrier);
    if (!carrier.isEmpty()) {
      carriers.add(carrier);
    }
    item.required("cost");
    numbers.setAll(ChainList.LANES, lane, item);
    for (JsonItem step : item.objects("breaks", ChainList.BREAKS.fields)) {
      breakAddresses.add(step.address());
      numbers.setAll(ChainList.BREAKS, draft.priceBreak(lane), step);
    }
  }

  private void addLimit(JsonItem item) {
    JsonItem carrier = item.get("carrier");
    if (carrier != null && !carriers.contains(carrier.asName())) {
      names.unknown(carrier.address(), carrier.asName(), "lanes", List.copyOf(carriers));
    }
    ShipmentGroup group =
        new ShipmentGroup(
            names.named(item, "from", "lanes", names.places),
            names.named(item, "to", "lanes", names.places),
            carrier == null ? null : carrier.asName(),
            new Slice(
                names.named(item, "product", "products", names.products),
                names.named(item, "period", "periods", names.periods)));
    numbers.setAll(ChainList.LIMITS, draft.group(group), item);
    if (ChainList.LIMITS.inputs.keySet().stream().allMatch(field -> item.get(field) == null)) {
      faults.add(Message.of("json.noBound", item.address()));
    }
  }

  private String address(Input input, int index) {
    String item =
        switch (input.per()) {
          case ROUTE -> "lanes[" + index + "].";
          case SOURCE -> "supply[" + index + "].";
          case DESTINATION -> "demand[" + index + "].";
          case NODE ->
              input == Input.OPENING_STOCK
                  ? stockAddresses.get(index) + "."
                  : "places[" + index + "].";
          case PRODUCT -> "products[" + index + "].";
          case BREAK -> breakAddresses.get(index) + ".";
          case GROUP -> "limits[" + index + "].";
          case WHOLE -> "";
        };
    return item + ChainList.fieldOf(input);
  }
}
