package dev.haulplan.files.parsing;

import static dev.haulplan.files.parsing.Workbook.classic;
import static dev.haulplan.files.parsing.Workbook.productMix;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How saved models that are no flows are read. */
class LinearModelTest {
  @Test
  void aProductMixGoesIntoItsChangingCells() {
    ModelOutcome solution = productMix().solve();

    assertThat(solution.objective()).isEqualTo(36);
    assertThat(solution.written()).isEqualTo(Map.of("B2", 2.0, "C2", 6.0));
    assertThat(solution.message()).isEqualTo("Highest possible objective: 36. Proven optimal.");
    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void captionsOfSupplyAndDemandDoNotMakeAMixAShippingProblem() {
    assertThat(productMix().at("E1", "Supply").at("A3", "Demand").solve().objective())
        .isEqualTo(36);
  }

  @Test
  void aDashAsAFixedCostIsNoCostAndDoesNotCloseTheSite() {
    Workbook book =
        classic()
            .at("J6", "|=J6*G6|-\n|=J7*G7|100")
            .at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(J6:J7,L6:L7)")
            .minimise("B11", "B6:D7,J6:J7")
            .solver("rhs1", "Data!$K$6:$K$7")
            .require("J6:J7", "bin", "binary");

    assertThat(book.solve().objective()).isEqualTo(187);
    assertThat(book.solve().warnings()).contains("Data!L6", "count as 0");
  }

  @Test
  void integerAndBinaryCellsAreWhole() {
    Workbook tight = productMix().at("E6", "17");

    assertThat(tight.solve().objective()).isEqualTo(35);
    assertThat(tight.require("B2:C2", "int", "integer").solve().objective()).isEqualTo(33);
    assertThat(tight.require("C2", "bin", "binary").solve().written())
        .isEqualTo(Map.of("B2", 4.0, "C2", 1.0));
    assertThat(tight.solver("rlx", "1").solve().warnings()).contains("they were kept");
  }

  @Test
  void aCellIsNegativeIfTheOptionIsOffOrItsOwnLimitAllowsIt() {
    Workbook book = productMix().at("B3", "-3").at("G1", "=B2+C2").require("G1", ">=", "1");

    assertThat(book.solve().objective()).isEqualTo(30);
    assertThat(book.solver("neg", "2").solve().written()).containsEntry("B2", -5.0);
    assertThat(book.solver("neg", "1").require("B2", ">=", "-2").solve().written())
        .containsEntry("B2", -2.0);
  }

  @Test
  void aLimitOnATotalOfOneCellOrWithTheCellOnTheRightDoesNotLiftTheOption() {
    Workbook book =
        productMix()
            .at("B3", "-3")
            .require("D4", ">=", "-2")
            .at("G1", "-2")
            .require("G1", "<=", "B2");

    assertThat(book.solve().written()).containsEntry("B2", 0.0);
  }

  @Test
  void aTargetIsReachedOrNamedInTheConflict() {
    Workbook book = productMix().solver("typ", "3").solver("val", "20.5");
    Map<String, Double> plan = book.solve().written();

    assertThat(book.solve().objective()).isEqualTo(20.5);
    assertThat(3 * plan.get("B2") + 5 * plan.get("C2")).isBetween(20.4999999, 20.5000001);
    assertThat(book.solver("val", "37").solve().conflict()).contains("Data!D3", "= 37");
  }

  @Test
  void allDifferentCellsTakeEachNumberOnce() {
    Workbook book =
        new Workbook()
            .at("A1", "Weight|5|9|1|3\nPlace\nTotal|=SUMPRODUCT(B1:E1,B2:E2)")
            .minimise("B3", "B2:E2")
            .require("B2:E2", "dif", "AllDifferent");

    assertThat(book.solve().written())
        .isEqualTo(Map.of("B2", 2.0, "C2", 1.0, "D2", 4.0, "E2", 3.0));
    assertThat(book.require("B2:C2", ">=", "4").solve().conflict())
        .contains("all different numbers, from 1 up, in Data!B2:E2");
  }

  @Test
  void overlappingGroupsWithoutAnObjectiveFillALatinSquare() {
    Workbook book = new Workbook().at("E1", "Square").solver("adj", "Data!$A$1:$C$3");
    for (String line : List.of("A1:C1", "A2:C2", "A3:C3", "A1:A3", "B1:B3", "C1:C3")) {
      book.require(line, "dif", "AllDifferent");
    }
    ModelOutcome solution = book.require("A1", "=", "1").require("B2", "=", "3").solve();

    assertThat(solution.written().values()).containsExactly(1., 2., 3., 2., 3., 1., 3., 1., 2.);
    assertThat(solution.message()).contains("has no objective");
  }

  @Test
  void changingCellsMayLieInSeveralAreasAndSheetsAndBothSidesMayVary() {
    Workbook book =
        productMix()
            .at("D3", "=SUMPRODUCT(B3:C3,B2:C2)-SUM(Extra!A1:A2)/2")
            .solver("adj", "Data!$B$2,Data!$C$2,Extra!$A$1:$A$2")
            .solver("rhs1", "Extra!$B$1:$B$3")
            .sheet("Extra")
            .at("A1", "|=Data!E4->4\n|=Data!E5+A1\n|=Data!E6+A2")
            .sheet("Data");

    assertThat(book.solve().report().status()).isEqualTo(Status.UNBOUNDED);
    ModelOutcome limited =
        book.solver("num", "2")
            .solver("lhs2", "Extra!$A$1:$A$2")
            .solver("rel2", "1")
            .solver("rhs2", "2")
            .solve();
    assertThat(limited.objective()).isEqualTo(39);
    assertThat(limited.outcome().edits().get().cells())
        .extracting(edit -> edit.range() + " " + edit.values())
        .containsExactly("Data!B2:C2 [2, 7]", "Extra!A1:A2 [2, 2]");
  }

  @Test
  void aChosenSenseAppliesButRulesAndRangesAreRefused() {
    assertThat(
            productMix()
                .solve(new Settings(Sense.MINIMIZE, null, null, null), Map.of())
                .objective())
        .isZero();
    assertThat(productMix().solve(new Settings(null, Rule.EXACTLY, null, null), Map.of()).refusal())
        .contains("cannot be chosen");
    assertThat(productMix().solve(Settings.NONE, Map.of(Input.CAPACITY, "B4:C4")).refusal())
        .contains("cannot be added");
  }

  @Test
  void inputsThatAreNoNumbersAreNeverTakenAsZeroInSilence() {
    assertThat(productMix().at("C6", "tbc").solve().refusal()).contains("Data!C6", "tbc");
    assertThat(productMix().at("B3", "ask").solve().refusal()).contains("Data!B3", "ask");
    assertThat(productMix().put(4, 4, "").solve().warnings()).contains("Data!E5");
    assertThat(productMix().put(2, 1, "").require("B2", ">=", "1").solve().warnings())
        .contains("empty cells", "Data!B3");
    assertThat(productMix().at("E5", "unlimited").solve().objective()).isEqualTo(45);
  }

  @Test
  void anEmptyCostOfAShippingModelIsAskedAboutOnceThePlanUsesIt() {
    Workbook book = classic().put(1, 3, "").at("C8", "=0.9*C6+C7");
    Report asked = book.solve().report();

    assertThat(asked.message().toString()).contains("1 thing to confirm").doesNotContain("Proven");
    assertThat(asked.questions().get(0).about()).hasToString("Data!D2");
    assertThat(book.solve(Request.everything().strictly(true)).refusal()).contains("strict");
    ModelOutcome closed =
        book.answering(asked.questions().get(0).options().get(0).answer().toString());
    assertThat(closed.objective()).isEqualTo(89.4);
    assertThat(closed.outcome().edits().get().names().toString()).contains("empty costs");
    ModelOutcome free = book.answering("Data/empty costs=free");
    assertThat(free.written().get("D6")).isPositive();
    assertThat(free.report().questions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-", "M", "100000000000000000000000"})
  void aSignOrAnEndlessCostClosesItsRoute(String sign) {
    ModelOutcome solution = classic().at("D2", sign).at("C8", "=0.9*C6+C7").solve();

    assertThat(solution.objective()).isEqualTo(89.4);
    assertThat(solution.warnings()).contains("Data!D2", "stay at 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IF(B2>0,10,0); applies IF; add a binary changing cell",
        "MAX(B2,C2); applies MAX; >= each of the values",
        "MIN(B2,C2); applies MIN; <= each of the values",
        "ABS(B2-C2); applies ABS; minus the value",
        "ROUNDUP(B2/3,0); applies ROUNDUP; integer changing cell"
      })
  void whatIsNotLinearIsRefusedAtItsFirstCellWithAWayToRestateIt(
      String formula, String fault, String advice) {
    Workbook book =
        productMix().at("G1", "=" + formula + "\n=G1+1\n=B2*C2").require("G2:G3", "<=", "9");

    assertThat(book.solve().refusal())
        .startsWith("The formula in Data!G1")
        .contains(fault, advice)
        .doesNotContain("G3");
  }

  @Test
  void aLongRunningTotalIsRefusedBeforeItFillsTheMemory() {
    Workbook book =
        new Workbook()
            .at("B1", "=A1|=SUM(A1:A20000)")
            .fill("B2:B20000", "B1+A2", false)
            .minimise("C1", "A1:A20000")
            .require("B1:B20000", ">=", "1");

    assertThat(book.solve().refusal()).contains("3,000,000 terms", "running total");
  }

  @Test
  void allDifferentBeyondTheEngineIsRefusedBeforeItIsBuilt() {
    Workbook book =
        new Workbook().at("B1", "=A1").minimise("B1", "A1:A1415").require("A1:A1415", "dif", "x");

    assertThat(book.solve().refusal()).contains("2,000,000 decisions");
  }
}
