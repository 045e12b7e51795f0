package dev.haulplan.sheets.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads each layout of {@code src/test/resources/layouts}. A new fault is one new file there. */
class CorpusTest {
  @ParameterizedTest
  @MethodSource("dev.haulplan.sheets.reading.Layout#all")
  void isReadAsItsFileSays(Layout layout) {
    List<String> answers = new ArrayList<>();
    Solved solved = layout.grid().solve();
    List<String> asked = new ArrayList<>();
    assertThat(layout.expectations().get(0)).startsWith("gives ");
    for (String line : layout.expectations()) {
      String rest = line.substring(line.indexOf(' ') + 1);
      switch (line.substring(0, line.indexOf(' '))) {
        case "gives" -> assertThat(Layout.outcomeOf(solved)).as(said(solved)).isEqualTo(rest);
        case "reads" -> assertThat(ranges(solved)).contains(rest.split(" (?=[a-zA-Z]+=)"));
        case "asks" -> asked.add(rest);
        case "says" -> assertThat(said(solved)).contains(rest);
        case "answer" -> {
          checkQuestions(solved, asked);
          assertThat(solved.questions())
              .as(said(solved))
              .anyMatch(question -> offers(question, Answer.parse(rest)));
          answers.add("answer=" + rest);
          solved = layout.grid().solve(answers.toArray(String[]::new));
          asked.clear();
        }
        default -> throw new IllegalArgumentException(line);
      }
    }
    checkQuestions(solved, asked);
    if (!answers.isEmpty()) {
      Solved again = Solved.of(solved.saved());
      assertThat(Layout.outcomeOf(again)).isEqualTo(Layout.outcomeOf(solved));
      checkQuestions(again, asked);
    }
  }

  /** Whatever is offered can be given, and is then not asked again. */
  @ParameterizedTest
  @MethodSource("dev.haulplan.sheets.reading.Layout#all")
  void everyOptionSettlesItsQuestion(Layout layout) {
    for (Question question : layout.grid().solve().questions()) {
      assertThat(!question.options().isEmpty() || question.typed() != null).isTrue();
      for (Question.Option option : question.options()) {
        Solved answered = layout.grid().solve("answer=" + option.answer());
        assertThat(answered.questions())
            .as(option.answer().toString())
            .noneMatch(again -> again.options().contains(option));
        assertThat(answered.outcome().reports())
            .noneMatch(report -> report.message().key().startsWith("answer."));
      }
    }
  }

  private static boolean offers(Question question, Answer answer) {
    return question.options().stream().anyMatch(option -> option.answer().equals(answer))
        || new Answer(answer.sheet(), answer.subject(), Question.BLANK).equals(question.typed());
  }

  private static void checkQuestions(Solved solved, List<String> asked) {
    assertThat(solved.questions())
        .as(said(solved))
        .map(question -> question.about().toString())
        .containsExactlyInAnyOrderElementsOf(asked);
  }

  private static List<String> ranges(Solved solved) {
    return solved.outcome().reports().get(0).reading().ranges().entrySet().stream()
        .map(entry -> entry.getKey().field() + "=" + entry.getValue())
        .toList();
  }

  private static String said(Solved solved) {
    return solved.outcome().reports().stream()
        .flatMap(
            report ->
                Stream.of(
                        Stream.of(report.message()),
                        report.warnings().stream(),
                        report.questions().stream().map(Question::text))
                    .flatMap(messages -> messages))
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }
}
