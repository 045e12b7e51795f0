package dev.haulplan.solver;

/** Unwinds a method that its watcher has ended. The watcher keeps the answer. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Halt() {
    super(null, null, false, false);
  }
}
