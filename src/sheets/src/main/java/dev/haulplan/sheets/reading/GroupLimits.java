package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds the limits on groups of shipments to a draft, and remembers their cells. */
final class GroupLimits {

  private final ChainDraft draft;
  private final Map<ShipmentGroup, Integer> indices = new HashMap<>();
  private final Map<List<Object>, Range> cells = new HashMap<>();

  GroupLimits(ChainDraft draft) {
    this.draft = draft;
  }

  void add(ShipmentGroup group, Input input, BigDecimal value, @Nullable Range cell) {
    Integer known = indices.get(group);
    int index =
        known == null || cells.containsKey(List.of(input, known)) ? draft.group(group) : known;
    indices.put(group, index);
    if (cell != null) {
      cells.put(List.of(input, index), cell);
    }
    draft.set(input, index, value);
  }

  /**
   * Adds the limits and shares in a list of carriers. A limit that names a span of time holds in
   * each period.
   */
  void addCarriers(
      Binding binding, Slices slices, BoundCells bound, Set<String> carriers, Doubts doubts) {
    TableGroup.SideList list = binding.field().beside();
    List<String> names =
        list != null
            ? list.key().labels()
            : carriers.stream().filter(name -> !name.isEmpty()).sorted().toList();
    IntFunction<@Nullable Slice> sliceOf = slices.of(binding);
    Map<String, String> spellings =
        carriers.stream()
            .collect(Collectors.toMap(Column::keyOf, name -> name, (first, second) -> first));
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      int entry = list == null ? 0 : k;
      String carrier = spellings.get(Column.keyOf(name));
      BigDecimal value = bound.read(binding, entry, cell -> Message.of("place.named", cell, name));
      Slice slice = sliceOf.apply(entry);
      if (value == null || slice == null) {
        continue;
      }
      if (carrier == null
          && value.signum() > 0
          && (binding.input() == Input.GROUP_MINIMUM
              || binding.input() == Input.CARRIER_LEAST_SHARE)) {
        bound.faults.add(Message.of("fault.idleCarrier", binding.column().cell(entry), name));
      }
      AnswerBook.Subject subject = doubts.answers.subjectOf(binding.column()).about(name);
      if (list != null
          && carrier == null
          && !list.key().keys().containsAll(spellings.keySet())
          && doubts.answers.to(subject).isEmpty()) {
        doubts
            .about(
                subject,
                list.key().cell(entry),
                Message.of("ask.idleCarrier", name, Doubts.name(binding.column())))
            .option(AnswerBook.YES, Message.of("option.yes"))
            .confirm();
      }
      boolean eachPeriod = slice.period() == Slice.ANY && Spans.spanOf(binding.field()).isPresent();
      for (int period :
          carrier == null
              ? List.<Integer>of()
              : eachPeriod ? slices.all(Axis.PERIOD) : List.of(slice.period())) {
        add(
            new ShipmentGroup(Slice.ANY, Slice.ANY, carrier, new Slice(slice.product(), period)),
            binding.input(),
            value,
            binding.column().cell(entry));
      }
    }
  }

  @Nullable Range addressOf(Input input, int index) {
    return cells.get(List.of(input, index));
  }
}
