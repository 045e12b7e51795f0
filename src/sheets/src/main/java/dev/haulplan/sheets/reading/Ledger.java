package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The one use of each column that touches a problem. A column without one becomes a question. */
final class Ledger {
  enum Use {
    BOUND,
    /** It feeds or repeats what is bound. */
    DERIVED,
    /** The planner's own plan or totals. */
    OUTPUT,
    /** It is known, for a positive reason, to change nothing. */
    SHOWN,
    DISMISSED,
    /** A question about it is open. */
    ASKED
  }

  final List<Binding> bindings = new ArrayList<>();
  private final Map<Column, BigDecimal> stated = new HashMap<>();
  private final Map<Column, Use> uses = new HashMap<>();

  void bind(Input input, Field field, Binding.Evidence evidence) {
    bind(input, field, EnumSet.allOf(Side.class), evidence);
  }

  void bind(Input input, Field field, Set<Side> sides, Binding.Evidence evidence) {
    bindings.add(new Binding(input, field, sides, evidence));
    uses.put(field.column(), Use.BOUND);
  }

  /** Gives a bound column another role. */
  void rebind(Binding binding, Input input, Set<Side> sides) {
    bindings.set(
        bindings.indexOf(binding),
        new Binding(input, binding.field(), sides, binding.evidence(), binding.standIn()));
  }

  void unbind(Binding binding) {
    bindings.remove(binding);
    uses.remove(binding.column());
  }

  /** Gives the role of each column to all that it stands for. */
  void spread(Axes axes, AnswerBook answers) {
    List<Binding> standIns = List.copyOf(bindings);
    bindings.clear();
    for (Binding binding : standIns) {
      for (Field field : axes.spread(binding.field())) {
        answers.share(field.column(), answers.subjectOf(binding.column()));
        bindings.add(
            new Binding(
                binding.input(), field, binding.sides(), binding.evidence(), binding.field()));
        uses.put(field.column(), Use.BOUND);
      }
    }
  }

  /**
   * Returns a figure that is not typed in a cell of its own, but stated in the text of this one.
   */
  Field state(Book book, Range cell, String caption, BigDecimal value) {
    return state(
        new View(book.sheetOf(cell), false), cell.area().top(), cell.area().left(), caption, value);
  }

  /** Returns a figure that goes with a column, such as one in its heading. */
  Field state(Column column, String caption, BigDecimal value) {
    return state(column.cells(), column.row(0), column.column(0), caption, value);
  }

  private Field state(View cells, int row, int at, String caption, BigDecimal value) {
    Column column =
        DataTable.list(cells, List.of(row), List.of(), false).add(at, caption, "", null);
    stated.put(column, value);
    return new Field(column, Heading.ofText(caption), null, null, null, Set.of());
  }

  Optional<BigDecimal> stated(Column column) {
    return Optional.ofNullable(stated.get(column));
  }

  double largest(Column column) {
    return stated(column)
        .map(BigDecimal::doubleValue)
        .orElseGet(() -> column.values().max().orElse(0));
  }

  boolean isOpenOrBound(Column column) {
    return isOpen(column) || has(column, Use.BOUND);
  }

  /** The first use stands. */
  void note(Column column, Use use) {
    uses.putIfAbsent(column, use);
  }

  boolean isOpen(Column column) {
    return !uses.containsKey(column);
  }

  boolean has(Column column, Use use) {
    return uses.get(column) == use;
  }

  List<Binding> of(Input input) {
    return bindings.stream().filter(binding -> binding.input() == input).toList();
  }

  /**
   * Returns the column that the problem goes by, whatever the order in which roles were settled.
   */
  Column main() {
    return Collections.min(
            bindings,
            Comparator.comparing(
                    (Binding binding) ->
                        binding.input() != Input.COST && binding.input() != Input.DISTANCE)
                .thenComparing(Binding::input))
        .column();
  }

  boolean has(Input input) {
    return !of(input).isEmpty();
  }

  /** Returns the first range of each input. The costs of a second stage are its onward costs. */
  Map<Input, Range> ranges() {
    Map<Input, Range> ranges = new EnumMap<>(Input.class);
    for (Binding binding : bindings) {
      Input input = binding.input();
      Routes routes = binding.field().routes();
      boolean staged =
          ranges.containsKey(input)
              && routes != null
              && routes.table().isMatrix()
              && of(input).stream()
                  .map(other -> other.field().routes())
                  .anyMatch(
                      other ->
                          other != null
                              && !other.equals(routes)
                              && Joins.join(other.to(), routes.from()));
      ranges.putIfAbsent(
          staged && input == Input.COST
              ? Input.ONWARD_COST
              : staged && input == Input.CAPACITY ? Input.ONWARD_CAPACITY : input,
          binding.column().range());
    }
    return ranges;
  }
}
