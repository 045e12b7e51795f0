package dev.haulplan.sheets.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteListSearchTest {
  private static final String PLACES =
      "Depot | Supply\nLeeds | 10\nDerby | 10\n\nCity | Demand\nHull | 8\nYork | 6";

  private static Solved solve(String routes) {
    return Grid.of(routes).sheet("Places", PLACES).solve();
  }

  @Test
  void columnsAreToldApartByTheirHeadings() {
    Solved solved =
        solve(
            "To | From | Km | Capacity | Cost | Shipped\nYork | Leeds | 40 | | 1 | 6\nHull | Leeds | 90 | 3 | 2 | 3\nHull | Derby | 150 | | 3 | 5");

    assertThat(solved.ranges())
        .isEqualTo("cost=E2:E4 supply=Places!B2:B3 demand=Places!B6:B7 capacity=D2:D4");
    assertThat(solved.total()).isEqualTo(27);
    assertThat(solved.warnings()).singleElement().asString().contains("\"Km\") was not used");
  }

  @Test
  void aListWithoutHeadingsRunsFromItsFirstColumn() {
    assertThat(solve("Leeds | York | 1\nLeeds | Hull | 2\nDerby | Hull | 3").total()).isEqualTo(26);
  }

  @Test
  void aColumnThatNothingExplainsIsAskedAbout() {
    assertThat(
            solve(
                    "From | To | Cost | Raja\nLeeds | York | 1 | 9\nLeeds | Hull | 2 | 3\nDerby | Hull | 3 | 9")
                .refusal())
        .contains("--capacity D2:D4");
  }

  @Test
  void amountsMayBeColumnsOfTheList() {
    assertThat(
            Grid.of(
                    "From | To | Cost | Supply | Demand\nLeeds | York | 1 | 10 | 6\nLeeds | Hull | 2 | 10 | 8\nDerby | York | 5 | 9 | 6\nDerby | Hull | 3 | 9 | 8")
                .solve()
                .total())
        .isEqualTo(26);
  }

  @Test
  void placesMayBeNumberedAlikeOnBothSides() {
    Solved solved =
        Grid.of("From | To | Cost\n1 | 1 | 1\n1 | 2 | 2\n2 | 2 | 3")
            .sheet("Places", "Plant | Supply\n1 | 10\n2 | 10\n\nShop | Demand\n1 | 6\n2 | 8")
            .solve();

    assertThat(solved.total()).isEqualTo(26);
  }

  @Test
  void oneListOfPlacesMayServeBothSides() {
    Solved solved =
        Grid.of("From | To | Cost\nLeeds | York | 1\nLeeds | Hull | 2\nDerby | Hull | 3")
            .sheet(
                "Places", "Place | Supply | Demand\nLeeds | 10\nYork | | 6\nDerby | 10\nHull | | 8")
            .solve();

    assertThat(solved.total()).isEqualTo(26);
  }

  @Test
  void aFirstOrLastRouteWithoutANumberIsStillOnTheList() {
    String routes =
        "From | To | Cost\nLeeds | York | %s\nLeeds | Hull | 2\nDerby | Hull | 3\nDerby | York | %s\nTotal | | 9";

    assertThat(solve(routes.formatted("about 1", "tbc")).refusal())
        .contains("Data!C2 (Leeds to York)", "Data!C5 (Derby to York)");
    assertThat(solve(routes.formatted("", "4")).warnings())
        .singleElement()
        .asString()
        .contains("\"no route\": C2");
  }

  @Test
  void aColumnOfLimitsCountsBeyondNotesAndSigns() {
    Solved solved =
        solve(
            "From | To | Cost | Carrier | | Limit\nLeeds | York | 1 | Rail | <=\nLeeds | Hull | 2 | Road | <= | 3\nDerby | Hull | 3 | Rail | <=");

    assertThat(solved.total()).isEqualTo(27);
  }

  @Test
  void aListWithoutAmountsIsToldWhatItLacks() {
    assertThat(
            Grid.of("From | To | Cost\nLeeds | York | 1\nLeeds | Hull | 2\nDerby | Hull | 3")
                .solve()
                .refusal())
        .contains("no supply was found for Leeds and Derby");
  }

  @Test
  void amountsMayBeOneListWithSigns() {
    assertThat(
            Grid.of(
                    "From | To | Cost\nLeeds | York | 1\nLeeds | Hull | 2\nDerby | Hull | 3\n\nNode | Net\nLeeds | 10\nDerby | 10\nYork | -6\nHull | -8")
                .solve()
                .total())
        .isEqualTo(26);
  }

  @Test
  void costsThatAreWorkedOutLeaveTheOtherListsOfPlacesInForce() {
    String routes =
        "From | To | Km | Cost\nLeeds | York | 1 | =C2*1->1\nLeeds | Hull | 2 | =C3*1->2\nDerby | Hull | 3 | =C4*1->3";
    String places =
        "Depot | Supply | %s\nLeeds | 10 | 1\nDerby | 10 | 7\n\nCity | Demand\nHull | 8\nYork | 6";
    Function<String, Solved> with =
        heading -> Grid.of(routes).sheet("Places", places.formatted(heading)).solve();

    assertThat(with.apply("Minimum").total()).isEqualTo(6 + 2 + 7 * 3);
    assertThat(with.apply("Production cost").total()).isEqualTo(26 + 10 + 4 * 7);
    assertThat(with.apply("Fixed cost").refusal()).contains("Places!C2:C3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"Places!C2; 0", "VLOOKUP(A2,Places!A2:C3,3,0); 0", "VLOOKUP(A2,Depots,3,0); 1"})
  void aCostOfPlacesThatTheFormulasMayHoldIsNotAddedAgain(String term, int warnings) {
    Solved solved =
        Grid.of(
                "From | To | Cost\nLeeds | York | =%1$s+1->2\nLeeds | Hull | =%1$s+2->3\nDerby | Hull | =%1$s+3->10"
                    .formatted(term))
            .sheet(
                "Places",
                "Depot | Supply | Production cost | Minimum\nLeeds | 10 | 1 | 2\nDerby | 10 | 7 | 5\n\nCity | Demand\nHull | 8\nYork | 6")
            .solve();

    assertThat(solved.total()).isEqualTo(6 * 2 + 3 * 3 + 5 * 10);
    assertThat(solved.warnings()).hasSize(warnings);
  }
}
