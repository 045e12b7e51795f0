package dev.haulplan.files.ods;

import dev.haulplan.files.xml.Element;
import dev.haulplan.sheets.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Spells a data style as an Excel format code. {@link DataStyles} goes the other way. */
final class FormatCodes {
  /** By the colour as a style gives it. */
  static final Map<String, String> COLORS =
      Map.of(
          "#000000", "Black", "#0000ff", "Blue", "#00ffff", "Cyan", "#00ff00", "Green", "#ff00ff",
          "Magenta", "#ff0000", "Red", "#ffffff", "White", "#ffff00", "Yellow");

  private static final int MOST_DIGITS = 30;
  private static final Set<List<String>> USUAL_CONDITIONS =
      Set.of(List.of(">=0"), List.of(">0", "<0"), List.of(">0", "<0", "=0"));

  private FormatCodes() {}

  /** A style holds its last section itself, and maps to the others by name. */
  static String of(Element style, Map<String, Element> byName) {
    List<String> conditions = new ArrayList<>();
    List<String> sections = new ArrayList<>();
    for (Element map : style.all("style:map")) {
      Element other = byName.get(map.get("style:apply-style-name"));
      if (other != null) {
        conditions.add(
            map.get("style:condition").replace("value()", "").replace(" ", "").replace("!=", "<>"));
        sections.add(section(other));
      }
    }
    for (int k = 0; k < conditions.size() && !USUAL_CONDITIONS.contains(conditions); k++) {
      sections.set(k, "[" + conditions.get(k) + "]" + sections.get(k));
    }
    sections.add(section(style));
    return String.join(";", sections);
  }

  private static String section(Element style) {
    StringBuilder code = new StringBuilder();
    boolean percent = style.name().equals("number:percentage-style");
    boolean elapsed = style.get("number:truncate-on-overflow").equals("false");
    for (Element part : style.children()) {
      boolean full = part.get("number:style").equals("long");
      String hours = full ? "hh" : "h";
      code.append(
          switch (part.name()) {
            case "number:number" ->
                part.get("number:decimal-places").isEmpty()
                        && !part.flag("number:grouping")
                        && !percent
                    ? Sheet.GENERAL
                    : digits(part);
            case "number:scientific-number" ->
                digits(part) + "E+" + "0".repeat(count(part, "number:min-exponent-digits", 2));
            case "number:fraction" -> "# ?/?";
            case "number:text" -> literal(part.text(), percent);
            case "number:currency-symbol" -> literal(part.text(), false);
            case "number:fill-character", "loext:fill-character" -> "*" + part.text();
            case "number:text-content" -> "@";
            case "number:boolean" -> Sheet.GENERAL;
            case "number:year" -> full ? "yyyy" : "yy";
            case "number:month" -> (part.flag("number:textual") ? "mm" : "") + (full ? "mm" : "m");
            case "number:day" -> full ? "dd" : "d";
            case "number:day-of-week" -> full ? "dddd" : "ddd";
            case "number:hours" -> elapsed ? "[" + hours + "]" : hours;
            case "number:minutes" -> full ? "mm" : "m";
            case "number:seconds" -> full ? "ss" : "s";
            case "number:am-pm" -> "AM/PM";
            case "style:text-properties" -> color(part.get("fo:color"));
            default -> "";
          });
    }
    return code.toString();
  }

  private static String digits(Element number) {
    int whole = count(number, "number:min-integer-digits", 1);
    int decimals = count(number, "number:decimal-places", 0);
    int shown =
        Math.min(
            decimals,
            count(
                number,
                "number:min-decimal-places",
                count(number, "loext:min-decimal-places", decimals)));
    boolean grouped = number.flag("number:grouping");
    StringBuilder code =
        new StringBuilder("#".repeat(Math.max(0, (grouped ? 4 : 1) - whole)) + "0".repeat(whole));
    if (grouped) {
      code.insert(code.length() - 3, ',');
    }
    if (decimals > 0) {
      code.append('.').append("0".repeat(shown)).append("#".repeat(decimals - shown));
    }
    for (int factor = number.number("number:display-factor", 1); factor >= 1000; factor /= 1000) {
      code.append(',');
    }
    return code.toString();
  }

  private static int count(Element number, String attribute, int absent) {
    return Math.max(0, Math.min(MOST_DIGITS, number.number(attribute, absent)));
  }

  private static String literal(String text, boolean percent) {
    int sign = percent ? text.indexOf('%') : -1;
    if (sign >= 0) {
      return literal(text.substring(0, sign), false)
          + "%"
          + literal(text.substring(sign + 1), false);
    }
    return text.matches("[-+/:() ]*") ? text : '"' + text.replace("\"", "\"\\\"\"") + '"';
  }

  private static String color(String rgb) {
    String name = COLORS.get(rgb.toLowerCase(Locale.ROOT));
    return name == null ? "" : "[" + name + "]";
  }
}
