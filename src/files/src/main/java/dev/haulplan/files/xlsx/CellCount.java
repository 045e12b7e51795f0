package dev.haulplan.files.xlsx;

import dev.haulplan.files.workbook.Limits;

/** Counts the cells of a workbook against its limit. */
final class CellCount {
  private final Limits limits;
  private long cells;

  CellCount(Limits limits) {
    this.limits = limits;
  }

  void add(long more) {
    cells += more;
    limits.checkCells(cells);
  }
}
