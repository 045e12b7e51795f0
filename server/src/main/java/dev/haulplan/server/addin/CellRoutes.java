package dev.haulplan.server.addin;

import static java.util.Objects.requireNonNull;

import dev.haulplan.files.parsing.FormulaParsing;
import dev.haulplan.server.guards.BodyLimit;
import dev.haulplan.server.guards.DisconnectWatch;
import dev.haulplan.server.routes.ReportReplies;
import dev.haulplan.sheets.Pipeline;
import dev.haulplan.sheets.SetUp;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.render.Template;
import dev.haulplan.sheets.stored.SavedAnswers;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.sheets.words.Words;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes of the add-ins: cells in, edits out. */
public final class CellRoutes {
  /**
   * With {@code choices}, they replace all that is saved for {@code sheet}, which is then needed.
   * {@code active} is the sheet in view, for a search of every sheet.
   */
  private record Ask(
      @Nullable String language,
      @Nullable SentBook book,
      @Nullable String sheet,
      @Nullable String active,
      @Nullable SentChoices choices,
      @Nullable List<String> answers,
      boolean forgetAnswers) {}

  /** Either a template, or the size of an empty table. */
  private record AskNew(
      @Nullable String language,
      @Nullable SentBook book,
      @Nullable String template,
      int sources,
      int destinations) {}

  /** {@code holdsAnswers} says whether the workbook has any to forget, once it is edited. */
  private record Reply(List<ShownProblem> problems, SentEdits edits, boolean holdsAnswers) {
    static Reply of(Book book, List<ShownProblem> problems, Edits edits) {
      return new Reply(problems, SentEdits.of(edits), SavedAnswers.anyIn(edits.withNamesIn(book)));
    }
  }

  @FunctionalInterface
  private interface Step {
    Reply run(Book book, Request request, Edits choices);
  }

  private record AskStop(@Nullable String language, @Nullable String stop) {}

  private final BodyLimit limit;
  private final ReportReplies replies;
  private final RunningSolves solves;

  public CellRoutes(BodyLimit limit, ReportReplies replies, RunningSolves solves) {
    this.limit = limit;
    this.replies = replies;
    this.solves = solves;
  }

  public void find(Context context) throws IOException {
    Ask ask = AddInJson.read(limit.read(context), Ask.class);
    stream(
        context,
        ask,
        (book, request, choices) ->
            Reply.of(
                book,
                (ask.active == null || ask.sheet != null
                        ? SetUp.look(book, request, FormulaParsing.parser())
                        : SetUp.lookFrom(book, ask.active, request, FormulaParsing.parser()))
                    .stream().map(seen -> ShownProblem.of(book, seen, request.words())).toList(),
                choices));
  }

  public void solve(Context context) throws IOException {
    stream(
        context,
        AddInJson.read(limit.read(context), Ask.class),
        (book, request, choices) -> {
          Pipeline.Outcome outcome = Pipeline.run(book, request, FormulaParsing.parser());
          return Reply.of(
              book,
              outcome.reports().stream()
                  .map(report -> ShownProblem.of(book, report, request.words()))
                  .toList(),
              SentAnswers.inTurn(choices, outcome.edits().get()));
        });
  }

  public void stop(Context context) throws IOException {
    solves.stop(AddInJson.need(AddInJson.read(limit.read(context), AskStop.class).stop, "stop"));
    ReportReplies.json(context, "{}");
  }

  public void newProblem(Context context) throws IOException {
    AskNew ask = AddInJson.read(limit.read(context), AskNew.class);
    Words words = AddInJson.words(ask.language);
    Book book = AddInJson.need(ask.book, "book").toBook();
    Template template = AddInJson.choice(Template.class, ask.template);
    Reply answer;
    try {
      answer =
          Reply.of(
              book,
              List.of(),
              template != null
                  ? template.addTo(book, words)
                  : Template.blank(book, words, ask.sources, ask.destinations));
    } catch (Refusal refusal) {
      answer = failure(book, refusal, words);
    }
    ReportReplies.json(context, AddInJson.write(answer));
  }

  public void function(Context context) throws IOException {
    CellFunction function = AddInJson.read(limit.read(context), CellFunction.class);
    DisconnectWatch.watch(
        context, () -> ReportReplies.json(context, AddInJson.write(function.evaluate())));
  }

  private void stream(Context context, Ask ask, Step step) throws IOException {
    Words words = AddInJson.words(ask.language);
    Book sent = AddInJson.need(ask.book, "book").toBook();
    Request wishes =
        ask.choices == null
            ? null
            : ask.choices.toRequest(AddInJson.need(ask.sheet, "sheet"), words);
    SentAnswers answers = SentAnswers.of(ask.answers, ask.forgetAnswers);
    RunningSolves.Work work =
        progress -> {
          Edits choices = answers.forgetting(sent);
          if (wishes != null) {
            choices =
                choices.and(
                    SetUp.choose(
                        choices.withNamesIn(sent),
                        requireNonNull(ask.sheet),
                        wishes,
                        FormulaParsing.parser()));
          }
          return step.run(
              choices.withNamesIn(sent),
              new Request(ask.sheet, Map.of(), Settings.NONE, words)
                  .answering(answers.given())
                  .watchedBy(progress),
              choices);
        };
    solves.run(context, words, work, thrown -> failure(sent, thrown, words));
  }

  private Reply failure(Book book, Throwable thrown, Words words) {
    return Reply.of(
        book, List.of(ShownProblem.of(book, replies.logged(thrown), words)), Edits.NONE);
  }
}
