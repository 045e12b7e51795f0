package dev.haulplan.files.job;

import static dev.haulplan.files.xlsx.Samples.at;
import static dev.haulplan.files.xlsx.Samples.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.xlsx.Parts;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.render.Template;
import dev.haulplan.sheets.words.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeptWorkTest {
  @ParameterizedTest
  @EnumSource(Template.class)
  void sheetsThatNobodyTouchedAreNotCopied(Template template) throws IOException {
    byte[] once = solved(TemplateFile.bytes(template, Words.english()));
    assertThat(tabs(solved(once))).isEqualTo(tabs(once));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void notesAndFormulasAreKeptBesideTheirRows(boolean xls) throws IOException {
    byte[] noted =
        changed(
            solved(solved(table(xls))),
            workbook -> {
              Row first = workbook.getSheet("Shipments").getRow(1);
              first.createCell(7).setCellValue("=booked");
              first.createCell(8).setCellFormula("C2*2");
              first.createCell(9).setCellFormula("Plan!B2+1");
              workbook.getSheet("Plan").getRow(0).createCell(12).setCellValue("Seen");
              workbook.getSheet("Data").getRow(1).getCell(1).setCellValue(9);
              workbook
                  .getCreationHelper()
                  .createFormulaEvaluator()
                  .evaluateFormulaCell(first.getCell(9));
            });

    byte[] again = solved(solved(noted));

    assertThat(tabs(again))
        .containsExactly("Data", "Plan", "Shipments", "Plan (kept)", "Shipments (kept)");
    assertThat(at(again, "Shipments!A2", "Shipments!C2", "'Plan (kept)'!M1"))
        .containsExactly("Leeds", 2.0, "Seen");
    Sheet kept = Workbooks.open(again).book().sheet("Shipments (kept)").orElseThrow();
    assertThat(
            List.of(
                kept.number(1, 2),
                kept.text(1, 7),
                kept.formula(1, 8).text(),
                kept.number(1, 9),
                kept.text(1, 10)))
        .containsExactly(5.0, "=booked", "C2*2", 17.0, "J2 keeps the value of =Plan!B2+1");
  }

  @Test
  void aFormulaThatWasFilledDownReadsItsOwnRow() throws IOException {
    Parts parts = Parts.of(solved(table(false)));
    String list =
        parts.names().stream()
            .filter(name -> parts.text(name).contains("<autoFilter"))
            .findFirst()
            .orElseThrow();
    parts.change(
        list,
        xml ->
            xml.replaceFirst(
                    "(<c r=\"F2\".*?)</row>",
                    "$1<c r='H2'><f t='shared' si='0' ref='H2:H3'>LOG10(C2)+Data!B2+\\$C\\$2&amp;\"C2\"</f></c></row>")
                .replaceFirst(
                    "(<c r=\"F3\".*?)</row>", "$1<c r='H3'><f t='shared' si='0'/></c></row>"));

    Sheet kept =
        Workbooks.open(solved(parts.zipped())).book().sheet("Shipments (kept)").orElseThrow();

    assertThat(kept.formula(2, 7).text()).isEqualTo("LOG10(C3)+Data!B3+$C$2&\"C2\"");
  }

  private static byte[] table(boolean xls) throws IOException {
    try (Workbook workbook = xls ? new HSSFWorkbook() : new XSSFWorkbook()) {
      var data = workbook.createSheet("Data");
      for (String line : List.of("Depot,York,Supply", "Leeds,2,5", "Derby,3,5", "Demand,7")) {
        Row row = data.createRow(data.getPhysicalNumberOfRows());
        for (String text : line.split(",", -1)) {
          var cell = row.createCell(row.getPhysicalNumberOfCells());
          if (text.matches("\\d")) {
            cell.setCellValue(Integer.parseInt(text));
          } else {
            cell.setCellValue(text);
          }
        }
      }
      return bytes(workbook);
    }
  }

  private static byte[] changed(byte[] file, Consumer<Workbook> change) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
      change.accept(workbook);
      return bytes(workbook);
    }
  }

  private static byte[] bytes(Workbook workbook) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }

  private static List<String> tabs(byte[] file) {
    return Workbooks.open(file).book().sheets().stream().map(Sheet::name).toList();
  }
}
