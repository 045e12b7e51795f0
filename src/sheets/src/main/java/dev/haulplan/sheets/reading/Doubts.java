package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the questions and warnings of one problem. */
final class Doubts {
  private static final int SAMPLES = 3;

  final AnswerBook answers;
  final List<Message> warnings = new ArrayList<>();

  private final List<Question> blocking = new ArrayList<>();
  private final List<Question> toConfirm = new ArrayList<>();
  private final Set<AnswerBook.Subject> asked = new HashSet<>();

  /** A question while its options are being added. */
  final class Draft {
    private final AnswerBook.Subject subject;
    private final Range about;
    private final Message text;
    private final List<Question.Option> options = new ArrayList<>();
    private @Nullable Answer typed;

    private Draft(AnswerBook.Subject subject, Range about, Message text) {
      this.subject = subject;
      this.about = about;
      this.text = text;
    }

    Draft option(String value, Message words) {
      return option(subject.answer(value), words);
    }

    Draft option(Answer answer, Message words) {
      options.add(new Question.Option(words, answer));
      return this;
    }

    Draft orLeaveOut() {
      return option(AnswerBook.LEAVE_OUT, Message.of("option.leaveOut"));
    }

    Draft orTyped() {
      typed = subject.answer(Question.BLANK);
      return this;
    }

    /** Asks beside a plan. */
    void confirm() {
      ask(false);
    }

    /** Asks in the place of a plan. */
    void block() {
      ask(true);
    }

    void ask(boolean blocks) {
      if (asked.add(subject)) {
        (blocks ? blocking : toConfirm).add(new Question(about, text, List.copyOf(options), typed));
      }
    }
  }

  Doubts(AnswerBook answers) {
    this.answers = answers;
  }

  Draft about(Column column, Message text) {
    return about(answers.subjectOf(column), column.range(), text);
  }

  Draft about(AnswerBook.Subject subject, Range cells, Message text) {
    return new Draft(subject, cells, text);
  }

  /** Asks whether a column has the role that it was given, or one of some others. */
  void confirmRole(Field field, Input input, List<Input> others) {
    if (answers.to(answers.subjectOf(field.column())).isEmpty()) {
      Draft question =
          about(
                  field.column(),
                  Message.of("ask.assumed", nameWithValues(field.column()), input.title()))
              .option(input.field(), Message.of("option.yes"));
      others.stream()
          .filter(other -> other != input)
          .forEach(
              other -> question.option(other.field(), Message.of("option.useAs", other.title())));
      question.orLeaveOut().confirm();
    }
  }

  boolean blocksAPlan() {
    return !blocking.isEmpty();
  }

  List<Question> questions() {
    return Stream.concat(blocking.stream(), toConfirm.stream()).toList();
  }

  /** Names a column as a planner would: "Stock › Safety stock". */
  static Message name(Column column) {
    String heading =
        column.table().isMatrix() && column.heading().isEmpty()
            ? column.table().titles().stream().findFirst().orElse("")
            : column.caption();
    return heading.isEmpty()
        ? Message.of("name.cells", column.range())
        : Message.of("name.heading", column.table().sheet(), Text.excerpt(heading));
  }

  /** As {@link #name}, with its first few values. */
  static Message nameWithValues(Column column) {
    List<String> first =
        IntStream.range(0, column.size())
            .mapToObj(k -> Text.excerpt(column.cells().label(column.row(k), column.column(k))))
            .filter(label -> !label.isEmpty())
            .limit(200)
            .distinct()
            .limit(SAMPLES + 1)
            .toList();
    return first.isEmpty()
        ? name(column)
        : Message.of(
            "place.named",
            name(column),
            String.join("; ", first.subList(0, Math.min(SAMPLES, first.size())))
                + (first.size() > SAMPLES ? "; …" : ""));
  }
}
