package dev.haulplan.sheets.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannersWorkTest {
  private static final String CELLS =
      " | York | Hull | Supply\nLeeds | 1.1 | 2 | 10\nDerby | 5 | 3 | 10\nDemand | 6 | 8";
  private static final String[] RANGES = {
    "cost=B2:C3", "supply=D2:D3", "demand=B4:C4", "plan=B6:C7"
  };

  private static Book changed(Solved solved, String sheet, Consumer<Sheet.Builder> change) {
    Sheet.Builder cells =
        Solved.cellsOf(
            solved.edits().sheets().stream()
                .filter(one -> one.name().equals(sheet))
                .findFirst()
                .orElseThrow());
    change.accept(cells);
    return with(solved.saved(), cells.build());
  }

  private static Book with(Book book, Sheet sheet) {
    return book.withSheets(
        book.sheets().stream().map(old -> old.name().equals(sheet.name()) ? sheet : old).toList());
  }

  private static Sheet data(String planCells) {
    return Grid.of(CELLS + "\n\n" + planCells).book().sheets().get(0);
  }

  private static List<String> written(Solved solved) {
    return solved.edits().sheets().stream().map(SheetContent::name).toList();
  }

  @Test
  void whateverIsTypedAnywhereIsKeptAtItsAddress() {
    Solved first = Grid.of(CELLS).solve();
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      String sheet = random.nextBoolean() ? "Plan" : "Shipments";
      int row = random.nextInt(12);
      int column = random.nextInt(9);
      if (first.saved().sheet(sheet).orElseThrow().formula(row, column) == null) {
        boolean text = random.nextBoolean();
        Solved again =
            Solved.of(
                changed(
                    first,
                    sheet,
                    text
                        ? cells -> cells.text(row, column, "ок")
                        : cells -> cells.number(row, column, 0.25)));
        assertThat(written(again)).containsExactly("Plan", "Shipments", sheet + " (kept)");
        Sheet kept = again.saved().sheet(sheet + " (kept)").orElseThrow();
        assertThat(SheetCopy.valueAt(kept, row, column)).hasToString(text ? "ок" : "0.25");
        assertThat(again.rowsOf(sheet + " (kept)"))
            .noneMatch(line -> line.contains("Proven optimal"));
        assertThat(again.rowsOf("Plan")).anyMatch(line -> line.contains(sheet + " (kept)"));
        assertThat(written(Solved.of(again.saved()))).containsExactly("Plan", "Shipments");
      }
    }
  }

  @Test
  void aSecondCopyLeavesTheFirstAlone() {
    Solved second =
        Solved.of(changed(Grid.of(CELLS).solve(), "Shipments", cells -> cells.text(1, 7, "a")));
    Solved third =
        Solved.of(
            changed(
                second,
                "Shipments",
                cells -> cells.formula(1, 4, new CellFormula("C2*D2*1.2", 1, 4))));
    assertThat(written(third)).containsExactly("Plan", "Shipments", "Shipments (kept 2)");
  }

  @Test
  void sortingAndRecalculatingAreNoEdits() {
    Book sorted =
        changed(
            Grid.of(CELLS).solve(),
            "Shipments",
            cells -> {
              cells.text(1, 1, "Hull").number(1, 2, 4).number(1, 3, 2).number(1, 4, -1);
              cells.text(2, 1, "York ").number(2, 2, 6).number(2, 3, Math.nextUp(1.1));
            });
    assertThat(written(Solved.of(sorted))).containsExactly("Plan", "Shipments");
  }

  @Test
  void aSheetWithoutAFingerprintIsCopiedOnlyForAStrangeText() {
    Solved first = Grid.of(CELLS).solve();
    UnaryOperator<Book> asReleased =
        book ->
            book.withNames(
                book.names().stream()
                    .map(
                        name ->
                            new DefinedName(
                                name.name(),
                                name.sheet(),
                                name.formula().replaceAll(";cells=\\w+", ""),
                                true))
                    .toList());
    assertThat(written(Solved.of(asReleased.apply(first.saved())))).hasSize(2);
    assertThat(
            Solved.of(
                    asReleased.apply(Grid.of(CELLS).solve("steps=yes", "sensitivity=yes").saved()))
                .warnings())
        .isEmpty();
    assertThat(
            written(
                Solved.of(
                    asReleased.apply(
                        changed(first, "Plan", cells -> cells.text(5, 9, "Ask Hull"))))))
        .endsWith("Plan (kept)");
  }

  @Test
  void typedFiguresOutliveTheSolveThatEmptiesThemAndTheNext() {
    Book typed = with(Grid.of(CELLS).solve(RANGES).saved(), data(" | 7 | 3\n | | 5.5"));

    Solved none = Solved.of(typed, "supplyRule=exactly");

    assertThat(none.edits().cells().get(0).values()).containsOnlyNulls();
    assertThat(none.warnings())
        .anyMatch(warning -> warning.contains("Data!B6:C7 had to be emptied"));
    assertThat(none.rowsOf("Plan"))
        .endsWith("What Data!B6:C7 held before this solve (not a plan)", "Row 6|7|3", "Row 7||5.5");
    assertThat(Solved.of(with(none.saved(), data(""))).rowsOf("Plan (kept)")).contains("Row 6|7|3");
  }

  @ParameterizedTest
  @ValueSource(strings = {" | 6 | 4\n | 0 | 4", " | 0 | 0\n | 0 | 0", ""})
  void ourOwnLastPlanAndZerosAreNotCopied(String planCells) {
    Solved none =
        Solved.of(
            with(Grid.of(CELLS).solve(RANGES).saved(), data(planCells)), "supplyRule=exactly");
    assertThat(none.edits().cells().get(0).values()).containsOnlyNulls();
    assertThat(none.rowsOf("Plan")).noneMatch(line -> line.contains("B6:C7 h"));
    assertThat(written(Solved.of(with(none.saved(), data("")))))
        .containsExactly("Plan", "Shipments");
  }
}
