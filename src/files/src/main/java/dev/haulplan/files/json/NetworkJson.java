package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Sense;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a network from JSON: its nodes in a first pass, and its links in a second. */
final class NetworkJson {
  private static final List<String> FIELDS = List.of("nodes", "links", "sense");
  private static final List<String> OF_A_NODE =
      List.of("name", "balance", "throughputLimit", "handlingCost");
  private static final List<String> OF_A_LINK =
      List.of("from", "to", "cost", "reverseCost", "capacity", "minimum");

  private static final Map<String, Input> INPUTS =
      Map.of(
          "balance",
          Input.BALANCE,
          "throughputLimit",
          Input.THROUGHPUT,
          "handlingCost",
          Input.HANDLING_COST,
          "cost",
          Input.COST,
          "reverseCost",
          Input.REVERSE_COST,
          "capacity",
          Input.CAPACITY,
          "minimum",
          Input.MINIMUM);

  private final Faults faults = new Faults();
  private final List<JsonItem> nodes = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Integer> unknown = new HashMap<>();
  private final Set<String> seen = new HashSet<>();

  private @Nullable Sense sense;

  private NetworkJson() {}

  /**
   * Goes by the first field that only one kind of problem has, and so reads little of a large file.
   */
  static boolean isIn(JsonInput input) throws IOException {
    try (InputStream in = input.open();
        JsonParser parser = Json.FACTORY.createParser(in)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME && !parser.currentName().equals("sense")) {
          return FIELDS.contains(parser.currentName());
        }
      }
      return false;
    } catch (JsonProcessingException | CharConversionException e) {
      // The reader of tables words this fault.
      return false;
    }
  }

  static SupplyChain read(JsonInput input, Settings settings) throws IOException {
    NetworkJson reader = new NetworkJson();
    input.forEachField(reader::readAllButLinks);
    for (String field : List.of("nodes", "links")) {
      if (!reader.seen.contains(field)) {
        throw new Refusal("json.missingList", field);
      }
    }
    ChainDraft draft = reader.draftOfNodes(settings);
    input.forEachField(
        (field, parser) -> {
          if (field.equals("links")) {
            JsonItem.forEachIn(field, parser, OF_A_LINK, link -> reader.addLink(draft, link));
          } else {
            parser.skipChildren();
          }
        });
    return draft.finish(List.of(), Look.PLAIN, null);
  }

  private void readAllButLinks(String field, JsonParser parser) throws IOException {
    seen.add(field);
    switch (field) {
      case "nodes" -> JsonItem.forEachIn(field, parser, OF_A_NODE, this::addNode);
      case "links" -> parser.skipChildren();
      case "sense" ->
          sense =
              parser.currentToken() == JsonToken.VALUE_NULL
                  ? null
                  : Json.choice(parser, field, Sense.class, Spelling.all(Sense.class));
      default -> throw new Refusal("json.unknownField", Text.excerpt(field), FIELDS);
    }
  }

  private void addNode(JsonItem node) {
    String name = name(node, "name");
    if (indices.putIfAbsent(name, nodes.size()) != null) {
      faults.add(Message.of("json.nodeTwice", node.address(), Text.excerpt(name)));
    }
    nodes.add(node);
  }

  /** The sense may follow the nodes in the text, so they wait for the end of the first pass. */
  private ChainDraft draftOfNodes(Settings given) {
    ChainDraft draft =
        new ChainDraft(
            given.over(new Settings(sense, null, null, null)),
            faults,
            (input, index) ->
                input.per() == Input.Per.ROUTE ? "links[" + index + "]" : "nodes[" + index + "]");
    draft.passThrough();
    for (JsonItem node : nodes) {
      setNumbers(draft, draft.place(name(node, "name")), node);
    }
    nodes.clear();
    return draft;
  }

  private void addLink(ChainDraft draft, JsonItem link) {
    String from = name(link, "from");
    String to = name(link, "to");
    link.required("cost");
    setNumbers(draft, draft.lane(end(draft, link, from), end(draft, link, to)), link);
  }

  /** An unknown end still gets a place, so that the link's other faults can be named. */
  private int end(ChainDraft draft, JsonItem link, String name) {
    Integer place = indices.get(name);
    if (place != null) {
      return place;
    }
    faults.add(Message.of("json.unknownNode", link.address(), Text.excerpt(name)));
    return unknown.computeIfAbsent(name, draft::place);
  }

  /** A cost so large that it means no way may have any number of digits. */
  private void setNumbers(ChainDraft draft, int index, JsonItem item) {
    for (String field : item.fields().keySet()) {
      Input input = INPUTS.get(field);
      JsonItem given = item.get(field);
      if (input == null || given == null) {
        continue;
      }
      BigDecimal value = given.number();
      if (value == null) {
        faults.add(Message.of("json.notANumber", given.address(), given.quoted()));
      } else if (input.per() != Input.Per.ROUTE || !input.isMoney() || ChainDraft.isRoute(value)) {
        draft.set(input, index, value);
      }
    }
  }

  private static String name(JsonItem item, String field) {
    return item.required(field).asName();
  }
}
