package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For a problem with no plan: what would allow one, and the best that can be done meanwhile. The
 * rules are held as resolved. An interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Repair {
  private final List<Change> changes;
  private final List<Load> partial;
  private final BigDecimal partialCost;
  private final BigDecimal delivered;
  private final List<BigDecimal> missing;

  private Repair(FlowForm form, IntPredicate mayProduce) {
    changes = LeastChange.of(form, mayProduce);
    PartialPlan.solve(form);
    List<Arc> ways = form.wayArcs();
    partial =
        IntStream.range(0, ways.size())
            .filter(k -> ways.get(k).flow.signum() > 0)
            .mapToObj(
                k ->
                    new Load(
                        form.ways.get(k),
                        Finish.plain(ways.get(k).flow),
                        form.signed(ways.get(k).cost)))
            .toList();
    partialCost = form.signed(form.idleCost().add(FlowForm.cost(form.arcs)));
    delivered = sum(form.arcs.stream().filter(arc -> arc.head == form.hub).map(arc -> arc.flow));
    missing = IntStream.range(0, form.places).mapToObj(place -> lack(form, place)).toList();
  }

  /** Analyses a table. If it has a plan, there are no changes. */
  public static Repair of(TransportProblem problem) {
    return new Repair(FlowForm.of(problem), place -> true);
  }

  /** Analyses a network. A node with a balance of 0 is never asked to produce. */
  public static Repair of(NetworkProblem problem) {
    return new Repair(
        FlowForm.of(problem), node -> problem.nodes().get(node).balance().signum() > 0);
  }

  /**
   * Returns changes of the smallest total that allows a plan, by kind. Among equal totals, limits
   * rise and minimums fall before a supply falls or a demand moves. They are few, not the fewest.
   */
  public List<Change> changes() {
    return changes;
  }

  /** Returns the sum of the changes' amounts. */
  public BigDecimal total() {
    return sum(changes.stream().map(Change::amount));
  }

  /**
   * Returns the positive loads of a plan that keeps every upper bound. In this order, it misses the
   * minimums by the least, meets the most demand, ships the most supply that must go, and is the
   * cheapest.
   */
  public List<Load> partial() {
    return partial;
  }

  /** Returns the partial plan's objective, with handling, storage and penalties. */
  public BigDecimal partialCost() {
    return partialCost;
  }

  /** Returns the net total that the consumers receive in the partial plan. */
  public BigDecimal delivered() {
    return delivered;
  }

  /** Returns a consumer's unmet demand, or what a producer must send and does not; 0 or more. */
  public BigDecimal missing(int place) {
    return missing.get(place);
  }

  private static BigDecimal lack(FlowForm form, int place) {
    Arc arc = form.arcs.get(place);
    FlowForm.Site site = form.sites.get(place);
    BigDecimal due = site.produces() ? arc.low : site.place().amount();
    return Finish.plain(due.subtract(arc.flow).max(BigDecimal.ZERO));
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return Finish.plain(amounts.reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
