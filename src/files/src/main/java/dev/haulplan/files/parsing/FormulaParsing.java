package dev.haulplan.files.parsing;

import dev.haulplan.files.formulas.ReferenceShifter;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.formulas.Formula;
import dev.haulplan.sheets.formulas.FormulaParser;
import java.util.Optional;

/** The formula parser that every host hands to the pipeline. */
public final class FormulaParsing {
  private FormulaParsing() {}

  /** Apache POI is loaded by the first formula that is parsed, and not before. */
  public static FormulaParser parser() {
    return new FormulaParser() {
      @Override
      public Optional<Formula> parse(String text) {
        return PoiParser.parse(text);
      }

      @Override
      public Optional<String> textAt(CellFormula formula, int row, int column) {
        return Optional.of(ReferenceShifter.textAt(formula, row, column));
      }
    };
  }
}
