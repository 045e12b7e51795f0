package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.PlaceGroup;
import dev.haulplan.sheets.tables.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Groups the places by the words that their lists give them besides their names. */
final class WordGroups {
  private WordGroups() {}

  static List<PlaceGroup> of(TableGroup tables, PlaceIndex places) {
    List<PlaceGroup> groups = new ArrayList<>();
    for (TableGroup.PlaceList list : tables.lists) {
      Column key = list.key();
      int[] named = places.find(key, likeliestTiers(key, places));
      list.table().columns().stream()
          .filter(column -> column != key && column.isWords() && column.size() == named.length)
          .filter(column -> column.dependsOn(key))
          .forEach(column -> groups.addAll(of(column, named)));
    }
    return groups;
  }

  private static List<PlaceGroup> of(Column words, int[] named) {
    Map<String, Set<Integer>> members = new LinkedHashMap<>();
    for (int line = 0; line < named.length; line++) {
      String word = words.labels().get(line);
      if (!word.isEmpty() && named[line] != PlaceIndex.NONE) {
        members.computeIfAbsent(word, unused -> new TreeSet<>()).add(named[line]);
      }
    }
    return members.entrySet().stream()
        .map(
            group -> new PlaceGroup(words.heading(), group.getKey(), List.copyOf(group.getValue())))
        .toList();
  }

  /**
   * A source and a destination may share a name. A list means the side that has most of its names.
   */
  private static List<PlaceIndex.Tier> likeliestTiers(Column key, PlaceIndex places) {
    Map<PlaceIndex.Tier, Long> strangers = new EnumMap<>(PlaceIndex.Tier.class);
    for (PlaceIndex.Tier tier : PlaceIndex.Tier.values()) {
      strangers.put(
          tier,
          Arrays.stream(places.find(key, List.of(tier)))
              .filter(place -> place == PlaceIndex.NONE)
              .count());
    }
    return strangers.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }
}
