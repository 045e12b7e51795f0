package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.words.Refusal;
import java.util.Map;
import java.util.Optional;

/** Reads a linear programme as a table of routes or as a network, if it is either. */
final class FlowRecognition {
  private final LinearProgram program;
  private final Choices chosen;
  private final TableRecognition table;
  private final Optional<NetworkRecognition> network;

  FlowRecognition(LinearProgram program, Choices chosen) {
    this.program = program;
    this.chosen = chosen;
    table = new TableRecognition(program, chosen.settings());
    network =
        table.mayHaveHubs()
            ? Optional.of(new NetworkRecognition(program, chosen.settings()))
                .filter(NetworkRecognition::showsHubs)
            : Optional.empty();
  }

  /** Whether it is about moving things between places, as a flow or with more besides. */
  boolean isAboutShipping() {
    return table.isAboutShipping()
        || network.filter(NetworkRecognition::isAboutShipping).isPresent();
  }

  /**
   * Returns the flow, if it is one. Call it once.
   *
   * @throws Refusal if an input or a choice cannot be used
   */
  Optional<Reading> read(Book book, String sheet, Linearizer formulas) {
    if (!program.optimises() || !program.allDifferent().isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(tableOrNetwork(book, sheet, formulas));
    } catch (NotAFlow other) {
      return Optional.empty();
    }
  }

  private Reading tableOrNetwork(Book book, String sheet, Linearizer formulas) {
    try {
      return ChosenRanges.onTop(
          book,
          sheet,
          table.read(book, formulas),
          chosen,
          plain -> Reading.of(sheet, plain.guess(), plain.model()));
    } catch (NotAFlow | Refusal notATable) {
      SupplyChain model = network.orElseThrow(() -> notATable).read(book, formulas);
      Choices guess = new Choices(Map.of(), model.settings());
      return ChosenRanges.refusal(sheet, guess, chosen).orElse(Reading.of(sheet, guess, model));
    }
  }
}
