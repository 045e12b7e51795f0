package dev.haulplan.sheets;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.sheets.solve.Solve;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where no plan meets all demand, offers one that delivers as much as can be delivered. */
final class Shortages {
  private static final String SUBJECT = "shortage";
  private static final String ALLOW = "allow";

  private Shortages() {}

  static boolean isAbout(Answer answer) {
    return answer.subject().equalsIgnoreCase(SUBJECT) && answer.value().equalsIgnoreCase(ALLOW);
  }

  /**
   * Returns the report of a chain. An answer that allows a shortage counts only while there is one.
   */
  static Report solve(Reading reading, SupplyChain chain, Request request, List<Answer> answers) {
    Function<SupplyChain, Report.Answered> solve =
        model -> Reports.solve(reading.sheet(), reading.choices(), model, request, reading.today());
    Report.Answered report = solve.apply(chain);
    boolean idle =
        !chain.isProfit()
            && chain.settings().demandRule() == Rule.AT_MOST
            && chain.column(Input.SHORTAGE_PENALTY).isEmpty()
            && report.solution().anyPlan().filter(plan -> plan.routes().isEmpty()).isPresent();
    if (!idle && !(report.solved().solution() instanceof NoPlan)) {
      return report.asking(reading.questions());
    }

    if (answers.stream()
        .anyMatch(answer -> isAbout(answer) && answer.sheet().equalsIgnoreCase(reading.sheet()))) {
      return solve.apply(Solve.allowingShortage(chain)).asking(reading.questions());
    }
    Optional<Range> about =
        Stream.of(Input.DEMAND, Input.BALANCE, Input.COST)
            .map(reading.choices().ranges()::get)
            .filter(Objects::nonNull)
            .findFirst();
    List<Question> offer =
        about
            .flatMap(
                range ->
                    Solve.offerOfShortage(chain, request)
                        .map(
                            text ->
                                new Question(
                                    range,
                                    text,
                                    List.of(
                                        new Question.Option(
                                            Message.of("option.deliverMost"),
                                            new Answer(reading.sheet(), SUBJECT, ALLOW))),
                                    null)))
            .stream()
            .toList();
    return report.asking(Stream.concat(reading.questions().stream(), offer.stream()).toList());
  }
}
