package dev.haulplan.files.formulas;

/** Tells dates from other numbers, which a spreadsheet does by their format alone. */
public final class DateFormats {
  private DateFormats() {}

  /** Whether a format code shows a day, a month or a year. A time or a duration alone does not. */
  public static boolean showsDate(String code) {
    boolean monthOrMinute = false;
    boolean time = false;
    for (int at = 0; at < code.length() && code.charAt(at) != ';'; at++) {
      switch (Character.toLowerCase(code.charAt(at))) {
        case '\\', '_', '*' -> at++;
        case '"' -> at = closing(code, at, '"');
        case '[' -> {
          int end = closing(code, at, ']');
          time |= code.substring(at + 1, end).matches("(?i)h+|m+|s+");
          at = end;
        }
        case 'd', 'y' -> {
          return true;
        }
        case 'm' -> monthOrMinute = true;
        case 'h', 's' -> time = true;
        // A digit's place makes it a number, even if a unit such as "km" follows without quotes.
        case '0', '#', '?' -> {
          return false;
        }
        default -> {}
      }
    }
    return monthOrMinute && !time;
  }

  private static int closing(String code, int opening, char mark) {
    int end = code.indexOf(mark, opening + 1);
    return end < 0 ? code.length() : end;
  }
}
