package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Message;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A part of a problem that lies in a range of its own. */
public enum Part {
  COST("cost", Per.ROUTE, "part.cost"),
  SUPPLY("supply", Per.SOURCE, "part.supply"),
  DEMAND("demand", Per.DESTINATION, "part.demand"),
  CAPACITY("capacity", Per.ROUTE, "part.capacity"),
  MINIMUM("minimum", Per.ROUTE, "part.minimum"),
  SUPPLY_MINIMUM("supplyMinimum", Per.SOURCE, "part.supplyMinimum"),
  DEMAND_MINIMUM("demandMinimum", Per.DESTINATION, "part.demandMinimum"),
  SHORTAGE_PENALTY("shortagePenalty", Per.DESTINATION, "part.shortagePenalty"),
  STORAGE_COST("storageCost", Per.SOURCE, "part.storageCost"),
  /** A cost for each unit that a source ships, on top of the route's. */
  SOURCE_COST("sourceCost", Per.SOURCE, "part.sourceCost"),
  /** In a network: positive where a place produces, negative where it consumes. */
  BALANCE("balance", Per.NODE, "part.balance"),
  THROUGHPUT("throughput", Per.NODE, "part.throughput"),
  HANDLING_COST("handlingCost", Per.NODE, "part.handlingCost"),
  REVERSE_COST("reverseCost", Per.ROUTE, "part.reverseCost"),
  /** The second of two stages: from the hubs on. */
  ONWARD_COST("onwardCost", Per.ROUTE, "part.onwardCost"),
  ONWARD_CAPACITY("onwardCapacity", Per.ROUTE, "part.onwardCapacity"),
  /** Past the hubs of two stages. */
  DIRECT_COST("directCost", Per.ROUTE, "part.directCost"),
  /** Today's plan, to compare with. It is no part of the problem. */
  CURRENT("current", Per.ROUTE, "part.current"),
  /** The planner's own cells for the quantities. */
  PLAN("plan", Per.ROUTE, "part.plan");

  /** What a part has one number for. */
  public enum Per {
    ROUTE,
    SOURCE,
    DESTINATION,
    NODE
  }

  private final String field;
  private final Per per;
  private final String titleKey;

  Part(String field, Per per, String titleKey) {
    this.field = field;
    this.per = per;
    this.titleKey = titleKey;
  }

  public static Optional<Part> ofField(String field) {
    return Arrays.stream(values()).filter(part -> part.field.equals(field)).findFirst();
  }

  /** Returns its name in JSON, from which its flag and its defined name follow. */
  public String field() {
    return field;
  }

  public String flag() {
    return "--" + field.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  public Per per() {
    return per;
  }

  public Message title() {
    return Message.of(titleKey);
  }

  public boolean isRouteLimit() {
    return this == CAPACITY || this == MINIMUM;
  }

  /** Money may be negative; quantities may not. */
  public boolean isMoney() {
    return this == SHORTAGE_PENALTY || name().endsWith("COST");
  }
}
