package dev.haulplan.sheets.search;

import dev.haulplan.solver.Rule;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The places of one side, the list taken for their amounts, and all the lists that they have. */
record Side(Places places, Strip amounts, List<Strip> strips) {
  /** Returns the lists that are as likely to be the amounts, and hold other numbers. */
  List<Strip> rivals() {
    return strips.stream()
        .filter(
            strip ->
                strip.couldBeAmounts()
                    && strip.weight() >= amounts.weight() - 1
                    && !strip.holds(amounts.values())
                    && strip.leaning() * amounts.leaning() >= 0)
        .toList();
  }

  /** Returns the signs beside the amounts, or beside a copy of them. */
  Set<Rule> signs() {
    return strips.stream()
        .filter(
            strip ->
                strip.holds(amounts.values())
                    && (strip.link() != Strip.Link.BY_LENGTH
                        || strip.range().equals(amounts.range())))
        .flatMap(strip -> strip.signs().stream())
        .collect(Collectors.toSet());
  }

  /** Returns more than 0 if these seem to be the sources. */
  int leaning() {
    return amounts.leaning() + places.leaning();
  }
}
