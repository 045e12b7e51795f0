package dev.haulplan.sheets.reading;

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
import java.util.stream.Stream;

/**
 * All sets of names in a workbook's tables, and what each could name by its caption, its form and
 * its numbers.
 */
final class NameSets {

  final List<NameSet> sets = new ArrayList<>();
  private final IdentityHashMap<DataTable, List<NameSet>> byTable = new IdentityHashMap<>();
  private final IdentityHashMap<NameSet, Optional<PeriodName.Form>> forms = new IdentityHashMap<>();
  private final IdentityHashMap<DataTable, Boolean> priced = new IdentityHashMap<>();
  private final IdentityHashMap<NameSet, Boolean> coded = new IdentityHashMap<>();
  final List<DataTable> tables;
  private final boolean codesAreProducts;

  /** Leaves out the tabs and titles that name an axis that was found before. */
  NameSets(List<DataTable> tables, List<AxisFinder.Found> earlier, boolean codesAreProducts) {
    this.tables = List.copyOf(tables);
    this.codesAreProducts = codesAreProducts;
    tables.forEach(table -> sets.addAll(NameSet.in(table)));
    sets.addAll(TwinTables.among(tables));
    sets.removeIf(
        set ->
            earlier.stream()
                .flatMap(found -> found.sets().stream())
                .anyMatch(taken -> !Collections.disjoint(taken.twins(), set.twins())));
    sets.forEach(set -> byTable.computeIfAbsent(set.table(), unused -> new ArrayList<>()).add(set));
  }

  boolean couldBeAnAxis(NameSet set) {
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

  List<NameSet> endsIn(DataTable rates, NameSet without) {
    return setsOf(rates).stream()
        .filter(set -> couldBePlaces(set) && !set.joins(without))
        .sorted(
            Comparator.comparing((NameSet set) -> set.caption().leaning() == 0)
                .thenComparing(set -> set.column() == null))
        .toList();
  }

  boolean couldBePlaces(NameSet set) {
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
  boolean isListed(NameSet set) {
    Column column = set.column();
    return (column != null
            && column.table().isEdge()
            && column.table().columns().stream().anyMatch(Column::isNumeric))
        || sets.stream()
            .anyMatch(
                other ->
                    other.table() != set.table() && other.twins().isEmpty() && other.joins(set));
  }

  boolean isPeriods(NameSet set) {
    return formOf(set)
            .filter(form -> form != PeriodName.Form.CODE || areCodedPeriods(set))
            .isPresent()
        || (set.keys().size() > 1 && isCaptionedAsPeriods(set));
  }

  boolean keepsStock() {
    return tables.stream()
        .flatMap(table -> TwinTables.columnsOf(table).stream())
        .anyMatch(
            column ->
                Hint.STORING.isIn(column.caption())
                    || (column.isWords()
                        && column.size() < 20
                        && column.labels().stream().anyMatch(Hint.STORING::isIn)));
  }

  Optional<PeriodName.Form> formOf(NameSet set) {
    return forms.computeIfAbsent(set, NameSet::periodForm);
  }

  boolean isPriced(DataTable table) {
    return priced.computeIfAbsent(
        table,
        unused ->
            headingsOf(table)
                .anyMatch(
                    heading ->
                        heading.measure() == Measure.PRICE
                            || heading.measure() == Measure.DISTANCE));
  }

  /** The margins of a matrix go by one edge only, but those of twins by the tab too. */
  boolean hasAmounts(NameSet set) {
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

  List<NameSet> setsOf(DataTable table) {
    return byTable.getOrDefault(table, List.of());
  }

  static boolean isCaptionedAsProducts(NameSet set) {
    Column column = set.column();
    boolean lineNumbers = column != null && column.isNumeric() && column.value(0) < 100;
    return column == null
        ? set.labels().stream().allMatch(label -> Caption.of(label).says(Cue.PRODUCT))
            || (!set.twins().isEmpty() && Caption.of(set.heading()).says(Cue.PRODUCT))
        : set.caption().says(Cue.PRODUCT) && set.caption().leaning() == 0 && !lineNumbers;
  }

  static boolean isCaptionedAsPeriods(NameSet set) {
    return set.caption().says(Cue.PERIOD)
        || (set.column() != null
            && set.caption().isSilent()
            && set.caption().otherWords() <= 1
            && !set.column().table().view().transposed()
            && PeriodName.spanIn(set.heading()).filter(span -> !span.equals("day")).isPresent());
  }

  static boolean saysFreight(DataTable table) {
    return headingsOf(table)
        .anyMatch(
            heading ->
                heading.caption().saysAny(Input.COST, Input.DISTANCE)
                    && !Hint.MAKING.isIn(heading.text()));
  }

  static boolean hasColumnFor(DataTable table, Input input) {
    return TwinTables.columnsOf(table).stream()
        .anyMatch(column -> column.isNumeric() && Heading.of(column).caption().says(input));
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
                && !codesAreProducts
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
}
