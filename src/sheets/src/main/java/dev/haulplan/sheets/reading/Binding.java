package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import java.util.Set;

/**
 * A column in the role of an input.
 *
 * @param sides the places whose numbers count, where it has numbers for places
 * @param standIn the column that got the role, on behalf of those of other products and periods
 */
record Binding(Input input, Field field, Set<Side> sides, Evidence evidence, Field standIn) {

  Binding(Input input, Field field, Set<Side> sides, Evidence evidence) {
    this(input, field, sides, evidence, field);
  }

  /** Why the column has that role, the most trusted first. */
  enum Evidence {
    PLANNER,
    FORMULA,
    UNIT,
    CAPTION,
    /** Nothing else that joins the same keys could be it. */
    JOIN
  }

  Column column() {
    return field.column();
  }
}
