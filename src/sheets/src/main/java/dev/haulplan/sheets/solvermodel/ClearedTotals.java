package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.LinearExpression;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Notices a constraint's total that was cleared, and may fill it from those beside it. */
final class ClearedTotals {
  private final Linearizer formulas;
  private final boolean mends;
  private final List<Message> notes;

  /** Each total that it fills adds a warning to {@code notes}. */
  ClearedTotals(Linearizer formulas, boolean mends, List<Message> notes) {
    this.formulas = formulas;
    this.mends = mends;
    this.notes = notes;
  }

  /** A total that was cleared leaves an empty cell against an amount, which cannot hold. */
  static boolean neverHolds(LinearExpression first, Rule rule, LinearExpression second) {
    int order = first.constant().value().compareTo(second.constant().value());
    return first.terms().isEmpty()
        && second.terms().isEmpty()
        && order != 0
        && rule != (order < 0 ? Rule.AT_MOST : Rule.AT_LEAST);
  }

  static boolean isEmpty(Linearizer.Item item) {
    return item.cell() != null && item.cell().kind() == Kind.EMPTY;
  }

  /** Returns what the nearest two totals of its range would both give if filled into a cell. */
  LinearExpression refilled(List<Linearizer.Item> totals, int at) throws BrokenModel {
    Cell cleared = requireNonNull(totals.get(at).cell());
    List<Cell> models =
        IntStream.of(at - 1, at + 1, at - 2, at + 2)
            .filter(k -> mends && k >= 0 && k < totals.size())
            .mapToObj(k -> requireNonNull(totals.get(k).cell()))
            .filter(cell -> cell.formula() != null)
            .limit(2)
            .toList();
    List<LinearExpression> guesses = new ArrayList<>();
    for (Cell model : models) {
      formulas
          .filledFrom(model, cleared)
          .filter(guess -> !guess.isConstant())
          .ifPresent(guesses::add);
    }
    if (guesses.size() < Math.max(1, Math.min(2, totals.size() - 1))
        || !guesses.get(0).equals(guesses.get(guesses.size() - 1))) {
      throw new BrokenModel(Message.of("solver.emptyTotal", cleared.range()), !mends);
    }
    notes.add(Message.of("solver.refilled", cleared.range(), models.get(0).range()));
    return guesses.get(0);
  }
}
