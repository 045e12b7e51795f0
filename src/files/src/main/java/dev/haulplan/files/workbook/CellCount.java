package dev.haulplan.files.workbook;

/** Counts the cells of a workbook against its limit. */
public final class CellCount {
  private final Limits limits;
  private long cells;

  public CellCount(Limits limits) {
    this.limits = limits;
  }

  public void add(long more) {
    cells += more;
    limits.checkCells(cells);
  }
}
