package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Position;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads where the places lie, for a problem whose distances follow from that. */
final class Coordinates {

  private Coordinates() {}

  static List<Position> of(Assembly.Plan plan, PlaceIndex places, BoundCells cells) {
    double[][] degrees = new double[places.size()][2];
    BitSet listed = new BitSet();
    for (Binding binding :
        plan.bindings().stream().filter(one -> one.input().measure() == Measure.DEGREES).toList()) {
      int most = binding.input() == Input.LATITUDE ? 90 : 180;
      for (PlaceIndex.Tier tier : List.of(PlaceIndex.Tier.START, PlaceIndex.Tier.END)) {
        int[] named = places.find(requireNonNull(binding.field().place()), List.of(tier));
        for (int entry = 0; entry < named.length; entry++) {
          int place = named[entry];
          if (place == PlaceIndex.NONE) {
            continue;
          }
          listed.set(place);
          Function<Range, Message> where =
              cell -> Message.of("place.named", cell, places.names.get(place));
          BigDecimal value =
              binding.column().content(entry) != Content.NUMBER
                  ? null
                  : cells.read(binding, entry, where);
          if (value != null && value.abs().doubleValue() <= most) {
            degrees[place][most == 90 ? 0 : 1] = value.doubleValue();
          } else {
            cells.faults.add(
                Message.of("fault.degrees", where.apply(binding.column().cell(entry)), most));
          }
        }
      }
    }
    IntStream.range(0, places.size())
        .filter(place -> !listed.get(place))
        .forEach(
            place -> cells.faults.add(Message.of("fault.noPosition", places.names.get(place))));
    return Arrays.stream(degrees).map(pair -> new Position(pair[0], pair[1])).toList();
  }
}
