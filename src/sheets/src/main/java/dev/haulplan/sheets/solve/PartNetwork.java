package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Link;
import dev.haulplan.solver.NetworkProblem;
import dev.haulplan.solver.Node;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part's arcs as the solver's nodes and links. One further node stands for the outside.
 *
 * <p>A constraint on arcs that all start at one node, or all end at one, becomes a new node between
 * them and it, with one bounded link. Any other constraint is left aside.
 */
final class PartNetwork {
  /** A link whose ends and bounds may still change. The part's arcs come first, in their order. */
  static final class Pipe {
    int tail;
    int head;
    BigDecimal cost;
    BigDecimal lower = BigDecimal.ZERO;
    @Nullable BigDecimal upper;

    Pipe(int tail, int head, BigDecimal cost) {
      this.tail = tail;
      this.head = head;
      this.cost = cost;
    }

    void narrow(@Nullable BigDecimal least, @Nullable BigDecimal most) {
      lower = least == null ? lower : lower.max(least);
      upper = most == null ? upper : upper == null ? most : upper.min(most);
    }
  }

  final List<Pipe> pipes = new ArrayList<>();
  final int outside;
  private final Part part;
  private final IntUnaryOperator positions;

  /** The constraints that were built in together with their slack. */
  private final List<ExpandedConstraint> slackened = new ArrayList<>();

  private int nodes;
  private boolean complete = true;

  PartNetwork(Part part) {
    this.part = part;
    outside = part.nodes().size();
    nodes = outside + 1;
    positions = part.constraints().isEmpty() ? id -> id : part.variablePositions();
    IntUnaryOperator nodePositions = part.nodePositions();
    for (ExpandedVariable arc : part.variables()) {
      Pipe pipe =
          new Pipe(
              arc.tail == OUTSIDE ? outside : nodePositions.applyAsInt(arc.tail),
              arc.head == OUTSIDE ? outside : nodePositions.applyAsInt(arc.head),
              arc.cost);
      pipe.narrow(
          arc.whole ? arc.lower.setScale(0, RoundingMode.CEILING) : arc.lower,
          arc.whole && arc.upper != null ? arc.upper.setScale(0, RoundingMode.FLOOR) : arc.upper);
      pipes.add(pipe);
    }
    // The widest first, so that one which lies within another can be built in as well.
    List<ExpandedConstraint> widestFirst = new ArrayList<>(part.constraints());
    widestFirst.sort(Comparator.comparingInt(constraint -> -constraint.sum().size()));
    widestFirst.forEach(constraint -> complete &= buildIn(constraint));
  }

  int nodeCount() {
    return nodes;
  }

  /** Whether no constraint was left aside. */
  boolean isComplete() {
    return complete;
  }

  boolean hasRoomInEveryLink() {
    return pipes.stream()
        .allMatch(pipe -> pipe.upper == null || pipe.lower.compareTo(pipe.upper) <= 0);
  }

  NetworkProblem problem() {
    List<Node> all = new ArrayList<>(nodes);
    BigDecimal needed = BigDecimal.ZERO;
    for (int node : part.nodes()) {
      all.add(Node.of("", part.model().need(node).negate()).withRule(Rule.EXACTLY));
      needed = needed.add(part.model().need(node));
    }
    all.add(Node.of("", needed).withRule(Rule.EXACTLY));
    all.addAll(Collections.nCopies(nodes - all.size(), Node.of("", 0).withRule(Rule.EXACTLY)));
    List<Link> links = new ArrayList<>(pipes.size());
    for (Pipe pipe : pipes) {
      if (!ChainDraft.isRoute(pipe.cost)) {
        throw new Refusal("chain.costsTooLarge");
      }
      Link link = Link.of(pipe.tail, pipe.head, pipe.cost);
      link = pipe.lower.signum() == 0 ? link : link.withMinimum(pipe.lower);
      links.add(pipe.upper == null ? link : link.withCapacity(pipe.upper));
    }
    return NetworkProblem.of(all, links, Sense.MINIMIZE);
  }

  /** Adds to the values of arcs by how much they break the constraints that allow it. */
  void addSlacks(Map<ExpandedVariable, BigDecimal> values) {
    for (ExpandedConstraint constraint : slackened) {
      BigDecimal excess = constraint.excessAt(values);
      if (excess.signum() > 0) {
        values.put(constraint.sum().variable(constraint.sum().size() - 1), excess);
      }
    }
  }

  private boolean buildIn(ExpandedConstraint constraint) {
    ExpandedSum sum = constraint.sum();
    ExpandedVariable last = sum.variable(sum.size() - 1);
    ExpandedVariable slack = last.role == ExpandedVariable.Role.SLACK ? last : null;
    List<ExpandedVariable> arcs = sum.variables().subList(0, sum.size() - (slack == null ? 0 : 1));
    BigDecimal factor = sum.factor(0);
    if (factor.signum() < 0
        || IntStream.range(0, arcs.size())
            .anyMatch(term -> !arcs.get(term).isArc() || sum.factor(term).compareTo(factor) != 0)) {
      return false;
    }
    boolean whole = arcs.stream().allMatch(arc -> arc.whole);
    BigDecimal least;
    BigDecimal most;
    try {
      least = inUnits(constraint.lower(), factor, whole ? RoundingMode.CEILING : null);
      most = inUnits(constraint.upper(), factor, whole ? RoundingMode.FLOOR : null);
    } catch (ArithmeticException endlessDecimals) {
      return false;
    }
    List<Pipe> own = arcs.stream().map(arc -> pipes.get(positions.applyAsInt(arc.id))).toList();
    Pipe common = own.size() == 1 && slack == null ? own.get(0) : bundle(own);
    if (common == null) {
      return false;
    }
    common.narrow(least, most);
    if (slack != null) {
      BigDecimal price = slack.cost.multiply(factor);
      pipes.add(
          most != null
              ? new Pipe(common.tail, common.head, price)
              : new Pipe(common.head, common.tail, price));
      slackened.add(constraint);
    }
    return true;
  }

  /** Leads links through one new link and returns it, if they have an end in common. */
  private @Nullable Pipe bundle(List<Pipe> own) {
    Pipe first = own.get(0);
    Pipe common;
    if (own.stream().allMatch(pipe -> pipe.tail == first.tail)) {
      common = new Pipe(first.tail, nodes++, BigDecimal.ZERO);
      own.forEach(pipe -> pipe.tail = common.head);
    } else if (own.stream().allMatch(pipe -> pipe.head == first.head)) {
      common = new Pipe(nodes++, first.head, BigDecimal.ZERO);
      own.forEach(pipe -> pipe.head = common.tail);
    } else {
      return null;
    }
    pipes.add(common);
    return common;
  }

  private static @Nullable BigDecimal inUnits(
      @Nullable BigDecimal load, BigDecimal size, @Nullable RoundingMode toWhole) {
    if (load == null) {
      return null;
    }
    return toWhole == null ? load.divide(size) : load.divide(size, 0, toWhole);
  }
}
