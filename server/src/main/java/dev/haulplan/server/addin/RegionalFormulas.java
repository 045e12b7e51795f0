package dev.haulplan.server.addin;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Desktop Excel gives the formula of a defined name with the region's marks, as in {@code 22,5} and
 * {@code A1;B2}. This puts the English ones back. Names of functions stay as they came.
 */
final class RegionalFormulas {
  /**
   * A text, a sheet's name, a Table's column, an array, a word or a cell, a number, a separator.
   */
  private static final Pattern PIECE =
      Pattern.compile(
          "\"[^\"]*+\"|'[^']*+'|\\[(?:[^\\[\\]']++|'.)*+]|\\{(?:[^}\"]++|\"[^\"]*+\")*+}"
              + "|[\\p{L}_$][\\p{L}\\p{N}_.$]*+|\\d++(?:,\\d++)?|;");

  private static final Pattern MARK_IN_ARRAY = Pattern.compile("\"[^\"]*+\"|[,.\\\\]");

  private RegionalFormulas() {}

  /** Outside an array a semicolon means nothing in English, so it is a separator in any region. */
  static String inEnglish(String formula, boolean decimalComma) {
    return PIECE
        .matcher(formula)
        .replaceAll(piece -> Matcher.quoteReplacement(ofPiece(piece.group(), decimalComma)));
  }

  private static String ofPiece(String piece, boolean decimalComma) {
    if (piece.equals(";")) {
      return ",";
    }
    if (decimalComma && piece.startsWith("{")) {
      return MARK_IN_ARRAY
          .matcher(piece)
          .replaceAll(mark -> Matcher.quoteReplacement(inArray(mark.group())));
    }
    return decimalComma && Character.isDigit(piece.charAt(0)) ? piece.replace(',', '.') : piece;
  }

  /** Where the comma is taken, a point or a backslash stands between an array's columns. */
  private static String inArray(String mark) {
    return switch (mark) {
      case "," -> ".";
      case ".", "\\" -> ",";
      default -> mark;
    };
  }
}
