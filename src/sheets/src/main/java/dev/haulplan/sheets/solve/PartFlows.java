package dev.haulplan.sheets.solve;

import dev.haulplan.solver.SolveOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part as the separate flows that it would be without the constraints that they share. If their
 * best plans happen to keep those, they are the best plan of the part.
 */
final class PartFlows {
  private static final int MANY_LIMITS = 200;

  private final Part part;
  private final List<Part> networks;

  PartFlows(Part part) {
    this.part = part;
    networks = PartSplit.networks(part);
  }

  List<Part> networks() {
    return networks;
  }

  /** Whether no constraint is shared. */
  boolean areSeparate() {
    return networks.stream().mapToInt(network -> network.constraints().size()).sum()
        == part.constraints().size();
  }

  /** Returns what the networks' results come to, or null if that does not settle the part. */
  @Nullable PartResult verdict(List<PartResult> results) {
    PartResult all = PartResult.together(results);
    if (all instanceof PartResult.Endless endless) {
      boolean certain =
          areSeparate()
              && results.stream()
                  .noneMatch(result -> result instanceof PartResult.Endless own && !own.certain());
      return certain ? endless : null;
    }
    if (!(all instanceof PartResult.Found found)) {
      return all;
    }
    for (ExpandedConstraint constraint : part.constraints()) {
      if (!constraint.holdsAt(found.values(), found.exact())) {
        return constraint.sum().size() == 0 ? new PartResult.Impossible(true) : null;
      }
    }
    return found.values().entrySet().stream()
            .allMatch(
                value ->
                    !value.getKey().whole || value.getValue().stripTrailingZeros().scale() <= 0)
        ? found
        : null;
  }

  /** Whether the flows break many limits, and by more than a third of what those carry. */
  boolean areCongested(List<PartResult> results) {
    if (!(PartResult.together(results) instanceof PartResult.Found found)) {
      return false;
    }
    int broken = 0;
    double excess = 0;
    double carried = 0;
    for (ExpandedConstraint constraint : part.constraints()) {
      double own = constraint.excessAt(found.values()).doubleValue();
      broken += own > 0 ? 1 : 0;
      excess += own;
      carried += Math.abs(constraint.sum().valueAt(found.values()).doubleValue());
    }
    return broken >= MANY_LIMITS && 3 * excess > carried;
  }

  /** Returns the best plan, found on this thread, or null if flows do not give it. */
  PartResult.@Nullable Found solveNow(boolean withPrices) {
    List<PartResult> results =
        networks.stream()
            .map(
                network ->
                    new PartAsFlow(network)
                        .solve(SolveOptions::defaults, SolveOptions::defaults, withPrices))
            .toList();
    return verdict(results) instanceof PartResult.Found found ? found : null;
  }
}
