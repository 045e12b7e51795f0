package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Cuts a part into those that nothing joins, in the order of their first nodes. */
final class PartSplit {
  private static final int NOTHING = -1;

  private final Part whole;
  private final IntUnaryOperator nodePositions;
  private final Map<ExpandedVariable, Integer> beyondNodes = new HashMap<>();

  /** A forest over the nodes, and then over the variables that are not arcs. */
  private final int[] parents;

  private final Map<Integer, Part> parts = new LinkedHashMap<>();

  private PartSplit(Part whole) {
    this.whole = whole;
    nodePositions = whole.nodePositions();
    for (ExpandedVariable variable : whole.variables()) {
      if (!variable.isArc()) {
        beyondNodes.put(variable, whole.nodes().size() + beyondNodes.size());
      }
    }
    parents = IntStream.range(0, whole.nodes().size() + beyondNodes.size()).toArray();
    for (ExpandedVariable arc : whole.variables()) {
      if (arc.tail != OUTSIDE && arc.head != OUTSIDE) {
        join(nodePositions.applyAsInt(arc.tail), nodePositions.applyAsInt(arc.head));
      }
    }
  }

  /** Returns the parts that share neither a node nor a constraint. */
  static List<Part> independent(Part whole) {
    PartSplit split = new PartSplit(whole);
    for (ExpandedConstraint constraint : whole.constraints()) {
      List<ExpandedVariable> terms = constraint.sum().variables();
      terms.forEach(term -> split.join(split.root(terms.get(0)), split.root(term)));
    }
    split.handOut(variable -> true);
    for (ExpandedConstraint constraint : whole.constraints()) {
      ExpandedSum sum = constraint.sum();
      int root = sum.size() == 0 ? NOTHING : split.root(sum.variable(0));
      split.part(root).constraints().add(constraint);
    }
    return List.copyOf(split.parts.values());
  }

  /** Returns the arcs that share no node, each lot with the constraints that are its alone. */
  static List<Part> networks(Part whole) {
    PartSplit split = new PartSplit(whole);
    split.handOut(ExpandedVariable::isArc);
    for (ExpandedConstraint constraint : whole.constraints()) {
      int root = split.onlyRoot(constraint.sum());
      if (root != NOTHING) {
        split.part(root).constraints().add(constraint);
      }
    }
    return List.copyOf(split.parts.values());
  }

  private int onlyRoot(ExpandedSum sum) {
    int only = NOTHING;
    for (ExpandedVariable variable : sum.variables()) {
      if (variable.isArc()) {
        if (only != NOTHING && only != root(variable)) {
          return NOTHING;
        }
        only = root(variable);
      }
    }
    return only;
  }

  /** A node that has neither arcs nor a need is in no part. */
  private void handOut(Predicate<ExpandedVariable> wanted) {
    BitSet used = new BitSet();
    whole.variables().stream().filter(wanted).forEach(variable -> used.set(root(variable)));
    for (int k = 0; k < whole.nodes().size(); k++) {
      int node = whole.nodes().get(k);
      if (used.get(root(k)) || whole.model().need(node).signum() != 0) {
        part(root(k)).nodes().add(node);
      }
    }
    for (ExpandedVariable variable : whole.variables()) {
      if (wanted.test(variable)) {
        part(root(variable)).variables().add(variable);
      }
    }
  }

  private Part part(int root) {
    return parts.computeIfAbsent(
        root,
        unused -> new Part(whole.model(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
  }

  private int root(ExpandedVariable variable) {
    return root(
        variable.isArc()
            ? nodePositions.applyAsInt(variable.node())
            : requireNonNull(beyondNodes.get(variable)));
  }

  private int root(int element) {
    int at = element;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  private void join(int one, int other) {
    int first = root(one);
    int second = root(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
