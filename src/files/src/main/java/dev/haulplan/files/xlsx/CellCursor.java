package dev.haulplan.files.xlsx;

import dev.haulplan.files.xml.XmlParser;
import dev.haulplan.files.xml.XmlValues;
import dev.haulplan.sheets.cells.Area;
import org.jspecify.annotations.Nullable;

/** Follows the rows and cells of a sheet. One that states no address comes after the last. */
final class CellCursor {
  private int row = -1;
  private int column = -1;

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  void enterRow(@Nullable String number) {
    row = number == null ? row + 1 : XmlValues.wholeNumber(number, 0) - 1;
    column = -1;
    if (row < 0 || row >= Area.MAX_ROWS) {
      throw XmlParser.fault("No such row: " + number);
    }
  }

  void enterCell(@Nullable String address) {
    if (address == null) {
      column++;
    } else {
      moveTo(address);
    }
    if (row < 0 || row >= Area.MAX_ROWS || column < 0 || column >= Area.MAX_COLUMNS) {
      throw XmlParser.fault("No such cell: " + address);
    }
  }

  /** This runs for every cell, so it makes no objects. */
  private void moveTo(String address) {
    int letters = 0;
    int digits = 0;
    for (int at = 0; at < address.length(); at++) {
      char character = address.charAt(at);
      int letter = (character | 0x20) - 'a';
      if (character >= '0' && character <= '9' && digits <= Area.MAX_ROWS) {
        digits = digits * 10 + character - '0';
      } else if (letter >= 0 && letter < 26 && digits == 0 && letters <= Area.MAX_COLUMNS) {
        letters = letters * 26 + letter + 1;
      } else if (character != '$') {
        throw XmlParser.fault("No such cell: " + address);
      }
    }
    row = digits - 1;
    column = letters - 1;
  }
}
