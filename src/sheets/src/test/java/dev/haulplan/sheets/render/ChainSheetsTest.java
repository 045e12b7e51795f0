package dev.haulplan.sheets.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.ChainExamples;
import dev.haulplan.sheets.Chains;
import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.StyledCell;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Load;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainSheetsTest {
  private static Solved shown(ChainDraft draft) {
    return ChainExamples.shown(Chains.solve(draft), Book.empty());
  }

  private static Solved withToday(ChainDraft draft, int... byLane) {
    SupplyChain chain = Chains.finish(draft);
    List<Load> today =
        IntStream.range(0, byLane.length)
            .filter(lane -> byLane[lane] > 0)
            .mapToObj(
                lane ->
                    new Load(
                        chain.lanes().way(lane, false),
                        BigDecimal.valueOf(byLane[lane]),
                        BigDecimal.ZERO))
            .toList();
    return ChainExamples.shown(
        Reports.solve(null, Choices.NONE, chain, Request.everything(), today), Book.empty());
  }

  @Test
  void thePlanOpensWithTheDecisionTheTotalAndTheSaving() {
    Solved solved = shown(ChainExamples.depots());

    assertThat(solved.message())
        .isEqualTo("Keep Leeds and Derby, close York. Cheapest plan: 240. Proven optimal.");
    assertThat(solved.rowsOf("Plan"))
        .startsWith(
            "Keep Leeds and Derby, close York",
            "Total cost|240",
            "Shipping|60",
            "Fixed costs of sites|180",
            "Proven optimal: no plan within these limits costs less.",
            "This saves 480 (66.6%) against keeping every site, which would come to 720.")
        .contains("York|Close||500||||", "From / To|Hull|Bath|Total", "Leeds|20||20");
  }

  @Test
  void productsAndWeeksHaveATableEachAndStockItsOwnSheet() {
    Solved solved = shown(ChainExamples.weeks());

    assertThat(solved.rowsOf("Plan"))
        .containsSequence("Product|W1|W2|Total", "Bands|4|14|18", "Coils|5|5|10", "Total|9|19|28")
        .containsSequence("What to send: Coils", "Route|W1|W2|Total");
    assertThat(solved.rowsOf("Stock plan")).contains("Mill: Bands|4|");
    assertThat(solved.rowsOf("Production plan")).contains("Mill: Bands|8|10|18|2");
    assertThat(solved.rowsOf("Shipments").get(0))
        .isEqualTo("From|To|Carrier|Product|Period|Quantity|Unit cost|Cost|At capacity");
  }

  @Test
  void trucksAreCountedWithHowFullTheyAre() {
    Solved solved = shown(ChainExamples.trucks());

    assertThat(solved.rowsOf("Plan"))
        .startsWith("Send 4 trucks, 87% full on average", "Total cost|370")
        .contains("Leeds to Hull|1|1");
    assertThat(solved.rowsOf("Truck loads"))
        .anyMatch(row -> row.matches("Leeds\\|York\\|25\\|3\\|10\\|0.83+\\|5\\|300"));
    assertThat(solved.rowsOf("Shipments")).contains("Leeds|York|25|0|0|3|300|no");
  }

  @Test
  void whoIsShortIsSaidOnTop() {
    ChainDraft draft = ChainExamples.trucks();
    draft.set(Input.SHORTAGE_PENALTY, 0, 15);

    assertThat(shown(draft).rowsOf("Plan"))
        .contains("Shortage penalties|75", "Who is short", "York|5");
  }

  @Test
  void withoutAPlanTheSheetListsTheRepairAndWhoWouldBeShort() {
    ChainDraft draft = ChainExamples.weeks();
    draft.set(Input.STORAGE_LIMIT, 0, 1);

    assertThat(shown(draft).rowsOf("Plan"))
        .startsWith("No shipping plan")
        .containsSequence("Destination|W1|W2|Total", "Shop: Bands||3|3")
        .contains("• raise the storage limit of Mill (W1) by 3");
  }

  @Test
  void aPlanWithAQuestionIsNowhereCalledProven() {
    Question question =
        new Question(Range.cell("Data", 0, 0), Message.of("heading.supply"), List.of(), null);
    Solved solved =
        ChainExamples.shown(
            Chains.solve(ChainExamples.depots()).asking(List.of(question)), Book.empty());
    List<StyledCell> cells = solved.edits().sheets().get(0).cells();

    assertThat(solved.message()).doesNotContainIgnoringCase("proven");
    assertThat(cells).noneMatch(cell -> (cell.text() + cell.formula()).matches("(?is).*proven.*"));
    assertThat(cells)
        .filteredOn(cell -> cell.row() == 4)
        .extracting(StyledCell::style)
        .containsExactly(Theme.WARNING.inBold().wrapped());
  }

  @Test
  void todaysPlanPaysForTheSitesThatItUses() {
    Solved solved = withToday(ChainExamples.depots(), 10, 0, 0, 20, 10, 0);

    assertThat(solved.rowsOf("Plan"))
        .contains("Today's plan costs 750. The best plan saves 510 (68%).");
    assertThat(solved.rowsOf("Savings")).contains("York|Hull|10|0|-10");
  }

  @Test
  void todaysPlanIsCostedEvenIfItBreaksALimit() {
    ChainDraft draft = ChainExamples.depots();
    draft.set(Input.MOST_OPEN, 0, 2);

    assertThat(withToday(draft, 10, 0, 0, 20, 10, 0).rowsOf("Savings"))
        .contains("750|240|510")
        .filteredOn(row -> row.startsWith("•"))
        .containsExactly("• It does not keep to the most sites open");
    assertThat(withToday(ChainExamples.depots(), 20, 15).rowsOf("Savings"))
        .contains(
            "210|240|-30", "• It does not keep to the supply", "• It does not keep to the demand");
  }

  @Test
  void sensitivityShowsWhatOneMoreUnitCosts() {
    Request request = Request.everything().with(Solving.parse(Map.of("sensitivity", "yes")));
    Report report =
        Reports.solve(null, Choices.NONE, Chains.finish(ChainExamples.depots()), request, null);

    assertThat(ChainExamples.shown(report, Book.empty()).rowsOf("Sensitivity"))
        .contains("Hull|1", "Bath|2");
  }

  @Test
  void theHiddenCopyOfAWideTableIsNoWiderThanThePlan() {
    String costs =
        " | A | B | C | D | E | F | G | H | I | J | K | L\nLeeds"
            + " | 1".repeat(12)
            + "\nDerby"
            + " | 2".repeat(12)
            + "\nDemand"
            + " | 5".repeat(12);
    Solved solved =
        Grid.of(costs + "\n\nDepot | Fixed cost | Capacity\nLeeds | 10 | 70\nDerby | 20 | 70")
            .solve();
    SheetContent plan = solved.edits().sheets().get(0);

    assertThat(solved.total()).isEqualTo(70);
    assertThat(plan.cells()).allMatch(cell -> cell.column() < plan.columnWidths().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 13, 14, 53})
  void anyNumberOfWeeksPrintsAndKeepsEveryFigure(int weeks) {
    ChainDraft draft = Chains.draft(Settings.NONE);
    draft.passThrough();
    int mill = draft.place("The very long name of a mill on an industrial estate");
    int shop = draft.place("The equally long name of a shop in a shopping centre");
    draft.set(Input.COST, draft.lane(mill, shop, "A carrier with a long name & Sons Limited"), 2);
    int product = draft.product("A product whose name has all of its sizes, 200 x 300");
    for (int week = 0; week < weeks; week++) {
      int period = draft.period("Week " + (week + 1));
      draft.set(Input.SUPPLY, draft.supply(mill, product, period), 99_000);
      draft.set(Input.DEMAND, draft.demand(shop, product, period), 50_000 + week);
    }
    List<SheetContent> sheets = shown(draft).edits().sheets();

    assertThat(sheets)
        .allSatisfy(
            sheet ->
                assertThat(sheet.columnWidths().stream().reduce(0.0, Double::sum))
                    .as(sheet.name())
                    .isLessThanOrEqualTo(ColumnWidths.PRINTABLE));
    assertThat(
            sheets.get(0).cells().stream()
                .map(StyledCell::number)
                .filter(Objects::nonNull)
                .map(BigDecimal::intValue))
        .containsAll(IntStream.range(50_000, 50_000 + weeks).boxed().toList());
  }
}
