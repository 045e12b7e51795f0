package dev.haulplan.sheets.stored;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Knows which sheets are ours. Each carries hidden names that say what it shows and for which
 * problem. One that the planner has renamed or copied is theirs to keep, and is never refilled.
 */
public final class ResultSheets {
  /** What a result sheet shows. */
  public enum Role {
    PLAN("sheet.plan"),
    SHIPMENTS("sheet.shipments"),
    TRUCKS("sheet.trucks"),
    STOCK("sheet.stock"),
    PRODUCTION("sheet.production"),
    PATHS("sheet.paths"),
    STEPS("sheet.steps"),
    SENSITIVITY("sheet.sensitivity"),
    SAVINGS("sheet.savings"),
    SCENARIOS("sheet.scenarios"),
    SUMMARY("sheet.summary");

    private final String titleKey;

    Role(String titleKey) {
      this.titleKey = titleKey;
    }
  }

  /**
   * The problem that a result sheet belongs to.
   *
   * @param sheet null for a problem that did not come from cells
   * @param number counts the problems of that sheet from 1
   */
  public record Owner(@Nullable String sheet, int number) {}

  private record Claim(Owner owner, Map<String, String> fields) {}

  private static final String MARK = StoredFormat.PREFIX + "Sheet";
  private static final String SOURCE = StoredFormat.PREFIX + "Source";
  private static final int LONGEST_NAME = 31;

  /** The fields that hold the fingerprints of the sheet, and of the plan cells that we filled. */
  private static final String CELLS = "cells";

  private static final String FIGURES = "figures";

  /** In place of a role or a fingerprint, it says that the sheet holds the planner's work. */
  private static final String KEPT = "kept";

  /** A reference follows a renamed sheet, and a large one outlives deleted rows and columns. */
  private static final Area ANCHOR = Area.sized(0, 0, 1000, 100);

  private final Book book;
  private final Words words;
  private final Map<String, Claim> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable ForeignCells foreignCells;

  public ResultSheets(Book book, Words words) {
    this.book = book;
    this.words = words;
  }

  public static boolean isResult(Book book, String sheet) {
    return book.nameIn(sheet, MARK).isPresent();
  }

  /** Returns the sheet of the problem that a result sheet belongs to. */
  public static Optional<String> sourceOf(Book book, String sheet) {
    return book.nameIn(sheet, SOURCE).flatMap(name -> A1.sheetOf(name.formula()));
  }

  /** Whether we have written to this workbook before. */
  public static boolean anyIn(Book book) {
    return book.sheets().stream().anyMatch(sheet -> isResult(book, sheet.name()));
  }

  /** Returns the sheet that an earlier solve filled in this role. */
  public Optional<String> existing(Role role, Owner owner) {
    return book.sheets().stream()
        .map(Sheet::name)
        .filter(sheet -> serves(sheet, role, owner))
        .findFirst();
  }

  /**
   * Returns the name of the sheet to fill. A new one is named after its owner if there are several.
   */
  public String claim(Role role, Owner owner, boolean oneOfSeveral) {
    String name = existing(role, owner).orElseGet(() -> freeName(role, owner, oneOfSeveral));
    given.put(name, new Claim(owner, fields(Spelling.of(role), owner)));
    return name;
  }

  /** Returns a free name for a copy of a result sheet, which is never refilled or read as input. */
  public String claimCopy(String sheet, Owner owner) {
    String word = words.say("kept.suffix");
    String name =
        firstFree(sheet, attempt -> " (" + word + (attempt == 1 ? "" : " " + attempt) + ")");
    given.put(name, new Claim(owner, fields(KEPT, owner)));
    return name;
  }

  /** Whether refilling one of our sheets would erase something of the planner's. */
  public boolean holdsTheirWork(Sheet sheet, Role role) {
    if (sheet.rowCount() == 0) {
      return false;
    }
    String written = stored(sheet.name()).get(CELLS);
    if (written != null) {
      return !written.equals(Fingerprint.of(sheet));
    }
    if (foreignCells == null) {
      foreignCells = new ForeignCells(book);
    }
    return foreignCells.anyOn(sheet, role == Role.SHIPMENTS);
  }

  /** Whether the cells of these edits hold just what the last solve put there. */
  public boolean holdOurPlan(List<CellEdit> cells, Owner owner) {
    return existing(Role.PLAN, owner)
        .map(sheet -> stored(sheet).get(FIGURES))
        .filter(written -> written.equals(Fingerprint.before(cells, book)))
        .isPresent();
  }

  /** Notes with a claimed Plan sheet what goes into the planner's own cells. */
  public void noteFigures(String sheet, List<CellEdit> cells) {
    if (!cells.isEmpty()) {
      requireNonNull(given.get(sheet)).fields.put(FIGURES, Fingerprint.after(cells));
    }
  }

  /** Notes that a claimed sheet has the only copy of something of the planner's. */
  public void noteTheirWork(String sheet) {
    requireNonNull(given.get(sheet)).fields.put(CELLS, KEPT);
  }

  /** Returns the names that mark claimed sheets as ours, and as having this content. */
  public List<DefinedName> marksOf(List<SheetContent> sheets) {
    List<DefinedName> marks = new ArrayList<>();
    for (SheetContent sheet : sheets) {
      String name = sheet.name();
      Claim claim = requireNonNull(given.get(name));
      Map<String, String> fields = new LinkedHashMap<>(claim.fields);
      fields.putIfAbsent(CELLS, Fingerprint.of(sheet));
      fields.put(StoredFormat.NAME, name);
      marks.add(new DefinedName(MARK, name, StoredFormat.constant(fields), true));
      String source = claim.owner.sheet();
      if (source != null) {
        marks.add(new DefinedName(SOURCE, name, new Range(source, ANCHOR).absolute(), true));
      }
    }
    return marks;
  }

  private Map<String, String> stored(String sheet) {
    return book.nameIn(sheet, MARK).map(StoredFormat::fields).orElse(Map.of());
  }

  private boolean serves(String sheet, Role role, Owner owner) {
    Map<String, String> stored = stored(sheet);
    String source = sourceOf(book, sheet).orElse("");
    return stored.entrySet().containsAll(fields(Spelling.of(role), owner).entrySet())
        && sheet.equals(stored.get(StoredFormat.NAME))
        && source.equalsIgnoreCase(Objects.requireNonNullElse(owner.sheet(), ""));
  }

  private static Map<String, String> fields(String role, Owner owner) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("role", role);
    fields.put("problem", String.valueOf(owner.number()));
    return fields;
  }

  private String freeName(Role role, Owner owner, boolean oneOfSeveral) {
    String title = words.say(role.titleKey);
    String wanted =
        owner.sheet() != null && (oneOfSeveral || isTaken(title))
            ? title + " - " + owner.sheet()
            : title;
    return firstFree(wanted, attempt -> attempt == 1 ? "" : " (" + attempt + ")");
  }

  private String firstFree(String wanted, IntFunction<String> suffixes) {
    for (int attempt = 1; ; attempt++) {
      String suffix = suffixes.apply(attempt);
      // A sheet's name may not end in an apostrophe.
      String name =
          Text.cut(wanted, LONGEST_NAME - suffix.length()).replaceAll("[' ]+$", "") + suffix;
      if (!isTaken(name)) {
        return name;
      }
    }
  }

  private boolean isTaken(String name) {
    return book.hasTab(name) || given.containsKey(name);
  }
}
