package dev.haulplan.files.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's SAX parser, closed to document types and so to entities and anything they fetch. */
final class XmlParser {
  private static final String DEEPEST_NESTING = "200";

  private final SAXParser parser;

  XmlParser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
      // With no entities to declare, these would only count the likes of &amp; in a large sheet.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard setting", e);
    }
  }

  /** A handler reports a fault by throwing {@link UncheckedIOException}. */
  void parse(InputStream in, DefaultHandler handler) throws IOException {
    try {
      parser.parse(in, handler);
    } catch (SAXException e) {
      throw new IOException(e);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  static UncheckedIOException fault(String what) {
    return new UncheckedIOException(new IOException(what));
  }
}
