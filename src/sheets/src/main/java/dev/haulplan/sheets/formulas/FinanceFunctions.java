package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Discounting and annuities. At a constant rate and term, they are linear in the money. */
final class FinanceFunctions {
  static final Set<String> ANNUITIES = Set.of("PV", "FV", "PMT");

  private final LinearArithmetic arithmetic;

  FinanceFunctions(LinearArithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  Scalar netPresentValue(Scalar rate, List<Scalar> payments) {
    if (!(arithmetic.numeric(rate) instanceof Amount)) {
      return LinearArithmetic.blocked("NPV", List.of(rate));
    }
    Scalar growth = arithmetic.sum(List.of(Amount.ONE, rate));
    Scalar factor = Amount.ONE;
    List<Scalar> terms = new ArrayList<>();
    for (Scalar payment : payments) {
      factor = arithmetic.quotient(factor, growth);
      terms.add(arithmetic.product(payment, factor));
    }
    return arithmetic.sum(terms);
  }

  /** Each is {@code present * growth + payment * annuity + future = 0}, solved for one of them. */
  Scalar annuity(String function, List<Scalar> given) {
    IntFunction<Scalar> argument =
        k -> k < given.size() ? arithmetic.numeric(given.get(k)) : Amount.NOTHING;
    if (!(argument.apply(0) instanceof Amount rate
        && argument.apply(1) instanceof Amount periods
        && argument.apply(4) instanceof Amount inAdvance)) {
      return LinearArithmetic.blocked(function, given);
    }
    Scalar onePeriod = arithmetic.sum(List.of(Amount.ONE, rate));
    Scalar growth = ConstantFunctions.ofNumbers("^", List.of(onePeriod, periods));
    Scalar annuity =
        rate.weight().value().signum() == 0
            ? periods
            : arithmetic.product(
                arithmetic.quotient(arithmetic.sum(List.of(growth, Amount.of(-1))), rate),
                inAdvance.weight().value().signum() == 0 ? Amount.ONE : onePeriod);
    Scalar first = arithmetic.product(argument.apply(2), function.equals("PMT") ? growth : annuity);
    Scalar second =
        arithmetic.product(argument.apply(3), function.equals("FV") ? growth : Amount.ONE);
    Scalar divisor = function.equals("PV") ? growth : function.equals("PMT") ? annuity : Amount.ONE;
    return arithmetic.negated(arithmetic.quotient(arithmetic.sum(List.of(first, second)), divisor));
  }
}
