package dev.haulplan.files.xlsx;

import dev.haulplan.files.xml.Element;
import dev.haulplan.files.zip.Archive;
import java.io.IOException;
import java.util.List;

/** The part that gives every other part its media type. */
final class ContentTypes {
  static final String PART = "[Content_Types].xml";
  static final String SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private static final String LINKS = "application/vnd.openxmlformats-package.relationships+xml";

  private final Element root;

  ContentTypes(Archive archive) throws IOException {
    root = archive.tree(PART);
  }

  Element root() {
    return root;
  }

  /** Returns the type of a part, or "" if it has none. */
  String of(String part) {
    String byExtension = "";
    for (Element entry : root.children()) {
      if (names(entry, part)) {
        return entry.get("ContentType");
      }
      if (Archive.key(part).endsWith("." + Archive.key(entry.get("Extension")))) {
        byExtension = entry.get("ContentType");
      }
    }
    return byExtension;
  }

  /** Gives a part a type of SpreadsheetML, such as {@code worksheet}. */
  void add(String part, String kind) {
    set(part, SPREADSHEET + kind + "+xml");
  }

  void set(String part, String type) {
    remove(part);
    root.add(Element.of("Override", "PartName", "/" + part, "ContentType", type));
  }

  /** Sees to it that each of these parts has a type, without which Excel refuses the workbook. */
  void cover(List<String> parts) {
    for (String part : parts) {
      if (!Archive.key(part).equals(Archive.key(PART)) && of(part).isEmpty()) {
        if (!Archive.key(part).endsWith(".rels")) {
          throw new IllegalStateException("No content type for " + part);
        }
        root.children().add(0, Element.of("Default", "Extension", "rels", "ContentType", LINKS));
      }
    }
  }

  void remove(String part) {
    root.children().removeIf(entry -> names(entry, part));
  }

  private static boolean names(Element entry, String part) {
    return Archive.key(entry.get("PartName")).equals(Archive.key(part));
  }
}
