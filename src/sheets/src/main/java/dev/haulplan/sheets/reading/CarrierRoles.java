package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Proposes the limits and shares of carriers, from a list of them or from a figure that names one.
 */
final class CarrierRoles {

  private final RoleContext context;
  private final Map<DataTable, Column> carriers;

  CarrierRoles(RoleContext context, Map<DataTable, Column> carriers) {
    this.context = context;
    this.carriers = carriers;
  }

  void propose() {
    for (Field found : context.openInputs()) {
      tied(found)
          .ifPresent(
              field ->
                  inputFor(field)
                      .ifPresent(
                          input -> {
                            context.ledger().bind(input, field, Binding.Evidence.CAPTION);
                            boolean overall =
                                context.has(Axis.PERIOD)
                                    && input.measure() == Measure.QUANTITY
                                    && Spans.spanOf(field).isEmpty()
                                    && !context.axes().isKeyed(field, Axis.PERIOD);
                            if (found.isFigure() || overall) {
                              context.doubts().confirmRole(field, input, List.of());
                            }
                          }));
    }
  }

  /**
   * Returns a field with the names of its carriers, if it is about some. A figure that names none
   * is for each.
   */
  Optional<Field> tied(Field field) {
    TableGroup.SideList beside = field.beside();
    if (beside != null) {
      return Optional.of(field)
          .filter(
              unused ->
                  field.place() == null
                      && !field.isAboutAnAxis()
                      && (!beside.named().isWords()
                          || beside.named().equals(carriers.get(beside.named().table()))));
    }
    String text = " " + Phrases.plain(field.heading().text()) + " ";
    List<TableGroup.SideList> named = new ArrayList<>();
    for (Column column : field.isFigure() ? carriers.values() : List.<Column>of()) {
      column.labels().stream()
          .distinct()
          .filter(name -> name.length() > 2 && text.contains(" " + Phrases.plain(name) + " "))
          .forEach(
              name ->
                  named.add(
                      new TableGroup.SideList(
                          field.table(),
                          DataTable.list(
                                  field.table().view(),
                                  List.of(field.table().line(0)),
                                  List.of(),
                                  false)
                              .addNames(field.column().position(), "", List.of(name)),
                          column)));
    }
    if (named.isEmpty()
        && field.isFigure()
        && !carriers.isEmpty()
        && field.caption().says(Cue.CARRIER)) {
      return Optional.of(field);
    }
    return named.stream().map(list -> list.key().keys()).distinct().count() == 1
        ? Optional.of(Field.untied(field.column(), named.get(0)))
        : Optional.empty();
  }

  Optional<Input> inputFor(Field field) {
    Caption caption = field.caption();
    boolean least = caption.says(Input.MINIMUM) || Hint.AT_LEAST.isIn(field);
    boolean most = caption.saysAny(Input.CAPACITY, Input.SUPPLY) || Hint.AT_MOST.isIn(field);
    if (least == most
        || field.heading().units().per(Unit.Family.VEHICLE).isPresent()
        || Hint.PAYLOAD.isIn(field)
        || Hint.LOT.isIn(field)) {
      return Optional.empty();
    }
    boolean share =
        field.measure() == Measure.SHARE
            || (context.ledger().largest(field.column()) < 1 && !field.heading().isMoney());
    return share
        ? Optional.of(least ? Input.CARRIER_LEAST_SHARE : Input.CARRIER_GREATEST_SHARE)
        : field.measure() == Measure.QUANTITY
            ? Optional.of(least ? Input.GROUP_MINIMUM : Input.GROUP_CAPACITY)
            : Optional.empty();
  }
}
