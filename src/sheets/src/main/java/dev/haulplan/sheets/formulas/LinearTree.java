package dev.haulplan.sheets.formulas;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * A linear expression as its formulas built it: a changing cell, or a multiple of a sum. Parts are
 * shared and never copied, so a running total down a long list takes time in step with its length.
 */
final class LinearTree implements FormulaValue.Scalar {
  private static final int NO_VARIABLE = -1;

  private final int variable;
  private final TracedNumber factor;
  private final List<LinearTree> parts;
  private final TracedNumber constant;
  private final int height;

  private LinearTree(
      int variable, TracedNumber factor, List<LinearTree> parts, TracedNumber constant) {
    this.variable = variable;
    this.factor = factor;
    this.parts = parts;
    this.constant = constant;
    int tallest = 0;
    for (LinearTree part : parts) {
      tallest = Math.max(tallest, part.height);
    }
    height = tallest + 1;
  }

  static LinearTree variable(int number) {
    return new LinearTree(number, TracedNumber.ONE, List.of(), TracedNumber.ZERO);
  }

  static LinearTree sum(List<LinearTree> parts, TracedNumber constant) {
    return new LinearTree(NO_VARIABLE, TracedNumber.ONE, parts, constant);
  }

  LinearTree times(TracedNumber weight) {
    return new LinearTree(NO_VARIABLE, weight, List.of(this), TracedNumber.ZERO);
  }

  @Override
  public boolean varies() {
    return true;
  }

  /** Whether it is a variable or a multiple of one, which need not wait for its turn. */
  private boolean isOneTerm() {
    return variable != NO_VARIABLE
        || (parts.size() == 1 && parts.get(0).variable != NO_VARIABLE && constant.isNothing());
  }

  /** Hands weights down from the top, to each part once all that use it have had their turn. */
  LinearExpression expanded() {
    NavigableMap<Integer, TracedNumber> terms = new TreeMap<>();
    TracedNumber total = TracedNumber.ZERO;
    IdentityHashMap<LinearTree, TracedNumber> weights = new IdentityHashMap<>();
    PriorityQueue<LinearTree> waiting =
        new PriorityQueue<>(Comparator.comparingInt((LinearTree part) -> -part.height));
    weights.put(this, TracedNumber.ONE);
    waiting.add(this);
    while (!waiting.isEmpty()) {
      LinearTree next = waiting.remove();
      TracedNumber weight = requireNonNull(weights.remove(next)).times(next.factor);
      if (next.variable != NO_VARIABLE) {
        terms.merge(next.variable, weight, TracedNumber::plus);
      } else if (!next.constant.isNothing()) {
        total = total.plus(weight.times(next.constant));
      }
      for (LinearTree part : next.parts) {
        if (part.isOneTerm()) {
          LinearTree leaf = part.parts.isEmpty() ? part : part.parts.get(0);
          terms.merge(leaf.variable, weight.times(part.factor), TracedNumber::plus);
          continue;
        }
        if (!weights.containsKey(part)) {
          waiting.add(part);
        }
        weights.merge(part, weight, TracedNumber::plus);
      }
    }
    return new LinearExpression(terms, total);
  }
}
