package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the smallest total change that allows a plan. Beside each bound runs an arc that lets goods
 * past it, at a cost of 1 a unit; a cheapest circulation then pays only for what must change.
 */
final class LeastChange {
  /** The search for fewer changes looks at about this many arcs in all. */
  private static final int EFFORT = 500_000;

  /** What the flow on an added arc means: a change of this kind to this arc of the form. */
  private record Option(Change.Kind kind, int arc) {}

  private final FlowForm form;

  /** The arcs of the options, in the same order, and then those of the form. */
  private final List<Arc> arcs = new ArrayList<>();

  private final List<Option> options = new ArrayList<>();

  private LeastChange(FlowForm form) {
    this.form = form;
  }

  /** Offers a change of supply only at the places that {@code mayProduce} names. */
  static List<Change> of(FlowForm form, IntPredicate mayProduce) {
    LeastChange least = new LeastChange(form);
    for (int k = 0; k < form.arcs.size(); k++) {
      if (k >= form.places || !form.sites.get(k).produces() || mayProduce.test(k)) {
        least.offer(k);
      }
    }
    least.arcs.addAll(form.arcs);
    int count = least.options.size();
    Stages.minimise(form.nodes(), least.arcs, k -> k < count ? BigDecimal.ONE : BigDecimal.ZERO);
    Stages.minimise(
        form.nodes(), least.arcs, k -> BigDecimal.valueOf(k < count ? least.reluctance(k) : 0));
    // A basic flow has fewer changes than nodes. The arcs that come last are the ones to give way.
    List<Arc> changesLast = new ArrayList<>(least.arcs);
    Collections.rotate(changesLast, -count);
    Basis.make(form.nodes(), changesLast);
    least.gather();
    return IntStream.range(0, count)
        .filter(k -> least.arcs.get(k).flow.signum() > 0)
        .mapToObj(least::change)
        .sorted(Comparator.comparing(Change::kind))
        .toList();
  }

  private void offer(int index) {
    Arc arc = form.arcs.get(index);
    if (arc.high != null) {
      options.add(new Option(raising(index), index));
      arcs.add(Arc.empty(arc.tail, arc.head, BigDecimal.ONE, null));
    }
    if (arc.low.signum() > 0) {
      options.add(new Option(lowering(index), index));
      arcs.add(Arc.empty(arc.head, arc.tail, BigDecimal.ONE, arc.low));
    }
  }

  private Change.Kind raising(int index) {
    if (index < form.places) {
      return form.sites.get(index).produces() ? Change.Kind.RAISE_SUPPLY : Change.Kind.RAISE_DEMAND;
    }
    return index < form.places + form.ways.size()
        ? Change.Kind.RAISE_CAPACITY
        : Change.Kind.RAISE_THROUGHPUT;
  }

  private Change.Kind lowering(int index) {
    if (index >= form.places) {
      return Change.Kind.LOWER_MINIMUM;
    }
    FlowForm.Site site = form.sites.get(index);
    if (site.rule() == Rule.AT_MOST) {
      return Change.Kind.LOWER_PLACE_MINIMUM;
    }
    return site.produces() ? Change.Kind.LOWER_SUPPLY : Change.Kind.LOWER_DEMAND;
  }

  /** Ranks changes of equal size. What stands at 0 was closed on purpose, so it opens later. */
  private int reluctance(int option) {
    BigDecimal high = form.arcs.get(options.get(option).arc).high;
    return switch (options.get(option).kind) {
      case RAISE_SUPPLY, RAISE_CAPACITY, RAISE_THROUGHPUT ->
          high != null && high.signum() == 0 ? 1 : 0;
      case LOWER_MINIMUM, LOWER_PLACE_MINIMUM -> 0;
      case LOWER_SUPPLY -> 2;
      case RAISE_DEMAND -> 3;
      case LOWER_DEMAND -> 4;
    };
  }

  /**
   * The fewest changes are hard to find. This lets each in turn take over all that it can from the
   * others, largest first, and keeps the result if fewer are left.
   */
  private void gather() {
    List<Integer> open =
        IntStream.range(0, arcs.size())
            .filter(k -> arcs.get(k).canRise() || arcs.get(k).canFall())
            .boxed()
            .toList();
    List<Integer> takers =
        open.stream()
            .filter(k -> k < options.size())
            .sorted(Comparator.comparing((Integer k) -> arcs.get(k).flow).reversed())
            .limit(EFFORT / (open.size() + form.nodes()))
            .toList();
    for (int taker : takers) {
      if (open.stream().filter(k -> k < options.size() && arcs.get(k).canFall()).count() > 1) {
        takeOver(taker, open);
      }
    }
  }

  private void takeOver(int taker, List<Integer> open) {
    // An extra node before the taker's own edge holds the detours to the taker's room.
    int source = form.nodes();
    MaxFlow detours = new MaxFlow(source + 1);
    int[] rise = new int[open.size()];
    int[] fall = new int[open.size()];
    for (int k = 0; k < open.size(); k++) {
      int index = open.get(k);
      Arc arc = arcs.get(index);
      boolean mayRise = index == taker || index >= options.size();
      rise[k] =
          detours.add(
              index == taker ? source : arc.tail,
              arc.head,
              mayRise ? arc.room(true) : BigDecimal.ZERO);
      fall[k] = detours.add(arc.head, arc.tail, index == taker ? BigDecimal.ZERO : arc.room(false));
    }
    detours.push(source, arcs.get(taker).tail);
    BigDecimal[] flows = new BigDecimal[open.size()];
    int added = 0;
    for (int k = 0; k < open.size(); k++) {
      BigDecimal before = arcs.get(open.get(k)).flow;
      flows[k] = before.add(detours.flow(rise[k])).subtract(detours.flow(fall[k]));
      added += open.get(k) < options.size() ? flows[k].signum() - before.signum() : 0;
    }
    for (int k = 0; added < 0 && k < open.size(); k++) {
      arcs.get(open.get(k)).flow = flows[k];
    }
  }

  private Change change(int index) {
    Option option = options.get(index);
    BigDecimal amount = Finish.plain(arcs.get(index).flow);
    int way = option.arc - form.places;
    if (way >= 0 && way < form.ways.size()) {
      return new Change(option.kind, -1, form.ways.get(way), amount);
    }
    return new Change(
        option.kind, way < 0 ? option.arc : form.arcs.get(option.arc).tail, null, amount);
  }
}
