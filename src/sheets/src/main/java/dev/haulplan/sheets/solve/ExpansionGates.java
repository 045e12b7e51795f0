package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties arcs to the decisions that let them carry anything. Each arc is tied by itself, with the
 * smallest ceiling that is known for it, as that keeps the bounds of a search close.
 */
final class ExpansionGates {
  private final ExpandedChain model;
  private @Nullable ExpansionCeilings ceilings;

  ExpansionGates(ExpandedChain model) {
    this.model = model;
  }

  /** Returns what an arc need not exceed in a best plan, or null if nothing is known. */
  @Nullable BigDecimal ceiling(ExpandedVariable arc) {
    return ceilings().of(arc);
  }

  /** Returns the most that can be at a node to send on, or null if nothing is known. */
  @Nullable BigDecimal atHand(int node) {
    return ceilings().atHand(node);
  }

  private ExpansionCeilings ceilings() {
    if (ceilings == null) {
      ceilings = new ExpansionCeilings(model);
    }
    return ceilings;
  }

  /** Keeps shipments at 0 while a decision is 0. */
  void tie(List<ExpandedVariable> arcs, ExpandedVariable decision) {
    for (ExpandedVariable arc : arcs) {
      BigDecimal most = ceiling(arc);
      if (most == null) {
        Way way = model.chain.lanes().way(arc.index / 2, arc.index % 2 == 1);
        throw new Refusal("chain.needsCapacity", model.chain.route(way));
      }
      model.constraints.add(
          new ExpandedConstraint(
              ExpandedSum.of(arc).plus(decision, most.negate()), null, BigDecimal.ZERO, decision));
    }
  }

  /** Repeats a limit on a load so that it shrinks with a decision that is between 0 and 1. */
  void tieLoad(
      List<ExpandedVariable> arcs,
      ExpandedVariable decision,
      Input limit,
      @Nullable BigDecimal most) {
    if (most != null && arcs.size() > 1 && !model.forgives(limit, true) && canExceed(arcs, most)) {
      model.constraints.add(
          new ExpandedConstraint(
              model.loadOf(arcs).plus(decision, most.negate()), null, BigDecimal.ZERO, decision));
    }
  }

  /** Whether the arcs together may have reason to carry more than a load. */
  boolean canExceed(List<ExpandedVariable> arcs, BigDecimal load) {
    BigDecimal total = BigDecimal.ZERO;
    for (ExpandedVariable arc : arcs) {
      BigDecimal most = ceiling(arc);
      if (most == null) {
        return true;
      }
      total = total.add(most.multiply(model.sizeOf(arc)));
    }
    return total.compareTo(load) > 0;
  }
}
