package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NumberColumn;
import dev.haulplan.sheets.model.RateSteps;
import dev.haulplan.sheets.model.SupplyChain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, for each arc, a quantity that some best plan does not exceed.
 *
 * <p>No plan sends more than can reach an arc's start, or than its end can take. And a best plan
 * moves goods that nobody demands only where a minimum forces it, a break rewards it or an arc
 * gains by it. So all such goods together are at most the sum of those figures.
 */
final class ExpansionCeilings {
  private static final MathContext UP = new MathContext(12, RoundingMode.CEILING);
  private static final BigDecimal USELESSLY_LARGE = new BigDecimal("1e14");
  private static final int MOST_PASSES = 8;

  private final ExpandedChain model;
  private final SupplyChain chain;
  private final List<ExpandedVariable> arcs;
  private final @Nullable BigDecimal[] ceilings;
  private final @Nullable BigDecimal[] available;

  ExpansionCeilings(ExpandedChain model) {
    this.model = model;
    chain = model.chain;
    arcs = model.variables.stream().filter(ExpandedVariable::isArc).toList();
    ceilings = new BigDecimal[model.variables.size()];
    available = new BigDecimal[model.nodeCount()];
    arcs.forEach(arc -> lower(arc, arc.upper));
    model.constraints.forEach(this::lowerBy);
    propagate();
    lowerToWhatIsOfUse();
    propagate();
  }

  @Nullable BigDecimal of(ExpandedVariable arc) {
    return ceilings[arc.id];
  }

  @Nullable BigDecimal atHand(int node) {
    BigDecimal most = available[node];
    return most == null || most.compareTo(USELESSLY_LARGE) > 0 ? null : most.max(BigDecimal.ZERO);
  }

  private void lowerBy(ExpandedConstraint limit) {
    ExpandedSum sum = limit.sum();
    BigDecimal most = limit.upper();
    if (most != null
        && IntStream.range(0, sum.size())
            .allMatch(term -> sum.variable(term).isArc() && sum.factor(term).signum() > 0)) {
      for (int term = 0; term < sum.size(); term++) {
        lower(sum.variable(term), most.divide(sum.factor(term), UP));
      }
    }
  }

  /** Stock takes a pass for each period to tell on the first. */
  private void propagate() {
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES + model.periods; pass++) {

      @Nullable BigDecimal[] room = new BigDecimal[model.nodeCount()];
      for (int node = 0; node < room.length; node++) {
        room[node] = model.need(node);
        available[node] = model.need(node).negate();
      }
      for (ExpandedVariable arc : arcs) {
        BigDecimal most = of(arc);
        if (arc.tail != OUTSIDE) {
          room[arc.tail] = sum(room[arc.tail], most);
        }
        if (arc.head != OUTSIDE) {
          available[arc.head] = sum(available[arc.head], most);
        }
      }
      changed = false;
      for (ExpandedVariable arc : arcs) {
        BigDecimal taken = arc.head == OUTSIDE ? null : room[arc.head];
        changed |= lower(arc, taken != null && arc.loses() ? taken.divide(arc.yield, UP) : taken);
        changed |= lower(arc, arc.tail == OUTSIDE ? null : available[arc.tail]);
      }
    }
  }

  private void lowerToWhatIsOfUse() {
    BigDecimal forced = forced();
    if (forced == null) {
      return;
    }
    BigDecimal[] demanded = new BigDecimal[model.products];
    BigDecimal[] spare = new BigDecimal[model.products];
    Arrays.fill(demanded, BigDecimal.ZERO);
    Arrays.fill(spare, forced);
    for (int node = 0; node < model.nodeCount(); node++) {
      BigDecimal[] side = model.need(node).signum() > 0 ? demanded : spare;
      side[model.productOf(node)] = side[model.productOf(node)].add(model.need(node).abs());
    }
    BigDecimal all =
        Stream.of(demanded, spare).flatMap(Arrays::stream).reduce(BigDecimal.ZERO, BigDecimal::add);
    ExpansionLosses losses = ExpansionLosses.of(model, arcs);
    double forShares = growthByShares();
    if (!Double.isFinite(losses.byPath() * losses.byRounds() * forShares)) {
      return;
    }
    BigDecimal overshoot = overshoot();
    BigDecimal grown = BigDecimal.valueOf(losses.byPath());
    BigDecimal rounds = BigDecimal.valueOf(losses.byRounds());
    BigDecimal padding = all.multiply(grown).multiply(BigDecimal.valueOf(forShares - 1));
    for (ExpandedVariable arc : arcs) {
      int product = model.productOf(arc.node());
      BigDecimal useless = spare[product].add(padding).add(overshoot);
      lower(
          arc,
          arc.head == OUTSIDE
              ? useless
              : useless.multiply(rounds).add(demanded[product]).multiply(grown, UP));
    }
  }

  /** A lane that loses 5% delivers whole numbers only in lots of 20. */
  private BigDecimal overshoot() {
    return arcs.stream()
        .filter(arc -> arc.whole && arc.loses())
        .map(arc -> BigDecimal.ONE.movePointRight(arc.yield.stripTrailingZeros().scale()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the sum of all reasons to move goods that nobody demands, or null if it is endless. */
  private @Nullable BigDecimal forced() {
    BigDecimal total = BigDecimal.ZERO;
    for (ExpandedVariable arc : arcs) {
      BigDecimal own = arc.cost.signum() < 0 ? of(arc) : arc.lower;
      if (own == null) {
        return null;
      }
      total = total.add(own.setScale(0, RoundingMode.CEILING));
    }
    List<BigDecimal> loads = new ArrayList<>();
    model.constraints.stream()
        .map(ExpandedConstraint::lower)
        .filter(Objects::nonNull)
        .forEach(loads::add);
    Map<Integer, RateSteps> breaks = RateSteps.byLane(chain);
    for (ExpandedChain.Sending sending : model.sendings) {
      int lane = sending.way().link();
      RateSteps own = breaks.get(lane);
      loads.add(
          chain
              .column(Input.MINIMUM_IF_USED)
              .getOrZero(lane)
              .max(chain.atOrZero(Input.SITE_MINIMUM, sending.way().from()))
              .max(own == null ? BigDecimal.ZERO : Collections.max(own.loads())));
    }
    BigDecimal smallest =
        IntStream.range(0, model.products)
            .mapToObj(chain::size)
            .reduce(BigDecimal.ONE, BigDecimal::min);
    return loads.stream()
        .map(load -> load.divide(smallest, 0, RoundingMode.CEILING))
        .reduce(total, BigDecimal::add);
  }

  /** A share can be met by sending goods for its sake alone, with the carrier or with others. */
  private double growthByShares() {
    NumberColumn least = chain.column(Input.CARRIER_LEAST_SHARE);
    NumberColumn greatest = chain.column(Input.CARRIER_GREATEST_SHARE);
    return 1
        + DoubleStream.concat(
                least.indices().mapToDouble(group -> 1 - least.getOrZero(group).doubleValue()),
                greatest.indices().mapToDouble(group -> greatest.getOrZero(group).doubleValue()))
            .filter(rest -> rest > 0)
            .map(rest -> Math.ceil(1 / rest))
            .sum();
  }

  private boolean lower(ExpandedVariable arc, @Nullable BigDecimal most) {
    if (most == null || most.compareTo(USELESSLY_LARGE) > 0) {
      return false;
    }
    BigDecimal before = of(arc);
    BigDecimal after =
        (arc.whole ? most.setScale(0, RoundingMode.FLOOR) : most).max(BigDecimal.ZERO);
    if (before != null && before.compareTo(after) <= 0) {
      return false;
    }
    ceilings[arc.id] = after;
    return true;
  }

  private static @Nullable BigDecimal sum(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return one == null || other == null ? null : one.add(other);
  }
}
