package dev.haulplan.sheets.solvermodel;

/** A linear programme has a part that no table of routes or network can express. */
final class NotAFlow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotAFlow() {
    super(null, null, false, false);
  }
}
