package dev.haulplan.files.workbook;

import static dev.haulplan.files.xlsx.Samples.at;
import static dev.haulplan.files.xlsx.Samples.list;
import static dev.haulplan.files.xlsx.Samples.numbers;
import static dev.haulplan.files.xlsx.Samples.showing;
import static dev.haulplan.files.xlsx.Samples.solved;
import static dev.haulplan.files.xlsx.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.job.TemplateFile;
import dev.haulplan.files.json.ReportJson;
import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.render.Template;
import dev.haulplan.sheets.words.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One problem, saved by the real Calc in each format, solved, and opened and saved again. */
class EveryFormatInCalcTest {
  private static final String PROBLEM = "Capacities";
  private static final Map<String, byte[]> inputs = new HashMap<>();
  private static Path asXlsx;
  private static Path asOds;

  @BeforeAll
  static void solveAndOpenInCalc(@TempDir Path folder) throws IOException, InterruptedException {
    Calc calc = new Calc(folder);
    inputs.put("xlsx", withFormulas(TemplateFile.bytes(Template.CAPACITIES, Words.english())));
    Files.write(folder.resolve("problem.xlsx"), inputs.get("xlsx"));
    for (String format : List.of("ods", "fods", "xls", "csv")) {
      inputs.put(
          format,
          Files.readAllBytes(calc.convert(format, "problem.xlsx").resolve("problem." + format)));
    }
    List<String> files = new ArrayList<>(List.of("solved-csv.xlsx"));
    Files.write(folder.resolve(files.get(0)), solved(inputs.get("csv")));
    for (String format : List.of("ods", "fods", "xls")) {
      byte[] solved = solved(inputs.get(format));
      Edits edits =
          showing(list("List", 3)).and(numbers("Totals!A1", 5)).and(numbers(PROBLEM + "!B6", 1));
      files.add(Files.write(folder.resolve("solved-" + format + "." + format), solved).toString());
      files.add(
          Files.write(
                  folder.resolve("edited-" + format + "." + format),
                  written(Workbooks.open(solved), edits))
              .toString());
    }
    asXlsx = calc.convert("xlsx", files.toArray(String[]::new));
    asOds = calc.convert("ods", "solved-ods.ods");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "fods", "xls", "csv"})
  void theReportIsTheSameInEveryFormat(String format) throws IOException {
    assertThat(report(inputs.get(format))).isEqualTo(report(asWorkbook(format))).contains("40940");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "fods", "xls", "csv"})
  void calcShowsThePlanThatAnXlsxGets(String format) throws IOException {
    Book expected = Workbooks.open(solved(asWorkbook(format))).book();
    Book shown = Workbooks.open(asXlsx.resolve("solved-" + format + ".xlsx")).book();
    for (String sheet : List.of("Plan", "Shipments")) {
      assertThat(cells(shown, sheet)).isNotEmpty().isEqualTo(cells(expected, sheet));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "fods", "xls"})
  void calcShowsEveryFeatureOfOurSheet(String format) throws IOException {
    try (InputStream in = Files.newInputStream(asXlsx.resolve("edited-" + format + ".xlsx"));
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      XSSFSheet sheet = workbook.getSheet("List");
      assertThat(workbook.getActiveSheetIndex()).isEqualTo(workbook.getSheetIndex(sheet));
      assertThat(sheet.getMergedRegion(0).formatAsString()).isEqualTo("A1:B1");
      // Calc converts an OpenDocument file without a window, and so drops what only a window shows.
      if (format.equals("xls")) {
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 2);
        assertThat(sheet.getPaneInformation().getVerticalSplitPosition()).isEqualTo((short) 1);
        assertThat(sheet.isDisplayGridlines()).isFalse();
      }
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A2:B5");
      assertThat(
              sheet
                  .getSheetConditionalFormatting()
                  .getConditionalFormattingAt(0)
                  .getRule(0)
                  .getFormula1())
          .isEqualTo("$B$3<0");
      assertThat(
              List.of(
                  sheet.getFitToPage(),
                  sheet.getPrintSetup().getLandscape(),
                  sheet.getRow(6).getZeroHeight()))
          .containsOnly(true);
      assertThat(sheet.getPrintSetup().getFitHeight()).isZero();
      assertThat(sheet.getRow(0).getHeightInPoints()).isEqualTo(30);
      // Calc turns lengths into characters of whatever font is installed, so only ratios are sure.
      assertThat((double) sheet.getColumnWidth(0) / sheet.getColumnWidth(1))
          .isCloseTo(20 / 12.5, within(0.1));
      assertThat(
              sheet.getRow(1).getCell(0).getCellStyle().getFillForegroundColorColor().getARGBHex())
          .isEqualTo("FFDDEEFF");
      assertThat(sheet.getRow(2).getCell(1).getCellStyle().getDataFormatString())
          .contains("#,##0.0", "€");
      assertThat(sheet.getRow(6).getCell(1).getCellFormula()).isEqualTo("SUM(B3:B5)");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "fods", "xls"})
  void calcShowsNoStaleResultAfterAnEdit(String format) throws IOException {
    byte[] file = Files.readAllBytes(asXlsx.resolve("edited-" + format + ".xlsx"));
    assertThat(at(file, "Totals!B1", "Totals!C1", "Totals!D1", "Totals!E1", "Totals!F1"))
        .containsExactly(10.0, 5.0, 6.0, 5.0, 10.0);
    assertThat(at(file, "Plan!A3")).isNotEqualTo(at(solved(inputs.get(format)), "Plan!A3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "fods", "xls"})
  void beingSavedByCalcIsNoEditOfOurSheets(String format) throws IOException {
    byte[] saved = Files.readAllBytes(asXlsx.resolve("solved-" + format + ".xlsx"));
    assertThat(Workbooks.open(solved(saved)).book().sheets())
        .extracting(Sheet::name)
        .contains("Plan")
        .noneMatch(name -> name.contains("kept"));
  }

  @Test
  void anOdsThatCalcSavedIsRefilledAndDoesNotGrow() throws IOException {
    byte[] saved = Files.readAllBytes(asOds.resolve("solved-ods.ods"));
    byte[] again = solved(saved);
    assertThat(Workbooks.open(again).book().sheets())
        .extracting(Sheet::name)
        .containsExactly(PROBLEM, "Totals", "Plan", "Shipments");
    assertThat(cellStyles(again)).isEqualTo(cellStyles(solved(inputs.get("ods"))));
    assertThat(solved(again)).isEqualTo(again);
  }

  /** Returns the .xlsx with the same sheets: a CSV file has only the first. */
  private static byte[] asWorkbook(String format) throws IOException {
    return format.equals("csv")
        ? TemplateFile.bytes(Template.CAPACITIES, Words.english())
        : inputs.get("xlsx");
  }

  /** We cannot work out a formula with RAND in it, so its result has to come from Calc. */
  private static byte[] withFormulas(byte[] template) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(template))) {
      XSSFSheet totals = workbook.createSheet("Totals");
      Row row = totals.createRow(0);
      row.createCell(0).setCellValue(1);
      row.createCell(1).setCellFormula("A1*2");
      row.createCell(2).setCellFormula("A1+INT(RAND())");
      row.createCell(3).setCellFormula("C1+1");
      totals.setArrayFormula("ABS(A1:B1)", CellRangeAddress.valueOf("E1:F1"));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    }
  }

  private static String report(byte[] input) throws IOException {
    try (FileJob job = FileJob.ofWorkbook(input, Request.everything())) {
      assertThat(job.reports()).hasSize(1);
      return ReportJson.of(job.reports().get(0), ReportJson.Context.NONE, Words.english())
          .replaceAll("\"timings\":\\{[^}]*}", "")
          .replace("Data", PROBLEM);
    }
  }

  private static List<String> cells(Book book, String name) {
    List<String> cells = new ArrayList<>();
    book.sheet(name)
        .orElseThrow()
        .forEachCell(
            (row, column) -> {
              String address = Range.cell(name, row, column).toString();
              cells.add(
                  address + "=" + at(book, address).toString().replace("Data!", PROBLEM + "!"));
            });
    return cells;
  }

  private static long cellStyles(byte[] ods) {
    return Pattern.compile("style:family=\"table-cell\"")
        .matcher(dev.haulplan.files.xlsx.Parts.of(ods).text("content.xml"))
        .results()
        .count();
  }
}
