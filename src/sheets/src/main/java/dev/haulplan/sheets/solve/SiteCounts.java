package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row that asks for the best plan with so many sites. Several counts make several scenarios. */
final class SiteCounts {
  private static final Pattern SPAN =
      Pattern.compile("(?iu)(?:от )?(\\d{1,3}) ?(?:-|–|—|\\.{2,3}|…|to|до) ?(\\d{1,3})");
  private static final Pattern EACH = Pattern.compile("(?iu)|each|every|all|any|все|любое|каждое");

  private final ScenarioRows.Row row;
  private final ChangedChain changed;
  private final List<Integer> sites;

  /**
   * Where no place has a fixed cost, the sites are those named, else the hubs, else the sources.
   */
  SiteCounts(ScenarioRows.Row row, ScenarioTarget target, ChangedChain changed) {
    this.row = row;
    this.changed = changed;
    List<Integer> priced = where(place -> changed.has(Input.SITE_COST, place));
    List<Integer> hubs = where(place -> ChangeWords.isHub(place, changed));
    List<Integer> sources = where(place -> ChangeWords.isSource(place, changed));
    List<Integer> usual = !hubs.isEmpty() ? hubs : sources;
    if (target.isOfRoutes()
        || target.isSliced()
        || (!target.places().isEmpty() && !target.places().containsAll(priced))) {
      throw new Refusal("scenario.countsAllSites", row.where().cell());
    }
    sites =
        !changed.base.sites().isEmpty()
            ? priced
            : where(
                place ->
                    priced.contains(place)
                        || (target.places().isEmpty()
                            ? usual.contains(place)
                            : target.places().contains(place)
                                && (hubs.contains(place) || sources.contains(place))));
    if (sites.isEmpty()) {
      throw new Refusal("scenario.countsAllSites", row.where().cell());
    }
  }

  List<Integer> counts() {
    String text = row.value().text();
    Matcher span = SPAN.matcher(text);
    List<Integer> counts = List.of();
    if (EACH.matcher(text).matches()) {
      counts = IntStream.rangeClosed(1, sites.size()).boxed().toList();
    } else if (span.matches()) {
      counts =
          IntStream.rangeClosed(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)))
              .boxed()
              .toList();
    } else if (text.matches("\\d{1,3}(?:[,; ]+\\d{1,3}){0,200}")) {
      counts = Stream.of(text.split("[,; ]+", -1)).map(Integer::valueOf).distinct().toList();
    }
    if (counts.isEmpty() || Collections.max(counts) > sites.size()) {
      throw new Refusal("scenario.badCount", row.value().cell(), Text.excerpt(text), sites.size());
    }
    return counts;
  }

  /**
   * Returns what it did. The count is exact, unless the row says "at most" or an idle site could
   * make up the number: one that costs nothing, or one that the scenario has closed.
   */
  Message apply(int count) {
    boolean exact =
        !new ChangeWords(row.what().text()).countsAtMost()
            && !changed.base.sites().isEmpty()
            && sites.stream().noneMatch(changed::isShut);
    changed.set(Input.LEAST_OPEN, 0, Slice.ALL, BigDecimal.valueOf(exact ? count : 0));
    sites.stream()
        .filter(site -> !changed.has(Input.SITE_COST, site))
        .forEach(site -> changed.set(Input.SITE_COST, site, Slice.ALL, BigDecimal.ZERO));
    changed.set(Input.MOST_OPEN, 0, Slice.ALL, BigDecimal.valueOf(count));
    return Message.of(
        exact ? "scenario.exactSites" : "scenario.mostSites",
        count,
        Message.some(sites.stream().map(changed.additions::name).toList(), 6));
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, changed.additions.placeCount()).filter(test).boxed().toList();
  }
}
