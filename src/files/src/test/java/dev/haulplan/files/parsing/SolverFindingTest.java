package dev.haulplan.files.parsing;

import static dev.haulplan.files.parsing.Workbook.classic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.files.xlsx.PackageRules;
import dev.haulplan.sheets.Pipeline;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverFindingTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          adj; Data!#REF!; changing cells no longer exist
          opt; Data!#REF!; no objective cell
          opt; Data!$K$20; Data!K20, is empty
          opt; Data!$G$6; does not depend on the changing cells
          lhs2; Data!#REF!; constraint 2 no longer exist
          rhs1; Data!$B$10:$D$10; compares 2 cells with 3
          lhs2; Data!$J$20:$L$20; Data!J20, which is empty
          num; 0; none of its constraints
          """)
  void aBrokenModelLeavesTheSheetToTheSearchWithAWarning(
      String name, String formula, String words) {
    ModelOutcome solution = classic().solver(name, formula).solve();

    assertThat(solution.total()).isEqualTo(87);
    assertThat(solution.warnings())
        .contains("Solver model of the sheet \"Data\" was not used", words);
  }

  private static final String RATES =
      """
             | York | Hull | Bath | Supply
      Leeds  | 2    | 4    | 9    | 10
      Derby  | 7    | 6    | 8    | 12
      Demand | 6    | 8    | 5
      """;

  @Test
  void aSheetThatOnlyHoldsAModelsDataIsNoProblemOfItsOwn() {
    Workbook book =
        Workbook.classic()
            .at("B11", "=SUMPRODUCT(Rates!B2:D3,B6:D7)")
            .at("G6", "=Rates!E2->10\n=Rates!E3->12")
            .solver("rhs2", "Rates!$B$4:$D$4")
            .sheet("Rates")
            .at("A1", RATES);

    assertThat(book.solve().total()).isEqualTo(92);
  }

  @Test
  void aSheetThatSharesOnlyItsCostsWithAModelIsSolvedToo() {
    Workbook book =
        Workbook.classic()
            .at("B11", "=SUMPRODUCT(Rates!B2:D3,B6:D7)")
            .sheet("Rates")
            .at("A1", RATES);

    assertThat(book.solve().outcome().reports()).hasSize(2);
  }

  @Test
  void anUnclearSheetIsPassedOverIfAModelsCostsWerePastedFromIt() {
    Workbook book =
        Workbook.classic().at("D3", "8").sheet("Rates").at("A1", RATES).at("E2", "lots");

    assertThat(book.solve().total()).isEqualTo(92);
    assertThat(book.at("B2", "1").solve().outcome().reports())
        .extracting(Report::status)
        .containsExactly(Status.OPTIMAL, Status.REFUSED);
  }

  @Test
  void aBrokenModelIsMentionedWhenNothingIsFound() {
    assertThat(new Workbook().at("A1", "Notes").minimise("B1", "B2:C3").solve().refusal())
        .contains("No shipping problem", "Data!B1, is empty");
  }

  @Test
  void aBrokenModelIsMentionedBesideAnotherSheetsPlan() {
    assertThat(classic().sheet("Old").at("A1", "Notes").minimise("B1", "B2:C3").solve().warnings())
        .contains("\"Old\" was not used");
  }

  @Test
  void deletedConstraintsPastTheCountAreIgnored() {
    assertThat(
            classic()
                .require("B6", "=", "0")
                .solver("lhs4", "#REF!")
                .solver("num", "2")
                .solve()
                .total())
        .isEqualTo(87);
  }

  @Test
  void aClearedTotalIsFilledFromItsNeighboursIfTheTablesGiveNothing() {
    Workbook book =
        new Workbook()
            .at(
                "A1",
                """
                2 | 4
                7 | 6
                3 | 9

                  |   | =SUM(A5:B5) | 5
                  |   | =SUM(A6:B6) | 5
                  |   |             | 4
                =SUM(A5:A7) | =SUM(B5:B7)
                6 | 8
                =SUMPRODUCT(A1:B3,A5:B7)
                """)
            .minimise("A10", "A5:B7")
            .require("C5:C7", "=", "D5:D7")
            .require("A8:B8", "=", "A9:B9");

    assertThat(book.solve().total()).isEqualTo(58);
    assertThat(book.solve().warnings()).contains("Data!C7, which is empty", "formula of Data!C6");
    assertThat(book.at("C5", "=2*A5+B5").solve().refusal()).contains("was not used");
  }

  @Test
  void readsTheHiddenSheetOfOpenSolverForGoogleSheets() {
    for (int first = 0; first <= 1; first++) {
      Workbook book =
          classic()
              .solver("adj", "")
              .sheet("__OpenSolver__")
              .at(
                  "A1",
                  """
                      =ModelSheet=Gone!A:Z | =ModelSheet='Data'!$A:$Z
                      =solver_adj=Gone!A1  | =OpenSolver_AdjNum=2
                      | =solver_adj=Data!B6:D6
                      | =solver_adj1=Data!B7:D7
                      | =solver_num=3
                      | =solver_%s=Data!B11
                      """
                      .formatted(first == 0 ? "obj" : "opt"));
      List<String> lines = List.of("E6:E7 1 Data!G6:G7", "B8:D8 3 Data!B10:D10", "B6 1 5");
      for (int k = 0; k < lines.size(); k++) {
        String[] parts = lines.get(k).split(" ", -1);
        book.at(
            "B" + (7 + 3 * k),
            "=solver_lhs%1$d=Data!%2$s\n=solver_rel%1$d=%3$s\n=solver_rhs%1$d=%4$s"
                .formatted(first + k, parts[0], parts[1], parts[2]));
      }

      assertThat(book.solve().total()).isEqualTo(90);
    }
  }

  @Test
  void aCopiedSheetWhoseNamesPointAtTheOriginalUsesItsOwnCells() {
    Book book = classic().book();
    Workbook both =
        classic()
            .sheet("Copy")
            .at("B2", "3|5|10\n8|7|8")
            .at("E6", "=SUM(B6:D6)||10\n=SUM(B7:D7)||12")
            .at("B8", "=SUM(B6:B7)|=SUM(C6:C7)|=SUM(D6:D7)\n \n6|8|5\n=SUMPRODUCT(B2:D3,B6:D7)");
    book.names().forEach(name -> both.name("Copy", name.name(), name.formula()));

    Report.Answered copy = (Report.Answered) both.solve().outcome().reports().get(1);

    assertThat(copy.objective().orElseThrow()).isEqualByComparingTo("106");
    assertThat(copy.model().origin().planCell().apply(5)).hasToString("Copy!D7");
    assertThat(copy.warnings().toString()).contains("copied from");
  }

  @Test
  void aModelBelongsToTheSheetWhoseCellsItChangesAndMayReadOthers() {
    Book book =
        classic()
            .solver("rhs1", "'The limits'!$A$1:$A$2")
            .sheet("The limits")
            .at("A1", "14\n5")
            .book();
    Book global =
        book.withNames(
            book.names().stream()
                .map(name -> new DefinedName(name.name(), null, name.formula(), true))
                .toList());

    assertThat(
            new ModelOutcome(Pipeline.run(global, Request.everything(), FormulaParsing.parser()))
                .total())
        .isEqualTo(12 + 32 + 35);
  }

  @Test
  void chosenSettingsApplyOnTopOfTheModel() {
    ModelOutcome most =
        classic().solve(new Settings(Sense.MAXIMIZE, null, Rule.EXACTLY, null), Map.of());
    ModelOutcome all = classic().solve(new Settings(null, Rule.EXACTLY, null, null), Map.of());
    ModelOutcome turned =
        classic().solve(new Settings(null, null, null, Orientation.COLUMNS), Map.of());

    assertThat(most.total()).isEqualTo(42 + 45 + 36 + 8);
    assertThat(all.total()).isEqualTo(87 + 3 * 4);
    assertThat(turned.places()).isEqualTo("York,Hull,Bath > Leeds,Derby");
  }

  @Test
  void aRuleIsRefusedForAPlaceWithoutAnAmount() {
    Workbook book = classic().afresh().require("E6", "<=", "G6").require("B8:D8", ">=", "B10:D10");

    assertThat(book.solve(new Settings(null, Rule.EXACTLY, null, null), Map.of()).refusal())
        .contains("none for Derby");
  }

  @Test
  void chosenRangesAreAddedToAPlainModelAndRefusedForAnother() {
    Map<Input, String> capacities = Map.of(Input.CAPACITY, "J2:L3");

    assertThat(classic().at("J2", "9|1|9\n9|9|9").solve(Settings.NONE, capacities).total())
        .isEqualTo(93);
    assertThat(
            classic()
                .at("J2", "9|1|9\n9|9|9")
                .require("B7", ">=", "1")
                .solve(Settings.NONE, capacities)
                .refusal())
        .contains("route capacities", "cannot be added");
  }

  @Test
  void chosenCostsSetTheModelAside() {
    ModelOutcome solution =
        classic()
            .solver("typ", "3")
            .solve(
                Settings.NONE,
                Map.of(Input.COST, "B2:D3", Input.SUPPLY, "G6:G7", Input.DEMAND, "B10:D10"));

    assertThat(solution.total()).isEqualTo(87);
  }

  @Test
  void aWorkbookWithoutAModelParsesNoFormula() {
    FormulaParser never =
        text -> {
          throw new AssertionError(text);
        };

    assertThat(
            new ModelOutcome(
                    Pipeline.run(
                        classic().book().withNames(List.of()), Request.everything(), never))
                .total())
        .isEqualTo(87);
  }

  @Test
  void aSolvedFileShowsItsOwnTotalAndSolvesAlikeAgain() throws IOException {
    byte[] once = solved(asFile(classic().at("B11", "=SUMPRODUCT(B2:D3,B6:D7)+13").book()));
    byte[] twice = solved(once);

    for (byte[] bytes : List.of(once, twice)) {
      try (WorkbookFile file = Workbooks.open(bytes)) {
        assertThat(file.book().sheets()).hasSize(3);
        assertThat(file.book().sheet("Data").orElseThrow().number(10, 1)).isEqualTo(100);
      }
    }
  }

  private static byte[] solved(byte[] workbook) throws IOException {
    try (FileJob job = FileJob.ofWorkbook(workbook, Request.everything())) {
      assertThat(job.reports())
          .map(report -> report.message().toString())
          .containsExactly("Cheapest plan: 100. Proven optimal.");
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      job.write(out);
      return PackageRules.checked(out.toByteArray());
    }
  }

  private static byte[] asFile(Book book) throws IOException {
    try (XSSFWorkbook file = new XSSFWorkbook()) {
      Sheet from = book.sheets().get(0);
      XSSFSheet to = file.createSheet(from.name());
      from.forEachCell(
          (row, column) -> {
            XSSFRow line = to.getRow(row) == null ? to.createRow(row) : to.getRow(row);
            if (from.formula(row, column) != null) {
              line.createCell(column).setCellFormula(from.formula(row, column).text());
            } else if (from.kind(row, column) == Kind.NUMBER) {
              line.createCell(column).setCellValue(from.number(row, column));
            } else {
              line.createCell(column).setCellValue(from.text(row, column));
            }
          });
      for (DefinedName defined : book.names()) {
        Name name = file.createName();
        name.setSheetIndex(0);
        name.setNameName(defined.name());
        name.setRefersToFormula(defined.formula());
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      file.write(out);
      return out.toByteArray();
    }
  }
}
