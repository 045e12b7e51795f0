package dev.haulplan.files.formulas;

import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the functions that swallow errors, and gives up on an error that may be POI's own.
 * Otherwise {@code IFERROR(VALUE("1,000"),0)} would turn what POI cannot read into a cost of 0.
 */
final class ErrorTests implements UDFFinder {
  @Override
  public @Nullable FreeRefFunction findFunction(String name) {
    return switch (name) {
      case Trust.GUARDED + "IFERROR" ->
          (arguments, cell) ->
              single(arguments[0], cell) instanceof ErrorEval ? arguments[1] : arguments[0];
      case Trust.GUARDED + "ISERROR" ->
          (arguments, cell) -> BoolEval.valueOf(single(arguments[0], cell) instanceof ErrorEval);
      case Trust.GUARDED + "ISERR" ->
          (arguments, cell) ->
              BoolEval.valueOf(single(arguments[0], cell).equals(ErrorEval.DIV_ZERO));
      case Trust.GUARDED + "ISNUMBER" ->
          (arguments, cell) -> BoolEval.valueOf(single(arguments[0], cell) instanceof NumberEval);
      default -> null;
    };
  }

  private static ValueEval single(ValueEval argument, OperationEvaluationContext cell) {
    ValueEval value;
    try {
      value = OperandResolver.getSingleValue(argument, cell.getRowIndex(), cell.getColumnIndex());
    } catch (EvaluationException e) {
      value = e.getErrorEval();
    }
    if (value instanceof ErrorEval error
        && !error.equals(ErrorEval.DIV_ZERO)
        && !error.equals(ErrorEval.NA)) {
      throw new IllegalStateException("An error that Excel might not give");
    }
    return value;
  }
}
