package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Origin;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.EngineFailure;
import dev.haulplan.sheets.solve.Extras;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.HighsRun;
import dev.haulplan.sheets.solve.ProgrammeOutcome;
import dev.haulplan.sheets.solve.ShippingPlan;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.sheets.solve.SolvedChain;
import dev.haulplan.sheets.solve.SolvedProgramme;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Method;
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

  /** Returns what is left for the planner to settle, the most important first. */
  List<Question> questions();

  /** Input that could not be used. */
  record Refused(@Nullable String sheet, Choices reading, Message message, List<Question> questions)
      implements Report {
    public static Refused because(Message reason) {
      return new Refused(null, Choices.NONE, reason, List.of());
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
  record Failed(@Nullable String sheet, Throwable cause) implements Report {
    public Failed(Throwable cause) {
      this(null, cause);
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
      return cause instanceof EngineFailure failure
          ? failure.reason()
          : Message.of("outcome.fault");
    }

    @Override
    public List<Question> questions() {
      return List.of();
    }

    @Override
    public List<Message> warnings() {
      return List.of();
    }
  }

  /** A problem with its checked result: a plan, or the proof that there is none. */
  sealed interface Solved extends Report {
    /** Returns the planner's objective, if there is a plan. */
    Optional<BigDecimal> objective();

    /** Returns the method as reports spell it. */
    String methodName();

    Duration solveTime();

    /** Returns what was read, if it came from cells. */
    Optional<Message> read();

    /** Returns a sentence on each analysis. */
    List<Message> remarks();
  }

  /** A solved Solver model that is no flow. */
  record Programmed(Choices reading, SolvedProgramme solved) implements Solved {
    @Override
    public String sheet() {
      return solved.model().sheet();
    }

    @Override
    public Status status() {
      return ProgrammeWording.status(solved.outcome());
    }

    @Override
    public Message message() {
      return ProgrammeWording.of(solved);
    }

    @Override
    public List<Message> warnings() {
      return solved.warnings();
    }

    @Override
    public List<Question> questions() {
      return solved.questions();
    }

    @Override
    public Optional<BigDecimal> objective() {
      return solved.plan().map(ProgrammeOutcome.Values::objective);
    }

    @Override
    public String methodName() {
      return HighsRun.METHOD;
    }

    @Override
    public Duration solveTime() {
      return solved.time();
    }

    @Override
    public Optional<Message> read() {
      return Optional.of(solved.model().summary());
    }

    @Override
    public List<Message> remarks() {
      return ProgrammeWording.inBrief(solved);
    }
  }

  /** A solved supply chain. */
  record Answered(
      @Nullable String sheet, Choices reading, SolvedChain solved, List<Question> questions)
      implements Solved {
    public Answered asking(List<Question> open) {
      return new Answered(sheet, reading, solved, open);
    }

    public Solution solution() {
      return solved.solution();
    }

    public SupplyChain model() {
      return solution().chain();
    }

    public Optional<ShippingPlan> plan() {
      return solution().plan();
    }

    @Override
    public Optional<BigDecimal> objective() {
      return solution().anyPlan().map(FeasiblePlan::objective);
    }

    public Method method() {
      return solved.method();
    }

    @Override
    public String methodName() {
      return solution().byFlows() ? Spelling.of(method()) : HighsRun.METHOD;
    }

    @Override
    public Optional<Message> read() {
      return Optional.ofNullable(model().origin()).map(Origin::summary);
    }

    @Override
    public List<Message> remarks() {
      return AnalysisWording.inBrief(this);
    }

    @Override
    public Duration solveTime() {
      return solved.time();
    }

    public Extras extras() {
      return solved.extras();
    }

    @Override
    public Status status() {
      return Status.of(solution());
    }

    @Override
    public Message message() {
      return OutcomeWording.of(solution(), questions.size());
    }

    @Override
    public List<Message> warnings() {
      return solved.warnings();
    }
  }
}
