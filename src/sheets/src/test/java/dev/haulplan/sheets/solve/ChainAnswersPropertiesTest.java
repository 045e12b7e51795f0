package dev.haulplan.sheets.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.haulplan.sheets.ChainExamples;
import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.StyledCell;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever inputs a chain has, its sheets and comparisons agree with its plan. */
class ChainAnswersPropertiesTest {
  private static final int CHAINS = Integer.getInteger("haulplan.chains", 16);
  private static final Book NO_CHANGE =
      Grid.of(
              "Scenario | Where | What changes | Value\nSame | all | demand | +0%\n | all | cost | +0%")
          .book();

  @Test
  void aPlanSavesNothingOnItselfAndItsSheetsAddUp() {
    int plans = 0;
    for (int seed = 0; seed < CHAINS; seed++) {
      SupplyChain chain = RandomChains.small(seed, 12);
      Optional<FeasiblePlan> plan = Solve.plainly(chain).anyPlan();
      Report report =
          Reports.solve(
              null,
              Choices.NONE,
              chain,
              Request.everything(),
              plan.map(FeasiblePlan::loads).orElse(null));
      Solved solved = ChainExamples.shown(report, NO_CHANGE);
      List<SheetContent> sheets = solved.edits().sheets();

      sheets.forEach(sheet -> sheet.cells().forEach(cell -> checkSum(cell, sheet, sheets)));
      if (plan.isPresent()) {
        plans++;
        Extras extras = solved.answer().extras();
        assertThat(extras.saving()).as("seed %d: %s", seed, solved.warnings()).isNotNull();
        assertThat(extras.saving().breaches()).as("seed %d", seed).isEmpty();
        assertThat(extras.saving().saving().doubleValue())
            .as("seed %d", seed)
            .isCloseTo(0, within(1e-3));
        assertThat(extras.scenarios().get(0).plan().orElseThrow().objective().doubleValue())
            .as("seed %d", seed)
            .isCloseTo(plan.get().objective().doubleValue(), within(1e-3));
      }
    }
    assertThat(plans).isGreaterThan(CHAINS / 4);
  }

  private static void checkSum(StyledCell cell, SheetContent home, List<SheetContent> sheets) {
    String formula = Objects.toString(cell.formula(), "");
    if (formula.matches("-?SUM\\(.*")) {
      double sum =
          Pattern.compile("SUM\\(([^)]*)\\)")
              .matcher(formula)
              .results()
              .map(term -> A1.range(term.group(1), home.name()).orElseThrow())
              .flatMap(
                  range ->
                      sheets.stream()
                          .filter(sheet -> sheet.name().equals(range.sheet()))
                          .flatMap(sheet -> sheet.cells().stream())
                          .filter(
                              other ->
                                  other.number() != null
                                      && range.area().contains(other.row(), other.column())))
              .mapToDouble(other -> other.number().doubleValue())
              .sum();
      assertThat(formula.startsWith("-") ? -sum : sum)
          .as(home.name() + " " + formula)
          .isCloseTo(cell.number().doubleValue(), within(1e-8));
    }
  }
}
