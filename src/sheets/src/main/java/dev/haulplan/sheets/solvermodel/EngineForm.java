package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.engine.Programme;
import dev.haulplan.engine.ProgrammeBuilder;
import dev.haulplan.engine.ProgrammeLimitException;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.engine.ProgrammeSensitivity;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearExpression;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.TracedNumber;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A saved model as the engine takes it, and the way back from rows and columns to cells. The first
 * columns are the changing cells, in their order.
 */
public final class EngineForm {
  /** A constraint and its row. A limit on one changing cell is a bound, and has no row. */
  public record Placed(ModelLimit limit, int row) {
    public boolean isBound() {
      return row < 0;
    }
  }

  private final LinearProgram program;
  private final Sense sense;
  private final VariableBounds bounds;
  private final List<Placed> constraints = new ArrayList<>();
  private final List<ModelLimit> rows = new ArrayList<>();
  private final AllDifferent different;
  private final Programme programme;

  /**
   * Builds the programme.
   *
   * @throws ProgrammeLimitException if it is beyond the engine
   */
  public EngineForm(SavedProgramme model) {
    program = model.program();
    sense = model.sense();
    BitSet closed = model.unpriced().closed();
    bounds = new VariableBounds(program);
    for (LinearProgram.Constraint constraint : program.constraints()) {
      ModelLimit limit = ModelLimit.of(constraint);
      if (!InputCellCheck.isEndless(constraint) && !limit.isIdle()) {
        // Solver takes a changing cell on the right as no bound, so it stays "not negative".
        constraints.add(constraint.limit().isLeft() ? asRow(limit) : place(limit));
      }
    }
    if (program.target() != null) {
      rows.add(
          ModelLimit.fixing(
              requireNonNull(program.objectiveCell()), program.objective(), program.target()));
    }
    closed.stream()
        .forEach(
            variable ->
                place(
                    ModelLimit.fixing(
                        program.variables().get(variable),
                        LinearExpression.ofVariable(variable),
                        BigDecimal.ZERO)));
    ProgrammeBuilder builder =
        sense == Sense.MAXIMIZE ? Programme.maximise() : Programme.minimise();
    addColumns(builder, closed);
    rows.forEach(limit -> addRow(builder, limit));
    different = new AllDifferent(program.allDifferent(), builder);
    programme = builder.build();
  }

  public Programme programme() {
    return programme;
  }

  /** Returns the model's own constraints in their order, less those that can never bind. */
  public List<Placed> constraints() {
    return constraints;
  }

  /** Whether nothing but the other constraints keeps a changing cell from being negative. */
  public boolean hasNoFloor(int variable) {
    return bounds.least(variable) == null;
  }

  /** Returns the change in the objective as the limit rises by 1. */
  public BigDecimal price(Placed constraint, ProgrammeSensitivity prices) {
    if (!constraint.isBound()) {
      return prices.rowPrices().get(constraint.row);
    }
    int variable = bounds.variableOf(constraint.limit);
    BigDecimal price = prices.reducedCosts().get(variable);
    boolean heldFromBelow = (price.signum() > 0) == (sense == Sense.MINIMIZE);
    ModelLimit holder = heldFromBelow ? bounds.floor(variable) : bounds.ceiling(variable);
    return constraint.limit.equals(holder) ? price : BigDecimal.ZERO;
  }

  /** Tells a conflict by its cells. */
  public ModelConflict conflict(ProgrammeResult.Infeasible found) {
    List<ModelLimit> limits = new ArrayList<>();
    Set<Integer> notNegative = new TreeSet<>();
    Set<Integer> binary = new TreeSet<>();
    Set<Integer> distinct = new TreeSet<>();
    for (int row : found.rows()) {
      if (row < rows.size()) {
        limits.add(rows.get(row));
      } else {
        distinct.addAll(different.variablesOf(row));
      }
    }
    for (boolean lower : List.of(true, false)) {
      for (int column : lower ? found.lowerBounds() : found.upperBounds()) {
        if (column < program.variables().size()) {
          ModelLimit own = lower ? bounds.floor(column) : bounds.ceiling(column);
          if (own == null) {
            (bounds.isBinary(column) ? binary : notNegative).add(column);
          } else if (lower || !own.equals(bounds.floor(column)) || !limits.contains(own)) {
            limits.add(own);
          }
        }
      }
    }
    return new ModelConflict(
        limits, cells(notNegative), cells(binary), cells(distinct), found.onlyInWholeNumbers());
  }

  private List<Cell> cells(Set<Integer> variables) {
    return variables.stream().map(program.variables()::get).toList();
  }

  private Placed place(ModelLimit limit) {
    int variable = bounds.variableOf(limit);
    if (variable >= 0) {
      bounds.add(variable, limit);
      return new Placed(limit, -1);
    }
    return asRow(limit);
  }

  private Placed asRow(ModelLimit limit) {
    rows.add(limit);
    return new Placed(limit, rows.size() - 1);
  }

  private void addColumns(ProgrammeBuilder builder, BitSet closed) {
    LinearExpression objective =
        program.optimises() ? program.objective() : LinearExpression.of(TracedNumber.ZERO);
    builder.addConstant(ExactArithmetic.settled(objective.constant().value()));
    for (int variable = 0; variable < program.variables().size(); variable++) {
      BigDecimal cost = closed.get(variable) ? BigDecimal.ZERO : objective.weight(variable);
      if (program.whole().contains(variable)) {
        builder.addIntegerColumn(cost, bounds.least(variable), bounds.most(variable));
      } else {
        builder.addColumn(cost, bounds.least(variable), bounds.most(variable));
      }
    }
  }

  private static void addRow(ProgrammeBuilder builder, ModelLimit limit) {
    int row = builder.addRow(limit.least(), limit.most());
    limit
        .excess()
        .terms()
        .forEach(
            (variable, weight) ->
                builder.addTerm(row, variable, ExactArithmetic.settled(weight.value())));
  }
}
