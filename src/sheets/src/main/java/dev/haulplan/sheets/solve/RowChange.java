package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies one row of a scenario to a chain. */
final class RowChange {
  /** What shipping costs besides the rate for a unit. A percentage on "cost" changes these too. */
  private static final List<Input> OTHER_CHARGES =
      List.of(
          Input.TRUCK_COST,
          Input.FIXED_COST,
          Input.MINIMUM_CHARGE,
          Input.ALL_UNITS_COST,
          Input.INCREMENTAL_COST);

  private static final Pattern NO = Pattern.compile("(?iu)no?|0|false|нет|nein|non");

  private final Book book;
  private final ChangedChain changed;
  private final ChangedRoutes routes;
  private final SupplyChain chain;
  private final ScenarioRows.Row row;
  private final ScenarioTarget target;
  private final ChangeWords what;

  RowChange(
      Book book,
      ChangedChain changed,
      ChangedRoutes routes,
      ScenarioRows.Row row,
      ScenarioTarget target) {
    this.book = book;
    this.changed = changed;
    this.routes = routes;
    this.row = row;
    this.target = target;
    chain = changed.base;
    what = new ChangeWords(row.what().text());
  }

  /** Returns what it did, or refuses by naming the cell that is wrong. */
  List<Message> apply() {
    if (target.isOfRoutes() && routes.of(target).isEmpty()) {
      throw new Refusal(
          "scenario.noSuchRoute", row.where().cell(), Text.excerpt(row.where().text()));
    }
    boolean shuts =
        what.closes()
            || (what.opens() && !target.isOfRoutes() && NO.matcher(row.value().text()).matches());
    if (shuts && !target.equals(ScenarioTarget.EVERYTHING)) {
      new Closure(changed, routes).close(target);
      return List.of(Message.of("scenario.closed", where()));
    }
    if (what.opens() && !shuts && !target.isOfRoutes() && !target.isSliced()) {
      return keepOpen();
    }
    Map<Input, List<Integer>> byInput = new LinkedHashMap<>();
    if (target.isGroup() && !target.places().isEmpty()) {
      target
          .places()
          .forEach(
              place ->
                  byInput.computeIfAbsent(input(place), unused -> new ArrayList<>()).add(place));
    } else {
      byInput.put(
          input(target.places().stream().findFirst().orElse(Slice.ANY)),
          List.copyOf(target.places()));
    }
    Adjustment adjustment = Adjustment.read(row.value(), book, byInput.containsKey(Input.LOSS));
    List<Message> done = new ArrayList<>();
    byInput.forEach(
        (input, places) -> change(input, target.at(places), adjustment).ifPresent(done::add));
    if (done.isEmpty()) {
      throw new Refusal(
          "scenario.nothingToChange",
          row.what().cell(),
          byInput.keySet().iterator().next().title(),
          where());
    }
    return done;
  }

  private Input input(int place) {
    return (what.adds() || what.opens()) && target.isOneRoute()
        ? Input.COST
        : what.inputFor(target, place, changed)
            .orElseThrow(
                () ->
                    new Refusal(
                        "scenario.unknownChange",
                        row.what().cell(),
                        Text.excerpt(row.what().text())));
  }

  private Optional<Message> change(Input named, ScenarioTarget part, Adjustment adjustment) {
    NumberChange change = new NumberChange(changed, routes, part, adjustment);
    boolean byShare = adjustment.kind() == Adjustment.Kind.BY_SHARE;
    Input input = named == Input.COST && isPaidByTheTruck() ? Input.TRUCK_COST : named;
    List<Object> titles = new ArrayList<>();
    Input ofCarrier =
        input == Input.CAPACITY
            ? Input.GROUP_CAPACITY
            : input == Input.MINIMUM ? Input.GROUP_MINIMUM : null;
    long count =
        ofCarrier != null && !part.carriers().isEmpty() && !part.isRoute()
            ? change.apply(ofCarrier)
            : 0;
    if (count > 0) {
      titles.add(requireNonNull(ofCarrier).title());
    } else if (!change.suits(input)) {
      throw new Refusal("scenario.oneForAll", row.what().cell(), input.title(), where());
    } else {
      count = change.apply(input);
      titles.addAll(count > 0 ? List.of(input.title()) : List.of());
    }
    for (Input other :
        named == Input.COST && byShare && !chain.isProfit() ? OTHER_CHARGES : List.<Input>of()) {
      if (other != input
          && chain.inputs().contains(other)
          && change.suits(other)
          && change.apply(other) > 0) {
        titles.add(other.title());
      }
    }
    Message how =
        count > 1 && !byShare
            ? Message.of("scenario.each", adjustment.describe(), count)
            : adjustment.describe();
    return titles.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("scenario.changed", where(), titles, how));
  }

  /** Where routes have a price for a truck and none for a unit, that is their cost. */
  private boolean isPaidByTheTruck() {
    if (!chain.inputs().contains(Input.TRUCK_COST) || !chain.slices(Input.COST).isEmpty()) {
      return false;
    }
    List<Way> own = routes.of(target).stream().filter(chain::isOpen).toList();
    return (own.isEmpty() ? chain.openWays() : own.stream())
        .allMatch(
            way ->
                changed.has(Input.TRUCK_COST, way.link())
                    && chain.column(Input.COST).getOrZero(way.link()).signum() == 0);
  }

  /** It holds for a site whatever the order of the rows, so its fixed cost may come later. */
  private List<Message> keepOpen() {
    List<Integer> sites =
        IntStream.range(0, changed.additions.placeCount())
            .filter(
                place ->
                    (target.places().isEmpty() || target.places().contains(place))
                        && changed.has(Input.SITE_COST, place))
            .boxed()
            .toList();
    if (sites.isEmpty()
        && (target.places().isEmpty()
            || !target.places().stream().allMatch(changed.additions::isNew))) {
      throw new Refusal("scenario.noSite", row.what().cell(), where());
    }
    sites.forEach(site -> changed.set(Input.MUST_OPEN, site, Slice.ALL, BigDecimal.ONE));
    return sites.isEmpty() ? List.of() : List.of(Message.of("scenario.keptOpen", where()));
  }

  private Object where() {
    List<Object> parts = new ArrayList<>();
    if (target.isOneRoute() && target.carriers().isEmpty() && !target.isSliced()) {
      Way way = routes.of(target).get(0);
      parts.add(
          Message.of(
              "route", changed.additions.name(way.from()), changed.additions.name(way.to())));
    } else if (!target.isGroup()
        && !target.places().isEmpty()
        && !target.isSliced()
        && !target.isOfRoutes()) {
      parts.add(changed.additions.name(target.places().iterator().next()));
    } else {
      Stream.concat(Stream.of(row.where()), row.narrowing().values().stream())
          .map(ScenarioRows.Entry::text)
          .filter(text -> !text.isEmpty() && !target.equals(ScenarioTarget.EVERYTHING))
          .forEach(parts::add);
    }
    Object named =
        parts.stream()
            .reduce((first, next) -> Message.of("list.comma", first, next))
            .orElse(Message.of("scenario.everywhere"));
    return target.isGroup() && !target.places().isEmpty()
        ? Message.of(
            "scenario.group",
            named,
            Message.some(target.places().stream().map(changed.additions::name).toList(), 4))
        : named;
  }
}
