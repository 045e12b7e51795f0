package dev.haulplan.sheets.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What else a workbook says about a problem's places is used, named or refused. */
class SurroundingsTest {
  private static final String TABLE =
      """
             | York | Hull | Bath | Supply
      Leeds  | 1    | 2    | 6    | 10
      Derby  | 5    | 3    | 1    | 11
      Demand | 6    | 8    | 4    |
      """;

  /** Under the table, and on a sheet of its own. Rows end with a semicolon. */
  private static List<Solved> withBoth(String rows) {
    String cells = rows.replace(";", "\n");
    return List.of(
        Grid.of(TABLE + "\n" + cells).solve(), Grid.of(TABLE).sheet("More", cells).solve());
  }

  private static List<String> warningsOfEach(Grid grid) {
    return grid.solve().outcome().reports().stream()
        .map(report -> ((Report.Answered) report).warnings().toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Extra orders; Hull | 2",
        "Customer | Pallets; Hull | 2; York | 1",
        "City | Demand; York | 7; Hull | 8; Bath | 5",
        "City | Demand; York | 8; Hull | 4; Bath | 6",
        "Extra orders; York | 10; Hull | 11",
        "Plant | Production cost; Leeds | 5",
        "From | To | Cost; Leeds | Bath | 0.5; Derby | York | 0.5"
      })
  void furtherNumbersForItsPlacesAreNamed(String rows) {
    for (Solved solved : withBoth(rows)) {
      assertThat(solved.total()).isEqualTo(30);
      assertThat(solved.warnings()).singleElement().asString().endsWith("was not used.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "City | Demand; Bath | 4; York | 6; Hull | 8",
        "Depot | Supply; Derby | 11; Leeds | 10",
        "City | Delivered; York | 6; Hull | 5; Bath | 4",
        "City | Postcode; York | 61; Hull | 52; Bath | 43",
        "Driver | Hours; Early | 6; Late | 5",
        "Depot | Status; Leeds | open; Derby | open",
        "Depot | Closed; Leeds | no; Derby | no",
        "The office is closed on Fridays"
      })
  void copiesResultsAndOtherMattersAreNot(String rows) {
    for (Solved solved : withBoth(rows)) {
      assertThat(solved.warnings()).isEmpty();
    }
  }

  @Test
  void aTableIsACopyOnlyIfItsRoutesKeepTheirNumbers() {
    String turned = " | Derby | Leeds\nBath | 1 | 6\nYork | 5 | 1\nHull | 3 | 2";
    String swapped = turned.replace("Derby | Leeds", "Leeds | Derby");

    assertThat(warningsOfEach(Grid.of(TABLE).sheet("More", turned))).containsExactly("[]", "[]");
    assertThat(warningsOfEach(Grid.of(TABLE).sheet("More", swapped)))
        .containsExactly("[The table in More!B2:C4 was not used.]", "[]");
  }

  @Test
  void aSecondProblemFromTheSameSourcesIsNoLeftover() {
    String second =
        "\n | N1 | N2 | N3 | N4 | Supply\nLeeds | 4 | 2 | 7 | 6 | 3\nDerby | 5 | 9 | 1 | 8 | 5\n | 2 | 2 | 3 | 1";

    assertThat(warningsOfEach(Grid.of(TABLE + second))).containsExactly("[]", "[]");
  }

  @Test
  void costsOfPlacesCountWhereverTheyLie() {
    for (Solved solved : withBoth("Plant | Production cost; Derby | 1; Leeds | 5")) {
      assertThat(solved.total()).isEqualTo(79);
    }
    for (Solved solved : withBoth("Plant | Fixed cost; Leeds | 500; Derby | 100")) {
      assertThat(solved.refusal()).contains("holds fixed costs");
    }
  }

  @Test
  void furtherWeeksBesideTheDemandAreNoSecondStage() {
    Solved solved =
        Grid.of(
                "Cost | Hull | York\nLeeds | 2 | 1\nDerby | 3 | 5\n\nDepot | Supply\nLeeds | 10\nDerby | 10\n\n"
                    + "City | Demand | Wk 2 | Wk 3\nHull | 8 | 1 | 2\nYork | 6 | 5 | 3")
            .solve();

    assertThat(solved.ranges()).isEqualTo("cost=B2:C3 supply=B6:B7 demand=B10:B11");
    assertThat(solved.warnings()).hasSize(2).allMatch(warning -> warning.contains("Wk "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Closed lanes; From | To; Leeds | York",
        "Allowed | York | Hull | Bath; Leeds | N | Y | Y; Derby | Y | Y | Y",
        "Depot | Status; Leeds | on hold; Derby | open",
        "Depot | Active; Leeds | no; Derby | yes",
        "Depot | Closed; Leeds | no; Derby | yes",
        "Note: Leeds is closed in May",
        "Leeds | York | маршрут закрыт"
      })
  void wordsThatCloseSomethingAreNamed(String rows) {
    for (Solved solved : withBoth(rows)) {
      assertThat(solved.warnings())
          .singleElement()
          .asString()
          .startsWith("Words that seem to close");
    }
  }

  @Test
  void aNameOrASheetsNameMaySayClosed() {
    assertThat(Grid.of(TABLE.replace("Leeds", "Leeds (closed)")).solve().warnings()).hasSize(1);
    assertThat(Grid.of(TABLE).sheet("Blocked", "Leeds | York").solve().warnings()).hasSize(1);
    assertThat(Grid.of(TABLE.replace("Leeds", "Mill Close, Leeds")).solve().warnings()).isEmpty();
  }

  @Test
  void aClosedPlaceWithNoAmountNeedsNoWarning() {
    String cells = TABLE.replace("| 10", "| 0 | closed").replace("| 11", "| 20");

    assertThat(Grid.of(cells).solve().warnings()).isEmpty();
  }

  @Test
  void stagesOnTwoSheetsAreSaidToBePlannedApart() {
    String inbound =
        "Cost | Leeds | Derby | Supply\nEly | 1 | 2 | 15\nRye | 5 | 3 | 11\nDemand | 10 | 11";

    assertThat(warningsOfEach(Grid.of(inbound).sheet("Outbound", TABLE)))
        .hasSize(2)
        .allMatch(warnings -> warnings.contains("were planned apart"));
    assertThat(warningsOfEach(Grid.of(TABLE).sheet("May", TABLE))).containsExactly("[]", "[]");
  }

  @Test
  void twoPlansThatCountOnOneSupplySaySo() {
    String continued = "\n | Ely | Truro\nLeeds | 1 | 2\nDerby | 5 | 3\nDemand | 1 | 2";

    assertThat(warningsOfEach(Grid.of(TABLE + continued)))
        .hasSize(2)
        .allMatch(warnings -> warnings.contains("counts on the same amounts, Data!E2:E3"));
  }
}
