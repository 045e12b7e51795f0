package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.*;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a chain whose demand may go short, tier by tier. A first solve, with penalties that
 * outweigh any cost, settles who gets how much. A second one, for just those amounts, gives the
 * plan, so that no made-up figure reaches its total or its potentials.
 */
final class RationedFlow implements ChainEngine.Prepared {
  private static final int MOST_NAMED = 8;

  /** For a place that is given no priority. */
  private static final BigDecimal LAST_TIER = BigDecimal.valueOf(Long.MAX_VALUE);

  private final SupplyChain chain;
  private final ChainEngine.Prepared delivery;

  /** The plan of a first solve that was stopped, which then has to do. */
  private final @Nullable ShippingPlan unsettled;

  private RationedFlow(
      SupplyChain chain, ChainEngine.Prepared delivery, @Nullable ShippingPlan unsettled) {
    this.unsettled = unsettled;
    this.chain = chain;
    this.delivery = delivery;
  }

  /** {@code flow} prepares a chain without regard to its priorities. */
  static ChainEngine.Prepared of(
      SupplyChain chain,
      Function<SupplyChain, ChainEngine.Prepared> flow,
      SolveOptions groundwork) {
    Rule given = chain.settings().demandRule();
    if (given != null && given != Rule.AT_MOST) {
      return flow.apply(chain);
    }
    ChainEngine.Prepared first = flow.apply(penalised(chain));
    Optional<ShippingPlan> shares = first.solve(groundwork).plan();
    if (shares.isEmpty() || (given == null && shares.get().shortage().signum() == 0)) {
      return flow.apply(chain);
    }
    if (!shares.get().isProven()) {
      return new RationedFlow(chain, first, shares.get());
    }
    ChainDraft draft =
        redraft(
            chain,
            Objects.requireNonNullElse(chain.settings().supplyRule(), Rule.AT_MOST),
            Rule.EXACTLY);
    draft.clear(Input.SHORTAGE_PENALTY);
    draft.clear(Input.DEMAND_MINIMUM);
    consumers(chain)
        .forEach(
            place ->
                draft.set(
                    Input.DEMAND,
                    chain.demand().rowOf(place),
                    chain.atOrZero(Input.DEMAND, place).subtract(shares.get().gap(place))));
    return new RationedFlow(chain, flow.apply(draft.finish(List.of(), chain.look(), null)), null);
  }

  /** Returns the same problem, but that any demand may go short and any stock stay behind. */
  static SupplyChain allowingShortage(SupplyChain chain) {
    ChainDraft draft =
        redraft(
            chain,
            chain.settings().supplyRule() == Rule.AT_LEAST ? Rule.AT_LEAST : Rule.AT_MOST,
            Rule.AT_MOST);
    if (chain.column(Input.PRIORITY).isEmpty()) {
      consumers(chain)
          .forEach(place -> draft.set(Input.PRIORITY, chain.demand().rowOf(place), BigDecimal.ONE));
    }
    return draft
        .finish(List.of(), chain.look(), null)
        .described(chain.warnings(), chain.look(), chain.origin());
  }

  @Override
  public Solution solve(SolveOptions options) {
    ShippingPlan plan =
        unsettled != null ? unsettled : delivery.solve(options).plan().orElseThrow();
    List<ShippingPlan.PlaceFigures> places = new ArrayList<>(plan.places());
    BigDecimal penalties = BigDecimal.ZERO;
    for (int place : consumers(chain).toArray()) {
      ShippingPlan.PlaceFigures figures = places.get(place);
      places.set(
          place,
          new ShippingPlan.PlaceFigures(
              Rule.AT_MOST, figures.moved(), figures.throughput(), figures.potential()));
      penalties =
          penalties.add(
              chain.gapCost(place).multiply(chain.amount(place).subtract(figures.moved())));
    }
    ShippingPlan.Totals totals = plan.totals();
    BigDecimal added = penalties.subtract(totals.penalties());
    BigDecimal extra = chain.isProfit() ? added.negate() : added;
    BigDecimal bound = plan.bound();
    return new ShippingPlan(
        chain,
        new ShippingPlan.Totals(
            totals.objective().add(extra),
            totals.shipping(),
            totals.handling(),
            totals.storage(),
            penalties),
        bound == null ? null : sensible(bound.add(extra)),
        plan.shipments(),
        places,
        plan.rounded(),
        plan.analyses());
  }

  /** Made-up penalties can take the bound of a stopped solve far below any total. */
  private BigDecimal sensible(BigDecimal bound) {
    return chain.isProfit()
            || money(chain).flatMap(figures -> figures).anyMatch(figure -> figure.signum() < 0)
        ? bound
        : bound.max(BigDecimal.ZERO);
  }

  @Override
  public List<Message> warnings(Solution solution) {
    ShippingPlan plan = solution.plan().orElseThrow();
    List<Message> shortOf =
        consumers(chain)
            .filter(place -> plan.gap(place).signum() > 0)
            .mapToObj(
                place ->
                    Message.of(
                        "place.named", chain.name(place), Digits.forReading(plan.gap(place))))
            .toList();
    List<BigDecimal> tiers = tiers(chain);
    Stream<Message> rationing =
        shortOf.isEmpty()
            ? Stream.empty()
            : Stream.of(
                Message.sentences(
                    List.of(
                        unsettled != null
                            ? Message.of("warning.shortageUnsettled")
                            : tiers.size() > 1
                                ? Message.of("warning.byPriority", tiers.get(0))
                                : Message.of("warning.asMuchAsPossible"),
                        Message.of(
                            "warning.goesShort",
                            Digits.forReading(plan.shortage()),
                            Message.some(shortOf, MOST_NAMED)))));
    return Stream.concat(
            rationing, chain.passesThrough() ? Stream.empty() : DearRoutes.warning(plan).stream())
        .toList();
  }

  @Override
  public long routeCount() {
    return delivery.routeCount();
  }

  @Override
  public Optional<TransportProblem> table() {
    return delivery.table();
  }

  /**
   * Any change of plan is made of cycles, and each moves shortage from one place to one other. So
   * it is enough that tiers lie further apart than a cycle can cost.
   */
  static SupplyChain penalised(SupplyChain chain) {
    BigDecimal dearest =
        money(chain)
            .map(figures -> figures.map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal step =
        dearest
            .multiply(BigDecimal.valueOf(chain.placeCount() + 2L))
            .setScale(0, RoundingMode.UP)
            .add(BigDecimal.ONE);
    List<BigDecimal> tiers = tiers(chain);
    ChainDraft draft =
        redraft(
            chain,
            Objects.requireNonNullElse(chain.settings().supplyRule(), Rule.AT_MOST),
            Rule.AT_MOST);
    consumers(chain)
        .forEach(
            place -> {
              int tier = Collections.binarySearch(tiers, tierOf(chain, place));
              draft.set(
                  Input.SHORTAGE_PENALTY,
                  chain.demand().rowOf(place),
                  step.multiply(BigDecimal.valueOf(tiers.size() - (long) tier))
                      .add(chain.gapCost(place)));
            });
    draft.clear(Input.PRIORITY);
    return draft.finish(List.of(), chain.look(), null);
  }

  /** Returns the figures of each input that is money. */
  private static Stream<Stream<BigDecimal>> money(SupplyChain chain) {
    return chain.inputs().stream()
        .filter(Input::isMoney)
        .map(chain::column)
        .map(column -> column.indices().mapToObj(column::getOrZero).filter(ChainDraft::isRoute));
  }

  /** Only the demand gives way: a source keeps a rule of its own. */
  private static ChainDraft redraft(SupplyChain chain, Rule supplyRule, Rule demandRule) {
    ChainDraft draft = chain.redraft(new Faults(), (input, index) -> input.title());
    draft.rules(supplyRule, demandRule);
    for (int place = 0; place < chain.placeCount(); place++) {
      Rule own = chain.ownRule(place);
      if (chain.produces(place) && own == Rule.AT_LEAST) {
        draft.rule(place, own);
      }
      if (chain.produces(place) && chain.hasNoLimit(place)) {
        draft.beyondReach(
            Input.SUPPLY, chain.supply().rowOf(place), chain.atOrZero(Input.SUPPLY, place));
      }
    }
    return draft;
  }

  private static List<BigDecimal> tiers(SupplyChain chain) {
    return List.copyOf(
        consumers(chain)
            .mapToObj(place -> tierOf(chain, place))
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  private static BigDecimal tierOf(SupplyChain chain, int place) {
    return Objects.requireNonNullElse(chain.at(Input.PRIORITY, place), LAST_TIER);
  }

  private static IntStream consumers(SupplyChain chain) {
    return IntStream.range(0, chain.placeCount()).filter(place -> !chain.produces(place));
  }
}
