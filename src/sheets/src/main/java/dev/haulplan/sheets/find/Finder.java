package dev.haulplan.sheets.find;

import dev.haulplan.sheets.arrange.RangeLayout;
import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Layout;
import dev.haulplan.sheets.model.Part;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Unusable;
import dev.haulplan.sheets.search.SheetSearch;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Finds the problems of a workbook: by what the planner chose, else by what the sheets show. */
public final class Finder {
  /** A problem, and the choices to save with its sheet. */
  public record Finding(Layout layout, Choices chosen) {}

  private static final int MOST_NAMED = 8;

  private final Book book;
  private final Request request;
  private final SheetSearch search;

  private Finder(Book book, Request request) {
    this.book = book;
    this.request = request;
    search = new SheetSearch(book);
  }

  /**
   * Returns at least one problem.
   *
   * @throws Refusal if there is none, or the request names what does not exist
   */
  public static List<Finding> find(Book book, Request request) {
    return new Finder(book, request).find();
  }

  private List<Finding> find() {
    List<String> sheets = sheetsToSolve();
    List<Finding> findings = new ArrayList<>();
    for (String sheet : sheets) {
      findings.addAll(onSheet(sheet, search::problems));
    }
    // What only might be a problem is left alone while there is a clear one.
    if (findings.isEmpty()) {
      sheets.forEach(sheet -> findings.addAll(onSheet(sheet, search::longShots)));
    }
    if (findings.isEmpty()) {
      throw sheets.isEmpty()
          ? new Refusal("find.noSheets")
          : new Refusal("find.nothing", Message.some(sheets, MOST_NAMED));
    }
    return findings;
  }

  private List<Finding> onSheet(String sheet, BiFunction<String, Choices, List<Layout>> searcher) {
    Map<Part, Range> typed = new EnumMap<>(Part.class);
    request
        .references()
        .forEach((part, text) -> typed.put(part, References.range(book, sheet, part, text)));
    Choices given = new Choices(typed, request.settings());
    if (given.isComplete()) {
      return List.of(new Finding(new RangeLayout(book, sheet, given, List.of()), given));
    }
    Choices chosen;
    try {
      chosen = given.over(SavedChoices.read(book, sheet, typed.keySet()));
    } catch (Refusal refusal) {
      return List.of(new Finding(new Unusable(sheet, given, refusal.reason()), given));
    }
    if (chosen.isComplete()) {
      List<Message> grown =
          typed.containsKey(Part.COST) ? List.of() : Growth.warnings(book, chosen);
      return List.of(new Finding(new RangeLayout(book, sheet, chosen, grown), chosen));
    }
    return searcher.apply(sheet, chosen).stream()
        .map(layout -> new Finding(layout, chosen))
        .toList();
  }

  private List<String> sheetsToSolve() {
    if (request.sheet() != null) {
      return List.of(References.sheet(book, request.sheet()));
    }
    Map<Part, String> references = new TreeMap<>(request.references());
    Optional<String> home =
        references.entrySet().stream()
            .flatMap(entry -> References.homeOf(book, entry.getKey(), entry.getValue()).stream())
            .findFirst();
    String costs = references.get(Part.COST);
    if (costs != null && References.homeOf(book, Part.COST, costs).isPresent()) {
      return List.of(home.orElseThrow());
    }
    List<String> sheets =
        book.sheets().stream()
            .filter(sheet -> sheet.rowCount() > 0)
            .map(Sheet::name)
            .filter(name -> !ResultSheets.isResult(book, name))
            .toList();
    if (references.isEmpty() || sheets.size() <= 1) {
      return sheets;
    }
    List<String> possible =
        sheets.stream()
            .filter(sheet -> costs != null ? hasNumbers(sheet, costs) : holdsAProblem(sheet))
            .toList();
    if (possible.size() > 1) {
      throw new Refusal("range.whichSheet", Message.either(Message.some(possible, MOST_NAMED)));
    }
    return possible.isEmpty() ? sheets.subList(0, 1) : possible;
  }

  private boolean holdsAProblem(String sheet) {
    return book.nameIn(sheet, SavedChoices.nameOf(Part.COST)).isPresent()
        || !search.problems(sheet, Choices.NONE).isEmpty();
  }

  private boolean hasNumbers(String sheet, String reference) {
    if (A1.area(reference).isEmpty() && book.nameSeenFrom(sheet, reference.strip()).isEmpty()) {
      return false;
    }
    Range range = References.range(book, sheet, Part.COST, reference);
    Sheet home = book.sheetOf(range);
    boolean[] any = {false};
    home.forEachCell(
        range.area(), (row, column) -> any[0] |= home.kind(row, column) == Kind.NUMBER);
    return any[0];
  }
}
