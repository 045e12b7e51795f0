package dev.haulplan.sheets.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text as people type it. */
public final class Text {
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final int QUOTED_LENGTH = 40;

  private Text() {}

  /** Returns it on one line, with single spaces and none at the ends. */
  public static String tidy(String text) {
    return isPlain(text)
        ? text.strip()
        : SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** Returns a form that is the same for labels that differ only in case or spacing. */
  public static String key(String label) {
    String plain = isPlain(label) ? label : Normalizer.normalize(tidy(label), Normalizer.Form.NFKC);
    return plain.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /** Returns as much as a message should quote. */
  public static String excerpt(String text) {
    String line = tidy(text);
    return line.length() <= QUOTED_LENGTH ? line : cut(line, QUOTED_LENGTH) + "…";
  }

  /** Returns at most {@code length} chars, and never half a character. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }

  /** One has something added, or they differ in a letter or two. Codes such as A1 and A2 do not. */
  public static boolean looksLike(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    if (shorter < 3 || first.equals(second) || !digits(first).equals(digits(second))) {
      return false;
    }
    int start = 0;
    while (start < shorter && first.charAt(start) == second.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && first.charAt(first.length() - 1 - end) == second.charAt(second.length() - 1 - end)) {
      end++;
    }
    int differing = Math.max(first.length(), second.length()) - start - end;
    return start + end == shorter || (differing <= 2 && end > 0 && start + end > 2);
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "");
  }

  /** Most text is printable ASCII with single spaces, and needs no pattern. */
  private static boolean isPlain(String text) {
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c < ' ' || c > '~' || (c == ' ' && k > 0 && text.charAt(k - 1) == ' ')) {
        return false;
      }
    }
    return true;
  }
}
