package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some of an {@link ExpandedChain} that can be solved without the rest. */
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

  /** Returns the priorities that its shortages have, the first tier first. */
  List<BigDecimal> tiers() {
    return List.copyOf(
        variables.stream()
            .map(variable -> variable.priority)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new)));
  }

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
}
