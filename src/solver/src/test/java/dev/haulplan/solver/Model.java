package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table or a network with its rules held, which a test can change and solve again. */
record Model(List<Site> sites, List<Road> roads, Sense sense, int sources) {
  /** Stands for the number of sources in a network. */
  static final int NETWORK = -1;

  record Site(
      Place place, boolean produces, Rule rule, @Nullable BigDecimal limit, BigDecimal handling) {
    Site with(BigDecimal amount, BigDecimal minimum) {
      Place changed =
          Place.of(place.name(), amount).withMinimum(minimum).withGapCost(place.gapCost());
      return new Site(changed, produces, rule, limit, handling);
    }

    Site wider(BigDecimal units) {
      return new Site(place, produces, rule, Objects.requireNonNull(limit).add(units), handling);
    }

    BigDecimal low() {
      return rule == Rule.AT_MOST ? place.minimum() : place.amount();
    }
  }

  /** One way. In a network, each becomes a link of its own. */
  record Road(
      int from, int to, BigDecimal cost, BigDecimal minimum, @Nullable BigDecimal capacity) {
    Road costing(BigDecimal other) {
      return new Road(from, to, other, minimum, capacity);
    }

    Road within(BigDecimal least, @Nullable BigDecimal most) {
      return new Road(from, to, cost, least, most);
    }
  }

  /** A small table or network in whole numbers. */
  static Model random(long seed) {
    return seed % 2 == 0
        ? of(new RandomProblems(seed).whole(4))
        : of(new RandomNetworks(seed).whole(6));
  }

  static Model of(TransportProblem table) {
    List<Site> sites = new ArrayList<>();
    table
        .sources()
        .forEach(
            place -> sites.add(new Site(place, true, table.supplyRule(), null, BigDecimal.ZERO)));
    table
        .destinations()
        .forEach(
            place -> sites.add(new Site(place, false, table.demandRule(), null, BigDecimal.ZERO)));
    return new Model(sites, roads(Networks.of(table)), table.sense(), table.sources().size());
  }

  static Model of(NetworkProblem network) {
    List<Site> sites = new ArrayList<>();
    for (Node node : network.nodes()) {
      Rule rule = network.rule(sites.size());
      sites.add(
          new Site(
              node.place(), node.produces(), rule, node.throughputLimit(), node.handlingCost()));
    }
    return new Model(sites, roads(network), network.sense(), NETWORK);
  }

  private static List<Road> roads(NetworkProblem network) {
    List<Road> roads = new ArrayList<>();
    for (Link link : network.links()) {
      roads.add(new Road(link.from(), link.to(), link.cost(), link.minimum(), link.capacity()));
      if (link.reverseCost() != null) {
        roads.add(
            new Road(link.to(), link.from(), link.reverseCost(), BigDecimal.ZERO, link.capacity()));
      }
    }
    return roads;
  }

  boolean isTable() {
    return sources != NETWORK;
  }

  Way way(int road) {
    return new Way(roads.get(road).from, roads.get(road).to, isTable() ? -1 : road, false);
  }

  int road(@Nullable Way way) {
    return IntStream.range(0, roads.size())
        .filter(k -> way(k).equals(way))
        .findFirst()
        .orElseThrow();
  }

  Model withSite(int place, UnaryOperator<Site> change) {
    List<Site> changed = new ArrayList<>(sites);
    changed.set(place, change.apply(sites.get(place)));
    return new Model(changed, roads, sense, sources);
  }

  Model withRoad(int road, UnaryOperator<Road> change) {
    List<Road> changed = new ArrayList<>(roads);
    changed.set(road, change.apply(roads.get(road)));
    return new Model(sites, changed, sense, sources);
  }

  TransportProblem table() {
    List<Place> places = sites.stream().map(Site::place).toList();
    int destinations = places.size() - sources;
    RouteTable.Builder costs = RouteTable.builder(sources, destinations);
    RouteTable.Builder capacities = RouteTable.builder(sources, destinations);
    RouteTable.Builder minimums = RouteTable.builder(sources, destinations);
    for (Road road : roads) {
      costs.set(road.from, road.to - sources, road.cost);
      minimums.set(road.from, road.to - sources, road.minimum);
      if (road.capacity != null) {
        capacities.set(road.from, road.to - sources, road.capacity);
      }
    }
    return TransportProblem.builder(
            places.subList(0, sources), places.subList(sources, places.size()), costs.build())
        .capacities(capacities.build())
        .minimums(minimums.build())
        .supplyRule(sites.get(0).rule)
        .demandRule(sites.get(sources).rule)
        .sense(sense)
        .build();
  }

  NetworkProblem network() {
    List<Node> nodes = new ArrayList<>();
    for (Site site : sites) {
      // A balance of 0 would produce without limit, where this place only consumes.
      boolean sink = !site.produces && site.rule == Rule.AT_LEAST && site.low().signum() == 0;
      Node node =
          sink
              ? Node.of("sink", -1_000_000_000).withRule(Rule.AT_MOST)
              : Networks.node(site.place, site.produces, site.rule);
      node = node.withHandlingCost(site.handling);
      nodes.add(site.limit == null ? node : node.withThroughputLimit(site.limit));
    }
    List<Link> links = new ArrayList<>();
    for (Road road : roads) {
      Link link = Link.of(road.from, road.to, road.cost).withMinimum(road.minimum);
      links.add(road.capacity == null ? link : link.withCapacity(road.capacity));
    }
    return NetworkProblem.of(nodes, links, sense);
  }

  Object solve() {
    return isTable() ? Solver.solve(table()) : NetworkSolver.solve(network());
  }

  boolean hasPlan() {
    Object result = solve();
    return !(result instanceof Infeasible || result instanceof NetworkCut);
  }

  /** Returns the best objective, or null if there is none. */
  @Nullable BigDecimal best() {
    Object result = solve();
    return result instanceof Optimal plan
        ? plan.objective()
        : result instanceof NetworkPlan plan ? plan.objective() : null;
  }

  /** Returns the loads of an {@link Optimal} or a {@link NetworkPlan}. */
  List<Load> loads(Object plan) {
    return plan instanceof Optimal optimal
        ? optimal.shipments().stream()
            .map(
                s ->
                    new Load(
                        new Way(s.source(), sources + s.destination(), -1, false),
                        s.quantity(),
                        BigDecimal.ZERO))
            .toList()
        : ((NetworkPlan) plan)
            .flows().stream()
                .map(flow -> new Load(way(flow.link()), flow.quantity(), BigDecimal.ZERO))
                .toList();
  }

  /** Returns the model with every road held at these loads. */
  Model heldAt(List<Load> loads) {
    Model held = this;
    long[] quantities = quantities(loads);
    for (int k = 0; k < roads.size(); k++) {
      BigDecimal quantity = BigDecimal.valueOf(quantities[k]);
      held = held.withRoad(k, road -> road.within(quantity, quantity));
    }
    return held;
  }

  long[] quantities(List<Load> loads) {
    long[] quantities = new long[roads.size()];
    loads.forEach(load -> quantities[road(load.way())] += load.quantity().longValueExact());
    return quantities;
  }
}
