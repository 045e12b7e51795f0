package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.words.Message;

/** The second engine's process broke down. That is no fault of the input, and later solves work. */
public final class EngineFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  EngineFailure(Message reason) {
    super(reason.toString());
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
