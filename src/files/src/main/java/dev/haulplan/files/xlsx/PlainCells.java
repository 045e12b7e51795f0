package dev.haulplan.files.xlsx;

import dev.haulplan.sheets.cells.Area;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * A sheet's XML without its plainest cells, which go straight to a receiver. They are nearly all of
 * a large sheet, and a parser needs three times as long for them.
 *
 * <p>Only a whole element of one exact spelling is taken out, and only where that cannot change
 * what the rest means. Whatever else there is, right or wrong, is left to the parser.
 */
final class PlainCells extends InputStream {
  @FunctionalInterface
  interface Receiver {
    void cell(int row, int column, String type, int style, StringBuilder value);
  }

  private static final int LONGEST_VALUE = 32;
  private static final int LONGEST_CELL = 128;
  private static final int NONE = -1;

  private static final byte[] DATA = ascii("<sheetData>");
  private static final byte[] DATA_END = ascii("</sheetData");
  private static final byte[] EXTENSION = ascii("<ext");
  private static final byte[] DECLARATION = ascii("<?xml ");
  private static final byte[] ROW = ascii("<row r=\"");
  private static final byte[] ROW_END = ascii("</row");
  private static final byte[] CELL = ascii("<c r=\"");
  private static final byte[] STYLE = ascii("\" s=\"");
  private static final byte[] NUMBER = ascii("\" t=\"n");
  private static final byte[] SHARED_TEXT = ascii("\" t=\"s");
  private static final byte[] VALUE = ascii("\"><v>");
  private static final byte[] CELL_END = ascii("</v></c>");

  private final InputStream in;
  private final Receiver receiver;
  private final StringBuilder value = new StringBuilder();

  /** Has a 0 after its last byte, which ends every match. */
  private final byte[] bytes = new byte[1 << 15];

  private int start;
  private int end;
  private boolean drained;

  /** How far the match at {@code start} has come. */
  private int at;

  private boolean inData;
  private boolean givenUp;

  /** As the file counts, in a row that states its number. */
  private int row = NONE;

  PlainCells(InputStream in, Receiver receiver) {
    this.in = in;
    this.receiver = receiver;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  /** Ends early at a plain cell, so that the receiver never gets far ahead of the parser. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && hasMore()) {
      if (bytes[start] == '<' && !givenUp) {
        if (takeCell()) {
          if (count > 0) {
            break;
          }
          continue;
        }
        noteTag();
      }
      do {
        into[offset + count++] = bytes[start++];
      } while (count < length && start < end && bytes[start] != '<');
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private boolean hasMore() throws IOException {
    if (end - start < LONGEST_CELL && !drained) {
      System.arraycopy(bytes, start, bytes, 0, end - start);
      end -= start;
      start = 0;
      end += in.readNBytes(bytes, end, bytes.length - 1 - end);
      drained = end < bytes.length - 1;
      bytes[end] = 0;
    }
    return start < end;
  }

  /** After a comment, an instruction or an extension, what looks like a cell may be none. */
  private void noteTag() {
    at = start;
    if (skip(ROW)) {
      int number = wholeNumber();
      row = inData && number > 0 && number <= Area.MAX_ROWS && bytes[at] == '"' ? number : NONE;
    } else if (skip(ROW_END)) {
      row = NONE;
    } else if (skip(DATA)) {
      inData = true;
    } else if (!skip(DECLARATION)) {
      givenUp = bytes[at + 1] == '!' || bytes[at + 1] == '?' || skip(EXTENSION) || skip(DATA_END);
    }
  }

  private boolean takeCell() {
    at = start;
    if (row == NONE || !skip(CELL)) {
      return false;
    }
    int column = 0;
    while (bytes[at] >= 'A' && bytes[at] <= 'Z' && column <= Area.MAX_COLUMNS) {
      column = column * 26 + bytes[at++] - 'A' + 1;
    }
    if (column == 0 || column > Area.MAX_COLUMNS || wholeNumber() != row) {
      return false;
    }
    int style = skip(STYLE) ? wholeNumber() : 0;
    String type = skip(NUMBER) || !skip(SHARED_TEXT) ? "n" : "s";
    if (style == NONE || !skip(VALUE) || !readValue() || !skip(CELL_END)) {
      return false;
    }
    int next = at;
    // A cell with no address of its own would count on from this one.
    if (!skip(CELL) && !skip(ROW_END)) {
      return false;
    }
    receiver.cell(row - 1, column - 1, type, style, value);
    start = next;
    return true;
  }

  private boolean readValue() {
    value.setLength(0);
    for (byte next = bytes[at];
        value.length() < LONGEST_VALUE
            && ((next >= '0' && next <= '9') || next == '.' || next == '-' || next == 'E');
        next = bytes[++at]) {
      value.append((char) next);
    }
    return !value.isEmpty();
  }

  /** Reads up to seven digits. */
  private int wholeNumber() {
    int from = at;
    int number = 0;
    while (bytes[at] >= '0' && bytes[at] <= '9' && at - from < 7) {
      number = number * 10 + bytes[at++] - '0';
    }
    return at == from ? NONE : number;
  }

  private boolean skip(byte[] text) {
    for (int k = 0; k < text.length; k++) {
      if (bytes[at + k] != text[k]) {
        return false;
      }
    }
    at += text.length;
    return true;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
