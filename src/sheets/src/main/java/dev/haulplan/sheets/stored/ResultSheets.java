package dev.haulplan.sheets.stored;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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

  private static final String MARK = StoredFormat.PREFIX + "Sheet";
  private static final String SOURCE = StoredFormat.PREFIX + "Source";
  private static final int LONGEST_NAME = 31;

  /** A reference follows a renamed sheet, and a large one outlives deleted rows and columns. */
  private static final Area ANCHOR = Area.sized(0, 0, 1000, 100);

  private final Book book;
  private final Words words;
  private final Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final List<DefinedName> marks = new ArrayList<>();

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
    given.add(name);
    marks.add(new DefinedName(MARK, name, StoredFormat.constant(fields(role, owner, name)), true));
    if (owner.sheet() != null) {
      marks.add(new DefinedName(SOURCE, name, new Range(owner.sheet(), ANCHOR).absolute(), true));
    }
    return name;
  }

  /** Returns the names that mark the sheets claimed so far. */
  public List<DefinedName> marks() {
    return List.copyOf(marks);
  }

  private boolean serves(String sheet, Role role, Owner owner) {
    Map<String, String> stored =
        book.nameIn(sheet, MARK).map(StoredFormat::fields).orElse(Map.of());
    String source = sourceOf(book, sheet).orElse("");
    return stored.entrySet().containsAll(fields(role, owner, sheet).entrySet())
        && source.equalsIgnoreCase(Objects.requireNonNullElse(owner.sheet(), ""));
  }

  private static Map<String, String> fields(Role role, Owner owner, String name) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("role", Spelling.of(role));
    fields.put("problem", String.valueOf(owner.number()));
    fields.put(StoredFormat.NAME, name);
    return fields;
  }

  private String freeName(Role role, Owner owner, boolean oneOfSeveral) {
    String title = words.say(role.titleKey);
    String wanted =
        owner.sheet() != null && (oneOfSeveral || isTaken(title))
            ? title + " - " + owner.sheet()
            : title;
    for (int attempt = 1; ; attempt++) {
      String suffix = attempt == 1 ? "" : " (" + attempt + ")";
      // A sheet's name may not end in an apostrophe.
      String name =
          Text.cut(wanted, LONGEST_NAME - suffix.length()).replaceAll("[' ]+$", "") + suffix;
      if (!isTaken(name)) {
        return name;
      }
    }
  }

  private boolean isTaken(String name) {
    return book.hasTab(name) || given.contains(name);
  }
}
