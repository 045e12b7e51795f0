package dev.haulplan.files.ods;

import dev.haulplan.files.xml.Element;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The vocabulary of OpenDocument. Names are read and written with their customary prefixes. */
final class Odf {
  static final String TABLE = "table:table";
  static final String COLUMN = "table:table-column";
  static final String ROW = "table:table-row";
  static final String CELL = "table:table-cell";
  static final String COVERED_CELL = "table:covered-table-cell";
  static final String PARAGRAPH = "text:p";
  static final String NAME = "table:name";
  static final String STYLE = "table:style-name";
  static final String DEFAULT_STYLE = "table:default-cell-style-name";
  static final String STYLE_NAME = "style:name";
  static final String FORMULA = "table:formula";
  static final String ROWS_SPANNED = "table:number-rows-spanned";
  static final String COLUMNS_SPANNED = "table:number-columns-spanned";
  private static final String ROWS_REPEATED = "table:number-rows-repeated";
  private static final String COLUMNS_REPEATED = "table:number-columns-repeated";

  private static final String OASIS = "urn:oasis:names:tc:opendocument:xmlns:";

  /** By namespace, in a fixed order. */
  static final Map<String, String> PREFIXES =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.ofEntries(
                  Map.entry(OASIS + "office:1.0", "office"),
                  Map.entry(OASIS + "table:1.0", "table"),
                  Map.entry(OASIS + "text:1.0", "text"),
                  Map.entry(OASIS + "style:1.0", "style"),
                  Map.entry(OASIS + "drawing:1.0", "draw"),
                  Map.entry(OASIS + "datastyle:1.0", "number"),
                  Map.entry(OASIS + "xsl-fo-compatible:1.0", "fo"),
                  Map.entry(OASIS + "config:1.0", "config"),
                  Map.entry(OASIS + "meta:1.0", "meta"),
                  Map.entry(OASIS + "manifest:1.0", "manifest"),
                  Map.entry(OASIS + "of:1.2", "of"),
                  Map.entry("http://openoffice.org/2004/office", "ooo"),
                  Map.entry(
                      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0",
                      "calcext"),
                  Map.entry(
                      "urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0",
                      "loext"))));

  private static final List<String> SECTIONS =
      List.of(
          "office:meta",
          "office:settings",
          "office:scripts",
          "office:font-face-decls",
          "office:styles",
          "office:automatic-styles",
          "office:master-styles",
          "office:body");

  private Odf() {}

  /** Declares on a root every namespace that we may write beneath it. */
  static Element declareNamespaces(Element root) {
    Map<String, String> others = new LinkedHashMap<>(root.attributes());
    others.keySet().removeIf(attribute -> attribute.startsWith("xmlns"));
    others.keySet().forEach(root::unset);
    PREFIXES.forEach(
        (namespace, prefix) -> root.attributes().putIfAbsent("xmlns:" + prefix, namespace));
    // Declarations come first, as they do once the document is read again.
    root.attributes().putAll(others);
    return root;
  }

  /** Returns a section of a document, which is added if it is absent. */
  static Element section(Element root, String name) {
    return root.require(name, SECTIONS);
  }

  /** Returns how many rows, columns or cells an element stands for. */
  static int repeats(Element element) {
    return Math.max(
        1, element.number(element.name().equals(ROW) ? ROWS_REPEATED : COLUMNS_REPEATED, 1));
  }

  static Element repeated(Element element, long times) {
    String attribute = element.name().equals(ROW) ? ROWS_REPEATED : COLUMNS_REPEATED;
    return times == 1 ? element.unset(attribute) : element.set(attribute, times);
  }

  static boolean isCell(Element element) {
    return element.name().equals(CELL) || element.name().equals(COVERED_CELL);
  }

  /** Whether it holds rows or columns, as an outline's group or a print title does. */
  static boolean isGroup(Element element) {
    return switch (element.name()) {
      case "table:table-row-group",
          "table:table-header-rows",
          "table:table-rows",
          "table:table-column-group",
          "table:table-header-columns",
          "table:table-columns" ->
          true;
      default -> false;
    };
  }

  /** Whether it is one of the rows and columns of a table, which are too many to hold. */
  static boolean isGrid(Element element) {
    return element.name().equals(ROW) || element.name().equals(COLUMN) || isGroup(element);
  }
}
