package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Blank;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Compares constants as a spreadsheet does: numbers before text before FALSE and TRUE. */
final class ConstantComparison {

  static final Set<String> SIGNS = Set.of("=", "<>", "<", "<=", ">", ">=");

  private ConstantComparison() {}

  static Scalar apply(String sign, Scalar left, Scalar right) {
    return LinearArithmetic.isKnown(left) && LinearArithmetic.isKnown(right)
        ? new Truth(holds(sign, order(left, right)))
        : LinearArithmetic.blocked(sign, List.of(left, right));
  }

  static boolean holds(String sign, int order) {
    return switch (sign) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "<>" -> order != 0;
      default -> order == 0;
    };
  }

  static int order(Scalar left, Scalar right) {
    Scalar first = left instanceof Blank ? emptyLike(right) : left;
    Scalar second = right instanceof Blank ? emptyLike(first) : right;
    if (first instanceof Amount one && second instanceof Amount other) {
      return shown(one).compareTo(shown(other));
    }
    if (first instanceof Label one && second instanceof Label other) {
      return one.text().compareToIgnoreCase(other.text());
    }
    return Integer.compare(rank(first), rank(second));
  }

  /** Returns a constant as it reads when joined to a text. */
  static String text(Scalar value) {
    if (value instanceof Amount amount) {
      return shown(amount).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Truth truth) {
      return truth.holds() ? "TRUE" : "FALSE";
    }
    return value instanceof Label label ? label.text() : "";
  }

  private static BigDecimal shown(Amount amount) {
    return amount.weight().value().round(Sheet.DIGITS);
  }

  private static Scalar emptyLike(Scalar other) {
    if (other instanceof Label) {
      return new Label("", List.of());
    }
    return other instanceof Truth ? new Truth(false) : Amount.NOTHING;
  }

  private static int rank(Scalar value) {
    if (value instanceof Truth truth) {
      return truth.holds() ? 3 : 2;
    }
    return value instanceof Label ? 1 : 0;
  }
}
