package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.words.Message;

/** A saved model that no longer says what its author meant. The sheet is searched in its place. */
final class BrokenModel extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  /** Whether it can still be read, by a guess at what is missing. */
  final boolean isMendable;

  BrokenModel(Message reason) {
    this(reason, false);
  }

  BrokenModel(Message reason, boolean isMendable) {
    super(null, null, false, false);
    this.reason = reason;
    this.isMendable = isMendable;
  }

  Message reason() {
    return reason;
  }
}
