package dev.haulplan.files.xlsx;

import dev.haulplan.files.xml.XmlValues;
import java.util.HexFormat;

/** The simple types of SpreadsheetML. */
final class XmlText {
  private static final int ESCAPE_LENGTH = "_x0000_".length();

  private XmlText() {}

  static String localName(String qualifiedName) {
    return qualifiedName.substring(qualifiedName.indexOf(':') + 1);
  }

  /** Undoes the {@code _x000D_} escapes, by which a string holds characters that XML cannot. */
  static String decode(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      boolean escape = isEscape(text, at);
      plain.append(escape ? (char) HexFormat.fromHexDigits(text, at + 2, at + 6) : text.charAt(at));
      at += escape ? ESCAPE_LENGTH : 1;
    }
    return plain.toString();
  }

  static String encode(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      if (!XmlValues.fitsXml(character) || looksLikeEscape(text, at)) {
        escaped
            .append("_x")
            .append(HexFormat.of().withUpperCase().toHexDigits((char) character))
            .append('_');
      } else {
        escaped.appendCodePoint(character);
      }
      at += Character.charCount(character);
    }
    return escaped.toString();
  }

  private static boolean isEscape(String text, int at) {
    return looksLikeEscape(text, at) && text.charAt(at + ESCAPE_LENGTH - 1) == '_';
  }

  /** The closing underscore is not asked for, as escaping the next character would supply one. */
  private static boolean looksLikeEscape(String text, int at) {
    if (!text.startsWith("_x", at) || at + ESCAPE_LENGTH > text.length()) {
      return false;
    }
    for (int k = at + 2; k < at + 6; k++) {
      if (!HexFormat.isHexDigit(text.charAt(k))) {
        return false;
      }
    }
    return true;
  }
}
