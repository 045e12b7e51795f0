package dev.haulplan.files.xlsx;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.cells.StyledCell;
import dev.haulplan.sheets.model.Request;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Edits for tests, and ways to apply them. */
public final class Samples {
  static final Style HEADING =
      Style.PLAIN
          .inBold()
          .filled("DDEEFF")
          .underlined("445566")
          .aligned(Style.Align.CENTER)
          .wrapped();
  static final Style MONEY =
      Style.PLAIN
          .sized(14)
          .inItalic()
          .colored("112233")
          .formatted("#,##0.0 \"€\"")
          .aligned(Style.Align.RIGHT);

  private Samples() {}

  /** Returns a sheet that uses every feature: a title, a list of routes and a hidden total. */
  public static SheetContent list(String name, int routes) {
    List<StyledCell> cells = new ArrayList<>();
    cells.add(new StyledCell(0, 0, null, "Proven", "\"Pro\"&\"ven\"", Style.PLAIN));
    cells.add(new StyledCell(1, 0, null, "From", null, HEADING));
    cells.add(new StyledCell(1, 1, null, "Cost", null, HEADING));
    for (int k = 1; k <= routes; k++) {
      cells.add(new StyledCell(1 + k, 0, null, "Depot " + k, null, Style.PLAIN));
      cells.add(new StyledCell(1 + k, 1, BigDecimal.valueOf(10L * k), null, null, MONEY));
    }
    BigDecimal total = BigDecimal.valueOf(5L * routes * (routes + 1));
    cells.add(new StyledCell(routes + 3, 1, total, null, "SUM(B3:B" + (routes + 2) + ")", MONEY));
    return new SheetContent(
        name,
        cells,
        List.of(20.0, 12.5),
        Map.of(0, 30.0),
        routes + 3,
        List.of(area("A1:B1")),
        2,
        1,
        new Area(1, 0, routes + 1, 1),
        List.of(new SheetContent.Alert(area("A1"), "$B$3<0")),
        true);
  }

  public static SheetContent bare(String name, List<StyledCell> cells) {
    return new SheetContent(
        name, cells, List.of(), Map.of(), null, List.of(), 0, 0, null, List.of(), false);
  }

  public static Edits showing(SheetContent... sheets) {
    return new Edits(List.of(sheets), List.of(), List.of(), List.of(), sheets[0].name());
  }

  public static Edits numbers(String range, Integer... values) {
    List<BigDecimal> decimals =
        Arrays.stream(values)
            .map(value -> value == null ? null : BigDecimal.valueOf(value))
            .toList();
    return new Edits(
        List.of(),
        List.of(new CellEdit(A1.range(range, "Data").orElseThrow(), decimals)),
        List.of(),
        List.of(),
        null);
  }

  public static Area area(String address) {
    return A1.area(address).orElseThrow();
  }

  public static byte[] written(WorkbookFile file, Edits edits) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    file.write(edits, out);
    return PackageRules.checked(out.toByteArray());
  }

  /** Solves a workbook, and checks the package that comes of it. */
  public static byte[] solved(byte[] workbook) throws IOException {
    try (FileJob job = FileJob.ofWorkbook(workbook, Request.everything())) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      job.write(out);
      return PackageRules.checked(out.toByteArray());
    }
  }

  /** Applies edits, and checks that the outcome is sound. */
  public static byte[] edited(byte[] workbook, Edits edits) throws IOException {
    byte[] bytes = written(Workbooks.open(workbook), edits);
    Soundness.check(bytes);
    return bytes;
  }

  static XSSFWorkbook inPoi(byte[] workbook) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(workbook));
  }

  static byte[] saved(XSSFWorkbook workbook) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }

  /** Returns a cell as a number, a text, or its kind if it is neither. */
  public static Object at(Book book, String address) {
    Range range = A1.range(address, "Data").orElseThrow();
    Sheet sheet = book.sheetOf(range);
    int row = range.area().top();
    int column = range.area().left();
    return switch (sheet.kind(row, column)) {
      case NUMBER -> sheet.number(row, column);
      case TEXT, BOOLEAN, ERROR -> sheet.text(row, column);
      default -> sheet.kind(row, column);
    };
  }

  public static List<Object> at(byte[] workbook, String... addresses) {
    Book book = Workbooks.open(workbook).book();
    return Arrays.stream(addresses).map(address -> at(book, address)).toList();
  }
}
