package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads a problem from JSON in two passes, so that no table is held twice in memory. */
public final class ProblemJson {
  private final ChainDraft draft;
  private final int width;

  private ProblemJson(ProblemOutline outline, Settings settings) {
    width = outline.length(Input.DEMAND);
    draft = new ChainDraft(settings.over(outline.settings()), new Faults(), this::address);
    outline.names("sources", Input.SUPPLY).forEach(name -> draft.supply(draft.place(name)));
    outline.names("destinations", Input.DEMAND).forEach(name -> draft.demand(draft.place(name)));
    draft.allLanes();
  }

  /** The given settings win over those in the text. */
  public static SupplyChain read(JsonInput input, Settings settings) throws IOException {
    if (ChainJson.isIn(input)) {
      return ChainJson.read(input, settings);
    }
    if (NetworkJson.isIn(input)) {
      return NetworkJson.read(input, settings);
    }
    ProblemJson reader = new ProblemJson(new ProblemOutline(input), settings);
    input.forEachField(reader::readField);
    return reader.draft.finish(List.of(), Look.PLAIN, null);
  }

  private void readField(String field, JsonParser parser) throws IOException {
    Optional<Input> part = ProblemOutline.partOf(field);
    if (part.isEmpty() || parser.currentToken() == JsonToken.VALUE_NULL) {
      parser.skipChildren();
      return;
    }
    for (int k = 0; parser.nextToken() != JsonToken.END_ARRAY; k++) {
      if (part.get().per() == Input.Per.ROUTE) {
        readRow(part.get(), k, parser);
      } else {
        readNumber(part.get(), k, parser);
      }
    }
  }

  private void readRow(Input part, int source, JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw new Refusal("json.notATable", part.field());
    }

    int destination = 0;
    for (; parser.nextToken() != JsonToken.END_ARRAY; destination++) {
      if (destination < width) {
        readNumber(part, source * width + destination, parser);
      } else {
        parser.skipChildren();
      }
    }
    if (destination != width) {
      throw new Refusal(
          "json.length",
          part.field() + "[" + source + "]",
          destination,
          Input.DEMAND.field(),
          width);
    }
  }

  private void readNumber(Input part, int index, JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() == JsonParser.NumberType.INT) {
      draft.set(part, index, (double) parser.getIntValue());
    } else if (token.isNumeric()) {
      draft.set(part, index, parser.getDecimalValue());
    } else if (token != JsonToken.VALUE_NULL || part == Input.SUPPLY || part == Input.DEMAND) {
      draft.fault(part, index, "json.notANumber", Json.quote(parser));
    }
  }

  private String address(Input part, int index) {
    return part.field()
        + (part.per() == Input.Per.ROUTE
            ? "[" + index / width + "][" + index % width + "]"
            : "[" + index + "]");
  }
}
