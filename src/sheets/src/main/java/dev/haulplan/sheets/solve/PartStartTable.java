package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;
import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ExpandedVariable.Role;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last stage of a part, simplified for a local search: what it costs for each sender to serve
 * each customer in full, over all products and periods. It is only a guide, in floating point.
 */
final class PartStartTable {
  private static final int MOST_PAIRS = 2_000_000;
  private static final int MOST_STAGES = 8;

  final int senders;
  final int customers;
  final double[] fixedCost;
  final double[] capacity;
  final double[] load;

  /** The senders that are sites and may close. */
  final BitSet optional = new BitSet();

  final int mostOptional;

  /** By customer and sender. */
  final double[][] cost;

  /** By customer, the senders from the cheapest up. */
  final int[][] nearest;

  /** More than a unit of load can cost by any lane. */
  final double dear;

  private final ExpandedChain model;
  private final SupplyChain chain;
  private final Map<Integer, Integer> senderOf = new LinkedHashMap<>();
  private final Map<Integer, Integer> customerOf = new LinkedHashMap<>();

  PartStartTable(Part part) {
    model = part.model();
    chain = model.chain;
    List<ExpandedVariable> deliveries = deliveries(part);
    senders = senderOf.size();
    customers = (long) senders * customerOf.size() > MOST_PAIRS ? 0 : customerOf.size();
    fixedCost = new double[senders];
    capacity = new double[senders];
    senderOf.forEach(this::describe);
    limitToSupply(part);
    BigDecimal most = chain.column(Input.MOST_OPEN).get(0);
    long others = chain.sites().size() - (long) optional.cardinality();
    mostOptional =
        most == null ? senders : (int) Math.max(1, Math.min(senders, most.doubleValue() - others));
    load = new double[customers];
    cost = new double[customers][senders];
    nearest = new int[customers][];
    dear = customers == 0 ? 0 : price(part, deliveries);
  }

  boolean hasChoices() {
    return customers > 0 && (!optional.isEmpty() || !chain.column(Input.MOST_SOURCES).isEmpty());
  }

  /** Whether a shipment leaves a closed site, or is not from the one source of its customer. */
  boolean rulesOut(ExpandedVariable arc, BitSet open, int[] sources) {
    Integer sender = arc.role == Role.SHIPPED ? senderOf.get(model.placeOf(arc.tail)) : null;
    if (sender == null) {
      return false;
    }
    Integer customer = customerOf.get(model.placeOf(arc.head));
    return !open.get(sender)
        || (customer != null
            && sources[customer] != sender
            && chain.at(Input.MOST_SOURCES, model.placeOf(arc.head)) != null);
  }

  /** Returns the shipments to where goods are needed, and numbers their two ends. */
  private List<ExpandedVariable> deliveries(Part part) {
    List<ExpandedVariable> deliveries =
        part.variables().stream()
            .filter(arc -> arc.role == Role.SHIPPED && model.need(arc.head).signum() > 0)
            .toList();
    for (ExpandedVariable arc : deliveries) {
      senderOf.putIfAbsent(model.placeOf(arc.tail), senderOf.size());
      customerOf.putIfAbsent(model.placeOf(arc.head), customerOf.size());
    }
    return deliveries;
  }

  private void describe(int place, int sender) {
    BigDecimal rent = chain.at(Input.SITE_COST, place);
    if (rent != null && chain.atOrZero(Input.MUST_OPEN, place).signum() == 0) {
      optional.set(sender);
      fixedCost[sender] = rent.doubleValue();
    }
    for (int period = 0; period < model.periods; period++) {
      Slice slice = new Slice(Slice.ANY, period);
      capacity[sender] +=
          Math.min(
              orEndless(chain.number(Input.OUTBOUND_CAPACITY, place, slice)),
              orEndless(chain.number(Input.THROUGHPUT, place, slice)));
    }
  }

  private void limitToSupply(Part part) {
    double[] inflow = new double[senders];
    for (ExpandedVariable arc : part.variables()) {
      boolean brings = arc.role == Role.SHIPPED || arc.role == Role.PRODUCED;
      Integer sender = brings ? senderOf.get(model.placeOf(arc.head)) : null;
      if (sender != null) {
        inflow[sender] += orEndless(arc.upper) * model.sizeOf(arc).doubleValue();
      }
    }
    for (int node : part.nodes()) {
      Integer sender = senderOf.get(model.placeOf(node));
      if (sender != null) {
        inflow[sender] -= loadNeeded(node);
      }
    }
    Arrays.setAll(capacity, sender -> Math.max(0, Math.min(capacity[sender], inflow[sender])));
  }

  /**
   * Fills in the loads and costs, and returns what counts for a load that a sender cannot bring.
   */
  private double price(Part part, List<ExpandedVariable> deliveries) {
    double[] upstream = upstreamCosts(part);
    Map<Integer, Map<Integer, Double>> offers = new TreeMap<>();
    double dearest = 1;
    for (ExpandedVariable arc : deliveries) {
      double each = (upstream[arc.tail] + arc.cost.doubleValue()) / model.sizeOf(arc).doubleValue();
      if (Double.isFinite(each)) {
        offers
            .computeIfAbsent(arc.head, node -> new HashMap<>())
            .merge(requireNonNull(senderOf.get(model.placeOf(arc.tail))), each, Math::min);
        dearest = Math.max(dearest, Math.abs(each));
      }
    }
    double smallest = offers.keySet().stream().mapToDouble(this::loadNeeded).min().orElse(1);
    double lacking = 2 * (dearest + Arrays.stream(fixedCost).max().orElse(0) / smallest);
    offers.forEach(
        (node, bySender) -> {
          int customer = requireNonNull(customerOf.get(model.placeOf(node)));
          double needed = loadNeeded(node);
          load[customer] += needed;
          for (int sender = 0; sender < senders; sender++) {
            cost[customer][sender] += needed * bySender.getOrDefault(sender, lacking);
          }
        });
    Arrays.setAll(
        nearest,
        customer ->
            IntStream.range(0, senders)
                .boxed()
                .sorted(Comparator.comparingDouble(sender -> cost[customer][sender]))
                .mapToInt(Integer::intValue)
                .toArray());
    return lacking;
  }

  /** Returns, by node, the least cost of bringing a unit there, whatever the limits. */
  private double[] upstreamCosts(Part part) {
    double[] costs = new double[model.nodeCount()];
    part.nodes().forEach(node -> costs[node] = loadNeeded(node) < 0 ? 0 : Double.POSITIVE_INFINITY);
    for (int pass = 0; pass < MOST_STAGES; pass++) {
      for (ExpandedVariable arc : part.variables()) {
        if (arc.head != OUTSIDE && arc.role != Role.SHORT) {
          double before = arc.tail == OUTSIDE ? 0 : costs[arc.tail];
          costs[arc.head] = Math.min(costs[arc.head], before + arc.cost.doubleValue());
        }
      }
    }
    return costs;
  }

  private double loadNeeded(int node) {
    return model.need(node).doubleValue() * chain.size(model.productOf(node)).doubleValue();
  }

  private static double orEndless(@Nullable BigDecimal limit) {
    return limit == null ? Double.POSITIVE_INFINITY : limit.doubleValue();
  }
}
