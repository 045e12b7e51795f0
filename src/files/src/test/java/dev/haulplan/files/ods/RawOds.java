package dev.haulplan.files.ods;

import java.nio.charset.StandardCharsets;

/** An OpenDocument spreadsheet written out by hand. */
public record RawOds(String styles, String body) {
  static final String TYPE = "application/vnd.oasis.opendocument.spreadsheet";

  public static RawOds ofRows(String rows) {
    return new RawOds("", table("Data", rows));
  }

  static RawOds ofCells(String cells) {
    return ofRows(row(cells));
  }

  static String table(String name, String content) {
    return "<table:table table:name='" + name + "'>" + content + "</table:table>";
  }

  public static String row(String cells) {
    return "<table:table-row>" + cells + "</table:table-row>";
  }

  static String cell(String attributes, String content) {
    return "<table:table-cell " + attributes + ">" + content + "</table:table-cell>";
  }

  public static String number(int value, int repeats) {
    return cell(
        "office:value-type='float' office:value='%d' table:number-columns-repeated='%d'"
            .formatted(value, repeats),
        "");
  }

  static String formula(String text, int result) {
    return cell(
        "table:formula='of:=%s' office:value-type='float' office:value='%d'"
            .formatted(text, result),
        "");
  }

  public byte[] zipped() {
    return parts().zipped();
  }

  dev.haulplan.files.xlsx.Parts parts() {
    return new dev.haulplan.files.xlsx.Parts()
        .put("mimetype", TYPE)
        .put("content.xml", document("office:document-content", ""))
        .put(
            "META-INF/manifest.xml",
            root(
                "manifest:manifest",
                "",
                "<manifest:file-entry manifest:full-path='/' manifest:media-type='"
                    + TYPE
                    + "'/><manifest:file-entry manifest:full-path='content.xml' manifest:media-type='text/xml'/>"));
  }

  byte[] flat() {
    return document("office:document", "office:mimetype='" + TYPE + "'")
        .getBytes(StandardCharsets.UTF_8);
  }

  private String document(String name, String attributes) {
    return root(
        name,
        attributes,
        "<office:automatic-styles>%s</office:automatic-styles><office:body><office:spreadsheet>%s</office:spreadsheet></office:body>"
            .formatted(styles, body));
  }

  private static String root(String name, String attributes, String content) {
    StringBuilder root = new StringBuilder("<" + name);
    Odf.PREFIXES.forEach((uri, prefix) -> root.append(" xmlns:%s='%s'".formatted(prefix, uri)));
    return root + " " + attributes + ">" + content + "</" + name + ">";
  }
}
