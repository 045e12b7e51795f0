package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import java.util.List;
import java.util.Optional;

/** A role, and the others to offer with it. One that is not sure is asked about. */
record RoleGuess(Input input, boolean isSure, List<Input> others) {
  static Optional<RoleGuess> of(Input input, boolean isSure, Input... others) {
    return Optional.of(new RoleGuess(input, isSure, List.of(others)));
  }
}
