package dev.haulplan.sheets.solve;

import dev.haulplan.engine.ProgrammeLimitException;
import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.engine.ProgrammePlan;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.engine.ProgrammeSensitivity;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.solve.ProgrammeOutcome.CellDecision;
import dev.haulplan.sheets.solve.ProgrammeOutcome.ConstraintStanding;
import dev.haulplan.sheets.solve.ProgrammeOutcome.UnitWorth;
import dev.haulplan.sheets.solvermodel.CellRanges;
import dev.haulplan.sheets.solvermodel.EngineForm;
import dev.haulplan.sheets.solvermodel.ModelLimit;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a saved model on the second engine, and tells the result by its cells. */
public final class ProgrammeSolve {
  private final SavedProgramme model;
  private final LinearProgram program;
  private final EngineForm form;
  private final Solving wishes;
  private final List<Message> warnings;

  private ProgrammeSolve(SavedProgramme model, Solving wishes) {
    this.model = model;
    this.wishes = wishes;
    program = model.program();
    try {
      form = new EngineForm(model);
    } catch (ProgrammeLimitException excess) {
      throw HighsRun.refusal(excess);
    }
    warnings = new ArrayList<>(model.warnings());
  }

  /**
   * Solves as the planner wishes.
   *
   * @throws Refusal if the search ended before any plan, or cannot run here
   * @throws EngineFailure if the engine's process broke down
   */
  public static SolvedProgramme of(SavedProgramme model, Request request) {

    ProgrammeSolve solve = new ProgrammeSolve(model, request.solving());
    ProgrammeOptions options = HighsRun.options(request.solving(), request.monitor());

    long start = System.nanoTime();
    ProgrammeResult result =
        HighsRun.solve(
            solve.form.programme(), solve.wantsPrices() ? options.withSensitivity() : options);
    return solve.told(result, Duration.ofNanos(System.nanoTime() - start));
  }

  private boolean wantsPrices() {
    return wishes.sensitivity() && program.optimises() && program.whole().isEmpty();
  }

  private SolvedProgramme told(ProgrammeResult result, Duration time) {
    ProgrammeOutcome outcome = outcome(result);
    warnings.addAll(HighsRun.warnings(result));
    warnings.addAll(HighsRun.unmet(wishes));
    List<Question> questions = new ArrayList<>();
    if (outcome instanceof ProgrammeOutcome.Values plan) {
      model.unpriced().question(plan.values()).ifPresent(questions::add);
      model.unpriced().warning(plan.values()).ifPresent(warnings::add);
      warnOf(plan);
    }
    return new SolvedProgramme(model, outcome, List.copyOf(warnings), questions, time);
  }

  private ProgrammeOutcome outcome(ProgrammeResult result) {
    if (result instanceof ProgrammeResult.Optimal optimal) {
      return values(optimal.plan(), true, null, optimal.sensitivity().orElse(null));
    }
    if (result instanceof ProgrammeResult.Stopped stopped) {
      // Without an objective to better, any plan is the answer.
      boolean isAnswer = !program.optimises();
      return values(stopped.plan(), isAnswer, isAnswer ? null : stopped.bound().orElse(null), null);
    }
    if (result instanceof ProgrammeResult.Infeasible none) {
      return new ProgrammeOutcome.Conflicting(form.conflict(none));
    }
    ProgrammeResult.Unbounded endless = (ProgrammeResult.Unbounded) result;
    return new ProgrammeOutcome.Limitless(
        program.variables().get(endless.column()), endless.rises());
  }

  private ProgrammeOutcome.Values values(
      ProgrammePlan plan,
      boolean isProven,
      @Nullable BigDecimal bound,
      @Nullable ProgrammeSensitivity prices) {
    List<BigDecimal> values = List.copyOf(plan.values().subList(0, program.variables().size()));
    return new ProgrammeOutcome.Values(
        Objects.requireNonNullElse(program.target(), plan.objective()),
        isProven,
        bound,
        values,
        decisions(values, prices),
        constraints(values, prices),
        prices != null);
  }

  private List<CellDecision> decisions(
      List<BigDecimal> values, @Nullable ProgrammeSensitivity prices) {
    return IntStream.range(0, values.size())
        .filter(variable -> prices != null || values.get(variable).signum() != 0)
        .mapToObj(
            variable ->
                new CellDecision(
                    program.variables().get(variable),
                    values.get(variable),
                    program.objective().weight(variable),
                    prices == null || model.unpriced().isClosed(variable)
                        ? null
                        : new UnitWorth(
                            prices.reducedCosts().get(variable),
                            prices.costRanges().get(variable))))
        .toList();
  }

  private List<ConstraintStanding> constraints(
      List<BigDecimal> values, @Nullable ProgrammeSensitivity prices) {
    List<ConstraintStanding> standings = new ArrayList<>();
    for (EngineForm.Placed placed : form.constraints()) {
      ModelLimit constraint = placed.limit();
      // "Not negative", written out, would only list the decisions that are 0.
      if (constraint.excess().terms().size() == 1
          && constraint.rule() == Rule.AT_LEAST
          && constraint.level().signum() == 0) {
        continue;
      }
      boolean binds = constraint.bindsAt(values);
      if (binds || prices != null) {
        BigDecimal limit = constraint.limit().at(values);
        standings.add(
            new ConstraintStanding(
                constraint,
                binds ? limit : limit.add(constraint.excess().at(values)),
                limit,
                binds,
                prices == null ? null : worth(placed, limit, prices)));
      }
    }
    return standings;
  }

  /** The engine's range is that of the row's bound, which has all constants moved into it. */
  private UnitWorth worth(EngineForm.Placed placed, BigDecimal limit, ProgrammeSensitivity prices) {
    BigDecimal price = form.price(placed, prices);
    if (placed.isBound()) {
      return new UnitWorth(price, null);
    }
    ProgrammeSensitivity.Interval range = prices.boundRanges().get(placed.row());
    BigDecimal shift = limit.subtract(placed.limit().level());
    return new UnitWorth(
        price,
        new ProgrammeSensitivity.Interval(
            range.lowest() == null ? null : range.lowest().add(shift),
            range.highest() == null ? null : range.highest().add(shift)));
  }

  private void warnOf(ProgrammeOutcome.Values plan) {
    List<Object> negative =
        CellRanges.listed(
            IntStream.range(0, model.isShipping() ? plan.values().size() : 0)
                .filter(k -> plan.values().get(k).signum() < 0 && form.hasNoFloor(k))
                .mapToObj(program.variables()::get));
    if (!negative.isEmpty()) {
      warnings.add(Message.of("programme.negative", negative));
    }
    if (wishes.sensitivity() && !plan.hasPrices()) {
      warnings.add(
          !program.whole().isEmpty()
              ? Message.of("programme.wholeHasNoPrices")
              : program.optimises()
                  ? Message.of("warning.needsProof")
                  : Message.of("programme.targetHasNoPrices"));
    }
    if (wishes.picture()) {
      warnings.add(Message.of("programme.noPicture"));
    }
  }
}
