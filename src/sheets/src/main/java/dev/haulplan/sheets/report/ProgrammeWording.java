package dev.haulplan.sheets.report;

import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.solve.ProgrammeOutcome;
import dev.haulplan.sheets.solve.SolvedProgramme;
import dev.haulplan.sheets.solvermodel.CellRanges;
import dev.haulplan.sheets.solvermodel.ModelConflict;
import dev.haulplan.sheets.solvermodel.ModelLimit;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words how the solve of a saved model ended. */
public final class ProgrammeWording {
  private static final int MOST_NAMED = 8;

  private ProgrammeWording() {}

  static Status status(ProgrammeOutcome outcome) {
    if (outcome instanceof ProgrammeOutcome.Values plan) {
      return plan.isProven() ? Status.OPTIMAL : Status.STOPPED;
    }
    return outcome instanceof ProgrammeOutcome.Conflicting ? Status.INFEASIBLE : Status.UNBOUNDED;
  }

  /** Returns the outcome in a sentence or a few, with the objective if there is a plan. */
  static Message of(SolvedProgramme solved) {
    SavedProgramme model = solved.model();
    if (solved.outcome() instanceof ProgrammeOutcome.Conflicting none) {
      return conflict(model, none.conflict());
    }
    if (solved.outcome() instanceof ProgrammeOutcome.Limitless endless) {
      return Message.of(
          endless.rises() ? "programme.risesWithoutEnd" : "programme.fallsWithoutEnd",
          model.labels().named(endless.cell()));
    }
    ProgrammeOutcome.Values plan = solved.plan().orElseThrow();
    BigDecimal total = Digits.forReading(plan.objective());
    if (!model.program().optimises()) {
      return standing(solved, plan);
    }
    if (!plan.isProven()) {
      return withQuestions(
          solved,
          Message.sentences(List.of(Message.of("outcome.stopped", total), distance(model, plan))));
    }
    if (!solved.questions().isEmpty()) {
      return Message.sentences(
          List.of(standing(solved, plan), Message.of("programme.objectiveIs", total)));
    }
    return Message.of(
        model.sense() == Sense.MAXIMIZE ? "programme.highest" : "programme.lowest", total);
  }

  /** Returns the line that stands under a plan's objective. */
  public static Message standing(SolvedProgramme solved, ProgrammeOutcome.Values plan) {
    SavedProgramme model = solved.model();
    LinearProgram program = model.program();
    if (!program.optimises()) {
      return withQuestions(
          solved,
          program.target() == null
              ? Message.of("programme.anyPlan")
              : Message.of("programme.reaches", program.objectiveRange(), program.target()));
    }
    if (!plan.isProven()) {
      return withQuestions(solved, Message.of("plan.stopped", distance(model, plan)));
    }
    if (!solved.questions().isEmpty()) {
      return Message.of("outcome.toConfirm", solved.questions().size());
    }
    return Message.of(
        model.sense() == Sense.MAXIMIZE ? "programme.provenHighest" : "programme.provenLowest");
  }

  /** Returns how many cells are used, and how many constraints bind. */
  static List<Message> inBrief(SolvedProgramme solved) {
    return solved.plan().stream()
        .map(
            plan ->
                Message.of(
                    "programme.inBrief",
                    plan.values().stream().filter(value -> value.signum() != 0).count(),
                    plan.values().size(),
                    plan.constraints().stream()
                        .filter(ProgrammeOutcome.ConstraintStanding::binds)
                        .count()))
        .toList();
  }

  public static String sign(Rule rule) {
    return rule == Rule.EXACTLY ? "=" : rule == Rule.AT_MOST ? "≤" : "≥";
  }

  private static Message distance(SavedProgramme model, ProgrammeOutcome.Values plan) {
    return Digits.distance(plan.objective(), plan.bound(), model.sense() == Sense.MAXIMIZE);
  }

  private static Message withQuestions(SolvedProgramme solved, Message outcome) {
    int count = solved.questions().size();
    return count == 0
        ? outcome
        : Message.sentences(List.of(outcome, Message.of("outcome.alsoToConfirm", count)));
  }

  private static Message conflict(SavedProgramme model, ModelConflict conflict) {
    List<Message> sentences = new ArrayList<>();
    List<Message> first =
        conflict.limits().stream().limit(MOST_NAMED).map(limit -> of(model, limit)).toList();
    sentences.add(
        first.isEmpty()
            ? Message.of("programme.noPlan")
            : Message.of(
                "programme.conflict", Message.some(first, MOST_NAMED, conflict.limits().size())));
    given("programme.givenNotNegative", conflict.notNegative()).ifPresent(sentences::add);
    given("programme.givenBinary", conflict.binary()).ifPresent(sentences::add);
    given("programme.givenDifferent", conflict.allDifferent()).ifPresent(sentences::add);
    if (conflict.onlyInWholeNumbers()) {
      sentences.add(Message.of("programme.givenWhole"));
    }
    boolean isUnaffected =
        conflict.limits().size() == 1 && conflict.limits().get(0).excess().isConstant();
    sentences.add(Message.of(isUnaffected ? "programme.neverHolds" : "programme.loosen"));
    return Message.sentences(sentences);
  }

  private static Optional<Message> given(String key, List<Cell> cells) {
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of(key, CellRanges.listed(cells.stream())));
  }

  private static Message of(SavedProgramme model, ModelLimit limit) {
    return Message.of(
        "programme.constraint",
        model.labels().named(limit.cell()),
        sign(limit.rule()),
        otherSide(limit));
  }

  /** Returns a limit as its number and its cell, as far as it has them. */
  private static Object otherSide(ModelLimit limit) {
    Optional<BigDecimal> number = limit.fixedLimit().map(Digits::forReading);
    Cell cell = limit.limitCell();
    if (cell == null) {
      return number.isPresent() ? number.get() : Message.of("programme.itsFormula");
    }
    return number.isPresent()
        ? Message.of("place.named", number.get(), cell.range())
        : cell.range();
  }
}
