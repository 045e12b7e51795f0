package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which way the routes run, and so where each place stands. */
final class Directions {
  private final TableGroup group;
  private final Set<String> senders = new HashSet<>();
  private final Set<String> receivers = new HashSet<>();
  private final boolean passesThrough;
  private boolean isGuessed;

  /**
   * Turns the group's legs and companions the way that the goods go.
   *
   * @param network whether goods pass through, if the planner's ranges have settled that and the
   *     way
   */
  Directions(TableGroup group, Settings settings, AnswerBook answers, @Nullable Boolean network) {
    this.group = group;
    if (network == null) {
      turnLegs(settings, answers);
    }
    group.companions.replaceAll(group::alongLegs);
    for (Routes leg : group.legs) {
      senders.addAll(group.places.of(leg.from()));
      receivers.addAll(group.places.of(leg.to()));
    }
    passesThrough = network != null ? network : sharesPlaces();
  }

  static AnswerBook.Subject subject(AnswerBook answers, Routes leg) {
    return answers.subjectOf(leg.main()).about("sources");
  }

  boolean passesThrough() {
    return passesThrough;
  }

  /** Whether neither a caption nor the planner says which end has the sources. */
  boolean isGuessed() {
    return isGuessed;
  }

  /** Returns where the places stand for which a column has a number. */
  Set<Side> sidesOf(Column column, Column key) {
    Set<Side> sides = EnumSet.noneOf(Side.class);
    for (Routes leg :
        passesThrough
            ? List.<Routes>of()
            : Stream.concat(group.legs.stream(), group.companions.stream()).toList()) {
      if (leg.ends().contains(key)) {
        return EnumSet.of(key == leg.from() ? Side.SOURCE : Side.DESTINATION);
      }
    }
    for (boolean anyRow : List.of(false, true)) {
      for (int k = 0; k < column.size() && (!anyRow || sides.isEmpty()); k++) {
        if (anyRow || column.value(k) != 0 || column.content(k) == Content.WORD) {
          addSides(group.places.of(key.labels().get(k)), sides);
        }
      }
    }
    int leaning = Caption.of(key.heading()).leaning();
    boolean sameNames = !passesThrough && !Collections.disjoint(senders, receivers);
    return sameNames && leaning != 0
        ? EnumSet.of(leaning > 0 ? Side.SOURCE : Side.DESTINATION)
        : sides;
  }

  private void addSides(String place, Set<Side> sides) {
    boolean sends = group.legs.isEmpty() || senders.contains(place);
    boolean receives = group.legs.isEmpty() || receivers.contains(place);
    if (sends && receives && passesThrough) {
      sides.add(Side.HUB);
    } else {
      if (sends) {
        sides.add(Side.SOURCE);
      }
      if (receives) {
        sides.add(Side.DESTINATION);
      }
    }
  }

  /**
   * Places at both ends pass goods on, unless one has both a supply and a demand to keep its ends
   * apart.
   */
  private boolean sharesPlaces() {
    Set<String> both = new HashSet<>(senders);
    both.retainAll(receivers);
    if (both.isEmpty() || group.legs.size() > 1) {
      return !both.isEmpty();
    }
    Routes leg = group.legs.get(0);
    Set<String> supplied = new HashSet<>();
    Set<String> demanding = new HashSet<>();
    boolean signed = false;
    for (TableGroup.PlaceList list : group.lists) {
      for (Column column : amountsIn(list)) {
        Caption caption = Heading.of(column).caption();
        signed |= caption.says(Input.BALANCE) || column.values().anyMatch(value -> value < 0);
        int vote =
            vote(caption) != 0
                ? vote(caption)
                : list.key() == leg.from()
                    ? 1
                    : list.key() == leg.to() ? -1 : Caption.of(list.key().heading()).leaning();
        IntStream.range(0, column.size())
            .filter(k -> vote != 0 && column.value(k) != 0)
            .forEach(
                k ->
                    (vote > 0 ? supplied : demanding)
                        .add(group.places.of(list.key().labels().get(k))));
      }
    }
    boolean numbered = leg.table().isMatrix() && both.stream().allMatch(NumberText::isNumber);
    return signed
        || (!numbered
            && both.stream().noneMatch(key -> supplied.contains(key) && demanding.contains(key)));
  }

  private void turnLegs(Settings settings, AnswerBook answers) {
    List<Routes> unsettled = new ArrayList<>();
    for (int k = 0; k < group.legs.size(); k++) {
      Routes leg = group.legs.get(k);
      int ahead = leaning(leg);
      Optional<String> answer = answers.to(subject(answers, leg));
      if (k == 0 && settings.sourcesIn() != null && leg.table().isMatrix()) {
        ahead = settings.sourcesIn() == Orientation.ROWS ? 1 : -1;
      } else if (answer.isPresent()) {
        ahead = answer.get().equalsIgnoreCase("second") ? -1 : 1;
      }
      group.legs.set(k, ahead < 0 ? leg.reversed() : leg);
      if (ahead == 0) {
        unsettled.add(leg);
      }
    }
    for (Routes leg : List.copyOf(unsettled)) {
      int ahead = 0;
      for (Routes other : group.legs) {
        if (!unsettled.contains(other) && leg.table().isMatrix()) {
          ahead +=
              joins(other.to(), leg.from())
                  + joins(leg.to(), other.from())
                  - joins(other.to(), leg.to())
                  - joins(leg.from(), other.from());
        }
      }
      if (ahead == 0
          && !Joins.join(leg.from(), leg.to())
          && (group.legs.size() == 1 || leg.table().isMatrix())) {
        ahead =
            group.legs.size() == 1
                ? Double.compare(total(leg.from()), total(leg.to()))
                : Integer.compare(shared(leg, leg.to()), shared(leg, leg.from()));
        isGuessed |=
            (ahead < 0 && (!leg.table().isMatrix() || total(leg.from()) == 0))
                || group.legs.size() > 1;
      }
      unsettled.remove(leg);
      group.legs.set(group.legs.indexOf(leg), ahead < 0 ? leg.reversed() : leg);
    }
    group.legs.sort(
        Comparator.comparingInt(
            leg -> group.legs.size() > 1 && leg.table().isMatrix() ? reachedBy(leg) : 0));
  }

  private int reachedBy(Routes leg) {
    return shared(leg, leg.from());
  }

  private int shared(Routes leg, Column end) {
    return List.copyOf(group.legs).stream()
            .filter(other -> other.table() != leg.table())
            .anyMatch(other -> other.ends().stream().anyMatch(its -> Joins.join(its, end)))
        ? 1
        : 0;
  }

  private static int joins(Column first, Column second) {
    return Joins.join(first, second) ? 1 : 0;
  }

  /** The headings of a list say most; those of a matrix say less than its amounts. */
  private int leaning(Routes leg) {
    int headings =
        Caption.of(leg.from().heading()).leaning() - Caption.of(leg.to().heading()).leaning();
    if (!leg.table().isMatrix()
        && ((Math.abs(headings) == 2 && group.legs.size() == 1 && Joins.join(leg.from(), leg.to()))
            || Joins.join(leg.from(), leg.to()))) {
      return headings < -1 ? -1 : 1;
    }
    boolean samePlaces = !leg.from().keys().isEmpty() && leg.from().keys().equals(leg.to().keys());
    int amounts =
        votesAt(leg.from(), leg.to(), samePlaces) - votesAt(leg.to(), leg.from(), samePlaces);
    if (samePlaces && !leg.from().keys().stream().allMatch(NumberText::isNumber)) {
      return headings < 0 ? -1 : 1;
    }
    if (!leg.table().isMatrix() && group.legs.size() > 1) {
      return headings == -2 || (amounts < -1 && headings <= 0) ? -1 : 1;
    }
    if (amounts != 0 && (Math.abs(headings) < 2 || Math.abs(amounts) > 1)) {
      isGuessed |=
          !leg.table().isMatrix()
              && headings * amounts < 0
              && Math.abs(headings) == 2
              && Math.abs(amounts) < 3;
      return amounts;
    }
    return headings != 0 ? headings : listHeadings(leg.from()) - listHeadings(leg.to());
  }

  /** A hub, which another leg shares, has a limit and no side. */
  private int votesAt(Column end, Column otherEnd, boolean onlyItsEdge) {
    boolean hub =
        group.legs.stream()
            .filter(leg -> !leg.ends().contains(end))
            .flatMap(leg -> leg.ends().stream())
            .anyMatch(its -> Joins.join(its, end));
    int most = 0;
    int least = 0;
    for (TableGroup.PlaceList list : group.lists) {
      for (Column column : amountsIn(list)) {
        if (list.key() == end
            || (!onlyItsEdge && list.key() != otherEnd && liesAt(list, column, end, otherEnd))) {
          int vote = vote(Heading.of(column).caption());
          most = Math.max(most, hub && vote == 1 ? 0 : vote);
          least = Math.min(least, vote);
        }
      }
    }
    return most + least;
  }

  private int listHeadings(Column end) {
    return Integer.signum(
        group.lists.stream()
            .filter(list -> list.key() != end && Joins.join(list.key(), end))
            .mapToInt(
                list ->
                    Caption.of(list.key().heading()).leaning()
                        + vote(Caption.of(list.table().sheet())))
            .sum());
  }

  private boolean liesAt(TableGroup.PlaceList list, Column column, Column end, Column otherEnd) {
    Set<String> here = group.places.of(end);
    Set<String> there = group.places.of(otherEnd);
    int balance = 0;
    for (int k = 0; k < column.size(); k++) {
      String key =
          column.value(k) == 0 && column.hasNumbers()
              ? ""
              : group.places.of(list.key().labels().get(k));
      balance += (here.contains(key) ? 1 : 0) - (there.contains(key) ? 1 : 0);
    }
    return balance > 0;
  }

  /** Returns the total of the likeliest amounts at an end: those with a unit, else the first. */
  private double total(Column end) {
    return group.lists.stream()
        .filter(list -> list.key() == end || Joins.join(list.key(), end))
        .flatMap(list -> amountsIn(list).stream())
        .filter(column -> Heading.of(column).measure() != Measure.SHARE)
        .min(Comparator.comparing(column -> Heading.of(column).measure() == null))
        .map(column -> column.values().sum())
        .orElse(0.0);
  }

  private static List<Column> amountsIn(TableGroup.PlaceList list) {
    List<Column> keys = Joins.keysOf(list.table());
    return list.table().columns().stream()
        .filter(
            column ->
                column != list.key()
                    && !Hint.OPENING.isIn(column.caption())
                    && !(Hint.STORING.isIn(column.caption())
                        && list.table().columns().stream()
                            .anyMatch(other -> Heading.of(other).isMoney())))
        .filter(
            column -> {
              Heading heading = Heading.of(column);
              return ((heading.measure() == Measure.QUANTITY || heading.measure() == Measure.SHARE)
                      && !heading.isIdentifier()
                      && (!keys.contains(column) || heading.caption().otherWords() == 0))
                  || (heading.measure() == null
                      && column.isNumeric()
                      && !keys.contains(column)
                      && !heading.isOfSomethingElse());
            })
        .toList();
  }

  private static int vote(Caption caption) {
    boolean supply = caption.says(Input.SUPPLY);
    if (caption.says(Input.DEMAND)) {
      return supply ? 0 : -2;
    }
    return supply ? 2 : caption.says(Input.CAPACITY) ? 1 : 0;
  }
}
