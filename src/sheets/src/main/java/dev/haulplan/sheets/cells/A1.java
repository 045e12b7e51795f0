package dev.haulplan.sheets.cells;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes addresses in A1 notation. */
public final class A1 {
  private static final Pattern CORNER =
      Pattern.compile("\\$?([A-Za-z]{1,3})?\\$?([1-9][0-9]{0,6})?");
  private static final Pattern ONE_WORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");
  private static final Pattern LIKE_AN_ADDRESS =
      Pattern.compile("(?i)[A-Z]{1,3}[0-9]+|R[0-9]*(C[0-9]*)?|C[0-9]*|TRUE|FALSE");

  private A1() {}

  /** Returns the letters of a column: 0 is A, 26 is AA. */
  public static String columnName(int column) {
    String last = String.valueOf((char) ('A' + column % 26));
    return column < 26 ? last : columnName(column / 26 - 1) + last;
  }

  /** Returns the index of a column from its letters, in either case. */
  public static int columnIndex(String letters) {
    int number = 0;
    for (int k = 0; k < letters.length(); k++) {
      number = number * 26 + Character.toUpperCase(letters.charAt(k)) - 'A' + 1;
    }
    return number - 1;
  }

  /** Reads {@code C4}, {@code $C$4:$F$6}, {@code C:F} or {@code 4:6}, with no sheet. */
  public static Optional<Area> area(String text) {
    String[] corners = text.strip().split(":", -1);
    if (corners.length > 2) {
      return Optional.empty();
    }
    Matcher first = CORNER.matcher(corners[0].strip());
    Matcher last = CORNER.matcher(corners[corners.length - 1].strip());
    if (!first.matches() || !last.matches()) {
      return Optional.empty();
    }
    boolean columns = first.group(1) != null;
    boolean rows = first.group(2) != null;
    boolean alike = columns == (last.group(1) != null) && rows == (last.group(2) != null);
    if (!alike || !(corners.length == 2 ? columns || rows : columns && rows)) {
      return Optional.empty();
    }
    int left = columns ? columnIndex(first.group(1)) : 0;
    int right = columns ? columnIndex(last.group(1)) : Area.MAX_COLUMNS - 1;
    int top = rows ? Integer.parseInt(first.group(2)) - 1 : 0;
    int bottom = rows ? Integer.parseInt(last.group(2)) - 1 : Area.MAX_ROWS - 1;
    if (Math.max(left, right) >= Area.MAX_COLUMNS || Math.max(top, bottom) >= Area.MAX_ROWS) {
      return Optional.empty();
    }
    return Optional.of(
        new Area(
            Math.min(top, bottom),
            Math.min(left, right),
            Math.max(top, bottom),
            Math.max(left, right)));
  }

  /** Reads an area with or without a sheet. The sheet is not checked to exist. */
  public static Optional<Range> range(String text, String defaultSheet) {
    String sheet = sheetOf(text).orElse(defaultSheet);
    return area(text.substring(text.lastIndexOf('!') + 1)).map(area -> new Range(sheet, area));
  }

  /** Returns the sheet that stands before the last {@code !} of a reference, without quotes. */
  public static Optional<String> sheetOf(String reference) {
    String text = reference.strip();
    int mark = text.lastIndexOf('!', text.endsWith("#REF!") ? text.length() - 2 : text.length());
    if (mark <= 0) {
      return Optional.empty();
    }
    return Optional.of(unquoted(text.substring(0, mark)));
  }

  /** Returns the name of a sheet as a formula spells it, without its quotes. */
  public static String unquoted(String sheet) {
    boolean inQuotes = sheet.length() > 1 && sheet.startsWith("'") && sheet.endsWith("'");
    return inQuotes ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
  }

  /** Returns a sheet's name for use in a formula. Quotes are always allowed there. */
  public static String quoted(String sheet) {
    return "'" + sheet.replace("'", "''") + "'";
  }

  /** Returns a text for use in a formula. */
  public static String string(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  static String quotedForReading(String sheet) {
    boolean plain = ONE_WORD.matcher(sheet).matches() && !LIKE_AN_ADDRESS.matcher(sheet).matches();
    return plain ? sheet : quoted(sheet);
  }
}
