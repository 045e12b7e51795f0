package dev.haulplan.files.xlsx;

import static dev.haulplan.files.xlsx.Samples.MONEY;
import static dev.haulplan.files.xlsx.Samples.at;
import static dev.haulplan.files.xlsx.Samples.bare;
import static dev.haulplan.files.xlsx.Samples.edited;
import static dev.haulplan.files.xlsx.Samples.inPoi;
import static dev.haulplan.files.xlsx.Samples.list;
import static dev.haulplan.files.xlsx.Samples.numbers;
import static dev.haulplan.files.xlsx.Samples.saved;
import static dev.haulplan.files.xlsx.Samples.showing;
import static dev.haulplan.files.xlsx.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.cells.StyledCell;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class WritingTest {
  private static final String SELECTED =
      "<sheetViews><sheetView tabSelected='1' workbookViewId='0'/></sheetViews>";

  @Test
  void writesEverythingThatASheetAsksFor() throws IOException {
    byte[] file = written(Workbooks.blank(), showing(list("Plan", 3)));
    Soundness.check(file);
    assertThat(at(file, "Plan!A1", "Plan!A3", "Plan!B5", "Plan!B7"))
        .containsExactly("Proven", "Depot 1", 30.0, 60.0);
    try (XSSFWorkbook workbook = inPoi(file)) {
      assertThat(workbook.getNumberOfSheets()).isOne();
      XSSFSheet sheet = workbook.getSheet("Plan");
      assertThat(sheet.getRow(6).getCell(1).getCellFormula()).isEqualTo("SUM(B3:B5)");
      assertThat(sheet.getColumnWidth(1)).isEqualTo(3200);
      assertThat(sheet.getRow(0).getHeightInPoints()).isEqualTo(30);
      assertThat(sheet.getRow(4).getZeroHeight()).isFalse();
      assertThat(sheet.getRow(6).getZeroHeight()).isTrue();
      assertThat(sheet.getMergedRegion(0).formatAsString()).isEqualTo("A1:B1");
      assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 2);
      assertThat(sheet.getPaneInformation().getVerticalSplitPosition()).isEqualTo((short) 1);
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A2:B5");
      assertThat(workbook.getName("_xlnm._FilterDatabase").getRefersToFormula())
          .isEqualTo("'Plan'!$A$2:$B$5");
      var alert = sheet.getSheetConditionalFormatting().getConditionalFormattingAt(0).getRule(0);
      assertThat(alert.getFormula1()).isEqualTo("$B$3<0");
      assertThat(alert.getPatternFormatting().getFillBackgroundColorColor().getARGBHex())
          .endsWith(Style.ALERT_FILL);
      assertThat(sheet.isDisplayGridlines()).isFalse();
      assertThat(sheet.getFitToPage() && sheet.getPrintSetup().getLandscape()).isTrue();
      assertThat(sheet.getPrintSetup().getFitHeight()).isZero();
    }
  }

  @Test
  void writesEveryAspectOfAStyle() throws IOException {
    try (XSSFWorkbook workbook = inPoi(edited(saved(withSheet()), showing(list("Plan", 1))))) {
      XSSFCellStyle heading = workbook.getSheet("Plan").getRow(1).getCell(0).getCellStyle();
      assertThat(heading.getFont().getBold() && heading.getWrapText()).isTrue();
      assertThat(heading.getFillForegroundColorColor().getARGBHex()).isEqualTo("FFDDEEFF");
      assertThat(heading.getBorderBottom()).isEqualTo(BorderStyle.THIN);
      assertThat(heading.getBottomBorderXSSFColor().getARGBHex()).isEqualTo("FF445566");
      assertThat(heading.getAlignment()).isEqualTo(HorizontalAlignment.CENTER);
      XSSFCellStyle money = workbook.getSheet("Plan").getRow(2).getCell(1).getCellStyle();
      assertThat(money.getDataFormatString()).isEqualTo(MONEY.format());
      assertThat(money.getFont().getItalic()).isTrue();
      assertThat(money.getFont().getFontHeightInPoints()).isEqualTo((short) 14);
      assertThat(money.getFont().getXSSFColor().getARGBHex()).isEqualTo("FF112233");
    }
  }

  @Test
  void givesTheSameBytesForTheSameEditsWithNoTraceOfTheClock() throws IOException {
    WorkbookFile blank = Workbooks.blank();
    byte[] first = written(blank, showing(list("Plan", 2)));
    written(blank, showing(list("Other", 5)));
    assertThat(written(blank, showing(list("Plan", 2)))).isEqualTo(first);
    assertThat(written(Workbooks.blank(), showing(list("Plan", 2)))).isEqualTo(first);
    try (var zip = new java.util.zip.ZipInputStream(new ByteArrayInputStream(first))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        assertThat(entry.getTimeLocal()).hasToString("2000-01-01T12:00");
      }
    }
  }

  @Test
  void changesNoPartButThoseItMust() throws IOException {
    byte[] macro = new byte[5000];
    new Random(1).nextBytes(macro);
    Parts before =
        RawWorkbook.ofCells("<c t='s'><v>0</v></c>")
            .strings("<si><t>x</t></si>")
            .parts()
            .put("xl/vbaProject.bin", macro)
            .change(
                ContentTypes.PART,
                xml ->
                    xml.replace(
                        "</Types>",
                        "<Default Extension='bin' ContentType='application/vnd.ms-office.vbaProject'/></Types>"));
    WorkbookFile file = Workbooks.open(before.zipped());
    assertThat(Parts.of(written(file, Edits.NONE)).differingFrom(before)).isEmpty();
    Parts after = Parts.of(written(file, showing(list("Plan", 1))));
    assertThat(before.differingFrom(after))
        .containsExactlyInAnyOrder(
            "[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels");
  }

  @Test
  void takesTheSelectionOffOtherTabsAndChangesNothingElseInThem() throws IOException {
    Parts before =
        new RawWorkbook()
            .sheet("Data", SELECTED + "<sheetData/><!-- mine -->")
            .tab("chartsheet", "name='Chart'", SELECTED)
            .parts();
    Parts after = Parts.of(written(Workbooks.open(before.zipped()), showing(list("Plan", 1))));
    for (String part : List.of("xl/worksheets/sheet1.xml", "xl/chartsheets/sheet2.xml")) {
      assertThat(after.text(part))
          .isEqualTo(before.text(part).replace("tabSelected='1'", "tabSelected='0'"));
    }
    assertThat(after.text("xl/workbook.xml")).contains("activeTab=\"2\"");
  }

  @Test
  void takesTheSelectionOffASheetStoredInUtf16() throws IOException {
    Parts parts =
        new RawWorkbook()
            .sheet("Data", SELECTED + "<sheetData><row><c><v>5</v></c></row></sheetData>")
            .parts();
    parts.put(
        "xl/worksheets/sheet1.xml",
        parts.text("xl/worksheets/sheet1.xml").getBytes(StandardCharsets.UTF_16));
    assertThat(at(edited(parts.zipped(), showing(list("Plan", 1))), "A1")).containsExactly(5.0);
  }

  @Test
  void followsAWorkbookThatPrefixesItsElements() throws IOException {
    Parts parts = RawWorkbook.ofCells("<c><v>1</v></c>").styles("").parts();
    for (String part : List.of("xl/workbook.xml", "xl/styles.xml", "xl/worksheets/sheet1.xml")) {
      parts.change(
          part,
          xml ->
              xml.replaceAll("<(/?)", "<$1x:")
                  .replace("xmlns=", "xmlns:x=")
                  .replace("xmlns:r", "xmlns:d")
                  .replace(" r:id", " d:id"));
    }
    byte[] file = edited(edited(parts.zipped(), numbers("B2", 7)), showing(list("Plan", 1)));
    assertThat(at(file, "B2", "Plan!B3")).containsExactly(7.0, 10.0);
    assertThat(at(edited(file, showing(list("Data", 1))), "B3")).containsExactly(10.0);
  }

  @Test
  void addsToTheWorkbookPartInOrderAroundExcelsExtensions() throws IOException {
    String alternatives =
        "<mc:AlternateContent xmlns:mc='urn:mc'><mc:Choice Requires='x15'><x15:absPath xmlns:x15='urn:x15' url='a&#10;b'/></mc:Choice></mc:AlternateContent>";
    byte[] file =
        RawWorkbook.ofCells("")
            .beforeTabs("<workbookPr/>" + alternatives)
            .afterTabs("<externalReferences/><pivotCaches/><extLst/>")
            .bytes();
    Edits edits =
        new Edits(List.of(list("Plan", 1)), numbers("A1", 1).cells(), List.of(), List.of(), "Plan");
    assertThat(Parts.of(written(Workbooks.open(file), edits)).text("xl/workbook.xml"))
        .containsSubsequence(
            alternatives.replace('\'', '"'),
            "<bookViews",
            "<sheets",
            "<externalReferences",
            "<definedNames",
            "<calcPr",
            "<pivotCaches",
            "<extLst");
  }

  @Test
  void keepsAStrictWorkbookStrict() throws IOException {
    byte[] file =
        written(Workbooks.open(RawWorkbook.ofCells("").strict()), showing(list("Plan", 1)));
    Parts parts = Parts.of(file);
    assertThat(parts.names())
        .allSatisfy(
            name ->
                assertThat(parts.text(name)).doesNotContain(RawWorkbook.MAIN, RawWorkbook.LINKS));
    assertThat(at(file, "Plan!B3")).containsExactly(10.0);
  }

  @Test
  void setsReplacesAndRemovesNamesByScope() throws IOException {
    DefinedName global = new DefinedName("Cost", null, "1", false);
    DefinedName local = new DefinedName("Cost", "Data", "\"a<b\"", true);
    DefinedName onNewSheet = new DefinedName("Mark", "Plan", "'Data'!$A$1", true);
    byte[] first =
        edited(
            RawWorkbook.ofCells("").bytes(),
            new Edits(
                List.of(bare("Plan", List.of())),
                List.of(),
                List.of(global, local, onNewSheet),
                List.of(),
                null));
    assertThat(Workbooks.open(first).book().names()).containsExactly(global, local, onNewSheet);

    DefinedName replacement = new DefinedName("COST", "data", "2", false);
    byte[] second =
        edited(
            first,
            new Edits(
                List.of(), List.of(), List.of(replacement), List.of(global, onNewSheet), null));
    assertThat(Workbooks.open(second).book().names())
        .containsExactly(new DefinedName("Cost", "Data", "2", false));

    byte[] third = edited(second, new Edits(List.of(), List.of(), List.of(), List.of(local), null));
    assertThat(Parts.of(third).text("xl/workbook.xml")).doesNotContain("definedName");
  }

  @Property(seed = "12", tries = 60)
  void anyTextAndNumberComesBackAsItWasWritten(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "_x000D_", "_x0041", "_", "\r", "\n", "\t", " ", "\0", "\uFFFF", "\uD83D", "🚚",
            "<&\"'>", "]]>", "=1", "007", "Київ");
    List<StyledCell> cells = new ArrayList<>();
    for (int row = 0; row < 10; row++) {
      String text =
          random
              .ints(random.nextInt(6), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      cells.add(
          new StyledCell(row, 0, null, text, random.nextBoolean() ? "Z1" : null, Style.PLAIN));
      cells.add(
          new StyledCell(
              row,
              1,
              BigDecimal.valueOf(random.nextLong(), random.nextInt(-40, 40)),
              null,
              null,
              MONEY));
    }
    Book book = Workbooks.open(written(Workbooks.blank(), showing(bare("Data", cells)))).book();
    for (StyledCell cell : cells) {
      assertThat(at(book, Area.cell(cell.row(), cell.column()).toString()))
          .isEqualTo(cell.text() != null ? cell.text() : cell.number().doubleValue());
    }
  }

  @Test
  void cutsATextAtExcelsLimit() throws IOException {
    for (int length : new int[] {32_767, 32_768}) {
      StyledCell cell = new StyledCell(0, 0, null, "a".repeat(length), null, Style.PLAIN);
      assertThat(at(written(Workbooks.blank(), showing(bare("Data", List.of(cell)))), "A1"))
          .containsExactly("a".repeat(32_767));
    }
  }

  @Test
  void writesNothingOfEditsThatWouldDamageTheWorkbook() {
    WorkbookFile file =
        Workbooks.open(
            RawWorkbook.ofCells("<c><f>1</f><v>1</v></c>")
                .tab("chartsheet", "name='Chart'", "")
                .bytes());
    StyledCell cell = new StyledCell(0, 0, null, "a", null, Style.PLAIN);
    for (Edits edits :
        List.of(
            showing(list("a/b", 1)),
            showing(list("x".repeat(32), 1)),
            showing(list("Chart", 1)),
            showing(list("Plan", 1), list("PLAN", 1)),
            showing(bare("Plan", List.of(cell, cell))),
            numbers("A1", 1))) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertThatThrownBy(() -> file.write(edits, out)).isInstanceOf(IllegalArgumentException.class);
      assertThat(out.size()).isZero();
    }
  }

  @Test
  void passesOnAFailureOfTheStream() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(() -> Workbooks.blank().write(showing(list("Plan", 1)), closed))
        .isInstanceOf(IOException.class);
  }

  private static XSSFWorkbook withSheet() {
    XSSFWorkbook workbook = new XSSFWorkbook();
    workbook.createDataFormat().getFormat("0.000");
    workbook.createSheet("Data");
    return workbook;
  }
}
