package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Some of an {@link ExpandedChain} that can be solved without the rest.
 *
 * @param nodes rising
 * @param variables by rising id
 */
record Part(
    ExpandedChain model,
    List<Integer> nodes,
    List<ExpandedVariable> variables,
    List<ExpandedConstraint> constraints) {

  static Part whole(ExpandedChain model) {
    return new Part(
        model,
        IntStream.range(0, model.nodeCount()).boxed().toList(),
        model.variables,
        model.constraints);
  }

  /** Returns where each of its nodes stands among them. */
  IntUnaryOperator nodePositions() {
    return positions(nodes.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Returns where each of its variables stands among them, by id. */
  IntUnaryOperator variablePositions() {
    return positions(variables.stream().mapToInt(variable -> variable.id).toArray());
  }

  /** Whether it is flows once the constraints that they share are left aside. */
  boolean hasOnlyFlows() {
    return variables.stream()
        .noneMatch(variable -> variable.role == ExpandedVariable.Role.DECISION || variable.loses());
  }

  /** Returns the priorities that its shortages have, the first tier first. */
  List<BigDecimal> tiers() {
    return List.copyOf(
        variables.stream()
            .map(variable -> variable.priority)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  /** Returns its cost when all variables are 0. */
  BigDecimal offset() {
    BigDecimal offset = BigDecimal.ZERO;
    for (ExpandedVariable variable : variables) {
      offset = variable.offset.signum() == 0 ? offset : offset.add(variable.offset);
    }
    return offset;
  }

  BigDecimal costAt(Map<ExpandedVariable, BigDecimal> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey().cost.multiply(value.getValue()))
        .reduce(offset(), BigDecimal::add);
  }

  /** Returns what is left to choose once the decisions have these values. */
  Part decided(Map<ExpandedVariable, BigDecimal> values) {
    List<ExpandedConstraint> left = new ArrayList<>();
    for (ExpandedConstraint constraint : constraints) {
      if (constraint.gate() == null || !values.containsKey(constraint.gate())) {
        left.addAll(constraint.decided(values));
      }
    }
    return new Part(
        model,
        nodes,
        variables.stream()
            .filter(variable -> variable.role != ExpandedVariable.Role.DECISION)
            .toList(),
        left);
  }

  private static IntUnaryOperator positions(int[] rising) {
    int span = rising.length == 0 ? 0 : rising[rising.length - 1] - rising[0] + 1;
    if (span == 0 || span / 32 > rising.length) {
      return key -> Arrays.binarySearch(rising, key);
    }
    int[] positions = new int[span];
    for (int k = 0; k < rising.length; k++) {
      positions[rising[k] - rising[0]] = k;
    }
    return key -> positions[key - rising[0]];
  }
}
