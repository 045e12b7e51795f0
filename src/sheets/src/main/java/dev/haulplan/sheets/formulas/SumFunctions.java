package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Blank;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import dev.haulplan.sheets.formulas.FormulaValue.Union;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that add up ranges. */
final class SumFunctions {
  private final LinearArithmetic arithmetic;
  private final LookupIndex keys;
  private final Set<Cell> skippedNumbers = new LinkedHashSet<>();

  SumFunctions(LinearArithmetic arithmetic, LookupIndex keys) {
    this.arithmetic = arithmetic;
    this.keys = keys;
  }

  /** Returns the numbers stored as text that a sum passed over, as the spreadsheet's own does. */
  Set<Cell> skippedNumbers() {
    return skippedNumbers;
  }

  /** Returns the values that count in a sum: in a range, text and truth values do not. */
  List<Scalar> numbers(List<FormulaValue> arguments) {
    List<Scalar> numbers = new ArrayList<>();
    for (FormulaValue argument : arguments) {
      if (argument instanceof Union union) {
        numbers.addAll(numbers(union.parts()));
      } else if (argument instanceof ValueRectangle block) {
        block.forEach(value -> addIfNumber(value, numbers));
      } else {
        numbers.add(arithmetic.numeric((Scalar) argument));
      }
    }
    return numbers;
  }

  Scalar sum(List<FormulaValue> arguments) {
    return arithmetic.sum(numbers(arguments));
  }

  /** COUNT or COUNTA. A changing cell holds a number once there is a plan. */
  Scalar count(String function, List<FormulaValue> arguments) {
    List<Scalar> values = new ArrayList<>();
    arguments.forEach(argument -> ValueRectangle.of(argument).forEach(values::add));
    if (values.stream().anyMatch(value -> value instanceof Opaque || value instanceof Failure)) {
      return LinearArithmetic.blocked(function, values);
    }
    return Amount.of(
        values.stream()
            .filter(
                value ->
                    function.equals("COUNTA")
                        ? !(value instanceof Blank)
                        : value instanceof Amount || value instanceof LinearTree)
            .count());
  }

  Scalar sumProduct(List<FormulaValue> arguments) {
    List<ValueRectangle> blocks = arguments.stream().map(ValueRectangle::of).toList();
    ValueRectangle first = blocks.get(0);
    if (!blocks.stream().allMatch(first::sameShape)) {
      return arguments.stream().allMatch(LinearArithmetic::isKnown)
          ? Failure.WRONG_KIND
          : LinearArithmetic.blocked("SUMPRODUCT", arguments);
    }
    if (blocks.size() == 1 || first.size() > ValueRectangle.MOST_VALUES) {
      return blocks.size() == 1 ? sum(List.of(first)) : ValueRectangle.tooLarge();
    }
    List<Scalar> products = new ArrayList<>();
    for (int k = 0; k < first.size(); k++) {
      Scalar product = Amount.ONE;
      boolean idle = false;
      for (ValueRectangle block : blocks) {
        Scalar factor = block.item(k);
        boolean words = factor instanceof Label label && !NumberText.isNumber(label.text());
        idle |= words || factor instanceof Blank;
        product =
            arithmetic.product(
                product,
                factor instanceof Truth || (words && ((Label) factor).cells().isEmpty())
                    ? Amount.NOTHING
                    : factor);
      }
      // Headings and empty rows within the ranges are no inputs: they meet no changing cell.
      if (!(product instanceof Amount amount && (idle || amount.weight().isNothing()))) {
        products.add(product);
      }
    }
    return arithmetic.sum(products);
  }

  FormulaValue matrixProduct(ValueRectangle left, ValueRectangle right) {
    if (left.columns() != right.rows()) {
      return Failure.WRONG_KIND;
    }
    if (left.size() * right.columns() > 4L * ValueRectangle.MOST_VALUES) {
      return ValueRectangle.tooLarge();
    }
    return ValueRectangle.build(
        left.rows(),
        right.columns(),
        (row, column) ->
            arithmetic.sum(
                IntStream.range(0, left.columns())
                    .mapToObj(k -> arithmetic.product(left.at(row, k), right.at(k, column)))
                    .toList()));
  }

  /** Adds the values at which each of the tested blocks meets its criterion; null counts them. */
  Scalar sumIf(
      String function,
      @Nullable ValueRectangle values,
      List<ValueRectangle> tested,
      List<Scalar> criteria) {
    ValueRectangle first = tested.get(0);
    if (!criteria.stream().allMatch(LinearArithmetic::isKnown)) {
      return criteria.stream().anyMatch(Failure.class::isInstance)
          ? LinearArithmetic.blocked(function, criteria)
          : Opaque.of(
              function,
              Stream.of(criteria, tested, List.of(values == null ? first : values))
                  .<FormulaValue>flatMap(List::stream)
                  .toList());
    }
    if (tested.stream().anyMatch(FormulaValue::varies)) {
      return Opaque.nonLinear(function);
    }
    if (!tested.stream().allMatch(first::sameShape)
        || (values != null && !first.sameShape(values))) {
      return Failure.WRONG_KIND;
    }
    if (first.size() > ValueRectangle.MOST_VALUES) {
      return ValueRectangle.tooLarge();
    }
    List<SumIfCriterion> tests = criteria.stream().map(SumIfCriterion::of).toList();
    List<Scalar> terms = new ArrayList<>();
    for (int position : candidates(tested, tests)) {
      if (IntStream.range(0, tests.size())
          .allMatch(k -> tests.get(k).matches(tested.get(k).item(position)))) {
        addIfNumber(values == null ? Amount.ONE : values.item(position), terms);
      }
    }
    return arithmetic.sum(terms);
  }

  private List<Integer> candidates(List<ValueRectangle> tested, List<SumIfCriterion> tests) {
    return IntStream.range(0, tests.size())
        .boxed()
        .flatMap(
            k -> tests.get(k).onlyKey().map(key -> keys.positions(tested.get(k), key)).stream())
        .min(Comparator.comparingInt(List::size))
        .orElseGet(() -> IntStream.range(0, (int) tested.get(0).size()).boxed().toList());
  }

  private void addIfNumber(Scalar value, List<Scalar> numbers) {
    if (value instanceof Label label) {
      if (NumberText.isNumber(label.text())) {
        skippedNumbers.addAll(label.cells());
      }
    } else if (!(value instanceof Blank || value instanceof Truth)) {
      numbers.add(value);
    }
  }
}
