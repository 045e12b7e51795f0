package dev.haulplan.sheets.stored;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.StyledCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A short text that changes when someone types into cells that we wrote. It is blind to what a
 * spreadsheet program changes unasked: white space, last digits and the results of formulas.
 */
final class Fingerprint {
  private static final MathContext SAFE_DIGITS = new MathContext(12);
  private static final long FORMULA = 1;

  private long finishedRows;
  private long currentRow;
  private int row = -1;

  private Fingerprint() {}

  static String of(SheetContent content) {
    Fingerprint print = new Fingerprint();
    for (StyledCell cell : content.cells()) {
      if (cell.formula() != null) {
        print.add(cell.row(), cell.column(), ofFormula(cell.formula()));
      } else if (cell.number() != null) {
        print.add(cell.row(), cell.column(), ofNumber(cell.number().doubleValue()));
      } else if (cell.text() != null) {
        print.add(cell.row(), cell.column(), ofText(cell.text()));
      }
    }
    return print.finish();
  }

  static String of(Sheet sheet) {
    Fingerprint print = new Fingerprint();
    sheet.forEachCell((row, column) -> print.add(row, column, ofCell(sheet, row, column)));
    return print.finish();
  }

  /** Returns that of the numbers which edits leave in their cells. */
  static String after(List<CellEdit> edits) {
    Fingerprint print = new Fingerprint();
    int place = 0;
    for (CellEdit edit : edits) {
      for (BigDecimal value : edit.values()) {
        print.add(0, place++, value == null ? 0 : ofNumber(value.doubleValue()));
      }
    }
    return print.finish();
  }

  /** Returns that of what the cells of these edits hold now. */
  static String before(List<CellEdit> edits, Book book) {
    Fingerprint print = new Fingerprint();
    int place = 0;
    for (CellEdit edit : edits) {
      Sheet sheet = book.sheetOf(edit.range());
      Area area = edit.range().area();
      for (int row = area.top(); row <= area.bottom(); row++) {
        for (int column = area.left(); column <= area.right(); column++) {
          print.add(0, place++, ofCell(sheet, row, column));
        }
      }
    }
    return print.finish();
  }

  /** Rows are summed, so that sorting a list is no edit. Content of 0 is an empty cell. */
  private void add(int at, int column, long content) {
    if (at != row) {
      finishedRows += mixed(currentRow);
      currentRow = 0;
      row = at;
    }
    if (content != 0) {
      currentRow += mixed(mixed(content) + column);
    }
  }

  private String finish() {
    return Long.toHexString(finishedRows + mixed(currentRow));
  }

  private static long ofCell(Sheet sheet, int row, int column) {
    CellFormula formula = sheet.formula(row, column);
    if (formula != null) {
      return ofFormula(formula.text());
    }
    Kind kind = sheet.kind(row, column);
    return kind == Kind.NUMBER || kind == Kind.DATE
        ? ofNumber(sheet.number(row, column))
        : ofText(sheet.text(row, column));
  }

  /** Each program spells functions and sheets in its own way, so only plain arithmetic counts. */
  private static long ofFormula(String formula) {
    if (formula.contains("(") || formula.contains("!")) {
      return FORMULA;
    }
    long hash = FORMULA;
    boolean inAddress = false;
    for (int at = 0; at < formula.length(); at++) {
      char next = formula.charAt(at);
      inAddress = next == '$' || Character.isLetter(next) || (inAddress && Character.isDigit(next));
      if (!inAddress && next != ' ') {
        hash = mixed(hash + next);
      }
    }
    return hash;
  }

  private static long ofNumber(double number) {
    boolean exact =
        !Double.isFinite(number) || (number == Math.rint(number) && Math.abs(number) < 1e12);
    double rounded =
        exact
            ? number
            : new BigDecimal(number).round(Sheet.DIGITS).round(SAFE_DIGITS).doubleValue();
    // Adding 0 turns -0 into 0, and the complement keeps 0 from being an empty cell.
    return ~Double.doubleToLongBits(rounded + 0.0);
  }

  private static long ofText(String text) {
    long hash = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next > ' ' && next < 0xFFFD) {
        hash = mixed(hash + next);
      }
    }
    return hash;
  }

  /** The finishing step of SplitMix64, which leaves 0 as it is. */
  private static long mixed(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
