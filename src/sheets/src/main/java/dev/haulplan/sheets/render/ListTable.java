package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list under headings. Each column of numbers gets the format that its numbers need. */
final class ListTable {
  /** {@code format} is null for a column of text. */
  private record Column(
      String heading, @Nullable Function<Stream<BigDecimal>, NumberStyle> format) {}

  private final Words words;
  private final Look look;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  ListTable(Words words, Look look) {
    this.words = words;
    this.look = look;
  }

  ListTable texts(String... headingKeys) {
    Stream.of(headingKeys).forEach(key -> columns.add(new Column(words.say(key), null)));
    return this;
  }

  ListTable quantities(String... headingKeys) {
    return numbers(all -> NumberStyle.of(look.quantityFormat(), all, 1), headingKeys);
  }

  ListTable money(String... headingKeys) {
    return numbers(all -> NumberStyle.of(look.moneyFormat(), all, 2), headingKeys);
  }

  /** Money that is shown to the cent at most. */
  ListTable totals(String... headingKeys) {
    return numbers(NumberStyle.money(look), headingKeys);
  }

  ListTable plainNumbers(String... headingKeys) {
    return numbers(all -> NumberStyle.of(Sheet.GENERAL, all, 1), headingKeys);
  }

  ListTable shares(String headingKey) {
    return numbers(unused -> new NumberStyle(NumberStyle.PERCENT), headingKey);
  }

  private ListTable numbers(
      Function<Stream<BigDecimal>, NumberStyle> format, String... headingKeys) {
    Stream.of(headingKeys).forEach(key -> columns.add(new Column(words.say(key), format)));
    return this;
  }

  /** A cell is a number, a text, a message or null. */
  void row(@Nullable Object... cells) {
    rows.add(Arrays.asList(cells));
  }

  /** Returns where its rows lie if it is drawn from {@code top} on. */
  Area body(int top) {
    return Area.sized(top + 1, 0, Math.max(1, rows.size()), columns.size());
  }

  Area column(int top, int column) {
    return Area.sized(top + 1, column, body(top).rows(), 1);
  }

  /** Draws it under a heading, and returns the row below it. */
  int drawSection(Page page, int top, String titleKey) {
    page.paragraph(top, words.say(titleKey), Theme.SECTION);
    return draw(page, top + 1);
  }

  /** Returns the row below it. */
  int draw(Page page, int top) {
    for (int at = 0; at < columns.size(); at++) {
      Column column = columns.get(at);
      int index = at;
      page.text(
          top, at, column.heading, column.format == null ? Theme.HEADING : Theme.NUMBER_HEADING);
      Stream<BigDecimal> numbers =
          rows.stream()
              .map(row -> row.get(index))
              .filter(BigDecimal.class::isInstance)
              .map(BigDecimal.class::cast);
      Style style =
          column.format == null
              ? Theme.TEXT
              : Theme.NUMBER.formatted(column.format.apply(numbers).code());
      for (int row = 0; row < rows.size(); row++) {
        Object cell = rows.get(row).get(at);
        if (cell instanceof Message message) {
          page.prose(top + 1 + row, at, words.say(message), style);
        } else {
          page.value(top + 1 + row, at, cell, style);
        }
      }
    }
    return top + 1 + rows.size();
  }
}
