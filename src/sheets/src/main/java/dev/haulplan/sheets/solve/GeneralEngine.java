package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.ChainFeature;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RowRules;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.SolveOptions;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Solves a general chain. */
final class GeneralEngine implements ChainEngine {
  @Override
  public Set<Input> inputs() {
    Set<Input> inputs = EnumSet.range(Input.SIZE, Input.WHOLE);
    inputs.addAll(new FlowEngine().inputs());
    return inputs;
  }

  @Override
  public Set<ChainFeature> features() {
    return EnumSet.allOf(ChainFeature.class);
  }

  @Override
  public Prepared prepare(SupplyChain chain, Patience patience) {
    return new Run(chain, patience);
  }

  /**
   * Returns the same chain, but that any demand may go short and any supply stay behind. Demand
   * that had to be met is served first.
   */
  static SupplyChain allowingShortage(SupplyChain chain) {
    ChainDraft draft = chain.redraft(new Faults(), (input, index) -> input.title());
    draft.rules(
        chain.settings().supplyRule() == Rule.AT_LEAST ? Rule.AT_LEAST : Rule.AT_MOST,
        Rule.AT_MOST);
    RowRules rules = new RowRules(chain);
    boolean ranked = !chain.column(Input.PRIORITY).isEmpty();
    boolean anyFirm =
        chain
            .column(Input.DEMAND)
            .indices()
            .anyMatch(
                row ->
                    rules.mostShort(row).signum() == 0
                        && chain.column(Input.DEMAND).getOrZero(row).signum() > 0);
    for (int row : chain.column(Input.DEMAND).indices().toArray()) {
      BigDecimal priority = rules.priority(row);
      if (priority != null) {
        draft.set(Input.PRIORITY, row, priority);
      } else if (rules.mostShort(row).signum() == 0 || !anyFirm) {
        draft.set(Input.PRIORITY, row, ranked ? BigDecimal.ZERO : BigDecimal.ONE);
      }
    }
    return draft
        .finish(List.of(), chain.look(), null)
        .described(chain.warnings(), chain.look(), chain.origin());
  }

  private static final class Run implements Prepared {
    private final SupplyChain chain;
    private final Patience patience;
    private final List<Message> notes = new ArrayList<>();

    Run(SupplyChain chain, Patience patience) {
      this.chain = chain;
      this.patience = patience;
    }

    @Override
    public Solution solve(SolveOptions options) {
      ExpandedChain model = ExpandedChain.of(chain);
      PartResult result =
          new PartOnHighs(Part.whole(model))
              .solve(HighsRun.options(patience.wishes(), patience.monitor()));
      if (result instanceof PartResult.Found found) {
        notes.addAll(found.warnings());
        BigDecimal bound = found.bound() == null ? null : found.bound().add(model.constant);
        return PlanCosting.checked(
            chain,
            PlanQuantities.of(model, found),
            bound == null ? null : chain.constant().add(chain.isProfit() ? bound.negate() : bound),
            false,
            List.of());
      }
      return result instanceof PartResult.Endless
          ? new NoBestPlan(chain, Message.of("chain.endless"))
          : new NoPlan(
              chain,
              Message.of("chain.noPlan"),
              BigDecimal.ZERO,
              List.of(),
              () ->
                  new SmallestRepair(
                      List.of(),
                      BigDecimal.ZERO,
                      List.of(),
                      BigDecimal.ZERO,
                      BigDecimal.ZERO,
                      Collections.nCopies(chain.placeCount(), BigDecimal.ZERO)));
    }

    @Override
    public List<Message> warnings(Solution solution) {
      return notes;
    }

    @Override
    public long routeCount() {
      return chain.lanes().count();
    }

    @Override
    public Optional<TransportProblem> table() {
      return Optional.empty();
    }
  }
}
