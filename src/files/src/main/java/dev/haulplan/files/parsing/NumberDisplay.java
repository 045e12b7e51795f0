package dev.haulplan.files.parsing;

import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;

/** Writes numbers as a spreadsheet shows them under a format code. For one thread. */
public final class NumberDisplay {
  private static final int NOT_BUILT_IN = -1;

  private final DataFormatter formatter;

  public NumberDisplay(Locale locale) {
    formatter = new DataFormatter(locale);
  }

  public String show(double number, String code) {
    try {
      return formatter.formatRawCellContents(number, NOT_BUILT_IN, code).strip();
    } catch (RuntimeException e) {
      // A workbook may hold any text as a format.
      return formatter.formatRawCellContents(number, NOT_BUILT_IN, "General");
    }
  }
}
