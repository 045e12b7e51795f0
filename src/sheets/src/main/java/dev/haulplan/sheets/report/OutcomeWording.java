package dev.haulplan.sheets.report;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.NoBestPlan;
import dev.haulplan.sheets.solve.NoPlan;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Words how a solve ended. A plan with something to confirm is never called proven. */
public final class OutcomeWording {
  private OutcomeWording() {}

  /** Returns the outcome in a sentence or a few, with the total if there is one. */
  public static Message of(Solution solution, int questions) {
    Message outcome = withoutDecision(solution, questions);
    return solution
        .anyPlan()
        .flatMap(DecisionWording::sites)
        .map(sites -> Message.sentences(List.of(DecisionWording.sentence(sites), outcome)))
        .orElse(outcome);
  }

  private static Message withoutDecision(Solution solution, int questions) {
    List<Message> sentences = new ArrayList<>();
    if (solution instanceof FeasiblePlan plan) {
      BigDecimal total = Digits.forReading(plan.objective());
      boolean profit = plan.chain().isProfit();
      if (plan.isProven()) {
        return questions == 0
            ? Message.of(profit ? "outcome.bestProfit" : "outcome.cheapest", total)
            : Message.sentences(
                List.of(
                    Message.of("outcome.toConfirm", questions),
                    Message.of(profit ? "outcome.earns" : "outcome.costs", total)));
      }
      sentences.add(Message.of("outcome.stopped", total));
      sentences.add(distance(plan));
    } else {
      sentences.add(
          solution instanceof NoPlan none ? none.reason() : ((NoBestPlan) solution).reason());
    }
    return withQuestions(sentences, questions);
  }

  /** Returns the line that stands under a plan's total. */
  public static Message status(FeasiblePlan plan, int questions) {
    if (!plan.isProven()) {
      return withQuestions(List.of(Message.of("plan.stopped", distance(plan))), questions);
    }
    return questions > 0
        ? Message.of("outcome.toConfirm", questions)
        : Message.of(plan.chain().isProfit() ? "plan.provenProfit" : "plan.proven");
  }

  private static Message distance(FeasiblePlan stopped) {
    return Digits.distance(
        stopped.objective(), requireNonNull(stopped.bound()), stopped.chain().isProfit());
  }

  private static Message withQuestions(List<Message> sentences, int questions) {
    List<Message> all = new ArrayList<>(sentences);
    if (questions > 0) {
      all.add(Message.of("outcome.alsoToConfirm", questions));
    }
    return all.size() == 1 ? all.get(0) : Message.sentences(all);
  }
}
