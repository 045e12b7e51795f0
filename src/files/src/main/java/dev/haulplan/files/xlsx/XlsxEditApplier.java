package dev.haulplan.files.xlsx;

import dev.haulplan.files.formulas.CalculationContext;
import dev.haulplan.files.formulas.EditedCells;
import dev.haulplan.files.formulas.HeldValue;
import dev.haulplan.files.formulas.Recalculation;
import dev.haulplan.files.xml.Element;
import dev.haulplan.files.zip.Archive;
import dev.haulplan.files.zip.ArchiveCopy;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.ExcelTable;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Turns one set of edits into changed parts. Nothing is written until all of it is worked out. */
final class XlsxEditApplier {
  private static final String FILTER_NAME = "_xlnm._FilterDatabase";
  private static final Pattern SHEET_NAME = Pattern.compile("(?!')[^\\[\\]:*?/\\\\]+(?<!')");
  private static final int LONGEST_SHEET_NAME = 31;

  private final Archive archive;
  private final WorkbookReader.Contents contents;
  private final Edits edits;
  private final ArchiveCopy copy;
  private final WorkbookPart workbook;
  private final WorkbookEditor editor;
  private final ContentTypes types;
  private final List<WorkbookPart.Tab> tabs;
  private final List<ExcelTable> tables;
  private final Set<String> filled = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private XlsxEditApplier(Archive archive, WorkbookReader.Contents contents, Edits edits)
      throws IOException {
    this.archive = archive;
    this.contents = contents;
    this.edits = edits;
    copy = new ArchiveCopy(archive);
    workbook = WorkbookPart.read(archive);
    editor = new WorkbookEditor(workbook.root());
    types = new ContentTypes(archive);
    tabs = workbook.tabs();
    tables = new ArrayList<>(contents.surroundings().tables());
  }

  static ArchiveCopy of(Archive archive, WorkbookReader.Contents contents, Edits edits)
      throws IOException {
    return new XlsxEditApplier(archive, contents, edits).apply();
  }

  private ArchiveCopy apply() throws IOException {
    if (tabs.isEmpty() && edits.sheets().isEmpty()) {
      throw new IllegalArgumentException("A workbook needs at least one sheet");
    }
    Map<String, Element> indexes =
        Map.of(
            workbook.part(),
            workbook.root(),
            workbook.relationships().part(),
            workbook.relationships().root(),
            ContentTypes.PART,
            types.root());
    Map<String, String> before = new HashMap<>();
    indexes.forEach((part, tree) -> before.put(part, tree.signature()));

    if (!edits.sheets().isEmpty()) {
      fillOurSheets();
    }
    edits.removedNames().forEach(editor::removeName);
    edits.names().forEach(editor::setName);
    patchTheirSheets();
    if (edits.activeSheet() != null) {
      editor.activate(edits.activeSheet());
    }

    types.cover(copy.added());
    new TreeMap<>(indexes)
        .forEach(
            (part, tree) -> {
              if (!tree.signature().equals(before.get(part))) {
                copy.put(part, tree);
              }
            });
    return copy;
  }

  private void fillOurSheets() throws IOException {
    Optional<String> existing =
        workbook.relationships().first("styles").map(Relationships.Link::part);
    StyleSheet styles =
        new StyleSheet(
            existing.isPresent()
                ? archive.tree(existing.get())
                : editor.dialect().root("styleSheet"));
    for (SheetContent content : edits.sheets()) {
      fill(content, styles);
    }
    if (existing.isEmpty()) {
      // A link to a part that is missing would be a second link once the part is added.
      unlink("styles");
      String usual = folder() + "styles.xml";
      String part = archive.has(usual) ? copy.freeName(folder() + "styles") : usual;
      link(part, "styles");
      copy.put(part, styles.root());
    } else if (styles.changed()) {
      copy.put(existing.get(), styles.root());
    }
  }

  private void fill(SheetContent content, StyleSheet styles) throws IOException {
    String name = content.name();
    int place = editor.indexOf(name);
    boolean valid = SHEET_NAME.matcher(name).matches() && name.length() <= LONGEST_SHEET_NAME;
    if (!filled.add(name) || (place < 0 ? !valid : !tabs.get(place).worksheet())) {
      throw new IllegalArgumentException("Not a name for a sheet of ours: " + name);
    }
    String part = place < 0 ? copy.freeName(folder() + "worksheets/sheet") : tabs.get(place).part();
    Relationships links = new Relationships(archive, part);
    SheetFrame frame;
    boolean filteredByTable = false;
    if (place < 0) {
      frame = SheetFrame.fresh(editor.dialect());
      editor.addTab(name, link(part, "worksheet"));
    } else {
      frame = SheetFrame.keptFrom(archive, part);
      filteredByTable = refitTables(tabs.get(place), links, frame, content);
      // The chain lists the formulas that were there. Excel builds it again when it is missing.
      unlink("calcChain");
    }
    boolean shown =
        edits.activeSheet() != null
            ? name.equalsIgnoreCase(edits.activeSheet())
            : editor.indexOf(name) == editor.activeTab();
    frame.lay(content, styles, shown);
    new SheetPicture(archive, copy, types, editor.dialect()).replace(frame, links, content.image());
    if (content.filter() != null && !filteredByTable) {
      frame.filter(content.filter());
      editor.setName(
          new DefinedName(FILTER_NAME, name, new Range(name, content.filter()).absolute(), true));
    } else {
      editor.removeName(new DefinedName(FILTER_NAME, name, "", true));
    }
    copy.put(part, new SheetWriter(content, frame, styles));
  }

  /** Keeps a table that the planner made of our list, drops others, and says if one was kept. */
  private boolean refitTables(
      WorkbookPart.Tab tab, Relationships links, SheetFrame frame, SheetContent content)
      throws IOException {
    Optional<Element> kept = Optional.empty();
    for (TablePart part : TablePart.on(archive, tab)) {
      tables.remove(part.table());
      String id = part.link().id();
      Optional<Element> entry =
          frame.root().childrenOf("tableParts").stream()
              .filter(listed -> listed.relationshipId().equals(id))
              .findFirst();
      Optional<ExcelTable> fitted = entry.isPresent() ? part.fitTo(content) : Optional.empty();
      if (fitted.isPresent()) {
        kept = entry;
        tables.add(fitted.get());
        copy.put(part.link().part(), part.root());
      } else if (Recalculation.usesName(contents.book(), edits, part.table().name())) {
        throw new Refusal("file.tableInTheWay", tab.name(), part.table().name());
      } else {
        remove(links, part.link());
        copy.put(links.part(), links.root());
      }
    }
    if (kept.isPresent()) {
      frame
          .root()
          .child("tableParts")
          .orElseThrow()
          .set("count", 1)
          .children()
          .retainAll(List.of(kept.get()));
    } else {
      frame.root().remove("tableParts");
    }
    return kept.isPresent();
  }

  private void patchTheirSheets() {
    Book book = contents.book();
    Map<String, EditedCells> edited = EditedCells.bySheet(book, edits.cells());
    if (edited.keySet().stream().anyMatch(filled::contains)) {
      throw new IllegalArgumentException("A sheet cannot be both refilled and edited");
    }
    Recalculation results =
        Recalculation.after(
            book, new CalculationContext(tables, contents.surroundings().from1904()), edits);
    if (!edited.isEmpty() || !results.isEmpty()) {
      editor.calculateOnLoad();
    }
    for (WorkbookPart.Tab tab : tabs) {
      String name = tab.name();
      boolean deselect =
          contents.selectedTabs().contains(name)
              && edits.activeSheet() != null
              && !name.equalsIgnoreCase(edits.activeSheet());
      boolean readdress = contents.misaddressedSheets().contains(name) && !filled.contains(name);
      if (edited.containsKey(name) || !results.on(name).isEmpty() || readdress) {
        List<Recalculation.Result> all = resultsToStore(name, results);
        copy.put(
            tab.part(),
            out ->
                archive.parse(
                    tab.part(),
                    new SheetPatcher(
                        out, edited.getOrDefault(name, EditedCells.NONE), all, deselect)));
      } else if (deselect && !filled.contains(name)) {
        copy.put(tab.part(), out -> TabDeselection.copy(archive, tab.part(), out));
      }
    }
  }

  /** One real result among placeholders would pass the others off as real, so all are replaced. */
  private List<Recalculation.Result> resultsToStore(String name, Recalculation results) {
    List<Recalculation.Result> all = new ArrayList<>();
    if (contents.placeholderSheets().contains(name)) {
      Sheet sheet = contents.book().sheet(name).orElseThrow();
      sheet.forEachCell(
          (row, column) -> {
            if (sheet.formula(row, column) != null) {
              all.add(new Recalculation.Result(row, column, HeldValue.at(sheet, row, column)));
            }
          });
    }
    all.addAll(results.on(name));
    return all;
  }

  private String folder() {
    return Relationships.folderOf(workbook.part());
  }

  private String link(String part, String kind) {
    types.add(part, kind);
    return workbook.relationships().add(editor.dialect().linkType(kind), part);
  }

  private void unlink(String kind) {
    for (Relationships.Link link : workbook.relationships().links().values()) {
      if (link.kind().equals(kind)) {
        remove(workbook.relationships(), link);
      }
    }
  }

  private void remove(Relationships links, Relationships.Link link) {
    links.remove(link.id());
    types.remove(link.part());
    copy.remove(link.part());
  }
}
