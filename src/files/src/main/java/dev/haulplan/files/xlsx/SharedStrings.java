package dev.haulplan.files.xlsx;

import dev.haulplan.files.zip.Archive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the strings that cells refer to by number. */
final class SharedStrings extends DefaultHandler {
  private final List<String> strings = new ArrayList<>();
  private final RichText current = new RichText();

  private SharedStrings() {}

  static List<String> read(Archive archive, WorkbookPart workbook) throws IOException {
    SharedStrings reader = new SharedStrings();
    Optional<Relationships.Link> link = workbook.relationships().first("sharedStrings");
    if (link.isPresent()) {
      archive.parse(link.get().part(), reader);
    }
    return reader.strings;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    current.start(XmlText.localName(name));
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    current.characters(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    String element = XmlText.localName(name);
    current.end(element);
    if (element.equals("si")) {
      strings.add(current.take());
    }
  }
}
