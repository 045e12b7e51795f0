package dev.haulplan.files.formulas;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.CellFormula;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves references, whose rows and columns Excel and OpenDocument spell alike. */
public final class ReferenceShifter {
  private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Za-z]+)|([0-9]+))");

  private ReferenceShifter() {}

  /** Returns a formula as it reads in one of the cells that share it. */
  public static String textAt(CellFormula formula, int row, int column) {
    int down = row - formula.row();
    int across = column - formula.column();
    if (formula.array() != null || (down == 0 && across == 0)) {
      return formula.text();
    }
    return FormulaScanner.TOKEN
        .matcher(formula.text())
        .replaceAll(
            token -> {
              String whole = token.group();
              int start = whole.lastIndexOf('!') + 1;
              String address = whole.substring(start);
              boolean moves =
                  A1.area(address).isPresent()
                      && !formula.text().startsWith("(", token.end())
                      && !formula.text().startsWith("[", token.end());
              return Matcher.quoteReplacement(
                  moves ? whole.substring(0, start) + moved(address, down, across) : whole);
            });
  }

  /** A reference that is moved off one edge of the sheet comes back in at the other. */
  public static String moved(String address, int down, int across) {

    return COORDINATE
        .matcher(address)
        .replaceAll(
            part -> {
              if (!part.group(1).isEmpty()) {
                return "$0";
              }
              return part.group(2) != null
                  ? A1.columnName(
                      Math.floorMod(A1.columnIndex(part.group(2)) + across, Area.MAX_COLUMNS))
                  : String.valueOf(
                      Math.floorMod(Integer.parseInt(part.group(3)) - 1 + down, Area.MAX_ROWS) + 1);
            });
  }
}
