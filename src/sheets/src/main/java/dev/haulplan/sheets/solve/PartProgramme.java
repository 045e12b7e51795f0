package dev.haulplan.sheets.solve;

import static dev.haulplan.sheets.solve.ExpandedVariable.OUTSIDE;

import dev.haulplan.engine.Programme;
import dev.haulplan.engine.ProgrammeBuilder;
import dev.haulplan.engine.ProgrammeLimitException;
import dev.haulplan.engine.ProgrammePlan;
import dev.haulplan.engine.ProgrammeSensitivity;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** A part as a programme: a column for each variable, and a row for each node and constraint. */
final class PartProgramme {
  private final Part part;

  PartProgramme(Part part) {
    this.part = part;
  }

  /** Returns the programme that makes the cost least, within some further constraints. */
  Programme forCost(List<ExpandedConstraint> further) {
    return build(variable -> variable.cost, part.offset(), further);
  }

  /** Returns the programme that makes a sum of variables least. */
  Programme forSum(Set<ExpandedVariable> members, List<ExpandedConstraint> further) {
    return build(
        variable -> members.contains(variable) ? BigDecimal.ONE : BigDecimal.ZERO,
        BigDecimal.ZERO,
        further);
  }

  Map<ExpandedVariable, BigDecimal> values(ProgrammePlan plan) {
    Map<ExpandedVariable, BigDecimal> values = new HashMap<>();
    for (int column = 0; column < part.variables().size(); column++) {
      BigDecimal value = plan.values().get(column);
      if (value.signum() != 0) {
        values.put(part.variables().get(column), value);
      }
    }
    return values;
  }

  List<BigDecimal> columns(Map<ExpandedVariable, BigDecimal> values) {
    return part.variables().stream()
        .map(variable -> values.getOrDefault(variable, BigDecimal.ZERO))
        .toList();
  }

  Map<Integer, BigDecimal> prices(ProgrammeSensitivity duals) {
    Map<Integer, BigDecimal> prices = new HashMap<>();
    for (int row = 0; row < part.nodes().size(); row++) {
      prices.put(part.nodes().get(row), duals.rowPrices().get(row));
    }
    return prices;
  }

  private Programme build(
      Function<ExpandedVariable, BigDecimal> cost,
      BigDecimal constant,
      List<ExpandedConstraint> further) {
    try {
      ProgrammeBuilder builder = Programme.minimise().addConstant(constant);
      for (int node : part.nodes()) {
        builder.addRow(part.model().need(node), part.model().need(node));
      }
      IntUnaryOperator rows = part.nodePositions();
      part.variables().forEach(variable -> add(builder, variable, cost.apply(variable), rows));
      IntUnaryOperator columns = part.variablePositions();
      part.constraints().forEach(constraint -> add(builder, constraint, columns));
      further.forEach(constraint -> add(builder, constraint, columns));
      return builder.build();
    } catch (ProgrammeLimitException excess) {
      throw HighsRun.refusal(excess);
    }
  }

  private static void add(
      ProgrammeBuilder builder, ExpandedVariable variable, BigDecimal cost, IntUnaryOperator rows) {
    int column =
        variable.whole
            ? builder.addIntegerColumn(cost, variable.lower, variable.upper)
            : builder.addColumn(cost, variable.lower, variable.upper);
    if (variable.tail != OUTSIDE) {
      builder.addTerm(rows.applyAsInt(variable.tail), column, BigDecimal.ONE.negate());
    }
    if (variable.head != OUTSIDE) {
      builder.addTerm(rows.applyAsInt(variable.head), column, variable.yield);
    }
  }

  private static void add(
      ProgrammeBuilder builder, ExpandedConstraint constraint, IntUnaryOperator columns) {
    int row = builder.addRow(constraint.lower(), constraint.upper());
    ExpandedSum sum = constraint.sum();
    for (int term = 0; term < sum.size(); term++) {
      builder.addTerm(row, columns.applyAsInt(sum.variable(term).id), sum.factor(term));
    }
  }
}
