package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The proof that no plan keeps all limits.
 *
 * @param reason what stands in the way, and what to change
 * @param shortfall the amount that cannot be moved
 * @param bottleneck the places at which it sticks
 * @param repair for a plain flow, works out what would allow a plan, which takes longer than the
 *     solve
 * @param undone for a general chain, the least of its demand and minimums that must stay unmet
 * @param changes for a general chain, what would allow a plan
 */
public record NoPlan(
    SupplyChain chain,
    Message reason,
    BigDecimal shortfall,
    List<Integer> bottleneck,
    @Nullable Supplier<SmallestRepair> repair,
    List<LimitChange> undone,
    List<LimitChange> changes,
    boolean byFlows)
    implements Solution {

  NoPlan(
      SupplyChain chain,
      Message reason,
      BigDecimal shortfall,
      List<Integer> bottleneck,
      Supplier<SmallestRepair> repair) {
    this(chain, reason, shortfall, bottleneck, repair, List.of(), List.of(), true);
  }

  /** Words the changes, the largest first. */
  public List<Message> wordedChanges() {
    return changes.stream()
        .sorted(Comparator.comparing(LimitChange::amount).reversed())
        .map(new RepairWording(chain)::change)
        .toList();
  }
}
