package dev.haulplan.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.TableDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** Checks a workbook against the OOXML schemas, and against rules of Excel's that they omit. */
final class Soundness {
  private Soundness() {}

  static void check(byte[] bytes) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
      checkSchemas(Parts.of(PackageRules.checked(bytes)));
      assertThat(workbook.getCTWorkbook().getSheets().getSheetList())
          .extracting(CTSheet::getSheetId)
          .doesNotHaveDuplicates();
      assertThat(workbook.getAllNames())
          .extracting(name -> name.getSheetIndex() + name.getNameName().toLowerCase(Locale.ROOT))
          .doesNotHaveDuplicates();
      for (int place = 0; place < workbook.getNumberOfSheets(); place++) {
        checkSheet(workbook.getSheetAt(place), place == workbook.getActiveSheetIndex());
      }
      checkLinks(workbook, Parts.of(bytes));
    } catch (InvalidFormatException | XmlException e) {
      throw new IOException(e);
    }
  }

  private static void checkSheet(XSSFSheet sheet, boolean active) {

    assertThat(sheet.isSelected() && !active)
        .as("%s is grouped with the active sheet", sheet.getSheetName())
        .isFalse();
    List<Long> positions = new ArrayList<>();
    for (var row : sheet.getCTWorksheet().getSheetData().getRowList()) {
      for (var cell : row.getCList()) {
        assertThat(cell.getS()).isLessThan(Math.max(1, sheet.getWorkbook().getNumCellStyles()));
        A1.area(Objects.requireNonNullElse(cell.getR(), ""))
            .ifPresent(at -> positions.add((long) at.top() * Area.MAX_COLUMNS + at.left()));
      }
    }
    assertThat(positions).isSorted().doesNotHaveDuplicates();
    for (XSSFTable table : sheet.getTables()) {

      assertThat(sheet.getCTWorksheet().isSetAutoFilter()).isFalse();
      for (int k = 0; k < table.getColumnCount(); k++) {
        XSSFCell heading =
            sheet.getRow(table.getStartRowIndex()).getCell(table.getStartColIndex() + k);
        assertThat(heading.getStringCellValue()).isEqualTo(table.getColumns().get(k).getName());
      }
    }
  }

  private static void checkLinks(XSSFWorkbook workbook, Parts parts) throws InvalidFormatException {
    for (PackagePart part : workbook.getPackage().getParts()) {
      if (!part.isRelationshipPart()) {
        for (PackageRelationship link : part.getRelationships()) {
          assertThat(part.getRelatedPart(link)).isNotNull();
        }
      }
    }
    Matcher typed =
        Pattern.compile("PartName=.\\/([^\"']+)").matcher(parts.text("[Content_Types].xml"));
    assertThat(typed.results().map(found -> found.group(1)).toList())
        .doesNotHaveDuplicates()
        .isSubsetOf(parts.names());
  }

  /** Takes the parts as they are stored, since POI changes its own copies as it loads them. */
  private static void checkSchemas(Parts parts) throws XmlException {
    for (String name : parts.names()) {
      if (name.equals("xl/workbook.xml")) {
        validate(WorkbookDocument.Factory.parse(parts.text(name)));
      } else if (name.startsWith("xl/styles")) {
        validate(StyleSheetDocument.Factory.parse(parts.text(name)));
      } else if (name.startsWith("xl/worksheets/sheet")) {
        validate(WorksheetDocument.Factory.parse(parts.text(name)));
      } else if (name.startsWith("xl/tables/")) {
        validate(TableDocument.Factory.parse(parts.text(name)));
      }
    }
  }

  private static void validate(XmlObject part) {
    List<XmlError> errors = new ArrayList<>();
    part.validate(new XmlOptions().setErrorListener(errors));
    // Excel itself writes xml:space, which its schema does not list.
    assertThat(errors)
        .extracting(XmlError::getMessage)
        .filteredOn(message -> !message.contains("space@http://www.w3.org/XML"))
        .isEmpty();
  }
}
