package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Where a list of routes repeats each place's amount, a name that is mistyped once doubles it. */
final class NearTwins {
  private static final int MOST_COMPARED = 500;

  private NearTwins() {}

  static void check(Routes leg, Ledger ledger, Doubts doubts) {
    for (Binding binding : ledger.bindings) {
      Column key = binding.field().place();
      if (key != null
          && PlaceNumbers.isAmount(binding.input())
          && binding.field().repeatsOnRoutes()
          && leg.ends().contains(key)
          && key.keys().size() <= MOST_COMPARED) {
        check(key, key == leg.from() ? leg.to() : leg.from(), binding.column(), doubts);
      }
    }
  }

  /** Twins have the same amount, and no route to the same place. */
  private static void check(Column key, Column otherEnd, Column amounts, Doubts doubts) {
    Map<String, Integer> firsts = new LinkedHashMap<>();
    Map<String, Set<String>> partners = new HashMap<>();
    for (int entry = 0; entry < key.size(); entry++) {
      firsts.putIfAbsent(key.labels().get(entry), entry);
      partners
          .computeIfAbsent(key.labels().get(entry), unused -> new HashSet<>())
          .add(otherEnd.labels().get(entry));
    }
    firsts.forEach(
        (name, entry) ->
            firsts.forEach(
                (twin, later) -> {
                  if (entry < later
                      && amounts.value(entry) == amounts.value(later)
                      && Text.looksLike(Text.key(name), Text.key(twin))
                      && Collections.disjoint(
                          requireNonNull(partners.get(name)), requireNonNull(partners.get(twin)))) {
                    AnswerBook.Subject subject =
                        doubts.answers.subjectOf(key).about("look-alike names");
                    if (doubts.answers.to(subject).isEmpty()) {
                      doubts
                          .about(
                              subject,
                              key.cell(later),
                              Message.of(
                                  "ask.nearTwins",
                                  Message.of("place.named", key.cell(entry), name),
                                  Message.of("place.named", key.cell(later), twin)))
                          .option("apart", Message.of("option.twoPlaces"))
                          .confirm();
                    }
                  }
                }));
  }
}
