package dev.haulplan.solver.hungarian;

/** Solves a dense table by running {@link PrimalDual} on a shortlist of its routes. */
public final class TableMethod {
  private static final int FEWEST_PHASES = 16;

  /** The phases after which the directions of {@link PrimalDual}'s searches repeat. */
  private static final int TURN = 4;

  /** A search spends about as long on one arc as a pricing does on this many routes. */
  static final int ROUTES_PER_ARC = 8;

  private final Table table;
  private final Watch watch;
  private final Shape shape;
  private final Shortlist shortlist;
  private final Network network;

  private TableMethod(Table table, Watch watch) {
    this.table = table;
    this.watch = watch;
    shape = Shape.of(table);
    shortlist = new Shortlist(table, shape, SampleStart.potentials(table, shape));
    network = shortlist.network;
  }

  /** Returns a best flow, or the cut that allows none. */
  public static Outcome solve(Table table, Watch watch) {
    TableMethod method = new TableMethod(table, watch);
    method.approach();
    method.finish();
    return method.shortlist.outcome();
  }

  /** Returns potentials close to the best ones, without the work of proving them. */
  static long[] estimatePotentials(Table table) {
    TableMethod method = new TableMethod(table, Watch.NONE);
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
      report();
      shortlist.renew();
    }
  }

  /** From here the shortlist only grows, so this ends. The last, clean pricing is the proof. */
  private void finish() {
    while (ship() && shortlist.addViolators()) {
      report();
    }
  }

  /** Moves all that the table can carry, listing more routes as needed. True if that is all. */
  private boolean ship() {
    while (true) {
      // A long run on a stale shortlist takes dear detours that must later be undone. So the table
      // is priced again whenever the phases have cost somewhat more than a pricing.
      long phases = FEWEST_PHASES + (long) table.rows * table.columns / (network.arcs + 1);
      PrimalDual.End end = run(phases);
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

  /** Runs for up to this many phases. The pauses for the watch do not change the path. */
  private PrimalDual.End run(long phases) {
    long phaseWork = ROUTES_PER_ARC * (network.arcs + 1L);
    PrimalDual.End end = PrimalDual.End.PAUSED;
    for (long done = 0, length; done < phases && end == PrimalDual.End.PAUSED; done += length) {
      length = Math.min(phases - done, (watch.patience() / phaseWork / TURN + 1) * TURN);
      end = PrimalDual.run(network, shape.narrow(), length);
      if (end != PrimalDual.End.BALANCED) {
        watch.worked(length * phaseWork, shortlist::partial);
      }
    }
    return end;
  }

  private void report() {
    watch.worked((long) table.rows * table.columns, shortlist::partial);
  }
}
