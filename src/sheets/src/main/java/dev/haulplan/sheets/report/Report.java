package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Infeasible;
import dev.haulplan.solver.Optimal;
import dev.haulplan.solver.Result;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.Unbounded;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What there is to say about one problem, in no language or format yet. */
public sealed interface Report {
  /** Returns the sheet that holds the problem, if it came from one. */
  @Nullable String sheet();

  /** Returns where it was read from, or our best guess if it could not be read. */
  Choices reading();

  Status status();

  /** Returns the outcome in a sentence or a few. */
  Message message();

  List<Message> warnings();

  /** Input that could not be used. */
  record Refused(@Nullable String sheet, Choices reading, Message message) implements Report {
    public static Refused because(Message reason) {
      return new Refused(null, Choices.NONE, reason);
    }

    @Override
    public Status status() {
      return Status.REFUSED;
    }

    @Override
    public List<Message> warnings() {
      return List.of();
    }
  }

  /** A fault of ours. Its cause is for the log, and never for the planner. */
  record Failed(Throwable cause) implements Report {
    @Override
    public @Nullable String sheet() {
      return null;
    }

    @Override
    public Choices reading() {
      return Choices.NONE;
    }

    @Override
    public Status status() {
      return Status.FAILED;
    }

    @Override
    public Message message() {
      return Message.of("outcome.fault");
    }

    @Override
    public List<Message> warnings() {
      return List.of();
    }
  }

  /** A problem with its checked result: a plan, or the proof that there is none. */
  record Answered(
      @Nullable String sheet,
      Choices reading,
      Model model,
      Result result,
      List<Message> warnings,
      Duration solveTime)
      implements Report {

    @Override
    public Status status() {
      if (result instanceof Optimal) {
        return Status.OPTIMAL;
      }
      return result instanceof Infeasible ? Status.INFEASIBLE : Status.UNBOUNDED;
    }

    /** Returns the planner's objective, if there is a plan. */
    public Optional<BigDecimal> objective() {
      return result instanceof Optimal plan
          ? Optional.of(plan.objective().add(model.constant()))
          : Optional.empty();
    }

    @Override
    public Message message() {
      if (result instanceof Infeasible infeasible) {
        return Explanation.of(model, infeasible.bottleneck());
      }
      boolean profit = model.problem().sense() == Sense.MAXIMIZE;
      if (result instanceof Unbounded unbounded) {
        Message route = model.route(unbounded.route().source(), unbounded.route().destination());
        return Message.of(profit ? "outcome.unboundedProfit" : "outcome.unboundedCost", route);
      }
      return Message.of(
          profit ? "outcome.bestProfit" : "outcome.cheapest",
          Digits.forReading(objective().orElseThrow()));
    }
  }
}
