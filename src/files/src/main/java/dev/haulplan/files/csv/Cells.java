package dev.haulplan.files.csv;

import dev.haulplan.files.workbook.CellCount;
import dev.haulplan.files.workbook.Limits;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.read.NumberText;
import dev.haulplan.sheets.words.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/**
 * Turns fields into cells. Only a number beyond doubt becomes one. The rest stays text, for the
 * pipeline to read by what else the problem holds, or to refuse by its address.
 */
final class Cells {
  private static final int MOST_DIGITS = 15;
  private static final Pattern DECIMAL =
      Pattern.compile("-?(?:0|[1-9]\\d*)(?:[.,]\\d+(?:[eE][-+]?\\d{1,2})?|[eE][-+]\\d{1,2})");
  private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final String name;
  private final Sheet.Builder sheet;
  private final CellCount count;
  private final boolean decimalsAreSafe;
  private int row;

  private Cells(String name, Limits limits, boolean decimalsAreSafe) {
    this.name = name;
    this.decimalsAreSafe = decimalsAreSafe;
    sheet = Sheet.builder(name);
    count = new CellCount(limits);
  }

  static Sheet read(String name, Fields fields, Limits limits) {
    Cells cells = new Cells(name, limits, !hasDoubtfulNumber(fields));
    fields.forEachRow(cells::add);
    return cells.sheet.build();
  }

  /**
   * Whether some field could be either a thousand or a little over one. Then {@code 2.5} stays text
   * as well, since as a number it would no longer show which mark the file uses.
   */
  private static boolean hasDoubtfulNumber(Fields fields) {
    boolean[] doubtful = {false};
    boolean[] commaInNumber = {false};
    Matcher either = THOUSANDS_OR_DECIMAL.matcher("");
    fields.forEachRow(
        row -> {
          for (String field : row.values()) {
            doubtful[0] = doubtful[0] || (either.reset(field).find() && isDoubtful(field, either));
            commaInNumber[0] =
                commaInNumber[0] || (field.indexOf(',') >= 0 && NumberText.isNumber(field));
          }
        });
    // Where commas separate the fields and no number holds one, a point is a decimal point.
    return doubtful[0] && (fields.separator() != ',' || commaInNumber[0]);
  }

  private static boolean isDoubtful(String field, Matcher found) {
    boolean digitBefore = found.start() > 0 && Character.isDigit(field.charAt(found.start() - 1));
    boolean digitAfter =
        found.end() < field.length() && Character.isDigit(field.charAt(found.end()));
    return !digitBefore
        && !digitAfter
        && NumberText.read(field, NumberText.Mark.POINT).isPresent()
        && NumberText.read(field, NumberText.Mark.COMMA).isPresent();
  }

  private void add(CSVRecord fields) {
    for (int column = 0; column < fields.size(); column++) {
      String field = fields.get(column);
      if (field.isBlank()) {
        continue;
      }
      if (row >= Area.MAX_ROWS || column >= Area.MAX_COLUMNS) {
        throw new Refusal("file.beyondGrid", name, Area.MAX_ROWS, Area.MAX_COLUMNS);
      }
      count.add(1);
      if (isWholeNumber(field)) {
        sheet.number(row, column, (double) Long.parseLong(field));
      } else if (isSafeDecimal(field)) {
        sheet.number(row, column, Double.parseDouble(field.replace(',', '.')));
      } else {
        sheet.text(row, column, field);
      }
    }
    row++;
  }

  /** A leading zero or a sixteenth digit would be lost, and marks a code. */
  private static boolean isWholeNumber(String field) {
    int start = field.charAt(0) == '-' ? 1 : 0;
    int digits = field.length() - start;
    for (int at = start; at < field.length(); at++) {
      if (field.charAt(at) < '0' || field.charAt(at) > '9') {
        return false;
      }
    }
    return digits > 0
        && digits <= MOST_DIGITS
        && (field.charAt(start) != '0' || field.length() == 1);
  }

  private boolean isSafeDecimal(String field) {
    return decimalsAreSafe && DECIMAL.matcher(field).matches();
  }
}
