package dev.haulplan.files.json;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names in a supply chain's JSON. Products and periods are listed, and places need not be. */
final class ChainNames {
  private static final int MOST_LISTED = 8;

  final Map<String, Integer> products = new LinkedHashMap<>();
  final Map<String, Integer> periods = new LinkedHashMap<>();
  final Map<String, Integer> places = new LinkedHashMap<>();
  private final BitSet inRows = new BitSet();
  private final BitSet starts = new BitSet();
  private final BitSet ends = new BitSet();
  private final ChainDraft draft;
  private final Faults faults;

  ChainNames(ChainDraft draft, Faults faults) {
    this.draft = draft;
    this.faults = faults;
  }

  int newProduct(JsonItem name) {
    return listed(products, name, draft.product(filled(name)));
  }

  void newPeriod(JsonItem name) {
    listed(periods, name, draft.period(filled(name)));
  }

  int newPlace(JsonItem name) {
    return listed(places, name, draft.place(filled(name)));
  }

  /** Returns the place of a row of supply, demand or stock. */
  int place(JsonItem name) {
    return marked(inRows, name);
  }

  int start(JsonItem name) {
    return marked(starts, name);
  }

  int end(JsonItem name) {
    return marked(ends, name);
  }

  /** Names the places that are most likely misspelt somewhere. */
  List<Message> warnings() {
    Tally apart = new Tally("warning.noRoutes");
    Tally deadEnds = new Tally("warning.deadEnds");
    places.forEach(
        (name, place) -> {
          if (!starts.get(place) && !ends.get(place)) {
            apart.add(() -> '"' + name + '"');
          } else if (starts.get(place) != ends.get(place) && !inRows.get(place)) {
            deadEnds.add(() -> '"' + name + '"');
          }
        });
    return Stream.of(apart, deadEnds).flatMap(tally -> tally.warning().stream()).toList();
  }

  private int marked(BitSet marks, JsonItem name) {
    int place = places.computeIfAbsent(filled(name), draft::place);
    marks.set(place);
    return place;
  }

  /** Returns the product of a row, which must name it where there are several. */
  int product(JsonItem row) {
    return own(row, "product", "products", products);
  }

  int period(JsonItem row) {
    return own(row, "period", "periods", periods);
  }

  /** Returns what a field names, or {@link Slice#ANY} if it is not there. */
  int named(JsonItem row, String field, String list, Map<String, Integer> known) {
    JsonItem name = row.get(field);
    if (name == null) {
      return Slice.ANY;
    }
    Integer index = known.get(name.asName());
    if (index == null) {
      unknown(name.address(), name.asName(), list, List.copyOf(known.keySet()));
    }
    return index != null ? index : known.isEmpty() ? Slice.ANY : 0;
  }

  void unknown(String address, String name, Object list, List<String> known) {
    faults.add(
        known.isEmpty()
            ? Message.of("json.noneListed", address, Text.excerpt(name), list)
            : Message.of(
                "json.unknownName",
                address,
                Text.excerpt(name),
                list,
                Message.some(known.stream().map(Text::excerpt).toList(), MOST_LISTED)));
  }

  private int own(JsonItem row, String field, String list, Map<String, Integer> known) {
    if (row.get(field) == null && known.size() > 1) {
      faults.add(Message.of("json.missingIn", row.address(), field));
    }
    return row.get(field) == null && !known.isEmpty() ? 0 : named(row, field, list, known);
  }

  private int listed(Map<String, Integer> known, JsonItem name, int index) {
    if (known.putIfAbsent(name.asName(), index) != null) {
      faults.add(Message.of("json.nameTwice", name.address(), Text.excerpt(name.asName())));
    }
    return index;
  }

  private String filled(JsonItem name) {
    if (name.asName().isBlank()) {
      faults.add(Message.of("json.notAName", name.address(), name.quoted()));
    }
    return name.asName();
  }
}
