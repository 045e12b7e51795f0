package dev.haulplan.files.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.render.Template;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Run with {@code -Dhaulplan.rewriteTemplates=true} to bring the files in templates/ up to date.
 */
class TemplatesTest {
  private static Path fileOf(Template template) {
    return Path.of(
        System.getProperty("haulplan.root"), "templates", Spelling.of(template) + ".xlsx");
  }

  @BeforeAll
  static void rewriteIfAsked() throws IOException {
    for (Template template :
        Boolean.getBoolean("haulplan.rewriteTemplates") ? Template.values() : new Template[0]) {
      Files.write(fileOf(template), TemplateFile.bytes(template, Words.english()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TRANSPORT, 37830",
    "CAPACITIES, 40940",
    "SHORTAGE, 38500",
    "ASSIGNMENT, 1030",
    "NETWORK, 23430",
    "SCENARIOS, 37830",
    "DISTANCES, 26754.6825",
    "ORDERS, 37080",
    "ROSTER, 12",
    "PRODUCTS, 31040",
    "WEEKS, 82030",
    "TRUCKS, 3070",
    "DEPOTS, 26900"
  })
  void eachTemplateSolvesAsItIsInEachLanguage(Template template, BigDecimal total)
      throws IOException {
    for (byte[] file :
        List.of(
            Files.readAllBytes(fileOf(template)),
            TemplateFile.bytes(template, Words.of("ru").orElseThrow()))) {
      try (FileJob job = FileJob.ofWorkbook(file, Request.everything())) {
        assertThat(job.reports())
            .singleElement()
            .isInstanceOfSatisfying(
                Report.Answered.class,
                report -> {
                  assertThat(report.objective().orElseThrow()).isEqualByComparingTo(total);
                  assertThat(report.questions()).isEmpty();
                  assertThat(report.extras().scenarios())
                      .hasSize(
                          template == Template.SCENARIOS || template == Template.DEPOTS ? 4 : 0)
                      .allMatch(scenario -> scenario.solution() != null);
                });
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Template.class)
  void theFileIsWhatTheCodeDraws(Template template) throws IOException {
    assertThat(contentOf(Files.readAllBytes(fileOf(template))))
        .isEqualTo(contentOf(TemplateFile.bytes(template, Words.english())));
  }

  private static List<Object> contentOf(byte[] bytes) {
    try (WorkbookFile file = Workbooks.open(bytes)) {
      List<Object> content = new ArrayList<>(file.book().names());
      View view = new View(file.book().sheets().get(0), false);
      view.sheet()
          .forEachCell(
              (row, column) -> content.add(Area.cell(row, column) + view.label(row, column)));
      return content;
    }
  }
}
