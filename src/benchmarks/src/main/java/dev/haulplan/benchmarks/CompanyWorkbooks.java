package dev.haulplan.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Two workbooks of 250,000 rows each: a company's lists, and a plain list of routes. */
final class CompanyWorkbooks {
  private static final int SHOPS = 1000;

  private CompanyWorkbooks() {}

  /** Writes 200,000 order lines, a tenth of them cancelled, and 50,000 rates of two carriers. */
  static void writeOrders(Path file) throws IOException {
    Random random = new Random(1);
    try (Workbook book = streamed();
        OutputStream out = Files.newOutputStream(file)) {
      list(
          book,
          "Rates",
          "From,To,Carrier,Rate",
          50 * SHOPS,
          k ->
              List.of(
                  "Depot " + k / (2 * SHOPS),
                  "Shop " + k / 2 % SHOPS,
                  k % 2 == 0 ? "Road" : "Rail",
                  rate(random)));
      list(
          book,
          "Orders",
          "Order,Customer,Quantity,Status",
          200 * SHOPS,
          k ->
              List.of(
                  "SO" + k,
                  "Shop " + random.nextInt(SHOPS),
                  1 + random.nextInt(19),
                  k % 10 == 0 ? "Cancelled" : "Open"));
      list(book, "Stock", "Depot,Stock", 25, k -> List.of("Depot " + k, 80_000));
      book.write(out);
    }
  }

  static void writeRoutes(Path file) throws IOException {
    Random random = new Random(1);
    try (Workbook book = streamed();
        OutputStream out = Files.newOutputStream(file)) {
      list(
          book,
          "Rates",
          "Lane,From,To,Rate",
          250 * SHOPS,
          k -> List.of("L" + k, "Depot " + k / SHOPS, "Shop " + k % SHOPS, rate(random)));
      list(
          book,
          "Orders",
          "Customer,Demand",
          SHOPS,
          k -> List.of("Shop " + k, 1700 + random.nextInt(200)));
      list(book, "Stock", "Depot,Stock", 250, k -> List.of("Depot " + k, 8000));
      book.write(out);
    }
  }

  /** With shared strings, as Excel saves them. */
  static Workbook streamed() {
    return new SXSSFWorkbook(new XSSFWorkbook(), 100, false, true);
  }

  static double rate(Random random) {
    return (500 + random.nextInt(9000)) / 100.0;
  }

  /** A text that starts with "=" is a formula, whose stored result is 0. */
  static void list(
      Workbook book, String name, String headings, int rows, IntFunction<List<?>> cells) {
    Sheet sheet = book.createSheet(name);
    for (int k = 0; k <= rows; k++) {
      Row row = sheet.createRow(k);
      int column = 0;
      for (Object cell : k == 0 ? List.of(headings.split(",", -1)) : cells.apply(k - 1)) {
        if (cell instanceof Number number) {
          row.createCell(column++).setCellValue(number.doubleValue());
        } else if (cell.toString().startsWith("=")) {
          row.createCell(column).setCellFormula(cell.toString().substring(1));
          row.getCell(column++).setCellValue(0);
        } else {
          row.createCell(column++).setCellValue(cell.toString());
        }
      }
    }
  }
}
