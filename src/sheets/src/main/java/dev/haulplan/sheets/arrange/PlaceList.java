package dev.haulplan.sheets.arrange;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.read.Faults;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The places of a list of amounts, by name. A name may repeat if its amount does. */
final class PlaceList {
  private final Axis lines;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Faults conflicts = new Faults();

  /** Lines without an amount are left out: in a joint list they belong to the other side. */
  PlaceList(Axis amounts, List<String> labels) {
    List<Integer> kept = new ArrayList<>();
    for (int k = 0; k < labels.size(); k++) {
      if (amounts.isBlank(k)) {
        continue;
      }
      Integer earlier = indices.putIfAbsent(Text.key(labels.get(k)), names.size());
      if (earlier == null) {
        kept.add(k);
        names.add(labels.get(k));
      } else if (!shown(amounts, k).equals(shown(amounts, kept.get(earlier)))) {
        conflicts.add(
            Message.of(
                "routes.twoAmounts",
                cell(amounts, kept.get(earlier)),
                cell(amounts, k),
                labels.get(k)));
      }
    }
    lines = amounts.pick(kept);
  }

  /** Returns the index of a place, or -1. */
  int indexOf(String label) {
    return indices.getOrDefault(Text.key(label), -1);
  }

  List<String> names() {
    return names;
  }

  Axis lines() {
    return lines;
  }

  Faults conflicts() {
    return conflicts;
  }

  private static String shown(Axis amounts, int index) {
    return amounts.view().label(amounts.row(index), amounts.area().left());
  }

  private static Range cell(Axis amounts, int index) {
    return amounts.view().range(Area.cell(amounts.row(index), amounts.area().left()));
  }
}
