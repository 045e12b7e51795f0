package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Rectangles;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.solve.SolvedProgramme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a plan into a saved model's changing cells, or empties them if there is none. */
final class ChangingCellEdits {
  private ChangingCellEdits() {}

  static List<CellEdit> of(SolvedProgramme solved) {
    if (!solved.model().isWritable()) {
      return List.of();
    }
    List<Cell> cells = solved.model().program().variables();
    Map<Cell, BigDecimal> values = new HashMap<>();
    solved
        .plan()
        .ifPresent(
            plan ->
                IntStream.range(0, cells.size())
                    .forEach(k -> values.put(cells.get(k), plan.values().get(k))));
    Map<Sheet, Rectangles> covers = new LinkedHashMap<>();
    for (Cell cell : cells) {
      covers
          .computeIfAbsent(cell.sheet(), unused -> new Rectangles())
          .add(cell.row(), cell.column());
    }
    List<CellEdit> edits = new ArrayList<>();
    covers.forEach(
        (sheet, cover) -> cover.finish().forEach(area -> edits.add(edit(sheet, area, values))));
    return edits;
  }

  private static CellEdit edit(Sheet sheet, Area area, Map<Cell, BigDecimal> byCell) {
    List<@Nullable BigDecimal> values = new ArrayList<>();
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        values.add(byCell.get(new Cell(sheet, row, column)));
      }
    }
    return new CellEdit(new Range(sheet.name(), area), values);
  }
}
