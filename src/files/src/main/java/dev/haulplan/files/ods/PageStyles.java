package dev.haulplan.files.ods;

import dev.haulplan.files.xml.Element;
import java.util.List;

/** The two page styles that print our sheets one page wide. */
final class PageStyles {
  private static final String PROPERTIES = "style:page-layout-properties";

  private PageStyles() {}

  /** Returns the style's name. One that is there stays as the planner may have changed it. */
  static String add(Element stylesRoot, boolean landscape) {
    String name = landscape ? "HaulplanLandscape" : "HaulplanPortrait";
    Element masters = Odf.section(stylesRoot, "office:master-styles");
    if (masters.child("style:master-page", Odf.STYLE_NAME, name).isPresent()) {
      return name;
    }
    Element layouts = Odf.section(stylesRoot, "office:automatic-styles");
    List<String> paper = uprightPaper(layouts);
    layouts.add(
        Element.of("style:page-layout", Odf.STYLE_NAME, name)
            .add(
                Element.of(PROPERTIES)
                    .set("fo:page-width", paper.get(landscape ? 1 : 0))
                    .set("fo:page-height", paper.get(landscape ? 0 : 1))
                    .set("style:print-orientation", landscape ? "landscape" : "portrait")
                    .set("fo:margin-left", "0.5in")
                    .set("fo:margin-right", "0.5in")
                    .set("fo:margin-top", "0.6in")
                    .set("fo:margin-bottom", "0.6in")
                    .set("style:scale-to-X", 1)
                    .set("style:scale-to-Y", 0)));
    masters.add(
        Element.of("style:master-page", Odf.STYLE_NAME, name, "style:page-layout-name", name)
            .add(Element.of("style:header", "style:display", false))
            .add(Element.of("style:footer", "style:display", false)));
    return name;
  }

  /** Returns the width and height of the planner's paper, or of A4 if the document has none. */
  private static List<String> uprightPaper(Element layouts) {
    for (Element layout : layouts.all("style:page-layout")) {
      for (Element page : layout.all(PROPERTIES)) {
        String width = page.get("fo:page-width");
        String height = page.get("fo:page-height");
        if (!width.isEmpty() && !height.isEmpty()) {
          return page.get("style:print-orientation").equals("landscape")
              ? List.of(height, width)
              : List.of(width, height);
        }
      }
    }
    return List.of("210mm", "297mm");
  }
}
