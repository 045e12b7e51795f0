package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A general chain as a network with a node for each place, product and period, and constraints
 * beside it. At each node, what arrives less what leaves equals its need. The classes named {@code
 * Expansion…} fill it in.
 */
final class ExpandedChain {
  private static final int MOST_VARIABLES = 5_000_000;

  /** The least that each takes while it is solved. */
  private static final int BYTES_A_VARIABLE = 400;

  private static final int LOOK_EVERY = 1000;

  /** Gives the price of breaking a limit by one unit, or null if it must hold. */
  @FunctionalInterface
  interface Leniency {
    @Nullable BigDecimal priceOf(Input limit, boolean isCeiling);
  }

  /** All that one way sends in one period. Each band of its rate has an arc for each product. */
  record Sending(Way way, int period, List<List<ExpandedVariable>> bands) {
    List<ExpandedVariable> arcs() {
      return bands.size() == 1 ? bands.get(0) : bands.stream().flatMap(List::stream).toList();
    }

    Slice slice() {
      return new Slice(Slice.ANY, period);
    }
  }

  /** By how much a limit is broken. */
  record Slack(ChainLimit limit, boolean isCeiling, ExpandedVariable variable) {}

  final SupplyChain chain;
  final int products;
  final int periods;
  final List<ExpandedVariable> variables = new ArrayList<>();
  final List<ExpandedConstraint> constraints = new ArrayList<>();
  final List<Sending> sendings = new ArrayList<>();
  final List<Slack> slacks = new ArrayList<>();

  /** What every plan costs besides its variables. */
  BigDecimal constant = BigDecimal.ZERO;

  private final BigDecimal[] needs;
  private final List<BigDecimal> sizes;
  private final @Nullable Leniency leniency;

  private ExpandedChain(SupplyChain chain, @Nullable Leniency leniency) {
    this.chain = chain;
    this.leniency = leniency;
    products = Math.max(1, chain.products().size());
    periods = Math.max(1, chain.periods().size());
    requireRoomFor((long) chain.placeCount() * products * periods);
    needs = new BigDecimal[chain.placeCount() * products * periods];
    Arrays.fill(needs, BigDecimal.ZERO);
    sizes = IntStream.range(0, products).mapToObj(chain::size).toList();
  }

  static ExpandedChain of(SupplyChain chain) {
    return new ExpandedChain(chain, null).filled();
  }

  /** Returns the form in which nothing costs anything, except breaking a limit. */
  static ExpandedChain lenient(SupplyChain chain, Leniency leniency) {
    return new ExpandedChain(chain, leniency).filled();
  }

  private ExpandedChain filled() {
    ExpansionOfGoods.addTo(this);
    ExpansionOfLimits.addTo(this);
    ExpansionGates gates = new ExpansionGates(this);
    ExpansionOfTariffs.addTo(this, gates);
    ExpansionOfSites.addTo(this, gates);
    return this;
  }

  /** Returns the planner's objective for a cost of the variables. */
  BigDecimal objectiveOf(BigDecimal cost) {
    BigDecimal all = cost.add(constant);
    return chain.constant().add(chain.isProfit() ? all.negate() : all);
  }

  boolean countsCosts() {
    return leniency == null;
  }

  /** Whether a limit of this kind may be broken. */
  boolean forgives(Input limit, boolean isCeiling) {
    return leniency != null && leniency.priceOf(limit, isCeiling) != null;
  }

  int nodeCount() {
    return needs.length;
  }

  /** A product or a period that is not named is the only one. */
  int node(int place, int product, int period) {
    return (place * products + Math.max(0, product)) * periods + Math.max(0, period);
  }

  int placeOf(int node) {
    return node / periods / products;
  }

  int productOf(int node) {
    return node / periods % products;
  }

  int periodOf(int node) {
    return node % periods;
  }

  /** Returns a node's product and period as a plan names them. */
  Slice sliceOf(int node) {
    return chain.slice(productOf(node), periodOf(node));
  }

  BigDecimal need(int node) {
    return needs[node];
  }

  void addNeed(int node, BigDecimal amount) {
    needs[node] = needs[node].add(amount);
  }

  BigDecimal sizeOf(ExpandedVariable arc) {
    return sizes.get(productOf(arc.node()));
  }

  ExpandedSum loadOf(List<ExpandedVariable> arcs) {
    ExpandedSum load = new ExpandedSum();
    arcs.forEach(arc -> load.plus(arc, sizeOf(arc)));
    return load;
  }

  ExpandedVariable add(ExpandedVariable.Role role, int index, BigDecimal cost) {
    if (variables.size() % LOOK_EVERY == 0) {
      requireRoomFor(variables.size());
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The solve was cancelled.");
      }
    }
    ExpandedVariable variable = new ExpandedVariable(variables.size(), role, index);
    variable.cost = countsCosts() ? cost : BigDecimal.ZERO;
    variables.add(variable);
    return variable;
  }

  /** Adds a whole number from 0, with null for no upper bound. */
  ExpandedVariable decision(int index, BigDecimal cost, @Nullable BigDecimal most) {
    ExpandedVariable decision = add(ExpandedVariable.Role.DECISION, index, cost);
    decision.whole = true;
    decision.upper = most;
    return decision;
  }

  /** Adds one of the planner's ceilings, if it is given. */
  void atMost(ChainLimit limit, ExpandedSum sum, @Nullable BigDecimal most) {
    if (most != null) {
      require(slackened(limit, sum, true), null, most);
    }
  }

  void atLeast(ChainLimit limit, ExpandedSum sum, BigDecimal least) {
    require(slackened(limit, sum, false), least, null);
  }

  /** Adds a constraint that is never broken. One on a single arc becomes that arc's bounds. */
  void require(ExpandedSum sum, @Nullable BigDecimal least, @Nullable BigDecimal most) {
    if (sum.size() != 1
        || !sum.variable(0).isArc()
        || sum.factor(0).compareTo(BigDecimal.ONE) != 0) {
      constraints.add(new ExpandedConstraint(sum, least, most, null));
      return;
    }
    ExpandedVariable variable = sum.variable(0);
    if (least != null) {
      variable.lower = variable.lower.max(least);
    }
    if (most != null) {
      variable.upper = variable.upper == null ? most : variable.upper.min(most);
    }
  }

  private ExpandedSum slackened(ChainLimit limit, ExpandedSum sum, boolean isCeiling) {
    BigDecimal price = leniency == null ? null : leniency.priceOf(limit.input(), isCeiling);
    if (price == null) {
      return sum;
    }
    ExpandedVariable slack = add(ExpandedVariable.Role.SLACK, slacks.size(), BigDecimal.ZERO);
    slack.cost = price;
    slacks.add(new Slack(limit, isCeiling, slack));
    return sum.copy().plus(slack, isCeiling ? BigDecimal.ONE.negate() : BigDecimal.ONE);
  }

  /** Refuses a chain before it fills the memory. */
  private static void requireRoomFor(long count) {
    long most = Math.min(MOST_VARIABLES, Runtime.getRuntime().maxMemory() / BYTES_A_VARIABLE);
    if (count >= most) {
      throw new Refusal(most < MOST_VARIABLES ? "chain.tooLittleMemory" : "chain.tooLarge", most);
    }
  }
}
