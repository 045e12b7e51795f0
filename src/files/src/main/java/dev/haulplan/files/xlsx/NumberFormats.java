package dev.haulplan.files.xlsx;

import dev.haulplan.files.formulas.DateFormats;
import dev.haulplan.files.xml.Element;
import dev.haulplan.files.zip.Archive;
import dev.haulplan.sheets.cells.Sheet;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The number format of each cell style. */
final class NumberFormats {
  private final String[] codes;
  private final boolean[] dates;

  private NumberFormats(Element styleSheet) {
    Map<Integer, String> declared = declaredIn(styleSheet);
    List<Element> styles = styleSheet.childrenOf("cellXfs");
    codes = new String[styles.size()];
    dates = new boolean[styles.size()];
    for (int style = 0; style < codes.length; style++) {
      Element xf = styles.get(style);
      int id = xf.number("numFmtId", 0);
      String code = declared.getOrDefault(id, builtIn(id));
      codes[style] = code.isEmpty() || code.equalsIgnoreCase(Sheet.GENERAL) ? Sheet.GENERAL : code;
      dates[style] = DateFormats.showsDate(code);
    }
  }

  static NumberFormats read(Archive archive, WorkbookPart workbook) throws IOException {
    Optional<Relationships.Link> link = workbook.relationships().first("styles");
    return new NumberFormats(
        link.isPresent() ? archive.tree(link.get().part()) : Element.of("styleSheet"));
  }

  /** Returns the codes that a styles part spells out, by their ids. */
  static Map<Integer, String> declaredIn(Element styleSheet) {
    Map<Integer, String> declared = new LinkedHashMap<>();
    for (Element format : styleSheet.childrenOf("numFmts")) {
      declared.put(format.number("numFmtId", -1), XmlText.decode(format.get("formatCode")));
    }
    return declared;
  }

  String code(int style) {
    return style >= 0 && style < codes.length ? codes[style] : Sheet.GENERAL;
  }

  boolean showsDate(int style) {
    return style >= 0 && style < dates.length && dates[style];
  }

  /** East Asian and Thai editions have dates and times of their own, under ids with no code. */
  private static String builtIn(int id) {
    if ((id >= 32 && id <= 35) || id == 75 || id == 76 || (id >= 78 && id <= 80)) {
      return "h:mm:ss";
    }
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)) {
      return "yyyy-mm-dd";
    }
    String code = BuiltinFormats.getBuiltinFormat(id);
    return code == null || code.startsWith("reserved") ? Sheet.GENERAL : code;
  }
}
