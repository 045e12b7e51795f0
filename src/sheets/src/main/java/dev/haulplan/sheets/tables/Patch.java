package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cells in so many rows and columns of a plane, at even steps.
 *
 * @param down 1 for rows that touch, 2 for every other row
 */
public record Patch(
    NumberPlane plane, int top, int left, int rows, int columns, int down, int across) {
  @SuppressWarnings("ArgumentSelectionDefectChecker") // Turning is just this swap.
  public Patch turned() {
    return new Patch(plane.turned(), left, top, columns, rows, across, down);
  }

  public int row(int index) {
    return top + index * down;
  }

  public int column(int index) {
    return left + index * across;
  }

  /** Indices outside the patch give the cells that would carry it on. */
  public double at(int row, int column) {
    return plane.at(row(row), column(column));
  }

  public Patch someRows(int first, int count) {
    return new Patch(plane, row(first), left, count, columns, down, across);
  }

  /** Returns the cells in one column of the plane, so many rows lower than its own. */
  public Patch beside(int column, int lower) {
    return new Patch(plane, top + lower, column, rows, 1, down, 1);
  }

  /** Returns one of its columns, or one that would carry it on. */
  public Patch line(int index) {
    return beside(column(index), 0);
  }

  public DoubleStream values() {
    return IntStream.range(0, rows * columns).mapToDouble(k -> at(k / columns, k % columns));
  }

  public DoubleStream numbers() {
    return values().filter(Double::isFinite);
  }

  /** Whether every cell has a number. */
  public boolean isFull() {
    for (int k = 0; k < rows * columns; k++) {
      if (!Double.isFinite(at(k / columns, k % columns))) {
        return false;
      }
    }
    return true;
  }

  /** Whether its first column counts up from 0 or 1. */
  public boolean isNumbering() {
    return (at(0, 0) == 0 || at(0, 0) == 1)
        && IntStream.range(1, rows).allMatch(k -> at(k, 0) == at(0, 0) + k);
  }

  /** Whether its first column holds the sum of each row of another patch. */
  public boolean addsUp(Patch other) {
    return rows == other.rows
        && IntStream.range(0, rows)
            .allMatch(k -> TotalLines.isNear(at(k, 0), other.someRows(k, 1).numbers().sum()));
  }

  /** Whether a number is the sum of its own. */
  public boolean comesTo(double total) {
    return Double.isFinite(total) && TotalLines.isNear(numbers().sum(), total);
  }

  /** Returns the share of its cells whose formula passes a test. */
  public double shareOfFormulas(Predicate<String> test) {
    return IntStream.range(0, rows * columns)
            .mapToObj(k -> plane.view().formula(row(k / columns), column(k % columns)))
            .filter(formula -> formula != null && test.test(formula.text()))
            .count()
        / (double) (rows * columns);
  }

  /** Returns the least area of its plane that holds it. */
  public Area area() {
    return new Area(top, left, row(rows - 1), column(columns - 1));
  }

  public Range range() {
    return plane.view().range(area());
  }
}
