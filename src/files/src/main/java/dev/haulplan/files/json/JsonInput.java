package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.words.Refusal;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;

/** A JSON text that can be read more than once, with its faults worded for whoever wrote it. */
@FunctionalInterface
public interface JsonInput {
  /** Takes the value of one field. The parser stands on its first token and is left on its last. */
  @FunctionalInterface
  interface FieldReader {
    void read(String field, JsonParser parser) throws IOException;
  }

  InputStream open() throws IOException;

  /** Hands over each field of the one object that the text must be. */
  default void forEachField(FieldReader reader) throws IOException {
    try (InputStream in = open();
        JsonParser parser = Json.FACTORY.createParser(in)) {
      try {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          throw new Refusal("json.notAnObject");
        }
        Set<String> seen = new HashSet<>();
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
          if (!seen.add(field)) {
            throw new Refusal("json.twice", Text.excerpt(field));
          }
          parser.nextToken();
          reader.read(field, parser);
        }
        if (parser.nextToken() != null) {
          throw new Refusal("json.notAnObject");
        }
      } catch (StreamConstraintsException e) {
        throw new Refusal("json.pastLimits", Json.DEEPEST, Json.LONGEST_NUMBER, Json.LONGEST_TEXT);
      } catch (JsonProcessingException | CharConversionException | NumberFormatException e) {
        throw new Refusal(
            "json.syntax",
            parser.currentLocation().getLineNr(),
            parser.currentLocation().getColumnNr());
      }
    }
  }
}
