package dev.haulplan.sheets.recognise;

import dev.haulplan.sheets.captions.Captions;
import dev.haulplan.sheets.captions.Meaning;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.linear.Cell;
import java.util.List;
import java.util.Set;

/** Tells sources from destinations. The best plan is the same either way; its wording is not. */
final class Direction {
  private static final int REACH = 6;
  private static final int CAPTION = 12;
  private static final int SIGN = 4;
  private static final int NAME = 6;

  private Direction() {}

  /** Returns more the more a side looks like the sources. */
  static int ofSources(Side side, List<String> names, List<Cell> cells) {
    int score = CAPTION * caption(side);
    if (side.places.stream().allMatch(place -> place.limits().floor().signum() == 0)) {
      score += SIGN;
    } else if (side.places.stream()
        .anyMatch(place -> place.limits().most() == null && place.limits().least() != null)) {
      score -= 2 * SIGN;
    }
    score += NAME * Integer.signum(names.stream().limit(REACH).mapToInt(Direction::end).sum());
    return side.lie == Total.Lie.SCATTERED
        ? score + NameLine.find(side, cells).map(line -> CAPTION * end(line.heading())).orElse(0)
        : score;
  }

  private static int end(String name) {
    Set<Meaning> meanings = Captions.of(name);
    return (meanings.contains(Meaning.FROM) ? 1 : 0) - (meanings.contains(Meaning.TO) ? 1 : 0);
  }

  /** Reads what stands before the list of limits, or beside its first cell. */
  private static int caption(Side side) {
    List<Cell> limits =
        side.places.stream()
            .flatMap(place -> Naming.limitCell(place).stream())
            .sorted(Cell.READING_ORDER)
            .toList();
    if (limits.isEmpty()) {
      return 0;
    }
    Cell first = limits.get(0);
    View view = new View(first.sheet(), first.row() == limits.get(limits.size() - 1).row());
    Area start = view.flip(first.range().area());
    for (int step = 1; step <= REACH; step++) {
      int above = meaning(view.label(start.top() - step, start.left()));
      int beside = meaning(view.label(start.top(), start.left() - step));
      if (above != 0 || (beside != 0 && step <= 2)) {
        return above != 0 ? above : beside;
      }
    }
    return 0;
  }

  private static int meaning(String caption) {
    Set<Meaning> meanings = Captions.of(caption);
    boolean supply = meanings.contains(Meaning.SUPPLY);
    if (meanings.contains(Meaning.DEMAND)) {
      return supply ? 0 : -1;
    }
    return supply || meanings.contains(Meaning.CAPACITY) ? 1 : 0;
  }
}
