package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a plan's quantities on the arcs of its problem's {@link FlowForm}, and reads them back. */
final class PlanFlows {
  private static final int ROUNDED_DIGITS = 9;

  private PlanFlows() {}

  /** Sets the flows, and returns the potentials by node. */
  static List<BigDecimal> load(FlowForm form, int sources, Optimal plan) {
    int next = 0;
    List<Shipment> shipments = plan.shipments();
    for (int k = 0; k < form.ways.size(); k++) {
      Way way = form.ways.get(k);
      boolean used =
          next < shipments.size()
              && shipments.get(next).source() == way.from()
              && sources + shipments.get(next).destination() == way.to();
      form.arcs.get(form.places + k).flow =
          used ? shipments.get(next++).quantity() : BigDecimal.ZERO;
    }
    List<BigDecimal> potentials = new ArrayList<>();
    for (int place = 0; place < form.places; place++) {
      int j = place - sources;
      loadPlace(form, place, j < 0 ? plan.shipped(place) : plan.received(j), plan.rounded());
      potentials.add(
          form.signed(j < 0 ? plan.sourcePotential(place) : plan.destinationPotential(j)));
    }
    potentials.add(BigDecimal.ZERO);
    return potentials;
  }

  /** Sets the flows, and returns the potentials by node. */
  static List<BigDecimal> load(FlowForm form, NetworkPlan plan) {
    int next = 0;
    List<Flow> flows = plan.flows();
    for (int k = 0; k < form.ways.size(); k++) {
      Way way = form.ways.get(k);
      boolean used =
          next < flows.size()
              && flows.get(next).link() == way.link()
              && flows.get(next).reversed() == way.reversed();
      form.arcs.get(form.places + k).flow = used ? flows.get(next++).quantity() : BigDecimal.ZERO;
    }
    form.handlingArcs().forEach(arc -> arc.flow = plan.throughput(arc.tail));
    BigDecimal[] potentials = new BigDecimal[form.nodes()];
    potentials[form.hub] = BigDecimal.ZERO;
    for (int place = 0; place < form.places; place++) {
      NetworkPlan.Stop stop = plan.stop(place);
      loadPlace(form, place, stop.net().abs(), plan.rounded());
      potentials[place] = form.signed(stop.onArrival());
      potentials[form.exit(place)] = form.signed(stop.onLeaving());
    }
    return List.of(potentials);
  }

  /** Throws unless the flows keep their bounds and the potentials prove them best. */
  static void requireBest(FlowForm form, List<BigDecimal> potentials) {
    for (Arc arc : form.arcs) {
      int pull = arc.reducedCost(potentials).signum();
      boolean outside =
          arc.flow.compareTo(arc.low) < 0 || (arc.high != null && arc.flow.compareTo(arc.high) > 0);
      if (outside || (pull < 0 && arc.canRise()) || (pull > 0 && arc.canFall())) {
        throw new IllegalArgumentException(
            "The plan is not proven best for this problem. Solve the problem to the end first.");
      }
    }
  }

  /** A rounded plan's near miss of a bound becomes that bound. */
  private static void loadPlace(FlowForm form, int place, BigDecimal total, boolean rounded) {
    Arc arc = form.arcs.get(place);
    arc.flow = total;
    if (rounded) {
      BigDecimal high = arc.high != null && near(total, arc.high) ? total : arc.high;
      form.arcs.set(place, arc.within(near(total, arc.low) ? total : arc.low, high));
    }
  }

  private static boolean near(BigDecimal total, BigDecimal bound) {
    return total.subtract(bound).abs().compareTo(bound.movePointLeft(ROUNDED_DIGITS)) <= 0;
  }

  /** Returns a best flow as a table's plan, given potentials with the hub's at 0. */
  static Optimal read(FlowForm form, int sources, List<BigDecimal> potentials, boolean rounded) {
    List<Shipment> shipments =
        form.wayArcs().stream()
            .filter(arc -> arc.flow.signum() > 0)
            .map(arc -> new Shipment(arc.tail, arc.head - sources, Finish.plain(arc.flow)))
            .toList();
    Figures.Side supply = side(form, 0, sources, potentials);
    Figures.Side demand = side(form, sources, form.places, potentials);
    BigDecimal shipping = FlowForm.cost(form.wayArcs());
    BigDecimal total = shipping.add(supply.gapTotal()).add(demand.gapTotal());
    return new Optimal(
        new Figures(shipments, supply, demand, form.signed(shipping), form.signed(total), rounded));
  }

  private static Figures.Side side(FlowForm form, int from, int to, List<BigDecimal> potentials) {
    BigDecimal gaps = BigDecimal.ZERO;
    for (int place = from; place < to; place++) {
      Arc arc = form.arcs.get(place);
      gaps = gaps.add(arc.cost.multiply(arc.flow.subtract(form.sites.get(place).place().amount())));
    }
    return new Figures.Side(
        form.arcs.subList(from, to).stream().map(arc -> Finish.plain(arc.flow)).toList(),
        potentials.subList(from, to).stream().map(form::signed).toList(),
        Finish.plain(gaps));
  }

  /** Returns the flows as a network's plan, with a bound on the arcs' cost if it is not proven. */
  static NetworkPlan read(
      NetworkProblem problem,
      FlowForm form,
      List<BigDecimal> potentials,
      @Nullable BigDecimal bound,
      boolean rounded) {
    List<Flow> flows = new ArrayList<>();
    BigDecimal[] arrivals = new BigDecimal[form.places];
    Arrays.fill(arrivals, BigDecimal.ZERO);
    for (int k = 0; k < form.ways.size(); k++) {
      Way way = form.ways.get(k);
      BigDecimal flow = form.arcs.get(form.places + k).flow;
      if (flow.signum() > 0) {
        flows.add(new Flow(way.link(), way.reversed(), Finish.plain(flow)));
        arrivals[way.to()] = arrivals[way.to()].add(flow);
      }
    }
    List<NetworkPlan.Stop> stops = new ArrayList<>();
    BigDecimal atHub = potentials.get(form.hub);
    for (int place = 0; place < form.places; place++) {
      BigDecimal own = form.arcs.get(place).flow;
      boolean produces = form.sites.get(place).produces();
      stops.add(
          new NetworkPlan.Stop(
              Finish.plain(produces ? own : own.negate()),
              Finish.plain(produces ? arrivals[place].add(own) : arrivals[place]),
              form.signed(potentials.get(place).subtract(atHub)),
              form.signed(potentials.get(form.exit(place)).subtract(atHub))));
    }
    BigDecimal links = FlowForm.cost(form.wayArcs());
    BigDecimal handling = FlowForm.cost(form.handlingArcs());
    BigDecimal gaps = form.idleCost().add(FlowForm.cost(form.arcs.subList(0, form.places)));
    NetworkPlan.Totals totals =
        new NetworkPlan.Totals(
            form.signed(links.add(handling).add(gaps)),
            form.signed(links),
            Finish.plain(handling),
            Finish.plain(gaps));
    BigDecimal open = bound == null ? null : form.signed(bound.add(form.idleCost()));
    return new NetworkPlan(problem, flows, stops, totals, open, rounded);
  }
}
