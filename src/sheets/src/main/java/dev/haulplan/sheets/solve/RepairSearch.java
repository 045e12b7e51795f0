package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds out why a general chain has no plan, by solving it twice with limits that may be broken at
 * a price: for the least that must stay undone, and for the least change that allows a plan.
 */
final class RepairSearch {
  /** For each of the two. Nobody has asked for them. */
  static final Duration MOST_TIME = Duration.ofSeconds(10);

  /** What must be done whatever the cost. A plan that does nothing breaks no other limit. */
  private static final Set<Input> DUTIES =
      EnumSet.of(
          Input.DEMAND,
          Input.DEMAND_MINIMUM,
          Input.OPENING_STOCK,
          Input.SUPPLY_MINIMUM,
          Input.MINIMUM,
          Input.GROUP_MINIMUM);

  /** The demand and the stock are facts, and change only if no change of limits will do. */
  private static final BigDecimal PRICE_OF_A_FACT = BigDecimal.valueOf(1000);

  /** {@code proven} is whether no smaller changes would do. */
  record Finding(List<LimitChange> changes, boolean proven) {}

  private RepairSearch() {}

  static NoPlan explain(SupplyChain chain, Patience patience, boolean byFlows) {
    Finding undone =
        search(
            chain,
            patience,
            (limit, isCeiling) ->
                DUTIES.contains(limit) || (limit == Input.SUPPLY && !isCeiling)
                    ? BigDecimal.ONE
                    : null);
    BigDecimal lastResort =
        IntStream.range(0, chain.products().size())
            .mapToObj(chain::size)
            .reduce(BigDecimal.ONE, BigDecimal::max)
            .multiply(PRICE_OF_A_FACT);
    Finding repair =
        search(
            chain,
            patience,
            (limit, isCeiling) ->
                limit.per() == Input.Per.DESTINATION || limit == Input.OPENING_STOCK
                    ? lastResort
                    : BigDecimal.ONE);
    return new NoPlan(
        chain,
        new RepairWording(chain).of(undone, repair),
        total(undone.changes),
        Stream.concat(undone.changes.stream(), repair.changes.stream())
            .flatMap(change -> change.places(chain).stream())
            .distinct()
            .sorted()
            .toList(),
        null,
        undone.changes,
        repair.changes,
        byFlows);
  }

  static BigDecimal total(List<LimitChange> changes) {
    return changes.stream().map(LimitChange::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static Finding search(
      SupplyChain chain, Patience patience, ExpandedChain.Leniency leniency) {
    try {
      ExpandedChain model = ExpandedChain.lenient(chain, leniency);
      if (PartSolver.solve(model, patience.groundwork().fromNowAtMost(MOST_TIME))
          instanceof PartResult.Found found) {
        // The two ways of a lane share their figure.
        Map<ChainLimit, LimitChange> changes = new LinkedHashMap<>();
        for (ExpandedChain.Slack slack : model.slacks) {
          BigDecimal amount = found.values().get(slack.variable());
          if (amount != null) {
            changes.merge(
                slack.limit(),
                new LimitChange(slack.limit(), slack.isCeiling(), amount),
                BinaryOperator.maxBy(Comparator.comparing(LimitChange::amount)));
          }
        }
        return new Finding(List.copyOf(changes.values()), found.bound() == null);
      }
    } catch (Refusal beyondLimits) {
      // That there is no plan is proven all the same.
    }
    return new Finding(List.of(), false);
  }
}
