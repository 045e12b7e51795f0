package dev.haulplan.sheets.formulas;

import dev.haulplan.sheets.formulas.FormulaValue.Amount;
import dev.haulplan.sheets.formulas.FormulaValue.Blank;
import dev.haulplan.sheets.formulas.FormulaValue.Failure;
import dev.haulplan.sheets.formulas.FormulaValue.Label;
import dev.haulplan.sheets.formulas.FormulaValue.Scalar;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A condition of SUMIF and its kin, such as {@code Leeds}, {@code >=5} or {@code L*}. */
final class SumIfCriterion {
  private static final Pattern SIGNED = Pattern.compile("(<=|>=|<>|<|>|=|)(.*)", Pattern.DOTALL);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?");

  private final String sign;
  private final Scalar operand;
  private final String key;

  private SumIfCriterion(String sign, Scalar operand) {
    this.sign = sign;
    this.operand = operand;
    key = keyOf(operand);
  }

  static SumIfCriterion of(Scalar value) {
    if (!(value instanceof Label label)) {
      return new SumIfCriterion("=", value instanceof Blank ? Amount.NOTHING : value);
    }
    Matcher parts = SIGNED.matcher(label.text());
    parts.matches();
    return new SumIfCriterion(
        parts.group(1).isEmpty() ? "=" : parts.group(1),
        asNumber(new Label(parts.group(2), List.of())));
  }

  /** Returns what is the same for values that a plain criterion takes as equal: 7 and "7" too. */
  static String keyOf(Scalar value) {
    return ConstantComparison.text(asNumber(value)).toLowerCase(Locale.ROOT);
  }

  /** Returns the key of the values that it matches, if they have only one. */
  Optional<String> onlyKey() {
    return sign.equals("=") && !hasWildcards(key) ? Optional.of(key) : Optional.empty();
  }

  boolean matches(Scalar value) {
    if (value instanceof Failure) {
      return sign.equals("<>");
    }
    if (sign.equals("=") || sign.equals("<>")) {
      boolean equal =
          hasWildcards(key)
              ? value instanceof Label label && fits(key, label.text())
              : key.equals(keyOf(value));
      return equal == sign.equals("=");
    }
    return value.getClass() == operand.getClass()
        && ConstantComparison.holds(sign, ConstantComparison.order(value, operand));
  }

  static boolean hasWildcards(String text) {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0 || text.indexOf('~') >= 0;
  }

  /** Goes back to the last star only, so that no pattern takes long. */
  static boolean fits(String wildcards, String label) {
    String pattern = wildcards.toLowerCase(Locale.ROOT);
    String text = label.toLowerCase(Locale.ROOT);
    int at = 0;
    int afterStar = -1;
    int starEnd = 0;
    int read = 0;
    while (read < text.length()) {
      boolean more = at < pattern.length();
      boolean escaped = at + 1 < pattern.length() && pattern.charAt(at) == '~';
      if (more && pattern.charAt(at) == '*') {
        afterStar = ++at;
        starEnd = read;
      } else if (more
          && (pattern.charAt(at) == '?'
              || pattern.charAt(escaped ? at + 1 : at) == text.charAt(read))) {
        at += escaped ? 2 : 1;
        read++;
      } else if (afterStar >= 0) {
        at = afterStar;
        read = ++starEnd;
      } else {
        return false;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }

  private static boolean startsWithALetter(String text) {
    return !text.isEmpty() && Character.isLetter(text.charAt(0));
  }

  private static Scalar asNumber(Scalar value) {
    return value instanceof Label label
            && !startsWithALetter(label.text())
            && NUMBER.matcher(label.text().strip()).matches()
        ? new Amount(TracedNumber.of(new BigDecimal(label.text().strip())))
        : value;
  }
}
