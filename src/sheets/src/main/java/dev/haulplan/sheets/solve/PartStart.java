package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a first plan for a large search, which HiGHS is slow to do. A local search chooses sites
 * and sources, flows give the quantities, and each decision is then the least that they need.
 */
final class PartStart {
  /** A smaller search finds its own at once. */
  private static final int FEWEST_VARIABLES = 2000;

  private PartStart() {}

  /** Returns values that most likely keep every constraint, or null. */
  static @Nullable Map<ExpandedVariable, BigDecimal> of(Part part, PartTurn turn) {
    if (part.variables().size() < FEWEST_VARIABLES
        || part.hasOnlyFlows()
        || part.variables().stream().anyMatch(ExpandedVariable::loses)) {
      return null;
    }
    PartStartTable table = new PartStartTable(part);
    Predicate<ExpandedVariable> closed = arc -> false;
    if (table.hasChoices()) {
      PartStartSites sites = new PartStartSites(table);
      sites.search(turn.upAfter(0.3));
      BitSet open = sites.open();
      int[] sources = new PartStartSources(table, open, sites.prices()).assign(turn.upAfter(0.2));
      closed = arc -> table.rulesOut(arc, open, sources);
    }
    Part flows =
        new Part(
            part.model(),
            part.nodes(),
            part.variables().stream()
                .filter(ExpandedVariable::isArc)
                .filter(closed.negate())
                .toList(),
            limitsOf(part, closed));
    PartResult.Found found = new PartFlows(flows).solveNow(false);
    return found == null ? null : withDecisions(part, found.values());
  }

  /** Returns the constraints that are on arcs alone, without the arcs that are closed. */
  private static List<ExpandedConstraint> limitsOf(Part part, Predicate<ExpandedVariable> closed) {
    List<ExpandedConstraint> limits = new ArrayList<>();
    for (ExpandedConstraint constraint : part.constraints()) {
      ExpandedSum sum = constraint.sum();
      if (sum.variables().stream().allMatch(ExpandedVariable::isArc)) {
        ExpandedSum left = new ExpandedSum();
        IntStream.range(0, sum.size())
            .filter(term -> !closed.test(sum.variable(term)))
            .forEach(term -> left.plus(sum.variable(term), sum.factor(term)));
        limits.add(new ExpandedConstraint(left, constraint.lower(), constraint.upper(), null));
      }
    }
    return limits;
  }

  /** A decision that makes room in a constraint is its last term. */
  private static Map<ExpandedVariable, BigDecimal> withDecisions(
      Part part, Map<ExpandedVariable, BigDecimal> flows) {
    Map<ExpandedVariable, BigDecimal> values = new HashMap<>(flows);
    for (ExpandedConstraint constraint : part.constraints()) {
      ExpandedSum sum = constraint.sum();
      int last = sum.size() - 1;
      if (constraint.upper() != null
          && sum.variable(last).role == ExpandedVariable.Role.DECISION
          && sum.factor(last).signum() < 0) {
        BigDecimal more =
            constraint.excessAt(values).divide(sum.factor(last).negate(), 0, RoundingMode.CEILING);
        values.merge(sum.variable(last), more, BigDecimal::add);
      }
    }
    return values;
  }
}
