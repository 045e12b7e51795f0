package dev.haulplan.files.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least archive that sheets can be added to. */
final class BlankArchive {
  private BlankArchive() {}

  static byte[] bytes() throws IOException {
    Dialect dialect = Dialect.TRANSITIONAL;
    Element types =
        Element.of("Types", "xmlns", "http://schemas.openxmlformats.org/package/2006/content-types")
            .add(
                Element.of(
                    "Default",
                    "Extension",
                    "rels",
                    "ContentType",
                    "application/vnd.openxmlformats-package.relationships+xml"))
            .add(Element.of("Default", "Extension", "xml", "ContentType", "application/xml"))
            .add(
                Element.of(
                    "Override",
                    "PartName",
                    "/xl/workbook.xml",
                    "ContentType",
                    ContentTypes.SPREADSHEET + "sheet.main+xml"));
    Element links =
        Element.of("Relationships", "xmlns", Relationships.NAMESPACE)
            .add(
                Element.of(
                    "Relationship",
                    "Id",
                    "rId1",
                    "Type",
                    dialect.linkType("officeDocument"),
                    "Target",
                    "xl/workbook.xml"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, ContentTypes.PART, types);
      add(zip, "_rels/.rels", links);
      add(zip, "xl/workbook.xml", dialect.root("workbook"));
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String part, Element tree) throws IOException {
    zip.putNextEntry(new ZipEntry(part));
    new XmlWriter(zip).write(tree);
  }
}
