package dev.haulplan.sheets.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.ChainExamples;
import dev.haulplan.sheets.Chains;
import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.words.Message;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainScenariosTest {
  private static final String HEADINGS = "Scenario | Place or route | What changes | Value\n";
  private static final String TABLE =
      " | York | Hull | Supply\nLeeds | 1 | 2 | 10\nDerby | 5 | 3 | 10\nDemand | 6 | 8";
  private static final String NETWORK =
      """
      From | To | Cost
      Mill | Leeds | 1
      Leeds | York | 2
      Leeds | Hull | 3
      Leeds | Bath | 9

      Plant | Supply
      Mill | 100

      Store | Region | Class | Demand
      York | North | East | 10
      Hull | North | West | 20
      Bath | West | East | 5
      """;

  /** Rows are separated by a slash between spaces. */
  private static Solved solve(String problem, String rows) {
    String cells = HEADINGS + "A | " + rows.replace(" / ", "\n | ");
    ChainDraft draft =
        switch (problem) {
          case "depots" -> ChainExamples.depots();
          case "weeks" -> ChainExamples.weeks();
          case "trucks" -> ChainExamples.trucks();
          default -> null;
        };
    return draft != null
        ? ChainExamples.shown(Chains.solve(draft), Grid.of(cells).book())
        : Grid.of(problem.equals("table") ? TABLE : NETWORK).sheet("Scenarios", cells).solve();
  }

  private static List<Double> totals(Solved solved) {
    assertThat(solved.warnings()).noneMatch(warning -> warning.contains("was not solved"));
    return solved.answer().extras().scenarios().stream()
        .map(
            scenario ->
                scenario.plan().map(plan -> plan.objective().doubleValue()).orElse(Double.NaN))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          network ; North | demand | +20%                                        ; 182
          network ; Region West | demand | +5                                    ; 210
          network ; Leeds to North | cost | +100%                                ; 240
          network ; from Leeds | cost | 1                                        ; 70
          network ; York and Bath | demand | 1                                   ; 93
          network ; Mill to Bath | cost | 4                                      ; 130
          network ; Mill to Bath | capacity | 2 / Mill to Bath | new route | 4   ; 148
          network ; Stoke | new depot / Mill to Stoke | cost | 1 / Stoke to Bath | cost | 2  ; 125
          network ; Mill to Stoke | cost | 1 / Stoke to Bath | cost | 2 / Stoke | capacity | 3 ; 139
          network ; Mill to Stoke | cost | 1 / Stoke to Bath | cost | 2 / Stoke | fixed cost | 30 ; 155
          network ; Mill to Stoke | cost | 1 / Stoke to Bath | cost | 2 / Stoke | fixed cost | 40 ; 160
          network ; Stoke | open / Mill to Stoke | cost | 1 / Stoke to Bath | cost | 2 / Stoke | fixed cost | 40 ; 165
          table   ; Stoke | supply | 4 / Stoke to Hull | cost | 1                ; 18
          table   ; Bath | new / Bath | demand | 2 / Derby to Bath | cost | 7    ; 40
          table   ; Derby to Hub | cost | 1 / Hub to Hull | cost | 0.5           ; 18
          table   ; Leeds | production cost | 1                                  ; 36
          depots  ; York | keep open                                             ; 640
          depots  ; Derby | close                                                ; 640
          depots  ; York | fixed cost | 50                                       ; 190
          depots  ; everywhere | fixed cost | +10%                               ; 258
          depots  ; Leeds | capacity | 40 / | number of sites | 1                ; 240
          weeks   ; Coils | demand | +20%                                        ; 78
          weeks   ; Bands in W2 | demand | 10                                    ; 56
          weeks   ; Shop, week 1 | demand | +1                                   ; 78
          weeks   ; Rail | cost | +25%                                           ; 80
          weeks   ; Rail | close                                                 ; 88
          weeks   ; Road in W2 | cost | 4                                        ; 83
          weeks   ; Mill to Shop by Rail, W1 to W2 | capacity | 30               ; 60
          weeks   ; Coils | cost | +1 / W2 | cost | +100%                        ; 136
          weeks   ; Coils by Rail | close                                        ; 76
          weeks   ; Coils | close                                                ; 46
          weeks   ; Mill | holding cost | 2                                      ; 76
          weeks   ; Bands | demand | +10%                                        ; 76
          depots  ; Derby | open | no                                            ; 640
          weeks   ; Rail, weeks 1 to 2 | capacity | 30                           ; 60
          weeks   ; Mill | storage capacity | 4                                  ; 72
          trucks  ; everywhere | truck capacity | 13                             ; 270
          trucks  ; everywhere | pallets per truck | 13                          ; 270
          trucks  ; everywhere | cost | +10%                                     ; 407
          trucks  ; Leeds to York | cost | 90                                    ; 340
          trucks  ; everywhere | truck size | 13                                 ; 270
          trucks  ; Stoke | supply | 10 / Stoke to York | cost | 20              ; 290
          """)
  void eachKindOfRowChangesWhatItSays(String problem, String rows, double total) {
    assertThat(totals(solve(problem, rows))).containsExactly(total);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          network ; Ledes to York | cost | 1 / Mill to Ledes | cost | 1 ; If you mean "Leeds"
          network ; Stoke to York | cost | 1                ; B2 holds "Stoke to York"
          network ; Nroth | demand | +5%                    ; If you mean "North"
          network ; West | demand | +5%                     ; "Class West" or "Region West"
          network ; Stoke | new                             ; no goods can pass it
          network ; Leeds | new depot                       ; has that name already
          network ; Stoke | new depot | 900                 ; D2 has a value
          network ; Mill to York | capacity | 5             ; does not exist yet
          network ; Mill to York | cost | +5%               ; but Mill to York has none
          network ; Leeds | keep open                       ; only a site with a fixed cost
          table   ; York to Leeds | cost | 1                ; cannot have it that way round
          depots  ; | number of sites | 1 to 7              ; no number of sites up to 3
          depots  ; Leeds | number of sites | 1             ; should name all the sites
          weeks   ; Coils by Rail | capacity | 3            ; one such number for all products
          weeks   ; everywhere | penalty | +10%             ; has none
          weeks   ; Rail | demand | +10%                    ; but Rail has none
          weeks   ; Coils in W9 | demand | +10%             ; B2 holds "Coils in W9"
          """)
  void aRowThatIsNotUnderstoodIsNamed(String problem, String rows, String words) {
    Solved solved = solve(problem, rows);

    assertThat(solved.answer().extras().scenarios())
        .singleElement()
        .matches(one -> one.solution() == null);
    assertThat(String.join("\n", solved.warnings()))
        .contains("The scenario \"A\" was not solved", words);
  }

  @Test
  void eachNumberOfSitesIsAScenario() {
    assertThat(totals(solve("depots", "| number of sites | each")))
        .containsExactly(Double.NaN, 240.0, 720.0);
    assertThat(totals(solve("depots", "| most sites open | 2, 3"))).containsExactly(240.0, 240.0);
  }

  @Test
  void theBestPlanWithSoManySitesIsTheBestOfAllSuchChoices() {
    Random random = new Random(7);
    List<String> sites = List.of("Leeds", "Derby", "York");
    for (int round = 0; round < 10; round++) {
      ChainDraft draft = ChainExamples.depots();
      IntStream.range(0, 6).forEach(lane -> draft.set(Input.COST, lane, random.nextInt(9)));
      for (int site = 0; site < 3; site++) {
        draft.set(Input.SITE_COST, site, random.nextInt(90));
        draft.set(Input.SUPPLY, site, 40);
      }
      StringBuilder rows = new StringBuilder(HEADINGS + "Count | | number of sites | 1 to 3");
      for (int choice = 1; choice < 8; choice++) {
        for (int site = 0; site < 3; site++) {
          rows.append(
              "\nC%d | %s | %s"
                  .formatted(
                      choice, sites.get(site), ((choice >> site) & 1) == 1 ? "open" : "close"));
        }
      }
      List<Double> totals =
          totals(ChainExamples.shown(Chains.solve(draft), Grid.of(rows.toString()).book()));

      double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
      for (int choice = 1; choice < 8; choice++) {
        best[Integer.bitCount(choice) - 1] =
            Math.min(best[Integer.bitCount(choice) - 1], totals.get(2 + choice));
      }
      assertThat(totals).startsWith(best[0], best[1], best[2]);
    }
  }

  @Test
  void aPlainTableCountsItsSources() {
    assertThat(totals(solve("table", "everywhere | supply | 14 / | number of sites | 1, 2")))
        .containsExactly(22.0, 22.0);
  }

  @Test
  void aColumnNarrowsARowToAProduct() {
    Book book =
        Grid.of(
                "Scenario | Place | Product | What changes | Value\nA | Shop | Coils | demand | +20%")
            .book();

    assertThat(totals(ChainExamples.shown(Chains.solve(ChainExamples.weeks()), book)))
        .containsExactly(78.0);
  }

  @Test
  void suchAColumnIsOnlyANoteWhereThereAreNoPeriods() {
    Solved solved =
        Grid.of(TABLE)
            .sheet("Scenarios", HEADINGS.strip() + " | Period\nA | Leeds | supply | 14 | Q4")
            .solve();

    assertThat(totals(solved)).containsExactly(22.0);
  }

  @Test
  void theSheetSaysWhatChanged() {
    assertThat(solve("depots", "Derby | close").rowsOf("Scenario results"))
        .contains(
            "Base|240|||0||2",
            "A|640|400|166.7|0|2|2",
            "Opens York. Closes Derby. Largest moves: Derby to Bath −20 and York to Bath +20.",
            "Fixed costs of sites|180|600",
            "York|–|open",
            "York to Bath||20");
  }

  @Test
  void whatIsNewIsCalledSo() {
    Solved solved =
        solve(
            "network",
            "Mill to Stoke | cost | 1 / Stoke to Bath | cost | 2 / Mill to York | cost | 1");

    assertThat(Message.sentences(solved.answer().extras().scenarios().get(0).remarks()).toString())
        .contains("Stoke is a new place.", "Mill to York is a new route.");
  }
}
