package dev.haulplan.sheets;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.words.Message;
import java.util.List;
import java.util.Map;

/** A problem of a workbook, and the choices to save with its sheet. */
sealed interface Finding {
  String sheet();

  Choices chosen();

  /** Whether it could be read. */
  boolean isReadable();

  /**
   * Whether it is a Solver model of something other than shipping. Such a model never keeps a
   * workbook's shipping problem from ending well.
   */
  boolean isAside();

  Finding noting(Message note);

  /**
   * A supply chain, or a refusal.
   *
   * @param isWholeModel whether this call gave ranges for all of it
   */
  record OfChain(Reading reading, Choices chosen, boolean isWholeModel, boolean isAside)
      implements Finding {
    OfChain(Reading reading, Choices chosen) {
      this(reading, chosen, false, false);
    }

    @Override
    public String sheet() {
      return reading.sheet();
    }

    @Override
    public boolean isReadable() {
      return reading.chain() != null;
    }

    @Override
    public Finding noting(Message note) {
      return new OfChain(reading.noting(note), chosen, isWholeModel, isAside);
    }
  }

  /** A saved model that is linear and no flow. */
  record OfProgramme(SavedProgramme programme, Choices chosen) implements Finding {
    /** Returns its settings. No range of it is one of the inputs of a chain. */
    Choices reading() {
      return new Choices(Map.of(), new Settings(programme.sense(), null, null, null));
    }

    @Override
    public String sheet() {
      return programme.sheet();
    }

    @Override
    public boolean isReadable() {
      return true;
    }

    @Override
    public boolean isAside() {
      return !programme.isShipping();
    }

    @Override
    public Finding noting(Message note) {
      return new OfProgramme(programme.noting(List.of(note)), chosen);
    }
  }
}
