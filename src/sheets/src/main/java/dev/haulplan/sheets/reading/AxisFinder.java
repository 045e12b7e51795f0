package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the names of products and of periods. They are what sets the amounts of one place apart
 * without being a place: the routes do without them, and no rate leads to them.
 */
final class AxisFinder {

  /**
   * The names of an axis, wherever they stand.
   *
   * @param ends those of the routes that it was told from
   * @param places the columns that name places
   * @param isSure whether a caption, or the way in which the tables fit, leaves no other reading
   */
  record Found(
      Axis axis,
      NameSet witness,
      List<NameSet> sets,
      List<NameSet> ends,
      Set<Column> places,
      boolean isSure) {
    boolean knowsElsewhere(NameSet own, String label) {
      return sets.stream()
              .anyMatch(set -> !set.equals(own) && set.keys().contains(Column.keyOf(label)))
          || sets.stream()
              .flatMap(set -> Stream.ofNullable(set.column()))
              .flatMap(names -> names.table().columns().stream())
              .anyMatch(other -> other.isWords() && other.keys().contains(Column.keyOf(label)));
    }

    /** Whether a column of its names stands in one list with those of places. */
    boolean isBesidePlaces(Column names) {
      return places.stream().anyMatch(other -> other.table() == names.table() && other != names);
    }
  }

  /** Names that set the amounts of some places apart, and the two ends of those places' routes. */
  private record Witness(NameSet names, NameSet places, List<NameSet> ends) {}

  private static final int MOST_WITNESSES = 20;

  private final Function<Axis, Optional<String>> answers;
  private final NameSets all;
  private final List<Found> earlier;
  private final List<Witness> witnesses = new ArrayList<>();

  AxisFinder(
      List<DataTable> tables, Function<Axis, Optional<String>> answers, List<Found> earlier) {
    this.earlier = earlier;
    all =
        new NameSets(
            tables,
            earlier,
            answers.apply(Axis.PRODUCT).filter(AnswerBook.YES::equalsIgnoreCase).isPresent());
    this.answers = answers;

    all.sets.stream().filter(all::couldBeAnAxis).forEach(this::addWitnesses);
  }

  /**
   * Returns the periods, or else the products, unless they have been found or the planner has ruled
   * them out.
   */
  Optional<Found> next() {
    Predicate<Axis> wanted =
        axis ->
            !says(axis, AnswerBook.NO) && earlier.stream().noneMatch(found -> found.axis == axis);
    return Stream.concat(
            periods().stream(),
            products()
                .map(
                    names ->
                        wanted.test(Axis.PERIOD) && areReallyPeriods(names)
                            ? new Found(
                                Axis.PERIOD,
                                names.witness,
                                names.sets,
                                names.ends,
                                names.places,
                                names.isSure)
                            : names)
                .sorted(Comparator.comparing(Found::axis).reversed()))
        .filter(names -> wanted.test(names.axis))
        .findFirst();
  }

  private Optional<Found> periods() {
    List<Witness> dated =
        witnesses.stream().filter(witness -> all.isPeriods(witness.names)).toList();
    return dated.stream()
        .filter(
            witness ->
                NameSets.isCaptionedAsPeriods(witness.names)
                    || (witness.names.fillsAGridWith(witness.places)
                        && (witness.names.column() == null
                            || witness.names.table().isMatrix()
                            || dated.stream()
                                .anyMatch(other -> other.names.table() != witness.names.table()))))
        .filter(
            witness ->
                isOneProblem(
                    witness,
                    withPlaces(all.sets.stream().filter(all::isPeriods), witness),
                    Axis.PERIOD))
        .findFirst()
        .map(
            witness ->
                new Found(
                    Axis.PERIOD,
                    witness.names,
                    oneForEach(
                        all.sets.stream()
                            .filter(
                                set ->
                                    all.isPeriods(set)
                                        ? namesPeriodsOf(set, witness)
                                        : all.formOf(set).isPresent()
                                            && !isPlaces(set, witness)
                                            && isNumberedLike(set, witness.names)),
                        witness),
                    witness.ends,
                    placesOf(witness),
                    !witness.names.twins().contains(witness.ends.get(0).table())));
  }

  private Stream<Found> products() {
    return witnesses.stream()
        .filter(witness -> !all.isPeriods(witness.names))
        .sorted(
            Comparator.comparing(
                    (Witness witness) -> !NameSets.isCaptionedAsProducts(witness.names))
                .thenComparing(witness -> !NameSets.saysFreight(witness.ends.get(0).table()))
                .thenComparing(
                    witness ->
                        -witness.ends.get(0).keys().size()
                            * (long) witness.ends.get(1).keys().size())
                .thenComparing(witness -> witness.names.column() == null)
                .thenComparing(witness -> -witness.names.keys().size()))
        .limit(MOST_WITNESSES)
        .flatMap(witness -> products(witness).stream());
  }

  private Optional<Found> products(Witness witness) {
    List<NameSet> spellings = spellingsOf(witness);
    List<NameSet> named =
        oneForEach(
            all.sets.stream()
                .filter(
                    set ->
                        set.keys().size() > 1
                            && spellings.stream().anyMatch(set::joins)
                            && !all.isPeriods(set)),
            witness);
    List<NameSet> placed = withPlaces(named.stream(), witness);
    boolean captioned = named.stream().anyMatch(NameSets::isCaptionedAsProducts);
    boolean bothSides =
        (!witness.names.twins().isEmpty() || (captioned && !witness.names.table().isMatrix()))
            && NameSets.hasColumnFor(witness.names.table(), Input.DEMAND)
            && Stream.of(Input.SUPPLY, Input.CAPACITY)
                .anyMatch(input -> NameSets.hasColumnFor(witness.names.table(), input));
    boolean framed =
        !witness.names.twins().isEmpty()
            && witness.names.table().isMatrix()
            && witness.names.table().edges().stream()
                .allMatch(edge -> edge.columns().stream().anyMatch(Column::isNumeric));
    if (!(placed.size() > 1 || bothSides || framed)
        || (!captioned
            && (named.stream().anyMatch(set -> set.caption().leaning() != 0)
                || isRateTarget(witness)))
        || !isOneProblem(witness, placed, Axis.PRODUCT)) {
      return Optional.empty();
    }
    boolean onlyTabs = named.stream().allMatch(set -> !set.twins().isEmpty());
    boolean fits =
        !onlyTabs
            && placed.stream().map(NameSet::table).distinct().count() > 1
            && witness.names.fillsAGridWith(witness.places)
            && all.isPriced(witness.ends.get(0).table());
    return Optional.of(
        new Found(
            Axis.PRODUCT,
            witness.names,
            named,
            witness.ends,
            placesOf(witness),
            captioned || fits));
  }

  /** A list of the products may give each a code and a name. */
  private List<NameSet> spellingsOf(Witness witness) {
    Predicate<NameSet> namesRows =
        set ->
            set.column() != null
                && requireNonNull(set.column()).isUnique()
                && requireNonNull(set.column()).isWords();
    return Stream.concat(
            Stream.of(witness.names),
            all.tables.stream()
                .filter(table -> !table.isMatrix())
                .map(all::setsOf)
                .filter(
                    own ->
                        own.stream().filter(namesRows).anyMatch(witness.names::joins)
                            && own.stream()
                                .noneMatch(set -> witness.ends.stream().anyMatch(set::joins)))
                .flatMap(own -> own.stream().filter(namesRows)))
        .toList();
  }

  /** Codes such as W1 and W2 are periods if something is kept from one to the next. */
  private boolean areReallyPeriods(Found names) {
    boolean coded =
        names.sets.stream()
            .allMatch(set -> all.formOf(set).isPresent() && !NameSets.isCaptionedAsProducts(set));
    return says(Axis.PRODUCT, Axes.AS_PERIODS)
        || (coded
            && !says(Axis.PRODUCT, AnswerBook.YES)
            && (names.sets.get(0).labels().get(0).matches("(?i)w.*") || all.keepsStock()));
  }

  private void addWitnesses(NameSet names) {
    for (NameSet places : all.setsOf(names.table())) {
      if (!all.couldBePlaces(places)
          || places.equals(names)
          || !(names.variesWithin(places)
              || (NameSets.isCaptionedAsProducts(names) && !names.joins(places)))) {
        continue;
      }
      for (DataTable rates : all.tables) {
        boolean named = NameSets.isCaptionedAsProducts(names) || all.isPeriods(names);
        List<NameSet> ends =
            all.isPriced(rates) || (named && rates != names.table())
                ? all.endsIn(rates, names)
                : List.of();
        ends.stream()
            .filter(places::joins)
            .findFirst()
            .ifPresent(
                end ->
                    ends.stream()
                        .filter(
                            other ->
                                !other.equals(end)
                                    && (other.variesWithin(end) || end.variesWithin(other))
                                    && all.isListed(other))
                        .findFirst()
                        .ifPresent(
                            other ->
                                witnesses.add(new Witness(names, places, List.of(end, other)))));
      }
    }
  }

  /**
   * Where a rate leads from the places to the names, and no table has a third key, those are places
   * too.
   */
  private boolean isRateTarget(Witness witness) {
    return witness.names.twins().isEmpty()
        && all.tables.stream()
            .filter(all::isPriced)
            .anyMatch(
                rates ->
                    all.setsOf(rates).stream().anyMatch(witness.names::joins)
                        && all.setsOf(rates).stream().anyMatch(witness.places::joins)
                        && all.endsIn(rates, witness.names).stream()
                            .noneMatch(
                                end ->
                                    !end.joins(witness.places)
                                        && all.isListed(end)
                                        && (end.caption().leaning() != 0
                                            || end.joins(witness.ends.get(1)))));
  }

  /** Tabs that each hold a whole problem are apart, unless something else binds them. */
  private boolean isOneProblem(Witness witness, List<NameSet> placed, Axis axis) {
    Set<DataTable> twinned =
        placed.stream().flatMap(set -> set.twins().stream()).collect(Collectors.toSet());
    DataTable rates = witness.ends.get(0).table();
    boolean hasMargins =
        rates.edges().stream()
            .anyMatch(edge -> edge.columns().stream().anyMatch(Column::isNumeric));
    if (!twinned.contains(rates)
        || says(axis, AnswerBook.YES)
        || (!hasMargins
            && twinned.stream().map(DataTable::sheet).distinct().count()
                < witness.names.keys().size())
        || placed.stream().anyMatch(set -> set.twins().isEmpty() && all.hasAmounts(set))) {
      return true;
    }
    List<String> shared =
        all.tables.stream()
            .filter(
                table ->
                    !twinned.contains(table)
                        && all.setsOf(table).stream().anyMatch(set -> isPlaces(set, witness)))
            .flatMap(
                table ->
                    table.columns().stream()
                        .filter(Column::isNumeric)
                        .map(
                            column ->
                                Heading.of(column).text() + " " + String.join(" ", table.titles())))
            .toList();
    boolean carriesStock =
        all.formOf(witness.names).isPresent()
            && shared.stream()
                .anyMatch(
                    text ->
                        Hint.STORING.isIn(text)
                            && (Units.of(text).period().isPresent()
                                || shared.stream().anyMatch(Hint.OPENING::isIn)));
    return carriesStock
        || (axis == Axis.PRODUCT
            && shared.stream()
                .anyMatch(text -> Hint.TOGETHER.isIn(text) || Caption.of(text).says(Cue.PRODUCT)));
  }

  private List<NameSet> withPlaces(Stream<NameSet> some, Witness witness) {
    return some.filter(
            set ->
                all.setsOf(set.table()).stream()
                    .anyMatch(other -> !other.equals(set) && isPlaces(other, witness)))
        .toList();
  }

  private Set<Column> placesOf(Witness witness) {
    return all.sets.stream()
        .filter(set -> set.column() != null && isPlaces(set, witness))
        .map(set -> requireNonNull(set.column()))
        .collect(Collectors.toSet());
  }

  /** Takes in the places of further stages, which rates join to those of the witness. */
  private boolean isPlaces(NameSet set, Witness witness) {
    return all.couldBePlaces(set)
        && !set.joins(witness.names)
        && (witness.ends.stream().anyMatch(set::joins)
            || all.tables.stream()
                .filter(all::isPriced)
                .map(rates -> all.endsIn(rates, witness.names))
                .anyMatch(
                    ends ->
                        ends.stream().anyMatch(set::joins)
                            && ends.stream()
                                .anyMatch(end -> witness.ends.stream().anyMatch(end::joins))));
  }

  /** Dates beside the routes are the term of a rate, and others may be those of a log. */
  private boolean namesPeriodsOf(NameSet set, Witness witness) {
    Column column = set.column();
    return column == null
        || set.table().isMatrix()
        || set.equals(witness.names)
        || NameSets.isCaptionedAsPeriods(set)
        || !column.isDates()
        || (all.couldBeAnAxis(set)
            && !all.isPriced(set.table())
            && !withPlaces(Stream.of(set), witness).isEmpty()
            && (set.joins(witness.names) || set.caption().saysAny(Input.DEMAND, Input.PLAN_DAY)))
        || (set.joins(witness.names)
            && all.couldBeAnAxis(set)
            && set.keys().size() == witness.names.keys().size());
  }

  private static boolean isNumberedLike(NameSet set, NameSet periods) {
    Function<NameSet, List<Long>> numbers =
        one ->
            one.distinctLabels().stream()
                .flatMap(label -> PeriodName.of(label, one.heading()).stream())
                .map(PeriodName::number)
                .sorted()
                .toList();
    return !NameSets.isCaptionedAsProducts(set)
        && set.caption().leaning() == 0
        && !set.labels().get(0).matches("(?i)p.*")
        && numbers.apply(set).equals(numbers.apply(periods));
  }

  /**
   * Of the ways to see names in the same headings or tabs, keeps the one that fits best. A list has
   * one column for them.
   */
  private List<NameSet> oneForEach(Stream<NameSet> some, Witness witness) {
    List<NameSet> kept = new ArrayList<>();
    some.sorted(
            Comparator.comparing(
                    (NameSet set) -> !set.equals(witness.names) || set.column() == null)
                .thenComparing(set -> set.column() == null)
                .thenComparing(set -> !NameSets.isCaptionedAsPeriods(set))
                .thenComparingLong(
                    set -> -set.keys().stream().filter(witness.names.keys()::contains).count())
                .thenComparingInt(set -> -set.keys().size())
                .thenComparingInt(set -> -set.heading().length()))
        .forEach(
            set -> {
              if (kept.stream()
                  .noneMatch(
                      other ->
                          set.column() != null
                              ? other.table() == set.table()
                              : (other.column() != null && set.headed().contains(other.column()))
                                  || !Collections.disjoint(set.headed(), other.headed())
                                  || !Collections.disjoint(set.twins(), other.twins())
                                  || (other.column() != null
                                      && other.table() == set.table()
                                      && !set.twins().isEmpty()))) {
                kept.add(set);
              }
            });
    return kept;
  }

  private boolean says(Axis axis, String value) {
    return answers.apply(axis).filter(value::equalsIgnoreCase).isPresent();
  }
}
