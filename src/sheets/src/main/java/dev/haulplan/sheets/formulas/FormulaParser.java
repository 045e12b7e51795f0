package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.CellFormula;
import java.util.Optional;

/** Parses formulas in Excel's English A1 notation. A host supplies it. */
@FunctionalInterface
public interface FormulaParser {
  /** Takes a formula without its {@code =}, and returns nothing if it cannot be parsed. */
  Optional<Formula> parse(String text);

  /** Returns a formula as it reads in one of the cells that share it, if the host can tell. */
  default Optional<String> textAt(CellFormula formula, int row, int column) {
    return row == formula.row() && column == formula.column()
        ? Optional.of(formula.text())
        : Optional.empty();
  }
}
