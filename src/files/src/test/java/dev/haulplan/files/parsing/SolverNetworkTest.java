package dev.haulplan.files.parsing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.solver.Rule;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Solver models in which goods pass through hubs. */
class SolverNetworkTest {
  private static final String STAGES = "Leeds 10, Derby 10, North 0, South 0, York -6, Hull -8";

  /**
   * Leeds sends 10 by North (6 to York at 2, 4 to Hull at 4), Derby 4 by South to Hull at 5: 48.
   */
  private static Workbook twoStages() {
    return new Workbook()
        .at(
            "A1",
            """
                  | North | South | | |       | North | South | Sent        | Supply
            Leeds | 1     | 4     | | | Leeds |       |       | =SUM(G2:H2) | 10
            Derby | 5     | 3     | | | Derby |       |       | =SUM(G3:H3) | 10
                  |       |       | | |       | =SUM(G2:G3) | =SUM(H2:H3)
                  | York  | Hull  | | |       | York  | Hull
            North | 1     | 3     | | | North |       |       | =SUM(G6:H6)
            South | 6     | 2     | | | South |       |       | =SUM(G7:H7)
                  |       |       | | |       | =SUM(G6:G7) | =SUM(H6:H7)
                  |       |       | | | Demand | 6    | 8
            Total | =SUMPRODUCT(B2:C3,G2:H3)+SUMPRODUCT(B6:C7,G6:H7)
            """)
        .minimise("B10", "G2:H3,G6:H7")
        .require("I2:I3", "<=", "J2:J3")
        .require("G8:H8", ">=", "G9:H9")
        .require("G4:H4", "=", "I6:I7");
  }

  /** The same, as a list with numbered places. The balance is given for the place in column F. */
  private static Workbook list(String balance) {
    Workbook book =
        new Workbook()
            .at(
                "A1",
                """
                From | To | Cost | Flow | | Node | Net
                1 | 3 | 1
                1 | 4 | 4
                2 | 3 | 5
                2 | 4 | 3
                3 | 5 | 1
                3 | 6 | 3
                4 | 5 | 6
                4 | 6 | 2
                Total | =SUMPRODUCT(C2:C9,D2:D9)
                """)
            .minimise("B10", "D2:D9");
    for (int node = 1; node <= 6; node++) {
      String formula =
          balance
              .replace("out", "SUMIF(A2:A9,F%1$d,D2:D9)")
              .replace("in", "SUMIF(B2:B9,F%1$d,D2:D9)");
      book.put(node, 5, node).put(node, 6, "=" + formula.formatted(node + 1));
    }
    return book;
  }

  private static Workbook list() {
    return list("out-in").at("H2", "10\n10\n0\n0\n-6\n-8").require("G2:G7", "<=", "H2:H7");
  }

  @Test
  void aListWithOnlyItsHubsConstrainedIsAMaximumFlow() {
    ModelOutcome solution =
        list("out-in")
            .at("B10", "=G2+G3")
            .solver("typ", "1")
            .require("G4:G5", "=", "0")
            .require("D2:D9", "<=", "C2:C9")
            .solve();

    assertThat(solution.total()).isEqualTo(4 + 7);
    assertThat(solution.written()).hasSize(8);
  }

  @Test
  void balancesWithoutNamesThatAgreeAreNoNetworkByThemselves() {
    Workbook book =
        list("out-in")
            .at("G4", "=D6+D7-D2-D4\n=D8+D9-D3-D5")
            .at("B2", "7\n8\n7\n8")
            .at("B10", "=SUM(D2:D5)");

    assertThat(
            book.solver("typ", "1")
                .require("G4:G5", "=", "0")
                .require("D2:D9", "<=", "C2:C9")
                .solve()
                .objective())
        .isEqualTo(4 + 7);
  }

  @Test
  void twoStagesAreOneNetworkWhosePlanGoesIntoBothTables() {
    ModelOutcome solution = twoStages().solve();

    assertThat(solution.total()).isEqualTo(48);
    assertThat(solution.nodes()).isEqualTo(STAGES);
    assertThat(solution.written())
        .isEqualTo(
            Map.of(
                "G2", 10.0, "H2", 0.0, "G3", 0.0, "H3", 4.0, "G6", 6.0, "H6", 4.0, "G7", 0.0, "H7",
                4.0));
    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void aListOfLinksIsReadInEitherSignConvention() {
    Workbook turned =
        list("in-out").at("H2", "-10\n-10\n0\n0\n6\n8").require("G2:G7", ">=", "H2:H7");

    for (ModelOutcome solution : List.of(list().solve(), turned.solve())) {
      assertThat(solution.total()).isEqualTo(48);
      assertThat(solution.nodes()).isEqualTo("1 10, 2 10, 3 0, 4 0, 5 -6, 6 -8");
      assertThat(solution.warnings()).isEmpty();
    }
  }

  @Test
  void theHeadingsOfAListSayWhichWayItsLinksRun() {
    assertThat(list().at("A1", "To | From").solve().nodes()).startsWith("5 6, 6 8");
  }

  @Test
  void aNegativeAmountUnderSupplyIsADemand() {
    Workbook book =
        list("out-in")
            .at("A2", "a | a\na | a\na | a\na | a\na | a\na | a\na | a\na | a")
            .at("G2", "=D2+D3-J2\n=D4+D5-J3\n=D6+D7-D2-D4\n=D8+D9-D3-D5\n=-D6-D8\n=J7-D7-D9")
            .at("H1", "Supply\n10\n10\n0\n0\n-6\n-8")
            .require("G2:G3", "<=", "H2:H3")
            .require("G4:G7", "=", "H4:H7");

    assertThat(book.solve().network().nodes())
        .extracting(node -> node.balance().intValue())
        .containsExactly(10, 10, 0, 0, -6, -8);
    assertThat(requireNonNull(book.solve().answer().model().origin()).summary().toString())
        .contains("supply in Data!H2:H3", "demand in Data!H6:H7");
  }

  @Test
  void formulasMayReferToThePartsOfATable() {
    Workbook book =
        list("SUMIF(Ways[From],[[#This Row],[Node]],Ways[Flow])-SUMIF(Ways[To],Places[[#This Row],[Node]],Ways[Flow])")
            .at("H2", "10\n10\n0\n0\n-6\n-8")
            .at("B10", "=SUMPRODUCT(INDEX(Ways,0,3),Ways[Flow])")
            .table("Ways", "A1:D9", "From", "To", "Cost", "Flow")
            .table("Places", "F1:H7", "Node", "Net", "Supply")
            .require("Places[Net]", "<=", "Places[Supply]");

    assertThat(book.solve().total()).isEqualTo(48);
    assertThat(book.at("B10", "=SUM(Ways[Load])").solve().refusal()).contains("Ways[Load]");
  }

  @Test
  void aSquareTableIsANetworkWhoseDiagonalStaysEmpty() {
    ModelOutcome solution =
        new Workbook()
            .at(
                "A1",
                """
                     | Mill | Port | Shop
                Mill | 0 | 1 | 5
                Port | 1 | 0 | 1
                Shop | - | 1 | 0
                     | Mill | Port | Shop | Out | Net | Supply
                Mill | | | | =SUM(B6:D6) | =E6-B9 | 5
                Port | | | | =SUM(B7:D7) | =E7-C9 | 0
                Shop | | | | =SUM(B8:D8) | =E8-D9 | -5
                In | =SUM(B6:B8) | =SUM(C6:C8) | =SUM(D6:D8)
                Total | =SUMPRODUCT(B2:D4,B6:D8)
                """)
            .minimise("B10", "B6:D8")
            .require("F6:F8", "=", "G6:G8")
            .require("C9", "<=", "3")
            .solve();

    assertThat(solution.total()).isEqualTo(3 * 2 + 2 * 5);
    assertThat(solution.nodes()).isEqualTo("Mill 5, Port 0, Shop -5");
    assertThat(solution.written()).hasSize(9).containsEntry("C7", 0.0).containsEntry("D6", 2.0);
  }

  @Test
  void aThirdStageAndADirectRouteJoinTheSameNetwork() {
    Workbook book =
        twoStages()
            .at("A12", "| Inn | Pub\nYork | | | =SUM(B13:C13)\nHull | | | =SUM(B14:C14)\nLeeds")
            .at("B16", "=SUM(B13:B15) | =SUM(C13:C15)")
            .at("I2", "=SUM(G2:H2,B15:C15)")
            .at("C10", "=B10+B13+9*C13+9*B14+C14+2*B15+20*C15")
            .minimise("C10", "G2:H3,G6:H7,B13:C15")
            .afresh()
            .require("I2:I3", "<=", "J2:J3")
            .require("G4:H4", "=", "I6:I7")
            .require("G8:H8", "=", "D13:D14")
            .require("B16:C16", "=", "G9:H9");

    assertThat(book.solve().total()).isEqualTo(6 * 2 + 4 * 5 + 4 * 6);
    assertThat(book.solve().nodes()).endsWith("York 0, Hull 0, Inn -6, Pub -8");
  }

  @Test
  void aLimitOnWhatEntersOrLeavesADepotIsItsThroughput() {
    for (String total : List.of("G4", "I6")) {
      ModelOutcome solution = twoStages().require(total, "<=", "7").solve();

      assertThat(solution.total()).isEqualTo(51);
      assertThat(solution.nodes()).isEqualTo(STAGES);
      assertThat(solution.network().nodes().get(2).throughputLimit()).isEqualByComparingTo("7");
    }
  }

  @Test
  void aDepotThatMustHandleSomeGetsANodeForItsWayIn() {
    ModelOutcome solution = twoStages().require("H4", ">=", "7").solve();

    assertThat(solution.total()).isEqualTo(51);
    assertThat(solution.nodes()).endsWith("South (in) 0");
  }

  @Test
  void costsPerPlantAndPerDepotCountAndDoNotOpenABlankRoute() {
    ModelOutcome solution =
        twoStages()
            .at("K2", "2\n0")
            .at("K6", "1\n1")
            .at("C2", " ")
            .at("C10", "=B10+SUMPRODUCT(I2:I3,K2:K3)+SUMPRODUCT(I6:I7,K6:K7)")
            .solver("opt", "$C$10")
            .solve();

    assertThat(solution.total()).isEqualTo(6 * 5 + 8 * 6);
    assertThat(solution.written()).containsEntry("H2", 0.0);
    assertThat(solution.warnings()).contains("\"no route\": C2");
  }

  @Test
  void theBlankCostsOfADummyAreFree() {
    ModelOutcome solution = twoStages().at("C5", "Dummy\n \n ").at("H5", "Dummy").solve();

    assertThat(solution.total()).isEqualTo(6 * 2 + 4 * 1 + 4 * 3);
    assertThat(solution.warnings()).contains("dummy place");
  }

  @Test
  void aCellForWhatIsLeftOverFollowsThePlan() {
    ModelOutcome solution =
        twoStages()
            .at("I2", "=SUM(G2:H2)+L9\n=SUM(G3:H3)+L10")
            .solver("rel1", "2")
            .minimise("B10", "G2:H3,G6:H7,L9:L10")
            .solve();

    assertThat(solution.nodes()).isEqualTo(STAGES);
    assertThat(solution.written()).containsEntry("L9", 0.0).containsEntry("L10", 6.0);
  }

  @Test
  void eachPlaceKeepsItsOwnRule() {
    assertThat(twoStages().require("I3", ">=", "7").solve().total()).isEqualTo(51);
    assertThat(twoStages().require("I2:I3", "=", "J2:J3").solve().total())
        .isEqualTo(6 * 2 + 4 * 4 + 10 * 5 - 4 * 2);
  }

  @Test
  void goodsThatTheModelLetsStayAtADepotAreShownAndWarnedOf() {
    ModelOutcome solution = list().require("G2:G3", "=", "H2:H3").solve();

    assertThat(solution.total()).isEqualTo(6 * 2 + 4 * 1 + 8 * 5 + 2 * 3);
    assertThat(solution.warnings()).contains("lets goods stay at 3 and 4");
  }

  @Test
  void goodsThatTheModelLetsADepotMakeAreShownAndWarnedOf() {
    ModelOutcome solution = twoStages().solver("rel3", "1").solve();

    assertThat(solution.total()).isEqualTo(6 * 1 + 8 * 2);
    assertThat(solution.warnings()).contains("more leave North and South than arrives");
  }

  @Test
  void aPlaceWithoutAConstraintHasNoLimit() {
    ModelOutcome solution = twoStages().solver("lhs1", "$I$3").solver("rhs1", "$J$3").solve();

    assertThat(solution.total()).isEqualTo(6 * 2 + 8 * 4);
    assertThat(solution.warnings()).contains("no limit for Leeds");
  }

  @Test
  void profitsAreMaximisedUnlessNothingHoldsThemBack() {
    assertThat(twoStages().solver("typ", "1").solve().total()).isEqualTo(10 * 10 + 2 * 9 + 8 * 8);
    assertThat(twoStages().solver("typ", "1").solver("rel1", "3").solve().report().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aChosenRuleTakesThePlaceOfTheModelsButARangeIsRefused() {
    Settings all = new Settings(null, Rule.EXACTLY, null, null);

    assertThat(twoStages().solve(all, Map.of()).total())
        .isEqualTo(twoStages().require("I2:I3", "=", "J2:J3").solve().total());
    assertThat(twoStages().solve(Settings.NONE, Map.of(Input.CAPACITY, "B2:C3")).refusal())
        .contains("cannot be added");
  }

  @Test
  void aConstraintThatTheNetworkImpliesChangesNothing() {
    Workbook book = twoStages().at("L1", "=SUM(G2:H3)");

    assertThat(book.require("L1", ">=", "14").solve().total()).isEqualTo(48);
    assertThat(book.require("L1", ">=", "15").solve().objective()).isEqualTo(51);
  }

  @Test
  void whatIsNoPartOfANetworkGoesToTheSecondEngine() {
    assertThat(twoStages().at("G4", "=0.9*SUM(G2:G3)").solve().objective()).isEqualTo(50);
    assertThat(list().at("J1", "=D2+D9").require("J1", "<=", "5").solve().objective())
        .isEqualTo(80);
    assertThat(
            twoStages()
                .at("M6", "=20*L6\n=20*L7")
                .minimise("B10", "G2:H3,G6:H7,L6:L7")
                .require("I6:I7", "<=", "M6:M7")
                .require("L6:L7", "bin", "binary")
                .solve()
                .objective())
        .isEqualTo(48);
    assertThat(list().require("D2:D9", ">=", "-5").solve().objective()).isEqualTo(-7);
    assertThat(list().at("H6", "-6.5").require("D2:D9", "int", "integer").solve().objective())
        .isEqualTo(51);
    assertThat(list().at("C3", "ask Jo").solve().refusal()).contains("Data!C3", "ask Jo");
    assertThat(list().require("G6", ">=", "-2").solve().conflict())
        .contains("Data!G6", "-6", "≥ -2");
  }

  @Test
  void lossesAtEveryDepotAreKept() {
    assertThat(twoStages().at("G4", "=0.9*SUM(G2:G3) | =0.9*SUM(H2:H3)").solve().objective())
        .isEqualTo(51.6666666667);
  }
}
