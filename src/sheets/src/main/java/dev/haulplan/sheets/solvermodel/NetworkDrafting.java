package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.NetworkView;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.NegativeCycle;
import dev.haulplan.solver.NetworkCut;
import dev.haulplan.solver.NetworkPlan;
import dev.haulplan.solver.NetworkResult;
import dev.haulplan.solver.NetworkSolver;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network written as nodes and links. The places and the changing cells come first, in their
 * order; after them comes what a node alone cannot say.
 */
final class NetworkDrafting {
  /** How much of the places' leeway a form has. */
  private enum Leeway {
    NONE,
    MAKING,
    /** A node cannot consume "0 or more", so here something is kept, however little. */
    KEEPING
  }

  final NetworkView view;

  /** By lane, the place at which it lets goods appear or vanish. */
  final Map<Integer, Integer> loopholes = new TreeMap<>();

  private final NetworkRoutes network;
  private final ChainDraft draft;
  private final List<JunctionRole> roles = new ArrayList<>();
  private final List<RouteVariable> extraLinks = new ArrayList<>();

  private @Nullable NetworkResult result;

  private NetworkDrafting(
      NetworkRoutes network,
      Function<RouteVariable, BigDecimal> costs,
      Sense sense,
      Leeway leeway) {
    this.network = network;
    roles.addAll(network.roles);
    draft = new ChainDraft(new Settings(sense, null, null, null), new Faults(), this::address);
    draft.passThrough();
    network.places.forEach(place -> draft.place(place.name));
    int count = network.places.size();
    int[] exits = IntStream.range(0, count).toArray();
    int[] entries = exits.clone();
    List<Integer> makers = leeway == Leeway.NONE ? List.of() : with(JunctionRole::mayMake);
    List<Integer> keepers = leeway == Leeway.KEEPING ? with(JunctionRole::mayKeep) : List.of();
    for (int place = 0; place < count; place++) {
      JunctionRole role = roles.get(place);
      boolean steady = role.quota().isExact();
      Junction junction = network.places.get(place);
      BigDecimal balance = role.balance();
      // A node's throughput is the larger of what arrives and what leaves.
      List<BigDecimal> tops = new ArrayList<>();
      if (junction.received.floor().signum() == 0
          && (steady || !role.produces())
          && !(leeway != Leeway.NONE && role.mayMake())) {
        Optional.ofNullable(junction.received.ceiling())
            .ifPresent(top -> tops.add(top.add(balance.max(BigDecimal.ZERO))));
      } else if (!junction.received.equals(SumLimits.NONE)) {
        entries[place] = gate(place, false, junction.received);
      }
      if (junction.sent.floor().signum() == 0
          && (steady || role.produces())
          && !(leeway == Leeway.KEEPING && role.mayKeep())) {
        Optional.ofNullable(junction.sent.ceiling())
            .ifPresent(top -> tops.add(top.subtract(balance.min(BigDecimal.ZERO))));
      } else if (!junction.sent.equals(SumLimits.NONE)) {
        exits[place] = gate(place, true, junction.sent);
      }
      BigDecimal throughput = tops.stream().min(Comparator.naturalOrder()).orElse(null);
      if (throughput != null) {
        draft.set(Input.THROUGHPUT, place, throughput);
      }
    }
    addOutside(makers, true);
    addOutside(keepers, false);
    for (int place = 0; place < roles.size(); place++) {
      roles.get(place).addTo(draft, place);
    }
    for (RouteVariable link : network.links) {
      link.withCost(costs.apply(link))
          .addTo(draft, exits[link.source()], entries[link.destination()]);
    }
    extraLinks.forEach(link -> link.addTo(draft, link.source(), link.destination()));
    draft.constant(ExactArithmetic.settled(network.model.constant));
    view = new NetworkView(draft.finish(List.of(), Look.PLAIN, null));
  }

  /** Returns the plainest form whose best plan is as good as any that the constraints allow. */
  static NetworkDrafting of(
      NetworkRoutes network, Function<RouteVariable, BigDecimal> costs, Sense sense) {
    NetworkDrafting best = new NetworkDrafting(network, costs, sense, Leeway.NONE);
    for (Leeway leeway : List.of(Leeway.MAKING, Leeway.KEEPING)) {
      if (network.roles.stream()
          .anyMatch(leeway == Leeway.MAKING ? JunctionRole::mayMake : JunctionRole::mayKeep)) {
        NetworkDrafting wider = new NetworkDrafting(network, costs, sense, leeway);
        best = wider.beats(best) ? wider : best;
      }
    }
    return best;
  }

  NetworkResult result() {
    if (result == null) {
      result = NetworkSolver.solve(view.problem());
    }
    return result;
  }

  private boolean beats(NetworkDrafting other) {
    if (result() instanceof NetworkPlan own && other.result() instanceof NetworkPlan rival) {
      BigDecimal saving = rival.objective().subtract(own.objective());
      BigDecimal noise =
          rival.rounded() || own.rounded()
              ? rival.objective().abs().movePointLeft(9)
              : BigDecimal.ZERO;
      return (view.chain().isProfit() ? saving.negate() : saving).compareTo(noise) > 0;
    }
    return !(result() instanceof NetworkCut) && !(other.result() instanceof NegativeCycle);
  }

  private List<Integer> with(Predicate<JunctionRole> leeway) {
    return IntStream.range(0, network.roles.size())
        .filter(place -> leeway.test(network.roles.get(place)))
        .boxed()
        .toList();
  }

  /** Returns a new node that all of a place's links on one side pass, to limit their sum. */
  private int gate(int place, boolean leaves, SumLimits limits) {
    Message name =
        Message.of(leaves ? "solver.wayOut" : "solver.wayIn", network.places.get(place).name);
    int gate = addNode(name, true, BigDecimal.ZERO, BigDecimal.ZERO);
    addLink(leaves ? place : gate, leaves ? gate : place, limits.floor(), limits.ceiling());
    return gate;
  }

  private void addOutside(List<Integer> places, boolean produces) {
    if (places.isEmpty()) {
      return;
    }
    int outside =
        produces
            ? addNode(Message.of("solver.outside"), true, BigDecimal.ZERO, null)
            : addNode(Message.of("solver.kept"), false, leastAmount(), null);
    for (int place : places) {
      JunctionRole role = roles.get(place);
      loopholes.put(network.links.size() + extraLinks.size(), place);
      addLink(
          produces ? outside : place,
          produces ? place : outside,
          BigDecimal.ZERO,
          produces ? role.makes() : role.keeps());
    }
  }

  /** Every quantity of a basic plan is a multiple of this. */
  private BigDecimal leastAmount() {
    return BigDecimal.ONE.movePointLeft(
        network
            .limits()
            .flatMap(SumLimits::both)
            .mapToInt(limit -> ExactArithmetic.settled(limit.value()).stripTrailingZeros().scale())
            .reduce(0, Math::max));
  }

  private int addNode(Message name, boolean produces, BigDecimal least, @Nullable BigDecimal most) {
    JunctionRole role =
        new JunctionRole(
            produces,
            new PlaceQuota(least, most, BigDecimal.ZERO),
            BigDecimal.ZERO,
            BigDecimal.ZERO);
    roles.add(role);
    return draft.place(name.toString());
  }

  private void addLink(int from, int to, BigDecimal least, @Nullable BigDecimal most) {
    extraLinks.add(new RouteVariable(-1, from, to, BigDecimal.ZERO, least, most));
  }

  /** Every place has one row of supply and one of demand, under its own index. */
  private Range address(Input input, int index) {
    Cell cell = null;
    if (input.per() == Input.Per.ROUTE && index < network.links.size()) {
      cell = network.cell(network.links.get(index));
    } else if (input.per() != Input.Per.ROUTE && index < network.places.size()) {
      cell = network.places.get(index).cell;
    }
    return cell != null ? cell.range() : network.model.program.objectiveRange();
  }
}
