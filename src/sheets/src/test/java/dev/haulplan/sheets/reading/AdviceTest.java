package dev.haulplan.sheets.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.report.Report;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Does what a message advises, and expects the plan. Options are followed in {@link CorpusTest}.
 */
class AdviceTest {
  private static final String TABLE =
      "Cost | York | Hull | Supply\nLeeds | 1 | 2 | 10\nDerby | 5 | 3 | 10\nDemand | 6 | 8\n";
  private static final String COSTS = "Cost | York | Hull\nLeeds | 1 | 2\nDerby | 5 | 3\n";
  private static final String ROUTES =
      "From | To | Cost\nLeeds | York | 1\nLeeds | Hull | 2\nDerby | York | 5\nDerby | Hull | 3\n";
  private static final String STOCK = "\n\nDepot | Supply\nLeeds | 10\nDerby | 10\n";
  private static final String ORDERS = "\n\nShop | Demand\nYork | 6\nHull | 8\n";

  /** {@code cells} draw the advice, and {@code mended} or {@code options} follow it. */
  record Advice(String words, String cells, String mended, double total, List<String> options) {
    Advice(String words, String cells, String mended, double total, String... options) {
      this(words, cells, mended, total, List.of(options));
    }

    @Override
    public String toString() {
      return words;
    }
  }

  static Stream<Advice> advice() {
    String repeated =
        "From | To | Cost | Supply | Demand\nLeeds | York | 1 | 10 | 6\nLeeds | Hull | 2 | 10 | 8\nDerby | York | 5 | 10 | 6\nDerby | Hull | 3 | 10 | 8\n";
    String hub =
        "From | To | Cost\nLeeds | Rugby DC | 1\nLeeds | Crewe DC | 3\nDerby | Rugby DC | 2\nRugby DC | York | 1\nRugby DC | Hull | 1\nCrewe DC | York | 1\n"
            + STOCK
            + ORDERS;
    String misspelt = hub.replace("Derby | Rugby DC", "Derby | Rugby");
    String scarce =
        ROUTES
            + "\n\nDepot | Supply\nLeeds | 5\nDerby | 4\n\n\nShop | Demand | Priority\nYork | 6 | %s\nHull | 8 | %s\n";
    String inTwoUnits =
        ROUTES.replace("Cost", "Cost per t")
            + STOCK.replace("Supply", "Supply (t)")
            + "\n\nShop | Demand %s\nYork | 6000\nHull | 8000\n";
    String bare = "7 | 4 | 9 | 55\n3 | 8 | 5 | 70\n12 | 2 | 10 | 45\n30 | 50 | 90\n";
    String limited =
        "From | To | Cost | Minimum | Capacity\nLeeds | York | 1\nLeeds | Hull | 2\nDerby | York | 5 | %d | %d\nDerby | Hull | 3\n"
            + STOCK
            + ORDERS;
    return Stream.of(
        new Advice("Type a cost, or clear the cell", TABLE.replace("| 3 |", "| soon |"), TABLE, 26),
        new Advice(
            "clear the cell to close the route",
            TABLE.replace("| 5 |", "| soon |"),
            TABLE.replace("| 5 |", "| |"),
            26),
        new Advice("Type a number", TABLE.replace("3 | 10", "3 | tbc"), TABLE, 26),
        new Advice(
            "or 0 if there is none",
            TABLE.replace("3 | 10", "3 |"),
            TABLE.replace("3 | 10", "3 | 0"),
            14),
        new Advice("Type 0 or more", TABLE.replace("3 | 10", "3 | -1"), TABLE, 26),
        new Advice(
            "Type it again as a number",
            TABLE.replace("3 | 10", "3 | '1,000"),
            TABLE.replace("3 | 10", "3 | 1000"),
            26),
        new Advice(
            "set the cell's format to Number", TABLE.replace("| 2 |", "| @45000 |"), TABLE, 26),
        new Advice(
            "Mend its formula, or type a number", TABLE.replace("| 2 |", "| #REF! |"), TABLE, 26),
        new Advice("Add a list with these names", COSTS + STOCK, COSTS + STOCK + ORDERS, 26),
        new Advice("Add the amounts of its places", ROUTES, ROUTES + STOCK + ORDERS, 26),
        new Advice(
            "point at it (--demand)",
            COSTS + STOCK + "\n\n\n\n1e9\n6\n8\n",
            "",
            26,
            "demand=A14:A15"),
        new Advice(
            "point at them (--supply, --demand)",
            COSTS + "\n\n\n\n\n10 | 10 | 6 | 8\n",
            "",
            26,
            "supply=A9:B9",
            "demand=C9:D9"),
        new Advice(
            "Add the amounts of its places, or point",
            COSTS + "\n\n\n\n\n | 10 | 10\n | 6 | 8\n",
            "",
            26,
            "supply=B9:C9",
            "demand=B10:C10"),
        new Advice("Add a table of rates", STOCK + ORDERS, ROUTES + STOCK + ORDERS, 26),
        new Advice("keep the right one", repeated.replace("2 | 10", "2 | 12"), repeated, 26),
        new Advice("spell it alike", misspelt, hub, 32),
        new Advice(
            "add it to a list, with an amount of 0",
            misspelt,
            misspelt.replace("Hull | 8", "Hull | 4\nRugby | 0"),
            20),
        new Advice("Lower the minimum", limited.formatted(4, 2), limited.formatted(2, 2), 32),
        new Advice(
            "with 1 for the first",
            scarce.formatted("Amber", "Violet"),
            scarce.formatted(2, 1),
            21),
        new Advice(
            "one of High, Medium and Low",
            scarce.formatted("Amber", "Violet"),
            scarce.formatted("Low", "High"),
            21),
        new Advice(
            "put each unit in its heading",
            inTwoUnits.formatted(""),
            inTwoUnits.formatted("(kg)"),
            26),
        new Advice(
            "spell them alike", repeated.replace("Leeds | York", "Leeds. | York"), repeated, 26),
        new Advice("type it in", TABLE.replace("3 | 10", "3 | n/a"), TABLE, 26),
        new Advice(
            "Solve such a sheet alone", TABLE + "== Other\n" + bare, "", 850, "sheet=Other"));
  }

  @ParameterizedTest
  @MethodSource("advice")
  void followingItGivesThePlan(Advice advice) {
    Solved before = grid(advice.cells).solve();
    Solved after =
        grid(advice.mended.isEmpty() ? advice.cells : advice.mended)
            .solve(advice.options.toArray(String[]::new));

    assertThat(said(before)).contains(advice.words);
    assertThat(after.total()).isEqualTo(advice.total);
    assertThat(said(after)).doesNotContain(advice.words);
  }

  @Test
  void aDateInThePlaceOfACellSetsTheDayForThatSolveAlone() {
    Grid rates =
        Grid.of(
            "From | To | Rate | Valid from | Valid to\nLeeds | York | 9 | @44000 | @44999\nLeeds | York | 1 | @45000 | @99999\nLeeds | Hull | 2 | @44000 | @99999\nDerby | Hull | 3 | @44000 | @99999\n"
                + STOCK
                + ORDERS);

    assertThat(rates.solve("planDay=01/02/2023").refusal()).contains("2023-02-01", "2023-01-02");
    Solved earlier = rates.solve("planDay=2023-02-01");
    assertThat(earlier.total()).isEqualTo(74);
    assertThat(Solved.of(earlier.saved()).total()).isEqualTo(26);
    assertThat(Grid.of(TABLE).solve("planDay=2023-02-01").warnings())
        .anyMatch(text -> text.contains("changes nothing"));
  }

  private static Grid grid(String cells) {
    String[] sheets = cells.split("== Other\n", -1);
    return sheets.length == 1 ? Grid.of(cells) : Grid.of(sheets[0]).sheet("Other", sheets[1]);
  }

  private static String said(Solved solved) {
    Report report = solved.report();
    return report.message()
        + " "
        + report.warnings()
        + report.questions().stream().map(Question::text).toList();
  }
}
