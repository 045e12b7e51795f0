package dev.haulplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RouteTableTest {
  @Property(seed = "21", tries = 300)
  void aDoubleCountsAsItsValueTo15Digits(@ForAll long seed) {
    Random random = new Random(seed);
    for (int exponent = -12; exponent < 22; exponent++) {
      double power = Double.parseDouble("1e" + exponent);
      double nearTie =
          Double.parseDouble(
              random.nextLong(100_000_000_000_000L, 1_000_000_000_000_000L)
                  + "5e"
                  + (exponent - 15));
      for (double value :
          new double[] {
            random.nextGaussian() * power,
            random.nextInt(1000) * power,
            nearTie,
            Math.nextDown(power),
            power
          }) {
        assertThat(RouteTable.builder(1, 1).set(0, 0, value).build().get(0, 0))
            .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(15)));
      }
    }
  }

  @Property(seed = "22")
  void anyDecimalComesBackExactly(
      @ForAll BigInteger digits, @ForAll @IntRange(min = -200, max = 200) int scale) {
    BigDecimal value = new BigDecimal(digits, scale);
    assertThat(RouteTable.builder(2, 3).set(1, 2, value).build().get(1, 2))
        .isEqualByComparingTo(value);
  }

  @Property(seed = "23")
  void anyLongComesBackExactly(@ForAll long value) {
    assertThat(RouteTable.of(new long[][] {{value}}).get(0, 0))
        .isEqualByComparingTo(BigDecimal.valueOf(value));
  }

  @Test
  void zeroIsANumberAndAnUnsetCellIsNot() {
    RouteTable table = RouteTable.builder(2, 1).set(0, 0, -0.0).build();
    assertThat(table.get(0, 0)).hasToString("0");
    assertThat(table.get(1, 0)).isNull();
  }

  @Test
  void aBuiltTableDoesNotFollowItsBuilder() {
    RouteTable.Builder builder = RouteTable.builder(1, 1).set(0, 0, 1);
    RouteTable table = builder.build();
    builder.set(0, 0, 2);
    assertThat(table.get(0, 0)).hasToString("1");
  }

  @Test
  void raggedRowsAndNonNumbersAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RouteTable.of(new long[][] {{1, 2}, {3}}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RouteTable.builder(1, 1).set(0, 0, Double.NaN))
        .withMessageContaining("NaN");
  }
}
