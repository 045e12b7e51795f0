package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A saved model that is linear and no flow.
 *
 * @param isShipping whether it is about moving things between places all the same
 * @param inputs the constant ranges that the model reads
 * @param isWritable whether a plan may go into the changing cells
 * @param formulasAgree whether the sheet's own formulas count every input as it was read
 */
public record SavedProgramme(
    String sheet,
    LinearProgram program,
    Sense sense,
    boolean isShipping,
    UnpricedCells unpriced,
    CellLabels labels,
    Message summary,
    Set<Range> inputs,
    boolean isWritable,
    boolean formulasAgree,
    List<Message> warnings) {

  /**
   * Checks the inputs.
   *
   * @throws Refusal if an input is no number, or the planner chose what only a flow can take
   */
  static SavedProgramme of(
      String sheet,
      LinearProgram program,
      Linearizer formulas,
      Choices chosen,
      boolean isShipping,
      List<Answer> answers) {
    refuseChoices(chosen);
    List<Message> warnings = new ArrayList<>(InputCellCheck.of(program, formulas));
    boolean formulasAgree = warnings.stream().noneMatch(InputCellCheck::isAboutTypedNumbers);
    UnpricedCells unpriced = new UnpricedCells(sheet, program, isShipping, answers);
    unpriced.warningOfClosed().ifPresent(warnings::add);
    Optional<Message> occupied = ChangingCellOrigin.occupied(program.variables().stream());
    occupied.ifPresent(warnings::add);
    Sense sense = Objects.requireNonNullElse(chosen.settings().sense(), program.sense());
    return new SavedProgramme(
        sheet,
        program,
        sense,
        isShipping,
        unpriced,
        new CellLabels(program.variables()),
        summary(program),
        formulas.inputs(),
        occupied.isEmpty(),
        formulasAgree,
        warnings);
  }

  /** Returns the ranges whose change puts a plan out of date. */
  public List<Range> watched() {
    return ChangingCellOrigin.watched(inputs);
  }

  /** Adds warnings before the others. */
  public SavedProgramme noting(List<Message> notes) {
    return new SavedProgramme(
        sheet,
        program,
        sense,
        isShipping,
        unpriced,
        labels,
        summary,
        inputs,
        isWritable,
        formulasAgree,
        Stream.concat(notes.stream(), warnings.stream()).toList());
  }

  private static void refuseChoices(Choices chosen) {
    Settings settings = chosen.settings();
    if (!chosen.ranges().isEmpty()) {
      throw new Refusal(
          "solver.cannotAdd", chosen.ranges().keySet().stream().map(Input::title).toList());
    }
    if (settings.supplyRule() != null
        || settings.demandRule() != null
        || settings.sourcesIn() != null) {
      throw new Refusal("solver.noSides");
    }
  }

  private static Message summary(LinearProgram program) {
    List<Message> sentences = new ArrayList<>();
    sentences.add(
        Message.of(
            "solver.readProgramme",
            program.variables().size(),
            CellRanges.listed(program.variables().stream()),
            Message.of("solver.constraintCount", program.constraints().size())));
    if (!program.whole().isEmpty()) {
      sentences.add(Message.of("solver.wholeCount", program.whole().size()));
    }
    if (program.objectiveCell() != null) {
      sentences.add(Message.of("solver.objectiveIs", program.objectiveRange()));
    }
    return Message.sentences(sentences);
  }
}
