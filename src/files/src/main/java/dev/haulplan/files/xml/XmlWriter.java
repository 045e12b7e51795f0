package dev.haulplan.files.xml;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Writes a part as UTF-8, by whole {@link Element}s or with some of them held open. */
public final class XmlWriter {
  private record Open(String name, String prefix) {}

  private final Writer out;
  private final Deque<Open> open = new ArrayDeque<>();

  public XmlWriter(OutputStream stream) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n");
  }

  /** Writes an element's start tag alone. */
  public void open(Element element) throws IOException {
    String prefix = startTag(element);
    out.write('>');
    open.push(new Open(element.name(), prefix));
  }

  /** Ends the innermost open element. */
  public void close() throws IOException {
    Open element = open.pop();
    out.append("</").append(element.prefix).append(element.name).append('>');
    flushAtEnd();
  }

  public void write(Element element) throws IOException {
    if (element.isRun()) {
      escaped(element.text(), false);
      return;
    }
    if (element.children().isEmpty() && element.text().isEmpty()) {
      startTag(element);
      out.write("/>");
      flushAtEnd();
      return;
    }
    open(element);
    escaped(element.text(), false);
    for (Element child : element.children()) {
      write(child);
    }
    close();
  }

  private void flushAtEnd() throws IOException {
    if (open.isEmpty()) {
      out.flush();
    }
  }

  private String startTag(Element element) throws IOException {
    String prefix = element.prefix(open.isEmpty() ? "" : open.element().prefix);
    out.append('<').append(prefix).append(element.name());
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      out.append(' ').append(attribute.getKey()).append("=\"");
      escaped(attribute.getValue(), true);
      out.write('"');
    }
    return prefix;
  }

  /** A parser turns a bare return into a line feed, and in an attribute both into a space. */
  private void escaped(String text, boolean inAttribute) throws IOException {
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      String escape =
          switch (text.charAt(at)) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\r' -> "&#13;";
            case '"' -> inAttribute ? "&quot;" : null;
            case '\n' -> inAttribute ? "&#10;" : null;
            case '\t' -> inAttribute ? "&#9;" : null;
            default -> null;
          };
      if (escape != null) {
        out.write(text, start, at - start);
        out.write(escape);
        start = at + 1;
      }
    }
    out.write(text, start, text.length() - start);
  }
}
