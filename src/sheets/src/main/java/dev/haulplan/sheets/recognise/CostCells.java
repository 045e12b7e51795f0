package dev.haulplan.sheets.recognise;

import dev.haulplan.sheets.linear.Cell;
import dev.haulplan.sheets.linear.Expression;
import dev.haulplan.sheets.linear.Weight;
import dev.haulplan.sheets.read.Marker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * Finds the cell that holds each route's own cost: an input that prices that route and no other. A
 * rate, or a cost per plant, prices several.
 */
final class CostCells {
  private final NavigableMap<Integer, Weight> terms;
  private final Map<Cell, Integer> uses = new HashMap<>();

  CostCells(Expression objective) {
    terms = objective.terms();
    terms
        .values()
        .forEach(weight -> weight.cells().forEach(cell -> uses.merge(cell, 1, Integer::sum)));
  }

  boolean isInObjective(int variable) {
    return terms.containsKey(variable);
  }

  List<Cell> inputsOf(int variable) {
    return terms.getOrDefault(variable, Weight.ZERO).cells();
  }

  List<Cell> ownCells(int variable) {
    return inputsOf(variable).stream().filter(cell -> uses.getOrDefault(cell, 0) == 1).toList();
  }

  Optional<Cell> cellOf(int variable) {
    return ownCells(variable).stream().min(Cell.READING_ORDER);
  }

  /**
   * Returns the blank or the sign that closes a route. Beside a cost of the route's own it does so
   * only as a factor: an empty cell in a table of surcharges is no surcharge.
   */
  Optional<Cell> closing(int variable) {
    List<Cell> own = ownCells(variable);
    boolean free = terms.getOrDefault(variable, Weight.ZERO).value().signum() == 0;
    boolean priced =
        own.stream().anyMatch(cell -> !isNoCost(cell) && (!free || cell.number().signum() == 0));
    return inputsOf(variable).stream()
        .filter(
            cell ->
                InputCheck.marks(cell, Marker.ENDLESS)
                    || (!priced
                        && isNoCost(cell)
                        && (own.contains(cell)
                            || (free
                                && inputsOf(variable).size() == 1
                                && uses.getOrDefault(cell, 0) == 2))))
        .findFirst();
  }

  private static boolean isNoCost(Cell cell) {
    return cell.isBlank() || InputCheck.marks(cell, Marker.NOTHING);
  }
}
