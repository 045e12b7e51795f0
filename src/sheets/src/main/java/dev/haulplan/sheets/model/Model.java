package dev.haulplan.sheets.model;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it was read.
 *
 * @param constant what the planner's own objective adds whatever the plan
 * @param origin null where it did not come from cells
 */
public record Model(
    TransportProblem problem,
    BigDecimal constant,
    List<Message> warnings,
    Look look,
    @Nullable Origin origin) {

  /** How the planner shows their numbers. The formats are Excel's codes. */
  public record Look(Orientation sourcesIn, String moneyFormat, String quantityFormat) {
    public static final Look PLAIN = new Look(Orientation.ROWS, Sheet.GENERAL, Sheet.GENERAL);
  }

  /**
   * The cells behind a problem.
   *
   * @param summary a sentence on what was read from where
   * @param inputs the ranges whose change puts the plan out of date
   * @param plan the planner's own cells for the quantities, none of which holds a formula
   */
  public record Origin(Message summary, List<Range> inputs, @Nullable CellMap plan) {}

  public Message route(int source, int destination) {
    return Message.of(
        "route",
        problem.sources().get(source).name(),
        problem.destinations().get(destination).name());
  }
}
