package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.words.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The format for one kind of number: the planner's own where they have one, else thousands grouped
 * and as many decimals as the numbers need.
 */
record NumberStyle(String code) {
  static final String PERCENT = "0%";

  private static final int USUAL_DECIMALS = 4;
  private static final int MOST_DECIMALS = 15;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DECIMALS = Pattern.compile("\\.([0#?]+)");

  /** {@code fewest} is the least number of decimals once there are any, as for cents. */
  static NumberStyle of(String theirs, Stream<BigDecimal> numbers, int fewest) {
    int needed = numbers.mapToInt(NumberStyle::decimalsNeeded).max().orElse(0);
    String digits = LITERALS.matcher(theirs).replaceAll("");
    boolean plainNumber =
        digits.matches("[^%/a-zA-Z]*[0#][^%/a-zA-Z]*") && !theirs.matches(".*\\[[<>=].*");
    // Their whole-number format would show half a load as none or one.
    if (plainNumber && (needed == 0 || digits.contains("."))) {
      return new NumberStyle(theirs);
    }
    return new NumberStyle(needed == 0 ? "#,##0" : "#,##0." + "0".repeat(Math.max(needed, fewest)));
  }

  /** For quantities that a programme gave, whose later decimals tell a planner nothing. */
  static Function<Stream<BigDecimal>, NumberStyle> quantities(Look look) {
    return numbers -> of(look.quantityFormat(), numbers.map(NumberStyle::toCents), 1);
  }

  static Function<Stream<BigDecimal>, NumberStyle> money(Look look) {
    return numbers -> of(look.moneyFormat(), numbers.map(NumberStyle::toCents), 2);
  }

  /** Returns the code for a positive number with a sign before it. */
  String marked(String sign) {
    String positive = code.split(";(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", 2)[0];
    return "\"" + sign + " \"" + positive.replaceAll("\\[[^$][^]]*]", "");
  }

  private static BigDecimal toCents(BigDecimal number) {
    BigDecimal cents = number.setScale(2, RoundingMode.HALF_UP);
    return cents.signum() == 0 ? number.round(new MathContext(1)) : cents;
  }

  private static int decimalsNeeded(BigDecimal number) {
    BigDecimal value = Digits.forReading(number).stripTrailingZeros();
    int leadingZeros = Math.max(0, value.scale() - value.precision());
    return Math.max(
        0, Math.min(value.scale(), Math.min(MOST_DECIMALS, USUAL_DECIMALS + leadingZeros)));
  }

  /** Returns about how many characters a number takes in a format, erring on the wide side. */
  static int width(BigDecimal number, String code) {
    String first = code.split(";", 2)[0];
    Matcher decimals = DECIMALS.matcher(first);
    int whole = Math.max(1, number.precision() - number.scale());
    int dressing =
        first.replaceAll("\\[\\$([^]-]*)[^]]*]", "$1").replaceAll("[0#?,.\"\\\\_*]", "").length();
    int sign = number.signum() < 0 ? 2 : 0;
    return whole
        + (whole - 1) / 3
        + (decimals.find() ? decimals.group().length() : 0)
        + dressing
        + sign;
  }
}
