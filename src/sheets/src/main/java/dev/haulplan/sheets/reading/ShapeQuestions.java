package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.tables.Patch;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the questions about a sheet's tableaux, and the answers that stand for them. */
final class ShapeQuestions {
  static final String PROFITS = " max";
  static final String REVERSED = " reversed";

  private final AnswerBook answers;
  private final String sheet;
  private final int numbers;

  ShapeQuestions(Sheet cells, AnswerBook answers) {
    this.answers = answers;
    sheet = cells.name();
    int[] count = {0};
    cells.forEachCell((row, column) -> count[0] += cells.kind(row, column) == Kind.NUMBER ? 1 : 0);
    numbers = count[0];
  }

  /** Offers tableaux beside a reading that is not theirs. */
  Question offering(List<Tableau> others) {
    return new Question(
        others.get(0).costs().range(),
        Message.of("ask.otherLayout"),
        Stream.concat(others.stream().map(this::option), Stream.of(noneOfThese())).toList(),
        null);
  }

  Question confirming(List<Tableau> tableaux, Settings settings) {
    Tableau best = tableaux.get(0);
    List<Question.Option> options = new ArrayList<>();
    options.add(new Question.Option(Message.of("option.yes"), answer(best, "")));
    tableaux.stream().skip(1).map(this::option).forEach(options::add);
    if (settings.sense() == null) {
      options.add(new Question.Option(Message.of("option.profits"), answer(best, PROFITS)));
    }
    if (!best.amounts().isEmpty() && settings.sourcesIn() == null) {
      options.add(new Question.Option(Message.of("option.otherWay"), answer(best, REVERSED)));
    }
    options.add(noneOfThese());
    return new Question(
        best.costs().range(), Message.of("ask.layout", describe(best)), options, null);
  }

  Question.Option option(Tableau tableau) {
    return new Question.Option(Message.of("option.layout", describe(tableau)), answer(tableau, ""));
  }

  private Question.Option noneOfThese() {
    return new Question.Option(
        Message.of("option.noLayout"), ByShape.subject(sheet).answer(AnswerBook.LEAVE_OUT));
  }

  /**
   * With no headings to go by, an answer keeps a trace of its cells, and of how many numbers the
   * sheet had. So the question comes back when cells move or numbers are added.
   */
  Answer answer(Tableau tableau, String variant) {
    Patch costs = tableau.costs();
    String trace =
        tableau.ranges()
            + " "
            + costs.plane().view().transposed()
            + costs.down()
            + costs.across()
            + numbers;
    return ByShape.subject(sheet)
        .answer(costs.range().area() + "~" + Integer.toHexString(trace.hashCode()) + variant);
  }

  List<Question> aboutLeftOver(Tableau tableau) {
    List<Range> lines = tableau.leftOver().map(Patch::range).toList();
    AnswerBook.Subject subject =
        ByShape.subject(sheet)
            .about(
                "beside "
                    + lines.stream()
                        .map(line -> line.area().toString())
                        .collect(Collectors.joining(" ")));
    return lines.isEmpty() || answers.to(subject).isPresent()
        ? List.of()
        : List.of(
            new Question(
                new Range(sheet, lines.stream().map(Range::area).reduce(Area::with).orElseThrow()),
                Message.of("ask.besideLayout", Message.some(lines, 3)),
                List.of(
                    new Question.Option(
                        Message.of("option.leaveOut"), subject.answer(AnswerBook.LEAVE_OUT))),
                null));
  }

  private static Message describe(Tableau tableau) {
    Patch costs = tableau.costs();
    Object table =
        !tableau.isBoxed()
            ? costs.range()
            : Message.of("layout.boxes", costs.range(), firstCells(costs));
    return tableau.amounts().isEmpty()
        ? Message.of("layout.assignment", table)
        : Message.of(
            costs.plane().view().transposed() ? "layout.sourcesInColumns" : "layout.amounts",
            table,
            tableau.amounts().get(0).range(),
            tableau.amounts().get(1).range());
  }

  private static String firstCells(Patch costs) {
    Patch upright = costs.plane().view().transposed() ? costs.turned() : costs;
    return IntStream.range(0, 3)
        .mapToObj(k -> Area.cell(upright.row(k / 2), upright.column(k % 2)).toString())
        .collect(Collectors.joining(", "));
  }
}
