package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainFeature;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NetworkView;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.model.TransportView;
import java.util.EnumSet;
import java.util.Set;

/** Solves one product in one period exactly, as a table or as a network. */
final class FlowEngine implements ChainEngine {
  /** Up to here a full table is small, however few of its routes exist. */
  private static final long FEW_PAIRS = 4_000_000;

  /** A link takes about as much memory as this many cells of a table. */
  private static final long CELLS_A_LINK = 16;

  @Override
  public Set<Input> inputs() {
    return EnumSet.of(
        Input.COST,
        Input.SUPPLY,
        Input.DEMAND,
        Input.CAPACITY,
        Input.MINIMUM,
        Input.SUPPLY_MINIMUM,
        Input.DEMAND_MINIMUM,
        Input.SHORTAGE_PENALTY,
        Input.PRIORITY,
        Input.STORAGE_COST,
        Input.SOURCE_COST,
        Input.BALANCE,
        Input.THROUGHPUT,
        Input.HANDLING_COST,
        Input.REVERSE_COST);
  }

  @Override
  public Set<ChainFeature> features() {
    return EnumSet.of(ChainFeature.CARRIERS);
  }

  @Override
  public Prepared prepare(SupplyChain chain, Patience patience) {
    return chain.column(Input.PRIORITY).isEmpty()
        ? flow(chain)
        : RationedFlow.of(chain, FlowEngine::flow, patience.forGroundwork());
  }

  private static Prepared flow(SupplyChain chain) {
    return chain.isNetwork() || (isSparse(chain) && NetworkView.endlessSink(chain).isEmpty())
        ? new NetworkFlow(new NetworkView(chain))
        : new TableFlow(new TransportView(chain));
  }

  static long pairs(SupplyChain table) {
    return (long) table.supply().count() * table.demand().count();
  }

  private static boolean isSparse(SupplyChain table) {
    return pairs(table) > Math.max(FEW_PAIRS, CELLS_A_LINK * table.lanes().count());
  }
}
