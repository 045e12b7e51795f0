package dev.haulplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saved models on the second engine, from the command line. */
class SavedModelCommandTest {
  private static final int HARD = 6;
  private static final int EASY = 1;

  @TempDir Path folder;

  @Test
  void aTimeLimitGivesAPlanAndABound() throws IOException {
    Run run = Run.of(folder, "solve", bins("hard.xlsx", HARD), "--time-limit", "1.5", "--json");

    JsonNode report = run.reports().get(0);
    assertThat(run.status()).isZero();
    assertThat(report.get("status").asText()).isEqualTo("stopped");
    assertThat(report.get("method").asText()).isEqualTo("highs");
    assertThat(report.get("bound").asDouble())
        .isBetween(report.get("objective").asDouble(), 72_000.0);
    assertThat(folder.resolve("hard.solved.xlsx")).exists();
  }

  @Test
  void aBatchGoesOnPastAKilledEngineAndPrintsOnlyItsReports() throws Exception {
    Child batch =
        Child.start(
            folder,
            List.of(),
            "256m",
            "solve",
            bins("a.xlsx", HARD),
            bins("b.xlsx", EASY),
            "--jobs",
            "1",
            "--json");
    batch.runUntil(() -> batch.process().children().anyMatch(SavedModelCommandTest::isAtWork));
    batch.process().children().forEach(ProcessHandle::destroyForcibly);

    Run run = batch.finish();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.reports())
        .extracting(report -> report.get("status").asText())
        .containsExactly("failed", "optimal");
    assertThat(run.reports().get(0).get("message").asText()).contains("ended from outside");
    assertThat(folder.resolve("a.solved.xlsx")).doesNotExist();
  }

  private static boolean isAtWork(ProcessHandle engine) {
    return engine.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 1000;
  }

  /** Fills some bins as nearly as can be, with the same choice of 50 items. */
  private Path bins(String file, int count) throws IOException {
    Random random = new Random(1);
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(folder.resolve(file))) {
      Sheet sheet = book.createSheet("Data");
      for (int bin = 1; bin <= count; bin++) {
        Row row = sheet.createRow(bin);
        for (int item = 0; item < 50; item++) {
          row.createCell(item).setCellValue(1 + random.nextInt(999));
        }
        row.createCell(50).setCellFormula("SUMPRODUCT(A1:AX1,A%1$d:AX%1$d)".formatted(bin + 1));
      }
      sheet.createRow(7).createCell(50).setCellFormula("SUM(AY2:AY7)");
      for (String entry :
          "adj=A1:AX1 opt=AY8 num=2 lhs1=AY2:AY7 rel1=1 rhs1=12000 lhs2=A1:AX1 rel2=5"
              .split(" ", -1)) {
        Name name = book.createName();
        name.setSheetIndex(0);
        name.setNameName("solver_" + entry.substring(0, entry.indexOf('=')));
        name.setRefersToFormula(
            entry.substring(entry.indexOf('=') + 1).replaceFirst("^A", "Data!A"));
      }
      book.write(out);
    }
    return folder.resolve(file);
  }
}
