package dev.haulplan.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.haulplan.solver.Place;
import dev.haulplan.solver.TransportProblem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks by POI alone: the ones to time, and the loading and saving to compare with. */
public final class PoiWorkbooks {
  private PoiWorkbooks() {}

  /** Loads the first argument, and saves it in the folder that is the second. */
  public static void main(String[] arguments) throws IOException {
    try (InputStream in = Files.newInputStream(Path.of(arguments[0]));
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(Path.of(arguments[1], "copy.xlsx"))) {
      workbook.write(out);
    }
  }

  /** Saves a problem as the classic table, with its texts shared as Excel shares them. */
  static void write(TransportProblem problem, Path file) throws IOException {
    List<Place> sources = problem.sources();
    List<Place> destinations = problem.destinations();
    try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 10, false, true);
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = workbook.createSheet("Data");
      Row top = labelled(sheet, 0, "Cost");
      for (int j = 0; j < destinations.size(); j++) {
        top.createCell(j + 1).setCellValue("Shop " + j);
      }
      top.createCell(destinations.size() + 1).setCellValue("Supply");
      for (int i = 0; i < sources.size(); i++) {
        Row row = labelled(sheet, i + 1, "Plant " + i);
        for (int j = 0; j < destinations.size(); j++) {
          row.createCell(j + 1).setCellValue(requireNonNull(problem.cost(i, j)).doubleValue());
        }
        row.createCell(destinations.size() + 1).setCellValue(sources.get(i).amount().doubleValue());
      }
      Row bottom = labelled(sheet, sources.size() + 1, "Demand");
      for (int j = 0; j < destinations.size(); j++) {
        bottom.createCell(j + 1).setCellValue(destinations.get(j).amount().doubleValue());
      }
      workbook.write(out);
    }
  }

  private static Row labelled(Sheet sheet, int index, String label) {
    Row row = sheet.createRow(index);
    row.createCell(0).setCellValue(label);
    return row;
  }
}
