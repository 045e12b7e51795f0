package dev.haulplan.server.addin;

import dev.haulplan.sheets.SetUp;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.sheets.words.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an add-in shows about one problem.
 *
 * @param status that of a report, or "ready" for a problem that was only read
 * @param remarks a sentence on each analysis
 * @param picture the flows of the plan, if there is one
 * @param needsSetUp whether pointing at cells, and not mending them, is the way on
 * @param reading all the ranges and settings in use, or the best guess
 * @param chosen those of them that are saved as the planner's choice
 * @param offers always empty. The Set up dialog of the extension of 0.1.0 fails without it
 */
record ShownProblem(
    @Nullable String sheet,
    String status,
    LinkedMessage message,
    List<ShownQuestion> questions,
    @Nullable LinkedMessage read,
    List<LinkedMessage> remarks,
    List<LinkedMessage> warnings,
    @Nullable ShownPicture picture,
    boolean needsSetUp,
    SentChoices reading,
    SentChoices chosen,
    List<Object> offers) {

  static ShownProblem of(Book book, Report report, Words words) {
    Report.Solved solved = report instanceof Report.Solved one ? one : null;
    return new ShownProblem(
        report.sheet(),
        Spelling.of(report.status()),
        LinkedMessage.of(report.message(), words),
        shown(report.questions(), words),
        solved == null
            ? null
            : solved.read().map(read -> LinkedMessage.of(read, words)).orElse(null),
        solved == null ? List.of() : linked(solved.remarks(), words),
        linked(report.warnings(), words),
        report instanceof Report.Answered answered ? ShownPicture.of(answered, words) : null,
        report.status() == Status.REFUSED && !Faults.areIn(report.message()),
        SentChoices.of(report.reading(), solving(book, report.sheet())),
        chosen(book, report.sheet()),
        List.of());
  }

  static ShownProblem of(Book book, SetUp.Sighting seen, Words words) {
    LinkedMessage message = LinkedMessage.of(seen.message(), words);
    return new ShownProblem(
        seen.sheet(),
        seen.readable() ? "ready" : Spelling.of(Status.REFUSED),
        message,
        shown(seen.questions(), words),
        seen.readable() ? message : null,
        List.of(),
        linked(seen.warnings(), words),
        null,
        !seen.readable() && !Faults.areIn(seen.message()),
        SentChoices.of(seen.reading(), solving(book, seen.sheet())),
        chosen(book, seen.sheet()),
        List.of());
  }

  private static List<ShownQuestion> shown(List<Question> questions, Words words) {
    return questions.stream().map(question -> ShownQuestion.of(question, words)).toList();
  }

  private static List<LinkedMessage> linked(List<Message> messages, Words words) {
    return messages.stream().map(message -> LinkedMessage.of(message, words)).toList();
  }

  private static SentChoices chosen(Book book, @Nullable String sheet) {
    Set<Input> lost = saved(sheet, name -> SavedChoices.lost(book, name), Set.of());
    return SentChoices.of(
        saved(sheet, name -> SavedChoices.read(book, name, lost), Choices.NONE),
        lost,
        solving(book, sheet));
  }

  private static Solving solving(Book book, @Nullable String sheet) {
    return saved(sheet, name -> SavedChoices.solving(book, name), Solving.USUAL);
  }

  private static <T> T saved(@Nullable String sheet, Function<String, T> reader, T none) {
    try {
      return sheet == null ? none : reader.apply(sheet);
    } catch (Refusal e) {
      // The problem's own message says what is wrong with them.
      return none;
    }
  }
}
