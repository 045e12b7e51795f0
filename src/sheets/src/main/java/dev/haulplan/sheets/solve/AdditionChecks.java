package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NumberColumn;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Makes sure that what a scenario adds can be used, and says what it lacks that the others have.
 */
final class AdditionChecks {
  private static final List<Input> OF_LANES =
      List.of(Input.TRUCK_COST, Input.FIXED_COST, Input.MINIMUM_CHARGE, Input.TRANSIT, Input.LOSS);
  private static final List<Input> OF_PLACES =
      List.of(Input.SITE_COST, Input.HANDLING_COST, Input.OUTBOUND_COST);

  private final ChangedChain changed;
  private final SupplyChain base;
  private final ChainAdditions additions;

  AdditionChecks(ChangedChain changed) {
    this.changed = changed;
    base = changed.base;
    additions = changed.additions;
  }

  /** Returns a remark on a new place, or refuses one that no goods could pass. */
  List<Message> place(int place, Range cell) {
    String name = additions.name(place);
    boolean supplies = !additions.rowsOf(Input.Per.SOURCE, place).isEmpty();
    boolean needs = !additions.rowsOf(Input.Per.DESTINATION, place).isEmpty();
    if (!(supplies || additions.isReached(place))
        || !(additions.isLeft(place) || (needs && additions.isReached(place)))) {
      throw new Refusal("scenario.idlePlace", cell, name);
    }
    List<Input> lacking =
        new ArrayList<>(additions.isLeft(place) ? lacking(OF_PLACES, place) : List.of());
    boolean othersPay =
        base.inputs().contains(Input.SOURCE_COST)
            || (base.passesThrough() && !base.foldedSourceCosts().isEmpty());
    if (othersPay
        && additions.rowsOf(Input.Per.SOURCE, place).stream()
            .anyMatch(row -> !changed.has(Input.SOURCE_COST, row.index()))) {
      lacking.add(Input.SOURCE_COST);
    }
    return remarks(Message.of("scenario.newPlace", name), lacking);
  }

  /** Returns a remark on a way that had no cost. In a table it may stay so. */
  List<Message> route(Way way, Range cell) {
    int lane = way.link();
    if (changed.has(Input.TRUCK_COST, lane) && !changed.has(Input.COST, lane)) {
      changed.set(Input.COST, lane, Slice.ALL, BigDecimal.ZERO);
    }
    if (!changed.has(Input.COST, lane)) {
      if (base.passesThrough() || additions.isNew(way.from()) || additions.isNew(way.to())) {
        throw new Refusal("scenario.routeWithoutCost", cell, additions.route(way));
      }
      return List.of();
    }
    NumberColumn sizes = base.column(Input.TRUCK_SIZE);
    List<BigDecimal> distinct = sizes.indices().mapToObj(sizes::getOrZero).distinct().toList();
    if (changed.has(Input.TRUCK_COST, lane)
        && !changed.has(Input.TRUCK_SIZE, lane)
        && distinct.size() == 1) {
      changed.set(Input.TRUCK_SIZE, lane, Slice.ALL, distinct.get(0));
    }
    boolean includesSource =
        !base.passesThrough()
            && !base.foldedSourceCosts().isEmpty()
            && !(additions.isNew(way.from())
                && additions.rowsOf(Input.Per.SOURCE, way.from()).stream()
                    .anyMatch(row -> changed.has(Input.SOURCE_COST, row.index())));
    return remarks(
        Message.of(
            includesSource ? "scenario.newRouteAllIn" : "scenario.newRoute", additions.route(way)),
        lacking(OF_LANES, lane));
  }

  private List<Input> lacking(List<Input> inputs, int index) {
    Set<Input> given = base.inputs();
    return inputs.stream()
        .filter(input -> given.contains(input) && !changed.has(input, index))
        .toList();
  }

  private static List<Message> remarks(Message first, List<Input> lacking) {
    return lacking.isEmpty()
        ? List.of(first)
        : List.of(
            first,
            Message.of(
                "scenario.lacks", Message.either(lacking.stream().map(Input::title).toList())));
  }
}
