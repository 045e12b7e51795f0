package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainFeature;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.SolveOptions;
import dev.haulplan.solver.TransportProblem;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A way to solve chains. It names what it supports, and is never given anything else. */
interface ChainEngine {
  /** A chain in the engine's own form. */
  interface Prepared {
    /** Returns a checked solution. */
    Solution solve(SolveOptions options);

    /** Returns what the rules and the solution give cause to warn of. */
    List<Message> warnings(Solution solution);

    /** Returns how many routes an analysis has to go through. */
    long routeCount();

    /** Returns the table that it works on, if it does. Steps and first plans need one. */
    Optional<TransportProblem> table();
  }

  Set<Input> inputs();

  Set<ChainFeature> features();

  /** Whatever has to be solved on the way shares the one time limit. */
  Prepared prepare(SupplyChain chain, Patience patience);
}
