package dev.haulplan.files.xml;

import org.jspecify.annotations.Nullable;

/** The simple types of XML itself. */
public final class XmlValues {
  private XmlValues() {}

  public static boolean isTrue(@Nullable String flag) {
    return "1".equals(flag) || "true".equalsIgnoreCase(flag);
  }

  public static int wholeNumber(@Nullable String text, int absent) {
    try {
      return text == null ? absent : Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      return absent;
    }
  }

  public static boolean fitsXml(int character) {
    return character < ' '
        ? character == '\t' || character == '\n'
        : character < 0xD800 || (character > 0xDFFF && character < 0xFFFE) || character > 0xFFFF;
  }
}
