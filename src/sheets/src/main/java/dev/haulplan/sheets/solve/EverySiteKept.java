package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The same chain with no site closed. It is solved when somebody first asks for the saving. */
public final class EverySiteKept {
  private final SupplyChain chain;
  private final Function<SupplyChain, Solution> solver;
  private boolean tried;
  private @Nullable Solution solution;

  private EverySiteKept(SupplyChain chain, Function<SupplyChain, Solution> solver) {
    this.chain = chain;
    this.solver = solver;
  }

  /** Returns null if the plan closes nothing. */
  static @Nullable EverySiteKept beside(ChainPlan plan, Function<SupplyChain, Solution> solver) {
    return plan.open().size() < plan.chain().sites().size()
        ? new EverySiteKept(plan.chain(), solver)
        : null;
  }

  /** Returns nothing if the search gave no result in its time. */
  public synchronized Optional<Solution> solution() {
    if (!tried) {
      tried = true;
      ChangedChain changed = new ChangedChain(chain);
      chain.sites().forEach(site -> changed.set(Input.MUST_OPEN, site, Slice.ALL, BigDecimal.ONE));
      ChainDraft draft = changed.draft(Input.MUST_OPEN.title());
      draft.clear(Input.MOST_OPEN);
      try {
        solution = solver.apply(draft.finish(List.of(), chain.look(), null));
      } catch (Refusal | EngineFailure noResult) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(solution);
  }
}
