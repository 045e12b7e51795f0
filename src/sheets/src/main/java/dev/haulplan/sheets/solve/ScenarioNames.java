package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.model.PlaceGroup;
import dev.haulplan.sheets.model.RouteNames;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.reading.Caption;
import dev.haulplan.sheets.reading.Cue;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds what a planner means by one name: a place, a group, a product, a carrier or a period. */
final class ScenarioNames {
  private final SupplyChain chain;
  private final RouteNames places;
  private final Map<Cue, Map<String, ScenarioTarget>> kinds = new EnumMap<>(Cue.class);

  /** By a group's name, with or without its heading, and then by that heading. */
  private final Map<String, Map<String, Set<Integer>>> groups = new HashMap<>();

  private final List<String> all = new ArrayList<>();

  ScenarioNames(SupplyChain chain) {
    this.chain = chain;
    places = new RouteNames(chain);
    IntStream.range(0, chain.placeCount()).mapToObj(chain::name).forEach(all::add);
    for (int k = 0; k < chain.products().size(); k++) {
      add(Cue.PRODUCT, chain.products().get(k), ScenarioTarget.ofSlices(Set.of(k), Set.of()));
    }
    for (int k = 0; k < chain.periods().size(); k++) {
      add(Cue.PERIOD, chain.periods().get(k), ScenarioTarget.ofSlices(Set.of(), Set.of(k)));
    }
    IntStream.range(0, chain.lanes().haveCarriers() ? chain.lanes().count() : 0)
        .mapToObj(chain.lanes()::carrier)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(carrier -> add(Cue.CARRIER, carrier, ScenarioTarget.ofCarrier(carrier)));
    Origin origin = chain.origin();
    for (PlaceGroup group : origin == null ? List.<PlaceGroup>of() : origin.groups().get()) {
      all.add(group.name());
      for (String name :
          List.of(group.name(), group.heading() + group.name(), group.name() + group.heading())) {
        groups
            .computeIfAbsent(keyOf(name), unused -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
            .computeIfAbsent(group.heading(), unused -> new TreeSet<>())
            .addAll(group.places());
      }
    }
  }

  /** Whether the chain has any products, periods or carriers. */
  boolean has(Cue kind) {
    return kinds.containsKey(kind);
  }

  /** The name of a place, or "everywhere", always means that. */
  Optional<ScenarioTarget> place(String name) {
    List<Integer> named = places.places(name);
    return !named.isEmpty()
        ? Optional.of(ScenarioTarget.ofPlaces(named, false))
        : Optional.of(ScenarioTarget.EVERYTHING)
            .filter(unused -> Caption.of(name).says(Cue.EVERYWHERE));
  }

  /** Returns a group, and refuses a word that stands in two columns for different places. */
  Optional<ScenarioTarget> group(String name, Range cell) {
    Map<String, Set<Integer>> byHeading = groups.getOrDefault(keyOf(name), Map.of());
    if (Set.copyOf(byHeading.values()).size() > 1) {
      throw new Refusal(
          "scenario.twoMeanings",
          cell,
          Text.excerpt(name),
          Message.either(
              byHeading.keySet().stream()
                  .map(heading -> Message.of("chain.quoted", heading + " " + name))
                  .toList()));
    }
    return byHeading.values().stream()
        .findFirst()
        .map(members -> ScenarioTarget.ofPlaces(members, members.size() > 1));
  }

  /**
   * Returns a product, period or carrier. A word such as "week" or "carrier" may stand before it.
   */
  Optional<ScenarioTarget> ofKind(Cue kind, String name) {
    Map<String, ScenarioTarget> known = kinds.getOrDefault(kind, Map.of());
    String[] words = name.split("[ :]+", 2);
    return Optional.ofNullable(known.get(keyOf(name)))
        .or(
            () ->
                words.length == 2 && Caption.of(words[0].replaceFirst("s$", "")).says(kind)
                    ? afterItsWord(kind, words[1])
                    : Optional.empty());
  }

  /** As {@link #ofKind}, for any kind. It refuses a name that two kinds have. */
  Optional<ScenarioTarget> ofAnyKind(String name, Range cell) {
    List<ScenarioTarget> found =
        kinds.keySet().stream().flatMap(kind -> ofKind(kind, name).stream()).toList();
    if (found.size() > 1) {
      throw new Refusal("scenario.twoKinds", cell, Text.excerpt(name));
    }
    return found.stream().findFirst();
  }

  /** Returns a known name that this one may be a misspelling of. */
  Optional<String> nearest(String name) {
    String key = Text.key(name);
    return all.stream().filter(known -> Text.looksLike(key, Text.key(known))).findFirst();
  }

  /** "Week 3" also finds a period that is called "W3" or "Wk 03", if only one has that number. */
  private Optional<ScenarioTarget> afterItsWord(Cue kind, String name) {
    ScenarioTarget exact = kinds.getOrDefault(kind, Map.of()).get(keyOf(name));
    if (exact != null || kind != Cue.PERIOD || !name.matches("\\d{1,4}")) {
      return Optional.ofNullable(exact);
    }
    List<String> numbered =
        chain.periods().stream()
            .filter(period -> period.matches("\\D*0*" + Integer.parseInt(name)))
            .toList();
    return numbered.size() == 1 ? ofKind(kind, numbered.get(0)) : Optional.empty();
  }

  private void add(Cue kind, String name, ScenarioTarget target) {
    all.add(name);
    kinds.computeIfAbsent(kind, unused -> new HashMap<>()).put(keyOf(name), target);
  }

  private static String keyOf(String name) {
    return Text.key(name).replace(":", "");
  }
}
