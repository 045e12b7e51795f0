package dev.haulplan.solver.hungarian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * First potentials for a table, from those of a sample a third its size each way. Any potentials
 * are a correct start; good ones make the first shortlist nearly the last.
 */
final class SampleStart {
  private static final int ONE_IN = 3;

  /** A side with no more places than this is taken whole. */
  private static final int SMALL_SIDE = 60;

  private final Table table;
  private final int[] rows;
  private final int[] columns;
  private final long[] potential;

  private SampleStart(Table table) {
    this.table = table;
    rows = pick(table.rows, table.columns);
    columns = pick(table.columns, table.rows);
    potential = new long[table.nodes()];
  }

  static long[] potentials(Table table, Shape shape) {
    SampleStart start = new SampleStart(table);
    if (start.rows.length < table.rows || start.columns.length < table.columns) {
      long[] ofSample = TableMethod.estimatePotentials(start.sample());
      for (int k = 0; k < start.rows.length; k++) {
        start.potential[start.rows[k]] = ofSample[k] - ofSample[ofSample.length - 1];
      }
    }
    Cover cover = new Cover(table, shape, start.potential);
    cover.setColumns(start.rows);
    if (start.rows.length < table.rows) {
      cover.setRows();
    }
    return start.potential;
  }

  /**
   * Picks one place from each run of three, so that a sorted side is sampled evenly. A few depots
   * are all kept: each decides the potentials of many customers.
   */
  private static int[] pick(int places, int partners) {
    return places <= SMALL_SIDE || places <= partners / ONE_IN
        ? IntStream.range(0, places).toArray()
        : IntStream.range(0, places / ONE_IN)
            .map(k -> k * ONE_IN + Cheapest.scramble(places, k) % ONE_IN)
            .toArray();
  }

  /** The sample moves as much as the table does, so its amounts and capacities are larger. */
  private Table sample() {
    long[][] cost = new long[rows.length][columns.length];
    long[][] capacity = table.capacity == null ? null : new long[rows.length][columns.length];
    double widening = (double) table.rows / rows.length * table.columns / columns.length;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        cost[i][j] = table.cost[rows[i]][columns[j]];
        if (capacity != null) {
          capacity[i][j] = widen(table.capacity(rows[i], columns[j]), widening);
        }
      }
    }
    int hub = rows.length + columns.length;
    int[] nodeInSample = new int[table.nodes()];
    Arrays.fill(nodeInSample, -1);
    long[] balance = new long[hub + 1];
    share(0, table.rows, rows, 0, balance, nodeInSample);
    share(table.rows, table.hub(), columns, rows.length, balance, nodeInSample);
    nodeInSample[table.hub()] = hub;
    balance[hub] = table.balance[table.hub()];
    return new Table(cost, capacity, table.unlimited, balance, hubArcs(nodeInSample));
  }

  /** Shares the total of the nodes from {@code from} up to {@code to} among the picked ones. */
  private void share(
      int from, int to, int[] picked, int first, long[] balance, int[] nodeInSample) {
    long total = Arrays.stream(table.balance, from, to).sum();
    double weights = 0;
    for (int place : picked) {
      weights += weight(from + place);
    }
    double weightSoFar = 0;
    long shared = 0;
    for (int k = 0; k < picked.length; k++) {
      weightSoFar += weight(from + picked[k]);
      long upToHere = k == picked.length - 1 ? total : Math.round(total * (weightSoFar / weights));
      balance[first + k] = upToHere - shared;
      shared = upToHere;
      nodeInSample[from + picked[k]] = first + k;
    }
  }

  private double weight(int node) {
    return Math.max(Double.MIN_NORMAL, (double) Math.abs(table.balance[node]));
  }

  private List<Table.HubArc> hubArcs(int[] nodeInSample) {
    List<Table.HubArc> arcs = new ArrayList<>();
    for (Table.HubArc arc : table.hubArcs) {
      int tail = nodeInSample[arc.tail()];
      int head = nodeInSample[arc.head()];
      if (tail >= 0 && head >= 0) {
        boolean ofRow = Math.min(arc.tail(), arc.head()) < table.rows;
        double widening =
            ofRow ? (double) table.rows / rows.length : (double) table.columns / columns.length;
        arcs.add(new Table.HubArc(tail, head, arc.cost(), widen(arc.capacity(), widening)));
      }
    }
    return arcs;
  }

  private long widen(long capacity, double factor) {
    return Math.min(table.unlimited, Math.round(capacity * factor));
  }
}
