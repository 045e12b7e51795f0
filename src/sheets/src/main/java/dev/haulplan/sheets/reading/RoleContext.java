package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Measure;
import java.util.List;

/** What the roles of one problem are proposed from, and where they are entered. */
record RoleContext(
    TableGroup group,
    List<Field> fields,
    FormulaEvidence formulas,
    Axes axes,
    Ledger ledger,
    Doubts doubts) {

  /**
   * Returns the typed columns that have no use yet. One that another is worked out from gets its
   * use with that.
   */
  List<Field> openInputs() {
    return fields.stream()
        .filter(
            field ->
                ledger.isOpen(field.column())
                    && axes.columnsOf(field.column()).stream()
                        .anyMatch(column -> column.filled() > 0)
                    && !formulas.isSum(field.column())
                    && !formulas.readsAPlan(field.column())
                    && !field.caption().says(Cue.FORMER))
        .filter(
            field ->
                fields.stream()
                    .noneMatch(
                        other ->
                            other.routes() != null
                                && other.measure() == Measure.PRICE
                                && !other.caption().says(Cue.TOTAL)
                                && formulas.feeds(field.column().range(), other.column())
                                && !formulas.readsAPlan(other.column())))
        .toList();
  }

  boolean has(Axis axis) {
    return fields.stream().anyMatch(field -> field.place() != null && axes.isKeyed(field, axis));
  }
}
