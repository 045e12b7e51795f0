package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainFeature;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.SolveOptions;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Picks the engine for a chain. What none of them supports is refused by name, never dropped. */
public final class Engines {
  private static final List<ChainEngine> ALL = List.of(new FlowEngine());

  private Engines() {}

  /** Returns the inputs that a chain may have and still be solved. */
  static Set<Input> supportedInputs() {
    Set<Input> inputs = EnumSet.noneOf(Input.class);
    ALL.forEach(engine -> inputs.addAll(engine.inputs()));
    return inputs;
  }

  static ChainEngine.Prepared prepare(SupplyChain chain, SolveOptions groundwork) {
    ChainEngine closest =
        Collections.min(ALL, Comparator.comparingInt(engine -> unsupported(engine, chain).size()));
    List<Message> lacking = unsupported(closest, chain);
    if (!lacking.isEmpty()) {
      throw new Refusal("engine.unsupported", lacking);
    }
    return closest.prepare(chain, groundwork);
  }

  private static List<Message> unsupported(ChainEngine engine, SupplyChain chain) {
    return Stream.concat(
            chain.features().stream()
                .filter(feature -> !engine.features().contains(feature))
                .map(ChainFeature::title),
            chain.inputs().stream()
                .filter(input -> !engine.inputs().contains(input))
                .map(Input::title))
        .toList();
  }
}
