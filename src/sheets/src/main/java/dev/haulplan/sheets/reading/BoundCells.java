package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Marker;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.TypedNumbers;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the cells of bound columns as numbers. An empty cost is no route, never 0. */
final class BoundCells {

  private static final String CLOSED = "closed";

  final Faults faults = new Faults();

  private final TypedNumbers typed;
  private final Doubts doubts;
  private final Map<Column, Map<String, BigDecimal>> tiers = new HashMap<>();
  private final Conversions conversions;
  private final IdentityHashMap<Binding, Optional<IntFunction<Ratio>>> scales =
      new IdentityHashMap<>();

  private final Ledger ledger;

  BoundCells(Book book, Ledger ledger, Conversions conversions, Doubts doubts) {
    this.ledger = ledger;
    this.conversions = conversions;
    this.doubts = doubts;
    typed =
        new TypedNumbers(
            book,
            ledger.bindings.stream()
                .filter(
                    binding ->
                        binding.input() != Input.PLAN && ledger.stated(binding.column()).isEmpty())
                .map(binding -> binding.column().range())
                .toList());
  }

  boolean isScaled(Binding binding) {
    return scaleOf(binding).isPresent();
  }

  static Optional<Marker> markerAt(Column column, int entry) {
    return column.cells().kind(column.row(entry), column.column(entry)) == Kind.TEXT
        ? Marker.of(column.cells().text(column.row(entry), column.column(entry)))
        : Optional.empty();
  }

  private Map<String, BigDecimal> tiersOf(Column column) {
    Tiers.order(column).ifPresent(doubts.warnings::add);
    return Tiers.of(column);
  }

  /** Whether a cell is empty, and not covered by a merged one. */
  static boolean isBlank(Column column, int entry) {
    Area shown = shownAt(column, entry);
    return column.cells().isBlank(shown.top(), shown.left());
  }

  /**
   * Returns null for an empty cell or a sign such as a dash, and after noting a fault.
   *
   * @param place says what the cell is for, given its address
   */
  @Nullable BigDecimal read(Binding binding, int entry, Function<Range, Message> place) {
    Input input = binding.input();
    Column column = binding.column();
    if (input.isBeyondPlainFlow() && ledger.stated(column).isPresent()) {
      return scaled(binding, entry, ledger.stated(column).get());
    }
    Area at = shownAt(column, entry);
    Sheet sheet = column.cells().sheet();
    Kind kind = sheet.kind(at.top(), at.left());
    Supplier<Message> where = () -> place.apply(column.cell(entry));
    boolean merged = at.top() != column.row(entry) || at.left() != column.column(entry);
    // A price merged over several routes holds for each. A quantity shared so would count twice.
    if (merged && input.measure() == Measure.QUANTITY && column.range().area().contains(at)) {
      if (input.isRouteLimit() && kind == Kind.NUMBER) {
        faults.add(Message.of("fault.mergedLimit", where.get()));
      }
      return null;
    }
    String text = sheet.text(at.top(), at.left());
    BigDecimal tier =
        input == Input.PRIORITY && kind == Kind.TEXT
            ? tiers.computeIfAbsent(column, this::tiersOf).get(Text.tidy(text))
            : null;
    if (tier != null) {
      return tier;
    }
    if ((input.measure() == Measure.SWITCH || input == Input.MOST_SOURCES)
        && (kind == Kind.TEXT || kind == Kind.BOOLEAN)) {
      Optional<Boolean> said = SwitchWords.switchIn(column, text);
      if (said.isPresent()) {
        return said.get() ? BigDecimal.ONE : BigDecimal.ZERO;
      }
    }
    List<BigDecimal> readings =
        kind == Kind.NUMBER
            ? List.of(NumberText.ofCell(sheet.number(at.top(), at.left())))
            : kind == Kind.TEXT ? typed.readings(text) : List.of();
    if (readings.size() == 1) {
      BigDecimal value = readings.get(0);
      if (value.signum() < 0 && !input.measure().mayBeNegative()) {
        faults.add(Message.of("fault.negative", where.get(), value));
        return null;
      }
      return ChainDraft.isRoute(value) ? scaled(binding, entry, value) : value;
    }
    if (readings.size() > 1) {
      faults.add(TypedNumbers.ambiguity(where.get(), text, readings));
    } else {
      switch (kind) {
        case DATE -> faults.add(Message.of("fault.date", where.get()));
        case ERROR -> faults.add(Message.of("fault.error", where.get(), text));
        case UNCALCULATED -> faults.add(Message.of("fault.uncalculated", where.get()));
        case TEXT, BOOLEAN -> checkText(binding, text, where);
        case EMPTY, NUMBER -> {}
      }
    }
    return null;
  }

  BigDecimal scaled(Binding binding, int entry, BigDecimal value) {
    return scaleOf(binding).map(scale -> scale.apply(entry).applyTo(value)).orElse(value);
  }

  private void checkText(Binding binding, String text, Supplier<Message> where) {
    Input input = binding.input();
    Optional<Marker> marker = Marker.of(text);
    boolean mayBeEndless =
        (input.measure() == Measure.PRICE && input.per() == Input.Per.ROUTE)
            || EnumSet.of(
                    Input.SUPPLY,
                    Input.CAPACITY,
                    Input.THROUGHPUT,
                    Input.STORAGE_LIMIT,
                    Input.OUTBOUND_CAPACITY,
                    Input.GROUP_CAPACITY,
                    Input.CARRIER_GREATEST_SHARE,
                    Input.GREATEST_SHARE,
                    Input.MOST_SOURCES,
                    Input.BREAK_QUANTITY,
                    Input.DISTANCE,
                    Input.LONGEST_WAIT)
                .contains(input);
    if (Text.tidy(text).isEmpty()
        || marker.filter(sign -> sign == Marker.NOTHING || mayBeEndless).isPresent()) {
      return;
    }
    AnswerBook.Subject word = doubts.answers.subjectOf(binding.column()).about(Text.excerpt(text));
    boolean couldClose =
        (input == Input.COST || input == Input.DISTANCE)
            && text.chars().noneMatch(Character::isDigit);
    if (couldClose && doubts.answers.says(word, CLOSED)) {
      return;
    }
    faults.add(
        Message.of(
            input == Input.COST
                ? "fault.textInCost"
                : input == Input.CAPACITY ? "fault.textInCapacity" : "fault.text",
            where.get(),
            Text.excerpt(text)));
    if (couldClose && doubts.questions().size() < 10) {
      doubts
          .about(
              word,
              binding.column().range(),
              Message.of("ask.word", Doubts.name(binding.column()), Text.excerpt(text)))
          .option(CLOSED, Message.of("option.noRoute"))
          .block();
    }
  }

  private static Area shownAt(Column column, int entry) {
    int row = column.row(entry);
    int at = column.column(entry);
    View cells = column.cells();
    Area anchor = cells.kind(row, at) == Kind.EMPTY ? cells.anchor(row, at) : Area.cell(row, at);
    // A heading or a title that is merged across the column is none of its values.
    return Content.at(cells, anchor.top(), anchor.left()) == Content.NUMBER
            || column.range().area().contains(anchor)
        ? anchor
        : Area.cell(row, at);
  }

  private Optional<IntFunction<Ratio>> scaleOf(Binding binding) {
    return scales.computeIfAbsent(
        binding, unused -> Optional.ofNullable(conversions.scaleOf(binding)));
  }
}
