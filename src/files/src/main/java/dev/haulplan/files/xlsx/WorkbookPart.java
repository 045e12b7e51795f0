package dev.haulplan.files.xlsx;

import dev.haulplan.files.xml.Element;
import dev.haulplan.files.zip.Archive;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The part that lists a workbook's tabs and defined names, with its links to the other parts. */
record WorkbookPart(String part, Element root, Relationships relationships) {
  /**
   * A tab of any kind.
   *
   * @param part "" for a tab that has none
   */
  record Tab(String name, String part, boolean worksheet, boolean hidden) {}

  static WorkbookPart read(Archive archive) throws IOException {
    Optional<Relationships.Link> main = new Relationships(archive, "").first("officeDocument");
    if (main.isEmpty()) {
      throw new Refusal(archive.has(ContentTypes.PART) ? "file.damaged" : "file.notWorkbook");
    }
    String part = main.get().part();
    if (Archive.key(part).endsWith(".bin")) {
      throw new Refusal("file.otherFormat", ".xlsb");
    }
    Element root = archive.tree(part);
    if (!root.name().equals("workbook")) {
      throw new Refusal("file.notWorkbook");
    }
    return new WorkbookPart(part, root, new Relationships(archive, part));
  }

  /** Returns the tabs in order. Defined names and views refer to them by their place in it. */
  List<Tab> tabs() throws IOException {
    Map<String, Relationships.Link> links = relationships.links();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> parts = new HashSet<>();
    List<Tab> tabs = new ArrayList<>();
    for (Element sheet : root.childrenOf("sheets")) {
      String name = XmlText.decode(sheet.get("name"));
      boolean hidden =
          sheet.get("state").equals("hidden") || sheet.get("state").equals("veryHidden");
      Relationships.Link link = links.get(sheet.relationshipId());
      // Excel 5 listed macro modules as tabs, and files descended from it still do, with no part.
      boolean partFits =
          link == null ? sheet.relationshipId().isEmpty() : parts.add(Archive.key(link.part()));
      if (!partFits || name.isEmpty() || !names.add(name)) {
        throw new IOException("The tab " + name + " has no name or part of its own");
      }
      tabs.add(
          link == null
              ? new Tab(name, "", false, hidden)
              : new Tab(name, link.part(), link.kind().equals("worksheet"), hidden));
    }
    return tabs;
  }

  List<DefinedName> names(List<Tab> tabs) {
    List<DefinedName> names = new ArrayList<>();
    for (Element name : root.childrenOf("definedNames")) {
      int scope = name.number("localSheetId", -1);
      if (scope < tabs.size()) {
        names.add(
            new DefinedName(
                XmlText.decode(name.get("name")),
                scope < 0 ? null : tabs.get(scope).name(),
                formula(name.text()),
                name.flag("hidden")));
      }
    }
    return names;
  }

  /** Returns a formula as stored, without the {@code =} that some programs put in front. */
  static String formula(String stored) {
    String text = XmlText.decode(stored).strip();
    return text.startsWith("=") ? text.substring(1) : text;
  }

  boolean countsDaysFrom1904() {
    return hasFlag("workbookPr", "date1904");
  }

  boolean asksForCalculation() {
    return hasFlag("calcPr", "fullCalcOnLoad");
  }

  private boolean hasFlag(String child, String attribute) {
    Optional<Element> element = root.child(child);
    return element.isPresent() && element.get().flag(attribute);
  }
}
