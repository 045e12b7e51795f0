package dev.haulplan.solver.hungarian;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.Step;
import dev.haulplan.solver.flow.Graph;
import dev.haulplan.solver.flow.Move;
import dev.haulplan.solver.flow.Observer;
import dev.haulplan.solver.flow.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The Hungarian method as a textbook has it, for small tables: one path, or one shift of the
 * potentials, at a time. {@link PrimalDual} makes many of these in each phase.
 */
public final class Labelling implements State {
  private final Graph graph;
  private final Observer observer;
  private final long[] flow;
  private final long[] potential;
  private final long[] excess;
  private final BitSet labelled = new BitSet();

  /** By labelled node: the arc that it was reached by, or {@code NONE} for a surplus. */
  private final int[] via;

  private Labelling(Graph graph, Observer observer) {
    this.graph = graph;
    this.observer = observer;
    flow = new long[graph.arcs()];
    potential = new long[graph.nodes];
    excess = graph.balance.clone();
    via = new int[graph.nodes];
  }

  /** Returns a best flow for a {@link TableGraph}, or a state that is no plan if there is none. */
  public static State solve(Graph graph, int rows, Observer observer) {
    Labelling method = new Labelling(graph, observer);
    method.reduce(rows);
    method.fill();
    method.ship();
    return method;
  }

  /** Gives each column, and then each row, a tight arc. Only a capacity lets an arc pay. */
  private void reduce(int rows) {
    for (int column = rows; column < graph.hub; column++) {
      tighten(column, graph.head, graph.tail, 1);
    }
    for (int row = 0; row < rows; row++) {
      tighten(row, graph.tail, graph.head, -1);
    }
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (reducedCost(arc) < 0) {
        move(arc, graph.capacity[arc]);
      }
    }
    if (observer.recording()) {
      observer.record(this, Move.of(Step.Kind.REDUCE));
    }
  }

  /** An arc that meets the node with its other end is the hub's, and must not pay either. */
  private void tighten(int node, int[] usualEnd, int[] otherEnd, int sign) {
    long least = Long.MAX_VALUE;
    long floor = Long.MIN_VALUE;
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (usualEnd[arc] == node) {
        least = Math.min(least, reducedCost(arc));
      } else if (otherEnd[arc] == node) {
        floor = -reducedCost(arc);
      }
    }
    potential[node] += sign * Math.max(floor, least == Long.MAX_VALUE ? 0 : least);
  }

  /** Ships straight from surpluses to deficits along tight arcs. */
  private void fill() {
    long[] left = excess.clone();
    long[] amounts = new long[graph.arcs()];
    List<Move.Change> filled = new ArrayList<>();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      long wanted = Math.min(left[graph.tail[arc]], -left[graph.head[arc]]);
      if (wanted > 0 && free(arc)) {
        amounts[arc] = Math.min(wanted, graph.capacity[arc]);
        left[graph.tail[arc]] -= amounts[arc];
        left[graph.head[arc]] += amounts[arc];
        filled.add(new Move.Change(arc, 1));
      }
    }
    if (observer.recording() && !filled.isEmpty()) {
      observer.record(this, Move.along(Step.Kind.FILL, filled, Arrays.stream(amounts).sum()));
    }
    filled.forEach(change -> move(change.index(), amounts[change.index()]));
  }

  private void ship() {
    while (!isPlan()) {
      observer.worked(graph.arcs(), this);
      int deficit = label();
      if (deficit != NONE) {
        augment(deficit);
      } else if (!shift()) {
        break;
      }
    }
    if (observer.recording()) {
      observer.record(
          this,
          isPlan()
              ? Move.of(Step.Kind.OPTIMAL)
              : Move.across(Step.Kind.NO_PLAN, labelled, NONE, 0));
    }
  }

  /** Labels what the surpluses reach by tight arcs, nearest first. Returns a deficit, or none. */
  private int label() {
    labelled.clear();
    Deque<Integer> queue = new ArrayDeque<>();
    for (int node = 0; node < graph.nodes; node++) {
      if (excess[node] > 0) {
        labelled.set(node);
        via[node] = NONE;
        queue.add(node);
      }
    }
    while (!queue.isEmpty()) {
      int node = queue.remove();
      if (excess[node] < 0) {
        return node;
      }
      for (int arc = 0; arc < graph.arcs(); arc++) {
        if ((graph.tail[arc] == node || graph.head[arc] == node) && leadsOut(arc) && free(arc)) {
          int next = otherEnd(arc, node);
          labelled.set(next);
          via[next] = arc;
          queue.add(next);
        }
      }
    }
    return NONE;
  }

  private void augment(int deficit) {
    List<Move.Change> path = new ArrayList<>();
    long amount = -excess[deficit];
    int node = deficit;
    for (; via[node] != NONE; node = otherEnd(via[node], node)) {
      int arc = via[node];
      boolean forwards = graph.head[arc] == node;
      amount = Math.min(amount, forwards ? graph.capacity[arc] - flow[arc] : flow[arc]);
      path.add(0, new Move.Change(arc, forwards ? 1 : -1));
    }
    amount = Math.min(amount, excess[node]);
    if (observer.recording()) {
      observer.record(this, Move.along(Step.Kind.PATH, path, amount));
    }
    for (Move.Change change : path) {
      move(change.index(), change.sign() * amount);
    }
  }

  /** Raises the unlabelled potentials until an arc to them is tight. False if there is no arc. */
  private boolean shift() {
    int nearest = NONE;
    long rise = Long.MAX_VALUE;
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (leadsOut(arc) && Math.abs(reducedCost(arc)) < rise) {
        nearest = arc;
        rise = Math.abs(reducedCost(arc));
      }
    }
    if (nearest == NONE) {
      return false;
    }
    if (observer.recording()) {
      observer.record(this, Move.across(Step.Kind.SHIFT, labelled, nearest, rise));
    }
    for (int node = 0; node < graph.nodes; node++) {
      potential[node] += labelled.get(node) ? 0 : rise;
    }
    return true;
  }

  /** Returns whether the arc has room for goods from a labelled node to an unlabelled one. */
  private boolean leadsOut(int arc) {
    boolean forwards = labelled.get(graph.tail[arc]);
    return forwards != labelled.get(graph.head[arc])
        && (forwards ? flow[arc] < graph.capacity[arc] : flow[arc] > 0);
  }

  private int otherEnd(int arc, int node) {
    return graph.tail[arc] == node ? graph.head[arc] : graph.tail[arc];
  }

  private void move(int arc, long amount) {
    flow[arc] += amount;
    excess[graph.tail[arc]] -= amount;
    excess[graph.head[arc]] += amount;
  }

  private long reducedCost(int arc) {
    return graph.cost[arc] + potential[graph.tail[arc]] - potential[graph.head[arc]];
  }

  @Override
  public long flow(int arc) {
    return flow[arc];
  }

  @Override
  public boolean free(int arc) {
    return reducedCost(arc) == 0;
  }

  @Override
  public long potential(int node) {
    return potential[node];
  }

  @Override
  public long excess(int node) {
    return excess[node];
  }

  @Override
  public boolean isPlan() {
    return Arrays.stream(excess).allMatch(left -> left == 0);
  }
}
