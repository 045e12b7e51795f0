package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainFeature;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** Picks the engine for a chain. What none of them supports is refused by name, never dropped. */
public final class Engines {
  private Engines() {}

  static ChainEngine.Prepared prepare(SupplyChain chain, Patience patience) {
    ChainEngine engine = chain.isGeneral() ? new GeneralEngine() : new FlowEngine();
    List<Message> lacking = unsupported(engine, chain);
    if (!lacking.isEmpty()) {
      throw new Refusal("engine.unsupported", lacking);
    }
    return engine.prepare(chain, patience);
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
