package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How JSON is read and written everywhere. */
public final class Json {
  static final int DEEPEST = 32;
  static final int LONGEST_NUMBER = 400;
  static final int LONGEST_TEXT = 32_767;

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxNumberLength(LONGEST_NUMBER)
                  .maxStringLength(LONGEST_TEXT)
                  .build())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Writes one value. */
  @FunctionalInterface
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes the fields of one object. */
  @FunctionalInterface
  interface Fields<T> {
    void write(T item) throws IOException;
  }

  private Json() {}

  /** Returns the content as text on one line. */
  public static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes a number with every digit, and with no exponent or trailing zeros. */
  static void field(JsonGenerator json, String name, @Nullable BigDecimal value)
      throws IOException {
    json.writeFieldName(name);
    if (value == null) {
      json.writeNull();
    } else {
      json.writeNumber(value.stripTrailingZeros().toPlainString());
    }
  }

  static <T> void list(JsonGenerator json, String field, List<T> items, Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void texts(JsonGenerator json, String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  /**
   * Returns the value that the parser stands on as a message should quote it, and moves past it.
   */
  static String quote(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart()) {
      parser.skipChildren();
      return token == JsonToken.START_ARRAY ? "[…]" : "{…}";
    }
    String text = Text.excerpt(parser.getText());
    return token == JsonToken.VALUE_STRING ? '"' + text + '"' : text;
  }

  static <E extends Enum<E>> E choice(
      JsonParser parser, String field, Class<E> type, List<String> spellings) throws IOException {
    Optional<E> value =
        parser.currentToken() == JsonToken.VALUE_STRING
            ? Spelling.parse(type, parser.getText())
            : Optional.empty();
    if (value.isEmpty()) {
      throw new Refusal(
          "json.notAChoice",
          field,
          quote(parser),
          Message.either(spellings.stream().map(word -> '"' + word + '"').toList()));
    }
    return value.get();
  }
}
