package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.solve.PartNetwork.Pipe;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Flow;
import dev.haulplan.solver.NegativeCycle;
import dev.haulplan.solver.NetworkPlan;
import dev.haulplan.solver.NetworkResult;
import dev.haulplan.solver.NetworkSolver;
import dev.haulplan.solver.SolveOptions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one network of a part exactly. Constraints that {@link PartNetwork} leaves aside are the
 * caller's to check.
 */
final class PartAsFlow {
  private final Part part;
  private final PartNetwork network;

  PartAsFlow(Part part) {
    this.part = part;
    network = new PartNetwork(part);
  }

  /** {@code groundwork} is for a solve whose totals are made up. */
  PartResult solve(
      Supplier<SolveOptions> options, Supplier<SolveOptions> groundwork, boolean withPrices) {
    if (!network.hasRoomInEveryLink()) {
      return new PartResult.Impossible(true);
    }
    List<BigDecimal> tiers = part.tiers();
    if (tiers.isEmpty()) {
      return result(NetworkSolver.solve(network.problem(), options.get()), withPrices);
    }
    PartResult rationed = result(ration(tiers, groundwork.get()), false);
    if (!(rationed instanceof PartResult.Found found)) {
      return rationed;
    }
    if (found.bound() != null) {
      BigDecimal floor = floor();
      return floor == null
          ? new PartResult.OutOfTime()
          : found.unproven(floor).noting(Message.of("warning.shortageUnsettled"));
    }
    if (!withPrices) {
      return found;
    }
    // Solved again for just these shortages, so that no made-up figure reaches the prices.
    for (int k = 0; k < part.variables().size(); k++) {
      ExpandedVariable arc = part.variables().get(k);
      if (arc.priority != null) {
        BigDecimal missed = found.values().getOrDefault(arc, BigDecimal.ZERO);
        network.pipes.get(k).narrow(missed, missed);
      }
    }
    return result(NetworkSolver.solve(network.problem()), true) instanceof PartResult.Found priced
        ? new PartResult.Found(
            found.values(),
            found.cost(),
            null,
            true,
            found.exact(),
            priced.prices(),
            found.warnings())
        : found;
  }

  /** Returns a cost that no plan is below, whatever the priorities, or null if there is none. */
  @Nullable BigDecimal floor() {
    return NetworkSolver.solve(network.problem()) instanceof NetworkPlan plan
        ? plan.objective().add(part.offset())
        : null;
  }

  /**
   * Any change of plan is made of cycles, and each moves shortage from one place to one other. So
   * it is enough that the tiers' penalties lie further apart than a cycle can cost.
   */
  private NetworkResult ration(List<BigDecimal> tiers, SolveOptions options) {
    BigDecimal[] dearest = new BigDecimal[network.nodeCount()];
    Arrays.fill(dearest, BigDecimal.ZERO);
    for (Pipe pipe : network.pipes) {
      dearest[pipe.tail] = dearest[pipe.tail].max(pipe.cost.abs());
      dearest[pipe.head] = dearest[pipe.head].max(pipe.cost.abs());
    }
    BigDecimal step =
        Arrays.stream(dearest).reduce(BigDecimal.ONE, BigDecimal::add).setScale(0, RoundingMode.UP);
    List<ExpandedVariable> arcs = part.variables();
    for (int k = 0; k < arcs.size(); k++) {
      BigDecimal priority = arcs.get(k).priority;
      if (priority != null) {
        long weight = tiers.size() - (long) Collections.binarySearch(tiers, priority);
        network.pipes.get(k).cost = arcs.get(k).cost.add(step.multiply(BigDecimal.valueOf(weight)));
      }
    }
    NetworkResult result = NetworkSolver.solve(network.problem(), options);
    IntStream.range(0, arcs.size()).forEach(k -> network.pipes.get(k).cost = arcs.get(k).cost);
    return result;
  }

  private PartResult result(NetworkResult result, boolean withPrices) {
    if (result instanceof NegativeCycle cycle) {
      return new PartResult.Endless(placesAlong(cycle.nodes()), network.isComplete(), true);
    }
    if (!(result instanceof NetworkPlan plan)) {
      return new PartResult.Impossible(true);
    }
    Map<ExpandedVariable, BigDecimal> values = new HashMap<>();
    for (Flow flow : plan.flows()) {
      if (flow.link() < part.variables().size()) {
        values.put(part.variables().get(flow.link()), flow.quantity());
      }
    }
    network.addSlacks(values);
    return new PartResult.Found(
        values,
        part.costAt(values),
        plan.proven() ? null : plan.bound().add(part.offset()),
        true,
        !plan.rounded(),
        withPrices && plan.proven() ? prices(plan) : null,
        plan.rounded() ? List.of(Message.of("warning.rounded")) : List.of());
  }

  /** A cycle through the outside is told from where the goods enter. */
  private List<Integer> placesAlong(List<Integer> cycle) {
    List<Integer> stops = new ArrayList<>(cycle);
    if (stops.contains(network.outside)) {
      stops.remove(stops.size() - 1);
      Collections.rotate(stops, -stops.indexOf(network.outside));
    }
    List<Integer> places = new ArrayList<>();
    stops.stream()
        .filter(stop -> stop < network.outside)
        .map(stop -> part.model().placeOf(part.nodes().get(stop)))
        .filter(place -> places.isEmpty() || !place.equals(places.get(places.size() - 1)))
        .forEachOrdered(places::add);
    return places;
  }

  /**
   * Where many potentials prove a plan, only one says what a further unit costs: the cheapest way
   * for it from the outside. A node that no further unit can reach has no price.
   */
  private Map<Integer, BigDecimal> prices(NetworkPlan plan) {
    record Reach(int node, BigDecimal cost) {}
    Map<Integer, BigDecimal> carried = new HashMap<>();
    plan.flows().forEach(flow -> carried.put(flow.link(), flow.quantity()));
    List<List<Reach>> onward =
        Stream.<List<Reach>>generate(ArrayList::new).limit(network.nodeCount()).toList();
    for (int k = 0; k < network.pipes.size(); k++) {
      Pipe pipe = network.pipes.get(k);
      BigDecimal flow = carried.getOrDefault(k, BigDecimal.ZERO);
      BigDecimal reduced =
          pipe.cost.add(plan.potential(pipe.tail)).subtract(plan.potential(pipe.head));
      if (pipe.upper == null || flow.compareTo(pipe.upper) < 0) {
        onward.get(pipe.tail).add(new Reach(pipe.head, reduced.max(BigDecimal.ZERO)));
      }
      if (flow.compareTo(pipe.lower) > 0) {
        onward.get(pipe.head).add(new Reach(pipe.tail, reduced.negate().max(BigDecimal.ZERO)));
      }
    }
    Map<Integer, BigDecimal> prices = new HashMap<>();
    BitSet settled = new BitSet();
    PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparing(Reach::cost));
    for (Reach at = new Reach(network.outside, BigDecimal.ZERO); at != null; at = queue.poll()) {
      if (!settled.get(at.node)) {
        settled.set(at.node);
        for (Reach next : onward.get(at.node)) {
          queue.add(new Reach(next.node, at.cost.add(next.cost)));
        }
        if (at.node < network.outside) {
          prices.put(
              part.nodes().get(at.node),
              at.cost.add(plan.potential(at.node)).subtract(plan.potential(network.outside)));
        }
      }
    }
    return prices;
  }
}
