package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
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

  private final List<NameSet> sets = new ArrayList<>();
  private final IdentityHashMap<DataTable, List<NameSet>> byTable = new IdentityHashMap<>();
  private final IdentityHashMap<NameSet, Optional<PeriodName.Form>> forms = new IdentityHashMap<>();
  private final IdentityHashMap<DataTable, Boolean> priced = new IdentityHashMap<>();
  private final IdentityHashMap<NameSet, Boolean> coded = new IdentityHashMap<>();
  private final List<DataTable> tables;
  private final Function<Axis, Optional<String>> answers;
  private final List<Found> earlier;
  private final List<Witness> witnesses = new ArrayList<>();

  AxisFinder(
      List<DataTable> tables, Function<Axis, Optional<String>> answers, List<Found> earlier) {
    this.earlier = earlier;
    this.tables = List.copyOf(tables);
    this.answers = answers;
    tables.forEach(table -> sets.addAll(NameSet.in(table)));
    sets.addAll(TwinTables.among(tables));
    sets.removeIf(
        set ->
            earlier.stream()
                .flatMap(found -> found.sets.stream())
                .anyMatch(taken -> !Collections.disjoint(taken.twins(), set.twins())));
    sets.forEach(set -> byTable.computeIfAbsent(set.table(), unused -> new ArrayList<>()).add(set));
    sets.stream().filter(this::couldBeAnAxis).forEach(this::addWitnesses);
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
    List<Witness> dated = witnesses.stream().filter(witness -> isPeriods(witness.names)).toList();
    return dated.stream()
        .filter(
            witness ->
                isCaptionedAsPeriods(witness.names)
                    || (witness.names.fillsAGridWith(witness.places)
                        && (witness.names.column() == null
                            || witness.names.table().isMatrix()
                            || dated.stream()
                                .anyMatch(other -> other.names.table() != witness.names.table()))))
        .filter(
            witness ->
                isOneProblem(
                    witness,
                    withPlaces(sets.stream().filter(this::isPeriods), witness),
                    Axis.PERIOD))
        .findFirst()
        .map(
            witness ->
                new Found(
                    Axis.PERIOD,
                    witness.names,
                    oneForEach(
                        sets.stream()
                            .filter(
                                set ->
                                    isPeriods(set)
                                        ? namesPeriodsOf(set, witness)
                                        : formOf(set).isPresent()
                                            && !isPlaces(set, witness)
                                            && isNumberedLike(set, witness.names)),
                        witness),
                    witness.ends,
                    placesOf(witness),
                    !witness.names.twins().contains(witness.ends.get(0).table())));
  }

  private Stream<Found> products() {
    return witnesses.stream()
        .filter(witness -> !isPeriods(witness.names))
        .sorted(
            Comparator.comparing((Witness witness) -> !isCaptionedAsProducts(witness.names))
                .thenComparing(witness -> !saysFreight(witness.ends.get(0).table()))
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
    List<NameSet> all =
        oneForEach(
            sets.stream()
                .filter(
                    set ->
                        set.keys().size() > 1
                            && spellings.stream().anyMatch(set::joins)
                            && !isPeriods(set)),
            witness);
    List<NameSet> placed = withPlaces(all.stream(), witness);
    boolean captioned = all.stream().anyMatch(AxisFinder::isCaptionedAsProducts);
    boolean bothSides =
        (!witness.names.twins().isEmpty() || (captioned && !witness.names.table().isMatrix()))
            && hasColumnFor(witness.names.table(), Input.DEMAND)
            && Stream.of(Input.SUPPLY, Input.CAPACITY)
                .anyMatch(input -> hasColumnFor(witness.names.table(), input));
    if (!(placed.size() > 1 || bothSides)
        || (!captioned
            && (all.stream().anyMatch(set -> set.caption().leaning() != 0)
                || isRateTarget(witness)))
        || !isOneProblem(witness, placed, Axis.PRODUCT)) {
      return Optional.empty();
    }
    boolean onlyTabs = all.stream().allMatch(set -> !set.twins().isEmpty());
    boolean fits =
        !onlyTabs
            && placed.stream().map(NameSet::table).distinct().count() > 1
            && witness.names.fillsAGridWith(witness.places)
            && isPriced(witness.ends.get(0).table());
    return Optional.of(
        new Found(
            Axis.PRODUCT, witness.names, all, witness.ends, placesOf(witness), captioned || fits));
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
            tables.stream()
                .filter(table -> !table.isMatrix())
                .map(this::setsOf)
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
        names.sets.stream().allMatch(set -> formOf(set).isPresent() && !isCaptionedAsProducts(set));
    return says(Axis.PRODUCT, Axes.AS_PERIODS)
        || (coded
            && !says(Axis.PRODUCT, AnswerBook.YES)
            && (names.sets.get(0).labels().get(0).matches("(?i)w.*") || keepsStock()));
  }

  private boolean couldBeAnAxis(NameSet set) {
    Caption caption = set.caption();
    Column column = set.column();
    boolean namesItsRows =
        column != null
            && !set.table().isMatrix()
            && !column.isDates()
            && column.isUnique()
            && column.filled() == column.size();
    return set.keys().size() > 1
        && hasAmounts(set)
        && (isCaptionedAsProducts(set)
            || isCaptionedAsPeriods(set)
            || (!namesItsRows
                && !caption.saysAny(
                    Cue.CARRIER,
                    Cue.SWITCH,
                    Cue.CURRENCY,
                    Cue.REMARK,
                    Cue.UNITS,
                    Cue.SCENARIO,
                    Input.PRIORITY,
                    Input.VALID_FROM,
                    Input.VALID_TO)
                && !(set.column() != null
                    && set.column().isDates()
                    && caption.says(Cue.DESCRIPTION))
                && set.labels().stream()
                    .limit(10)
                    .noneMatch(label -> WordAudit.isStatus(Caption.of(label)))
                && !set.labels().stream().limit(10).allMatch(WordAudit::isUnit)));
  }

  private void addWitnesses(NameSet names) {
    for (NameSet places : setsOf(names.table())) {
      if (!couldBePlaces(places)
          || places.equals(names)
          || !(names.variesWithin(places)
              || (isCaptionedAsProducts(names) && !names.joins(places)))) {
        continue;
      }
      for (DataTable rates : tables) {
        boolean named = isCaptionedAsProducts(names) || isPeriods(names);
        List<NameSet> ends =
            isPriced(rates) || (named && rates != names.table()) ? endsIn(rates, names) : List.of();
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
                                    && isListed(other))
                        .findFirst()
                        .ifPresent(
                            other ->
                                witnesses.add(new Witness(names, places, List.of(end, other)))));
      }
    }
  }

  private List<NameSet> endsIn(DataTable rates, NameSet without) {
    return setsOf(rates).stream()
        .filter(set -> couldBePlaces(set) && !set.joins(without))
        .sorted(
            Comparator.comparing((NameSet set) -> set.caption().leaning() == 0)
                .thenComparing(set -> set.column() == null))
        .toList();
  }

  private boolean couldBePlaces(NameSet set) {
    return set.twins().isEmpty()
        && (set.keys().size() > 1
            || (set.keys().size() == 1
                && !(set.table().isMatrix() && set.labels().size() > 1)
                && !WordAudit.isUnit(set.labels().get(0))
                && !set.caption().says(Cue.IDENTIFIER)
                && set.labels().get(0).length() > 2))
        && !isPeriods(set)
        && !isCaptionedAsProducts(set)
        && !set.caption().saysAny(Cue.CARRIER, Cue.CURRENCY, Cue.SWITCH)
        && (set.column() != null || set.heading().isEmpty() || isPriced(set.table()));
  }

  /** Whether amounts stand by these names: in another table, or in a margin of their own. */
  private boolean isListed(NameSet set) {
    Column column = set.column();
    return (column != null
            && column.table().isEdge()
            && column.table().columns().stream().anyMatch(Column::isNumeric))
        || sets.stream()
            .anyMatch(
                other ->
                    other.table() != set.table() && other.twins().isEmpty() && other.joins(set));
  }

  /**
   * Where a rate leads from the places to the names, and no table has a third key, those are places
   * too.
   */
  private boolean isRateTarget(Witness witness) {
    return witness.names.twins().isEmpty()
        && tables.stream()
            .filter(this::isPriced)
            .anyMatch(
                rates ->
                    setsOf(rates).stream().anyMatch(witness.names::joins)
                        && setsOf(rates).stream().anyMatch(witness.places::joins)
                        && endsIn(rates, witness.names).stream()
                            .noneMatch(
                                end ->
                                    !end.joins(witness.places)
                                        && isListed(end)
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
        || placed.stream().anyMatch(set -> set.twins().isEmpty() && hasAmounts(set))) {
      return true;
    }
    List<String> shared =
        tables.stream()
            .filter(
                table ->
                    !twinned.contains(table)
                        && setsOf(table).stream().anyMatch(set -> isPlaces(set, witness)))
            .flatMap(
                table ->
                    table.columns().stream()
                        .filter(Column::isNumeric)
                        .map(
                            column ->
                                Heading.of(column).text() + " " + String.join(" ", table.titles())))
            .toList();
    boolean carriesStock =
        formOf(witness.names).isPresent()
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
                setsOf(set.table()).stream()
                    .anyMatch(other -> !other.equals(set) && isPlaces(other, witness)))
        .toList();
  }

  private Set<Column> placesOf(Witness witness) {
    return sets.stream()
        .filter(set -> set.column() != null && isPlaces(set, witness))
        .map(set -> requireNonNull(set.column()))
        .collect(Collectors.toSet());
  }

  /** Takes in the places of further stages, which rates join to those of the witness. */
  private boolean isPlaces(NameSet set, Witness witness) {
    return couldBePlaces(set)
        && !set.joins(witness.names)
        && (witness.ends.stream().anyMatch(set::joins)
            || tables.stream()
                .filter(this::isPriced)
                .map(rates -> endsIn(rates, witness.names))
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
        || isCaptionedAsPeriods(set)
        || !column.isDates()
        || (couldBeAnAxis(set)
            && !isPriced(set.table())
            && !withPlaces(Stream.of(set), witness).isEmpty()
            && (set.joins(witness.names) || set.caption().saysAny(Input.DEMAND, Input.PLAN_DAY)))
        || (set.joins(witness.names)
            && couldBeAnAxis(set)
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
    return !isCaptionedAsProducts(set)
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
                .thenComparing(set -> !isCaptionedAsPeriods(set))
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

  private boolean isPeriods(NameSet set) {
    return formOf(set)
            .filter(form -> form != PeriodName.Form.CODE || areCodedPeriods(set))
            .isPresent()
        || (set.keys().size() > 1 && isCaptionedAsPeriods(set));
  }

  /**
   * Codes such as W1 and T2 are periods if something is kept from one to the next, and no rate
   * leads to or from them.
   */
  private boolean areCodedPeriods(NameSet set) {
    return coded.computeIfAbsent(
        set,
        unused ->
            !isCaptionedAsProducts(set)
                && !says(Axis.PRODUCT, AnswerBook.YES)
                && !set.labels().get(0).matches("(?i)p.*")
                && keepsStock()
                && sets.stream()
                    .noneMatch(
                        other ->
                            other.twins().isEmpty()
                                && other.joins(set)
                                && isPriced(other.table())
                                && (other.table().isMatrix()
                                    || other.caption().leaning() != 0
                                    || other.column() == null
                                    || setsOf(other.table()).stream()
                                            .filter(one -> one.column() != null)
                                            .count()
                                        < 3)
                                && !hasAmounts(other)));
  }

  private boolean keepsStock() {
    return tables.stream()
        .flatMap(table -> TwinTables.columnsOf(table).stream())
        .anyMatch(
            column ->
                Hint.STORING.isIn(column.caption())
                    || (column.isWords()
                        && column.size() < 20
                        && column.labels().stream().anyMatch(Hint.STORING::isIn)));
  }

  private Optional<PeriodName.Form> formOf(NameSet set) {
    return forms.computeIfAbsent(set, NameSet::periodForm);
  }

  private static boolean isCaptionedAsProducts(NameSet set) {
    Column column = set.column();
    boolean lineNumbers = column != null && column.isNumeric() && column.value(0) < 100;
    return column == null
        ? set.labels().stream().allMatch(label -> Caption.of(label).says(Cue.PRODUCT))
            || (!set.twins().isEmpty() && Caption.of(set.heading()).says(Cue.PRODUCT))
        : set.caption().says(Cue.PRODUCT) && set.caption().leaning() == 0 && !lineNumbers;
  }

  private static boolean isCaptionedAsPeriods(NameSet set) {
    return set.caption().says(Cue.PERIOD)
        || (set.column() != null
            && set.caption().isSilent()
            && set.caption().otherWords() <= 1
            && !set.column().table().view().transposed()
            && PeriodName.spanIn(set.heading()).filter(span -> !span.equals("day")).isPresent());
  }

  private boolean isPriced(DataTable table) {
    return priced.computeIfAbsent(
        table,
        unused ->
            headingsOf(table)
                .anyMatch(
                    heading ->
                        heading.measure() == Measure.PRICE
                            || heading.measure() == Measure.DISTANCE));
  }

  private static boolean saysFreight(DataTable table) {
    return headingsOf(table)
        .anyMatch(
            heading ->
                heading.caption().saysAny(Input.COST, Input.DISTANCE)
                    && !Hint.MAKING.isIn(heading.text()));
  }

  /** The margins of a matrix go by one edge only, but those of twins by the tab too. */
  private boolean hasAmounts(NameSet set) {
    DataTable table = set.table();
    return (set.twins().isEmpty() ? table.columns() : TwinTables.columnsOf(table))
        .stream()
            .filter(Column::isNumeric)
            .map(Heading::of)
            .anyMatch(
                heading ->
                    (heading.measure() == Measure.QUANTITY
                            && !heading.isIdentifier()
                            && (!heading.caption().saysAny(Input.PLAN, Input.CURRENT)
                                || heading
                                    .caption()
                                    .saysAny(
                                        Input.SUPPLY, Input.DEMAND, Input.CAPACITY, Cue.AMOUNT)))
                        || (heading.measure() == null
                            && !heading.isIdentifier()
                            && !heading.isOfSomethingElse()
                            && (!isPriced(table) || PeriodName.of(heading.text()).isPresent())));
  }

  private static boolean hasColumnFor(DataTable table, Input input) {
    return TwinTables.columnsOf(table).stream()
        .anyMatch(column -> column.isNumeric() && Heading.of(column).caption().says(input));
  }

  /** Numbers under bare names go by what stands over their table. */
  private static Stream<Heading> headingsOf(DataTable table) {
    return table.columns().stream()
        .filter(Column::isNumeric)
        .map(
            column -> {
              Heading own = Heading.of(column);
              return own.measure() != null
                      || table.isMatrix()
                      || table.columns().stream()
                          .anyMatch(
                              other -> other.isNumeric() && Heading.of(other).measure() != null)
                  ? own
                  : Heading.of(Axes.captionFor(table, ""), column);
            });
  }

  private List<NameSet> setsOf(DataTable table) {
    return byTable.getOrDefault(table, List.of());
  }

  private boolean says(Axis axis, String value) {
    return answers.apply(axis).filter(value::equalsIgnoreCase).isPresent();
  }
}
