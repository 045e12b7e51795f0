package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Sense;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds the problem of a sheet by the model that Solver saved with it. */
public final class SolverModels {
  /** What a sheet's saved model comes to. */
  public sealed interface Verdict {}

  /** The sheet has no model. */
  public record None() implements Verdict {}

  /** A flow, or a shipping model that is refused. */
  public record Shipping(Reading reading) implements Verdict {}

  /** A linear model that is no flow. */
  public record Linear(SavedProgramme programme) implements Verdict {}

  /** A refused model of something else. Its tables may look like ours, so they are not read. */
  public record Foreign(Reading refusal) implements Verdict {}

  /**
   * A model that is broken or out of date, and why.
   *
   * @param lastResort reads it with a guess at what it lacks, for a sheet whose tables give nothing
   * @param asWritten reads it as it stands if that is sure to give no plan, for a sheet that holds
   *     nothing like a problem
   */
  public record Stale(Message reason, Supplier<Verdict> lastResort, Supplier<Verdict> asWritten)
      implements Verdict {
    Stale(Message reason) {
      this(reason, None::new, None::new);
    }
  }

  private record Asked(String sheet, Choices chosen, boolean guesses) {}

  private final Book book;
  private final FormulaParser parser;
  private final List<Answer> answers;
  private final Map<Asked, Verdict> known = new HashMap<>();
  private final Map<String, ModelDataCells> data = new HashMap<>();
  private int modelsTried;
  private boolean readEveryNumber;

  public SolverModels(Book book, FormulaParser parser, List<Answer> answers) {
    this.book = book;
    this.parser = parser;
    this.answers = answers;
  }

  /** What the planner chose applies on top of the model. */
  public Verdict on(String sheet, Choices chosen) {
    return on(new Asked(sheet, chosen, false));
  }

  /** Whether what a search found is only the data of a model that was read so far. */
  public boolean explain(Reading found) {
    return data.values().stream().anyMatch(model -> model.explains(found));
  }

  /** Whether the models read so far use every number on the other sheets that may hold input. */
  public boolean readEveryNumber(Predicate<Sheet> mayHoldInput) {
    if (data.size() != modelsTried) {
      modelsTried = data.size();
      readEveryNumber =
          book.sheets().stream()
              .filter(sheet -> !data.containsKey(sheet.name()) && mayHoldInput.test(sheet))
              .allMatch(sheet -> data.values().stream().anyMatch(model -> model.usesAllOf(sheet)));
    }
    return readEveryNumber;
  }

  private Verdict on(Asked asked) {
    return known.computeIfAbsent(
        asked,
        unused ->
            SolverNames.of(book, asked.sheet).map(names -> read(asked, names)).orElse(new None()));
  }

  private Verdict read(Asked asked, SolverNames names) {
    String sheet = asked.sheet;
    boolean isShipping = true;
    try {
      ProgramReader reader =
          new ProgramReader(book, parser, book.sheet(sheet).orElseThrow(), names, asked.guesses);
      LinearProgram program = reader.read();
      if (reader.obstacles.isEmpty() && UnconstrainedModel.is(program)) {
        return new Stale(
            Message.of("solver.noConstraints"),
            None::new,
            () -> withoutLimits(asked, reader, program));
      }
      FlowRecognition flows = new FlowRecognition(program, asked.chosen);
      isShipping = flows.isAboutShipping() || reader.mightHidePlaces();
      if (isShipping && program.objectiveCell() == null && !asked.guesses) {
        throw new BrokenModel(Message.of("solver.lostObjective"), true);
      }
      data.put(sheet, new ModelDataCells(book, reader.formulas, program));
      reader.obstacles.refuseIfAny();
      Optional<Reading> flow =
          isShipping ? flows.read(book, sheet, reader.formulas) : Optional.empty();
      if (program.objectiveCell() != null
          && program.objective().isConstant()
          && hasNoCosts(program)) {
        data.remove(sheet);
        return new Stale(Message.of("solver.idleObjective", program.objectiveRange()));
      }
      List<Message> notes = new ArrayList<>(reader.notes);
      if (names.isCopy()) {
        notes.add(Message.of("solver.copied"));
      }
      if (program.optimises()
          && names.text("typ").isEmpty()
          && asked.chosen.settings().sense() == null) {
        notes.add(
            program.sense() == Sense.MAXIMIZE
                ? Message.of("solver.silentOnGoal.maximize")
                : Message.of("solver.silentOnGoal.minimize"));
      }
      return flow.isPresent()
          ? new Shipping(noting(flow.get(), notes))
          : new Linear(linear(asked, reader, program, isShipping, notes));
    } catch (BrokenModel broken) {
      return broken.isMendable
          ? new Stale(broken.reason(), () -> on(new Asked(sheet, asked.chosen, true)), None::new)
          : new Stale(broken.reason());
    } catch (Refusal refusal) {
      Reading refused = Reading.refused(sheet, asked.chosen, refusal.reason());
      return isShipping ? new Shipping(refused) : new Foreign(refused);
    }
  }

  private SavedProgramme linear(
      Asked asked,
      ProgramReader reader,
      LinearProgram program,
      boolean isShipping,
      List<Message> notes) {
    if (reader.relaxesIntegers() && !program.whole().isEmpty()) {
      notes.add(Message.of("solver.keptWhole"));
    }
    if (reader.assumesNonNegative()) {
      notes.add(Message.of("solver.silentOnSigns"));
    }
    return SavedProgramme.of(
            asked.sheet, program, reader.formulas, asked.chosen, isShipping, answers)
        .noting(notes);
  }

  /** Its author has lost the constraints, so a plan would mislead, but "there is none" is true. */
  private Verdict withoutLimits(Asked asked, ProgramReader reader, LinearProgram program) {
    Sense sense = Objects.requireNonNullElse(asked.chosen.settings().sense(), program.sense());
    if (!UnconstrainedModel.hasNoPlan(program, sense)) {
      return new None();
    }
    try {
      return new Linear(
          linear(
              asked,
              reader,
              program,
              false,
              new ArrayList<>(List.of(Message.of("solver.nothingLimits")))));
    } catch (Refusal unreadable) {
      return new None();
    }
  }

  private static Reading noting(Reading reading, List<Message> notes) {
    Reading noted = reading;
    for (Message note : notes) {
      noted = noted.noting(note);
    }
    return noted;
  }

  /** Costs that are all typed as 0 are costs. A blank rate, or a blank table, leaves none. */
  private static boolean hasNoCosts(LinearProgram program) {
    return program.objective().terms().values().stream()
        .allMatch(weight -> weight.cells().stream().anyMatch(Cell::isBlank));
  }
}
