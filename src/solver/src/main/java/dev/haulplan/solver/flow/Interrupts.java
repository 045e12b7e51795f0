package dev.haulplan.solver.flow;

import java.util.concurrent.CancellationException;

/** Lets a thread interrupt end a solve. Every long loop calls this once a row or phase. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the current thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The solve was interrupted.");
    }
  }
}
