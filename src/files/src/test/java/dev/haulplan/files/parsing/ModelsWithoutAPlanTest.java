package dev.haulplan.files.parsing;

import static dev.haulplan.files.parsing.Workbook.classic;
import static dev.haulplan.files.parsing.Workbook.productMix;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A saved model that gives no plan is always told of, whatever else the workbook holds. */
class ModelsWithoutAPlanTest {
  /** Its one constraint compares a total with a copy of itself. */
  private static Workbook withoutLimits(Workbook book) {
    return book.at("A1", "Make|0|=3*B1|=2*B1|=2*B1")
        .minimise("C1", "B1")
        .solver("typ", "1")
        .require("D1", "<=", "E1");
  }

  @Test
  void aModelThatNothingLimitsIsUnbounded() {
    ModelOutcome endless = withoutLimits(new Workbook()).solve();

    assertThat(endless.report().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(endless.message()).contains("Data!B1", "can grow without limit");
    assertThat(endless.warnings()).contains("compares a total with itself");
    assertThat(
            withoutLimits(new Workbook()).solver("typ", "2").solver("neg", "2").solve().message())
        .contains("can fall without limit");
  }

  @Test
  void itIsInfeasibleIfAConstantBreaksItsLimit() {
    assertThat(withoutLimits(new Workbook()).at("D1", "5|4").solve().conflict())
        .contains("Data!D1", "No changing cell affects it");
  }

  @Test
  void itNeverGivesAPlan() {
    assertThat(withoutLimits(new Workbook()).solver("typ", "2").solve().refusal())
        .contains("none of its constraints limits");
    assertThat(withoutLimits(new Workbook()).require("B1", "bin", "binary").solve().refusal())
        .contains("none of its constraints limits");
  }

  @Test
  void itLeavesAFlowBesideItItsOnlyReport() {
    ModelOutcome solution = withoutLimits(classic().sheet("Mix")).solve();

    assertThat(solution.total()).isEqualTo(87);
    assertThat(solution.warnings()).contains("\"Mix\" gives no plan", "can grow without limit");
  }

  @Test
  void aNoteOnTheWorkbookOutlivesAFirstSheetThatIsPassedOver() {
    Workbook book = productMix().at("D4", "=B2+100");
    book.sheet("Rates").at("A1", "|York|Hull|Supply\nLeeds|1|2|10\nDerby|5|3|10\nDemand|6|8");
    book.sheet("Old").at("A1", "Notes").minimise("B1", "B2:C3");

    assertThat(book.solve().total()).isEqualTo(26);
    assertThat(book.solve().warnings()).contains("\"Data\" gives no plan", "\"Old\" was not used");
  }

  @Test
  void brokenModelsPastTheFirstFewAreStillNamed() {
    Workbook book = classic();
    for (int k = 1; k <= 10; k++) {
      book.sheet("Old " + k).at("A1", "Notes").minimise("B1", "B2:C3");
    }

    assertThat(book.solve().warnings()).contains("\"Old 8\" was not used", "Old 9 and Old 10");
  }

  @Test
  void besideAFlowThatIsRefusedWhileSolvingItHasItsOwnReport() {
    Workbook book = productMix().at("D4", "=B2+100");
    book.sheet("Links")
        .at("A1", "From|To|Cost||Node|Balance\nLeeds|Hub|1||Leeds|5\nHub|York|2||York|-5");
    Request fromATable = Request.everything().with(Solving.parse(Map.of("start", "vogel")));

    assertThat(book.solve().total()).isEqualTo(15);
    assertThat(book.solve(fromATable).outcome().reports())
        .extracting(Report::status)
        .containsExactly(Status.INFEASIBLE, Status.REFUSED);
  }
}
