package dev.haulplan.solver.hungarian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Solves a dense table by running {@link PrimalDual} on a shortlist of its routes. */
public final class TableMethod {
  private static final int FEWEST_PHASES = 16;

  private final Table table;
  private final Shape shape;
  private final Shortlist shortlist;
  private final Network network;

  private TableMethod(Table table) {
    this.table = table;
    shape = Shape.of(table);
    shortlist = new Shortlist(table, shape, SampleStart.potentials(table, shape));
    network = shortlist.network;
  }

  /** Returns a best flow, or the cut that allows none. */
  public static Outcome solve(Table table) {
    TableMethod method = new TableMethod(table);
    method.approach();
    return method.finish() ? method.solved() : method.stuck();
  }

  /** Returns potentials close to the best ones, without the work of proving them. */
  static long[] estimatePotentials(Table table) {
    TableMethod method = new TableMethod(table);
    method.approach();
    method.ship();
    return method.network.potential;
  }

  /** Solves for ever finer balances, and stops when the network has the exact ones. */
  private void approach() {
    AmountScaling scaling = new AmountScaling(table.balance, shape.typicalLoad());
    shortlist.renew();
    while (!scaling.refine(network.excess)) {
      ship();
      shortlist.renew();
    }
  }

  /** From here the shortlist only grows, so this ends. The last, clean pricing is the proof. */
  private boolean finish() {
    while (ship()) {
      if (!shortlist.addViolators()) {
        return true;
      }
    }
    return false;
  }

  /** Moves all that the table can carry, listing more routes as needed. True if that is all. */
  private boolean ship() {
    while (true) {
      // A long run on a stale shortlist takes dear detours that must later be undone. So the table
      // is priced again whenever the phases have cost somewhat more than a pricing.
      long phases = FEWEST_PHASES + (long) table.rows * table.columns / (network.arcs + 1);
      PrimalDual.End end = PrimalDual.run(network, shape.narrow(), phases);
      if (end == PrimalDual.End.BALANCED) {
        return true;
      } else if (end == PrimalDual.End.PAUSED) {
        shortlist.addViolators();
      } else if (!shortlist.addRoutesOutOf(
          Reach.inShortlist(table, shortlist, Direction.FORWARD))) {
        return false;
      }
    }
  }

  private Outcome solved() {
    List<Outcome.Flow> flows = new ArrayList<>();
    for (int arc = table.hubArcs.size(); arc < network.arcs; arc++) {
      if (network.flow[arc] > 0) {
        flows.add(
            new Outcome.Flow(network.tail[arc], network.head[arc] - table.rows, network.flow[arc]));
      }
    }
    long atHub = network.potential[table.hub()];
    return new Outcome.Solved(
        flows, Arrays.stream(network.potential).mapToObj(p -> p - atHub).toList());
  }

  private Outcome stuck() {
    return new Outcome.Stuck(reach(Direction.BACKWARD), reach(Direction.FORWARD));
  }

  private BitSet reach(Direction direction) {
    boolean[] reached = Reach.inTable(table, shortlist, direction);
    BitSet nodes = new BitSet();
    for (int node = 0; node < reached.length; node++) {
      nodes.set(node, reached[node]);
    }
    return nodes;
  }
}
