package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns any best flow of a network into the one that is reported. */
final class NetworkFinish {
  private NetworkFinish() {}

  /** Makes the flow basic and free of idle cycles, and returns the least potentials for it. */
  static List<BigDecimal> settle(FlowForm form, List<BigDecimal> potentials) {
    Stages.tidy(
        form.nodes(),
        form.hub,
        form.arcs.stream().filter(arc -> arc.reducedCost(potentials).signum() == 0).toList());
    return least(form, potentials);
  }

  /**
   * Returns the least potentials with none below 0, which depend on the problem alone. A node drops
   * no further than one that it could send goods to, plus the reduced cost of doing so.
   */
  private static List<BigDecimal> least(FlowForm form, List<BigDecimal> potentials) {
    List<List<Arc>> into = Stream.<List<Arc>>generate(ArrayList::new).limit(form.nodes()).toList();
    for (Arc arc : form.arcs) {
      if (arc.canRise()) {
        into.get(arc.head).add(arc);
      }
      if (arc.canFall()) {
        into.get(arc.tail).add(arc);
      }
    }
    DecimalHeap drops = new DecimalHeap(form.nodes());
    for (int node = 0; node < form.nodes(); node++) {
      drops.offer(node, potentials.get(node));
    }
    while (!drops.isEmpty()) {
      Interrupts.check();
      int node = drops.take();
      for (Arc arc : into.get(node)) {
        int from = arc.head == node ? arc.tail : arc.head;
        drops.offer(from, drops.key(node).add(arc.reducedCost(potentials).abs()));
      }
    }
    return IntStream.range(0, form.nodes())
        .mapToObj(node -> potentials.get(node).subtract(drops.key(node)))
        .toList();
  }

  /** Splits a plan at the hub: each cycle through it is a path from a producer to a consumer. */
  static List<Journey> journeys(NetworkProblem problem, NetworkPlan plan) {
    FlowForm form = FlowForm.of(problem);
    PlanFlows.load(form, plan);
    return Cycles.peel(form.nodes(), form.hub, form.arcs, arc -> arc.flow).stream()
        .sorted(Comparator.comparing(cycle -> cycle.arcs().get(0).tail != form.hub))
        .map(
            cycle ->
                new Journey(
                    form.placesAlong(cycle.arcs()),
                    Finish.plain(cycle.amount()),
                    form.signed(travelCost(form, cycle.arcs()))))
        .toList();
  }

  /** Returns the unit cost of the arcs that are ways or handling. */
  static BigDecimal travelCost(FlowForm form, List<Arc> arcs) {
    return arcs.stream()
        .filter(arc -> arc.tail != form.hub && arc.head != form.hub)
        .map(arc -> arc.cost)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
