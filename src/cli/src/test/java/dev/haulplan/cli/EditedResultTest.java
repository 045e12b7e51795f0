package dev.haulplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.saving.SafeFile;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A planner works in a result, and then solves again. */
class EditedResultTest {
  @TempDir Path folder;
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods", "fods"})
  void anEditedResultIsMovedAsideAndAnUntouchedOneReplaced(String format) throws IOException {
    Path input = week(format);
    Path result = folder.resolve("week.solved." + format);
    Run.of(home, "solve", input);
    assertThat(Run.of(home, "solve", input, "--steps", "--picture").out())
        .doesNotContain("renamed");
    assertThat(folder.toFile().list()).hasSize(2);
    byte[] theirs = type(result, "Shipments", 1, 9);

    JsonNode report = Run.of(home, "solve", input, "--json").reports().get(0);

    Path aside = Path.of(report.get("movedAside").asText());
    assertThat(aside).hasBinaryContent(theirs);
    assertThat(aside.getFileName().toString())
        .matches("week\\.solved\\.edited-[0-9-]+\\." + format);
    assertThat(report.at("/warnings/0").asText())
        .contains("had been changed", aside.getFileName().toString());
    assertThat(report.get("output").asText()).isEqualTo(result.toString());
    assertThat(Run.of(home, "solve", folder, "--json").reports()).hasSize(1);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void soAreTheFilesOfOutABatchAndItsSummary(@TempDir Path out) throws IOException {
    Path input = week("xlsx");
    Object[] single = {"solve", input, "--out", out.resolve("plan.xlsx")};
    Object[] batch = {"solve", folder, "--out", out, "--summary", out.resolve("all.xlsx")};
    Run.of(home, single);
    Run.of(home, batch);
    type(out.resolve("plan.xlsx"), "Plan", 0, 20);
    type(out.resolve("week.solved.xlsx"), "Plan", 0, 20);
    type(out.resolve("all.xlsx"), "Summary", 0, 20);

    assertThat(Run.of(home, single).out()).contains("renamed to plan.edited-");
    assertThat(Run.of(home, batch).out())
        .contains("renamed to week.solved.edited-", "renamed to all.edited-");
    assertThat(out.toFile().list()).hasSize(6);
  }

  @Test
  void aResultThatWasEditedAndThenSolvedInPlaceIsStillTheirs() throws IOException {
    Path input = week("xlsx");
    Path result = folder.resolve("week.solved.xlsx");
    Run.of(home, "solve", input);
    type(result, "Shipments", 1, 9);
    assertThat(Run.of(home, "solve", result, "--in-place").out()).contains("Shipments (kept)");

    assertThat(Run.of(home, "solve", input).out()).contains("renamed to week.solved.edited-");
  }

  @Test
  void aResultOfAnEarlierVersionIsMovedAside() throws IOException {
    Path input = week("xlsx");
    byte[] old = Files.readAllBytes(Files.copy(input, folder.resolve("week.solved.xlsx")));

    JsonNode report = Run.of(home, "solve", input, "--json").reports().get(0);

    assertThat(report.get("movedAside").asText()).contains("week.solved.earlier-");
    assertThat(Path.of(report.get("movedAside").asText())).hasBinaryContent(old);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods"})
  void anEntryOnASheetOfAnEarlierVersionIsKept(String format) throws IOException {
    Path input = week(format);
    type(input, "Shipments", 1, 9);

    Run.of(home, "solve", input, "--in-place");

    try (WorkbookFile solved = Workbooks.open(input)) {
      assertThat(solved.book().sheets())
          .extracting(Sheet::name)
          .filteredOn(name -> name.contains("kept"))
          .containsExactly("Shipments (kept)");
      assertThat(solved.book().sheet("Shipments (kept)").orElseThrow().number(1, 9))
          .isEqualTo(4711);
    }
  }

  private Path week(String format) throws IOException {
    Path file = folder.resolve("week." + format);
    if (format.equals("fods")) {
      return FlatSpreadsheet.write(
          file, FlatSpreadsheet.sheet("Data", ",York,Supply;Leeds,2,5;Derby,3,5;Demand,7"));
    }
    try (InputStream saved = getClass().getResourceAsStream("/stored/version-1." + format)) {
      Files.copy(saved, file);
    }
    return file;
  }

  private static byte[] type(Path file, String sheet, int row, int column) throws IOException {
    CellEdit entry =
        new CellEdit(Range.cell(sheet, row, column), List.of(BigDecimal.valueOf(4711)));
    try (WorkbookFile workbook = Workbooks.open(file)) {
      SafeFile.write(
          file,
          out ->
              workbook.write(
                  new Edits(List.of(), List.of(entry), List.of(), List.of(), null), out));
    }
    return Files.readAllBytes(file);
  }
}
