package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.haulplan.sheets.model.Lanes;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.RouteChange;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.Extras;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.sheets.solve.SavingOnToday;
import dev.haulplan.sheets.solve.ShippingPlan;
import dev.haulplan.sheets.solve.SmallestRepair;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Change;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.PlaceValue;
import dev.haulplan.solver.Way;
import dev.haulplan.solver.WayValue;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the fields of a report that hold its plan, or the reason why there is none. */
final class AnswerJson {

  private final JsonGenerator json;
  private final Solution solution;
  private final SupplyChain model;
  private final Extras extras;
  private final Words words;

  AnswerJson(JsonGenerator json, Report.Answered report, Words words) {
    this.json = json;
    this.words = words;
    solution = report.solution();
    model = report.model();
    extras = report.extras();
  }

  void write() throws IOException {
    if (solution instanceof ShippingPlan plan) {
      Json.field(json, "objective", plan.objective());
      if (plan.bound() != null) {
        Json.field(json, "bound", plan.bound());
      }
      list("shipments", plan.loads(), this::load);
      writePlaces(plan);
    } else if (solution instanceof ChainPlan plan) {
      new ChainPlanJson(json, model).write(plan);
    } else if (solution instanceof NoPlan none && model.isGeneral()) {
      new ChainPlanJson(json, model).writeExplanation(none);
    } else if (solution instanceof NoPlan none) {
      writeExplanation(none);
    }
    if (extras.sensitivity() != null) {
      list("routes", extras.sensitivity().ways(), this::wayValue);
      json.writeBooleanField("anotherPlanIsAsGood", extras.sensitivity().anotherPlanIsAsGood());
    }
    if (extras.saving() != null && solution instanceof FeasiblePlan plan) {
      writeCurrent(extras.saving(), plan);
    }
    if (!extras.scenarios().isEmpty()) {
      list("scenarios", extras.scenarios(), this::scenario);
    }
  }

  private void writePlaces(ShippingPlan plan) throws IOException {
    if (!model.isNetwork()) {
      list("sources", model.supply().places(), place -> place(plan, place, "shipped"));
      list("destinations", model.demand().places(), place -> place(plan, place, "received"));
      return;
    }
    list(
        "nodes",
        IntStream.range(0, model.placeCount()).boxed().toList(),
        place -> place(plan, place, "throughput"));
    list(
        "paths",
        plan.analyses().paths(),
        journey -> {
          Json.texts(json, "nodes", names(journey.nodes().stream()));
          Json.field(json, "quantity", journey.quantity());
          Json.field(json, "unitCost", journey.unitCost());
        });
  }

  /** All that a source ships, or a destination receives, is its throughput. */
  private void place(ShippingPlan plan, int place, String throughputField) throws IOException {
    json.writeStringField("name", model.name(place));
    Json.field(json, throughputField, plan.places().get(place).throughput());
    Json.field(json, "potential", plan.places().get(place).potential());
    if (extras.sensitivity() != null) {
      PlaceValue value = extras.sensitivity().places().get(place);
      Json.field(json, "ifMore", value.ifMore());
      Json.field(json, "moreUpTo", value.moreUpTo());
      Json.field(json, "ifLess", value.ifLess());
      Json.field(json, "lessUpTo", value.lessUpTo());
    }
  }

  private void writeExplanation(NoPlan none) throws IOException {
    json.writeObjectFieldStart("explanation");
    Json.field(json, "shortfall", none.shortfall());
    List<Integer> places = none.bottleneck();
    Predicate<Integer> hub = place -> model.isNetwork() && model.amount(place).signum() == 0;
    Json.texts(
        json, "sources", names(places.stream().filter(model::produces).filter(hub.negate())));
    Json.texts(
        json, "destinations", names(places.stream().filter(place -> !model.produces(place))));
    if (model.isNetwork()) {
      Json.texts(json, "nodes", names(places.stream()));
    }
    SmallestRepair repair = extras.repair();
    if (repair != null) {
      list("changes", repair.changes(), this::change);
      json.writeObjectFieldStart("partial");
      Json.field(json, "delivered", repair.delivered());
      Json.field(json, "objective", repair.partialCost());
      list("shipments", repair.partial(), this::load);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void change(Change change) throws IOException {
    json.writeStringField("kind", Spelling.of(change.kind()));
    if (change.way() != null) {
      way(change.way());
    } else {
      json.writeStringField("name", model.name(change.place()));
    }
    Json.field(json, "amount", change.amount());
  }

  private void writeCurrent(SavingOnToday saving, FeasiblePlan plan) throws IOException {

    json.writeObjectFieldStart("current");
    Json.field(json, "objective", saving.objective());
    Json.field(json, "saving", saving.saving());
    json.writeBooleanField("feasible", saving.feasible());
    Json.texts(json, "breaches", saving.breaches().stream().map(words::say).toList());
    list(
        "changes",
        RouteChange.between(saving.current(), plan.routes()),
        change -> {
          way(change.way());
          Json.field(json, "before", change.before());
          Json.field(json, "after", change.after());
        });
    json.writeEndObject();
  }

  private void scenario(Extras.Scenario scenario) throws IOException {
    Solution its = scenario.solution();
    json.writeStringField("name", scenario.name());
    json.writeStringField("status", Spelling.of(its == null ? Status.REFUSED : Status.of(its)));
    json.writeStringField("message", words.say(Message.sentences(scenario.remarks())));
    if (its instanceof FeasiblePlan plan) {
      Json.field(json, "objective", plan.objective());
      Json.field(json, "shortage", plan.shortage());
    }
  }

  private void wayValue(WayValue value) throws IOException {
    way(value.way());
    Json.field(json, "costLow", value.costLow());
    Json.field(json, "costHigh", value.costHigh());
    if (value.capacityValue() != null) {
      Json.field(json, "ifMoreCapacity", value.capacityValue());
    }
  }

  private void load(Load load) throws IOException {
    way(load.way());
    Json.field(json, "quantity", load.quantity());
    Json.field(json, "unitCost", load.unitCost());
  }

  private void way(Way way) throws IOException {
    json.writeStringField("from", model.name(way.from()));
    json.writeStringField("to", model.name(way.to()));
    String carrier = model.carrier(way);
    if (carrier != null) {
      json.writeStringField("carrier", carrier);
    }
    if (model.isNetwork() && way.link() != Lanes.NONE) {
      json.writeNumberField("link", way.link());
    }
  }

  private List<String> names(Stream<Integer> places) {
    return places.map(model::name).toList();
  }

  private <T> void list(String field, List<T> items, Json.Fields<T> fields) throws IOException {
    Json.list(json, field, items, fields);
  }
}
