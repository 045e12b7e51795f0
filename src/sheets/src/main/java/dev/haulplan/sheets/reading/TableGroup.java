package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that belong to one problem: those that hold its routes, and all that join them. */
final class TableGroup {
  private static final int MOST_CARRIERS = 100;

  /** A list with a line for each of some places. {@code key} may be the edge that it lies along. */
  record PlaceList(DataTable table, Column key) {}

  /**
   * A list about something else that the routes name, such as their carriers: in a column of names,
   * or in the headings of rates.
   */
  record SideList(DataTable table, Column key, Column named) {}

  /** The tables whose routes make up the problem. Each stage of a network has one. */
  final List<Routes> legs = new ArrayList<>();

  /** Further tables over the same routes. */
  final List<Routes> companions = new ArrayList<>();

  final List<PlaceList> lists = new ArrayList<>();
  final List<SideList> sideLists = new ArrayList<>();

  /** Matrices that have the places along one edge, and something else along the other. */
  final List<Routes> strays = new ArrayList<>();

  /** Keys whose lines go with those of another, one by one, whatever their names. */
  final Map<Column, Column> alignedWith = new HashMap<>();

  /** For two stages that were picked as such, the tier of each end. */
  final Map<Column, PlaceIndex.Tier> tiers = new HashMap<>();

  final PlaceKeys places = new PlaceKeys();
  final Set<DataTable> tables = new LinkedHashSet<>();

  /** The sheets of other problems, whose notes and figures are theirs. */
  final Set<String> foreignSheets = new HashSet<>();

  /** The sheets of tables that one of its own stands for. */
  final Set<String> twinSheets = new LinkedHashSet<>();

  void addLeg(Routes leg) {
    legs.add(leg);
    leg.ends().forEach(places::add);
    addWithEdges(leg);
  }

  void addList(DataTable list, Column key) {
    tables.add(list);
    lists.add(new PlaceList(list, key));
    for (Column other : Joins.keysOf(list)) {
      boolean serial = other.isNumeric() && other.value(0) < 100;
      if (other != key && key.table() == list && !serial && other.mirrors(key)) {
        places.addSynonyms(key, other);
      }
    }
  }

  /** Takes in every table that joins the places, until no more do. */
  void gather(List<DataTable> candidates, RouteFinder finder) {
    for (int before = -1; before != tables.size(); ) {
      before = tables.size();
      // Lists come first, since they may tell that a code and a name are one place.
      for (boolean listsOnly : List.of(true, false)) {
        candidates.stream()
            .filter(table -> !tables.contains(table))
            .forEach(table -> take(table, finder, listsOnly));
      }
    }
    candidates.stream()
        .filter(table -> !tables.contains(table) && !table.isMatrix())
        .forEach(this::takeIfBeside);
  }

  Set<String> sheets() {
    return Stream.concat(tables.stream().map(DataTable::sheet), twinSheets.stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns the leg whose routes a table is about. */
  Routes legOf(Routes routes) {
    return legs.stream()
        .filter(leg -> leg.table() == routes.table())
        .findFirst()
        .or(() -> legs.stream().filter(routes::runsWith).findFirst())
        .orElse(routes);
  }

  /** Counts the names of a column that are at one end of the legs. */
  int countAt(Column names, Function<Routes, Column> end) {
    Set<String> own = places.of(names);
    return legs.stream()
        .mapToInt(leg -> (int) places.of(end.apply(leg)).stream().filter(own::contains).count())
        .sum();
  }

  /** Turns a companion so that it runs the way of the legs. */
  Routes alongLegs(Routes routes) {
    int ahead = countAt(routes.from(), Routes::from) + countAt(routes.to(), Routes::to);
    int back = countAt(routes.from(), Routes::to) + countAt(routes.to(), Routes::from);
    boolean turnedLikeTheCosts =
        routes.table().isMatrix() && legs.get(0).from().table().view().transposed();
    return back > ahead || (back == ahead && turnedLikeTheCosts) ? routes.reversed() : routes;
  }

  private void addWithEdges(Routes routes) {
    tables.add(routes.table());
    if (routes.table().isMatrix()) {
      routes.ends().forEach(end -> addList(end.table(), end));
    }
  }

  private void take(DataTable table, RouteFinder finder, boolean listsOnly) {
    if (table.isMatrix()) {
      Routes routes = finder.in(table).orElseThrow();
      List<Column> joined =
          table.edges().stream().flatMap(edge -> placeKeys(edge).stream().limit(1)).toList();
      if (listsOnly) {
        return;
      }
      if (joined.size() == 2 || legs.stream().anyMatch(leg -> liesLike(routes, leg))) {
        Routes companion =
            joined.size() == 2 ? new Routes(table, joined.get(0), joined.get(1)) : routes;
        companions.add(companion);
        if (joined.size() < 2) {
          alignUnnamed(routes);
        }
        addWithEdges(companion);
      } else if (joined.size() == 1) {
        tables.add(table);
        strays.add(routes);
        addList(joined.get(0).table(), joined.get(0));
      }
      return;
    }
    List<Column> keys = placeKeys(table);
    Optional<Column> second =
        keys.stream().skip(1).filter(key -> namesOtherPlaces(key, keys.get(0))).findFirst();
    if (second.isPresent() && !listsOnly) {
      boolean turned = keys.get(0).position() > second.get().position();
      Routes routes = new Routes(table, keys.get(0), second.get());
      routes = turned ? routes.reversed() : routes;
      tables.add(table);
      companions.add(
          Caption.of(routes.from().heading()).leaning()
                  < Caption.of(routes.to().heading()).leaning()
              ? routes.reversed()
              : routes);
    } else if (second.isEmpty()
        && !keys.isEmpty()
        && !(listsOnly && finder.in(table).isPresent())) {
      addList(table, keys.get(0));
    }
  }

  private void alignUnnamed(Routes routes) {
    Routes leg = legs.stream().filter(one -> liesLike(routes, one)).findFirst().orElseThrow();
    for (Column end : routes.ends()) {
      leg.ends().stream()
          .filter(
              its ->
                  its.table().view().transposed() == end.table().view().transposed()
                      && its.size() == end.size())
          .forEach(its -> alignedWith.put(end, its));
    }
  }

  /** A matrix without names goes with one of the same shape on its sheet. */
  private static boolean liesLike(Routes routes, Routes leg) {
    return leg.table().isMatrix() && routes.runsWith(leg);
  }

  private boolean namesOtherPlaces(Column second, Column first) {
    return (second.isNumeric() == first.isNumeric() || Caption.of(second.heading()).leaning() != 0)
        ? IntStream.range(0, first.size())
                    .filter(
                        k ->
                            !places
                                    .of(first.labels().get(k))
                                    .equals(places.of(second.labels().get(k)))
                                && places.has(second.labels().get(k)))
                    .count()
                * 2
            >= first.size()
        : false;
  }

  /** Returns the columns of a list that name the problem's places, the fullest first. */
  private List<Column> placeKeys(DataTable list) {
    int smallestEnd =
        legs.stream()
            .flatMap(leg -> leg.ends().stream())
            .mapToInt(end -> end.keys().size())
            .min()
            .orElse(2);
    return Joins.keysOf(list).stream()
        .filter(
            key -> {
              int shared = places.countIn(key);
              boolean mostly = shared * 2 >= key.keys().size();
              return shared > 0
                  && (mostly
                      || (shared * 2 >= smallestEnd
                          && (shared > 1 || smallestEnd == 1)
                          && key.isWords()));
            })
        .sorted(
            Comparator.comparing(
                    (Column key) ->
                        key.isNumeric() && key.value(0) < 100 && key != list.columns().get(0))
                .thenComparing(
                    key ->
                        Caption.of(key.heading()).says(Cue.DESCRIPTION)
                            && Caption.of(key.heading()).leaning() == 0
                            && key != list.columns().get(0))
                .thenComparingInt(
                    key -> key.isNumeric() && key.value(0) < 100 ? 0 : -places.countIn(key)))
        .toList();
  }

  private void takeIfBeside(DataTable list) {
    List<Column> named =
        Stream.concat(legs.stream().map(Routes::table), lists.stream().map(PlaceList::table))
            .filter(table -> !table.isMatrix())
            .flatMap(table -> table.columns().stream())
            .filter(Column::isWords)
            .toList();
    for (Column key : list.columns()) {
      List<Column> headed =
          !key.isWords() || !key.isUnique() || key.size() > MOST_CARRIERS
              ? List.of()
              : legs.stream()
                  .filter(leg -> !leg.table().isMatrix())
                  .flatMap(leg -> leg.values().stream())
                  .filter(rates -> CarrierColumns.nameIn(rates, key).isPresent())
                  .toList();
      if (headed.size() > (Caption.of(key.heading()).says(Cue.CARRIER) ? 0 : 1)) {
        tables.add(list);
        sideLists.add(new SideList(list, key, headed.get(0)));
        return;
      }
      Optional<Column> partner =
          key.isWords() && key.isUnique() && !Caption.of(key.heading()).says(Cue.CURRENCY)
              ? named.stream()
                  .filter(other -> key.shared(other.keys()) * 2 >= Math.max(1, other.keys().size()))
                  .findFirst()
              : Optional.empty();
      if (partner.isPresent()
          && (key == list.columns().get(0)
              || (key.keys().size() <= 2 * partner.get().keys().size()
                  && key.size() > 2
                  && partner.get().keys().size() > 1))) {
        tables.add(list);
        sideLists.add(new SideList(list, key, partner.get()));
        return;
      }
    }
  }
}
