package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One small value of a JSON text, with its address for messages.
 *
 * @param token its first
 * @param text that of a name or a number
 * @param number null unless it is one
 * @param fields those of an object, or the entries of a list under their addresses
 */
record JsonItem(
    String address,
    JsonToken token,
    String text,
    @Nullable BigDecimal number,
    Map<String, JsonItem> fields) {
  /** Reads the value that the parser stands on. */
  static JsonItem read(String address, JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      String text = parser.getText();
      return new JsonItem(
          address, token, text, token.isNumeric() ? parser.getDecimalValue() : null, Map.of());
    }
    Map<String, JsonItem> fields = new LinkedHashMap<>();
    while (!parser.nextToken().isStructEnd()) {
      String field = "[" + fields.size() + "]";
      String inner = address + field;
      if (token == JsonToken.START_OBJECT) {
        field = parser.currentName();
        inner = address + "." + Text.excerpt(field);
        parser.nextToken();
      }
      if (fields.put(field, read(inner, parser)) != null) {
        throw new Refusal("json.twice", inner);
      }
    }
    return new JsonItem(address, token, "", null, fields);
  }

  /** Hands over the objects of a list one by one, so that a long list is never held. */
  static void forEachIn(
      String list, JsonParser parser, List<String> known, Consumer<JsonItem> receiver)
      throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw new Refusal("json.notItems", list, example(known));
    }
    for (int k = 0; parser.nextToken() != JsonToken.END_ARRAY; k++) {
      receiver.accept(read(list + "[" + k + "]", parser).asObject(known));
    }
  }

  /** Returns the objects of a list that is a field. */
  List<JsonItem> objects(String field, List<String> known) {
    JsonItem list = get(field);
    List<JsonItem> objects = new ArrayList<>();
    if (list != null && list.token != JsonToken.START_ARRAY) {
      throw new Refusal("json.notItems", list.address, example(known));
    }
    if (list != null) {
      list.fields.values().forEach(item -> objects.add(item.asObject(known)));
    }
    return objects;
  }

  /** A field that is null is not there. */
  @Nullable JsonItem get(String field) {
    JsonItem value = fields.get(field);
    return value == null || value.token == JsonToken.VALUE_NULL ? null : value;
  }

  /** Returns a field that must be there, though it may be null. */
  JsonItem required(String field) {
    JsonItem value = fields.get(field);
    if (value == null) {
      throw new Refusal("json.missingIn", address, field);
    }
    return value;
  }

  String asName() {
    if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
      throw new Refusal("json.notAName", address, quoted());
    }
    return text;
  }

  /** Returns it as a message should quote it. */
  String quoted() {
    return switch (token) {
      case START_ARRAY -> "[…]";
      case START_OBJECT -> "{…}";
      case VALUE_STRING -> '"' + Text.excerpt(text) + '"';
      default -> Text.excerpt(text);
    };
  }

  private JsonItem asObject(List<String> known) {
    if (token != JsonToken.START_OBJECT) {
      throw new Refusal("json.notAnItem", address, example(known));
    }
    for (String field : fields.keySet()) {
      if (!known.contains(field)) {
        throw new Refusal("json.unknownIn", Text.excerpt(field), address, known);
      }
    }
    return this;
  }

  private static String example(List<String> known) {
    return "{\"" + known.get(0) + "\": …}";
  }
}
