package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands the steps of a solve to their reader, and sees that they end in the plan returned. */
final class StepLog implements Consumer<Step> {
  private final TransportProblem problem;
  private final Consumer<Step> reader;
  private @Nullable Step last;

  StepLog(TransportProblem problem, Consumer<Step> reader) {
    this.problem = problem;
    this.reader = reader;
  }

  @Override
  public void accept(Step step) {
    last = step;
    reader.accept(step);
  }

  /** Adds a step if making the method's best plan basic has changed it. */
  void endWith(Optimal plan) {
    Step best = last;
    if (best == null || best.kind() != Step.Kind.OPTIMAL || plan.rounded()) {
      return;
    }
    List<Step.Cell> cells = new ArrayList<>();
    List<Route> changed = new ArrayList<>();
    for (Step.Cell cell : best.cells()) {
      BigDecimal quantity = quantity(plan, cell.route());
      cells.add(
          new Step.Cell(cell.route(), cell.cost(), quantity, cell.reducedCost(), cell.free(), 0));
      if (quantity.compareTo(cell.quantity()) != 0) {
        changed.add(cell.route());
      }
    }
    if (!changed.isEmpty()) {
      reader.accept(
          new Step(
              Step.Kind.BASIC,
              best.round(),
              List.copyOf(cells),
              best.sources(),
              best.destinations(),
              best.spare(),
              List.copyOf(changed),
              null,
              null,
              BigDecimal.ZERO,
              plan.objective(),
              null));
    }
  }

  private BigDecimal quantity(Optimal plan, Route route) {
    int i = route.source();
    int j = route.destination();
    if (j == Step.SPARE) {
      return Finish.plain(problem.sources().get(i).amount().subtract(plan.shipped(i)).abs());
    } else if (i == Step.SPARE) {
      return Finish.plain(problem.destinations().get(j).amount().subtract(plan.received(j)).abs());
    }
    return plan.shipments().stream()
        .filter(shipment -> shipment.source() == i && shipment.destination() == j)
        .map(Shipment::quantity)
        .findAny()
        .orElse(BigDecimal.ZERO);
  }
}
