package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works the rows of one scenario into a chain, and collects all that is wrong with them. */
final class ScenarioDraft {
  /** A scenario with its rows applied, or with the reasons why they could not be. */
  record Applied(String name, List<Message> remarks, @Nullable SupplyChain chain) {}

  private final Book book;
  private final List<ScenarioRows.Row> rows;
  private final ChangedChain changed;
  private final ChangedRoutes routes;
  private final TargetReader reader;
  private final NewPlaces newPlaces;
  private final Map<ScenarioRows.Row, ScenarioTarget> targets = new LinkedHashMap<>();
  private final List<Message> remarks = new ArrayList<>();
  private final Set<Message> faults = new LinkedHashSet<>();
  private @Nullable SiteCounts siteCounts;

  private ScenarioDraft(
      Book book, SupplyChain base, ScenarioNames names, List<ScenarioRows.Row> rows) {
    this.book = book;
    this.rows = rows;
    changed = new ChangedChain(base);
    routes = new ChangedRoutes(changed);
    reader = new TargetReader(names, changed);
    newPlaces = new NewPlaces(names, reader, changed);
  }

  /** Returns one scenario, or one for each number of sites that it asks for. */
  static List<Applied> apply(
      Book book, SupplyChain base, ScenarioNames names, String name, List<ScenarioRows.Row> rows) {
    ScenarioDraft draft = new ScenarioDraft(book, base, names, rows);
    draft.readTargets();
    draft.applyRows();
    if (draft.faults.isEmpty()) {
      draft.checkAdditions();
    }
    List<Applied> applied = new ArrayList<>();
    if (draft.faults.isEmpty()) {
      draft.attempt(() -> applied.addAll(draft.build(name)));
    }
    return draft.faults.isEmpty()
        ? applied
        : List.of(new Applied(name, List.copyOf(draft.faults), null));
  }

  /** New places and lanes come first, so that a row may speak of them wherever it stands. */
  private void readTargets() {
    List<ScenarioRows.Row> others = new ArrayList<>();
    rows.forEach(
        row ->
            attempt(
                () -> {
                  if (!newPlaces.declare(row)) {
                    others.add(row);
                  }
                }));
    newPlaces.infer(others);
    others.forEach(row -> attempt(() -> targets.put(row, reader.read(row))));
    targets.forEach((row, target) -> routes.provideFor(target, row.where().cell()));
  }

  /** Which places are sites is known only once their fixed costs are in. */
  private void applyRows() {
    Map<ScenarioRows.Row, ChangeWords> words = new LinkedHashMap<>();
    targets.keySet().forEach(row -> words.put(row, new ChangeWords(row.what().text())));
    for (boolean aboutSites : List.of(false, true)) {
      words.forEach(
          (row, what) -> {
            ScenarioTarget target = requireNonNull(targets.get(row));
            if (aboutSites == (what.countsSites() || (what.opens() && !target.isOfRoutes()))) {
              attempt(() -> applyRow(row, what, target));
            }
          });
    }
  }

  private void applyRow(ScenarioRows.Row row, ChangeWords what, ScenarioTarget target) {
    if (!what.countsSites()) {
      remarks.addAll(new RowChange(book, changed, routes, row, target).apply());
    } else if (siteCounts == null) {
      siteCounts = new SiteCounts(row, target, changed);
    } else {
      throw new Refusal("scenario.secondCount", row.what().cell());
    }
  }

  private void checkAdditions() {
    AdditionChecks checks = new AdditionChecks(changed);
    List<Message> added = new ArrayList<>();
    newPlaces
        .all()
        .forEach((place, cell) -> attempt(() -> added.addAll(checks.place(place, cell))));
    Set<Message> ofRoutes = new LinkedHashSet<>();
    routes
        .unopened()
        .forEach(
            (way, cell) ->
                attempt(
                    () -> {
                      List<Message> own = checks.route(way, cell);
                      // Of a new place it goes without saying that its routes are new.
                      boolean plain =
                          own.size() == 1 && !own.get(0).key().equals("scenario.newRouteAllIn");
                      if (!plain
                          || !(changed.additions.isNew(way.from())
                              || changed.additions.isNew(way.to()))) {
                        ofRoutes.add(Message.sentences(own));
                      }
                    }));
    remarks.addAll(0, added);
    remarks.addAll(ofRoutes);
    if (changed.hasRounded()) {
      remarks.add(Message.of("scenario.rounded"));
    }
  }

  private List<Applied> build(String name) {
    Range first = rows.get(0).value().cell();
    Range values =
        new Range(
            first.sheet(), first.area().with(rows.get(rows.size() - 1).value().cell().area()));
    if (siteCounts == null) {
      return List.of(new Applied(name, remarks, changed.build(values)));
    }
    List<Integer> counts = siteCounts.counts();
    List<Applied> each = new ArrayList<>();
    for (int count : counts) {
      List<Message> own =
          Stream.concat(remarks.stream(), Stream.of(siteCounts.apply(count))).toList();
      each.add(
          new Applied(counts.size() == 1 ? name : name + ": " + count, own, changed.build(values)));
    }
    return each;
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      faults.add(refusal.reason());
    }
  }
}
