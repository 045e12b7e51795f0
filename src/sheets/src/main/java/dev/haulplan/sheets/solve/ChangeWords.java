package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.reading.Caption;
import dev.haulplan.sheets.reading.Cue;
import dev.haulplan.sheets.words.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the words under "What changes", and picks the input that they mean for a target. */
final class ChangeWords {
  private static final String SITE =
      "(?:site|depot|warehouse|dc|hub|plant|factor|facilit|location|площад|склад|депо|завод)";
  private static final Pattern NEW =
      Pattern.compile(
          "(?iu)(?:new|add|нов\\p{L}+|добав\\p{L}+|neu\\p{L}*|nouve\\p{L}+|nuev[oa])(?: a)?(?: \\p{L}+)?");
  private static final Pattern OPEN =
      Pattern.compile(
          "(?iu)(?:(?:keep|force|forced|must|must stay|must be|stay) )?open|keep|(?:оставить )?откры\\p{L}+|оставить|offen|öffnen|ouvrir|ouvert|abrir|abierto");
  private static final Pattern SITE_COUNT =
      Pattern.compile(
          "(?iu)(?:(?:at )?most|max\\p{L}*\\.?|number of|no\\. of|how many|open|число|количество|не более|максимум)(?: \\p{L}+){0,2} %1$s\\p{L}*(?: open)?|(?:sites|depots|warehouses)(?: open)?"
              .formatted(SITE));

  private static final Pattern AT_MOST =
      Pattern.compile("(?iu)most|max|up to|höchst|не более|макс|наибольш");

  private static final String TRUCK = "(?:truck|lorr|vehicle|trailer|машин|фур)";

  /**
   * Words that a plain flow takes for a supply or a capacity, and that say more in a general chain.
   */
  private static final Map<Input, Pattern> OF_GENERAL_CHAINS =
      Map.of(
          Input.TRUCK_SIZE,
              Pattern.compile(
                  "(?iu)%1$s\\p{L}* (?:capacity|payload)|(?:capacity|payload|load|pallets|tonnes|tons|units|вместимость|грузоподъ\\p{L}+)(?: per| of| of a)? %1$s\\p{L}*"
                      .formatted(TRUCK)),
          Input.STORAGE_LIMIT,
              Pattern.compile(
                  "(?iu)(?:storage|stock) (?:capacity|space|limit)|max\\p{L}*\\.? (?:stock|storage|inventory)|(?:вместимость|[её]мкость) склада"),
          Input.OPENING_STOCK,
              Pattern.compile(
                  "(?iu)(?:initial |starting )(?:stock|inventory)|начальный (?:остаток|запас)"));

  /** The inputs of a general chain that a row may name as they are. */
  private static final List<Input> AS_NAMED =
      List.of(
          Input.TRUCK_COST,
          Input.TRUCK_SIZE,
          Input.TRANSIT,
          Input.LOSS,
          Input.MINIMUM_CHARGE,
          Input.MINIMUM_IF_USED,
          Input.STORAGE_LIMIT,
          Input.OPENING_STOCK,
          Input.SITE_MINIMUM,
          Input.MOST_SOURCES,
          Input.SOURCE_COST);

  private final String text;
  private final Caption caption;
  private final Optional<Input> titled;

  ChangeWords(String text) {
    this.text = text;
    caption = Caption.of(text);
    titled =
        Arrays.stream(Input.values())
            .filter(Input::isBeyondPlainFlow)
            .filter(
                input ->
                    Stream.of(
                            Spelling.of(input).replace('-', ' '),
                            input.title().toString(),
                            Words.of("ru").orElseThrow().say(input.title()))
                        .anyMatch(title -> Text.key(title).equals(Text.key(text))))
            .findFirst();
  }

  boolean closes() {
    return caption.says(Cue.CLOSE);
  }

  /** "New demand" is no new place. */
  boolean adds() {
    return NEW.matcher(text).matches()
        && !caption.saysAny(Input.values())
        && !caption.says(Cue.LUMP_SUM);
  }

  boolean opens() {
    return OPEN.matcher(text).matches();
  }

  boolean countsSites() {
    return SITE_COUNT.matcher(text).matches() || says(Input.MOST_OPEN);
  }

  boolean countsAtMost() {
    return AT_MOST.matcher(text).find();
  }

  boolean says(Enum<?>... meanings) {
    return titled.isPresent()
        ? List.of(meanings).contains(titled.get())
        : caption.saysAny(meanings);
  }

  /** {@code place} is one of the target's places, or {@link Slice#ANY} if it names none. */
  Optional<Input> inputFor(ScenarioTarget target, int place, ChangedChain changed) {
    SupplyChain chain = changed.base;
    Set<Input> given = chain.inputs();
    boolean atPlace = place != Slice.ANY && !target.isOfRoutes();
    boolean hub = atPlace && isHub(place, changed);
    boolean source = atPlace && isSource(place, changed);
    Input through =
        given.contains(Input.OUTBOUND_CAPACITY)
                && !(atPlace && changed.has(Input.THROUGHPUT, place))
            ? Input.OUTBOUND_CAPACITY
            : Input.THROUGHPUT;
    for (Map.Entry<Input, Pattern> own : OF_GENERAL_CHAINS.entrySet()) {
      if (chain.isGeneral() && own.getValue().matcher(text).matches()) {
        return Optional.of(own.getKey());
      }
    }
    Map<List<Enum<?>>, Input> inputs = new LinkedHashMap<>();
    AS_NAMED.stream()
        .filter(input -> input != Input.TRUCK_COST || chain.isGeneral())
        .forEach(input -> inputs.put(List.of(input), input));
    inputs.put(
        List.of(Cue.LUMP_SUM, Input.FIXED_COST, Input.SITE_COST),
        atPlace || (!target.isOfRoutes() && given.contains(Input.SITE_COST))
            ? Input.SITE_COST
            : Input.FIXED_COST);
    inputs.put(
        List.of(Input.MINIMUM),
        !atPlace || chain.passesThrough()
            ? Input.MINIMUM
            : source ? Input.SUPPLY_MINIMUM : Input.DEMAND_MINIMUM);
    if (chain.isNetwork() || chain.isGeneral() || hub) {
      inputs.put(List.of(Input.THROUGHPUT, Input.OUTBOUND_CAPACITY), through);
      inputs.put(
          List.of(Input.HANDLING_COST, Input.OUTBOUND_COST),
          given.contains(Input.OUTBOUND_COST) && !given.contains(Input.HANDLING_COST)
              ? Input.OUTBOUND_COST
              : Input.HANDLING_COST);
    }
    inputs.put(
        List.of(Input.STORAGE_COST, Input.HOLDING_COST),
        given.contains(Input.HOLDING_COST) || chain.periods().size() > 1
            ? Input.HOLDING_COST
            : Input.STORAGE_COST);
    inputs.put(List.of(Input.SHORTAGE_PENALTY), Input.SHORTAGE_PENALTY);
    inputs.put(List.of(Input.COST, Cue.PROFIT), Input.COST);
    inputs.put(List.of(Input.SUPPLY), Input.SUPPLY);
    inputs.put(List.of(Input.DEMAND), Input.DEMAND);
    boolean limited = atPlace && chain.isGeneral() && changed.has(through, place);
    inputs.put(
        List.of(Input.CAPACITY), hub || limited ? through : source ? Input.SUPPLY : Input.CAPACITY);
    return inputs.entrySet().stream()
        .filter(entry -> says(entry.getKey().toArray(Enum<?>[]::new)))
        .map(Map.Entry::getValue)
        .findFirst()
        .or(() -> isPartOfTheRate() ? Optional.of(Input.COST) : Optional.empty());
  }

  /** "Fuel cost" and the like have no number of their own here, and stand for the cost. */
  private boolean isPartOfTheRate() {
    return says(Input.SURCHARGE, Input.SURCHARGE_SHARE, Input.TRUCK_COST, Input.DISTANCE_RATE)
        && Stream.of(text.split(" ", -1)).anyMatch(word -> Caption.of(word).says(Input.COST));
  }

  static boolean isHub(int place, ChangedChain changed) {
    SupplyChain chain = changed.base;
    if (changed.additions.isNew(place)) {
      return changed.additions.isReached(place) && changed.additions.isLeft(place);
    }
    return chain.passesThrough()
        && Stream.of(Input.SUPPLY, Input.DEMAND)
            .allMatch(
                side ->
                    changed.additions.rowsOf(side.per(), place).stream()
                        .allMatch(row -> chain.column(side).getOrZero(row.index()).signum() == 0));
  }

  static boolean isSource(int place, ChangedChain changed) {
    SupplyChain chain = changed.base;
    return changed.additions.isNew(place)
        ? !changed.additions.isReached(place)
        : chain.isGeneral() ? chain.supply().has(place) : chain.produces(place);
  }
}
