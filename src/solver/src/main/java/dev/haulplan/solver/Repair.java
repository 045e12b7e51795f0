package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/** What would allow a plan, and what can be delivered meanwhile. */
@SuppressWarnings("DoNotCallSuggester")
public final class Repair {
  private Repair() {}

  public static Repair of(TransportProblem problem) {
    throw unbuilt();
  }

  public static Repair of(NetworkProblem problem) {
    throw unbuilt();
  }

  public List<Change> changes() {
    throw unbuilt();
  }

  public BigDecimal total() {
    throw unbuilt();
  }

  public List<Load> partial() {
    throw unbuilt();
  }

  public BigDecimal partialCost() {
    throw unbuilt();
  }

  public BigDecimal delivered() {
    throw unbuilt();
  }

  public BigDecimal missing(int place) {
    throw unbuilt();
  }

  private static UnsupportedOperationException unbuilt() {
    return new UnsupportedOperationException("Not built yet.");
  }
}
