package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.solve.ProgrammeOutcome;
import dev.haulplan.sheets.solve.SolvedProgramme;
import dev.haulplan.sheets.solvermodel.CellLabels;
import dev.haulplan.sheets.solvermodel.CellRanges;
import dev.haulplan.sheets.solvermodel.ModelConflict;
import dev.haulplan.sheets.solvermodel.ModelLimit;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a report on a saved model that is no flow. */
final class ProgrammeJson {
  private final JsonGenerator json;
  private final ProgrammeOutcome outcome;
  private final CellLabels labels;

  ProgrammeJson(JsonGenerator json, SolvedProgramme solved) {
    this.json = json;
    outcome = solved.outcome();
    labels = solved.model().labels();
  }

  void write() throws IOException {
    if (outcome instanceof ProgrammeOutcome.Values plan) {
      writePlan(plan);
      return;
    }
    json.writeObjectFieldStart("explanation");
    if (outcome instanceof ProgrammeOutcome.Conflicting none) {
      writeConflict(none.conflict());
    } else if (outcome instanceof ProgrammeOutcome.Limitless endless) {
      cell(endless.cell());
      json.writeBooleanField("rises", endless.rises());
    }
    json.writeEndObject();
  }

  private void writePlan(ProgrammeOutcome.Values plan) throws IOException {
    Json.field(json, "objective", plan.objective());
    if (plan.bound() != null) {
      Json.field(json, "bound", plan.bound());
    }
    json.writeArrayFieldStart("decisions");
    for (ProgrammeOutcome.CellDecision decision : plan.decisions()) {
      json.writeStartObject();
      cell(decision.cell());
      Json.field(json, "value", decision.value());
      Json.field(json, "cost", decision.weight());
      worth(decision.worth(), "reducedCost", "cost");
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("constraints");
    for (ProgrammeOutcome.ConstraintStanding standing : plan.constraints()) {
      json.writeStartObject();
      constraint(standing.constraint());
      Json.field(json, "limit", standing.limit());
      Json.field(json, "value", standing.value());
      json.writeBooleanField("binds", standing.binds());
      worth(standing.worth(), "shadowPrice", "limit");
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeConflict(ModelConflict conflict) throws IOException {
    json.writeArrayFieldStart("constraints");
    for (ModelLimit limit : conflict.limits()) {
      json.writeStartObject();
      constraint(limit);
      Json.field(json, "limit", limit.fixedLimit().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    ranges("notNegative", conflict.notNegative());
    ranges("binary", conflict.binary());
    ranges("allDifferent", conflict.allDifferent());
    json.writeBooleanField("onlyInWholeNumbers", conflict.onlyInWholeNumbers());
  }

  private void ranges(String field, List<Cell> cells) throws IOException {
    Json.texts(
        json, field, CellRanges.covering(cells.stream()).stream().map(String::valueOf).toList());
  }

  private void constraint(ModelLimit limit) throws IOException {
    cell(limit.cell());
    json.writeStringField("rule", Spelling.of(limit.rule()));
    if (limit.limitCell() != null) {
      json.writeStringField("limitCell", limit.limitCell().range().toString());
    }
  }

  private void cell(Cell cell) throws IOException {
    json.writeStringField("cell", cell.range().toString());
    json.writeStringField("name", labels.of(cell));
  }

  private void worth(ProgrammeOutcome.@Nullable UnitWorth worth, String price, String ranged)
      throws IOException {
    if (worth != null) {
      Json.field(json, price, worth.price());
      if (worth.holds() != null) {
        Json.field(json, ranged + "Low", worth.holds().lowest());
        Json.field(json, ranged + "High", worth.holds().highest());
      }
    }
  }
}
