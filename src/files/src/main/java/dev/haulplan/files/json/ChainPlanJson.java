package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.LimitChange;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.solver.Way;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the fields of a report that are particular to a general chain. */
final class ChainPlanJson {
  private record WayInPeriod(Way way, int period) {}

  private final JsonGenerator json;
  private final SupplyChain chain;

  ChainPlanJson(JsonGenerator json, SupplyChain chain) {
    this.json = json;
    this.chain = chain;
  }

  void write(ChainPlan plan) throws IOException {
    Json.field(json, "objective", plan.objective());
    if (plan.bound() != null) {
      Json.field(json, "bound", plan.bound());
    }
    json.writeObjectFieldStart("parts");
    for (Map.Entry<ChainPlan.CostPart, BigDecimal> part : plan.parts().entrySet()) {
      Json.field(json, fieldOf(part.getKey()), part.getValue());
    }
    json.writeEndObject();
    writeShipments(plan);
    writeRows("production", chain.supply(), plan.production());
    writeRows("shortages", chain.demand(), plan.shortages());
    writeAtPlaces("stocks", plan.stocks(), "quantity");
    Json.texts(json, "open", plan.open().stream().map(chain::name).toList());
    if (!plan.prices().isEmpty()) {
      writeAtPlaces("prices", plan.prices(), "price");
    }
  }

  void writeExplanation(NoPlan none) throws IOException {
    json.writeObjectFieldStart("explanation");
    Json.field(json, "shortfall", none.shortfall());
    Set<Integer> demanding =
        chain
            .column(Input.DEMAND)
            .indices()
            .mapToObj(chain.demand()::place)
            .collect(Collectors.toSet());
    Json.texts(json, "sources", names(none, place -> !demanding.contains(place)));
    Json.texts(json, "destinations", names(none, demanding::contains));
    Json.list(json, "unmet", none.undone(), this::limit);
    Json.list(
        json,
        "limits",
        none.changes(),
        change -> {
          json.writeStringField("change", change.raises() ? "raise" : "lower");
          limit(change);
        });
    json.writeEndObject();
  }

  private List<String> names(NoPlan none, Predicate<Integer> wanted) {
    return none.bottleneck().stream().filter(wanted).map(chain::name).toList();
  }

  private void limit(LimitChange change) throws IOException {
    Input input = change.limit().input();
    int index = change.limit().index();
    json.writeStringField("input", input.field());
    switch (input.per()) {
      case ROUTE -> lane(chain.lanes().way(index, false));
      case SOURCE, DESTINATION, GROUP -> json.writeNumberField("row", index);
      default -> {}
    }
    if (input.per() != Input.Per.GROUP && change.places(chain).size() == 1) {
      json.writeStringField("place", chain.name(change.places(chain).get(0)));
    }
    slice(change.slice(chain));
    Json.field(json, "amount", change.amount());
  }

  private static String fieldOf(ChainPlan.CostPart part) {
    return part == ChainPlan.CostPart.ROUTE_FEES
        ? "routeFees"
        : part.name().toLowerCase(Locale.ROOT);
  }

  /** The products on a lane share its trucks, which stand with the first, so that they add up. */
  private void writeShipments(ChainPlan plan) throws IOException {
    Map<WayInPeriod, Long> trucks = new HashMap<>();
    plan.truckUses()
        .forEach(use -> trucks.put(new WayInPeriod(use.way(), use.period()), use.trucks()));
    Json.list(
        json,
        "shipments",
        plan.shipments(),
        sent -> {
          lane(sent.way());
          slice(sent.slice());
          Json.field(json, "quantity", sent.quantity());
          Json.field(json, "unitCost", sent.unitCost());
          Long count = trucks.replace(new WayInPeriod(sent.way(), sent.slice().period()), 0L);
          if (count != null) {
            json.writeNumberField("trucks", count);
          }
        });
  }

  private void writeRows(String field, AmountRows rows, Map<Integer, BigDecimal> quantities)
      throws IOException {
    Json.list(
        json,
        field,
        List.copyOf(quantities.entrySet()),
        entry -> {
          row(rows, entry.getKey());
          Json.field(json, "quantity", entry.getValue());
        });
  }

  private void writeAtPlaces(String field, List<ChainPlan.AtPlace> figures, String figureField)
      throws IOException {
    Json.list(
        json,
        field,
        figures,
        figure -> {
          json.writeStringField("place", chain.name(figure.place()));
          slice(figure.slice());
          Json.field(json, figureField, figure.value());
        });
  }

  private void row(AmountRows rows, int row) throws IOException {
    json.writeNumberField("row", row);
    json.writeStringField("place", chain.name(rows.place(row)));
    slice(new Slice(rows.product(row), rows.period(row)));
  }

  private void lane(Way way) throws IOException {
    json.writeNumberField("lane", way.link());
    json.writeStringField("from", chain.name(way.from()));
    json.writeStringField("to", chain.name(way.to()));
    String carrier = chain.carrier(way);
    if (carrier != null) {
      json.writeStringField("carrier", carrier);
    }
  }

  private void slice(Slice slice) throws IOException {
    if (slice.product() != Slice.ANY) {
      json.writeStringField("product", chain.products().get(slice.product()));
    }
    if (slice.period() != Slice.ANY) {
      json.writeStringField("period", chain.periods().get(slice.period()));
    }
  }
}
