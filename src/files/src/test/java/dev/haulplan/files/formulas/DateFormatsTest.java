package dev.haulplan.files.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateFormatsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"m/d/yy", "DD.MM.YYYY", "mmm", "[$-409]mmmm\\ d;@", "yyyy\"年\"m\"月\"", "d h:mm"})
  void aDayMonthOrYearMakesADate(String code) {
    assertThat(DateFormats.showsDate(code)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General",
        "0.00E+00",
        "h:mm AM/PM",
        "[h]:mm",
        "mm:ss.0",
        "0\" days\"",
        "\\d0",
        "[Red]0",
        "[$DM-407] 0",
        "0 km",
        "_-* #,##0_-",
        "@",
        "\"open",
        "[open"
      })
  void timesUnitsColoursAndCurrenciesDoNot(String code) {
    assertThat(DateFormats.showsDate(code)).isFalse();
  }
}
