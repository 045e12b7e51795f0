package dev.haulplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saved models on the second engine, from the command line. */
class SavedModelCommandTest {
  private static final int HARD = 6;
  private static final int EASY = 1;

  @TempDir Path folder;

  @Test
  void aTimeLimitGivesAPlanAndABound() throws IOException {
    Run run = Run.of(folder, "solve", bins("hard.xml", HARD), "--time-limit", "1.5", "--json");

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
            bins("a.xml", HARD),
            bins("b.xml", EASY),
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
    StringBuilder rows = new StringBuilder();
    for (int bin = 1; bin <= count; bin++) {
      rows.append("<Row>");
      random.ints(50, 1, 1000).forEach(size -> rows.append(cell("", size)));
      rows.append(cell("ss:Formula='=SUMPRODUCT(R9C1:R9C50,RC1:RC50)'", 0)).append("</Row>");
    }
    rows.append("<Row>" + cell("ss:Formula='=SUM(R1C51:R6C51)'", 0) + "</Row>");
    String names =
        Stream.of(
                "adj=R9C1:R9C50 opt=R%dC1 num=2 lhs1=R1C51:R6C51 rel1=1 rhs1=12000 lhs2=R9C1:R9C50 rel2=5"
                    .formatted(count + 1)
                    .split(" ", -1))
            .map(entry -> entry.replace("=R", "=Data!R").replace("=", "' ss:RefersTo='="))
            .map("<NamedRange ss:Name='solver_%s'/>"::formatted)
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve(file),
        """
        <?xml version="1.0"?>
        <Workbook xmlns="%1$s" xmlns:ss="%1$s"><Worksheet ss:Name="Data">
        <Names>%2$s</Names><Table>%3$s</Table></Worksheet></Workbook>
        """
            .formatted("urn:schemas-microsoft-com:office:spreadsheet", names, rows));
  }

  private static String cell(String attributes, int value) {
    return "<Cell %s><Data ss:Type='Number'>%d</Data></Cell>".formatted(attributes, value);
  }
}
