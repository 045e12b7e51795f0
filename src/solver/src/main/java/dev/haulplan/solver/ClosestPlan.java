package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Among the best flows, finds a basic one close to today's. They differ only on tight arcs. Each
 * tight way is cut in two at today's quantity: a unit below it earns 1, and a unit above costs 1.
 */
final class ClosestPlan {
  private final FlowForm form;
  private final Map<Way, BigDecimal> today;

  /** The indices of the arcs that are tight or in use. All others stay empty. */
  private final int[] live;

  private final List<BigDecimal> potentials;

  private ClosestPlan(FlowForm form, List<BigDecimal> potentials, List<Load> current) {
    this.form = form;
    this.potentials = potentials;
    today = CurrentPlan.quantities(form, current);
    live =
        IntStream.range(0, form.arcs.size())
            .filter(k -> form.arcs.get(k).flow.signum() > 0 || tight(k))
            .toArray();
  }

  /** Moves the best flow on the form's arcs. Returns false if it found none closer. */
  static boolean approach(FlowForm form, List<BigDecimal> potentials, List<Load> current) {
    PlanFlows.requireBest(form, potentials);
    ClosestPlan search = new ClosestPlan(form, potentials, current);
    List<BigDecimal> given =
        Arrays.stream(search.live).mapToObj(k -> form.arcs.get(k).flow).toList();
    List<BigDecimal> closest = search.closest();
    // A cycle is undone from the arc that closes it, so the order decides what that costs.
    Comparator<Arc> bySlack = Comparator.comparing(arc -> arc.flow.subtract(arc.low));
    List<BigDecimal> best =
        Collections.min(
            List.of(
                given, search.basic(closest, bySlack.reversed()), search.basic(closest, bySlack)),
            Comparator.comparing(search::distance));
    for (int k = 0; k < search.live.length; k++) {
      form.arcs.get(search.live[k]).flow = best.get(k);
    }
    return !best.equals(given);
  }

  private List<BigDecimal> closest() {
    List<Arc> halves = new ArrayList<>();
    for (int index : live) {
      Arc given = form.arcs.get(index);
      Arc arc = tight(index) ? given : given.within(given.flow, given.flow);
      BigDecimal cut = Objects.requireNonNull(Amounts.least(wanted(index).max(arc.low), arc.high));
      BigDecimal weight = isWay(index) ? BigDecimal.ONE : BigDecimal.ZERO;
      halves.add(arc.within(arc.low, cut).costing(weight.negate()));
      halves.add(Arc.empty(arc.tail, arc.head, weight, Amounts.sum(arc.high, cut.negate())));
    }
    Stages.minimise(form.nodes(), halves, k -> halves.get(k).cost);
    Basis.make(form.nodes(), halves);
    return IntStream.range(0, live.length)
        .mapToObj(k -> halves.get(2 * k).flow.add(halves.get(2 * k + 1).flow))
        .toList();
  }

  /** Cycles through the hub may stay: only the ways must form none. */
  private List<BigDecimal> basic(List<BigDecimal> flows, Comparator<Arc> order) {
    List<Arc> copies = Arrays.stream(live).mapToObj(k -> form.arcs.get(k).copy()).toList();
    Circulation.carry(copies, flows);
    Basis.make(
        form.nodes(),
        copies.stream()
            .filter(arc -> arc.tail != form.hub && arc.head != form.hub)
            .sorted(order)
            .toList());
    return copies.stream().map(arc -> arc.flow).toList();
  }

  private BigDecimal distance(List<BigDecimal> flows) {
    return IntStream.range(0, live.length)
        .filter(k -> isWay(live[k]))
        .mapToObj(k -> flows.get(k).subtract(wanted(live[k])).abs())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal wanted(int arc) {
    return isWay(arc)
        ? today.getOrDefault(form.ways.get(arc - form.places), BigDecimal.ZERO)
        : BigDecimal.ZERO;
  }

  private boolean isWay(int arc) {
    return arc >= form.places && arc < form.places + form.ways.size();
  }

  private boolean tight(int arc) {
    return form.arcs.get(arc).reducedCost(potentials).signum() == 0;
  }
}
