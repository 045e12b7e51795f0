package dev.haulplan.solver.flow;

import dev.haulplan.solver.Step;
import java.util.BitSet;
import java.util.List;

/**
 * What a method does in one {@link Step}, by arcs and nodes.
 *
 * @param arcs the flows that change, in order
 * @param excesses the excesses that a cycle changes
 * @param entering an arc, or {@link Graph#NONE}; the same for {@code leaving}
 */
public record Move(
    Step.Kind kind,
    List<Change> arcs,
    List<Change> excesses,
    int entering,
    int leaving,
    long amount,
    BitSet labelled) {

  /** An arc or a node, with 1 if it gains and -1 if it loses. */
  public record Change(int index, int sign) {}

  /** Returns a move that changes nothing. */
  public static Move of(Step.Kind kind) {
    return along(kind, List.of(), 0);
  }

  /** Returns a move that changes only flows. */
  public static Move along(Step.Kind kind, List<Change> arcs, long amount) {
    return new Move(kind, arcs, List.of(), Graph.NONE, Graph.NONE, amount, new BitSet());
  }

  /** Returns a move that parts the labelled nodes from the rest. */
  public static Move across(Step.Kind kind, BitSet labelled, int entering, long amount) {
    return new Move(kind, List.of(), List.of(), entering, Graph.NONE, amount, labelled);
  }
}
