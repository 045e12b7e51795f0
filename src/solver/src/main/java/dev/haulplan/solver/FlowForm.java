package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table or a network as a circulation with costs to minimise, on which every analysis works.
 *
 * <p>The nodes are the places, then the hub, then a second node for each place that handles goods.
 * The arcs are one for each place, from the hub to a producer or from a consumer to it; then one
 * for each way; then one from the first node to the second of each place that handles goods. Goods
 * arrive and are produced at the first, and leave and are consumed at the second.
 */
final class FlowForm {
  /** What the hub's arc to or from a place stands for. */
  record Site(Place place, Rule rule, boolean produces) {}

  final List<Site> sites;
  final int places;
  final int hub;
  final List<Arc> arcs = new ArrayList<>();
  final List<Way> ways = new ArrayList<>();
  private final boolean profits;

  /** By place, the node that goods leave from. */
  private final int[] exit;

  private int nodes;

  private FlowForm(List<Site> sites, Sense sense, IntPredicate handles) {
    this.sites = sites;
    places = sites.size();
    hub = places;
    profits = sense == Sense.MAXIMIZE;
    exit = new int[places];
    nodes = places + 1;
    for (int place = 0; place < places; place++) {
      exit[place] = handles.test(place) ? nodes++ : place;
      Site site = sites.get(place);
      Limit limit = Limit.of(site.place, site.rule);
      int tail = site.produces ? hub : exit[place];
      int head = site.produces ? place : hub;
      arcs.add(
          new Arc(tail, head, limit.gapCost().negate(), limit.low(), limit.high(), limit.amount()));
    }
  }

  static FlowForm of(TransportProblem problem) {
    List<Site> sites = new ArrayList<>();
    problem.sources().forEach(place -> sites.add(new Site(place, problem.supplyRule(), true)));
    problem
        .destinations()
        .forEach(place -> sites.add(new Site(place, problem.demandRule(), false)));
    FlowForm form = new FlowForm(sites, problem.sense(), place -> false);
    int sources = problem.sources().size();
    for (int i = 0; i < sources; i++) {
      Interrupts.check();
      for (int j = 0; j < problem.destinations().size(); j++) {
        Way way = new Way(i, sources + j, -1, false);
        form.add(way, problem.cost(i, j), problem.minimum(i, j), problem.capacity(i, j));
      }
    }
    return form;
  }

  static FlowForm of(NetworkProblem problem) {
    List<Node> nodes = problem.nodes();
    List<Site> sites =
        IntStream.range(0, nodes.size())
            .mapToObj(n -> new Site(nodes.get(n).place(), problem.rule(n), nodes.get(n).produces()))
            .toList();
    IntPredicate handles =
        n -> nodes.get(n).throughputLimit() != null || nodes.get(n).handlingCost().signum() != 0;
    FlowForm form = new FlowForm(sites, problem.sense(), handles);
    for (int k = 0; k < problem.links().size(); k++) {
      Link link = problem.links().get(k);
      Way back = new Way(link.to(), link.from(), k, true);
      form.add(
          new Way(link.from(), link.to(), k, false),
          link.cost(false),
          link.minimum(),
          link.capacity());
      form.add(back, link.cost(true), BigDecimal.ZERO, link.capacity());
    }
    for (int n = 0; n < nodes.size(); n++) {
      if (handles.test(n)) {
        Node node = nodes.get(n);
        form.arcs.add(Arc.empty(n, form.exit[n], node.handlingCost(), node.throughputLimit()));
      }
    }
    return form;
  }

  int nodes() {
    return nodes;
  }

  int exit(int place) {
    return exit[place];
  }

  /** Returns the arcs of the ways, in the same order. */
  List<Arc> wayArcs() {
    return arcs.subList(places, places + ways.size());
  }

  /** Returns the arcs through the places that handle goods. The tail of each is its place. */
  List<Arc> handlingArcs() {
    return arcs.subList(places + ways.size(), arcs.size());
  }

  /** Turns a cost to minimise into the problem's own sense, or back, and writes it plainly. */
  BigDecimal signed(BigDecimal value) {
    return Finish.plain(profits ? value.negate() : value);
  }

  boolean profits() {
    return profits;
  }

  /** Returns what the places' gaps would cost if nothing moved, which the arcs' costs leave out. */
  BigDecimal idleCost() {
    return sites.stream()
        .filter(site -> site.rule == Rule.AT_MOST)
        .map(site -> site.place.gapCost().multiply(site.place.amount()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the cost of the flows on some arcs. */
  static BigDecimal cost(List<Arc> some) {
    return some.stream()
        .filter(arc -> arc.flow.signum() != 0)
        .map(arc -> arc.cost.multiply(arc.flow))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the places that the arcs pass, in order. A cycle that avoids the hub is closed. */
  List<Integer> placesAlong(List<Arc> cycle) {
    List<Integer> along = new ArrayList<>();
    cycle.stream().filter(arc -> arc.head < places).forEach(arc -> along.add(arc.head));
    if (cycle.get(0).tail != hub) {
      Collections.rotate(along, -along.indexOf(Collections.min(along)));
      along.add(along.get(0));
    }
    return along;
  }

  private void add(Way way, @Nullable BigDecimal cost, BigDecimal low, @Nullable BigDecimal high) {
    if (cost != null) {
      ways.add(way);
      arcs.add(new Arc(exit[way.from()], way.to(), profits ? cost.negate() : cost, low, high, low));
    }
  }
}
