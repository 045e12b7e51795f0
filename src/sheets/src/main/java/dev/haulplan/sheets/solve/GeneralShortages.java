package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NumberColumn;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Lets the demand of a general chain go short, and says who does. */
final class GeneralShortages {
  private static final int MOST_NAMED = 8;

  private GeneralShortages() {}

  /**
   * Returns the same chain, but that any demand may go short and any supply stay behind. Demand
   * that had to be met is served first. If there was none, as much as possible is delivered of all.
   */
  static SupplyChain allowedIn(SupplyChain chain) {
    ChainDraft draft = chain.redraft(new Faults(), (input, index) -> input.title());
    draft.rules(
        chain.settings().supplyRule() == Rule.AT_LEAST ? Rule.AT_LEAST : Rule.AT_MOST,
        Rule.AT_MOST);
    RowRules rules = new RowRules(chain);
    NumberColumn amounts = chain.column(Input.DEMAND);
    int[] rows = amounts.indices().filter(row -> amounts.getOrZero(row).signum() > 0).toArray();
    IntPredicate firm = row -> rules.priority(row) == null && rules.mostShort(row).signum() == 0;
    boolean anyFirm = Arrays.stream(rows).anyMatch(firm);
    NumberColumn given = chain.column(Input.PRIORITY);
    BigDecimal firstTier = given.isEmpty() ? BigDecimal.ONE : BigDecimal.ZERO;
    BigDecimal lastTier = given.isEmpty() ? BigDecimal.ONE : RowRules.LAST_TIER;
    // No priority is below 0, so the tiers move up if that one is taken.
    boolean moveUp = anyFirm && given.indices().anyMatch(row -> given.getOrZero(row).signum() == 0);
    for (int row : rows) {
      BigDecimal priority = given.get(row);
      if (priority != null) {
        draft.set(Input.PRIORITY, row, moveUp ? priority.add(BigDecimal.ONE) : priority);
      } else if (firm.test(row)) {
        draft.set(Input.PRIORITY, row, firstTier);
      } else if (rules.priority(row) != null || !anyFirm) {
        draft.set(Input.PRIORITY, row, lastTier);
      }
    }
    return draft
        .finish(List.of(), chain.look(), null)
        .described(chain.warnings(), chain.look(), chain.origin());
  }

  static List<Message> warnings(ChainPlan plan) {
    SupplyChain chain = plan.chain();
    if (plan.shortages().isEmpty()) {
      return List.of();
    }
    RowRules rules = new RowRules(chain);
    List<Message> sentences = new ArrayList<>();
    rules.lackByProduct().forEach((product, lack) -> sentences.add(scarcity(chain, product, lack)));
    TreeSet<BigDecimal> tiers = new TreeSet<>();
    chain
        .column(Input.DEMAND)
        .indices()
        .mapToObj(rules::priority)
        .filter(Objects::nonNull)
        .forEach(tiers::add);
    if (plan.isProven()
        && plan.shortages().keySet().stream().anyMatch(row -> rules.priority(row) != null)) {
      sentences.add(
          tiers.size() > 1
              ? Message.of("warning.byPriority", tiers.first())
              : Message.of("warning.asMuchAsPossible"));
    }
    RepairWording wording = new RepairWording(chain);
    List<Message> largest =
        plan.shortages().entrySet().stream()
            .sorted(Map.Entry.<Integer, BigDecimal>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(
                row ->
                    Message.of(
                        "chain.amountAt",
                        Digits.forReading(row.getValue()),
                        wording.demand(row.getKey())))
            .toList();
    sentences.add(
        Message.of(
            "chain.goesShort",
            Digits.forReading(plan.shortage()),
            Message.some(largest, MOST_NAMED, plan.shortages().size())));
    return List.of(Message.sentences(sentences));
  }

  private static Message scarcity(SupplyChain chain, int product, BigDecimal lack) {
    return chain.products().isEmpty()
        ? Message.of("chain.scarce", Digits.forReading(lack))
        : Message.of("chain.scarceProduct", Digits.forReading(lack), chain.products().get(product));
  }
}
