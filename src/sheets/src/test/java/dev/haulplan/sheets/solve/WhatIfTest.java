package dev.haulplan.sheets.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfTest {
  private static final String TABLE =
      " | York | Hull | Supply\nLeeds | 1 | 2 | 10\nDerby | 5 | 3 | 10\nDemand | 6 | 8";
  private static final String HEADINGS = "Scenario | Place or route | What changes | Value\n";

  private static Solved solve(String problem, String rows) {
    return Grid.of(problem).sheet("Scenarios", HEADINGS + rows).solve();
  }

  private static double totalOf(Solved solved) {
    assertThat(solved.warnings()).isEmpty();
    return solved
        .answer()
        .extras()
        .scenarios()
        .get(0)
        .plan()
        .orElseThrow()
        .objective()
        .doubleValue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          everywhere | demand | +10%      ; 29.6
          | cost | 50%                    ; 39
          all | fuel cost | +50%          ; 39
          all | truck cost | +50%         ; 39
          leeds | supply | 14             ; 22
          Leeds | supply | '+2            ; 24
          Leeds | capacity | -4           ; 30
          Leeds to York | cost | 4        ; 44
          Leeds → York | capacity | 2     ; 38
          Derby - York | minimum | 1      ; 29
          Leeds-York | close              ; 46
          Derby | close                   ; 14
          Hull | cost | +100%             ; 46
          """)
  void eachKindOfRowChangesWhatItSays(String row, double total) {
    assertThat(totalOf(solve(TABLE, "A | " + row))).isEqualTo(total);
  }

  @Test
  void aNumberShownAsAPercentageIsAChange() {
    Grid grid =
        Grid.of(TABLE)
            .sheet("Scenarios", HEADINGS + "A | all | cost | 0.5")
            .with(sheet -> sheet.format(1, 3, "0%"));

    assertThat(totalOf(grid.solve())).isEqualTo(39);
  }

  @Test
  void scenariosStandSideBySideAndRowsWithoutANameGoOn() {
    List<String> rows =
        solve(TABLE, "Shut | Derby | close\n | Leeds | supply | 12\nSame | York | demand | 6")
            .rowsOf("Scenario results");

    assertThat(rows)
        .contains(
            "Base|26|||0|",
            "Shut|18|-8|-30.8|2|2",
            "Shut – Derby: closed. Leeds: supply set to 12.",
            "Same|26|0|0|0|0",
            "Same – York: demand set to 6.",
            "Derby to Hull|4|0|4");
  }

  @Test
  void aWrongRowIsNamedAndSpoilsOnlyItsScenario() {
    Solved solved =
        solve(
            TABLE,
            "A | Bath | supply | 1\nB | Leeds | colour | 1\nC | York | demand\nD | York | supply | 5\nE | York | demand | -200%\nF | York | demand | 7");

    assertThat(solved.total()).isEqualTo(26);
    assertThat(String.join("\n", solved.warnings()))
        .contains(
            "Scenarios!B2 holds \"Bath\"",
            "Scenarios!C3 holds \"colour\"",
            "Scenarios!D4 is empty",
            "Scenarios!C5 changes the supply, but York has none",
            "Scenarios!D6 (York) is -6");
    assertThat(solved.answer().extras().scenarios())
        .filteredOn(scenario -> scenario.solution() != null)
        .extracting(Extras.Scenario::name)
        .containsExactly("F");
  }

  @Test
  void networksTakeScenariosToo() {
    String network =
        "From | To | Cost\nMill | Hub | 1\nMill | York | 9\nHub | York | 2\n\nPlace | Balance\nMill | 10\nYork | -6";

    assertThat(totalOf(solve(network, "A | Hub | close"))).isEqualTo(54);
    assertThat(totalOf(solve(network, "A | Hub | throughput | 4"))).isEqualTo(30);
    assertThat(totalOf(solve(network, "A | everywhere | demand | +50%"))).isEqualTo(27);
  }

  @Test
  void aShareOfAnEndlessSupplyIsNoLimit() {
    Solved solved = solve(TABLE.replace("2 | 10", "2 | ∞"), "A | Leeds | supply | -50%");

    assertThat(solved.warnings()).singleElement().asString().contains("but Leeds has none");
  }

  @Test
  void aMinimumForTheWayBackIsNotPutOnTheWayForward() {
    Solved solved =
        solve(
            "From | To | Cost | Reverse cost\nMill | Hub | 1 | 1\nHub | York | 2\nMill | York | 1\n\nPlace | Balance\nMill | 9\nHub | 0\nYork | -5",
            "A | Hub to Mill | minimum | 2");

    assertThat(solved.warnings()).singleElement().asString().contains("but Hub to Mill has none");
  }
}
