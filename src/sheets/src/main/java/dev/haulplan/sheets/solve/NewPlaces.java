package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.words.Refusal;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;

/**
 * Finds the places that a scenario brings in. A row may say that one is new. Without that, a name
 * counts only if it is like no other and its rows give it goods and somewhere to take them.
 */
final class NewPlaces {
  /** What the rows say about a name that the chain does not have. */
  private enum Sign {
    ROUTE_IN,
    ROUTE_OUT,
    SUPPLY,
    DEMAND
  }

  private final ScenarioNames names;
  private final TargetReader targets;
  private final ChangedChain changed;
  private final Map<Integer, Range> cells = new LinkedHashMap<>();

  NewPlaces(ScenarioNames names, TargetReader targets, ChangedChain changed) {
    this.names = names;
    this.targets = targets;
    this.changed = changed;
  }

  /** Returns whether the row does no more than say that a place is new. */
  boolean declare(ScenarioRows.Row row) {
    String name = row.where().text();
    Optional<ScenarioTarget> known = targets.find(row.where());
    if (!new ChangeWords(row.what().text()).adds()
        || known.filter(target -> target.places().isEmpty()).isPresent()
        || (known.isEmpty() && !endsOf(row).isEmpty())) {
      return false;
    }
    if (known.isPresent() && changed.additions.placeNamed(name).isEmpty()) {
      throw new Refusal("scenario.notNew", row.where().cell(), Text.excerpt(name));
    }
    if (known.isEmpty()) {
      add(name, row.where().cell());
    }
    if (!row.value().text().isEmpty()) {
      throw new Refusal("scenario.valueOfNew", row.value().cell(), name);
    }
    return true;
  }

  void infer(List<ScenarioRows.Row> rows) {
    Map<String, Set<Sign>> signs = new TreeMap<>(Comparator.comparing(Text::key));
    Map<String, Range> firstCells = new LinkedHashMap<>();
    for (ScenarioRows.Row row : rows) {
      Map<String, Sign> own = signsOf(row);
      own.forEach(
          (name, sign) ->
              signs.computeIfAbsent(name, unused -> EnumSet.noneOf(Sign.class)).add(sign));
      own.keySet().forEach(name -> firstCells.putIfAbsent(name, row.where().cell()));
    }
    signs.forEach(
        (name, own) -> {
          boolean passes =
              own.contains(Sign.ROUTE_IN)
                  && (own.contains(Sign.ROUTE_OUT) || own.contains(Sign.DEMAND));
          if ((passes || own.containsAll(Set.of(Sign.SUPPLY, Sign.ROUTE_OUT)))
              && names.nearest(name).isEmpty()) {
            add(name, requireNonNull(firstCells.get(name)));
          }
        });
  }

  /** Returns the new places, with the cell that brought each in. */
  Map<Integer, Range> all() {
    return Collections.unmodifiableMap(cells);
  }

  private void add(String name, Range cell) {
    cells.put(changed.additions.addPlace(name), cell);
  }

  private Map<String, Sign> signsOf(ScenarioRows.Row row) {
    try {
      if (targets.find(row.where()).isPresent()) {
        return Map.of();
      }
      Map<String, Sign> ends = endsOf(row);
      ChangeWords what = new ChangeWords(row.what().text());
      return !ends.isEmpty() || !what.says(Input.SUPPLY, Input.CAPACITY, Input.DEMAND)
          ? ends
          : Map.of(row.where().text(), what.says(Input.DEMAND) ? Sign.DEMAND : Sign.SUPPLY);
    } catch (Refusal namedLater) {
      return Map.of();
    }
  }

  /** Returns the unknown end of a route whose other end is known. */
  private Map<String, Sign> endsOf(ScenarioRows.Row row) {
    String text = row.where().text();
    for (Matcher gap = TargetReader.BETWEEN_ENDS.matcher(text); gap.find(); ) {
      String start = text.substring(0, gap.start());
      String end = text.substring(gap.end());
      boolean startIsKnown = targets.places(start, row.where().cell()).isPresent();
      // A bare hyphen is more often part of a name, as in "Leeds-North".
      if (!gap.group().equals("-")
          && startIsKnown != targets.places(end, row.where().cell()).isPresent()) {
        return startIsKnown ? Map.of(end, Sign.ROUTE_IN) : Map.of(start, Sign.ROUTE_OUT);
      }
    }
    return Map.of();
  }
}
