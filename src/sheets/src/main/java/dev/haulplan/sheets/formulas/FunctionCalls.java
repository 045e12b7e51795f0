package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Opaque;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import dev.haulplan.sheets.formulas.FormulaValue.Truth;
import dev.haulplan.sheets.formulas.FormulaValue.Union;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies an operator or a function to arguments that are already worked out. */
final class FunctionCalls {
  /** These take their arguments as arrays even outside an array formula. */
  static final Set<String> ARRAY_TAKERS = Set.of("SUMPRODUCT", "MMULT", "XLOOKUP");

  private static final Set<String> NEVER_LINEAR =
      Set.of(
          "SUMSQ", "SUMXMY2", "STDEV", "STDEVP", "STDEV.S", "STDEV.P", "VAR", "VARP", "MEDIAN",
          "LARGE", "SMALL");

  private final LinearArithmetic arithmetic;
  private final SumFunctions sums;
  private final LookupFunctions lookups;
  private final ChoiceFunctions choices;
  private final FinanceFunctions finance;

  FunctionCalls(LinearArithmetic arithmetic, SumFunctions sums, LookupFunctions lookups) {
    this.arithmetic = arithmetic;
    this.sums = sums;
    this.lookups = lookups;
    choices = new ChoiceFunctions(arithmetic);
    finance = new FinanceFunctions(arithmetic);
  }

  FormulaValue apply(String name, CallArguments given) {
    if (ConstantFunctions.OF_NUMBERS.contains(name)) {
      return given.each(
          values ->
              ConstantFunctions.ofNumbers(name, values.stream().map(arithmetic::numeric).toList()));
    }
    if (FinanceFunctions.ANNUITIES.contains(name)) {
      return given.each(values -> finance.annuity(name, values));
    }
    if (ConstantFunctions.OF_VALUES.contains(name)) {
      return given.each(values -> ConstantFunctions.ofValues(name, values));
    }
    return switch (name) {
      case "+" -> given.each(arithmetic::sum);
      case "-" -> given.each(values -> arithmetic.negated(values.get(0)));
      case "*" -> given.each(values -> arithmetic.product(values.get(0), values.get(1)));
      case "/" -> given.each(values -> arithmetic.quotient(values.get(0), values.get(1)));
      case "%" -> given.each(values -> arithmetic.quotient(values.get(0), Amount.of(100)));
      case "=", "<>", "<", "<=", ">", ">=" ->
          given.each(values -> ConstantComparison.apply(name, values.get(0), values.get(1)));
      case "," -> new Union(given.all());
      case "TRUE", "FALSE" -> new Truth(name.equals("TRUE"));
      case "VALUE" -> given.each(values -> arithmetic.numeric(values.get(0)));
      case "N" ->
          given.each(
              values ->
                  values.get(0) instanceof Label
                      ? Amount.NOTHING
                      : arithmetic.numeric(values.get(0)));
      case "SINGLE" -> given.single(0);
      case "SUM" -> sums.sum(given.all());
      case "SUMPRODUCT" -> sums.sumProduct(given.all());
      case "SUBTOTAL" -> subtotal(given);
      case "PRODUCT" -> product(given);
      case "AVERAGE" -> average(given);
      case "MIN", "MAX" -> ConstantFunctions.ofList(name, sums.numbers(given.all()));
      case "AND", "OR" ->
          ConstantFunctions.ofList(
              name,
              sums.numbers(
                  given.all().stream()
                      .map(value -> ValueRectangle.each(List.of(value), this::counted))
                      .toList()));
      case "NOT" ->
          given.each(
              values ->
                  ConstantComparison.apply("=", arithmetic.numeric(values.get(0)), Amount.NOTHING));
      case "MMULT" ->
          given.all().stream().allMatch(LinearArithmetic::isKnown)
              ? sums.matrixProduct(given.block(0), given.block(1))
              : LinearArithmetic.blocked(name, given.all());
      case "TRANSPOSE" -> transposed(given.block(0));
      case "SUMIF" -> sumIf(name, given.block(given.has(2) ? 2 : 0), given.from(0, 2));
      case "SUMIFS" -> sumIf(name, given.block(0), given.from(1, given.count()));
      case "COUNTIF", "COUNTIFS" -> sumIf(name, null, given);
      case "AVERAGEIF" -> averageIf(name, given.block(given.has(2) ? 2 : 0), given.from(0, 2));
      case "AVERAGEIFS" -> averageIf(name, given.block(0), given.from(1, given.count()));
      case "COUNT", "COUNTA" -> sums.count(name, given.all());
      case "NPV" ->
          finance.netPresentValue(
              given.single(0), sums.numbers(given.from(1, given.count()).all()));
      case "PI" -> new Amount(TracedNumber.of(ExactArithmetic.ofCell(Math.PI)));
      case "LOOKUP" -> given.count() == 3 ? sortedLookup(given) : unknown(name, given);
      case "IF" -> choices.choice(given);
      case "IFS" -> choices.firstThatHolds(given);
      case "IFERROR", "IFNA" ->
          given.each(
              values -> ChoiceFunctions.orElse(name, values.get(0), values.get(values.size() - 1)));
      case "CHOOSE" ->
          given.withWhole(
              name, 0, 0, k -> k >= 1 && k < given.count() ? given.get(k) : Failure.WRONG_KIND);
      case "INDEX" -> index(given);
      case "MATCH" ->
          given.withWhole(
              name,
              2,
              1,
              order ->
                  given
                      .from(0, 1)
                      .each(
                          key ->
                              lookups.match(
                                  name, key.get(0), given.block(1), Integer.signum(order), true)));
      case "VLOOKUP", "HLOOKUP" -> tableLookup(name, given);
      case "XLOOKUP" ->
          given.count() > 4 && (given.count() > 5 || !Amount.NOTHING.equals(given.get(4)))
              ? unknown(name, given)
              : lineLookup(given);
      default -> NEVER_LINEAR.contains(name) ? Opaque.of(name, given.all()) : unknown(name, given);
    };
  }

  private static Scalar unknown(String name, CallArguments given) {
    return Opaque.unknown(name, given.all().stream().anyMatch(FormulaValue::varies));
  }

  private Scalar counted(List<Scalar> one) {
    return one.get(0) instanceof Truth truth ? arithmetic.numeric(truth) : one.get(0);
  }

  private static FormulaValue transposed(ValueRectangle block) {
    return ValueRectangle.build(
        block.columns(), block.rows(), (down, across) -> block.at(across, down));
  }

  /** Filtered rows and inner subtotals are left out of one, so only the plain case is followed. */
  private FormulaValue subtotal(CallArguments given) {
    List<FormulaValue> ranges = given.from(1, given.count()).all();
    boolean plain =
        ranges.stream()
            .allMatch(
                range -> range instanceof ValueRectangle.Cells cells && isPlainForSubtotal(cells));
    return given.withWhole(
        "SUBTOTAL",
        0,
        0,
        kind -> plain && kind % 100 == 9 ? sums.sum(ranges) : unknown("SUBTOTAL", given));
  }

  private static boolean isPlainForSubtotal(ValueRectangle.Cells cells) {
    boolean[] plain = {true};
    cells
        .values()
        .forEachInUse(
            cells,
            cell -> {
              CellFormula formula = cell.formula();
              plain[0] &=
                  !cell.sheet().rowHidden(cell.row())
                      && (formula == null || !formula.text().contains("SUBTOTAL("));
            });
    return plain[0];
  }

  /** PRODUCT skips an empty cell, so a blank cost would count as 1. Here it stays a blank cost. */
  private Scalar product(CallArguments given) {
    boolean pair = given.count() == 2 && given.block(0).size() == 1 && given.block(1).size() == 1;
    List<Scalar> factors =
        pair && given.get(0).varies() != given.get(1).varies()
            ? List.of(given.single(0), given.single(1))
            : sums.numbers(given.all());
    return factors.stream().reduce(arithmetic::product).orElse(Amount.NOTHING);
  }

  private Scalar average(CallArguments given) {
    List<Scalar> numbers = sums.numbers(given.all());
    return arithmetic.quotient(arithmetic.sum(numbers), Amount.of(numbers.size()));
  }

  private FormulaValue sumIf(String name, @Nullable ValueRectangle values, CallArguments pairs) {
    List<ValueRectangle> tested = new ArrayList<>();
    List<FormulaValue> criteria = new ArrayList<>();
    for (int k = 0; k < pairs.count(); k += 2) {
      if (!LinearArithmetic.isKnown(pairs.get(k))) {
        return pairs.get(k) instanceof Failure ? pairs.get(k) : Opaque.unknown(name, true);
      }
      tested.add(pairs.block(k));
      criteria.add(pairs.operand(k + 1));
    }
    return tested.isEmpty()
        ? Failure.WRONG_KIND
        : ValueRectangle.each(criteria, each -> sums.sumIf(name, values, tested, each));
  }

  private FormulaValue averageIf(String name, ValueRectangle values, CallArguments pairs) {
    ValueRectangle counted =
        ValueRectangle.of(
            ValueRectangle.each(
                List.of(values),
                one ->
                    one.get(0) instanceof Amount || one.get(0).varies()
                        ? Amount.ONE
                        : Amount.NOTHING));
    return ValueRectangle.each(
        List.of(sumIf(name, values, pairs), sumIf(name, counted, pairs)),
        both -> arithmetic.quotient(both.get(0), both.get(1)));
  }

  private FormulaValue sortedLookup(CallArguments given) {
    ValueRectangle results = given.block(2);
    return given
        .from(0, 1)
        .each(
            key -> {
              Scalar found = lookups.match("LOOKUP", key.get(0), given.block(1), 1, false);
              if (!(found instanceof Amount position)) {
                return found;
              }
              int at = position.weight().value().intValue();
              return at <= results.size() ? results.item(at - 1) : Opaque.unknown("LOOKUP", true);
            });
  }

  private static FormulaValue index(CallArguments given) {
    if (!(given.get(0) instanceof ValueRectangle block) || given.count() > 3) {
      return given.get(0) instanceof Failure ? given.get(0) : unknown("INDEX", given);
    }
    boolean alongARow = given.count() == 2 && block.rows() == 1;
    return given.withWhole(
        "INDEX",
        1,
        0,
        first ->
            given.withWhole(
                "INDEX",
                2,
                0,
                second ->
                    alongARow
                        ? LookupFunctions.index(block, 1, first)
                        : LookupFunctions.index(block, first, second)));
  }

  private FormulaValue tableLookup(String name, CallArguments given) {
    if (!(given.get(1) instanceof ValueRectangle table)) {
      return LinearArithmetic.blocked(name, given.all());
    }
    boolean down = name.equals("VLOOKUP");
    ValueRectangle line =
        ValueRectangle.of(LookupFunctions.index(table, down ? 0 : 1, down ? 1 : 0));
    return given.withWhole(
        name,
        2,
        0,
        offset ->
            given.withWhole(
                name,
                3,
                1,
                sorted ->
                    given
                        .from(0, 1)
                        .each(
                            key -> {
                              Scalar found =
                                  lookups.match(name, key.get(0), line, sorted == 0 ? 0 : 1, true);
                              if (!(found instanceof Amount position) || offset < 1) {
                                return offset < 1 ? Failure.WRONG_KIND : found;
                              }
                              int at = position.weight().value().intValue();
                              return ValueRectangle.of(
                                      LookupFunctions.index(
                                          table, down ? at : offset, down ? offset : at))
                                  .item(0);
                            })));
  }

  private FormulaValue lineLookup(CallArguments given) {
    ValueRectangle line = given.block(1);
    if (!(given.operand(0) instanceof Scalar key)
        || !(given.get(2) instanceof ValueRectangle results)) {
      return unknown("XLOOKUP", given);
    }
    Scalar found = lookups.match("XLOOKUP", key, line, 0, false);
    if (!(found instanceof Amount position)) {
      return found.equals(Failure.NOT_FOUND) && given.has(3) ? given.get(3) : found;
    }
    int at = position.weight().value().intValue();
    return line.columns() == 1
        ? LookupFunctions.index(results, at, 0)
        : LookupFunctions.index(results, 0, at);
  }
}
