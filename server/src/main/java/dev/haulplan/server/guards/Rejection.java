package dev.haulplan.server.guards;

import dev.haulplan.sheets.words.Message;

/** A request that is turned away before it reaches the pipeline. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final transient Message reason;

  public Rejection(int status, Message reason) {
    this.status = status;
    this.reason = reason;
  }

  public int status() {
    return status;
  }

  public Message reason() {
    return reason;
  }
}
