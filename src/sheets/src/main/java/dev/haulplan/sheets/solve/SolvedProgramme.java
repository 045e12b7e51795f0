package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.words.Message;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A saved model with its checked result. */
public record SolvedProgramme(
    SavedProgramme model,
    ProgrammeOutcome outcome,
    List<Message> warnings,
    List<Question> questions,
    Duration time) {

  public Optional<ProgrammeOutcome.Values> plan() {
    return outcome instanceof ProgrammeOutcome.Values values
        ? Optional.of(values)
        : Optional.empty();
  }
}
