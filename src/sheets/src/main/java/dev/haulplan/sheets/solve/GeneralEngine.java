package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainFeature;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import java.util.EnumSet;
import java.util.Set;

/**
 * Solves a {@link SupplyChain#isGeneral() general} chain. {@link GeneralSolve} calls the steps,
 * whose classes sort in their order: {@code Expan…}, {@code Part…}, and {@code Plan…} or {@code
 * Repair…}.
 */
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
    return new GeneralSolve(chain, patience);
  }
}
