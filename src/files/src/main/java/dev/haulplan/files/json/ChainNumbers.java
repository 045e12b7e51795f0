package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Sets the numbers of a supply chain's JSON: one for all, or one for each product or period. */
final class ChainNumbers {
  private final ChainDraft draft;
  private final Faults faults;
  private final ChainNames names;

  ChainNumbers(ChainDraft draft, Faults faults, ChainNames names) {
    this.draft = draft;
    this.faults = faults;
    this.names = names;
  }

  void setAll(ChainList list, int index, JsonItem item) {
    item.fields()
        .forEach(
            (field, value) -> {
              Input input = list.inputs.get(field);
              if (input != null) {
                set(input, index, Slice.ALL, value);
              }
            });
  }

  void set(Input input, int index, Slice slice, JsonItem value) {
    BigDecimal number = value.number();
    boolean byProduct = input.variesByProduct() && slice.product() == Slice.ANY;
    boolean byPeriod = input.variesByPeriod() && slice.period() == Slice.ANY;
    if (value.token() == JsonToken.VALUE_NULL) {
      return;
    }
    if (input.measure() == Measure.SWITCH) {
      setSwitch(input, index, value);
    } else if (number != null) {
      // A cost so large that it means no way may have any number of digits.
      if (input != Input.COST || ChainDraft.isRoute(number)) {
        draft.set(input, index, slice, number);
      }
    } else if (value.token() == JsonToken.START_OBJECT && (byProduct || byPeriod)) {
      value
          .fields()
          .forEach(
              (name, own) -> {
                Integer product = byProduct ? names.products.get(name) : null;
                Integer period = byPeriod ? names.periods.get(name) : null;
                if (product != null) {
                  set(input, index, new Slice(product, slice.period()), own);
                } else if (period != null) {
                  set(input, index, new Slice(slice.product(), period), own);
                } else {
                  unknown(value, name, byProduct, byPeriod);
                }
              });
    } else {
      faults.add(Message.of("json.notANumber", value.address(), value.quoted()));
    }
  }

  private void setSwitch(Input input, int index, JsonItem value) {
    if (value.token() == JsonToken.VALUE_TRUE) {
      draft.set(input, index, BigDecimal.ONE);
    } else if (value.token() != JsonToken.VALUE_FALSE) {
      faults.add(
          Message.of(
              "json.notAChoice",
              value.address(),
              value.quoted(),
              Message.either(List.of("true", "false"))));
    }
  }

  private void unknown(JsonItem value, String name, boolean byProduct, boolean byPeriod) {
    List<String> lists = new ArrayList<>();
    List<String> known = new ArrayList<>();
    if (byProduct) {
      lists.add("products");
      known.addAll(names.products.keySet());
    }
    if (byPeriod) {
      lists.add("periods");
      known.addAll(names.periods.keySet());
    }
    names.unknown(value.address(), name, Message.either(lists), known);
  }
}
