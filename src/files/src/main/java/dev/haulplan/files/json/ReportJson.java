package dev.haulplan.files.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.model.Part;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Bottleneck;
import dev.haulplan.solver.Infeasible;
import dev.haulplan.solver.Optimal;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.Shipment;
import dev.haulplan.solver.TransportProblem;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a report as the command line and the server give it. */
public final class ReportJson {
  /**
   * What a host adds to a report. The times are those of the whole file.
   *
   * @param file as it was given
   * @param output where the result was saved
   */
  public record Context(
      @Nullable String file, @Nullable String output, Duration readTime, Duration writeTime) {
    public static final Context NONE = new Context(null, null, Duration.ZERO, Duration.ZERO);
  }

  private final JsonGenerator json;
  private final Words words;

  private ReportJson(JsonGenerator json, Words words) {
    this.json = json;
    this.words = words;
  }

  public static String of(Report report, Context context, Words words) {
    return Json.text(json -> new ReportJson(json, words).write(report, context));
  }

  private void write(Report report, Context context) throws IOException {
    json.writeStartObject();
    textIfAny("file", context.file);
    textIfAny("sheet", report.sheet());
    json.writeStringField("status", Spelling.of(report.status()));
    json.writeStringField("message", words.say(report.message()));
    if (report instanceof Report.Answered answered) {
      writeAnswer(answered, context);
    }
    if (!report.reading().ranges().isEmpty()) {
      json.writeObjectFieldStart("ranges");
      for (Map.Entry<Part, Range> entry : report.reading().ranges().entrySet()) {
        json.writeStringField(entry.getKey().field(), entry.getValue().toString());
      }
      json.writeEndObject();
    }
    texts("warnings", report.warnings().stream().map(words::say).toList());
    json.writeEndObject();
  }

  private void writeAnswer(Report.Answered report, Context context) throws IOException {
    TransportProblem problem = report.model().problem();
    json.writeStringField("method", "hungarian");
    if (report.result() instanceof Optimal plan) {
      Json.field(json, "objective", report.objective().orElseThrow());
      writeShipments(problem, plan);
      writePlaces("sources", problem.sources(), "shipped", plan::shipped, plan::sourcePotential);
      writePlaces(
          "destinations",
          problem.destinations(),
          "received",
          plan::received,
          plan::destinationPotential);
    } else if (report.result() instanceof Infeasible infeasible) {
      Bottleneck cut = infeasible.bottleneck();
      json.writeObjectFieldStart("explanation");
      Json.field(json, "shortfall", cut.shortfall());
      texts("sources", cut.sources().stream().map(k -> problem.sources().get(k).name()).toList());
      texts(
          "destinations",
          cut.destinations().stream().map(k -> problem.destinations().get(k).name()).toList());
      json.writeEndObject();
    }
    Model.Origin origin = report.model().origin();
    textIfAny("read", origin == null ? null : words.say(origin.summary()));
    textIfAny("output", context.output);
    json.writeObjectFieldStart("timings");
    milliseconds("readMs", context.readTime);
    milliseconds("solveMs", report.solveTime());
    milliseconds("writeMs", context.writeTime);
    json.writeEndObject();
  }

  private void writeShipments(TransportProblem problem, Optimal plan) throws IOException {
    json.writeArrayFieldStart("shipments");
    for (Shipment shipment : plan.shipments()) {
      json.writeStartObject();
      json.writeStringField("from", problem.sources().get(shipment.source()).name());
      json.writeStringField("to", problem.destinations().get(shipment.destination()).name());
      Json.field(json, "quantity", shipment.quantity());
      Json.field(
          json,
          "unitCost",
          requireNonNull(problem.cost(shipment.source(), shipment.destination())));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writePlaces(
      String field,
      List<Place> places,
      String movedField,
      IntFunction<BigDecimal> moved,
      IntFunction<BigDecimal> potential)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (int k = 0; k < places.size(); k++) {
      json.writeStartObject();
      json.writeStringField("name", places.get(k).name());
      Json.field(json, movedField, moved.apply(k));
      Json.field(json, "potential", potential.apply(k));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void milliseconds(String field, Duration time) throws IOException {
    Json.field(json, field, BigDecimal.valueOf(time.toNanos() / 1000, 3));
  }

  private void texts(String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void textIfAny(String field, @Nullable String text) throws IOException {
    if (text != null) {
      json.writeStringField(field, text);
    }
  }
}
