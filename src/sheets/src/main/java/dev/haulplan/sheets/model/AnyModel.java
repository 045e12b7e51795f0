package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem as it was read: a table or a network. Its places are counted as in {@link Way}. */
public sealed interface AnyModel permits Model, NetworkModel {
  /** Returns what the planner's own objective adds whatever the plan. */
  BigDecimal constant();

  List<Message> warnings();

  Model.Look look();

  /** Returns null where it did not come from cells. */
  Model.@Nullable Origin origin();

  boolean isProfit();

  int placeCount();

  String name(int place);

  /** Whether a place's amount is a supply. */
  boolean produces(int place);

  /** Returns a place's supply or demand, which is 0 for a hub. */
  BigDecimal amount(int place);

  long routeCount();

  AnyModel withWarnings(List<Message> others);

  default Message route(Way way) {
    return Message.of("route", name(way.from()), name(way.to()));
  }
}
