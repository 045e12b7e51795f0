package dev.haulplan.sheets.stored;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a planner's choices as defined names, scoped to the sheet of their problem. */
public final class SavedChoices {
  private static final String OPTIONS = StoredFormat.PREFIX + "Options";

  private static final String SOLVING = StoredFormat.PREFIX + "Solving";

  /** What a host shows for a range whose cells were deleted, and sends back to leave it so. */
  public static final String LOST = "#REF!";

  private SavedChoices() {}

  /** Returns how the planner has set an add-in to solve this sheet. */
  public static Solving solving(Book book, String sheet) {
    return book.nameIn(sheet, SOLVING)
        .map(StoredFormat::fields)
        .map(Solving::parse)
        .orElse(Solving.USUAL);
  }

  public static Edits save(Book book, String sheet, Solving solving) {
    return solving.equals(Solving.USUAL)
        ? new Edits(
            List.of(), List.of(), List.of(), book.nameIn(sheet, SOLVING).stream().toList(), null)
        : new Edits(
            List.of(),
            List.of(),
            List.of(
                new DefinedName(SOLVING, sheet, StoredFormat.constant(solving.fields()), false)),
            List.of(),
            null);
  }

  /** Returns the defined name of a part, such as {@code Haulplan_StorageCost}. */
  public static String nameOf(Input part) {
    String field = part.field();
    return StoredFormat.PREFIX + Character.toUpperCase(field.charAt(0)) + field.substring(1);
  }

  /** Returns what is saved for a sheet, but for the parts in {@code replaced}. */
  public static Choices read(Book book, String sheet, Set<Input> replaced) {
    for (Input part : lost(book, sheet)) {
      if (!replaced.contains(part)) {
        throw new Refusal("stored.lostRange", part.title(), nameOf(part), sheet);
      }
    }
    Settings settings =
        book.nameIn(sheet, OPTIONS).map(SavedChoices::settings).orElse(Settings.NONE);
    Map<Input, Range> ranges = new EnumMap<>(Input.class);
    for (Input part : Input.values()) {
      if (!replaced.contains(part)) {
        range(book, sheet, part).ifPresent(range -> ranges.put(part, range));
      }
    }
    return new Choices(ranges, settings);
  }

  /** Returns the parts that are saved with cells that no longer exist. */
  public static Set<Input> lost(Book book, String sheet) {
    return Arrays.stream(Input.values())
        .filter(
            part ->
                book.nameIn(sheet, nameOf(part)).isPresent() && range(book, sheet, part).isEmpty())
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Input.class)));
  }

  private static Optional<Range> range(Book book, String sheet, Input part) {
    return book.nameIn(sheet, nameOf(part))
        .flatMap(name -> A1.range(name.formula(), sheet))
        .flatMap(
            saved -> book.sheet(saved.sheet()).map(home -> new Range(home.name(), saved.area())));
  }

  /** Returns the edits after which exactly these choices are saved for the sheet. */
  public static Edits save(Book book, String sheet, Choices choices) {
    return save(book, sheet, choices, Set.of());
  }

  /** As above, but the names of the {@code untouched} parts are not removed. */
  public static Edits save(Book book, String sheet, Choices choices, Set<Input> untouched) {
    Map<String, String> wanted = new LinkedHashMap<>();
    choices.ranges().forEach((part, range) -> wanted.put(nameOf(part), range.absolute()));
    if (!choices.equals(Choices.NONE)) {
      wanted.put(OPTIONS, StoredFormat.constant(fields(choices.settings())));
    }
    List<DefinedName> names = new ArrayList<>();
    wanted.forEach((name, formula) -> names.add(new DefinedName(name, sheet, formula, false)));
    List<DefinedName> removed =
        Stream.concat(
                Arrays.stream(Input.values())
                    .filter(part -> !untouched.contains(part))
                    .map(SavedChoices::nameOf),
                Stream.of(OPTIONS))
            .filter(name -> !wanted.containsKey(name))
            .flatMap(name -> book.nameIn(sheet, name).stream())
            .toList();
    return new Edits(List.of(), List.of(), names, removed, null);
  }

  private static Map<String, String> fields(Settings settings) {
    Map<String, String> fields = new LinkedHashMap<>();
    Optional.ofNullable(settings.sense())
        .ifPresent(value -> fields.put("sense", Spelling.of(value)));
    Optional.ofNullable(settings.supplyRule())
        .ifPresent(value -> fields.put("supply", Spelling.of(value)));
    Optional.ofNullable(settings.demandRule())
        .ifPresent(value -> fields.put("demand", Spelling.of(value)));
    Optional.ofNullable(settings.sourcesIn())
        .ifPresent(value -> fields.put("sources", Spelling.of(value)));
    return fields;
  }

  private static Settings settings(DefinedName options) {
    Map<String, String> fields = StoredFormat.fields(options);
    if (fields.isEmpty()) {
      throw unreadable(options);
    }
    return new Settings(
        setting(Sense.class, fields.get("sense"), options),
        setting(Rule.class, fields.get("supply"), options),
        setting(Rule.class, fields.get("demand"), options),
        setting(Orientation.class, fields.get("sources"), options));
  }

  private static <E extends Enum<E>> @Nullable E setting(
      Class<E> type, @Nullable String text, DefinedName options) {
    return text == null ? null : Spelling.parse(type, text).orElseThrow(() -> unreadable(options));
  }

  private static Refusal unreadable(DefinedName options) {
    return new Refusal("stored.unreadable", options.name(), Text.excerpt(options.formula()));
  }
}
