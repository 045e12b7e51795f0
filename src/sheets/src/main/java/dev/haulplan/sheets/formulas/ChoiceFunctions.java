package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import java.util.List;

/** IF and its kin. The test must be a constant; what it picks may vary. */
final class ChoiceFunctions {
  private final LinearArithmetic arithmetic;

  ChoiceFunctions(LinearArithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  FormulaValue choice(CallArguments given) {
    return choice(given, 0, given.count() > 2 ? given.get(2) : new Truth(false));
  }

  /** IFS: pairs of a test and a value. */
  FormulaValue firstThatHolds(CallArguments given) {
    FormulaValue rest = Failure.NOT_FOUND;
    for (int test = given.count() / 2 * 2 - 2; test >= 0; test -= 2) {
      rest = choice(given, test, rest);
    }
    return rest;
  }

  /** IFERROR, or IFNA. */
  static Scalar orElse(String function, Scalar value, Scalar fallback) {
    if (value instanceof Opaque) {
      return Opaque.of(function, List.of(value, fallback));
    }
    // An input without a stored value is no error to the spreadsheet.
    return value instanceof Failure failure
            && !failure.name().isEmpty()
            && (function.equals("IFERROR") || failure.name().equals(Failure.NOT_FOUND.name()))
        ? fallback
        : value;
  }

  private FormulaValue choice(CallArguments given, int at, FormulaValue otherwise) {
    if (given.operand(at) instanceof Scalar test) {
      return picked(test, given.get(at + 1), otherwise);
    }
    return ValueRectangle.each(
        List.of(given.get(at), given.get(at + 1), otherwise),
        values -> (Scalar) picked(values.get(0), values.get(1), values.get(2)));
  }

  private FormulaValue picked(Scalar test, FormulaValue then, FormulaValue otherwise) {
    if (test instanceof Label || test instanceof Failure) {
      return test instanceof Label label ? new Failure("#VALUE!", label.cells(), null) : test;
    }
    if (arithmetic.numeric(test) instanceof Amount known) {
      return known.weight().value().signum() != 0 ? then : otherwise;
    }
    // The planner thinks of the IF, and not of the comparison within it.
    boolean isOwnTest =
        test instanceof Opaque opaque
            && opaque.where() == null
            && ConstantComparison.SIGNS.contains(opaque.what());
    return isOwnTest ? Opaque.nonLinear("IF") : Opaque.of("IF", List.of(test, then, otherwise));
  }
}
