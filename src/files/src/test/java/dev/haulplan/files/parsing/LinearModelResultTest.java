package dev.haulplan.files.parsing;

import static dev.haulplan.files.parsing.Workbook.classic;
import static dev.haulplan.files.parsing.Workbook.productMix;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.files.json.ReportJson;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.words.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What is told of a saved model that is no flow. */
class LinearModelResultTest {
  private static final Request WITH_PRICES = wishing("sensitivity", "yes");

  @Test
  void oneSheetGivesTheObjectiveTheDecisionsAndWhatBindsInTheirLabels() {
    assertThat(lines(productMix().require("B2:C2", ">=", "0").solve()))
        .containsSubsequence(
            "Profit|36",
            "Proven optimal: no plan within these constraints gives more.",
            "Make, Doors|B2|2",
            "Make, Windows|C2|6",
            "Constraints that bind",
            "Glass, Used|D5|at most E5|12|12",
            "Assembly, Used|D6|at most E6|18|18")
        .noneMatch(line -> line.startsWith("Frames") || line.contains("at least"));
  }

  @Test
  void decisionsOfZeroAreLeftOutAndNumberedLinesAreNamedByTheirNumbers() {
    Workbook book = classic().at("A6", "1\n2").at("C8", "=0.9*C6+C7");

    assertThat(lines(book.solve()))
        .contains("1, York|B6|6", "2, Hull|C7|4.4", "1, Sent|E6|at most G6|10|10")
        .noneMatch(line -> line.contains("|B7|"));
  }

  @Test
  void sensitivityAddsPricesAndRanges() {
    assertThat(lines(productMix().solve(WITH_PRICES)))
        .contains(
            "Make, Doors|B2|2|3|0|0|7.5",
            "Make, Windows|C2|6|5|0|2|any",
            "Frames, Used|D4|at most E4|2|4|0|2|any",
            "Glass, Used|D5|at most E5, binds|12|12|1.5|6|18",
            "Assembly, Used|D6|at most E6, binds|18|18|1|12|24");
  }

  @Test
  void aPriceIsThatOfTheLimitHoweverTheConstraintIsWritten() {
    Workbook book =
        productMix()
            .at("D6", "=SUMPRODUCT(B6:C6,B2:C2)+100|118")
            .afresh()
            .require("E6", ">=", "D6")
            .require("C2", "<=", "6")
            .require("C2", "<=", "7");

    assertThat(json(book.solve(WITH_PRICES)))
        .contains(
            "\"rule\":\"at-most\",\"limitCell\":\"Data!E6\",\"limit\":118,\"value\":118,\"binds\":true,"
                + "\"shadowPrice\":1,\"limitLow\":112,\"limitHigh\":null}",
            "\"limit\":6,\"value\":6,\"binds\":true,\"shadowPrice\":3}",
            "\"limit\":7,\"value\":6,\"binds\":false,\"shadowPrice\":0}");
  }

  @Test
  void whatDoesNotApplyIsSaid() {
    assertThat(productMix().require("B2", "int", "integer").solve(WITH_PRICES).warnings())
        .contains("whole numbers has no shadow prices", "changes in jumps");
    assertThat(productMix().solver("typ", "3").solve(WITH_PRICES).warnings())
        .contains("no minimum or maximum");
    assertThat(productMix().solve(wishing("method", "potentials")).warnings())
        .contains("solved by HiGHS");
    assertThat(productMix().solve(wishing("steps", "yes")).warnings()).contains("Worked steps");
  }

  @Test
  void figuresInCellsThatNoPlanEmptiesAreCopiedToTheSheet() {
    ModelOutcome none = productMix().at("B2", "3|1.5").require("C2", ">=", "7").solve();
    assertThat(none.warnings()).contains("Data!B2:C2 had to be emptied");
    assertThat(lines(none))
        .endsWith("What Data!B2:C2 held before this solve (not a plan)", "Row 2|3|1.5");
  }

  @Test
  void noPlanNamesOnlyTheConstraintsThatConflictAndEmptiesTheCells() {
    ModelOutcome none = productMix().at("B2", "2|6").require("C2", ">=", "7").solve();

    assertThat(none.conflict())
        .contains("Data!D5 (Glass, Used) ≤ 12 (Data!E5)", "Data!C2 (Make, Windows) ≥ 7")
        .doesNotContain("D4", "D6");
    assertThat(none.written()).containsOnlyKeys("B2", "C2").containsEntry("B2", null);
    assertThat(lines(none)).contains("Glass, Used|D5|at most E5|12");
    assertThat(json(none)).contains("\"explanation\":{\"constraints\":[{\"cell\":\"Data!D5\"");
  }

  @Test
  void optionsAndWholeNumbersArePartOfAConflict() {
    assertThat(productMix().at("E4", "-1").solve().conflict())
        .contains("Data!D4", "no negative values in Data!B2");
    assertThat(productMix().require("B2", "bin", "b").require("D4", ">=", "2").solve().conflict())
        .contains("0 or 1 in Data!B2");
    assertThat(productMix().require("C2", "int", "i").require("D5", "=", "7").solve().conflict())
        .contains("Data!D5", "not in whole numbers");
    assertThat(productMix().require("B2", ">=", "3").require("B2", "<=", "2").solve().conflict())
        .contains("≥ 3", "≤ 2");
  }

  @Test
  void anUnboundedModelNamesACellThatCanGrow() {
    ModelOutcome endless = productMix().afresh().require("D4", "<=", "E4").solve();

    assertThat(endless.report().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(endless.message()).contains("Data!C2 (Make, Windows) can grow without limit");
    assertThat(productMix().solver("typ", "2").solver("neg", "2").solve().message())
        .contains("can fall without limit");
  }

  @Test
  void aModelThatIsSilentOnSignsIsReadAsItsOwnSolverReadsIt() {
    Workbook silent = productMix().solver("typ", "2").require("D6", ">=", "6").solver("neg", "");

    assertThat(silent.solve().objective()).isEqualTo(6);
    assertThat(silent.solve().warnings()).contains("as OpenSolver does");
    assertThat(silent.solver("lo_eng", "\"Linear\"").solve().objective()).isEqualTo(12 - 15);
  }

  @Test
  void aModelThatIsSilentOnItsGoalTakesTheDefaultOfItsOwnSolverWithAWarning() {
    Workbook silent = productMix().require("D6", ">=", "6").solver("typ", "");
    ModelOutcome inExcel = silent.solve();
    ModelOutcome inOpenSolver = silent.name("Data", "OpenSolver_ChosenSolver", "CBC").solve();

    assertThat(inExcel.objective()).isEqualTo(36);
    assertThat(inExcel.warnings()).contains("It was maximised");
    assertThat(inOpenSolver.objective()).isEqualTo(6);
    assertThat(inOpenSolver.warnings()).contains("It was minimised");
  }

  @Test
  void aFormulaAmongTheChangingCellsLeavesThePlanOnTheResultSheet() {
    ModelOutcome solution = productMix().at("B2", "=1+1->2").solve();

    assertThat(solution.written()).isEmpty();
    assertThat(lines(solution)).contains("Make, Doors|B2|2");
    assertThat(solution.warnings()).contains("Data!B2");
  }

  @Test
  void anotherModelIsSolvedBesideAShippingProblemButNeverSpoilsIt() {
    assertThat(classic().sheet("Mix").withProductMix().solve().outcome().reports())
        .extracting(report -> ((Report.Solved) report).objective().orElseThrow().intValue())
        .containsExactly(87, 36);
    for (String slip : List.of("=B2*C2", "=B2+100")) {
      ModelOutcome solution = classic().sheet("Mix").withProductMix().at("D4", slip).solve();

      assertThat(solution.total()).isEqualTo(87);
      assertThat(solution.warnings()).contains("\"Mix\" gives no plan", "Mix!D4");
      assertThat(solution.written()).hasSize(6);
    }
  }

  private static Request wishing(String field, String value) {
    return Request.everything().with(Solving.parse(Map.of(field, value)));
  }

  private static String json(ModelOutcome solution) {
    return ReportJson.of(solution.report(), ReportJson.Context.NONE, Words.english());
  }

  private static List<String> lines(ModelOutcome solution) {
    List<SheetContent> sheets = solution.outcome().edits().get().sheets();
    assertThat(sheets).hasSize(1);
    Map<Integer, String> lines = new TreeMap<>();
    sheets
        .get(0)
        .cells()
        .forEach(
            cell ->
                lines.merge(
                    cell.row(),
                    cell.number() != null
                        ? cell.number().stripTrailingZeros().toPlainString()
                        : String.valueOf(cell.text()),
                    (before, next) -> before + "|" + next));
    return List.copyOf(lines.values());
  }
}
