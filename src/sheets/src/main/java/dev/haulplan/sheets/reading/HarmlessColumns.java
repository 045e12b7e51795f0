package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the positive reason, if there is one, why a column that is not bound changes no plan. */
final class HarmlessColumns {
  private static final int WEEK = 7;

  private final TableGroup group;
  private final List<Field> fields;
  private final FormulaEvidence formulas;
  private final Ledger ledger;

  HarmlessColumns(TableGroup group, List<Field> fields, FormulaEvidence formulas, Ledger ledger) {
    this.group = group;
    this.fields = fields;
    this.formulas = formulas;
    this.ledger = ledger;
  }

  Optional<Ledger.Use> useOf(Field field) {
    if (isOutput(field)) {
      return Optional.of(Ledger.Use.OUTPUT);
    }
    if (repeatsWhatIsBound(field)) {
      return Optional.of(Ledger.Use.DERIVED);
    }
    return changesNothing(field) ? Optional.of(Ledger.Use.SHOWN) : Optional.empty();
  }

  private boolean isOutput(Field field) {
    Column column = field.column();
    Caption caption = field.caption();
    boolean asInput =
        caption.saysAny(
                Input.CAPACITY, Input.MINIMUM, Input.RESERVED, Cue.LUMP_SUM, Cue.COMPLICATION)
            && (!caption.says(Cue.TOTAL)
                || (!formulas.isWorkedOut(column)
                    && !field.heading().isMoney()
                    && (caption.otherWords() > 0 || caption.saysAny(Cue.CARRIER, Cue.MODE))));
    boolean workedOut = formulas.isWorkedOut(column);
    boolean ofAPlan =
        workedOut
            && fields.stream()
                .anyMatch(
                    other ->
                        formulas.feeds(other.column().range(), column)
                            && (other.caption().says(Input.PLAN) || other.column().filled() == 0));
    return formulas.isSum(column)
        || (column.heading().isEmpty() && formulas.isSummedPlan(column))
        || formulas.readsAPlan(column)
        || ofAPlan
        || (field.routes() != null
            && !asInput
            && formulas.isPlan(field.routes(), column, field.heading()))
        || (workedOut
            && !asInput
            && (field.isFigure()
                || field.heading().isMoney()
                || caption.saysAny(Cue.TOTAL, Cue.ASIDE)))
        || (!asInput
            && caption.otherWords() == 0
            && !field.heading().isMoney()
            && (caption.saysAny(Input.PLAN, Cue.ASIDE)
                || (caption.says(Cue.TOTAL)
                    && caption.inputs().isEmpty()
                    && field.table().isEdge())))
        || (field.isFigure() && !asInput && caption.says(Cue.TOTAL));
  }

  private boolean repeatsWhatIsBound(Field field) {
    Optional<Unit> unit = field.heading().units().goods();
    return ledger.bindings.stream()
        .filter(binding -> binding.field().beside() == null || binding.field().repeatsOnRoutes())
        .anyMatch(
            binding -> {
              Optional<Unit> its = binding.field().heading().units().goods();
              boolean otherUnit =
                  field.measure() == Measure.QUANTITY
                      && unit.isPresent()
                      && its.filter(unit.get()::isSameAs).isEmpty()
                      && (its.isPresent() || field.heading().units().listedGoods().isPresent());
              List<Input> named = FurtherRoles.suggested(field);
              return (named.isEmpty()
                      || named.contains(binding.input())
                      || named.contains(Input.PLAN))
                  && (field.routes() != null || field.place() != null)
                  && Relations.areProportional(binding.field(), field, group.places, !otherUnit);
            });
  }

  private boolean changesNothing(Field field) {
    Column column = field.column();
    Caption caption = field.caption();
    Measure measure = field.measure();
    boolean limits = caption.saysAny(Input.CAPACITY, Input.MINIMUM);
    if (column.filled() == 0
        || field.heading().isIdentifier()
        || field.heading().isOfSomethingElse()
        || isKey(field)) {
      return true;
    }
    if (measure == null) {
      return (caption.saysAny(Cue.DESCRIPTION)
              && caption.otherWords() == 0
              && !caption.isAboutNumbers())
          || (caption.says(Cue.PERIOD) && column.keys().size() == 1);
    }
    return switch (measure) {
      case DEGREES -> true;
      case DISTANCE -> !limits;
      case DURATION ->
          !caption.says(Input.CAPACITY)
              && (field.routes() != null
                  || (!ledger.has(Input.TRANSIT_TIME)
                      && fields.stream()
                          .noneMatch(
                              other ->
                                  other.routes() != null && other.measure() == Measure.DURATION)));
      case DATE ->
          (caption.says(Cue.DESCRIPTION) && !caption.isAboutNumbers())
              || (field.isFigure()
                  && (ledger.has(Input.PLAN_DAY)
                      || Stream.of(Input.VALID_FROM, Input.VALID_TO).noneMatch(ledger::has)))
              || (field.routes() == null
                  && !field.isFigure()
                  && withinAWeek(column)
                  && !caption.saysAny(Input.VALID_FROM, Input.VALID_TO))
              || (field.routes() == null
                  && field.place() != null
                  && field.place().isUnique()
                  && !caption.isAboutNumbers()
                  && !field.sides().contains(Side.SOURCE));
      case QUANTITY ->
          Conversions.isFactor(field)
              && field.heading().units().per(Unit.Family.VEHICLE).isEmpty()
              && field
                  .heading()
                  .units()
                  .perGoods()
                  .filter(unit -> unit.family() != Unit.Family.UNLISTED)
                  .isPresent();
      default -> false;
    };
  }

  /** Whether its numbers only name or number the rows. */
  private boolean isKey(Field field) {
    Column column = field.column();
    List<Column> columns = field.table().columns();
    if (field.table().isMatrix() || field.isFigure() || !column.isWholeNumbers()) {
      return false;
    }
    boolean first =
        columns.indexOf(column) == 0
            && columns.size() > 2
            && column.isUnique()
            && field.measure() == null
            && !field.table().view().transposed();
    boolean serial =
        IntStream.range(1, column.size()).allMatch(k -> column.value(k) == column.value(0) + k);
    return (first && serial && column.size() > 1)
        || (column.value(0) >= 100
            && field.measure() == null
            && group.tables.stream()
                .filter(table -> table != field.table())
                .flatMap(table -> Joins.listsOf(table).stream())
                .filter(list -> list != field.table())
                .flatMap(list -> Joins.keysOf(list).stream())
                .anyMatch(
                    key ->
                        column.keys().size() > 1
                            && column.shared(key.keys()) == column.keys().size()));
  }

  private static boolean withinAWeek(Column column) {
    LongSummaryStatistics days =
        IntStream.range(0, column.size())
            .mapToObj(k -> Validity.dayAt(column, k, true))
            .flatMap(Optional::stream)
            .mapToLong(LocalDate::toEpochDay)
            .summaryStatistics();
    return days.getCount() == 0 || days.getMax() - days.getMin() < WEEK;
  }
}
