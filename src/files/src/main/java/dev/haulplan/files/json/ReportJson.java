package dev.haulplan.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a report as the command line and the server give it. */
public final class ReportJson {
  /**
   * What a host adds to a report. The times are those of the whole file.
   *
   * @param file as it was given
   * @param output where the result was saved
   * @param movedAside where the file that had that name went, if it was not simply replaced
   */
  public record Context(
      @Nullable String file,
      @Nullable String output,
      @Nullable String movedAside,
      Duration readTime,
      Duration writeTime) {
    public static final Context NONE = new Context(null, null, null, Duration.ZERO, Duration.ZERO);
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
    if (report instanceof Report.Solved answered) {
      writeAnswer(answered, context);
    }
    if (!report.reading().ranges().isEmpty()) {
      json.writeObjectFieldStart("ranges");
      for (Map.Entry<Input, Range> entry : report.reading().ranges().entrySet()) {
        json.writeStringField(entry.getKey().field(), entry.getValue().toString());
      }
      json.writeEndObject();
    }
    if (!report.questions().isEmpty()) {
      json.writeArrayFieldStart("questions");
      for (Question question : report.questions()) {
        writeQuestion(question);
      }
      json.writeEndArray();
    }
    Json.texts(json, "warnings", report.warnings().stream().map(words::say).toList());
    json.writeEndObject();
  }

  private void writeAnswer(Report.Solved report, Context context) throws IOException {
    json.writeStringField("method", report.methodName());
    if (report instanceof Report.Answered answered) {
      new AnswerJson(json, answered, words).write();
    } else if (report instanceof Report.Programmed programmed) {
      new ProgrammeJson(json, programmed.solved()).write();
    }
    textIfAny("read", report.read().map(words::say).orElse(null));
    textIfAny("output", context.output);
    textIfAny("movedAside", context.movedAside);
    json.writeObjectFieldStart("timings");
    milliseconds("readMs", context.readTime);
    milliseconds("solveMs", report.solveTime());
    milliseconds("writeMs", context.writeTime);
    json.writeEndObject();
  }

  private void writeQuestion(Question question) throws IOException {
    json.writeStartObject();
    json.writeStringField("about", question.about().toString());
    json.writeStringField("text", words.say(question.text()));
    json.writeArrayFieldStart("options");
    for (Question.Option option : question.options()) {
      json.writeStartObject();
      json.writeStringField("text", words.say(option.text()));
      writeFlags("flags", option.answer());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (question.typed() != null) {
      writeFlags("typed", question.typed());
    }
    json.writeEndObject();
  }

  private void writeFlags(String field, Answer answer) throws IOException {
    Json.texts(json, field, List.of("--answer", answer.toString()));
  }

  private void milliseconds(String field, Duration time) throws IOException {
    Json.field(json, field, BigDecimal.valueOf(time.toNanos() / 1000, 3));
  }

  private void textIfAny(String field, @Nullable String text) throws IOException {
    if (text != null) {
      json.writeStringField(field, text);
    }
  }
}
