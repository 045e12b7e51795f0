package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Blank;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Functions that are not linear, worked out where a formula applies them to constants. */
final class ConstantFunctions {
  static final Set<String> OF_NUMBERS =
      Set.of(
          "^",
          "POWER",
          "ABS",
          "SQRT",
          "EXP",
          "LN",
          "INT",
          "SIGN",
          "MOD",
          "ROUND",
          "ROUNDUP",
          "ROUNDDOWN",
          "TRUNC",
          "CEILING",
          "FLOOR",
          "LOG",
          "LOG10");
  static final Set<String> OF_VALUES =
      Set.of(
          "&",
          "CONCATENATE",
          "TRIM",
          "UPPER",
          "LOWER",
          "EXACT",
          "LEFT",
          "RIGHT",
          "ISNUMBER",
          "ISTEXT",
          "ISBLANK");

  private static final int MOST_PLACES = 30;
  private static final int LONGEST_TEXT = 32_767;

  private ConstantFunctions() {}

  /** Takes one or two values that {@link LinearArithmetic#numeric} gave. */
  static Scalar ofNumbers(String function, List<Scalar> arguments) {
    if (!arguments.stream().allMatch(Amount.class::isInstance)) {
      return LinearArithmetic.blocked(function, arguments);
    }
    TracedNumber first = ((Amount) arguments.get(0)).weight();
    TracedNumber second =
        arguments.size() > 1 ? ((Amount) arguments.get(1)).weight() : TracedNumber.ZERO;
    BigDecimal number = ExactArithmetic.settled(first.value());
    double x = number.doubleValue();
    double y = second.value().doubleValue();
    int places = (int) Math.max(-MOST_PLACES, Math.min(MOST_PLACES, y));
    double result =
        switch (function) {
          case "ABS" -> Math.abs(x);
          case "SQRT" -> Math.sqrt(x);
          case "EXP" -> StrictMath.exp(x);
          case "LN" -> StrictMath.log(x);
          case "LOG", "LOG10" ->
              StrictMath.log10(x) / (arguments.size() > 1 ? StrictMath.log10(y) : 1);
          case "CEILING" -> multiple(number, second.value(), RoundingMode.CEILING);
          case "FLOOR" -> multiple(number, second.value(), RoundingMode.FLOOR);
          case "INT" -> Math.floor(x);
          case "SIGN" -> Math.signum(x);
          case "MOD" -> x - y * Math.floor(x / y);
          case "ROUND" -> number.setScale(places, RoundingMode.HALF_UP).doubleValue();
          case "ROUNDUP" -> number.setScale(places, RoundingMode.UP).doubleValue();
          case "ROUNDDOWN", "TRUNC" -> number.setScale(places, RoundingMode.DOWN).doubleValue();
          default -> StrictMath.pow(x, y);
        };
    List<Cell> cells = TracedNumber.both(first.cells(), second.cells());
    return Double.isFinite(result)
        ? new Amount(new TracedNumber(ExactArithmetic.ofCell(result), cells))
        : new Failure("#NUM!", cells, null);
  }

  private static double multiple(BigDecimal number, BigDecimal step, RoundingMode way) {
    return step.signum() == 0 ? 0 : number.divide(step, 0, way).multiply(step).doubleValue();
  }

  static Scalar ofValues(String function, List<Scalar> arguments) {
    Scalar first = arguments.get(0);
    if (function.startsWith("IS") && !(first instanceof Opaque || first instanceof LinearTree)) {
      return new Truth(
          switch (function) {
            case "ISNUMBER" -> first instanceof Amount;
            case "ISTEXT" -> first instanceof Label;
            default -> first instanceof Blank;
          });
    }
    if (!arguments.stream().allMatch(LinearArithmetic::isKnown)) {
      return LinearArithmetic.blocked(function, arguments);
    }
    String text = ConstantComparison.text(first);
    Scalar last = arguments.get(arguments.size() - 1);
    if (function.equals("EXACT")) {
      return new Truth(text.equals(ConstantComparison.text(last)));
    }
    int wanted =
        arguments.size() > 1 && last instanceof Amount amount
            ? (int) amount.weight().value().doubleValue()
            : 1;
    int count = Math.max(0, Math.min(text.length(), wanted));
    String result =
        switch (function) {
          case "TRIM" -> text.replaceAll(" +", " ").replaceAll("^ | $", "");
          case "UPPER" -> text.toUpperCase(Locale.ROOT);
          case "LOWER" -> text.toLowerCase(Locale.ROOT);
          case "LEFT" -> text.substring(0, count);
          case "RIGHT" -> text.substring(text.length() - count);
          default -> arguments.stream().map(ConstantComparison::text).collect(Collectors.joining());
        };
    return result.length() > LONGEST_TEXT ? Failure.WRONG_KIND : new Label(result, List.of());
  }

  /** MIN, MAX, AND and OR. */
  static Scalar ofList(String function, List<Scalar> numbers) {
    if (!numbers.stream().allMatch(Amount.class::isInstance)) {
      return LinearArithmetic.blocked(function, numbers);
    }
    Stream<TracedNumber> weights = numbers.stream().map(number -> ((Amount) number).weight());
    return switch (function) {
      case "AND" -> new Truth(weights.allMatch(weight -> weight.value().signum() != 0));
      case "OR" -> new Truth(weights.anyMatch(weight -> weight.value().signum() != 0));
      case "MIN" ->
          new Amount(
              weights.min(Comparator.comparing(TracedNumber::value)).orElse(TracedNumber.ZERO));
      default ->
          new Amount(
              weights.max(Comparator.comparing(TracedNumber::value)).orElse(TracedNumber.ZERO));
    };
  }
}
