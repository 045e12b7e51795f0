package dev.haulplan.solver.simplex;

import static dev.haulplan.solver.flow.Graph.NONE;

import dev.haulplan.solver.StartRule;
import dev.haulplan.solver.Step;
import dev.haulplan.solver.flow.Graph;
import dev.haulplan.solver.flow.Move;
import dev.haulplan.solver.flow.Observer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Fills arcs from surpluses to deficits in the order of a {@link StartRule}. Each filling is a
 * pivot, so the tree stays strongly feasible. What the rule cannot place stays an excess.
 */
final class FirstPlan {
  private final Tree tree;
  private final Graph graph;
  private final Incidence incidence;
  private final Observer observer;
  private final List<Move.Change> filled = new ArrayList<>();

  private FirstPlan(Tree tree, Observer observer) {
    this.tree = tree;
    this.observer = observer;
    graph = tree.graph;
    incidence = new Incidence(graph);
  }

  static void make(Tree tree, StartRule rule, Observer observer) {
    FirstPlan plan = new FirstPlan(tree, observer);
    Step.Kind kind =
        switch (rule) {
          case NORTH_WEST -> plan.northWest();
          case LEAST_COST -> plan.leastCost();
          case VOGEL -> plan.vogel();
        };
    plan.fillHubArcs();
    plan.joinParts(rule != StartRule.NORTH_WEST);
    if (observer.recording()) {
      observer.record(tree, Move.along(kind, plan.filled, 0));
    }
  }

  private Step.Kind northWest() {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (open(arc)) {
        fill(arc, 0);
      }
    }
    return Step.Kind.NORTH_WEST;
  }

  /** Every open arc has an end on each side, so it is enough to ask the side with fewer nodes. */
  private Step.Kind leastCost() {
    int[] sources = places(node -> graph.balance[node] > 0);
    int[] destinations = places(node -> graph.balance[node] < 0);
    fillBy(sources.length <= destinations.length ? sources : destinations, false);
    return Step.Kind.LEAST_COST;
  }

  private Step.Kind vogel() {
    fillBy(places(node -> graph.balance[node] != 0), true);
    return Step.Kind.VOGEL;
  }

  /** Keeps filling the cheapest arc of all or, by regret, of the node that would lose most. */
  private void fillBy(int[] nodes, boolean regret) {
    Offers offers = new Offers(graph, incidence, this::open);
    for (int count = nodes.length; count > 0; ) {
      int chosen = NONE;
      long most = -1;
      int asked = count;
      count = 0;
      for (int k = 0; k < asked; k++) {
        int node = nodes[k];
        int arc = tree.excess(node) == 0 ? NONE : offers.cheapest(node);
        if (arc != NONE) {
          nodes[count++] = node;
          long loss = regret ? loss(arc, offers.next(node)) : 0;
          if (loss > most || (loss == most && offers.before(arc, chosen))) {
            chosen = arc;
            most = loss;
          }
        }
      }
      if (chosen != NONE) {
        fill(chosen, asked);
      }
    }
  }

  private long loss(int cheapest, int next) {
    return next == NONE ? Long.MAX_VALUE : graph.cost[next] - graph.cost[cheapest];
  }

  /** The dummy place comes last. An arc that relieves two excesses saves their cost twice. */
  private void fillHubArcs() {
    long saving = tree.excessCost();
    for (int k = incidence.first[graph.hub]; saving > 0 && k < incidence.first[graph.nodes]; k++) {
      int arc = incidence.arc[k];
      if (tree.status[arc] == Tree.EMPTY && tree.reducedCost(arc) < -saving) {
        fill(arc, 0);
      }
    }
  }

  /** A degenerate plan falls into parts. Empty arcs that point to the root join them. */
  private void joinParts(boolean byCost) {
    int[] part = new int[graph.nodes];
    Arrays.fill(part, NONE);
    for (int top = 0; top < graph.nodes; top++) {
      if (tree.arc[top] != NONE || tree.flow[top] != 0) {
        continue;
      }
      int size = tree.walk(top);
      for (int k = 0; k < size; k++) {
        part[tree.walked[k]] = top;
      }
      int chosen = NONE;
      for (int k = incidence.first[top]; k < incidence.first[top + 1]; k++) {
        int arc = incidence.arc[k];
        if (tree.status[arc] == Tree.EMPTY
            && part[graph.head[arc]] != top
            && (chosen == NONE || (byCost && graph.cost[arc] < graph.cost[chosen]))) {
          chosen = arc;
        }
      }
      if (chosen != NONE) {
        fill(chosen, size);
      }
    }
  }

  private boolean open(int arc) {
    return tree.excess(graph.tail[arc]) > 0
        && tree.excess(graph.head[arc]) < 0
        && tree.status[arc] == Tree.EMPTY
        && !graph.atHub(arc);
  }

  private void fill(int arc, long work) {
    if (observer.recording()) {
      filled.add(new Move.Change(arc, 1));
    }
    observer.worked(work + new Cycle(tree, arc).asFarAsAllowed().pivot(), tree);
  }

  private int[] places(IntPredicate wanted) {
    return IntStream.range(0, graph.hub).filter(wanted).toArray();
  }
}
