package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.engine.ProgrammeBuilder;
import dev.haulplan.engine.ProgrammeLimitException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Solver's "all different" as rows: each cell picks one of its numbers by a yes-or-no column, and
 * each number is picked once in each group. Groups may overlap, as in a sudoku.
 */
final class AllDifferent {
  /** The columns of a cell's numbers, which run from 1 to {@code count}. */
  private record Picks(int first, int count) {}

  private final ProgrammeBuilder builder;
  private final Map<Integer, List<Integer>> variablesByRow = new HashMap<>();

  /** Adds the groups to a builder whose first columns are the variables. */
  AllDifferent(List<List<Integer>> groups, ProgrammeBuilder builder) {
    this.builder = builder;
    Map<Integer, List<Integer>> smallestGroup = new TreeMap<>();
    for (List<Integer> group : groups) {
      group.forEach(
          variable ->
              smallestGroup.merge(
                  variable, group, (one, other) -> one.size() <= other.size() ? one : other));
    }
    ProgrammeLimitException.Limit.COLUMNS.require(
        smallestGroup.values().stream().mapToLong(List::size).sum());
    Map<Integer, Picks> picks = new HashMap<>();
    smallestGroup.forEach((variable, group) -> picks.put(variable, addPicks(variable, group)));
    for (List<Integer> group : groups) {
      for (int number = 0; number < group.size(); number++) {
        int once = addRow(BigDecimal.ONE, group);
        for (int variable : group) {
          Picks its = requireNonNull(picks.get(variable));
          if (number < its.count) {
            builder.addTerm(once, its.first + number, BigDecimal.ONE);
          }
        }
      }
    }
  }

  /** Returns the group that one of these rows is about. */
  List<Integer> variablesOf(int row) {
    return requireNonNull(variablesByRow.get(row));
  }

  private Picks addPicks(int variable, List<Integer> group) {
    int one = addRow(BigDecimal.ONE, group);
    int value = addRow(BigDecimal.ZERO, group);
    builder.addTerm(value, variable, BigDecimal.ONE.negate());
    int column = 0;
    for (int number = 1; number <= group.size(); number++) {
      column = builder.addIntegerColumn(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ONE);
      builder.addTerm(one, column, BigDecimal.ONE);
      builder.addTerm(value, column, BigDecimal.valueOf(number));
    }
    return new Picks(column + 1 - group.size(), group.size());
  }

  private int addRow(BigDecimal level, List<Integer> group) {
    int row = builder.addRow(level, level);
    variablesByRow.put(row, group);
    return row;
  }
}
