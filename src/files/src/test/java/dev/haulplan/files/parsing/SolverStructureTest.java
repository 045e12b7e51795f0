package dev.haulplan.files.parsing;

import static dev.haulplan.files.parsing.Workbook.classic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.cells.Range;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolverStructureTest {
  @Test
  void solvesAModelAndFillsItsChangingCells() {
    ModelOutcome solution = classic().solve();

    assertThat(solution.total()).isEqualTo(87);
    assertThat(solution.places()).isEqualTo("Leeds,Derby > York,Hull,Bath");
    assertThat(solution.warnings()).isEmpty();
    assertThat(solution.written())
        .isEqualTo(Map.of("B6", 6.0, "C6", 4.0, "D6", 0.0, "B7", 0.0, "C7", 4.0, "D7", 5.0));
    assertThat(solution.answer().model().origin().summary().toString())
        .contains("Solver model", "Data!B11", "costs in Data!B2:D3", "supply in Data!G6:G7");
    assertThat(solution.report().reading().ranges().toString())
        .isEqualTo("{COST=Data!B2:D3, SUPPLY=Data!G6:G7, DEMAND=Data!B10:D10, PLAN=Data!B6:D7}");
    assertThat(solution.answer().model().origin().inputs())
        .map(Range::toString)
        .containsExactlyInAnyOrder("Data!B2:D3", "Data!G6:G7", "Data!B10:D10");
  }

  @Test
  void captionsSayThatTheSourcesRunAlongTheColumns() {
    Workbook book =
        classic()
            .at("G5", "Demand\n10\n9")
            .at("A10", "Supply")
            .afresh()
            .require("E6:E7", "=", "G6:G7")
            .require("B8:D8", "=", "B10:D10");

    assertThat(book.solve().places()).isEqualTo("York,Hull,Bath > Leeds,Derby");
  }

  @Test
  void withoutCaptionsTheSignsSayWhichSideSupplies() {
    Workbook book =
        classic()
            .at("G5", " \n10\n9")
            .at("A10", " ")
            .afresh()
            .require("E6:E7", ">=", "G6:G7")
            .require("B8:D8", "<=", "B10:D10");

    assertThat(book.solve().places()).isEqualTo("York,Hull,Bath > Leeds,Derby");
  }

  @Test
  void aBlankCostClosesItsRouteEvenUnderACostPerPlant() {
    ModelOutcome solution =
        classic()
            .at("C2", " ")
            .at("G7", "13")
            .at("J2", "1\n1")
            .at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(J2:J3,E6:E7)")
            .solve();

    assertThat(solution.total()).isEqualTo(12 + 48 + 35 + 19);
    assertThat(solution.warnings())
        .contains("read as \"no route\": C2", "Solver itself counts an empty cost as 0");
  }

  @Test
  void aBlankSurchargeIsNoSurcharge() {
    Workbook book =
        classic().at("J2", "1").at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(J2:L3,B6:D7)");

    assertThat(book.solve().total()).isEqualTo(93);
    assertThat(book.solve().warnings()).contains("Data!K2:L2 and Data!J3:L3", "read as 0");
  }

  @Test
  void aBlankCostClosesItsRouteForEachProductThatSharesTheTable() {
    Workbook book =
        classic()
            .at("C2", " ")
            .at("G7", "20")
            .fill("E6:E7", "SUM(B6:D6,J6:L6)", false)
            .fill("J8:L8", "SUM(J6:J7)", false)
            .at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(B2:D3,J6:L7)")
            .minimise("B11", "B6:D7,J6:L7")
            .require("J8:L8", "=", "1");

    assertThat(book.solve().total()).isEqualTo(95 + 2 + 6 + 7);
    assertThat(book.solve().warnings()).contains("1 cost cell is empty");
  }

  @Test
  void aSignAmongTheCostsClosesItsRoute() {
    assertThat(classic().at("C2", "-").at("G7", "13").solve().total()).isEqualTo(95);
  }

  @Test
  void aNumberStoredAsTextCountsAndIsNamed() {
    ModelOutcome solution = classic().at("D2", "'9").at("G6", "'10").solve();

    assertThat(solution.total()).isEqualTo(87);
    assertThat(solution.warnings()).contains("stored as text", "Data!D2", "Data!G6");
  }

  @Test
  void namesEveryInputThatIsNoNumber() {
    assertThat(classic().at("D2", "tbc").at("C10", "lots").solve().refusal())
        .contains("Data!D2 (Leeds to Bath) holds \"tbc\"", "Data!C10 holds \"lots\"");
    assertThat(classic().at("D2", "#N/A").at("B3", "#REF!").at("G6", "#DIV/0!").solve().refusal())
        .contains("Data!D2 shows the error #N/A", "Data!B3 shows the error #REF!", "Data!G6");
  }

  @Test
  void aDummyRowMayBeLeftOutOfTheObjectiveOrLeftBlank() {
    ModelOutcome leftOut = classic().at("B11", "=SUMPRODUCT(B2:D2,B6:D6)").at("G7", "9").solve();
    ModelOutcome blank = classic().at("A3", "Dummy| | | ").at("A7", "Dummy").at("G7", "9").solve();

    assertThat(List.of(leftOut.total(), blank.total())).containsOnly(28.0);
    assertThat(leftOut.warnings()).contains("leaves out the quantities in Data!B7:D7");
    assertThat(blank.warnings()).contains("read as 0: Data!B3:D3").doesNotContain("no route");
  }

  @Test
  void storageAndPenaltiesAreShownApartFromTheCosts() {
    Workbook book =
        classic()
            .at("J6", "=G6-E6|1\n=G7-E7|3")
            .at("B13", "=B10-B8|=C10-C8|=D10-D8\n20|20|1")
            .at(
                "B11",
                "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(J6:J7,K6:K7)+SUMPRODUCT(B13:D13,B14:D14)")
            .afresh()
            .require("J6:J7", ">=", "0")
            .require("B13:D13", ">=", "0");

    ModelOutcome solution = book.solve();

    assertThat(solution.total()).isEqualTo(12 + 16 + 24 + 8 * 3 + 5);
    assertThat(solution.problem().cost(1, 1)).isEqualByComparingTo("6");
    assertThat(solution.problem().sources().get(1).gapCost()).isEqualByComparingTo("3");
    assertThat(solution.answer().model().constant()).isZero();
  }

  @Test
  void changingCellsThatFollowFromThePlanAreFilledToo() {
    Workbook book =
        classic()
            .at("J6", "|1|=E6-J6\n|1|=E7-J7")
            .at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(J6:J7,K6:K7)")
            .minimise("B11", "B6:D7,J6:J7,N1")
            .afresh()
            .require("L6:L7", "<=", "0")
            .require("J6:J7", "<=", "G6:G7")
            .require("B8:D8", "=", "B10:D10");

    ModelOutcome solution = book.solve();

    assertThat(solution.total()).isEqualTo(106);
    assertThat(solution.written())
        .containsEntry("J6", 10.0)
        .containsEntry("J7", 9.0)
        .doesNotContainKey("N1");
  }

  @Test
  void aPlaceWithoutAConstraintHasNoLimitOnThePlanSheet() {
    ModelOutcome solution =
        classic().afresh().require("E6:E7", "=", "G6:G7").require("B8:C8", "<=", "B10:C10").solve();

    assertThat(solution.total()).isEqualTo(12 + 16 + 24 + 56);
    assertThat(solution.warnings()).contains("no limit for Bath").doesNotContain("is not met");
    assertThat(solution.outcome().edits().get().sheets().get(0).toString()).contains("=no limit,");
  }

  @Test
  void warnsOfATotalThatMissesACellAndOfAnObjectiveThatSlipped() {
    assertThat(classic().at("E6", "=SUM(B6:C6)").solve().warnings())
        .contains("total in Data!E6 leaves out Data!D6");
    assertThat(
            classic()
                .at("E2", "10\n12")
                .solver("rhs1", "Data!$E$2:$E$3")
                .at("B11", "=SUMPRODUCT(C2:E3,B6:D7)")
                .solve()
                .warnings())
        .contains("takes Data!E2:E3 as costs");
  }

  @Test
  void constraintsThatHoldAnywayAreNoObstacle() {
    Workbook book =
        classic()
            .at("J1", "=SUM(B6:D7)\n=SUM(E6:E7)-SUM(B8:D8)\n=B6+C7\n=SUM(G6:G7)->22")
            .require("J1", "<=", "J4")
            .require("J1", ">=", "19")
            .require("J2", "=", "0")
            .require("J3", "<=", "100")
            .require("J4", ">=", "19")
            .require("B11", "<=", "1000");

    assertThat(book.solve().total()).isEqualTo(87);
  }

  @Test
  void aSumThatFitsNeitherSideMayHoldCellsThatAreNoRoutes() {
    Workbook book =
        classic().at("J1", "=B6+J2").minimise("B11", "B6:D7,J2").require("J1", "<=", "5");

    assertThat(book.solve().objective()).isEqualTo(90);
  }

  @Test
  void aGrandTotalOfAllTheSupplyMakesItAllMove() {
    assertThat(classic().at("J1", "=SUM(B6:D7)").require("J1", "=", "22").solve().total())
        .isEqualTo(87 + 3 * 4);
  }

  @Test
  void binaryIsACapacityOfOne() {
    Workbook book = classic().at("B10", "2|1|1").require("B6:D7", "bin", "\"binary\"");

    assertThat(book.solve().total()).isEqualTo(2 + 7 + 4 + 7);
  }

  @Test
  void wholeNumbersLeaveAFlowOnlyWithWholeLimits() {
    assertThat(classic().require("B6:D7", "int", "целое").solve().total()).isEqualTo(87);
    assertThat(classic().at("G6", "9.5").require("B6:D7", "int", "integer").solve().objective())
        .isEqualTo(89);
    assertThat(classic().at("G6", "9.5").solver("int", "1").solve().objective()).isEqualTo(89);
  }

  @Test
  void shipmentsAreNotNegativeUnlessALimitSaysSo() {
    ModelOutcome unstated = classic().solver("neg", "2").solve();

    assertThat(unstated.total()).isEqualTo(87);
    assertThat(unstated.warnings()).contains("negative");
    assertThat(classic().solver("neg", "2").require("B6:D7", ">=", "0").solve().warnings())
        .isEmpty();
    assertThat(classic().require("B7", ">=", "-3").solve().objective()).isEqualTo(78);
  }

  @Test
  void limitsThatContradictEachOtherAreNamed() {
    assertThat(classic().require("E6", ">=", "11").solve().conflict())
        .contains("Data!E6 (Leeds, Sent) ≤ 10 (Data!G6)", "≥ 11");
  }

  @Test
  void ofTwoWaysBetweenThePlacesTheBetterIsUsedUnlessItIsLimited() {
    Workbook book =
        classic()
            .at("J2", "1|9|9\n9|9|9")
            .fill("E6:E7", "SUM(B6:D6,J6:L6)", false)
            .fill("B8:D8", "SUM(B6:B7,J6:J7)", false)
            .at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(J2:L3,J6:L7)")
            .minimise("B11", "B6:D7,J6:L7");

    assertThat(book.solve().total()).isEqualTo(81);
    assertThat(book.solve().written())
        .containsEntry("J6", 6.0)
        .containsEntry("B6", 0.0)
        .hasSize(12);
    assertThat(book.require("J6", "<=", "2").solve().objective()).isEqualTo(85);
  }

  @Test
  void readsAModelWrittenAsAMatrixOfOnes() {
    Workbook book =
        new Workbook()
            .at(
                "A2",
                "Cost|2|4|7|6\nLeeds|1|1|||||10\nDerby|||1|1|||12\nYork|1||1||||6\nHull||1||1|||8")
            .fill("F2:F6", "SUMPRODUCT($B$1:$E$1,B2:E2)", false)
            .minimise("F2", "B1:E1")
            .require("F3:F4", "<=", "H3:H4")
            .require("F5:F6", ">=", "H5:H6");

    assertThat(book.solve().total()).isEqualTo(52);
    assertThat(book.solve().places()).isEqualTo("Leeds,Derby > York,Hull");
  }

  @Test
  void aFixedChargeIsNoFlowUnlessTheModelSettlesIt() {
    Workbook book =
        classic()
            .at("J6", "|=J6*G6\n|=J7*G7")
            .at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+100*SUM(J6:J7)")
            .minimise("B11", "B6:D7,J6:J7")
            .solver("rhs1", "Data!$K$6:$K$7")
            .require("J6:J7", "bin", "binary");

    assertThat(book.solve().objective()).isEqualTo(287);
    assertThat(book.require("J6:J7", "=", "1").solve().total()).isEqualTo(287);
  }

  @Test
  void aPartThatIsNoFlowSendsTheWholeModelToTheSecondEngine() {
    assertThat(classic().at("C8", "=0.9*C6+C7").solve().objective()).isEqualTo(89.4);
    assertThat(classic().at("J1", "=B6+C7").require("J1", "<=", "5").solve().objective())
        .isEqualTo(94.5);
    assertThat(classic().at("J1", "=B6+C6").require("J1", "<=", "5").solve().objective())
        .isEqualTo(104);
    assertThat(classic().require("E6", "=", "E7").solve().objective()).isEqualTo(88);
    assertThat(classic().require("G6", ">=", "G7").solve().conflict())
        .contains("Data!G6", "No changing cell affects it");
  }

  @Test
  void aFlowWhoseChangingCellsLieOnTwoSheetsIsWrittenToBoth() {
    Workbook book =
        classic()
            .at("E7", "=SUM(Derby!B7:D7)")
            .fill("B8:D8", "B6+Derby!B7", false)
            .at("B11", "=SUMPRODUCT(B2:D2,B6:D6)+SUMPRODUCT(B3:D3,Derby!B7:D7)")
            .solver("adj", "Data!$B$6:$D$6,Derby!$B$7:$D$7")
            .sheet("Derby")
            .at("A7", "Derby");

    assertThat(book.solve().total()).isEqualTo(87);
    assertThat(book.solve().outcome().edits().get().cells())
        .extracting(edit -> edit.range() + " " + edit.values())
        .containsExactly("Data!B6:D6 [6, 4, 0]", "Derby!B7:D7 [0, 4, 5]");
  }

  @Test
  void aFormulaAmongTheChangingCellsIsNotOverwritten() {
    ModelOutcome solution = classic().at("C7", "=2+2->4").solve();

    assertThat(solution.total()).isEqualTo(87);
    assertThat(solution.written()).isEmpty();
    assertThat(solution.warnings()).contains("Data!C7");
  }
}
